# Category, structural system and regularity.

- keep: [use_category, rank_of, unlisted_use, part_rank, declared_rank, importance]
  cite: {article: "15", table: "5"}

- amend: counted_rank
  cite: {article: "15"}
  value: part_rank
  reading:
    es: Esta edición no trata los usos combinados; se toma la categoría más alta.
    en: This edition says nothing of mixed use; the highest category is taken.
  examples:
    - {given: {part_rank: [1, 2], part.area: [99, 1]}, value: [1, 2]}

- repeal: highest_use_counts

- amend: use_rank
  cite: {article: "15"}
  value: max(counted_rank)

- keep: temporary
  cite: {article: "15"}

- amend: category
  cite: {article: "15", table: "5"}
  table:
    by: [importance]
    rows: {4: A1, 3: A2, 2: B, 1: C, 0: D}

- check: use.mixed
  cite: {article: "15"}
  title: {es: Usos combinados, en: Mixed use}
  document: architecture
  when: first(max(part_rank) > min(part_rank), False)
  ask:
    es: Hay usos de distinta categoría, que esta edición no trata; se toma la más alta, {category}. ¿El proyecto se diseñó para ella?
    en: There are uses of different categories, of which this edition says nothing; the highest, {category}, is taken. Was the project designed for it?
  examples:
    - {given: {part.use: [housing, cinema]}, status: review}
    - {given: {part.use: [housing, office]}, status: not_applicable}

- keep: important
  cite: {article: "15", table: "5"}

- keep: use.category
  cite: {article: "15", table: "5"}
  clauses:
    temporary: {article: "15"}

- keep: declared.category
  cite: {article: "15", table: "5"}
  clauses:
    areas: null

- keep: tabulated_U
  cite: {article: "15", table: "5"}

- keep: isolated
  cite: {article: "23.1"}

- amend: U
  cite: {article: "15", table: "5"}
  value: 1 if isolated else tabulated_U
  examples:
    - {given: {category: A1, protection: isolation}, value: 1}
    - {given: {category: A1, protection: none}, value: 1.5}
    - {given: {category: A2, protection: isolation}, value: 1}
    - {given: {importance: 0, declared.U: 0.8}, value: 0.8, assumes: true}

- keep: [declared.U, isolation_mandatory, isolation.required]
  cite: {article: "15", table: "5"}

- amend: isolation.design
  cite: {article: "23.1"}
  ask:
    es: Una edificación aislada se rige además por ASCE/SEI 7, que este programa no verifica. ¿El diseño del aislamiento cumple esa norma?
    en: An isolated building also answers to ASCE/SEI 7, which this program does not check. Does the design of the isolation meet it?

- amend: R0_of
  cite: {article: "18.1", table: "7"}
  table:
    by: [system]
    rows:
      steel_smf: 8
      steel_imf: 5
      steel_omf: 4
      steel_scbf: 7
      steel_ocbf: 4
      steel_ebf: 8
      rc_frames: 8
      rc_dual: 7
      rc_walls: 6
      rc_limited_ductility: 4
      masonry: 3
      timber: 7

- keep: [system_by_share, classed_by_share, each_system]
  cite: {article: "16.1"}

- keep: stated_R0
  cite: {article: "18.2", table: "7"}

- keep: system
  cite: {article: "18.2"}

- keep: pendulum
  cite: {article: "18", table: "7"}

- amend: R0
  cite: {article: "18", table: "7"}
  value: None if pendulum else min(R0_of(each_system))
  examples:
    - {given: {each_system: [rc_frames, masonry], structure.inverted_pendulum: {x: true}}, value: {x: null, y: 3}}

- check: system.inverted_pendulum
  cite: {article: "18", table: "7"}
  title: {es: Péndulo invertido, en: Inverted pendulum}
  when: any(pendulum)
  blocking: true
  ask:
    es: Los coeficientes de reducción de la tabla no valen para un péndulo invertido. ¿La memoria sustenta uno propio?
    en: The table's reduction coefficients do not hold for an inverted pendulum. Does the report justify its own?
  examples:
    - {given: {structure.inverted_pendulum: {y: true}}, status: review, blocking: true}
    - {given: {}, status: not_applicable}

- keep: [thin_structural_walls, system.classification]
  cite: {article: "16.1"}

- keep: emdl
  cite: {article: "16.1 d"}

- amend: emdl_most_storeys
  cite: {article: "16.1 d"}
  value: 8
  examples:
    - {given: {}, value: 8}

- keep: system.emdl_storeys
  cite: {article: "16.1 d"}

- repeal: system.emdl_walls

- keep: [systems_restricted, allowed_systems, judged_system, light_roof_claimed, rural_exception]
  cite: {article: "17", table: "6"}

- keep: several_systems
  cite: {article: "18.2"}

- keep: unlisted_system
  cite: {article: "16"}

- keep: system.allowed
  cite: {article: "17", table: "6"}
  clauses:
    isolation: {article: "17", table: "6"}
    unlisted: {article: "17 y 4"}
    light_roof: {article: "17", table: "6"}

- keep: [above_ground, main_storey, top_level, roof, storey_count, hn, elevations]
  cite: {article: "6"}

- keep: [drift_doubtful, drifts_doubtful, plausibility.drift_ratio, trusted_edge_drift, torsion_gate,
    torsion_ratio, torsion_ratio_limit, torsion_at, extreme_torsion_at, torsion, extreme_torsion]
  cite: {article: "20", table: "9"}

- keep: [centre_displacement, stiffness_by_shear, stiffness, under_a_storey, under_three_storeys,
    soft_storey_at, extreme_soft_storey_at, soft_storey, extreme_soft_storey, strength_compared,
    strength_is_demand, plausibility.strength_is_demand, strength, weak_storey_at,
    extreme_weak_storey_at, weak_storey, extreme_weak_storey, typical_storey, mass_at, mass,
    vertical_geometry_at, vertical_geometry, discontinuous_element, discontinuous_share,
    extreme_discontinuity_at, discontinuity, extreme_discontinuity]
  cite: {article: "20", table: "8"}

- keep: [irregular_apart_from_torsion, stated_irregularities, irregular]
  cite: {article: "19"}

- keep: [irregularity.torsion_gate, large_corner, reentrant_corners, skew_share, non_parallel]
  cite: {article: "20", table: "9"}

- amend: diaphragm_discontinuity
  cite: {article: "20", table: "9"}
  value: plan.opening_ratio > 0.50 or plan.net_section_ratio < 0.25
  examples:
    - {given: {plan.opening_ratio: 0.50, plan.net_section_ratio: 0.25}, value: false, assumes: false}
    - {given: {plan.opening_ratio: 0.501}, value: true}
    - {given: {plan.net_section_ratio: 0.249}, value: true}

- keep: [irregularities, irregular_storeys, undecided_irregularities]
  cite: {article: "20"}

- keep: discontinuous_storey
  cite: {article: "20", table: "8"}

- keep: [irregularity.evidence, undeclared_irregularities, unconfirmed_irregularities,
    declared.irregularities]
  cite: {article: "20"}

- keep: Ia
  cite: {article: "20.1", table: "8"}

- keep: Ip
  cite: {article: "20.2", table: "9"}

- keep: [R, declared.R]
  cite: {article: "22"}

- keep: [restriction, extreme_irregularities, forbidden_irregularities, irregularity.allowed]
  cite: {article: "21.1", table: "10"}

- keep: [on_the_storey, transfer.limit]
  cite: {article: "21.2"}
