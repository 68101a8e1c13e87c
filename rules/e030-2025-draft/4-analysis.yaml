# Weight, period and forces.

- keep: [store, store_share, occupancy_share, live_share, weight_from_loads, storey_weight, P]
  cite: {article: "31"}

- keep: each_CT
  cite: {article: "36.1"}

- keep: mode_mass
  cite: {article: "40.2"}

- keep: [modal_period, main_mode_doubtful, rayleigh_period, analysed_period]
  cite: {article: "36.2"}

- keep: partitions_ignored
  cite: {article: "36.3"}

- keep: T
  cite: {article: "36"}

- keep: analysis.partitions
  cite: {article: "30.5"}

- keep: [bearing_walls, static_allowed, analysis.method]
  cite: {article: "33.2"}

- amend: analysis.orthogonal
  cite: {article: "28.2"}
  when: irregular
  examples:
    - {given: {irregular: true, analysis.orthogonal: true}, status: pass}
    - {given: {irregular: true, analysis.orthogonal: false}, status: fail}
    - {given: {irregular: true}, status: missing, missing: [analysis.orthogonal]}
    - {given: {irregular: false, analysis.orthogonal: false}, status: not_applicable}

- keep: C
  cite: {article: "18", table: "6"}

- keep: C_over_R
  cite: {article: "34.2"}

- keep: V
  cite: {article: "34.1"}

- keep: k
  cite: {article: "35.2"}

- keep: [force_weight, forces, shears]
  cite: {article: "35.1"}

- keep: analysis.accidental_eccentricity
  cite: {article: "45"}
  clauses:
    static: {article: "37"}

- keep: [spectrum_periods, spectrum]
  cite: {article: "41.1"}

- keep: spectral_C
  cite: {article: "18.1", table: "6"}

- keep: [predominant_modes, analysis.modal_mass]
  cite: {article: "40.2"}

- keep: [modal_shear_share, least_shear]
  cite: {article: "44.1"}

- keep: [design_shear, required_scale]
  cite: {article: "44.2"}

- keep: isolation_governs
  cite: {article: "27.1"}

- keep: analysis.minimum_shear
  cite: {article: "44"}
  clauses:
    static: {article: "34"}

- keep: plausibility.scale_factor
  cite: {article: "44.2"}
