# Typed from the text in El Peruano of 3 May 2026. The 2025 draft numbers its tables alike.
# Where a table goes by category, a hospital stands for A1, a school for A2, a museum for B and housing for C.

- table: "1"
  also: [e030-2025-draft, e030-2018, e030-2016]
  rule: Z
  by: [declared.zone]
  rows: {4: 0.45, 3: 0.35, 2: 0.25, 1: 0.10}

- table: "2"
  also: [e030-2025-draft]
  rule: soil
  by: [declared.soil]
  rows: {S0: S0, S1: S1, S2: S2, S3: S3, S4: S4, S5: S5}

- table: "2"
  rule: declared_soil_rank
  by: [declared.soil]
  rows: {S0: 0, S1: 1, S2: 2, S3: 3, S4: 4, S5: 5}

- table: "3"
  also: [e030-2025-draft] # its table has "> 800" and "< 800"; its table 2 gives 800 to S0
  rule: soil
  by: [site.vs30]
  rows: {800: S0, 799 | 550: S1, 549 | 350: S2, 349 | 200: S3, 199: S4}

- table: "3"
  also: [e030-2025-draft]
  rule: soil
  by: [site.n60]
  rows: {50.1: S1, 50 | 30.1: S2, 30 | 15: S3, 14.9: S4}

- table: "3"
  rule: soil
  by: [site.su]
  rows: {100.1: S1, 100 | 80.1: S2, 80 | 50: S3, 49.9: S4}

# S2 and S3 at both ends of their ranges of Vs30.
- table: "4"
  rule: S
  by: [declared.zone, site.vs30]
  columns: [800, 550, 549.999, 350, 349.999, 200, 199]
  rows:
    4: [0.80, 1.00, 1.00, 1.10, 1.10, 1.20, null]
    3: [0.80, 1.00, 1.00, 1.15, 1.15, 1.20, 1.30]
    2: [0.80, 1.00, 1.00, 1.30, 1.30, 1.40, 1.70]
    1: [0.80, 1.00, 1.00, 1.30, 1.30, 1.60, 2.40]

# Its note: without Vs30, the greatest S of the range. The draft prints only these.
- table: "4"
  also: [e030-2025-draft]
  rule: S
  by: [declared.zone, declared.soil]
  columns: [S0, S1, S2, S3, S4, S5]
  rows:
    4: [0.80, 1.00, 1.10, 1.20, null, null]
    3: [0.80, 1.00, 1.15, 1.20, 1.30, null]
    2: [0.80, 1.00, 1.30, 1.40, 1.70, null]
    1: [0.80, 1.00, 1.30, 1.60, 2.40, null]

- table: "5"
  also: [e030-2025-draft]
  rule: TP
  by: [site.vs30]
  rows: {800: 0.3, 550: 0.4, 549.999: 0.4, 450: 0.5, 350: 0.6, 349.999: 0.6, 275: 0.75, 200: 0.9, 199: 1.2}

- table: "5"
  also: [e030-2025-draft]
  rule: TP
  by: [declared.soil]
  rows: {S0: 0.3, S1: 0.4, S2: 0.6, S3: 0.9, S4: 1.2}

- table: "5"
  rule: TL
  by: [site.vs30]
  rows: {800: 3.0, 550: 2.5, 549.999: 2.5, 450: 2.25, 350: 2.0, 349.999: 2.0, 275: 1.8, 200: 1.6, 199: 1.6}

- table: "5"
  rule: TL
  by: [declared.soil]
  rows: {S0: 3.0, S1: 2.5, S2: 2.0, S3: 1.6, S4: 1.6}

# With Z U S / R = 1 the spectrum is C: 1 + 7.5 T/TP; 2.5; 2.5 TP/T; 2.5 TP TL/T².
- table: "6"
  also: [e030-2025-draft]
  rule: spectrum
  given: {Z: 1, U: 1, S: 1, R: 1, TP: 0.5, TL: 2}
  by: [spectrum_periods]
  rows:
    "[0, 0.099]": [1, 2.485]
    "[0.1, 0.101, 0.495, 0.5]": [2.5, 2.5, 2.5, 2.5]
    "[0.505, 2]": [2.47525, 0.625]
    "[2.02]": [0.612685]

- table: "7"
  also: [e030-2025-draft, e030-2018]
  rule: category
  by: [part.use]
  rows:
    hospital: A1
    shelter | health_post | port | airport | rail_station | mass_transit | municipal_hall | communications: A2
    fire_station | barracks | police | power_plant | reservoir | water_plant: A2
    school | institute | university | hazardous | state_archive: A2
    cinema | theatre | stadium | coliseum | shopping_centre | bus_terminal | prison | museum | library: B
    supply_store: B
    housing | office | hotel | restaurant | warehouse | industry: C

- table: "7"
  also: [e030-2025-draft]
  rule: U
  by: [part.use, protection]
  columns: [none | dampers, isolation]
  rows:
    hospital: [1.5, 1]
    school: [1.5, 1.5]
    museum: [1.3, 1.3]
    housing: [1.0, 1.0]
    temporary: [null, null]

- table: "7"
  also: [e030-2025-draft, e030-2018, e030-2016]
  rule: U
  by: [declared.category]
  rows: {A | A1 | A2: 1.5, B: 1.3, C: 1.0, D: null}

- table: "7"
  also: [e030-2025-draft, e030-2018, e030-2016]
  rule: isolation.required
  given: {protection: none}
  by: [part.use, declared.zone]
  columns: [4 | 3, 2 | 1]
  rows:
    hospital: [fail, not_applicable]
    school | museum | housing: [not_applicable, not_applicable]

# Limited-ductility walls, which the table neither names nor excludes, are left to the reviewer.
- table: "9"
  also: [e030-2025-draft, e030-2018]
  rule: system.allowed
  given: {protection: isolation}
  among:
    structure.system: [steel_smf, steel_imf, steel_omf, steel_scbf, steel_ocbf, steel_ebf, rc_frames, rc_dual, rc_walls, masonry, timber, earth]
  by: [part.use, declared.zone]
  columns: [4 | 3, 2, 1]
  rows:
    hospital:
      - any
      - [steel_scbf, steel_ebf, rc_dual, rc_walls, masonry]
      - [steel_scbf, steel_ebf, rc_dual, rc_walls, masonry]
    school:
      - [steel_scbf, steel_ebf, rc_dual, rc_walls, masonry]
      - [steel_scbf, steel_ebf, rc_dual, rc_walls, masonry]
      - any
    museum:
      - [steel_smf, steel_imf, steel_scbf, steel_ocbf, steel_ebf, rc_frames, rc_dual, rc_walls, masonry, timber]
      - [steel_smf, steel_imf, steel_scbf, steel_ocbf, steel_ebf, rc_frames, rc_dual, rc_walls, masonry, timber]
      - any
    housing: [any, any, any]

- table: "10"
  also: [e030-2025-draft]
  rule: R0
  by: [structure.system]
  rows:
    {steel_smf: 8, steel_imf: 5, steel_omf: 4, steel_scbf: 7, steel_ocbf: 4, steel_ebf: 8,
     rc_frames: 8, rc_dual: 7, rc_walls: 6, rc_limited_ductility: 3.5, masonry: 3, timber: 7}

- table: "11"
  also: [e030-2025-draft, e030-2018, e030-2016]
  rule: Ia
  given: {storey.height: [3, 3, 3, 3]} # nothing measured, so the declaration stands
  by: [declared.irregularities]
  rows:
    "[soft_storey] | [weak_storey]": 0.75
    "[extreme_soft_storey] | [extreme_weak_storey]": 0.50
    "[mass]": 0.90
    "[vertical_geometry]": 0.90
    "[discontinuity]": 0.80
    "[extreme_discontinuity]": 0.60
    "[] | [torsion]": 1

- table: "12"
  also: [e030-2025-draft, e030-2018, e030-2016]
  rule: Ip
  by: [declared.irregularities]
  rows:
    "[torsion]": 0.75
    "[extreme_torsion]": 0.60
    "[reentrant_corners]": 0.90
    "[diaphragm_discontinuity]": 0.85
    "[non_parallel]": 0.90
    "[] | [mass]": 1

- table: "13"
  also: [e030-2025-draft, e030-2018, e030-2016]
  rule: restriction
  by: [part.use, declared.zone]
  columns: [4 | 3, 2, 1]
  rows:
    hospital | school: [regular, regular, no_extreme]
    museum: [no_extreme, no_extreme, free]
    housing: [no_extreme, low_rise, free]

- table: "14"
  also: [e030-2025-draft]
  rule: drift_limit
  by: [structure.system]
  rows:
    rc_frames | rc_dual | rc_walls: 0.007
    steel_smf | steel_imf | steel_omf | steel_scbf | steel_ocbf | steel_ebf: 0.010
    masonry: 0.005
    timber: 0.010
    rc_limited_ductility: 0.004

- table: "15"
  also: [e030-2025-draft, e030-2018, e030-2016] # table 12 in 2018 and 2016
  rule: C1
  by: [element.kind]
  rows: {facade: 3.0, partition: 2.0, tank | parapet: 3.0, equipment: 1.5}
