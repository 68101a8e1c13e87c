# Chapter III: what is left to other standards: each material's detailing, earth, and dampers.

- check: system.materials
  cite: {article: "20", table: "8"}
  title: {es: Detallado según la norma del material, en: Detailing to the material's standard}
  document: drawings
  when: first(any(structure.system != 'earth'), True)
  ask:
    es: El coeficiente R supone el detallado propio de cada sistema. ¿Los planos siguen la norma de su material (E.060 concreto, E.070 albañilería, E.090 acero, E.010 madera)?
    en: The coefficient R presumes each system's own detailing. Do the drawings follow the standard of their material (E.060 concrete, E.070 masonry, E.090 steel, E.010 timber)?
  examples:
    - {given: {structure.system: masonry}, status: review, blocking: false}
    - {given: {}, status: review}
    - {given: {structure.system: earth}, status: not_applicable}

- define: earth_building
  cite: {article: "20", table: "8"}
  title: {es: Construcción de tierra, en: Earth building}
  value: first(any(structure.system == 'earth'), False)
  examples:
    - {given: {structure.system: {x: earth, y: masonry}}, value: true}
    - {given: {structure.system: masonry}, value: false}
    - {given: {}, value: false}

- check: earth.design
  cite: {article: "20", table: "8"}
  title: {es: Diseño de la construcción de tierra, en: Design of the earth building}
  when: earth_building
  blocking: true
  ask:
    es: Una construcción de tierra se rige por la Norma E.080, que este programa no verifica. ¿El diseño la cumple?
    en: An earth building answers to Standard E.080, which this program does not check. Does the design meet it?
  examples:
    - {given: {structure.system: earth}, status: review, blocking: true}
    - {given: {structure.system: masonry}, status: not_applicable}

- check: earth.soil
  cite: {article: "22.4"}
  title: {es: Suelo bajo una construcción de tierra, en: Soil under an earth building}
  when: earth_building
  require: soil_rank < 4
  provided: soil
  message:
    es: No se permite una construcción de tierra sobre el perfil de suelo {provided}.
    en: An earth building is not allowed on soil profile {provided}.
  remedy:
    es: Use otro sistema estructural, o construya sobre un suelo más firme.
    en: Use another structural system, or build on firmer soil.
  examples:
    - {given: {earth_building: true, soil_rank: 3}, status: pass}
    - {given: {earth_building: true, soil_rank: 4}, status: fail}
    - {given: {earth_building: true, soil_rank: 5}, status: fail}
    - {given: {earth_building: true}, status: missing}
    - {given: {earth_building: false, soil_rank: 4}, status: not_applicable}

- check: dampers.design
  cite: {article: "27.2"}
  title: {es: Diseño de los disipadores, en: Design of the dampers}
  when: first(protection == 'dampers', False)
  ask:
    es: Este programa no verifica los disipadores. ¿Su diseño cumple el capítulo 18 de ASCE/SEI 7-22, o una norma al menos tan segura?
    en: This program does not check dampers. Does their design meet chapter 18 of ASCE/SEI 7-22, or a standard at least as safe?
  reading:
    es: El cortante y la deriva se verifican como en cualquier edificación, y por eso esta pregunta no impide el dictamen.
    en: Shear and drift are checked as for any building, so this question does not hold up the verdict.
  examples:
    - {given: {protection: dampers}, status: review, blocking: false}
    - {given: {protection: isolation}, status: not_applicable}
    - {given: {}, status: not_applicable}

- check: protection.supervision
  cite: {article: "27.3"}
  title: {es: Supervisión de aisladores y disipadores, en: Supervision of isolators and dampers}
  document: file
  when: first(protection != 'none', False)
  ask:
    es: ¿El proyecto prevé que un ingeniero civil especializado supervise la instalación de los dispositivos?
    en: Does the project provide for a specialised civil engineer to supervise the installation of the devices?
  examples:
    - {given: {protection: isolation}, status: review, blocking: false}
    - {given: {protection: none}, status: not_applicable}
    - {given: {}, status: not_applicable}
