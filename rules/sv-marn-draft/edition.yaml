title:
  es: "El Salvador: propuesta del MARN de provisiones para el diseño sísmico"
  en: "El Salvador: MARN's proposed seismic design provisions"
norm: Propuesta MARN
instrument: MARN, Modernización de las provisiones que rigen el diseño sísmico
country: SV
article_word: {es: sección, en: section}
notice:
  es: Este texto es una propuesta del Ministerio de Medio Ambiente y Recursos Naturales de El Salvador. No es ley, y no sustituye a la Norma Técnica para Diseño por Sismo.
  en: This text is a proposal by El Salvador's Ministry of the Environment and Natural Resources. It is not law, and does not replace the Technical Standard for Earthquake Design.
levels: above_ground
documents:
  calculations: {es: Informe de diseño estructural, en: Structural design report}
  drawings: {es: Planos estructurales, en: Structural drawings}
  architecture: {es: Planos arquitectónicos, en: Architectural drawings}
  soil_study: {es: Estudio de suelos y datos de amenaza, en: Soil study and hazard data}
  file: {es: Expediente, en: Application file}
