# Every article of the text, in its order. Each is cited by a rule, covered by the `rules` that it names, or informative.

- {article: "1", title: {es: Nomenclatura, en: Notation}}
- {article: "2", title: {es: "Alcances, estructuras especiales y otros peligros", en: "Scope, special structures and other hazards"}}
- article: "3"
  title: {es: Filosofía y principios del diseño, en: Philosophy and principles of design}
  informative:
    es: Enuncia objetivos, que se alcanzan cumpliendo los demás artículos.
    en: It states aims, which are met by meeting the other articles.
- {article: "4", title: {es: Presentación del proyecto, en: Presentation of the project}}
- {article: "5", title: {es: Zonificación y factor de zona, en: Zoning and the zone factor}}
- {article: "6.1 a", title: {es: Casos que exigen microzonificación, en: Where microzonation is required}}
- {article: "6.1 b", title: {es: Estudios de sitio, en: Site studies}}
- {article: "6.2", title: {es: Tipos de perfil de suelo, en: Kinds of soil profile}}
- {article: "7", title: {es: Factor de amplificación sísmica, en: Seismic amplification factor}}
- {article: "8", title: {es: "Direcciones del sismo, tabiquería y redundancia", en: "Directions of the earthquake, partitions and redundancy"}, rules: [analysis.vertical]}
- article: "9"
  title: {es: Concepción estructural, en: Structural concept}
  informative:
    es: Da consejos sin límite que medir; los medibles están en las reglas de irregularidad, deriva y redundancia.
    en: It gives advice with no limit to measure; what can be measured is in the rules on irregularity, drift and redundancy.
- {article: "10", title: {es: Categoría de la edificación, en: Category of the building}}
- {article: "11", title: {es: Regularidad estructural, en: Structural regularity}}
- {article: "12", title: {es: Coeficiente de reducción de cada sistema, en: Reduction coefficient of each system}}
- {article: "13", title: {es: Sistemas por categoría y zona, en: Systems by category and zone}}
- {article: "14", title: {es: Procedimientos de análisis, en: Methods of analysis}}
- {article: "15 a", title: {es: Límites de deriva, en: Drift limits}}
- {article: "15 b", title: {es: Separación entre edificios, en: Separation between buildings}}
- {article: "15 c", title: {es: Estabilidad del edificio, en: Stability of the building}, rules: [analysis.p_delta, foundation.overturning]}
- {article: "16 a", title: {es: Análisis lineal con fuerzas reducidas, en: Linear analysis with reduced forces}, rules: [modelling.model]}
- {article: "16 b", title: {es: Modelo para el análisis, en: Model for the analysis}}
- {article: "16 c", title: {es: Peso de la edificación, en: Weight of the building}}
- {article: "16 d", title: {es: Desplazamientos laterales, en: Lateral displacements}}
- {article: "16 e", title: {es: Efectos de segundo orden, en: Second-order effects}}
- {article: "16 f", title: {es: Elementos con sismo vertical, en: Members under vertical action}, rules: [analysis.vertical]}
- {article: "17 a", title: {es: Período fundamental, en: Fundamental period}}
- {article: "17 b", title: {es: Fuerza cortante en la base, en: Base shear}}
- {article: "17 c", title: {es: Distribución de la fuerza en altura, en: Distribution of the force in height}}
- {article: "17 d", title: {es: Excentricidad accidental en el análisis estático, en: Accidental eccentricity in static analysis}}
- {article: "17 e", title: {es: Fuerza sísmica vertical, en: Vertical seismic force}}
- {article: "18 a", title: {es: Alcances del análisis dinámico, en: Scope of dynamic analysis}, rules: [analysis.method, time_history.records]}
- {article: "18 b", title: {es: Análisis modal espectral, en: Modal response-spectrum analysis}}
- {article: "18 c", title: {es: Análisis tiempo-historia, en: Time-history analysis}}
- {article: "19", title: {es: Apoyos de la estructura, en: Supports of the structure}}
- {article: "20", title: {es: Capacidad portante y licuación, en: Bearing capacity and liquefaction}}
- {article: "21", title: {es: Seguridad al volteo, en: Safety against overturning}}
- {article: "22", title: {es: "Conexión de zapatas, pilotes y cajones", en: "Ties between footings, piles and caissons"}}
- {article: "23", title: {es: Fuerza en los elementos no estructurales, en: Force on non-structural elements}}
- {article: "24 a", title: {es: Objetivo de la reparación y el reforzamiento, en: Aim of repair and strengthening}, rules: [repair.project]}
- {article: "24 b", title: {es: Evaluación después de un sismo, en: Assessment after an earthquake}}
- {article: "24 c", title: {es: "Rigidez, resistencia y ductilidad tras la intervención", en: "Stiffness, strength and ductility after the works"}, rules: [repair.project]}
- {article: "24 d", title: {es: Proyecto de reparación o reforzamiento, en: Repair or strengthening project}}
- {article: "24 e", title: {es: Criterios distintos de los del reglamento, en: Criteria other than the code's}}
- {article: "25", title: {es: Estaciones acelerométricas, en: Accelerometer stations}}
- {article: "26", title: {es: Lugar de la estación, en: Place of the station}}
- article: "27"
  title: {es: Mantenimiento, en: Maintenance}
  informative:
    es: Obliga al propietario durante el uso del edificio, después de la licencia.
    en: It binds the owner while the building is in use, after the permit.
- article: "28"
  title: {es: Disponibilidad de los datos, en: Availability of the data}
  informative:
    es: Regula lo que se hace con los registros; no exige nada al proyecto.
    en: It governs what is done with the records, and asks nothing of the project.
- {article: "29", title: {es: Constancia para la conformidad de obra, en: Certificate for completion of the works}}
- {article: "Anexo 1", title: {es: Zona de cada lugar, en: Zone of each place}, rules: [district_zone, site.zone]}
- {article: "Anexo 2, 1.1", title: {es: Pisos con muros de ductilidad limitada, en: Storeys with limited-ductility walls}}
- {article: "Anexo 2, 1.2", title: {es: Edificios más altos con esos muros, en: Taller buildings with those walls}}
- {article: "Anexo 2, 2.1", title: {es: Modelo de los muros, en: Model of the walls}}
- {article: "Anexo 2, 3.1", title: {es: Deriva con esos muros, en: Drift with those walls}}
- {article: "Anexo 2, 3.2", title: {es: Vigas de acoplamiento, en: Coupling beams}}
- {article: "Anexo 2, 4.1", title: {es: Muros discontinuos, en: Discontinuous walls}}
- {article: "Anexo 3, 1", title: {es: Protección sísmica de hospitales, en: Seismic protection of hospitals}, rules: [isolation.required, isolation.design]}
- {article: "Anexo 3, 2", title: {es: Responsables del proyecto y de la obra, en: Who answers for the design and the works}}
