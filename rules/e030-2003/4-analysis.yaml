# Weight, period and forces.

- keep: [store, store_share, occupancy_share, live_share, weight_from_loads, storey_weight, P]
  cite: {article: "16 c"}

- keep: [each_CT, modal_period, main_mode_doubtful, rayleigh_period, analysed_period,
    partitions_ignored, T]
  cite: {article: "17 a"}

- keep: mode_mass
  cite: {article: "18 b"}

- keep: analysis.partitions
  cite: {article: "8"}

- keep: bearing_walls
  cite: {article: "14"}

- amend: static_allowed
  cite: {article: "14"}
  any:
    - not irregular and hn <= 45
    - bearing_walls and hn <= 15
  examples:
    - {given: {zone: 1, irregular: false, hn: 45}, value: true}
    - {given: {zone: 1, irregular: false, hn: 45.1}, value: false}
    - {given: {irregular: true, bearing_walls: true, hn: 15}, value: true}
    - {given: {irregular: true, bearing_walls: true, hn: 15.1}, value: false}

- keep: analysis.method
  cite: {article: "14"}

- amend: C
  cite: {article: "7"}
  value: amplification(T, TP)
  examples:
    - {given: {TP: 0.4, T: {x: 0.39, y: 4}}, value: {x: 2.5, y: 0.25}}

- keep: [C_over_R, V]
  cite: {article: "17 b"}

- repeal: k

- amend: force_weight
  cite: {article: "17 c"}
  value: storey_weight * elevations

- amend: forces
  cite: {article: "17 c"}
  value: (V - top_force) * force_weight / sum(force_weight, over=storey) + (top_force if top_level else 0)
  examples:
    - {given: {V: 100, top_force: 10, storey_weight: [10, 10], elevations: [3, 6]}, value: [30, 70]}

- define: top_force
  cite: {article: "17 c"}
  title: {es: Fuerza concentrada en la parte superior, en: Concentrated force at the top}
  symbol: Fa
  each: direction
  unit: force
  value: min(0.07 * T * V, 0.15 * V) if T > 0.7 else 0
  examples:
    - {given: {V: 100, T: {x: 0.7, y: 0.701}}, value: {x: 0, y: 4.907}}
    - {given: {V: 100, T: 3}, value: 15}

- keep: shears
  cite: {article: "17 c"}

- amend: analysis.accidental_eccentricity
  cite: {article: "18 b"}
  clauses:
    static: {article: "17 d"}
  when: null
  examples:
    - {given: {analysis.accidental_eccentricity: true}, status: pass}
    - {given: {analysis.accidental_eccentricity: false, analysis.method: static, plan.rigid_diaphragms: false}, status: fail, article: 17 d}
    - {given: {}, status: review}

- keep: [spectrum_periods, predominant_modes]
  cite: {article: "18 b"}

- amend: spectrum
  cite: {article: "18 b"}
  examples:
    - {given: {Z: 0.4, U: 1.5, S: 1.2, R: 6, TP: 0.5, spectrum_periods: [0, 0.5, 1, 4]}, value: [0.3, 0.3, 0.15, 0.0375]}

- amend: spectral_C
  cite: {article: "7"}
  value: amplification(T, TP)

- keep: [analysis.modal_mass, modal_shear_share, least_shear, design_shear, required_scale]
  cite: {article: "18 b"}

- amend: isolation_governs
  cite: {article: Anexo 3}
  value: isolated
  reading: null
  examples:
    - {given: {protection: isolation}, value: true}

- keep: analysis.minimum_shear
  cite: {article: "18 b"}
  clauses:
    static: {article: "17 b"}

- keep: plausibility.scale_factor
  cite: {article: "18 b"}
