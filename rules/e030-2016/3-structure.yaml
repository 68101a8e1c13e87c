# Category, structural system and regularity.

- amend: use_category
  cite: {article: "3.1", table: "5"}
  table:
    by: [part.use]
    rows:
      hospital: A1
      health_post | school | institute | university | shelter: A2
      port | airport | municipal_hall | communications: A2
      fire_station | barracks | police | power_plant | reservoir | water_plant | hazardous | state_archive: A2
      cinema | theatre | stadium | coliseum | shopping_centre | prison: B
      bus_terminal | rail_station | mass_transit: B
      museum | library | supply_store: B
      housing | office | hotel | restaurant | warehouse | industry: C
      temporary: D
  reading:
    es: Las estaciones ferroviarias y de transporte masivo se toman como terminales de pasajeros.
    en: Rail and mass-transit stations are taken as passenger terminals.

- keep: [rank_of, unlisted_use, part_rank, declared_rank, importance, category, important]
  cite: {article: "3.1", table: "5"}

- keep: [counted_rank, use_rank, temporary, use.mixed]
  cite: {article: "3.1"}

- keep: use.category
  cite: {article: "3.1", table: "5"}
  clauses:
    temporary: {article: "3.1"}

- keep: [declared.category, tabulated_U, U]
  cite: {article: "3.1", table: "5"}

- keep: isolated
  cite: {article: "3.9"}

- keep: [declared.U, isolation_mandatory, isolation.required]
  cite: {article: "3.1", table: "5"}

- keep: isolation.design
  cite: {article: "3.9"}

- amend: R0_of
  cite: {article: "3.4", table: "7"}
  table:
    by: [system]
    rows:
      steel_smf: 8
      steel_imf: 7
      steel_omf: 6
      steel_scbf: 8
      steel_ocbf: 6
      steel_ebf: 8
      rc_frames: 8
      rc_dual: 7
      rc_walls: 6
      rc_limited_ductility: 4
      masonry: 3
      timber: 7

- keep: [system_by_share, classed_by_share, each_system]
  cite: {article: "3.2.1"}

- keep: [stated_R0, pendulum, R0]
  cite: {article: "3.4", table: "7"}

- keep: system
  cite: {article: "3.4"}

- keep: system.inverted_pendulum
  cite: {article: "3.4", table: "7"}

- keep: [thin_structural_walls, system.classification, emdl, emdl_most_storeys, system.emdl_storeys]
  cite: {article: "3.2.1"}

- keep: [systems_restricted, judged_system, rural_exception]
  cite: {article: "3.3", table: "6"}

- amend: allowed_systems
  cite: {article: "3.3", table: "6"}
  table:
    by: [category]
    rows:
      A1 | A2: [steel_scbf, steel_ocbf, steel_ebf, rc_dual, rc_walls, masonry]
      B: [steel_smf, steel_imf, steel_scbf, steel_ocbf, steel_ebf, rc_frames, rc_dual, rc_walls, masonry, timber]

- repeal: light_roof_claimed

- keep: several_systems
  cite: {article: "3.4"}

- keep: unlisted_system
  cite: {article: "3.2"}

- amend: system.allowed
  cite: {article: "3.3", table: "6"}
  clauses:
    isolation: {article: "3.3", table: "6"}
    unlisted: {article: "3.3 y 1.2"}
    light_roof: null
  examples:
    - {given: {importance: 3, zone: 3, structure.system: rc_walls}, status: pass}
    - {given: {importance: 3, zone: 3, structure.system: rc_frames, light_roof: true}, status: fail}
    - {given: {importance: 3, zone: 3, structure.system: timber, small_rural: true}, status: review, blocking: false}
    - {given: {importance: 2, zone: 3, structure.system: earth, small_rural: true}, status: fail}
    - {given: {importance: 2, zone: 3, structure.system: rc_limited_ductility}, status: review, blocking: true}
    - {given: {importance: 1, zone: 3, structure.system: other}, status: review, blocking: true}
    - {given: {importance: 1, zone: 3}, status: missing, missing: [structure.x.system]}
    - {given: {importance: 0}, status: not_applicable}
    - {given: {importance: 4, zone: 3, structure.system: rc_walls, protection: none}, status: fail}
    - {given: {importance: 4, zone: 3, structure.system: rc_frames, protection: isolation}, status: pass}
    - {given: {importance: 4, zone: 3, works: strengthening, structure.system: rc_frames}, status: review, blocking: true}

- keep: [above_ground, main_storey, top_level, roof, storey_count, hn, elevations]
  cite: {article: "1.1"}

- keep: [drift_doubtful, drifts_doubtful, plausibility.drift_ratio, trusted_edge_drift, torsion_gate,
    torsion_at, extreme_torsion_at, torsion, extreme_torsion]
  cite: {article: "3.6", table: "9"}

- amend: torsion_ratio
  cite: {article: "3.6", table: "9"}
  value: 1 if trusted_edge_drift == 0 else trusted_edge_drift / max(storey.drift_cm, trusted_edge_drift / 1000)
  examples:
    - {given: {storey.drift_max: [0.0024, 0, 0.001], storey.drift_cm: [0.002, 0, 0], storey.drift_avg: 0}, value: [1.2, 1, 1000]}

- amend: torsion_ratio_limit
  cite: {article: "3.6", table: "9"}
  value: 1.2
  examples:
    - {given: {}, value: 1.2}

- repeal: [centre_displacement, stiffness_by_shear, stiffness]

- keep: [under_a_storey, under_three_storeys, soft_storey, extreme_soft_storey, strength_compared,
    strength_is_demand]
  cite: {article: "3.6", table: "8"}

- amend: soft_storey_at
  cite: {article: "3.6", table: "8"}
  any:
    - under_a_storey and mean_drift > 1.4 * above(mean_drift)
    - under_three_storeys and mean_drift > 1.25 * mean_above(mean_drift, 3)
  examples:
    - {given: {storey.drift_avg: {x: [0.0014, 0.001], y: [0.001401, 0.001]}}, value: {x: [false, false], y: [true, false]}}
    - given: {storey.drift_avg: {x: [0.00125, 0.0011, 0.001, 0.0009], y: [0.001251, 0.0011, 0.001, 0.0009]}}
      value: {x: [false, false, false, false], y: [true, false, false, false]}

- define: mean_drift
  cite: {article: "3.6", table: "8"}
  title: {es: Deriva promedio de los extremos, en: Mean drift of the edges}
  symbol: Δprom
  each: [direction, storey]
  when: not drift_doubtful
  value: max_known(storey.drift_avg, storey.drift_avg_peak)
  examples:
    - {given: {storey.drift_avg: [0.001, 0.002], storey.drift_avg_peak: [0.0015, null]}, value: [0.0015, 0.002]}

- amend: extreme_soft_storey_at
  cite: {article: "3.6", table: "8"}
  any:
    - under_a_storey and mean_drift > 1.6 * above(mean_drift)
    - under_three_storeys and mean_drift > 1.4 * mean_above(mean_drift, 3)
  examples:
    - {given: {storey.drift_avg: {x: [0.0016, 0.001], y: [0.001601, 0.001]}}, value: {x: [false, false], y: [true, false]}}
    - given: {storey.drift_avg: {x: [0.0014, 0.0011, 0.001, 0.0009], y: [0.001401, 0.0011, 0.001, 0.0009]}}
      value: {x: [false, false, false, false], y: [true, false, false, false]}

- keep: [plausibility.strength_is_demand, strength, weak_storey_at, extreme_weak_storey_at, weak_storey,
    extreme_weak_storey, typical_storey, mass_at, mass, vertical_geometry_at, vertical_geometry,
    discontinuous_element, discontinuous_share, extreme_discontinuity_at, discontinuity,
    extreme_discontinuity, discontinuous_storey, Ia]
  cite: {article: "3.6", table: "8"}

- keep: [irregular_apart_from_torsion, stated_irregularities, irregular]
  cite: {article: "3.5"}

- keep: [irregularity.torsion_gate, large_corner, reentrant_corners, skew_share, non_parallel,
    diaphragm_discontinuity, Ip]
  cite: {article: "3.6", table: "9"}

- keep: [irregularities, irregular_storeys, undecided_irregularities, irregularity.evidence,
    undeclared_irregularities, unconfirmed_irregularities, declared.irregularities]
  cite: {article: "3.6"}

- keep: [R, declared.R]
  cite: {article: "3.8"}

- keep: [restriction, extreme_irregularities, forbidden_irregularities, irregularity.allowed]
  cite: {article: "3.7.1", table: "10"}

- keep: [on_the_storey, transfer.limit]
  cite: {article: "3.7.2"}
