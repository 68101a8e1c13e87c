# Typed from the text as reissued by DS 011-2006-VIVIENDA.

- table: "1"
  rule: Z
  by: [declared.zone]
  rows: {3: 0.4, 2: 0.3, 1: 0.15}

- table: "2"
  rule: soil
  by: [declared.soil]
  rows: {S1: S1, S2: S2, S3: S3, S4: S4}

- table: "2"
  rule: TP
  by: [declared.soil]
  rows: {S1: 0.4, S2: 0.6, S3: 0.9, S4: null}

- table: "2"
  rule: S
  by: [declared.soil]
  rows: {S1: 1.0, S2: 1.2, S3: 1.4, S4: null}

# Cinemas and coliseums, which it does not name, are places "donde se reúnen gran cantidad de personas".
- table: "3"
  rule: category
  by: [part.use]
  rows:
    hospital | health_post | communications | fire_station | police | power_plant | reservoir: A
    school | institute | university | shelter | hazardous: A
    theatre | cinema | stadium | coliseum | shopping_centre | prison | museum | library | state_archive: B
    supply_store: B
    housing | office | hotel | restaurant | warehouse | industry: C
    temporary: D

- table: "3"
  rule: U
  by: [declared.category]
  rows: {A | A1 | A2: 1.5, B: 1.3, C: 1.0, D: null}

- table: "6"
  rule: R
  by: [structure.system, irregular]
  columns: [false, true] # ¾ for an irregular structure
  rows:
    steel_smf: [9.5, 7.125]
    steel_ebf: [6.5, 4.875]
    steel_scbf | steel_ocbf: [6.0, 4.5]
    rc_frames: [8, 6]
    rc_dual: [7, 5.25]
    rc_walls: [6, 4.5]
    rc_limited_ductility: [4, 3]
    masonry: [3, 2.25]
    timber: [7, 5.25]

- table: "7"
  rule: system.allowed
  among:
    structure.system: [steel_smf, steel_scbf, steel_ocbf, steel_ebf, rc_frames, rc_dual, rc_walls, masonry, timber, earth]
  by: [part.use, declared.zone]
  columns: [3, 2, 1]
  rows:
    school:
      - [steel_smf, steel_scbf, steel_ocbf, steel_ebf, rc_walls, masonry, rc_dual]
      - [steel_smf, steel_scbf, steel_ocbf, steel_ebf, rc_walls, masonry, rc_dual, timber]
      - [steel_smf, steel_scbf, steel_ocbf, steel_ebf, rc_walls, masonry, rc_dual, timber]
    museum:
      - [steel_smf, steel_scbf, steel_ocbf, steel_ebf, rc_walls, masonry, rc_dual, timber]
      - [steel_smf, steel_scbf, steel_ocbf, steel_ebf, rc_walls, masonry, rc_dual, timber]
      - any
    housing: [any, any, any]

- table: "7"
  rule: restriction
  by: [part.use]
  rows: {school: regular, museum | housing: free}

- table: "8"
  rule: drift_limit
  by: [structure.system]
  rows:
    rc_frames | rc_dual | rc_walls: 0.007
    steel_smf | steel_imf | steel_omf | steel_scbf | steel_ocbf | steel_ebf: 0.010
    masonry: 0.005
    timber: 0.010
    rc_limited_ductility: 0.005 # Anexo 2, 3.1

- table: "9"
  rule: C1
  by: [element.kind]
  rows: {facade: 1.3, partition: 0.9, fence: 0.6, tank | mast: 0.9, diaphragm: 0.6}
