# Weight, period and forces.

- keep: [store, store_share, occupancy_share, live_share, weight_from_loads, storey_weight, P]
  cite: {article: "4.3"}

- keep: [each_CT, modal_period, main_mode_doubtful, rayleigh_period, analysed_period,
    partitions_ignored, T]
  cite: {article: "4.5.4"}

- keep: mode_mass
  cite: {article: "4.6.1"}

- keep: analysis.partitions
  cite: {article: "4.2"}

- keep: [bearing_walls, static_allowed, analysis.method]
  cite: {article: "4.5.1"}

- keep: C
  cite: {article: "2.5"}

- amend: C_over_R
  cite: {article: "4.5.2"}
  value: max(C / R, 0.125)
  examples:
    - {given: {C: {x: 2.5, y: 0.5}, R: 8}, value: {x: 0.3125, y: 0.125}}

- keep: V
  cite: {article: "4.5.2"}

- keep: [k, force_weight, forces, shears]
  cite: {article: "4.5.3"}

- keep: analysis.accidental_eccentricity
  cite: {article: "4.6.5"}
  clauses:
    static: {article: "4.5.5"}

- keep: [spectrum_periods, spectrum]
  cite: {article: "4.6.2"}

- keep: spectral_C
  cite: {article: "2.5"}

- keep: [predominant_modes, analysis.modal_mass]
  cite: {article: "4.6.1"}

- keep: [modal_shear_share, least_shear, design_shear, required_scale]
  cite: {article: "4.6.4"}

- amend: isolation_governs
  cite: {article: "3.9"}
  value: false
  reading:
    es: Esta edición mantiene su cortante mínimo y su límite de deriva para las edificaciones aisladas.
    en: This edition keeps its minimum shear and its drift limit for isolated buildings.
  examples:
    - {given: {protection: isolation}, value: false}

- keep: analysis.minimum_shear
  cite: {article: "4.6.4"}
  clauses:
    static: {article: "4.5.2"}

- keep: plausibility.scale_factor
  cite: {article: "4.6.4"}
