# The independent model, the vertical spectrum and the scaling of records.

- keep: [independent_stiffness, independent_periods]
  cite: {article: "40.1"}

- keep: independent_masses
  cite: {article: "40.2"}

- keep: independent_accelerations
  cite: {article: "41.1"}

- keep: [independent_shears, independent_base_shear]
  cite: {article: "42.2"}

- keep: [elastic_sway, independent_drifts]
  cite: {article: "50"}

- keep: [independent_period, plausibility.period]
  cite: {article: "36.2"}

- keep: [lowest_storey, comparable_shear, plausibility.base_shear]
  cite: {article: "44.1"}

- keep: unscaled_shear
  cite: {article: "44.2"}

- keep: [spring_ratio, worst_spring_ratio, spring_disagrees, plausibility.stiffness]
  cite: {article: "30.1"}

- keep: [weight_per_area, least_usual_weight, plausibility.weight]
  cite: {article: "31"}

- keep: spectrum_corners
  cite: {article: "18", table: "6"}

- keep: vertical_spectrum
  cite: {article: "41.2"}

- keep: scaling_sets
  cite: {article: "47.1"}

- keep: scaling_components
  cite: {article: "47.2"}

- keep: [scaling_damping, scaling_spectrum]
  cite: {article: "47.3"}

- keep: [scaling_periods, scaling_target, scaling_ratio, scaling_worst_period, scaling_factor,
    time_history.scaling]
  cite: {article: "47.4"}
