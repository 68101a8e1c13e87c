# Every article of the text, in its order. Each is cited by a rule, covered by the `rules` that it names, or informative.

- article: "1.1"
  title: {es: Objeto, en: Object}
  informative:
    es: Dice a qué se aplica la norma; no exige nada al proyecto.
    en: It says what the code applies to, and asks nothing of the project.
- {article: "1.2", title: {es: Estructuras que no son edificaciones, en: Structures other than buildings}}
- article: "2"
  title: {es: Ámbito de aplicación, en: Scope}
  informative:
    es: Dice a qué se aplica la norma; no exige nada al proyecto.
    en: It says what the code applies to, and asks nothing of the project.
- article: "3"
  title: {es: Filosofía y principios del diseño, en: Philosophy and principles of design}
  informative:
    es: Enuncia objetivos, que se alcanzan cumpliendo los demás artículos.
    en: It states aims, which are met by meeting the other articles.
- {article: "4", title: {es: Aprobación de otros sistemas, en: Approval of other systems}, rules: [system.allowed]}
- {article: "5", title: {es: Prevención de otros desastres, en: Prevention of other disasters}}
- {article: "6", title: {es: Nomenclatura, en: Notation}}
- article: "7"
  title: {es: Concepción estructural, en: Structural concept}
  informative:
    es: Da consejos sin límite que medir; los medibles están en las reglas de irregularidad, deriva y redundancia.
    en: It gives advice with no limit to measure; what can be measured is in the rules on irregularity, drift and redundancy.
- {article: "8.1", title: {es: Diseño según la norma de cada material, en: Design to each material's standard}}
- article: "8.2"
  title: {es: Sismo y viento, en: Earthquake and wind}
  informative:
    es: Exime de una combinación de cargas; no puede incumplirse.
    en: It waives a load combination, and cannot be broken.
- {article: "8.3", title: {es: Efecto de tabiques y parapetos, en: Effect of partitions and parapets}, rules: [analysis.partitions]}
- article: "8.4"
  title: {es: Incursiones inelásticas, en: Inelastic response}
  informative:
    es: Explica un concepto; las exigencias están en los numerales vecinos.
    en: It explains a concept; the requirements are in the numerals beside it.
- {article: "9.1", title: {es: Firma del proyecto, en: Signing of the project}}
- {article: "9.2", title: {es: Contenido de los planos, en: Contents of the drawings}}
- {article: "10.1", title: {es: Zonificación, en: Zoning}}
- {article: "10.2", title: {es: Factor de zona, en: Zone factor}}
- article: "11.1.1"
  title: {es: Objeto de la microzonificación, en: What microzonation is for}
  informative:
    es: Explica un concepto; las exigencias están en los numerales vecinos.
    en: It explains a concept; the requirements are in the numerals beside it.
- {article: "11.1.2", title: {es: Casos que exigen microzonificación, en: Where microzonation is required}}
- article: "11.2.1"
  title: {es: Objeto de los estudios de sitio, en: What site studies are for}
  informative:
    es: Explica un concepto; las exigencias están en los numerales vecinos.
    en: It explains a concept; the requirements are in the numerals beside it.
- {article: "11.2.2", title: {es: Casos que exigen un estudio de sitio, en: Where a site study is required}}
- {article: "11.2.3", title: {es: Parámetros mínimos de un estudio de sitio, en: Least parameters of a site study}}
- {article: "12.1.1", title: {es: Propiedades que clasifican el suelo, en: Properties that classify the soil}}
- {article: "12.1.2", title: {es: Suelos granulares y cohesivos, en: Granular and cohesive soils}}
- {article: "12.1.3", title: {es: Suelos heterogéneos, en: Mixed soils}}
- {article: "12.1.4", title: {es: Tipos de perfil de suelo, en: Kinds of soil profile}}
- {article: "12.2", title: {es: Promedios de los 30 m superiores, en: Means over the top 30 m}}
- {article: "12.3.1", title: {es: Propiedades estimadas del suelo, en: Estimated soil properties}, rules: [declared.soil, soil.study]}
- {article: "12.3.2", title: {es: Perfil de suelo con pilotes, en: Soil profile with piles}}
- {article: "13", title: {es: Parámetros de sitio, en: Site parameters}}
- {article: "14", title: {es: Factor de amplificación sísmica, en: Seismic amplification factor}}
- {article: "15", title: {es: Categoría de la edificación, en: Category of the building}}
- {article: "16.1", title: {es: Estructuras de concreto armado, en: Concrete structures}, rules: [system.materials]}
- {article: "16.2", title: {es: Estructuras de acero, en: Steel structures}, rules: [system.materials]}
- {article: "16.3", title: {es: Estructuras de albañilería, en: Masonry structures}, rules: [system.materials]}
- {article: "16.4", title: {es: Estructuras de madera, en: Timber structures}, rules: [system.materials]}
- {article: "16.5", title: {es: Estructuras de tierra, en: Earth structures}, rules: [earth.design]}
- {article: "17", title: {es: Sistemas por categoría y zona, en: Systems by category and zone}}
- {article: "18.1", title: {es: Coeficiente de reducción de cada sistema, en: Reduction coefficient of each system}}
- {article: "18.2", title: {es: Varios sistemas en una dirección, en: Several systems in one direction}}
- {article: "18.3", title: {es: Construcciones de tierra, en: Earth buildings}}
- {article: "19", title: {es: Regularidad estructural, en: Structural regularity}}
- {article: "20.1", title: {es: Irregularidades en altura, en: Irregularities in height}, rules: [irregularity.evidence]}
- {article: "20.2", title: {es: Irregularidades en planta, en: Irregularities in plan}, rules: [irregularity.evidence]}
- {article: "20.3", title: {es: El menor factor de ambas direcciones, en: The lower factor of the two directions}, rules: [Ia, Ip]}
- {article: "21.1", title: {es: Irregularidades por categoría y zona, en: Irregularities by category and zone}}
- {article: "21.2", title: {es: Sistemas de transferencia, en: Transfer systems}}
- {article: "22", title: {es: Coeficiente de reducción R, en: Reduction coefficient R}}
- {article: "23.1", title: {es: Aislamiento y disipadores, en: Isolation and dampers}}
- {article: "23.2", title: {es: Supervisión de aisladores y disipadores, en: Supervision of isolators and dampers}}
- {article: "24.1", title: {es: Direcciones del sismo, en: Directions of the earthquake}}
- {article: "24.2", title: {es: Elementos con sismo vertical, en: Members under vertical action}, rules: [analysis.vertical]}
- {article: "25.1", title: {es: Masas y rigideces del modelo, en: Masses and stiffnesses of the model}, rules: [modelling.model]}
- article: "25.2"
  title: {es: Secciones brutas, en: Gross sections}
  informative:
    es: Ofrece una opción al proyectista, sin exigirla.
    en: It offers the designer an option, and does not require it.
- {article: "25.3", title: {es: Modelo con diafragmas rígidos, en: Model with rigid diaphragms}, rules: [modelling.model]}
- {article: "25.4", title: {es: Verificación de los diafragmas, en: Check of the diaphragms}, rules: [modelling.model]}
- {article: "25.5", title: {es: Tabiquería en el modelo, en: Partitions in the model}}
- {article: "25.6", title: {es: Pisos sin diafragma rígido, en: Floors with no rigid diaphragm}}
- {article: "25.7", title: {es: Interacción entre muros, en: Interaction between walls}, rules: [modelling.model]}
- {article: "26", title: {es: Peso de la edificación, en: Weight of the building}}
- {article: "27.1", title: {es: Procedimientos de análisis, en: Methods of analysis}, rules: [analysis.method]}
- {article: "27.2", title: {es: Análisis lineal con fuerzas reducidas, en: Linear analysis with reduced forces}, rules: [modelling.model]}
- {article: "27.3", title: {es: El tiempo-historia no sustituye a los otros análisis, en: Time history replaces no other analysis}, rules: [analysis.method]}
- article: "28.1.1"
  title: {es: En qué consiste el análisis estático, en: What static analysis is}
  informative:
    es: Explica un concepto; las exigencias están en los numerales vecinos.
    en: It explains a concept; the requirements are in the numerals beside it.
- {article: "28.1.2", title: {es: Dónde se admite el análisis estático, en: Where static analysis is allowed}}
- {article: "28.2.1", title: {es: Fuerza cortante en la base, en: Base shear}}
- {article: "28.2.2", title: {es: Mínimo de C/R, en: Least C/R}}
- {article: "28.3", title: {es: Distribución de la fuerza en altura, en: Distribution of the force in height}}
- {article: "28.4.1", title: {es: Período estimado, en: Estimated period}}
- {article: "28.4.2", title: {es: Período de Rayleigh, en: Rayleigh's period}}
- {article: "28.4.3", title: {es: Período sin los elementos no estructurales, en: Period without the non-structural elements}}
- {article: "28.5", title: {es: Excentricidad accidental en el análisis estático, en: Accidental eccentricity in static analysis}}
- {article: "28.6.1", title: {es: Fuerza sísmica vertical, en: Vertical seismic force}}
- {article: "28.6.2", title: {es: Grandes luces y volados, en: Long spans and cantilevers}, rules: [analysis.vertical]}
- {article: "29.1.1", title: {es: Cálculo de los modos, en: Finding the modes}, rules: [modelling.model]}
- {article: "29.1.2", title: {es: Modos que se incluyen, en: Modes to include}}
- {article: "29.2.1", title: {es: Espectro de diseño, en: Design spectrum}}
- {article: "29.2.2", title: {es: Espectro vertical, en: Vertical spectrum}, rules: [analysis.vertical, analysis.long_spans]}
- {article: "29.3", title: {es: Combinación de los modos, en: Combination of the modes}}
- {article: "29.4.1", title: {es: Fuerza cortante mínima, en: Minimum base shear}, rules: [analysis.minimum_shear]}
- {article: "29.4.2", title: {es: Escalamiento de los resultados, en: Scaling of the results}, rules: [analysis.minimum_shear]}
- {article: "29.5", title: {es: Excentricidad accidental en el análisis modal, en: Accidental eccentricity in modal analysis}}
- {article: "30.1.1", title: {es: Número de registros, en: Number of records}}
- {article: "30.1.2", title: {es: Elección de los registros, en: Choice of the records}}
- {article: "30.1.3", title: {es: Escalamiento de los registros, en: Scaling of the records}}
- {article: "30.1.4", title: {es: Espectro de los registros simulados, en: Spectrum of simulated records}, rules: [time_history.selection]}
- {article: "30.2.1", title: {es: Masas del modelo no lineal, en: Masses of the nonlinear model}, rules: [time_history.model]}
- {article: "30.2.2", title: {es: Comportamiento de los elementos, en: Behaviour of the members}}
- {article: "30.2.3", title: {es: Resistencias esperadas, en: Expected strengths}, rules: [time_history.model]}
- {article: "30.2.4", title: {es: Elementos que permanecen elásticos, en: Members that stay elastic}, rules: [time_history.model]}
- {article: "30.2.5", title: {es: Amortiguamiento viscoso, en: Viscous damping}}
- article: "30.2.6"
  title: {es: Base empotrada o flexible, en: Fixed or flexible base}
  informative:
    es: Ofrece una opción al proyectista, sin exigirla.
    en: It offers the designer an option, and does not require it.
- {article: "30.3.1", title: {es: Tratamiento de los resultados, en: Treatment of the results}}
- {article: "30.3.2", title: {es: Deriva del tiempo-historia, en: Time-history drift}}
- {article: "30.3.3", title: {es: Deformación de los elementos, en: Deformation of the members}}
- {article: "30.3.4", title: {es: Resistencia de los elementos, en: Strength of the members}}
- {article: "31.1", title: {es: Desplazamientos laterales, en: Lateral displacements}}
- {article: "31.2", title: {es: Desplazamientos sin los mínimos de fuerza, en: Displacements without the minimum forces}, rules: [drift_multiplier]}
- {article: "32", title: {es: Límites de deriva, en: Drift limits}}
- {article: "33.1", title: {es: Separación entre edificios, en: Separation between buildings}, rules: [separation.gap]}
- {article: "33.2", title: {es: Separación mínima, en: Least separation}, rules: [separation.gap]}
- {article: "33.3", title: {es: Retiro del lindero, en: Setback from the boundary}, rules: [separation.gap]}
- {article: "33.4", title: {es: Vecino sin junta, en: A neighbour with no joint}, rules: [separation.gap]}
- {article: "34", title: {es: Redundancia, en: Redundancy}}
- article: "35"
  title: {es: Verificación de resistencia última, en: Check of ultimate strength}
  informative:
    es: Ofrece una opción al proyectista, sin exigirla.
    en: It offers the designer an option, and does not require it.
- article: "36.1"
  title: {es: Qué es un elemento no estructural, en: What a non-structural element is}
  informative:
    es: Define términos que usan otros artículos.
    en: It defines terms that other articles use.
- {article: "36.2", title: {es: Elementos unidos a la estructura, en: Elements attached to the structure}, rules: [nonstructural.force]}
- {article: "36.3", title: {es: Elementos que deben resistir el sismo, en: Elements that must resist the earthquake}, rules: [nonstructural.force]}
- article: "37"
  title: {es: Responsabilidad por los elementos no estructurales, en: Responsibility for non-structural elements}
  informative:
    es: Asigna una responsabilidad profesional; el diseño de esos elementos se verifica en los artículos siguientes.
    en: It assigns a professional duty; the design of those elements is checked under the articles that follow.
- {article: "38.1", title: {es: Fuerza en los elementos no estructurales, en: Force on non-structural elements}}
- {article: "38.2", title: {es: Elementos con masa distribuida, en: Elements with distributed mass}}
- {article: "39", title: {es: Fuerza horizontal mínima, en: Least horizontal force}, rules: [nonstructural.force]}
- {article: "40.1", title: {es: Fuerza vertical en los elementos no estructurales, en: Vertical force on non-structural elements}}
- {article: "40.2", title: {es: Equipos sobre grandes luces, en: Equipment on long spans}}
- {article: "41", title: {es: Elementos en la base y cercos, en: "Elements at the base, and fences"}}
- {article: "42", title: {es: "Letreros, chimeneas, torres y antenas", en: "Signs, chimneys, towers and antennas"}}
- {article: "43", title: {es: Elementos no estructurales por esfuerzos admisibles, en: Non-structural elements by allowable stress}, rules: [nonstructural.force]}
- {article: "44.1", title: {es: Apoyos de la estructura, en: Supports of the structure}, rules: [foundation.supports]}
- {article: "44.2", title: {es: Presiones en el suelo, en: Pressures on the soil}, rules: [foundation.supports]}
- {article: "45", title: {es: Capacidad portante y licuación, en: Bearing capacity and liquefaction}}
- {article: "46", title: {es: Seguridad al volteo, en: Safety against overturning}}
- {article: "47.1", title: {es: Conexión de las zapatas, en: Ties between footings}, rules: [foundation.ties]}
- {article: "47.2", title: {es: Suelos de baja capacidad portante, en: Soils of low bearing capacity}, rules: [foundation.ties]}
- {article: "47.3", title: {es: Pilotes y cajones, en: Piles and caissons}}
- {article: "48", title: {es: Evaluación después de un sismo, en: Assessment after an earthquake}}
- {article: "49.1", title: {es: "Rigidez, resistencia y ductilidad tras la intervención", en: "Stiffness, strength and ductility after the works"}, rules: [repair.project]}
- {article: "49.2", title: {es: Proyecto de reparación o reforzamiento, en: Repair or strengthening project}}
- {article: "49.3", title: {es: Criterios distintos de los del reglamento, en: Criteria other than the code's}}
- {article: "49.4", title: {es: Reforzamiento progresivo, en: Incremental strengthening}}
- {article: "50.1", title: {es: Equipo de la estación, en: Equipment of the station}, rules: [instrumentation.equipment]}
- {article: "50.2", title: {es: Especificaciones del IGP, en: The IGP's specifications}, rules: [instrumentation.equipment]}
- {article: "50.3", title: {es: Estación en la base, en: Station at the base}, rules: [instrumentation.stations]}
- {article: "50.4", title: {es: Estación en la azotea, en: Station on the roof}, rules: [instrumentation.stations]}
- {article: "50.5", title: {es: Las estaciones son parte del casco habitable, en: The stations are part of the habitable shell}, rules: [instrumentation.equipment]}
- {article: "51.1", title: {es: Lugar de la estación, en: Place of the station}, rules: [instrumentation.location]}
- {article: "51.2", title: {es: Lejos de fuentes de vibración, en: Away from sources of vibration}, rules: [instrumentation.location]}
- {article: "51.3", title: {es: Plan de instrumentación en los planos, en: Instrumentation plan on the drawings}, rules: [instrumentation.location]}
- article: "52"
  title: {es: Mantenimiento, en: Maintenance}
  informative:
    es: Obliga al propietario durante el uso del edificio, después de la licencia.
    en: It binds the owner while the building is in use, after the permit.
- article: "53"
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
