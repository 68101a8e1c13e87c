# The model, the directions of the earthquake and its combinations.

- keep: analysis.directions
  cite: {article: "8"}

- repeal: [allowable_stress_share, analysis.allowable_stress, walls_predominate]

- amend: modelling.model
  cite: {article: "16 b"}
  review: null
  examples:
    - {given: {}, status: review, blocking: false}

- keep: modelling.flexible_floors
  cite: {article: "16 b"}

- amend: least_vertical_coefficient
  cite: {article: "17 e"}
  value: 2 / 3 * Z
  examples:
    - {given: {Z: 0.3, U: 1.5, S: 1.2}, value: 0.2}

- amend: analysis.vertical
  cite: {article: "17 e"}
  when: first(zone >= 2, True)
  instead:
    - when: not known(modelling.vertical_coefficient) and not known(least_vertical_coefficient)
      ask:
        es: ¿El sismo vertical de la norma se aplicó, junto con el horizontal, a los elementos verticales, pretensados y en voladizo, o la obra está en la zona 1?
        en: Was the code's vertical action applied, with the horizontal, to vertical, prestressed and cantilevered members, or is the site in zone 1?
    - when: not known(modelling.vertical_coefficient)
      ask:
        es: El sismo vertical es {required} veces el peso, o sale del espectro vertical. ¿Se aplicó junto con el horizontal a los elementos verticales, pretensados y en voladizo?
        en: The vertical action is {required} times the weight, or comes from the vertical spectrum. Was it applied, with the horizontal, to vertical, prestressed and cantilevered members?
  examples:
    - {given: {zone: 2, modelling.vertical_coefficient: 0.2}, status: pass}
    - {given: {zone: 2, modelling.vertical_coefficient: 0.198}, status: fail}
    - {given: {zone: 2}, status: review, blocking: false, required: 0.2}
    - {given: {}, status: review, blocking: false}
    - {given: {zone: 1, modelling.vertical_coefficient: 0}, status: not_applicable}

- repeal: analysis.long_spans

- keep: analysis.modal_combination
  cite: {article: "18 b"}

- define: stability_shear
  cite: {article: "16 e"}
  title: {es: Cortante del entrepiso en el análisis, en: Storey shear in the analysis}
  symbol: Vi
  each: [direction, storey]
  unit: force
  value: first(storey.shear, shears * min(analysis.base_shear / V, 1))
  reading:
    es: Si no se da el cortante del entrepiso, se reparte el basal del análisis como las fuerzas estáticas.
    en: Where the storey's shear is not given, the analysis's base shear is spread as the static forces are.
  examples:
    - {given: {storey.shear: [90, null], shears: [100, 60], V: 100, analysis.base_shear: {x: 80, y: 120}}, value: {x: [90, 48], y: [90, 60]}}

- define: stability_index
  cite: {article: "16 e"}
  title: {es: Índice de estabilidad, en: Stability index}
  symbol: Q
  each: [direction, storey]
  value: >-
    sum_from(storey_weight) * first(storey.drift_cm, storey.drift_avg, storey.drift_max)
    * drift_multiplier / spectrum_correction / (stability_shear * first(declared.R, R))
  reading:
    es: La deriva es la amplificada, del centro de masas si se conoce; ella, el cortante y R son los de un mismo análisis.
    en: The drift is the amplified one, at the centre of mass where known; it, the shear and R are those of one analysis.
  examples:
    - given: {storey_weight: [100, 100], storey.drift_cm: [0.001, null], storey.drift_max: [0.003, 0.002], drift_multiplier: 12, spectrum_correction: 2, stability_shear: [15, 10], declared.R: 8}
      value: [0.01, 0.015]

- check: analysis.p_delta
  cite: {article: "16 e"}
  title: {es: Efectos de segundo orden, en: Second-order effects}
  when: above_ground
  instead:
    - when: first(modelling.p_delta, False)
      status: pass
      message: {es: El análisis incluye el efecto P-delta., en: The analysis includes the P-delta effect.}
    - when: not known(stability_index)
      ask:
        es: Faltan datos para calcular el índice de estabilidad Q. ¿No pasa de 0,1 en ningún piso, o el análisis incluye el efecto P-delta?
        en: The stability index Q cannot be worked out from the data. Is it 0.1 at most in every storey, or does the analysis include the P-delta effect?
  require: stability_index <= 0.1
  provided: stability_index
  at_most: 0.1
  unless:
    - when: not known(modelling.p_delta)
      ask:
        es: El índice de estabilidad llega a {provided} en el piso {item}, más que {required}. ¿El análisis incluye el efecto P-delta?
        en: The stability index reaches {provided} in storey {item}, over {required}. Does the analysis include the P-delta effect?
  message:
    es: El índice de estabilidad llega a {provided} en el piso {item}, más que {required}, y el análisis omite el efecto P-delta.
    en: The stability index reaches {provided} in storey {item}, over {required}, and the analysis leaves out the P-delta effect.
  remedy:
    es: Repita el análisis con el efecto P-delta.
    en: Run the analysis again with the P-delta effect.
  examples:
    - {given: {stability_index: [0.05, 0.1], modelling.p_delta: false}, status: pass, required: 0.1}
    - {given: {stability_index: [0.05, 0.1001], modelling.p_delta: false}, status: fail, storeys: ["2"]}
    - {given: {stability_index: 0.2, modelling.p_delta: true}, status: pass}
    - {given: {stability_index: 0.2}, status: review, blocking: false}
    - {given: {}, status: review, blocking: false}
    - {given: {above_ground: false}, status: not_applicable}
