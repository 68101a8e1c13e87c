# Chapter 8: the fundamental period.

- define: concrete_frames
  cite: {article: "8.2.1", table: "8.2"}
  title: {es: "Marcos de concreto, con cualquier detallado", en: "Concrete frames, however detailed"}
  each: [direction, system]
  value: family == 'concrete_frames' or structure.system == 'rc_frames'

- define: Ct
  cite: {article: "8.2.1", table: "8.2"}
  title: {es: Coeficiente del período aproximado, en: Coefficient of the approximate period}
  each: [direction, system]
  value: 0.0724 if family == 'steel_frames' else 0.0466 if concrete_frames else 0.0731 if family == 'braced_frames' else 0.0488
  reading:
    es: Los sistemas duales van con «todos los demás», que da el período más corto.
    en: Dual systems go with "all others", which gives the shorter period.
  examples:
    - {given: {structure.system: [steel_smf, rc_omf, steel_ocbf, dual_steel_ebf, rc_frames]}, value: [0.0724, 0.0466, 0.0731, 0.0488, 0.0466]}

- define: period_exponent
  cite: {article: "8.2.1", table: "8.2"}
  title: {es: Exponente del período aproximado, en: Exponent of the approximate period}
  symbol: x
  each: [direction, system]
  value: 0.8 if family == 'steel_frames' else 0.9 if concrete_frames else 0.75
  examples:
    - {given: {structure.system: [steel_smf, rc_omf, steel_ocbf, bearing_rc_special]}, value: [0.8, 0.9, 0.75, 0.75]}

- define: Cw
  cite: {article: "8.2.1 b"}
  title: {es: Coeficiente de las paredes de corte, en: Coefficient of the shear walls}
  each: direction
  value: >-
    100 / system_details.base_area
    * sum(shear_wall.area / (1 + 0.83 * (hn / shear_wall.length) ** 2), where=shear_wall.direction == direction)
  examples:
    # X: 100/200 × (2/(1 + 0.83 × 4) + 1/(1 + 0.83 × 16)). Y: 100/200 × 4/1.83.
    - given: {system_details.base_area: 200, hn: 20, shear_wall.direction: [x, x, y], shear_wall.area: [2, 1, 4], shear_wall.length: [10, 5, 20]}
      value: {x: 0.266495, y: 1.092896}

- define: formula_applies
  cite: {article: "8.2.1"}
  title: {es: La fórmula alternativa del período es aplicable, en: The alternative formula for the period applies}
  each: direction
  cases:
    - when: system_details.period_formula == 'by_storeys'
      then: only_moment_frames and storey_count <= 12 and all(storey.height >= 3, where=main_storey)
    - when: system_details.period_formula == 'by_walls'
      then: all(family in ('concrete_walls', 'masonry_walls')) and hn <= 36.6 and Cw > 0
    - then: true
  examples:
    - {given: {system_details.period_formula: by_storeys, structure.system: rc_smf, storey_count: 12, storey.height: 3}, value: true}
    - {given: {system_details.period_formula: by_storeys, storey_count: 13}, value: false}
    - {given: {system_details.period_formula: by_storeys, storey.height: [4, 2.99]}, value: false}
    - {given: {system_details.period_formula: by_walls, family: [concrete_walls, masonry_walls], hn: 36.6, Cw: {x: 0.001, y: 0}}, value: {x: true, y: false}}
    - {given: {system_details.period_formula: by_walls, hn: 36.61}, value: false}
    - {given: {system_details.period_formula: by_height}, value: true}

- check: analysis.period_formula
  cite: {article: "8.2.1"}
  title: {es: Fórmula del período aproximado, en: Formula for the approximate period}
  each: direction
  when: known(system_details.period_formula)
  require: formula_applies
  message:
    es: La fórmula {system_details.period_formula} no es aplicable. La de 0,1 N es para marcos de momento de hasta 12 entrepisos de 3 m o más; la de las paredes, hasta 36,6 m de altura.
    en: The formula {system_details.period_formula} does not apply. 0.1 N is for moment frames of up to 12 storeys of 3 m or more; that of the walls, up to a height of 36.6 m.
  remedy: {es: "Use el período por la altura, Ta = {Ta}.", en: "Use the period by height, Ta = {Ta}."}
  examples:
    - {given: {system_details.period_formula: by_walls, formula_applies: true}, status: pass}
    - {given: {system_details.period_formula: by_storeys, structure.system: steel_ebf}, status: fail}
    - {given: {}, status: not_applicable}

- define: Ta
  cite: {article: "8.2.1"}
  title: {es: Período fundamental aproximado, en: Approximate fundamental period}
  each: direction
  unit: s
  report: true
  cases:
    - {when: not known(system_details.period_formula), then: "min(Ct * hn ** period_exponent)"}
    - {when: system_details.period_formula == 'by_storeys' and formula_applies, then: 0.1 * storey_count}
    - {when: system_details.period_formula == 'by_walls' and formula_applies, then: 0.00058 / sqrt(Cw) * hn}
    - {then: "min(Ct * hn ** period_exponent)"}
  reading: {es: "Con varios sistemas, rige el período más corto.", en: "With several systems, the shortest period holds."}
  examples:
    - {given: {structure.system: [rc_smf, bearing_rc_special], hn: 16}, value: 0.3904}
    - {given: {system_details.period_formula: by_storeys, formula_applies: true, storey_count: 5}, value: 0.5}
    - {given: {system_details.period_formula: by_walls, formula_applies: true, Cw: 0.25, hn: 20}, value: 0.0232}
    - {given: {system_details.period_formula: by_walls, structure.system: steel_ebf, hn: 16}, value: 0.5848}

- define: Cu
  cite: {article: "8.2", table: "8.1"}
  title: {es: Coeficiente del límite superior del período, en: Coefficient for the upper limit on the period}
  report: true
  value: interpolate(SD1, 0.10, 0.15, 1.7, interpolate(SD1, 0.15, 0.20, 1.6, interpolate(SD1, 0.20, 0.30, 1.5, 1.4)))
  reading: {es: Entre dos filas de la tabla se interpola., en: Between two rows of the table it is interpolated.}
  examples:
    - {given: {SD1: 0.05}, value: 1.7}
    - {given: {SD1: 0.125}, value: 1.65}
    - {given: {SD1: 0.175}, value: 1.55}
    - {given: {SD1: 0.25}, value: 1.45}
    - {given: {SD1: 0.7}, value: 1.4}

- define: mode_mass
  cite: {article: "9.1"}
  title: {es: Masa modal, en: Modal mass}
  each: [direction, mode]
  value: mode.ux if direction == 'x' else mode.uy

- define: modal_period
  cite: {article: "8.2"}
  title: {es: Período del modo de mayor masa, en: Period of the mode with most mass}
  each: direction
  when: max(first(mode_mass, 0)) > 0
  value: min(mode.period, where=first(mode_mass, 0) == max(first(mode_mass, 0)))
  reading:
    es: Entre modos de igual masa rige el período más corto.
    en: Among modes of equal mass the shortest period holds.
  examples:
    - {given: {mode.period: [0.5, 0.4, 0.1], mode.ux: [0.001, 0.007, 0.001], mode.uy: 0}, value: {x: 0.4, y: null}}
    - {given: {mode.period: [0.5, 0.4], mode.ux: [0.8, null], mode.uy: [null, 0.8]}, value: {x: 0.5, y: 0.4}}
    - {given: {mode.period: [1.2, 0.3], mode.ux: [0.45, 0.45]}, value: {x: 0.3, y: null}}
    - {given: {mode.period: [0.5, 0.4], mode.ux: [0.01, null], mode.uy: [0.005, null]}, value: 0.5}

- define: main_mode_doubtful
  cite: {article: "8.2"}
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

- define: analysed_period
  cite: {article: "8.2"}
  title: {es: Período del análisis, en: Period of the analysis}
  each: direction
  value: min_known(analysis.period, modal_period) if known(analysis.period) or not main_mode_doubtful else analysis.period
  assumes:
    when: known(analysis.period) != known(modal_period)
    es: El período sale de un solo dato, el indicado o el de los modos, sin otro con que contrastarlo.
    en: The period comes from one source, the stated one or the modes', with no other to hold it against.
  reading:
    es: Rige el menor entre el período indicado y el del modo de mayor masa en la dirección.
    en: The shorter holds of the stated period and that of the mode with most mass in the direction.
  examples:
    - {given: {analysis.period: {x: 0.5, y: 0.3}, modal_period: 0.4}, value: {x: 0.4, y: 0.3}, assumes: false}
    - {given: {analysis.period: 0.5}, value: 0.5, assumes: true}
    - {given: {mode.period: [2], mode.ux: 0.02, mode.uy: 0.8}, value: {x: null, y: 2}}
    - {given: {mode.period: [2], mode.ux: 0.02, mode.uy: 0.8, analysis.period: 3}, value: 2}

- define: T
  cite: {article: "8.2"}
  title: {es: Período fundamental, en: Fundamental period}
  each: direction
  unit: s
  report: true
  value: min(analysed_period, Cu * Ta)
  otherwise: None if known(analysed_period) else Ta
  assumes: {es: "El período es el aproximado, Ta.", en: "The period is the approximate one, Ta."}
  examples:
    - {given: {analysed_period: {x: 0.9, y: 0.4}, Cu: 1.4, Ta: 0.5}, value: {x: 0.7, y: 0.4}, assumes: false}
    - {given: {Ta: 0.5}, value: 0.5, assumes: true}
    - {given: {analysed_period: 0.4, Ta: 0.5}, value: null}
