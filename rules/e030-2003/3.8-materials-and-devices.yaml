# Materials, earth and dampers.

- amend: system.materials
  cite: {article: "12"}
  ask:
    es: ¿Los elementos siguen la norma de su material (E.060 concreto, E.070 albañilería, E.090 acero, E.010 madera), con el sismo sin amplificar en el diseño por resistencia?
    en: Do the members follow their material's standard (E.060 concrete, E.070 masonry, E.090 steel, E.010 timber), with a unit load factor on the earthquake in strength design?

- keep: [earth_building, earth.design, earth.soil]
  cite: {article: "12"}

- amend: dampers.design
  cite: {article: "Anexo 3, 1"}
  ask:
    es: Este programa no verifica los disipadores. ¿Su diseño cumple la ASCE/SEI 7 vigente?
    en: This program does not check dampers. Does their design meet the current ASCE/SEI 7?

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
