# Materials, earth and dampers.

- amend: system.materials
  cite: {article: "12"}
  ask:
    es: ¿Los elementos siguen la norma de su material (E.060 concreto, E.070 albañilería, E.090 acero, E.010 madera), con un factor de carga de sismo de 1 o más en el diseño por resistencia?
    en: Do the members follow their material's standard (E.060 concrete, E.070 masonry, E.090 steel, E.010 timber), with a load factor of 1 or more on the earthquake in strength design?

- keep: [earth_building, earth.design, earth.soil]
  cite: {article: "12"}

- amend: dampers.design
  cite: {article: "Anexo 3, 1"}
  ask:
    es: Este programa no verifica los disipadores. ¿Su diseño cumple la ASCE/SEI 7 vigente?
    en: This program does not check dampers. Does their design meet the current ASCE/SEI 7?
  review:
    - id: other_uses
      when: first(not any(part.use == 'hospital'), False)
      cite: {article: "4"}
      document: file
      ask:
        es: Esta edición solo trata los disipadores en los hospitales, y este programa no los verifica. ¿Su uso tiene la aprobación de la autoridad que designa el Ministerio de Vivienda?
        en: This edition deals with dampers in hospitals only, and this program does not check them. Is their use approved by the authority that the Ministry of Housing names?

- amend: protection.supervision
  cite: {article: "Anexo 3, 2"}
  when: first(protection != 'none' and any(part.use == 'hospital'), False)
  ask:
    es: ¿El proyecto, la construcción y la supervisión del sistema de protección están a cargo de ingenieros civiles colegiados?
    en: Are chartered civil engineers in charge of the design, construction and supervision of the protection system?
  examples:
    - {given: {protection: isolation, part.use: hospital}, status: review, blocking: false}
    - {given: {protection: isolation, part.use: office}, status: not_applicable}
    - {given: {protection: none, part.use: hospital}, status: not_applicable}
    - {given: {}, status: not_applicable}

- amend: dual_frames_share
  cite: {article: "12", table: "6"}
  value: 0.25
  examples:
    - {given: {}, value: 0.25}

- keep: [frames_share, system.dual_frames]
  cite: {article: "12", table: "6"}
