# Every section of the text. `rules` names those that answer for a section which they do not cite.

- article: "1.1"
  title: {es: Introducción, en: Introduction}
  informative: {es: Reseña los antecedentes; no contiene requisitos., en: "It reviews the background, and holds no requirement."}
- article: "1.2"
  title: {es: Reseña histórica de los códigos en El Salvador, en: History of the codes in El Salvador}
  informative: {es: Reseña los antecedentes; no contiene requisitos., en: "It reviews the background, and holds no requirement."}
- {article: "1.3", title: {es: Avances en el diseño sísmico, en: Advances in seismic design}}
- article: "1.4"
  title: {es: Organización del documento, en: Organisation of the document}
  informative: {es: Describe los capítulos., en: It describes the chapters.}
- {article: "2.1", title: {es: "Clasificación: general", en: "Classification: general"}}
- {article: "2.2.1", title: {es: Categorización del riesgo, en: Risk categorisation}}
- {article: "2.2.2", title: {es: Categorías de riesgo y factor de importancia, en: Risk categories and importance factor}}
- article: "3.1"
  title: {es: "Combinaciones: general", en: "Combinations: general"}
  rules: [loads.combinations]
- article: "3.2"
  title: {es: Símbolos de las cargas, en: Symbols of the loads}
  informative: {es: Define términos o símbolos., en: It defines terms or symbols.}
- {article: "3.3.1", title: {es: Combinaciones básicas, en: Basic combinations}}
- {article: "3.3.2", title: {es: Combinaciones con sismo, en: Combinations with the earthquake}}
- article: "4.1"
  title: {es: Definición de carga muerta, en: Definition of dead load}
  informative: {es: Define términos o símbolos., en: It defines terms or symbols.}
- article: "4.2.1"
  title: {es: "Pesos: consideraciones básicas", en: "Weights: basic considerations"}
  rules: [loads.dead]
- article: "4.2.2"
  title: {es: Peso propio, en: Self-weight}
  rules: [loads.dead]
- article: "4.2.3"
  title: {es: Cargas muertas superpuestas, en: Superimposed dead loads}
  rules: [loads.dead]
- article: "4.3"
  title: {es: Equipamiento fijo de servicio, en: Fixed service equipment}
  rules: [loads.dead]
- article: "4.4"
  title: {es: Cargas móviles, en: Moving loads}
  rules: [loads.dead]
- article: "4.5"
  title: {es: Fluidos, en: Fluids}
  rules: [loads.dead]
- article: "4.6"
  title: {es: Paneles solares, en: Solar panels}
  rules: [loads.dead]
- article: "5.1"
  title: {es: Definición de carga viva, en: Definition of live load}
  informative: {es: Define términos o símbolos., en: It defines terms or symbols.}
- {article: "5.2.1", title: {es: Cargas vivas establecidas, en: Required live loads}}
- {article: "5.2.2", title: {es: Particiones, en: Partitions}}
- {article: "5.3", title: {es: Cargas vivas concentradas, en: Concentrated live loads}}
- {article: "5.4.1", title: {es: Pasamanos y barandas, en: Handrails and guardrails}}
- {article: "5.4.1.1", title: {es: Carga uniforme en barandas, en: Uniform load on rails}}
- {article: "5.4.1.2", title: {es: Agarraderos, en: Grab bars}}
- {article: "5.4.1.3", title: {es: Barreras para vehículos, en: Vehicle barriers}}
- {article: "5.4.1.4", title: {es: Escaleras fijas, en: Fixed stairs}}
- article: "5.5.1"
  title: {es: "Impacto: general", en: "Impact: general"}
  rules: [loads.impact]
- article: "5.5.2"
  title: {es: Elevadores, en: Lifts}
  rules: [loads.impact]
- {article: "5.5.3", title: {es: Maquinaria, en: Machinery}}
- {article: "5.5.4", title: {es: Cambios de pendiente en estacionamientos, en: Changes of slope in car parks}}
- {article: "5.6.1", title: {es: Estacionamientos para vehículos de pasajeros, en: Parking for passenger vehicles}}
- {article: "5.6.2", title: {es: Estacionamientos para camiones y buses, en: Parking for trucks and buses}}
- {article: "5.7.1", title: {es: "Reducción de la carga viva: general", en: "Live-load reduction: general"}}
- {article: "5.7.2", title: {es: Fórmula de reducción, en: Reduction formula}}
- {article: "5.7.3", title: {es: Grandes cargas vivas, en: Heavy live loads}}
- {article: "5.7.4", title: {es: Garajes, en: Garages}}
- {article: "5.7.5", title: {es: Áreas de reunión, en: Assembly areas}}
- article: "5.8"
  title: {es: Percepción de vibraciones, en: Perception of vibrations}
  informative: {es: Lo deja al criterio del ingeniero., en: It is left to the engineer's judgement.}
- {article: "5.9.1", title: {es: Cargas vivas para edificaciones, en: Live loads for buildings}}
- {article: "5.9.2", title: {es: Pasarelas, en: Footbridges}}
- {article: "5.9.3", title: {es: Cargas fuera de la tabla, en: Loads outside the table}}
- article: "6.1.1"
  title: {es: Propósito, en: Purpose}
  rules: [system.detailing]
- article: "6.2.1"
  title: {es: Definiciones, en: Definitions}
  informative: {es: Define términos o símbolos., en: It defines terms or symbols.}
- article: "6.2.2"
  title: {es: Símbolos, en: Symbols}
  informative: {es: Define términos o símbolos., en: It defines terms or symbols.}
- {article: "6.3.1", title: {es: Fallas cercanas, en: Nearby faults}}
- {article: "6.3.2", title: {es: Aceleraciones del sismo extremo, en: Accelerations of the extreme earthquake}}
- {article: "6.3.3", title: {es: Tipos de suelo, en: Site classes}}
- {article: "6.3.4", title: {es: Coeficientes de sitio, en: Site coefficients}}
- {article: "6.3.5", title: {es: Aceleraciones espectrales de diseño, en: Design spectral accelerations}}
- {article: "6.3.6", title: {es: Espectro multiperíodo, en: Multi-period spectrum}}
- {article: "6.3.7", title: {es: Espectro del sismo extremo, en: Spectrum of the extreme earthquake}}
- article: "6.3.8"
  title: {es: Espectro de dos períodos, en: Two-period spectrum}
  rules: [analysis.modal_response]
- article: "6.3.9"
  title: {es: Factor de importancia y categoría de riesgo, en: Importance factor and risk category}
  informative: {es: Remite a la sección 2.2., en: It refers to section 2.2.}
- {article: "6.3.10", title: {es: Categoría de diseño sísmico, en: Seismic design category}}
- {article: "6.4", title: {es: Componente vertical, en: Vertical component}}
- {article: "7.1", title: {es: Bases del diseño estructural, en: Basis of structural design}}
- {article: "7.2.1", title: {es: Definiciones, en: Definitions}}
- article: "7.2.2"
  title: {es: Símbolos, en: Symbols}
  informative: {es: Define términos o símbolos., en: It defines terms or symbols.}
- {article: "7.3", title: {es: Selección del sistema estructural, en: Choice of the structural system}}
- {article: "7.3.1", title: {es: Sistemas estructurales, en: Structural systems}}
- {article: "7.3.2", title: {es: Sistemas distintos en cada dirección, en: Different systems in each direction}}
- article: "7.3.3"
  title: {es: Combinación de sistemas en una dirección, en: Systems combined in one direction}
  rules: [system.allowed]
- {article: "7.3.3.1", title: {es: Combinaciones verticales, en: Vertical combinations}}
- {article: "7.3.3.2", title: {es: Análisis en dos etapas, en: Two-stage analysis}}
- {article: "7.3.3.3", title: {es: Combinaciones horizontales, en: Horizontal combinations}}
- {article: "7.3.4.1", title: {es: Marcos resistentes a momento, en: Moment frames}}
- {article: "7.3.4.2", title: {es: Sistema dual, en: Dual system}}
- {article: "7.3.4.3", title: {es: Columnas en voladizo, en: Cantilever columns}}
- {article: "7.3.4.4", title: {es: Péndulo invertido, en: Inverted pendulum}}
- {article: "7.4", title: {es: Flexibilidad del diafragma, en: Diaphragm flexibility}}
- {article: "7.4.1", title: {es: Diafragma flexible, en: Flexible diaphragm}}
- {article: "7.4.2", title: {es: Diafragma rígido, en: Rigid diaphragm}}
- {article: "7.4.3", title: {es: Diafragma flexible por cálculo, en: Flexible diaphragm by calculation}}
- {article: "7.5", title: {es: Irregularidades horizontales, en: Horizontal irregularities}}
- article: "7.6"
  title: {es: Irregularidades verticales, en: Vertical irregularities}
  rules: [irregularity.evidence, declared.irregularities]
- {article: "7.7.1", title: {es: Irregularidades no permitidas, en: Irregularities not permitted}}
- {article: "7.7.2", title: {es: Entrepisos con debilidad extrema, en: Extremely weak storeys}}
- {article: "7.7.3", title: {es: Soporte de paredes o marcos discontinuos, en: Support of discontinuous walls or frames}}
- {article: "7.7.4", title: {es: Incremento de fuerzas por irregularidades, en: Forces increased for irregularities}}
- article: "7.8.1"
  title: {es: Casos con ρ igual a 1, en: Cases where ρ is 1}
  rules: [rho]
- {article: "7.8.2", title: {es: Redundancia en las categorías D a F, en: Redundancy in categories D to F}}
- article: "7.9"
  title: {es: Efectos de la carga sísmica, en: Seismic load effects}
  rules: [loads.combinations]
- article: "7.10.1"
  title: {es: Dirección de las cargas, en: Direction of loading}
  rules: [analysis.orthogonal]
- {article: "7.10.2", title: {es: Dirección en la categoría B, en: Direction in category B}}
- {article: "7.10.3", title: {es: Dirección en la categoría C, en: Direction in category C}}
- {article: "7.10.4", title: {es: Dirección en las categorías D a F, en: Direction in categories D to F}}
- {article: "7.11.1", title: {es: Fuerza lateral equivalente, en: Equivalent lateral force}}
- {article: "7.11.2", title: {es: Análisis espectral de respuesta modal, en: Modal response-spectrum analysis}}
- article: "7.11.3"
  title: {es: Otros procedimientos de análisis, en: Other procedures of analysis}
  informative: {es: "Permite la historia de respuesta según ASCE/SEI 7-16, que este programa no verifica.", en: "It allows response history under ASCE/SEI 7-16, which this program does not check."}
- article: "7.12.1"
  title: {es: Modelo de la fundación, en: Model of the foundation}
  rules: [analysis.model]
- {article: "7.12.2", title: {es: Peso sísmico efectivo, en: Effective seismic weight}}
- {article: "7.12.3", title: {es: Modelo de la estructura, en: Model of the structure}}
- {article: "7.13.1", title: {es: Límites de las derivas, en: Drift limits}}
- {article: "7.13.2", title: {es: Deflexiones del diafragma, en: Diaphragm deflections}}
- {article: "7.13.3", title: {es: Separación estructural, en: Structural separation}}
- {article: "7.13.4", title: {es: Compatibilidad de deformaciones, en: Deformation compatibility}}
- {article: "8.1", title: {es: Cortante basal, en: Base shear}}
- {article: "8.1.1", title: {es: Coeficiente de respuesta sísmico, en: Seismic response coefficient}}
- {article: "8.1.2", title: {es: Límites inferiores de Cs, en: Lower limits on Cs}}
- {article: "8.1.3", title: {es: Interacción suelo-estructura, en: Soil-structure interaction}}
- {article: "8.1.4", title: {es: Límite de SDS, en: Limit on SDS}}
- {article: "8.2", title: {es: Período fundamental, en: Fundamental period}}
- {article: "8.2.1", title: {es: Período aproximado, en: Approximate period}}
- {article: "8.3", title: {es: Distribución vertical, en: Vertical distribution}}
- {article: "8.4", title: {es: Distribución horizontal, en: Horizontal distribution}}
- article: "8.4.1"
  title: {es: Torsión inherente, en: Inherent torsion}
  rules: [analysis.accidental_eccentricity]
- {article: "8.4.2", title: {es: Torsión accidental, en: Accidental torsion}}
- {article: "8.4.3", title: {es: Amplificación de la torsión accidental, en: Amplification of accidental torsion}}
- {article: "8.5", title: {es: Volteo, en: Overturning}}
- {article: "8.6", title: {es: Derivas de entrepiso, en: Storey drifts}}
- {article: "8.6.1", title: {es: Cortante mínimo para las derivas, en: Least shear for the drifts}}
- {article: "8.7", title: {es: Efectos P-delta, en: P-delta effects}}
- {article: "9.1", title: {es: Número de modos, en: Number of modes}}
- {article: "9.2", title: {es: Parámetros de respuesta modal, en: Modal response parameters}}
- article: "9.3"
  title: {es: Combinación de los modos, en: Combination of the modes}
  rules: [analysis.modal_response]
- {article: "9.4.1", title: {es: Escalado de fuerzas, en: Scaling of forces}}
- {article: "9.4.2", title: {es: Escalado de derivas, en: Scaling of drifts}}
- {article: "9.5", title: {es: Distribución horizontal del cortante, en: Horizontal distribution of the shear}}
- {article: "9.6", title: {es: Efectos P-delta en el análisis modal, en: P-delta effects in modal analysis}}
- {article: "9.7", title: {es: Interacción suelo-estructura en el análisis modal, en: Soil-structure interaction in modal analysis}}
- {article: "9.8", title: {es: Modelado estructural, en: Structural modelling}}
- {article: "Anexo 1.1", title: {es: Mapas orientados al riesgo, en: Risk-targeted maps}}
- {article: "Anexo 1.2", title: {es: Densidad de probabilidad de la capacidad, en: Probability density of the capacity}}
