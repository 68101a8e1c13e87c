# Category, structural system and regularity.

- amend: use_category
  cite: {article: "10", table: "3"}
  table:
    by: [part.use]
    rows:
      hospital | health_post | school | institute | university | shelter: A
      communications | fire_station | police | power_plant | reservoir | hazardous: A
      cinema | theatre | stadium | coliseum | shopping_centre | prison: B
      museum | library | state_archive | supply_store: B
      housing | office | hotel | restaurant | warehouse | industry: C
      temporary: D
  reading:
    es: Cines y coliseos van con los teatros y estadios, y las postas médicas con los hospitales, como en la nota de la tabla de sistemas.
    en: Cinemas and arenas go with theatres and stadiums, and health posts with hospitals, as in the note to the table of systems.
  examples:
    - {given: {part.use: [hospital, school, museum, hotel, municipal_hall]}, value: [A, A, B, C, null]}

- amend: rank_of
  cite: {article: "10", table: "3"}
  table:
    by: [category]
    rows: {A | A1 | A2: 3, B: 2, C: 1, D: 0}

- keep: [unlisted_use, part_rank, declared_rank, importance, important]
  cite: {article: "10", table: "3"}

- amend: category
  cite: {article: "10", table: "3"}
  table:
    by: [importance]
    rows: {3: A, 2: B, 1: C, 0: D}

- keep: [counted_rank, use_rank, temporary, use.mixed]
  cite: {article: "10"}

- keep: use.category
  cite: {article: "10", table: "3"}
  clauses:
    temporary: {article: "10"}

- keep: declared.category
  cite: {article: "10", table: "3"}

- amend: tabulated_U
  cite: {article: "10", table: "3"}
  table:
    by: [category]
    rows: {A: 1.5, B: 1.3, C: 1.0}

- amend: U
  cite: {article: "10", table: "3"}
  value: tabulated_U
  reading: null
  examples:
    - {given: {category: A, protection: isolation}, value: 1.5}
    - {given: {importance: 0, declared.U: 0.8}, value: 0.8, assumes: true}

- keep: isolated
  cite: {article: "Anexo 3"}

- keep: declared.U
  cite: {article: "10", table: "3"}

- repeal: isolation_mandatory

- amend: isolation.required
  cite: {article: Anexo 3}
  when: category == 'A' and any(part.use == 'hospital') and zone >= 2 and first(filed_on >= date('2014-01-01'), True)
  require: protection != 'none'
  message:
    es: Un hospital en la zona {zone} debe tener aislamiento en la base o disipadores de energía.
    en: A hospital in zone {zone} must have base isolation or energy dampers.
  remedy:
    es: Proyecte con aislamiento los bloques que alojan servicios de salud; en los demás bastan disipadores.
    en: Isolate the blocks that house health services; dampers are enough in the others.
  review:
    - when: protection == 'dampers'
      blocking: true
      document: architecture
      ask:
        es: Los disipadores no bastan donde hay consulta, emergencia, hospitalización, cirugía u otro servicio de la tabla del anexo. ¿Este bloque no aloja ninguno?
        en: Dampers are not enough where there are outpatient, emergency, inpatient, surgical or other services of the annex's table. Does this block house none?
  reading:
    es: El anexo se agregó en 2014, y no se aplica a un expediente de un año anterior.
    en: The annex was added in 2014, and does not apply to an application of an earlier year.
  examples:
    - {given: {part.use: hospital, zone: 2, protection: isolation}, status: pass}
    - {given: {part.use: hospital, zone: 2, protection: none, filed_on: 2014-01-01}, status: fail}
    - {given: {part.use: hospital, zone: 3, protection: dampers}, status: review, blocking: true}
    - {given: {part.use: hospital, zone: 3}, status: missing, missing: [protection]}
    - {given: {part.use: hospital, zone: 1, protection: none}, status: not_applicable}
    - {given: {part.use: hospital, zone: 3, protection: none, filed_on: 2013-12-31}, status: not_applicable}
    - {given: {declared.category: B, zone: 3, protection: none}, status: not_applicable}
    - {given: {declared.category: A, zone: 3, protection: none}, status: missing, missing: [use]}

- keep: isolation.design
  cite: {article: "Anexo 3"}

- amend: R0_of
  cite: {article: "12", table: "6"}
  table:
    by: [system]
    rows:
      steel_smf: 9.5
      steel_ebf: 6.5
      steel_scbf | steel_ocbf: 6.0
      rc_frames: 8
      rc_dual: 7
      rc_walls: 6
      rc_limited_ductility: 4
      masonry: 3
      timber: 7
  reading:
    es: Los pórticos dúctiles de acero son los SMF; los IMF y OMF no figuran. Los arriostres en cruz son los SCBF y OCBF.
    en: Ductile steel frames are SMF; IMF and OMF are not listed. Cross bracing is SCBF and OCBF.

- amend: system_by_share
  cite: {article: "12", table: "6"}
  cases:
    - {when: structure.wall_shear_share <= 0.20, then: "'rc_frames'"}
    - {when: structure.wall_shear_share < 0.80, then: "'rc_dual'"}
    - {then: "'rc_walls'"}
  examples:
    - {given: {structure.wall_shear_share: {x: 0.20, y: 0.201}}, value: {x: rc_frames, y: rc_dual}}
    - {given: {structure.wall_shear_share: {x: 0.799, y: 0.80}}, value: {x: rc_dual, y: rc_walls}}

- keep: [classed_by_share, each_system, system]
  cite: {article: "12"}

- keep: [stated_R0, pendulum]
  cite: {article: "12", table: "6"}

- amend: R0
  cite: {article: "12", table: "6"}
  value: >-
    None if pendulum
    else min(6 if each_system == 'masonry' and first(structure.allowable_stress, False) else R0_of(each_system))
  examples:
    - {given: {each_system: [rc_frames, masonry], structure.inverted_pendulum: {x: true}}, value: {x: null, y: 3}}
    - {given: {each_system: {x: masonry, y: rc_frames}, structure.allowable_stress: true}, value: {x: 6, y: 8}}

- keep: system.inverted_pendulum
  cite: {article: "12", table: "6"}

- keep: [thin_structural_walls, system.classification]
  cite: {article: "12"}

- keep: emdl
  cite: {article: "Anexo 2, 1.1"}

- amend: emdl_most_storeys
  cite: {article: "Anexo 2, 1.1"}
  value: 7
  examples:
    - {given: {}, value: 7}

- amend: system.emdl_storeys
  cite: {article: "Anexo 2, 1.1"}
  require: null
  message: null
  remedy: null
  review:
    - id: taller
      cite: {article: "Anexo 2, 1.2"}
      when: storey_count > emdl_most_storeys
      blocking: true
      document: drawings
      ask:
        es: La edificación tiene {provided} pisos, y este sistema llega a {required}. ¿Por debajo de los 6 últimos niveles los muros miden 0,15 m o más, con extremos confinados?
        en: The building has {provided} storeys, and this system goes up to {required}. Below the top 6 levels, are the walls 0.15 m or thicker, with confined ends?
  examples:
    - {given: {emdl: true, storey_count: 7}, status: pass}
    - {given: {emdl: true, storey_count: 8}, status: review, blocking: true}
    - {given: {emdl: false, storey_count: 20}, status: not_applicable}
    - {given: {storey_count: 9}, status: missing}

- amend: systems_restricted
  cite: {article: "13", table: "7"}
  table:
    by: [category, zone]
    columns: [3 | 2, 1]
    rows:
      A: [true, true]
      B: [true, false]
      C: [false, false]

- keep: [judged_system, rural_exception]
  cite: {article: "13", table: "7"}

- amend: allowed_systems
  cite: {article: "13", table: "7"}
  cases:
    - when: category == 'A' and zone == 3
      then: ('steel_smf', 'steel_scbf', 'steel_ocbf', 'steel_ebf', 'rc_dual', 'rc_walls', 'masonry')
    - then: ('steel_smf', 'steel_scbf', 'steel_ocbf', 'steel_ebf', 'rc_dual', 'rc_walls', 'masonry', 'timber')
  examples:
    - {given: {category: A, zone: 3}, value: [rc_dual, rc_walls, masonry, steel_smf, steel_scbf, steel_ocbf, steel_ebf]}
    - {given: {category: A, zone: 2}, value: [rc_dual, rc_walls, masonry, timber, steel_smf, steel_scbf, steel_ocbf, steel_ebf]}
    - {given: {category: B, zone: 3}, value: [rc_dual, rc_walls, masonry, timber, steel_smf, steel_scbf, steel_ocbf, steel_ebf]}

- keep: [several_systems, unlisted_system]
  cite: {article: "12"}

- amend: system.allowed
  cite: {article: "13", table: "7"}
  clauses:
    isolation: null
    unlisted: {article: "13 y 4"}
  examples:
    - {given: {importance: 3, zone: 3, structure.system: rc_walls}, status: pass}
    - {given: {importance: 3, zone: 3, structure.system: rc_frames, light_roof: true}, status: fail}
    - {given: {importance: 3, zone: 3, structure.system: timber, small_rural: true}, status: review, blocking: false}
    - {given: {importance: 2, zone: 3, structure.system: earth, small_rural: true}, status: fail}
    - {given: {importance: 2, zone: 3, structure.system: rc_limited_ductility}, status: review, blocking: true}
    - {given: {importance: 1, zone: 3, structure.system: other}, status: review, blocking: true}
    - {given: {importance: 1, zone: 3}, status: missing, missing: [structure.x.system]}
    - {given: {importance: 0}, status: not_applicable}
    - {given: {importance: 2, zone: 2, structure.system: rc_frames}, status: fail}
    - {given: {importance: 1, zone: 3, structure.system: steel_omf}, status: review, blocking: true}

- keep: [above_ground, main_storey, top_level, roof, storey_count, hn, elevations]
  cite: {article: "1"}

- keep: [drift_doubtful, drifts_doubtful, plausibility.drift_ratio, trusted_edge_drift, torsion_at, torsion]
  cite: {article: "11", table: "5"}

- amend: torsion_gate
  cite: {article: "11", table: "5"}
  title: {es: Algún entrepiso pasa de la mitad del límite de deriva, en: Some storey is over half the drift limit}
  value: >-
    any(mean_drift * multiplier(False) > 0.5 * tabulated_drift_limit
    and first(trusted_edge_drift * multiplier(False) > 0.5 * tabulated_drift_limit, True), where=main_storey, over=storey)
  reading:
    es: Basta la deriva promedio de un entrepiso para mirar la torsión en toda la dirección.
    en: One storey's mean drift is enough for torsion to count in the whole direction.
  examples:
    - given: {storey.drift_avg: {x: [0.001, 0.0035], y: [0.001, 0.00351]}, analysis.drifts: amplified, structure.system: rc_dual}
      value: {x: [false, false], y: [true, true]}
    - {given: {storey.drift_max: {x: 0.0035, y: 0.00351}, analysis.drifts: amplified, structure.system: rc_dual}, value: {x: false, y: null}}

- repeal: [extreme_torsion_at, extreme_torsion]

- amend: torsion_ratio
  cite: {article: "11", table: "5"}
  value: 1 if trusted_edge_drift == 0 else trusted_edge_drift / max(storey.drift_avg, trusted_edge_drift / 1000)
  examples:
    - {given: {storey.drift_max: [0.0026, 0, 0.001], storey.drift_avg: [0.002, 0, 0], storey.drift_cm: 0}, value: [1.3, 1, 1000]}

- amend: torsion_ratio_limit
  cite: {article: "11", table: "5"}
  value: 1.3
  examples:
    - {given: {}, value: 1.3}

- keep: [under_a_storey, under_three_storeys, soft_storey]
  cite: {article: "11", table: "4"}

- repeal: [extreme_soft_storey, strength_compared, strength_is_demand]

- amend: soft_storey_at
  cite: {article: "11", table: "4"}
  any:
    - under_a_storey and area_per_height < 0.85 * above(area_per_height)
    - under_three_storeys and area_per_height < 0.90 * mean_above(area_per_height, 3)
  examples:
    - {given: {area_per_height: {x: [85, 100], y: [84.9, 100]}}, value: {x: [false, false], y: [true, false]}}
    - {given: {area_per_height: {x: [90, 95, 100, 105], y: [89.9, 95, 100, 105]}}, value: {x: [false, false, false, false], y: [true, false, false, false]}}

- define: area_per_height
  cite: {article: "11", table: "4"}
  title: {es: Área de columnas y muros entre la altura del piso, en: Area of columns and walls over the storey height}
  each: [direction, storey]
  unit: m
  value: storey.shear_area / storey.height
  reading:
    es: La corrección por pisos de altura diferente se hace dividiendo cada área entre la altura de su piso.
    en: Storeys of different height are allowed for by dividing each area by its storey's height.
  examples:
    - {given: {storey.shear_area: 12, storey.height: [4, 3]}, value: [3, 4]}

- keep: mean_drift
  cite: {article: "11", table: "5"}

- repeal: [extreme_soft_storey_at, plausibility.strength_is_demand, strength, weak_storey_at,
    extreme_weak_storey_at, weak_storey, extreme_weak_storey]

- keep: [typical_storey, mass_at, mass, vertical_geometry_at, vertical_geometry, discontinuity,
    discontinuous_storey]
  cite: {article: "11", table: "4"}

- amend: discontinuous_element
  cite: {article: "11", table: "4"}
  all:
    - first(at(main_storey, misaligned.storey), True)
    - misaligned.reoriented or misaligned.offset_ratio > 1
  examples:
    - {given: {misaligned.offset_ratio: [1, 1.01, null], misaligned.reoriented: [false, false, true]}, value: [false, true, true]}
    - {given: {storey.kind: [basement, normal], misaligned.storey: [1, 2], misaligned.reoriented: true}, value: [false, true]}

- repeal: [discontinuous_share, extreme_discontinuity_at, extreme_discontinuity]

- amend: Ia
  cite: {article: "12", table: "6"}
  title: {es: Factor de irregularidad, en: Factor of irregularity}
  value: 0.75 if irregular else 1
  reading:
    es: Esta edición tiene un solo factor, 3/4, para cualquier irregularidad. Se informa como Ia, con Ip = 1.
    en: This edition has one factor, 3/4, for any irregularity. It is reported as Ia, with Ip = 1.
  examples:
    - {given: {irregularities: [mass, torsion]}, value: 0.75}
    - {given: {irregularities: []}, value: 1}

- repeal: irregular_apart_from_torsion

- keep: [stated_irregularities, irregular]
  cite: {article: "11"}

- repeal: irregularity.torsion_gate

- keep: [large_corner, reentrant_corners]
  cite: {article: "11", table: "5"}

- repeal: [skew_share, non_parallel]

- amend: diaphragm_discontinuity
  cite: {article: "11", table: "5"}
  value: plan.opening_ratio > 0.50
  examples:
    - {given: {plan.opening_ratio: 0.50, plan.net_section_ratio: 0.1}, value: false, assumes: false}
    - {given: {plan.opening_ratio: 0.501}, value: true}

- amend: Ip
  cite: {article: "12", table: "6"}
  value: 1
  examples:
    - {given: {torsion: true}, value: 1}

- amend: irregularities
  cite: {article: "11"}
  value: collect(soft_storey, mass, vertical_geometry, discontinuity, torsion, reentrant_corners, diaphragm_discontinuity)

- amend: irregular_storeys
  cite: {article: "11"}
  value: first(discontinuous_storey or mass_at or any(soft_storey_at or vertical_geometry_at or torsion_at), False)

- keep: [undecided_irregularities, irregularity.evidence, undeclared_irregularities,
    unconfirmed_irregularities, declared.irregularities]
  cite: {article: "11"}

- keep: [R, declared.R]
  cite: {article: "12"}

- amend: restriction
  cite: {article: "13", table: "7"}
  table:
    by: [category]
    rows: {A: regular, B | C: free}

- repeal: extreme_irregularities

- amend: forbidden_irregularities
  cite: {article: "13", table: "7"}
  value: irregularities if restriction == 'regular' else ()
  reading: null
  examples:
    - {given: {category: A, irregularities: [mass]}, value: [mass]}
    - {given: {category: B, irregularities: [mass]}, value: []}

- keep: irregularity.allowed
  cite: {article: "13", table: "7"}

- repeal: [on_the_storey, transfer.limit]
