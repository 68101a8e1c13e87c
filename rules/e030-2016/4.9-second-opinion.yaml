# The independent model, the vertical spectrum and the scaling of records.

- keep: [independent_stiffness, independent_periods, independent_masses]
  cite: {article: "4.6.1"}

- keep: independent_accelerations
  cite: {article: "4.6.2"}

- keep: [independent_shears, independent_base_shear]
  cite: {article: "4.6.3"}

- keep: [elastic_sway, independent_drifts]
  cite: {article: "5.1"}

- keep: [independent_period, plausibility.period]
  cite: {article: "4.5.4"}

- keep: [lowest_storey, comparable_shear, plausibility.base_shear, unscaled_shear]
  cite: {article: "4.6.4"}

- keep: [spring_ratio, worst_spring_ratio, spring_disagrees, plausibility.stiffness]
  cite: {article: "4.2"}

- keep: [weight_per_area, least_usual_weight, plausibility.weight]
  cite: {article: "4.3"}

- keep: spectrum_corners
  cite: {article: "2.5"}

- amend: vertical_spectrum
  cite: {article: "4.6.2"}
  value: 2 / 3 * max(spectrum, over=direction)
  examples:
    - {given: {Z: 0.4, U: 1.5, S: 1.2, R: {x: 8, y: 6}, TP: 0.5, TL: 2, spectrum_periods: [0, 0.5, 1]}, value: [0.2, 0.2, 0.1]}

- keep: [scaling_sets, scaling_components, scaling_damping, scaling_spectrum,
    scaling_periods, scaling_target, scaling_ratio, scaling_worst_period, scaling_factor,
    time_history.scaling]
  cite: {article: "4.7.1"}
