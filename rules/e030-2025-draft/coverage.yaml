# Every article of the text, in its order. Each is cited by a rule, covered by the `rules` that it names, or informative.

- article: "1"
  title: {es: Objeto, en: Object}
  informative:
    es: Dice a qué se aplica la norma; no exige nada al proyecto.
    en: It says what the code applies to, and asks nothing of the project.
- article: "2"
  title: {es: Finalidad, en: Purpose}
  informative:
    es: Enuncia objetivos, que se alcanzan cumpliendo los demás artículos.
    en: It states aims, which are met by meeting the other articles.
- article: "3"
  title: {es: Definiciones, en: Definitions}
  informative:
    es: Define términos que usan otros artículos.
    en: It defines terms that other articles use.
- article: "4"
  title: {es: Ámbito de aplicación, en: Scope}
  informative:
    es: Dice a qué se aplica la norma; no exige nada al proyecto.
    en: It says what the code applies to, and asks nothing of the project.
- {article: "5", title: {es: Nomenclatura, en: Notation}}
- article: "6"
  title: {es: Concepción estructural, en: Structural concept}
  informative:
    es: Da consejos sin límite que medir; los medibles están en las reglas de irregularidad, deriva y redundancia.
    en: It gives advice with no limit to measure; what can be measured is in the rules on irregularity, drift and redundancy.
- article: "7.1"
  title: {es: Comportamiento esperado, en: Expected performance}
  informative:
    es: Enuncia objetivos, que se alcanzan cumpliendo los demás artículos.
    en: It states aims, which are met by meeting the other articles.
- {article: "7.2", title: {es: Criterios generales de diseño, en: General criteria of design}, rules: [system.materials, analysis.partitions, nonstructural.force]}
- {article: "7.3", title: {es: Estructuras que no son edificaciones, en: Structures other than buildings}}
- {article: "8", title: {es: Aprobación de otros sistemas, en: Approval of other systems}}
- {article: "9.1", title: {es: Firma del proyecto, en: Signing of the project}}
- {article: "9.2", title: {es: Contenido de los planos, en: Contents of the drawings}}
- {article: "10", title: {es: Zonificación, en: Zoning}}
- {article: "11", title: {es: Factor de zona, en: Zone factor}}
- article: "12.1"
  title: {es: Objeto de la microzonificación, en: What microzonation is for}
  informative:
    es: Explica un concepto; las exigencias están en los numerales vecinos.
    en: It explains a concept; the requirements are in the numerals beside it.
- {article: "12.2", title: {es: Casos que exigen microzonificación, en: Where microzonation is required}}
- {article: "12.3", title: {es: Contenido de la microzonificación, en: Contents of a microzonation}, rules: [site.microzonation, site.microzonation_survey]}
- article: "13.1"
  title: {es: Objeto de los estudios de sitio, en: What site studies are for}
  informative:
    es: Explica un concepto; las exigencias están en los numerales vecinos.
    en: It explains a concept; the requirements are in the numerals beside it.
- {article: "13.2", title: {es: Parámetros mínimos de un estudio de sitio, en: Least parameters of a site study}}
- {article: "13.3", title: {es: Casos que exigen un estudio de sitio, en: Where a site study is required}}
- {article: "14.1", title: {es: Propiedades que clasifican el suelo, en: Properties that classify the soil}}
- {article: "14.2", title: {es: Dónde se mide Ts, en: Where Ts is measured}, rules: [soil.site_period]}
- {article: "14.3", title: {es: Suelos granulares, en: Granular soils}}
- {article: "14.4", title: {es: Suelos cohesivos, en: Cohesive soils}}
- {article: "14.5", title: {es: Suelos heterogéneos, en: Mixed soils}}
- {article: "14.6", title: {es: Tipos de perfil de suelo, en: Kinds of soil profile}}
- {article: "14.7", title: {es: Intervalos de cada perfil, en: Ranges of each profile}}
- {article: "14.8", title: {es: Verificación de Ts, en: Check of Ts}}
- {article: "15.1", title: {es: Los 30 m superiores, en: The top 30 m}}
- {article: "15.2", title: {es: Velocidad promedio de ondas de corte, en: Mean shear-wave velocity}}
- {article: "15.3", title: {es: Mediciones de vibración ambiental, en: Ambient vibration measurements}}
- {article: "15.4", title: {es: Promedio de N60, en: Mean N60}}
- {article: "15.5", title: {es: Promedio de Su, en: Mean Su}}
- {article: "16.1", title: {es: Estudio de suelos, en: Soil study}}
- {article: "16.2", title: {es: Perfil de suelo con pilotes, en: Soil profile with piles}}
- {article: "17", title: {es: Parámetros de sitio, en: Site parameters}}
- {article: "18", title: {es: Factor de amplificación sísmica, en: Seismic amplification factor}}
- {article: "19.1", title: {es: Categoría de la edificación, en: Category of the building}}
- {article: "19.2", title: {es: Factor de uso, en: Use factor}}
- {article: "19.3", title: {es: Usos combinados, en: Mixed uses}}
- {article: "20", title: {es: Sistemas estructurales, en: Structural systems}}
- {article: "21", title: {es: Sistemas por categoría y zona, en: Systems by category and zone}}
- {article: "22.1", title: {es: Coeficiente de reducción de cada sistema, en: Reduction coefficient of each system}}
- {article: "22.2", title: {es: Varios sistemas en una dirección, en: Several systems in one direction}}
- {article: "22.3", title: {es: Construcciones de tierra, en: Earth buildings}}
- {article: "23", title: {es: Regularidad estructural, en: Structural regularity}}
- {article: "24.1", title: {es: Irregularidades en altura, en: Irregularities in height}, rules: [irregularity.evidence]}
- {article: "24.2", title: {es: Irregularidades en planta, en: Irregularities in plan}, rules: [irregularity.evidence]}
- {article: "24.3", title: {es: El menor factor de ambas direcciones, en: The lower factor of the two directions}, rules: [Ia, Ip]}
- {article: "25.1", title: {es: Irregularidades por categoría y zona, en: Irregularities by category and zone}}
- {article: "25.2", title: {es: Sistemas de transferencia, en: Transfer systems}}
- {article: "26", title: {es: Coeficiente de reducción R, en: Reduction coefficient R}}
- {article: "27.1", title: {es: Aislamiento sísmico, en: Seismic isolation}}
- {article: "27.2", title: {es: Disipadores de energía, en: Energy dampers}}
- {article: "27.3", title: {es: Supervisión de aisladores y disipadores, en: Supervision of isolators and dampers}}
- {article: "28.1", title: {es: Direcciones independientes en estructuras regulares, en: Independent directions in regular structures}, rules: [analysis.orthogonal]}
- {article: "28.2", title: {es: Combinación de 100 % y 30 %, en: Combination of 100 % and 30 %}}
- {article: "28.3", title: {es: Ejes no paralelos, en: Non-parallel axes}}
- {article: "28.4", title: {es: Excentricidad solo con la componente principal, en: Eccentricity with the main component only}, rules: [analysis.accidental_eccentricity]}
- {article: "28.5", title: {es: Elementos con sismo vertical, en: Members under vertical action}, rules: [analysis.vertical]}
- {article: "28.6", title: {es: Sismo vertical y horizontal a la vez, en: Vertical and horizontal action together}, rules: [analysis.vertical]}
- {article: "28.7", title: {es: Componentes simultáneas en el tiempo-historia, en: Simultaneous components in time history}, rules: [time_history.model]}
- article: "28.8"
  title: {es: Procedimiento para las acciones sísmicas, en: Procedure for the seismic actions}
  informative:
    es: Ordena en pasos los artículos que las reglas ya verifican.
    en: It sets out as steps the articles that the rules already check.
- {article: "29", title: {es: Esfuerzos admisibles, en: Allowable stresses}, rules: [foundation.supports]}
- {article: "30.1", title: {es: Masas y rigideces del modelo, en: Masses and stiffnesses of the model}, rules: [modelling.model]}
- {article: "30.2", title: {es: Secciones brutas, en: Gross sections}, rules: [modelling.model]}
- {article: "30.3", title: {es: Modelo con diafragmas rígidos, en: Model with rigid diaphragms}, rules: [modelling.model]}
- {article: "30.4", title: {es: Verificación de los diafragmas, en: Check of the diaphragms}, rules: [modelling.model]}
- {article: "30.5", title: {es: Tabiquería en el modelo, en: Partitions in the model}}
- {article: "30.6", title: {es: Pisos sin diafragma rígido, en: Floors with no rigid diaphragm}}
- {article: "30.7", title: {es: Interacción entre muros, en: Interaction between walls}, rules: [modelling.model]}
- {article: "30.8", title: {es: Rigidez de las losas, en: Stiffness of the slabs}, rules: [modelling.model]}
- {article: "31", title: {es: Peso de la edificación, en: Weight of the building}}
- {article: "32.1", title: {es: Procedimientos de análisis, en: Methods of analysis}, rules: [analysis.method]}
- {article: "32.2", title: {es: Análisis lineal con fuerzas reducidas, en: Linear analysis with reduced forces}, rules: [modelling.model]}
- {article: "32.3", title: {es: El tiempo-historia no sustituye a los otros análisis, en: Time history replaces no other analysis}, rules: [analysis.method]}
- article: "33.1"
  title: {es: En qué consiste el análisis estático, en: What static analysis is}
  informative:
    es: Explica un concepto; las exigencias están en los numerales vecinos.
    en: It explains a concept; the requirements are in the numerals beside it.
- {article: "33.2", title: {es: Dónde se admite el análisis estático, en: Where static analysis is allowed}}
- {article: "33.3", title: {es: Suma de las componentes estáticas, en: Sum of the static components}}
- {article: "34.1", title: {es: Fuerza cortante en la base, en: Base shear}}
- {article: "34.2", title: {es: Mínimo de C/R, en: Least C/R}}
- {article: "35", title: {es: Distribución de la fuerza en altura, en: Distribution of the force in height}}
- {article: "36.1", title: {es: Período estimado, en: Estimated period}}
- {article: "36.2", title: {es: Período de Rayleigh, en: Rayleigh's period}}
- {article: "36.3", title: {es: Período sin los elementos no estructurales, en: Period without the non-structural elements}}
- {article: "37", title: {es: Excentricidad accidental en el análisis estático, en: Accidental eccentricity in static analysis}}
- {article: "38.1", title: {es: Fuerza sísmica vertical, en: Vertical seismic force}}
- {article: "38.2", title: {es: Grandes luces y volados, en: Long spans and cantilevers}, rules: [analysis.vertical]}
- {article: "39", title: {es: Dónde se admite el análisis modal, en: Where modal analysis is allowed}, rules: [analysis.method]}
- {article: "40.1", title: {es: Cálculo de los modos, en: Finding the modes}, rules: [modelling.model]}
- {article: "40.2", title: {es: Modos que se incluyen, en: Modes to include}}
- {article: "41.1", title: {es: Espectro de diseño, en: Design spectrum}}
- {article: "41.2", title: {es: Espectro vertical, en: Vertical spectrum}, rules: [analysis.vertical, analysis.long_spans]}
- {article: "42", title: {es: Combinación de los modos, en: Combination of the modes}}
- {article: "43", title: {es: Combinación direccional en el análisis modal, en: Directional combination in modal analysis}, rules: [analysis.orthogonal]}
- {article: "44.1", title: {es: Fuerza cortante mínima, en: Minimum base shear}, rules: [analysis.minimum_shear]}
- {article: "44.2", title: {es: Escalamiento de los resultados, en: Scaling of the results}, rules: [analysis.minimum_shear]}
- {article: "45", title: {es: Excentricidad accidental en el análisis modal, en: Accidental eccentricity in modal analysis}}
- {article: "46.1", title: {es: El tiempo-historia es complementario, en: Time history is a complement}, rules: [analysis.method]}
- {article: "46.2", title: {es: Modelo histerético e integración directa, en: Hysteretic model and direct integration}, rules: [time_history.model]}
- {article: "47.1", title: {es: Número de registros, en: Number of records}}
- {article: "47.2", title: {es: Elección de los registros, en: Choice of the records}}
- {article: "47.3", title: {es: Espectro SRSS de cada par, en: SRSS spectrum of each pair}, rules: [time_history.scaling]}
- {article: "47.4", title: {es: Escalamiento de los registros, en: Scaling of the records}}
- {article: "47.5", title: {es: Registros espectro-compatibles, en: Spectrum-matched records}, rules: [time_history.scaling]}
- {article: "48.1", title: {es: Masas del modelo no lineal, en: Masses of the nonlinear model}, rules: [time_history.model]}
- {article: "48.2", title: {es: Comportamiento de los elementos, en: Behaviour of the members}}
- {article: "48.3", title: {es: Resistencias esperadas, en: Expected strengths}, rules: [time_history.model]}
- {article: "48.4", title: {es: Elementos que permanecen elásticos, en: Members that stay elastic}, rules: [time_history.model]}
- {article: "48.5", title: {es: Amortiguamiento viscoso, en: Viscous damping}}
- article: "48.6"
  title: {es: Base empotrada o flexible, en: Fixed or flexible base}
  informative:
    es: Ofrece una opción al proyectista, sin exigirla.
    en: It offers the designer an option, and does not require it.
- {article: "49.1", title: {es: Tratamiento de los resultados, en: Treatment of the results}}
- {article: "49.2", title: {es: Deriva del tiempo-historia, en: Time-history drift}}
- {article: "49.3", title: {es: Deformación de los elementos, en: Deformation of the members}}
- {article: "49.4", title: {es: Resistencia de los elementos, en: Strength of the members}}
- {article: "50.1", title: {es: Desplazamientos laterales, en: Lateral displacements}}
- {article: "50.2", title: {es: Desplazamientos sin los mínimos de fuerza, en: Displacements without the minimum forces}, rules: [drift_multiplier]}
- {article: "51", title: {es: Límites de deriva, en: Drift limits}}
- {article: "52.1", title: {es: Separación entre edificios, en: Separation between buildings}, rules: [separation.gap]}
- {article: "52.2", title: {es: Separación mínima, en: Least separation}, rules: [separation.gap]}
- {article: "52.3", title: {es: Retiro del lindero, en: Setback from the boundary}, rules: [separation.gap]}
- {article: "52.4", title: {es: Vecino sin junta, en: A neighbour with no joint}, rules: [separation.gap]}
- {article: "53", title: {es: Redundancia, en: Redundancy}}
- article: "54"
  title: {es: Verificación de resistencia última, en: Check of ultimate strength}
  informative:
    es: Ofrece una opción al proyectista, sin exigirla.
    en: It offers the designer an option, and does not require it.
- {article: "55.1", title: {es: Elementos unidos a la estructura, en: Elements attached to the structure}, rules: [nonstructural.force]}
- {article: "55.2", title: {es: Elementos que deben resistir el sismo, en: Elements that must resist the earthquake}, rules: [nonstructural.force]}
- article: "56"
  title: {es: Responsabilidad por los elementos no estructurales, en: Responsibility for non-structural elements}
  informative:
    es: Asigna una responsabilidad profesional; el diseño de esos elementos se verifica en los artículos siguientes.
    en: It assigns a professional duty; the design of those elements is checked under the articles that follow.
- {article: "57.1", title: {es: Fuerza según la aceleración del nivel, en: Force from the level's acceleration}, rules: [nonstructural.force]}
- {article: "57.2", title: {es: "Fuerza según el análisis estático, y valores de C1", en: "Force from the static analysis, and values of C1"}, rules: [nonstructural.force]}
- {article: "57.3", title: {es: Elementos con masa distribuida, en: Elements with distributed mass}}
- {article: "58", title: {es: Fuerza horizontal mínima, en: Least horizontal force}, rules: [nonstructural.force]}
- {article: "59.1", title: {es: Fuerza vertical en los elementos no estructurales, en: Vertical force on non-structural elements}}
- {article: "59.2", title: {es: Equipos sobre grandes luces, en: Equipment on long spans}}
- {article: "60", title: {es: Elementos en la base y cercos, en: "Elements at the base, and fences"}}
- {article: "61.1", title: {es: "Letreros, chimeneas, torres y antenas", en: "Signs, chimneys, towers and antennas"}}
- {article: "61.2", title: {es: Fuerza mínima en esas estructuras, en: Least force on those structures}, rules: [nonstructural.force]}
- {article: "62.1", title: {es: Apoyos de la estructura, en: Supports of the structure}, rules: [foundation.supports]}
- {article: "62.2", title: {es: Presiones en el suelo, en: Pressures on the soil}, rules: [foundation.supports, analysis.allowable_stress]}
- {article: "62.3", title: {es: Refugios frente a tsunamis, en: Tsunami refuges}}
- {article: "63.1", title: {es: Sismo en el estudio de suelos, en: The earthquake in the soil study}, rules: [soil.study]}
- {article: "63.2", title: {es: Licuación, en: Liquefaction}, rules: [soil.study]}
- {article: "64.1", title: {es: Momento de volteo, en: Overturning moment}, rules: [foundation.overturning]}
- {article: "64.2", title: {es: Seguridad al volteo, en: Safety against overturning}}
- {article: "65.1", title: {es: Conexión de las zapatas, en: Ties between footings}}
- {article: "65.2", title: {es: Pilotes y cajones, en: Piles and caissons}}
- {article: "66", title: {es: Objetivo de la reparación y el reforzamiento, en: Aim of repair and strengthening}, rules: [repair.project]}
- {article: "67", title: {es: Evaluación después de un sismo, en: Assessment after an earthquake}}
- {article: "68.1", title: {es: "Rigidez, resistencia y ductilidad tras la intervención", en: "Stiffness, strength and ductility after the works"}, rules: [repair.project]}
- {article: "68.2", title: {es: Proyecto de reparación o reforzamiento, en: Repair or strengthening project}}
- {article: "68.3", title: {es: Criterios distintos de los del reglamento, en: Criteria other than the code's}}
- {article: "68.4", title: {es: Límites de deriva de la intervención, en: Drift limits of the works}, rules: [drift.limit]}
- {article: "68.5", title: {es: Reforzamiento progresivo, en: Incremental strengthening}}
- {article: "69.1", title: {es: Equipo de la estación, en: Equipment of the station}, rules: [instrumentation.equipment]}
- {article: "69.2", title: {es: Acceso restringido, en: Restricted access}, rules: [instrumentation.location]}
- {article: "69.3", title: {es: Funcionamiento y protocolo de mantenimiento, en: Working order and maintenance protocol}, rules: [instrumentation.equipment]}
- {article: "69.4", title: {es: Suministro estabilizado, en: Stabilised supply}, rules: [instrumentation.equipment]}
- {article: "69.5", title: {es: Registro simultáneo, en: Simultaneous recording}, rules: [instrumentation.equipment]}
- {article: "69.6", title: {es: Constancia para la conformidad de obra, en: Certificate for completion of the works}}
- {article: "70.1", title: {es: Estación en la base, en: Station at the base}, rules: [instrumentation.stations, instrumentation.location]}
- {article: "70.2", title: {es: Estación en la azotea, en: Station on the roof}, rules: [instrumentation.stations, instrumentation.location]}
- {article: "71.1", title: {es: Lugar de la estación, en: Place of the station}, rules: [instrumentation.location]}
- {article: "71.2", title: {es: Ducto para la antena GPS, en: Duct for the GPS antenna}, rules: [instrumentation.location]}
- {article: "71.3", title: {es: Lejos de fuentes de vibración, en: Away from sources of vibration}, rules: [instrumentation.location]}
- {article: "71.4", title: {es: Plano y ficha técnica en la estación, en: Plan and data sheet at the station}}
- {article: "72.1", title: {es: Orientación de los canales, en: Orientation of the channels}}
- {article: "72.2", title: {es: Instalación en la base, en: Installation at the base}, rules: [instrumentation.mounting]}
- {article: "72.3", title: {es: Instalación en la azotea, en: Installation on the roof}, rules: [instrumentation.mounting]}
- {article: "73", title: {es: Especificaciones del IGP, en: The IGP's specifications}, rules: [instrumentation.equipment]}
- article: "74"
  title: {es: Mantenimiento, en: Maintenance}
  informative:
    es: Obliga al propietario durante el uso del edificio, después de la licencia.
    en: It binds the owner while the building is in use, after the permit.
- article: "75"
  title: {es: Disponibilidad de los datos, en: Availability of the data}
  informative:
    es: Regula lo que se hace con los registros; no exige nada al proyecto.
    en: It governs what is done with the records, and asks nothing of the project.
- article: "Anexo I"
  title: {es: Procedimiento para las acciones sísmicas, en: Procedure for the seismic actions}
  informative:
    es: Ordena en pasos los artículos que las reglas ya verifican.
    en: It sets out as steps the articles that the rules already check.
- {article: "Anexo II", title: {es: Zona de cada lugar, en: Zone of each place}, rules: [district_zone, site.zone]}
- {article: "Anexo III", title: {es: Contenido mínimo de la microzonificación, en: Least contents of a microzonation}}
