# Chapter VII: foundations.

- check: foundation.supports
  cite: {article: "62"}
  title: {es: Apoyos y presiones en el suelo, en: Supports and soil pressures}
  ask:
    es: ¿Los apoyos del modelo corresponden al suelo y a la cimentación, y las presiones se verificaron con al menos 0,8 veces las fuerzas sísmicas?
    en: Do the model's supports fit the soil and the foundation, and were the pressures checked with at least 0.8 times the seismic forces?
  examples:
    - {given: {}, status: review, blocking: false}

- check: foundation.tsunami
  cite: {article: "62.3"}
  title: {es: Cimentación de un refugio frente a tsunamis, en: Foundation of a tsunami refuge}
  when: first(foundation.tsunami_refuge, any(part.use == 'shelter'), False)
  ask:
    es: Un edificio para evacuación vertical frente a tsunamis sigue además los lineamientos para su cimentación. ¿Los cumple, o no tiene ese fin?
    en: A building for vertical evacuation from tsunamis also follows the guidelines for its foundation. Does it meet them, or is it not for that purpose?
  examples:
    - {given: {foundation.tsunami_refuge: true}, status: review, blocking: false}
    - {given: {part.use: shelter}, status: review}
    - {given: {part.use: housing}, status: not_applicable}
    - {given: {}, status: not_applicable}

- define: static_overturning
  cite: {article: "64.1"}
  title: {es: Momento de volteo de las fuerzas estáticas, en: Overturning moment of the static forces}
  each: direction
  unit: force*m
  value: sum(forces * (elevations + max_known(foundation.depth, sum(storey.height, where=not above_ground))))
  assumes:
    when: not known(foundation.depth)
    es: El volteo se toma a nivel del terreno, o del último sótano; no se dio la profundidad de cimentación.
    en: Overturning is taken at ground level, or at the lowest basement; the depth of the foundation was not given.
  examples:
    - {given: {forces: [10, 20], elevations: [3, 6], foundation.depth: 1.5}, value: 195, assumes: false}
    - {given: {forces: [10, 20], elevations: [3, 6]}, value: 150, assumes: true}
    - {given: {storey.kind: [basement, normal], storey.height: [4, 3], forces: [0, 10], foundation.depth: 1.5}, value: 70}

- define: overturning
  cite: {article: "64.1"}
  title: {es: Momento de volteo con que se verifica, en: Overturning moment that the check uses}
  each: direction
  unit: force*m
  cases:
    - {when: not known(foundation.overturning_moment), then: static_overturning}
    - {when: "first(analysis.method == 'static', False)", then: "max_known(foundation.overturning_moment, static_overturning)"}
    - {then: foundation.overturning_moment}
  reading:
    es: En un análisis estático el momento no baja del que dan las fuerzas de la norma; en uno modal vale el del proyectista.
    en: In a static analysis the moment is never below that of the code's forces; in a modal one the designer's holds.
  examples:
    - {given: {static_overturning: 150, foundation.overturning_moment: {x: 100, y: 200}, analysis.method: static}, value: {x: 150, y: 200}}
    - {given: {static_overturning: 150, foundation.overturning_moment: {x: 100, y: null}, analysis.method: modal}, value: {x: 100, y: 150}}
    - {given: {static_overturning: 150, foundation.overturning_moment: 100}, value: 100}

- define: least_overturning_factor
  cite: {article: "64.2"}
  title: {es: Factor de seguridad mínimo al volteo, en: Least safety factor against overturning}
  value: 1.2
  examples:
    - {given: {}, value: 1.2}

- check: foundation.overturning
  cite: {article: "64.2"}
  title: {es: Seguridad al volteo, en: Safety against overturning}
  instead:
    - when: not any(known(foundation.resisting_moment))
      ask:
        es: ¿La memoria demuestra en ambas direcciones un factor de seguridad al volteo de {required} o más, con el 100 % de las fuerzas sísmicas de diseño?
        en: Does the report show in both directions a safety factor against overturning of {required} or more, with 100 % of the seismic design forces?
  require: foundation.resisting_moment / overturning >= least_overturning_factor
  provided: foundation.resisting_moment / overturning
  at_least: least_overturning_factor
  unless:
    - when: analysis.method == 'modal' and not known(foundation.overturning_moment)
      blocking: true
      ask:
        es: Con las fuerzas estáticas, el factor de seguridad al volteo en {direction} es {provided}. ¿Llega a {required} con el momento del análisis modal?
        en: With the static forces, the safety factor against overturning along {direction} is {provided}. Does it reach {required} with the modal analysis's moment?
  message:
    es: El factor de seguridad al volteo en {direction} es {provided}, con un momento de {overturning}, y se exige {required}.
    en: The safety factor against overturning along {direction} is {provided}, for a moment of {overturning}, and {required} is required.
  remedy:
    es: Ensanche o lastre la cimentación hasta un momento resistente de {cure} o más.
    en: Widen or weight the foundation to a resisting moment of {cure} or more.
  cure: [{set: foundation.resisting_moment, to: least_overturning_factor * overturning}]
  review:
    - when: first(2 * overturning < static_overturning and foundation.resisting_moment < least_overturning_factor * static_overturning, False)
      blocking: true
      ask:
        es: El momento de volteo en {direction}, {overturning}, no llega a la mitad del estático, {static_overturning}, con el que no se cumpliría. ¿Es el del análisis, ya escalado y en estas unidades?
        en: The overturning moment along {direction}, {overturning}, is under half the static one, {static_overturning}, with which the check would fail. Is it that of the analysis, scaled and in these units?
    - when: not known(foundation.depth) and not known(foundation.overturning_moment)
      ask:
        es: Sin contar la profundidad de cimentación, el factor de seguridad al volteo en {direction} es {provided}. ¿Sigue siendo {required} o más en el fondo de la cimentación?
        en: Leaving out the depth of the foundation, the safety factor against overturning along {direction} is {provided}. Is it still {required} or more at the foundation's underside?
  examples:
    - {given: {least_overturning_factor: 1.2, foundation.overturning_moment: 100, foundation.resisting_moment: 120}, status: pass, provided: 1.2}
    - {given: {least_overturning_factor: 1.2, foundation.overturning_moment: 100, foundation.resisting_moment: {x: 200, y: 119.9}, analysis.method: modal}, status: fail}
    - {given: {static_overturning: 100, foundation.resisting_moment: 110, analysis.method: static}, status: fail}
    - {given: {static_overturning: 100, foundation.resisting_moment: 110, analysis.method: modal}, status: review, blocking: true}
    - {given: {static_overturning: 100, foundation.overturning_moment: 49.9, foundation.resisting_moment: 119.9, analysis.method: modal}, status: review, blocking: true}
    - {given: {static_overturning: 100, foundation.overturning_moment: 50, foundation.resisting_moment: 119.9, analysis.method: modal}, status: pass}
    - {given: {least_overturning_factor: 1.2, static_overturning: 100, foundation.overturning_moment: 10, foundation.resisting_moment: 120, analysis.method: modal}, status: pass}
    - {given: {static_overturning: 100, foundation.resisting_moment: 200}, status: review, blocking: false}
    - {given: {static_overturning: 100, foundation.resisting_moment: 200, foundation.depth: 1}, status: pass}
    - {given: {static_overturning: 100, foundation.resisting_moment: {x: 200, y: null}, analysis.method: static}, status: missing, missing: [foundation.y.resisting_moment]}
    - {given: {}, status: review, blocking: false}

- define: footings_on_soft_soil
  cite: {article: "65.1"}
  title: {es: Zapatas aisladas en suelo flexible y zona alta, en: Isolated footings on soft soil in a high zone}
  value: foundation.kind in ('footings', 'piles') and soil_rank >= 3 and zone >= 3
  reading:
    es: Deben darse a la vez el suelo y la zona. Un suelo más desfavorable que los nombrados cuenta como ellos.
    en: The soil and the zone must both hold. A soil less favourable than those named counts as they do.
  examples:
    - {given: {foundation.kind: footings, soil_rank: 3, zone: 3}, value: true}
    - {given: {foundation.kind: piles, soil_rank: 4, zone: 4}, value: true}
    - {given: {foundation.kind: footings, soil_rank: 2, zone: 3}, value: false}
    - {given: {foundation.kind: footings, soil_rank: 3, zone: 2}, value: false}
    - {given: {foundation.kind: strips, soil_rank: 3, zone: 3}, value: false}

- define: weak_soil
  cite: {article: "65.1"}
  title: {es: Suelo de baja presión admisible, en: Soil of low allowable pressure}
  value: foundation.allowable_pressure < 0.10
  examples:
    - {given: {foundation.allowable_pressure: 0.10}, value: false}
    - {given: {foundation.allowable_pressure: 0.0999}, value: true}

- check: plausibility.allowable_pressure
  cite: {article: "65.1"}
  title: {es: Unidades de la presión admisible, en: Units of the allowable pressure}
  document: soil_study
  when: known(foundation.allowable_pressure)
  review:
    - when: foundation.allowable_pressure >= 0.5 and first(soil_rank >= 2, False)
      ask:
        es: Una presión admisible de {foundation.allowable_pressure} es muy alta para el perfil {soil}, y de ella dependen las vigas de conexión. ¿Está en MPa, y no en kgf/cm²?
        en: An allowable pressure of {foundation.allowable_pressure} is very high for profile {soil}, and the tie beams depend on it. Is it in MPa, and not in kgf/cm²?
  reading:
    es: El umbral no es de la norma. Los estudios de suelos suelen dar la presión en kgf/cm², una cifra diez veces mayor.
    en: The threshold is not the code's. Soil studies usually give the pressure in kgf/cm², a figure ten times as great.
  examples:
    - {given: {foundation.allowable_pressure: 0.5, soil_rank: 2}, status: review, blocking: false}
    - {given: {foundation.allowable_pressure: 0.499, soil_rank: 3}, status: pass}
    - {given: {foundation.allowable_pressure: 0.8, soil_rank: 1}, status: pass}
    - {given: {}, status: not_applicable}

- define: ties_required
  cite: {article: "65.1"}
  title: {es: Se exigen vigas de conexión, en: Tie beams are required}
  value: footings_on_soft_soil or weak_soil and foundation.kind != 'raft'
  reading: {es: Una platea ya está conectada en ambas direcciones., en: A raft is already tied in both directions.}
  examples:
    - {given: {footings_on_soft_soil: true, weak_soil: false}, value: true}
    - {given: {foundation.kind: strips, weak_soil: true}, value: true}
    - {given: {foundation.kind: strips, weak_soil: false}, value: false}
    - {given: {foundation.kind: raft, weak_soil: true}, value: false}

- check: foundation.ties
  cite: {article: "65.1"}
  title: {es: Vigas de conexión, en: Tie beams}
  document: drawings
  when: first(ties_required, True)
  instead:
    - when: not known(foundation)
      ask:
        es: Necesitan vigas de conexión las zapatas aisladas en suelo S3 o S4 de las zonas 3 y 4 y los suelos de menos de 0,10 MPa (para el 10 % de la carga amplificada), y los pilotes, que además resisten en tracción el 15 % de su carga. ¿La cimentación cumple con ello, o no le corresponde?
        en: Tie beams are needed for isolated footings on soil S3 or S4 in zones 3 and 4 and for soils under 0.10 MPa (for 10 % of the factored load), and for piles, which must also resist 15 % of their load in tension. Does the foundation meet that, or is it exempt?
    - when: not known(ties_required) and (not known(foundation.tie_beams) or foundation.tie_beams != 'both_ways')
      ask:
        es: Faltan datos para saber si se exigen vigas de conexión. ¿Las hay en ambas direcciones, o el suelo y el tipo de cimentación permiten prescindir de ellas?
        en: The data do not tell whether tie beams are required. Are they there in both directions, or do the soil and the kind of foundation allow doing without them?
    - when: not known(foundation.tie_beams)
      ask:
        es: Por su suelo, esta cimentación necesita vigas de conexión. ¿Los planos las muestran en ambas direcciones?
        en: For its soil, this foundation needs tie beams. Do the drawings show them in both directions?
  require: foundation.tie_beams == 'both_ways'
  provided: foundation.tie_beams
  message:
    es: "Por su suelo, esta cimentación necesita vigas de conexión en ambas direcciones. Las que tiene: {provided}."
    en: "For its soil, this foundation needs tie beams in both directions. Those that it has: {provided}."
  remedy:
    es: Una las zapatas con vigas de conexión en ambas direcciones.
    en: Join the footings with tie beams in both directions.
  review:
    - when: first(tie_force_required, True) and known(foundation.footings) and not any(known(footing.tie_force))
      ask:
        es: No se da la fuerza de ninguna conexión. ¿Las que se exigen resisten, en tracción y en compresión, el 10 % de la carga vertical amplificada de su zapata?
        en: No tie's force is given. Do those that are required resist, in tension and in compression, 10 % of their footing's factored vertical load?
  examples:
    - {given: {foundation: true, ties_required: true, foundation.tie_beams: both_ways}, status: pass}
    - {given: {foundation: true, ties_required: true, foundation.tie_beams: both_ways, foundation.footings: true}, status: review}
    - {given: {foundation: true, ties_required: true, foundation.tie_beams: both_ways, foundation.footings: true, footing.tie_force: [5]}, status: pass}
    - {given: {foundation: true, ties_required: true, weak_soil: true, foundation.tie_beams: one_way}, status: fail}
    - {given: {foundation: true, ties_required: true}, status: review, blocking: false}
    - {given: {foundation: true, foundation.tie_beams: none}, status: review, blocking: false}
    - {given: {foundation: true, foundation.tie_beams: one_way}, status: review, blocking: false}
    - {given: {foundation: true, foundation.tie_beams: both_ways}, status: pass}
    - {given: {foundation: true}, status: review, blocking: false}
    - {given: {}, status: review, blocking: false}
    - {given: {ties_required: false}, status: not_applicable}

- define: tie_force_required
  cite: {article: "65.1"}
  title: {es: Se exige una fuerza mínima en las conexiones, en: A least force is required of the ties}
  value: ties_required

- define: least_tie_force
  cite: {article: "65.1"}
  title: {es: Fuerza mínima de las conexiones, en: Least force of the ties}
  each: footing
  unit: force
  value: 0.10 * footing.factored_load
  examples:
    - {given: {footing.load: 100, footing.factored_load: 150}, value: 15}

- check: foundation.tie_force
  cite: {article: "65.1"}
  title: {es: Fuerza de las vigas de conexión, en: Force of the tie beams}
  each: footing
  when: first(tie_force_required, True) and known(foundation)
  instead:
    - when: not known(foundation.footings)
      ask:
        es: ¿Cada viga de conexión exigida resiste, en tracción y en compresión, el 10 % de la carga vertical amplificada de su zapata, además de su flexión?
        en: Does each required tie beam resist, in tension and in compression, 10 % of its footing's factored vertical load, besides its bending?
  needs: tie_force_required
  require: footing.tie_force >= least_tie_force
  provided: footing.tie_force
  at_least: least_tie_force
  message:
    es: Las conexiones de la zapata «{item}» se diseñaron para {provided}, y les corresponde {required}.
    en: The ties of the footing '{item}' were designed for {provided}, and take {required}.
  remedy:
    es: Diséñelas en tracción y en compresión para {cure} o más.
    en: Design them in tension and in compression for {cure} or more.
  cure: [{set: footing.tie_force, to: least_tie_force}]
  examples:
    - {given: {foundation: true, tie_force_required: true, foundation.footings: true, least_tie_force: 15, footing.tie_force: 15}, status: pass}
    - {given: {foundation: true, tie_force_required: true, foundation.footings: true, least_tie_force: 15, footing.tie_force: 14.9}, status: fail}
    - {given: {foundation: true, foundation.footings: true, least_tie_force: 15, footing.tie_force: 14.9}, status: missing}
    - {given: {foundation: true, tie_force_required: true}, status: review, blocking: false}
    - {given: {foundation: true, foundation.tie_beams: both_ways}, status: review, blocking: false}
    - {given: {foundation: true, tie_force_required: false, foundation.footings: true}, status: not_applicable}
    - {given: {}, status: not_applicable}

- define: on_piles
  cite: {article: "65.2"}
  title: {es: Cimentación con pilotes, en: Foundation on piles}
  value: foundation.kind == 'piles' or any(known(pile.load))
  examples:
    - {given: {foundation.kind: raft, pile.load: [200]}, value: true}
    - {given: {foundation.kind: raft}, value: false}

- check: foundation.deep
  cite: {article: "65.2"}
  title: {es: Conexión de pilotes y cajones, en: Ties between piles and caissons}
  document: drawings
  # With no section at all, the question on tie beams already names the piles.
  when: >-
    first(foundation.kind == 'caissons' or on_piles and foundation.kind != 'raft',
    known(foundation) or not first(ties_required, True))
  instead:
    - when: not known(foundation.kind)
      ask:
        es: ¿La cimentación es superficial o, si tiene pilotes o cajones, lleva vigas de conexión y los pilotes resisten en tracción el 15 % de su carga?
        en: Is the foundation shallow or, if it has piles or caissons, does it have tie beams, with piles that resist 15 % of their load in tension?
  require: first(foundation.tie_beams != 'none', True)
  message:
    es: La cimentación profunda no tiene vigas de conexión.
    en: The deep foundation has no tie beams.
  remedy:
    es: Una las cabezas de los pilotes o cajones con vigas de conexión.
    en: Join the heads of the piles or caissons with tie beams.
  review:
    - when: first(on_piles, False) and known(foundation.piles) and not any(known(pile.tension))
      ask:
        es: No se da la resistencia de ningún pilote. ¿Resisten en tracción el 15 % de su carga, y llevan vigas de conexión y un diseño para los giros y deformaciones que causa la fuerza horizontal?
        en: No pile's strength is given. Do they resist 15 % of their load in tension, and have tie beams and a design for the rotations and deformations that the horizontal force causes?
  ask:
    es: ¿Los pilotes o cajones llevan vigas de conexión, y se diseñaron con sus zapatas para los giros y deformaciones que causa la fuerza horizontal?
    en: Do the piles or caissons have tie beams, and were they designed, with their caps, for the rotations and deformations that the horizontal force causes?
  examples:
    - {given: {foundation.kind: piles, foundation.tie_beams: none}, status: fail}
    - {given: {foundation.kind: footings, pile.load: [40], foundation.tie_beams: none}, status: fail}
    - {given: {foundation.kind: raft, pile.load: [40], foundation.tie_beams: none}, status: not_applicable}
    - {given: {foundation.kind: caissons, foundation.tie_beams: both_ways}, status: review, blocking: false}
    - {given: {foundation.kind: piles}, status: review, blocking: false}
    - {given: {foundation: true}, status: review, blocking: false}
    - {given: {ties_required: false}, status: review, blocking: false}
    - {given: {foundation.kind: footings}, status: not_applicable}
    - {given: {}, status: not_applicable}

- define: least_pile_tension
  cite: {article: "65.2"}
  title: {es: Resistencia mínima del pilote en tracción, en: Least tensile strength of the pile}
  each: pile
  unit: force
  value: 0.15 * pile.load

- check: foundation.pile_tension
  cite: {article: "65.2"}
  title: {es: Tracción en los pilotes, en: Tension in the piles}
  each: pile
  when: first(on_piles, known(foundation.piles))
  instead:
    - when: not known(foundation.piles)
      ask:
        es: ¿Cada pilote resiste en tracción el 15 % de su carga vertical, o más?
        en: Does each pile resist in tension 15 % of its vertical load, or more?
  require: pile.tension >= least_pile_tension
  provided: pile.tension
  at_least: least_pile_tension
  message:
    es: El pilote «{item}» resiste {provided} en tracción, y se exige {required}.
    en: The pile '{item}' resists {provided} in tension, and {required} is required.
  remedy:
    es: Aumente su refuerzo hasta resistir {cure} o más.
    en: Add reinforcement until it resists {cure} or more.
  cure: [{set: pile.tension, to: least_pile_tension}]
  examples:
    - {given: {foundation.piles: true, pile.load: 200, pile.tension: 30}, status: pass, required: 30}
    - {given: {foundation.piles: true, pile.load: 200, pile.tension: 29.9}, status: fail}
    - {given: {foundation.piles: true, pile.load: 200}, status: missing, missing: ["foundation.piles[0].tension"]}
    - {given: {foundation.kind: piles}, status: review, blocking: false}
    - {given: {}, status: not_applicable}
