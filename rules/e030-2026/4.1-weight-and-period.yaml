# Chapter IV: the seismic weight and the fundamental period.

- define: store
  cite: {article: "31"}
  title: {es: Uso de depósito, en: Use as a store}
  each: part
  value: part.use in ('warehouse', 'supply_store')

- define: store_share
  cite: {article: "31"}
  title: {es: Parte del área que es depósito, en: Share of the area that is a store}
  unit: share
  cases:
    - {when: all(store), then: 1}
    - {when: not any(store), then: 0}
    - {then: "sum(part.area, where=store) / sum(part.area)"}

- define: occupancy_share
  cite: {article: "31"}
  title: {es: Fracción de la carga viva por categoría, en: Share of the live load by category}
  unit: share
  value: 0.50 if important else 0.25

- define: live_share
  cite: {article: "31"}
  title: {es: Fracción de la carga viva, en: Share of the live load}
  each: storey
  unit: share
  cases:
    - {when: roof, then: 0.25}
    - {when: known(storey.stored), then: occupancy_share}
    - {then: 0.80 * store_share + occupancy_share * (1 - store_share)}
  reading:
    es: Si no se da aparte el peso almacenable, se toma como tal la carga viva de los pisos, en la parte del área que es depósito.
    en: Unless the storable weight is given apart, the floors' live load is taken as that weight, over the share of the area that is a store.
  examples:
    - {given: {part.use: school, roof: [false, true]}, value: [0.50, 0.25]}
    - {given: {part.use: housing, roof: [false, true]}, value: [0.25, 0.25]}
    - {given: {part.use: warehouse, roof: [false, true]}, value: [0.80, 0.25]}
    - {given: {part.use: warehouse, roof: [false, true], storey.stored: [10, null]}, value: [0.25, 0.25]}
    - {given: {part.use: supply_store, roof: false}, value: 0.80}
    - {given: {part.use: [warehouse, office], part.area: [80, 20], roof: false}, value: 0.69}

- define: weight_from_loads
  cite: {article: "31"}
  title: {es: Peso a partir de las cargas, en: Weight from the loads}
  each: storey
  unit: force
  value: storey.dead + live_share * storey.live + 0.80 * first(storey.stored, 0) + first(storey.contents, 0)
  examples:
    - {given: {storey.dead: 100, storey.live: 20, live_share: 0.25}, value: 105}
    - {given: {storey.dead: 100, storey.live: 20, live_share: 0.25, storey.stored: 50, storey.contents: 7}, value: 152}

- define: storey_weight
  cite: {article: "31"}
  title: {es: Peso del nivel, en: Weight of the level}
  symbol: Pi
  each: storey
  unit: force
  cases:
    - {when: not above_ground, then: 0}
    - {when: known(storey.dead) and not known(storey.weight), then: weight_from_loads}
    - {when: known(storey.dead), then: "max_known(storey.weight, weight_from_loads)"}
    - {then: storey.weight}
  reading:
    es: Si se dan el peso y también las cargas, rige el mayor.
    en: Where both the weight and the loads are given, the greater holds.
  examples:
    - given: {storey.kind: [basement, normal, normal, normal], storey.weight: [500, 100, null, 90], storey.dead: [1, 1, 1, null], weight_from_loads: [1, 110, 105, null]}
      value: [0, 110, 105, 90]

- define: P
  cite: {article: "31"}
  title: {es: Peso de la edificación, en: Weight of the building}
  report: true
  value: sum(storey_weight)
  examples:
    - {given: {storey.kind: [basement, normal, rooftop], storey.weight: [500, 100, 20]}, value: 120}

- define: each_CT
  cite: {article: "36.1"}
  title: {es: CT del sistema, en: CT of the system}
  each: [direction, system]
  cases:
    - {when: "each_system == 'rc_frames' and first(structure.wall_shear_share > 0, False)", then: 45}
    - {when: "each_system in ('rc_frames', 'steel_smf', 'steel_imf', 'steel_omf')", then: 35}
    - {when: "each_system in ('steel_scbf', 'steel_ocbf', 'steel_ebf')", then: 45}
    - {when: "each_system in ('rc_dual', 'rc_walls', 'rc_limited_ductility', 'masonry')", then: 60}
  reading:
    es: Los pórticos de concreto con algo de cortante en muros toman 45, y el sistema dual 60. La madera no tiene CT.
    en: Concrete frames with any shear on walls take 45, and the dual system 60. Timber has no CT.
  examples:
    - {given: {each_system: rc_frames, structure.wall_shear_share: {x: 0, y: 0.01}}, value: {x: 35, y: 45}}
    - {given: {each_system: [rc_frames, steel_smf, steel_imf, steel_omf, timber]}, value: [35, 35, 35, 35, null]}
    - {given: {each_system: [steel_scbf, steel_ocbf, steel_ebf]}, value: [45, 45, 45]}
    - {given: {each_system: [rc_dual, rc_walls, rc_limited_ductility, masonry]}, value: [60, 60, 60, 60]}

- define: mode_mass
  cite: {article: "40.2"}
  title: {es: Masa efectiva del modo, en: Effective mass of the mode}
  each: [direction, mode]
  value: mode.ux if direction == 'x' else mode.uy

- define: modal_period
  cite: {article: "36.2"}
  title: {es: Período del modo de mayor masa, en: Period of the mode with most mass}
  each: direction
  when: max(first(mode_mass, 0)) > 0
  value: min(mode.period, where=first(mode_mass, 0) == max(first(mode_mass, 0)))
  reading:
    es: Entre modos de igual masa rige el período más corto.
    en: Among modes of equal mass the shortest period holds.
  examples:
    - {given: {mode.period: [0.5, 0.4, 0.1], mode.ux: [0.1, 0.7, 0.1], mode.uy: 0}, value: {x: 0.4, y: null}}
    - {given: {mode.period: [0.5, 0.4], mode.ux: [0.8, null], mode.uy: [null, 0.8]}, value: {x: 0.5, y: 0.4}}
    - {given: {mode.period: [1.2, 0.3], mode.ux: [0.45, 0.45]}, value: {x: 0.3, y: null}}
    - {given: {mode.period: [0.5, 0.4], mode.ux: [0.01, null], mode.uy: [0.005, null]}, value: 0.5}

- define: main_mode_doubtful
  cite: {article: "36.2"}
  title: {es: Puede faltar el modo de mayor masa, en: The mode with most mass may be absent}
  each: direction
  value: first(max(first(mode_mass, 0)) < 1 - sum(first(mode_mass, 0)), False)
  reading:
    es: Si la masa que no se indica podría formar un modo mayor, el de la lista solo sirve para acortar un período conocido por otra vía.
    en: Where the mass that is not given could make a greater mode, the one listed can only shorten a period known otherwise.
  examples:
    - {given: {mode.ux: [0.4, 0.2, null], mode.uy: [0.4, 0.199, null]}, value: {x: false, y: true}}
    - {given: {mode.ux: [0.5, null], mode.uy: [0.499, null]}, value: {x: false, y: true}}
    - {given: {mode.ux: [], mode.uy: []}, value: false}

- define: rayleigh_period
  cite: {article: "36.2"}
  title: {es: Período de Rayleigh, en: Rayleigh's period}
  each: direction
  unit: s
  when: any(known(storey.rayleigh_force))
  value: >-
    2 * 3.14159265 * sqrt(sum(storey_weight * storey.rayleigh_displacement ** 2, where=above_ground)
    / (9.80665 * sum(storey.rayleigh_force * storey.rayleigh_displacement, where=above_ground)))
  examples:
    - {given: {storey.weight: [100, 100], storey.rayleigh_force: [10, 20], storey.rayleigh_displacement: [0.01, 0.02]}, value: 0.63448}

- define: analysed_period
  cite: {article: "36.2"}
  title: {es: Período del análisis, en: Period of the analysis}
  each: direction
  value: >-
    min_known(analysis.period, modal_period, rayleigh_period)
    if known(min_known(analysis.period, rayleigh_period)) or not main_mode_doubtful else analysis.period
  assumes:
    when: known(analysis.period) != known(min_known(modal_period, rayleigh_period))
    es: El período sale de un solo dato, el indicado o el calculado, sin otro con que contrastarlo.
    en: The period comes from one source, the stated or the computed one, with no other to hold it against.
  reading:
    es: Rige el menor entre el período indicado, el del modo de mayor masa en la dirección y el de Rayleigh.
    en: The shortest holds of the stated period, that of the mode with most mass in the direction, and Rayleigh's.
  examples:
    - {given: {analysis.period: {x: 0.5, y: 0.3}, modal_period: 0.4}, value: {x: 0.4, y: 0.3}, assumes: false}
    - {given: {analysis.period: 0.5, rayleigh_period: 0.45}, value: 0.45, assumes: false}
    - {given: {analysis.period: 0.5}, value: 0.5, assumes: true}
    - {given: {mode.period: [2], mode.ux: 0.02, mode.uy: 0.8}, value: {x: null, y: 2}}
    - {given: {mode.period: [2], mode.ux: 0.02, mode.uy: 0.8, analysis.period: 3}, value: 2}

- define: partitions_ignored
  cite: {article: "36.3"}
  title: {es: El modelo ignora la tabiquería, en: The model ignores the partitions}
  value: analysis.partitions == 'ignored'
  otherwise: false
  assumes:
    es: La tabiquería está aislada o incluida en el modelo.
    en: The partitions are isolated, or are in the model.

- define: T
  cite: {article: "36"}
  title: {es: Período fundamental, en: Fundamental period}
  each: direction
  unit: s
  report: true
  value: 0.85 * analysed_period if partitions_ignored else analysed_period
  otherwise: hn / max(each_CT)
  assumes: {es: El período es el estimado con hn/CT., en: The period is the estimate hn/CT.}
  examples:
    - {given: {analysed_period: 0.6, analysis.partitions: ignored}, value: 0.51}
    - {given: {analysed_period: 0.6, analysis.partitions: modelled}, value: 0.6}
    - {given: {hn: 18, each_CT: [35, 60], analysis.partitions: ignored}, value: 0.3, assumes: true}

- check: analysis.partitions
  cite: {article: "30.5"}
  title: {es: Tabiquería en el modelo, en: Partitions in the model}
  review:
    - when: not known(analysis.partitions)
      ask:
        es: No se indica cómo se trató la tabiquería. ¿Está aislada o, si no, la estructura se verificó con ella y sin ella?
        en: It is not said how the partitions were treated. Are they isolated or, if not, was the structure checked with and without them?
    - when: partitions_ignored
      ask:
        es: El modelo ignora una tabiquería que no está aislada, y el período se reduce a 0,85 de su valor. ¿Se verificó además la estructura con el efecto de la tabiquería?
        en: The model ignores partitions that are not isolated, and the period is cut to 0.85 of its value. Was the structure also checked with their effect?
  examples:
    - {given: {analysis.partitions: isolated}, status: pass}
    - {given: {analysis.partitions: ignored}, status: review}
    - {given: {}, status: review}
