# Chapter IV: modal response-spectrum analysis, and the least design shear of either method.

- define: spectrum_periods
  cite: {article: "41.1"}
  title: {es: Períodos del espectro, en: Periods of the spectrum}
  each: point
  unit: s
  report: true
  # The two corners of the plateau, then a geometric series to beyond the building's periods.
  cases:
    - {when: point.number == 1, then: 0}
    - {when: point.number == 2, then: 0.2 * TP}
    - {then: "TP * (max_known(3, 2 * TP, 1.2 * max(T)) / TP) ** ((point.number - 3) / (max(point.number, over=point) - 3))"}
  examples:
    - {given: {point.number: [1, 2, 3, 4, 5], TP: 0.75}, value: [0, 0.15, 0.75, 1.5, 3]}
    - {given: {point.number: [4], TP: 2}, value: 4}
    - {given: {point.number: [4], TP: 1, T: {x: 5, y: 1}}, value: 6}

- define: spectral_C
  cite: {article: "18.1", table: "6"}
  title: {es: C del espectro para un período, en: The spectrum's C at a period}
  of: [T]
  value: 1 + 7.5 * T / TP if T < 0.2 * TP else amplification(T, TP, TL)

- define: spectrum
  cite: {article: "41.1"}
  title: {es: Aceleración espectral, en: Spectral acceleration}
  symbol: Sa
  each: [direction, point]
  unit: g
  report: true
  value: Z * U * spectral_C(spectrum_periods) * S / R
  examples:
    - {given: {Z: 0.4, U: 1.5, S: 1.2, R: 6, TP: 0.5, TL: 2, spectrum_periods: [0, 0.095, 0.105, 1, 4]}, value: [0.12, 0.291, 0.3, 0.15, 0.01875]}

- define: predominant_modes
  cite: {article: "40.2"}
  title: {es: Modos predominantes en la dirección, en: Modes predominant in the direction}
  each: direction
  value: count(first(mode_mass, 0) > across(first(mode_mass, max(1 - sum(first(mode_mass, 0)), 0))))
  reading:
    es: Un modo predomina en la dirección en que su masa es mayor. La que no se indica en la otra dirección puede llegar a la que allí falta.
    en: A mode is predominant in the direction where its mass is larger. One not given in the other direction may be as much as is lacking there.
  examples:
    - {given: {mode.ux: [0.8, null, 0.101, 0.099], mode.uy: [null, 0.9, null, null]}, value: {x: 2, y: 1}}
    - {given: {mode.ux: [0.9, 0.11, null], mode.uy: [0, 0, 0]}, value: {x: 2, y: 0}}
    - {given: {mode.ux: [0.995, 0.005, null], mode.uy: [0, null, 1]}, value: {x: 2, y: 1}}
    - {given: {mode.ux: [0.8, 0, 0.1, 0], mode.uy: [0, 0.8, 0.05, 0]}, value: {x: 2, y: 1}}

- check: analysis.modal_mass
  cite: {article: "40.2"}
  title: {es: Masa efectiva de los modos, en: Effective mass of the modes}
  each: direction
  when: analysis.method == 'modal'
  require: sum(first(mode_mass, 0)) >= 0.90 or sum(mode_mass) >= 0.90
  provided: sum(mode_mass)
  at_least: 0.90
  message:
    es: Los modos suman el {provided} de la masa, y se exige al menos el {required}.
    en: The modes add up to {provided} of the mass, and at least {required} is required.
  remedy:
    es: Incluya más modos, hasta llegar al {required} de la masa.
    en: Include more modes, until they reach {required} of the mass.
  review:
    - when: storey_count >= 3 and predominant_modes < 3
      ask:
        es: "Modos predominantes en esta dirección: {predominant_modes}. ¿El análisis incluye al menos los tres primeros?"
        en: "Modes predominant in this direction: {predominant_modes}. Does the analysis include at least the first three?"
  examples:
    - {given: {analysis.method: modal, mode_mass: [0.7, 0.1, 0.1], predominant_modes: 3, storey_count: 3}, status: pass, required: 0.9}
    - {given: {analysis.method: modal, mode_mass: [0.7, 0.1, 0.099]}, status: fail}
    - {given: {analysis.method: modal, mode_mass: [0.9, null], predominant_modes: 2, storey_count: 3}, status: review}
    - {given: {analysis.method: modal, mode_mass: [0.9], predominant_modes: 1, storey_count: 2}, status: pass}
    - {given: {analysis.method: modal}, status: missing, missing: [analysis.modes]}
    - {given: {analysis.method: static}, status: not_applicable}

- define: modal_shear_share
  cite: {article: "44.1"}
  title: {es: Fracción mínima del cortante estático, en: Least share of the static shear}
  unit: share
  value: 0.90 if irregular else 0.80

- define: least_shear
  cite: {article: "44.1"}
  title: {es: Cortante mínimo de diseño, en: Least design shear}
  each: direction
  unit: force
  value: V if analysis.method == 'static' else modal_shear_share * V
  examples:
    - {given: {V: 100, analysis.method: static}, value: 100}
    - {given: {V: 100, analysis.method: modal, irregular: false}, value: 80}
    - {given: {V: 100, analysis.method: modal, irregular: true}, value: 90}

- define: design_shear
  cite: {article: "44.2"}
  title: {es: Cortante de diseño, en: Design shear}
  each: direction
  unit: force
  value: analysis.base_shear * first(analysis.scale_factor, 1)

- define: required_scale
  cite: {article: "44.2"}
  title: {es: Factor de escala necesario, en: Scale factor needed}
  each: direction
  report: true
  value: max(least_shear / analysis.base_shear, 1)
  examples:
    - {given: {least_shear: 90, analysis.base_shear: {x: 60, y: 100}}, value: {x: 1.5, y: 1}}

- define: isolation_governs
  cite: {article: "27.1"}
  title: {es: El cortante y la deriva siguen la norma de aislamiento, en: Shear and drift follow the isolation standard}
  value: isolated

- check: analysis.minimum_shear
  cite: {article: "44"}
  title: {es: Fuerza cortante mínima, en: Minimum base shear}
  each: direction
  under:
    - {id: static, when: analysis.method == 'static', cite: {article: "34"}}
  instead:
    - when: isolation_governs
      blocking: true
      ask:
        es: En una edificación aislada, el cortante de diseño sale de la norma de aislamiento. ¿La cumple?
        en: For an isolated building, the design shear comes from the isolation standard. Does it meet it?
  require:
    - not falls_short(design_shear, modal_shear_share * V)
    - analysis.method == 'modal' or not falls_short(design_shear, V)
  provided: design_shear
  at_least: first(least_shear, modal_shear_share * V)
  message:
    es: El cortante de diseño es {provided}, y debe ser al menos {required} (el estático es V = {V}).
    en: The design shear is {provided}, and must be at least {required} (the static one is V = {V}).
  remedy:
    es: "Lleve el cortante de diseño a {required}: multiplique las fuerzas del análisis sin escalar por {cure} o más."
    en: "Bring the design shear to {required}: multiply the unscaled forces of the analysis by {cure} or more."
  cure:
    - {set: analysis.scale_factor, to: "first(least_shear, V) / analysis.base_shear"}
  examples:
    - {given: {analysis.method: modal, irregular: false, V: 1000, analysis.base_shear: 796}, status: pass, required: 800}
    - {given: {analysis.method: modal, irregular: false, V: 1000, analysis.base_shear: 795.9}, status: fail}
    - {given: {analysis.method: modal, irregular: true, V: 1000, analysis.base_shear: 600, analysis.scale_factor: 1.5}, status: pass}
    - {given: {analysis.method: static, irregular: false, V: 1000, analysis.base_shear: 990}, status: fail, required: 1000}
    - {given: {irregular: false, V: 1000, analysis.base_shear: 900}, status: missing, missing: [analysis.method]}
    - {given: {analysis.method: modal, irregular: false, V: 1000}, status: missing, missing: [analysis.x.base_shear]}
    - {given: {isolation_governs: true}, status: review, blocking: true}

- check: plausibility.scale_factor
  cite: {article: "44.2"}
  title: {es: Magnitud del factor de escala, en: Size of the scale factor}
  each: direction
  when: known(analysis.scale_factor) or known(required_scale) and not isolation_governs
  provided: analysis.scale_factor if isolation_governs else max_known(analysis.scale_factor, required_scale)
  review:
    - when: first(analysis.scale_factor > 3, False) or first(required_scale > 3, False) and not isolation_governs
      ask:
        es: El factor de escala llega a {provided}; por encima de 3 suele faltar g en el espectro o haber un error de unidades, que también reduce las derivas. ¿Se descartó ese error?
        en: The scale factor reaches {provided}; above 3, g is usually missing from the spectrum or a unit is wrong, which also shrinks the drifts. Has that been ruled out?
  reading:
    es: Es un control de los datos, propio de este programa, y no una exigencia de la norma.
    en: This is the program's own check of the data, not a requirement of the code.
  examples:
    - {given: {analysis.scale_factor: 3, required_scale: 3}, status: pass}
    - {given: {analysis.scale_factor: 3.01}, status: review}
    - {given: {required_scale: 3.01}, status: review}
    - {given: {required_scale: 4, isolation_governs: true}, status: not_applicable}
    - {given: {}, status: not_applicable}
