# The independent model, the vertical spectrum and the scaling of records.

- keep: [independent_stiffness, independent_periods]
  cite: {article: "29.1.1"}

- keep: independent_masses
  cite: {article: "29.1.2"}

- keep: independent_accelerations
  cite: {article: "29.2.1"}

- keep: [independent_shears, independent_base_shear]
  cite: {article: "29.3.2"}

- keep: [elastic_sway, independent_drifts]
  cite: {article: "31.1"}

- keep: [independent_period, plausibility.period]
  cite: {article: "28.4.2"}

- keep: [lowest_storey, comparable_shear, plausibility.base_shear]
  cite: {article: "29.4.1"}

- keep: unscaled_shear
  cite: {article: "29.4.2"}

- keep: [spring_ratio, worst_spring_ratio, spring_disagrees, plausibility.stiffness]
  cite: {article: "25.1"}

- keep: [weight_per_area, least_usual_weight, plausibility.weight]
  cite: {article: "26"}

- keep: spectrum_corners
  cite: {article: "29.2"}

- amend: vertical_spectrum
  cite: {article: "29.2.2"}
  # The short-period branch is the lesser below 0.2 TP, where it meets the plateau.
  value: 2 / 3 * Z * U * min(1 + 7.5 * spectrum_periods / TP, spectral_C(spectrum_periods)) * S / min(R)
  examples:
    - {given: {Z: 0.4, U: 1.5, S: 1.2, R: {x: 8, y: 6}, TP: 0.5, TL: 2, spectrum_periods: [0, 0.099, 0.101, 1]}, value: [0.08, 0.1988, 0.2, 0.1]}

- keep: scaling_sets
  cite: {article: "30.1.1"}

- keep: scaling_components
  cite: {article: "30.1.2"}

- keep: [scaling_damping, scaling_spectrum, scaling_periods, scaling_target, scaling_ratio,
    scaling_worst_period, scaling_factor]
  cite: {article: "30.1.3"}

- amend: time_history.scaling
  cite: {article: "30.1.3"}
  instead:
    - when: not known(scaling_sets)
      ask:
        es: ¿Los registros se escalaron de modo que, entre 0,2 T y 1,5 T, el promedio de sus espectros SRSS no baje del espectro de diseño con R = 1?
        en: Were the records scaled so that, from 0.2 T to 1.5 T, the mean of their SRSS spectra is nowhere below the design spectrum with R = 1?
  reading: null
