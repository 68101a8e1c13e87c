# Weight, period and forces.

- keep: [store, store_share, occupancy_share, live_share, weight_from_loads, storey_weight, P]
  cite: {article: "26"}

- keep: each_CT
  cite: {article: "28.4.1"}

- keep: mode_mass
  cite: {article: "29.1.2"}

- keep: [modal_period, main_mode_doubtful, rayleigh_period, analysed_period]
  cite: {article: "28.4.2"}

- keep: partitions_ignored
  cite: {article: "28.4.3"}

- keep: T
  cite: {article: "28.4"}

- amend: analysis.partitions
  cite: {article: "25.5"}
  review:
    - when: not known(analysis.partitions)
      ask:
        es: No se indica cómo se trató la tabiquería. ¿Está aislada de la estructura, o incluida en el modelo?
        en: It is not said how the partitions were treated. Are they isolated from the structure, or in the model?
    - when: partitions_ignored
      ask:
        es: El modelo ignora una tabiquería que no está aislada, y el período se reduce a 0,85 de su valor. ¿Se verificó además la estructura con el efecto de la tabiquería?
        en: The model ignores partitions that are not isolated, and the period is cut to 0.85 of its value. Was the structure also checked with their effect?

- keep: [bearing_walls, static_allowed, analysis.method]
  cite: {article: "28.1.2"}

- repeal: analysis.orthogonal

- keep: C
  cite: {article: "14"}

- keep: C_over_R
  cite: {article: "28.2.2"}

- keep: V
  cite: {article: "28.2.1"}

- keep: k
  cite: {article: "28.3.2"}

- keep: [force_weight, forces, shears]
  cite: {article: "28.3.1"}

- keep: analysis.accidental_eccentricity
  cite: {article: "29.5"}
  clauses:
    static: {article: "28.5"}

- keep: spectrum_periods
  cite: {article: "29.2.1"}

- amend: spectral_C
  cite: {article: "14"}
  value: amplification(T, TP, TL)

- amend: spectrum
  cite: {article: "29.2.1"}
  examples:
    - {given: {Z: 0.4, U: 1.5, S: 1.2, R: 6, TP: 0.5, TL: 2, spectrum_periods: [0, 0.5, 1, 4]}, value: [0.3, 0.3, 0.15, 0.01875]}

- keep: [predominant_modes, analysis.modal_mass]
  cite: {article: "29.1.2"}

- keep: [modal_shear_share, least_shear]
  cite: {article: "29.4.1"}

- keep: [design_shear, required_scale]
  cite: {article: "29.4.2"}

- keep: isolation_governs
  cite: {article: "23.1"}

- keep: analysis.minimum_shear
  cite: {article: "29.4"}
  clauses:
    static: {article: "28.2.1"}

- keep: plausibility.scale_factor
  cite: {article: "29.4.2"}
