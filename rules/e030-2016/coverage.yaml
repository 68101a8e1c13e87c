# Every article of the text, in its order. Each is cited by a rule, covered by the `rules` that it names, or informative.

- {article: "1.1", title: {es: Nomenclatura, en: Notation}}
- {article: "1.2", title: {es: "Alcances, estructuras especiales y otros peligros", en: "Scope, special structures and other hazards"}}
- article: "1.3"
  title: {es: Filosofía y principios del diseño, en: Philosophy and principles of design}
  informative:
    es: Enuncia objetivos, que se alcanzan cumpliendo los demás artículos.
    en: It states aims, which are met by meeting the other articles.
- article: "1.4"
  title: {es: Concepción estructural, en: Structural concept}
  informative:
    es: Da consejos sin límite que medir; los medibles están en las reglas de irregularidad, deriva y redundancia.
    en: It gives advice with no limit to measure; what can be measured is in the rules on irregularity, drift and redundancy.
- {article: "1.5", title: {es: Criterios generales de diseño, en: General criteria of design}, rules: [analysis.partitions]}
- {article: "1.6", title: {es: Presentación del proyecto, en: Presentation of the project}}
- {article: "2.1", title: {es: Zonificación y factor de zona, en: Zoning and the zone factor}}
- article: "2.2.1"
  title: {es: Microzonificación, en: Microzonation}
  informative:
    es: Ofrece una opción al proyectista, sin exigirla.
    en: It offers the designer an option, and does not require it.
- {article: "2.2.2", title: {es: Estudios de sitio, en: Site studies}}
- {article: "2.3.1", title: {es: Tipos de perfil de suelo, en: Kinds of soil profile}}
- {article: "2.3.2", title: {es: Promedios de los 30 m superiores, en: Means over the top 30 m}}
- {article: "2.4", title: {es: Parámetros de sitio, en: Site parameters}}
- {article: "2.5", title: {es: Factor de amplificación sísmica, en: Seismic amplification factor}}
- {article: "3.1", title: {es: Categoría de la edificación, en: Category of the building}}
- {article: "3.2.1", title: {es: Estructuras de concreto armado, en: Concrete structures}, rules: [system.materials]}
- {article: "3.2.2", title: {es: Estructuras de acero, en: Steel structures}, rules: [system.materials]}
- {article: "3.2.3", title: {es: Estructuras de albañilería, en: Masonry structures}, rules: [system.materials]}
- {article: "3.2.4", title: {es: Estructuras de madera, en: Timber structures}, rules: [system.materials]}
- {article: "3.2.5", title: {es: Estructuras de tierra, en: Earth structures}, rules: [earth.design]}
- {article: "3.3", title: {es: Sistemas por categoría y zona, en: Systems by category and zone}}
- {article: "3.4", title: {es: Coeficiente de reducción de cada sistema, en: Reduction coefficient of each system}}
- {article: "3.5", title: {es: Regularidad estructural, en: Structural regularity}}
- {article: "3.6", title: {es: Factores de irregularidad, en: Irregularity factors}}
- {article: "3.7.1", title: {es: Irregularidades por categoría y zona, en: Irregularities by category and zone}}
- {article: "3.7.2", title: {es: Sistemas de transferencia, en: Transfer systems}}
- {article: "3.8", title: {es: Coeficiente de reducción R, en: Reduction coefficient R}}
- {article: "3.9", title: {es: Aislamiento y disipadores, en: Isolation and dampers}}
- {article: "4.1", title: {es: Direcciones del sismo y acción vertical, en: "Directions of the earthquake, and vertical action"}, rules: [analysis.vertical]}
- {article: "4.2", title: {es: Modelo para el análisis, en: Model for the analysis}}
- {article: "4.3", title: {es: Peso de la edificación, en: Weight of the building}}
- {article: "4.4", title: {es: Procedimientos de análisis, en: Methods of analysis}, rules: [analysis.method]}
- {article: "4.5.1", title: {es: Dónde se admite el análisis estático, en: Where static analysis is allowed}}
- {article: "4.5.2", title: {es: Fuerza cortante en la base, en: Base shear}}
- {article: "4.5.3", title: {es: Distribución de la fuerza en altura, en: Distribution of the force in height}}
- {article: "4.5.4", title: {es: Período fundamental, en: Fundamental period}}
- {article: "4.5.5", title: {es: Excentricidad accidental en el análisis estático, en: Accidental eccentricity in static analysis}}
- {article: "4.5.6", title: {es: Fuerza sísmica vertical, en: Vertical seismic force}}
- {article: "4.6", title: {es: Dónde se admite el análisis modal, en: Where modal analysis is allowed}, rules: [analysis.method]}
- {article: "4.6.1", title: {es: Modos que se incluyen, en: Modes to include}}
- {article: "4.6.2", title: {es: Espectro de diseño, en: Design spectrum}}
- {article: "4.6.3", title: {es: Combinación de los modos, en: Combination of the modes}}
- {article: "4.6.4", title: {es: Fuerza cortante mínima, en: Minimum base shear}}
- {article: "4.6.5", title: {es: Excentricidad accidental en el análisis modal, en: Accidental eccentricity in modal analysis}}
- {article: "4.7", title: {es: Análisis tiempo-historia, en: Time-history analysis}}
- {article: "4.7.1", title: {es: Registros de aceleración, en: Acceleration records}}
- {article: "4.7.2", title: {es: Comportamiento de los elementos, en: Behaviour of the members}}
- {article: "4.7.3", title: {es: Tratamiento de los resultados, en: Treatment of the results}}
- {article: "5.1", title: {es: Desplazamientos laterales, en: Lateral displacements}}
- {article: "5.2", title: {es: Límites de deriva, en: Drift limits}}
- {article: "5.3", title: {es: Separación entre edificios, en: Separation between buildings}}
- {article: "5.4", title: {es: Redundancia, en: Redundancy}}
- article: "5.5"
  title: {es: Verificación de resistencia última, en: Check of ultimate strength}
  informative:
    es: Ofrece una opción al proyectista, sin exigirla.
    en: It offers the designer an option, and does not require it.
- {article: "6.1", title: {es: Elementos unidos a la estructura, en: Elements attached to the structure}, rules: [nonstructural.force]}
- article: "6.2"
  title: {es: Responsabilidad por los elementos no estructurales, en: Responsibility for non-structural elements}
  informative:
    es: Asigna una responsabilidad profesional; el diseño de esos elementos se verifica en los artículos siguientes.
    en: It assigns a professional duty; the design of those elements is checked under the articles that follow.
- {article: "6.3", title: {es: Fuerza en los elementos no estructurales, en: Force on non-structural elements}}
- {article: "6.4", title: {es: Fuerza horizontal mínima, en: Least horizontal force}, rules: [nonstructural.force]}
- {article: "6.5", title: {es: Fuerza vertical en los elementos no estructurales, en: Vertical force on non-structural elements}}
- {article: "6.6", title: {es: Elementos en la base y cercos, en: "Elements at the base, and fences"}}
- {article: "6.7", title: {es: "Letreros, chimeneas, torres y antenas", en: "Signs, chimneys, towers and antennas"}}
- {article: "6.8", title: {es: Elementos no estructurales por esfuerzos admisibles, en: Non-structural elements by allowable stress}, rules: [nonstructural.force]}
- {article: "7.1", title: {es: Apoyos de la estructura, en: Supports of the structure}}
- {article: "7.2", title: {es: Capacidad portante y licuación, en: Bearing capacity and liquefaction}}
- {article: "7.3", title: {es: Seguridad al volteo, en: Safety against overturning}}
- {article: "7.4", title: {es: "Conexión de zapatas, pilotes y cajones", en: "Ties between footings, piles and caissons"}}
- {article: "8.1", title: {es: Evaluación después de un sismo, en: Assessment after an earthquake}}
- {article: "8.2", title: {es: Proyecto de reparación o reforzamiento, en: Repair or strengthening project}}
- {article: "9.1", title: {es: Estaciones acelerométricas, en: Accelerometer stations}}
- {article: "9.2", title: {es: Lugar de la estación, en: Place of the station}}
- article: "9.3"
  title: {es: Mantenimiento, en: Maintenance}
  informative:
    es: Obliga al propietario durante el uso del edificio, después de la licencia.
    en: It binds the owner while the building is in use, after the permit.
- article: "9.4"
  title: {es: Disponibilidad de los datos, en: Availability of the data}
  informative:
    es: Regula lo que se hace con los registros; no exige nada al proyecto.
    en: It governs what is done with the records, and asks nothing of the project.
- {article: "Anexo 1", title: {es: Zona de cada lugar, en: Zone of each place}, rules: [district_zone, site.zone]}
