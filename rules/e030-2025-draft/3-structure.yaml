# Category, structural system and regularity.

- keep: [use_category, rank_of, unlisted_use, part_rank, declared_rank, importance, temporary, important]
  cite: {article: "19.1", table: "7"}

- keep: [counted_rank, highest_use_counts, use_rank]
  cite: {article: "19.3"}

- amend: category
  cite: {article: "19.1", table: "7"}
  table:
    by: [importance]
    rows: {4: A1, 3: A2, 2: B, 1: C, 0: D}

- keep: use.category
  cite: {article: "19.1", table: "7"}
  clauses:
    temporary: {article: "19.1", table: "7"}

- keep: declared.category
  cite: {article: "19.1", table: "7"}
  clauses:
    areas: {article: "19.3"}

- keep: isolation_mandatory
  cite: {article: "19.1", table: "7"}

- keep: isolated
  cite: {article: "27.1"}

- keep: [tabulated_U, U, declared.U]
  cite: {article: "19.2", table: "7"}

- keep: isolation.required
  cite: {article: "19.1", table: "7"}

- keep: isolation.design
  cite: {article: "27.1"}

- keep: R0_of
  cite: {article: "22.1", table: "10"}

- keep: [system_by_share, classed_by_share, each_system]
  cite: {article: "20", table: "8"}

- keep: stated_R0
  cite: {article: "22.2", table: "10"}

- keep: system
  cite: {article: "22.2"}

- keep: pendulum
  cite: {article: "22", table: "10"}

- amend: R0
  cite: {article: "22", table: "10"}
  value: None if pendulum else min(R0_of(each_system))
  examples:
    - {given: {each_system: [rc_frames, masonry], structure.inverted_pendulum: {x: true}}, value: {x: null, y: 3}}

- check: system.inverted_pendulum
  cite: {article: "22", table: "10"}
  title: {es: Péndulo invertido, en: Inverted pendulum}
  when: any(pendulum)
  blocking: true
  ask:
    es: Los coeficientes de reducción de la tabla no valen para un péndulo invertido. ¿La memoria sustenta uno propio?
    en: The table's reduction coefficients do not hold for an inverted pendulum. Does the report justify its own?
  examples:
    - {given: {structure.inverted_pendulum: {y: true}}, status: review, blocking: true}
    - {given: {}, status: not_applicable}

- keep: [thin_structural_walls, system.classification, emdl]
  cite: {article: "20", table: "8"}

- amend: emdl_most_storeys
  cite: {article: "20", table: "8"}
  value: 8
  examples:
    - {given: {}, value: 8}

- keep: [system.emdl_storeys, unlisted_system]
  cite: {article: "20", table: "8"}

- repeal: system.emdl_walls

- keep: [systems_restricted, allowed_systems, judged_system, light_roof_claimed, rural_exception]
  cite: {article: "21", table: "9"}

- keep: several_systems
  cite: {article: "22.2"}

- keep: system.allowed
  cite: {article: "21", table: "9"}
  clauses:
    isolation: {article: "21", table: "9"}
    unlisted: {article: "21 y 8"}
    light_roof: {article: "21", table: "9"}

- keep: [above_ground, main_storey, top_level, roof, storey_count, hn, elevations]
  cite: {article: "5"}

- keep: [drift_doubtful, drifts_doubtful, plausibility.drift_ratio, trusted_edge_drift, torsion_gate,
    torsion_ratio, torsion_ratio_limit, torsion_at, extreme_torsion_at, torsion, extreme_torsion]
  cite: {article: "24", table: "12"}

- keep: [centre_displacement, stiffness_by_shear, stiffness, under_a_storey, under_three_storeys,
    soft_storey_at, extreme_soft_storey_at, soft_storey, extreme_soft_storey, strength_compared,
    strength_is_demand, plausibility.strength_is_demand, strength, weak_storey_at,
    extreme_weak_storey_at, weak_storey, extreme_weak_storey, typical_storey, mass_at, mass,
    vertical_geometry_at, vertical_geometry, discontinuous_element, discontinuous_share,
    extreme_discontinuity_at, discontinuity, extreme_discontinuity, discontinuous_storey]
  cite: {article: "24", table: "11"}

- keep: [irregular_apart_from_torsion, stated_irregularities, irregular]
  cite: {article: "23"}

- keep: [irregularity.torsion_gate, large_corner, reentrant_corners, diaphragm_discontinuity, skew_share,
    non_parallel]
  cite: {article: "24", table: "12"}

- keep: [irregularities, irregular_storeys, undecided_irregularities, irregularity.evidence,
    undeclared_irregularities, unconfirmed_irregularities, declared.irregularities]
  cite: {article: "24"}

- keep: Ia
  cite: {article: "24.1", table: "11"}

- keep: Ip
  cite: {article: "24.2", table: "12"}

- keep: [R, declared.R]
  cite: {article: "26"}

- keep: [restriction, extreme_irregularities, forbidden_irregularities, irregularity.allowed]
  cite: {article: "25.1", table: "13"}

- keep: [on_the_storey, transfer.limit]
  cite: {article: "25.2"}
