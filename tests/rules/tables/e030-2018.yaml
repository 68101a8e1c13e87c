# Typed from a third party's transcription; the official text was not seen. 2016 numbers its tables alike.
# The tables that 2026 prints alike are in its file: 1, and 5, 6, 8, 9 and 10 as its 7, 9, 11, 12 and 13.

# A figure on the border of two profiles takes the softer, unless the text assigns it.
- table: "2"
  also: [e030-2016]
  rule: soil
  by: [site.vs30]
  rows: {1501: S0, 1500 | 501: S1, 500 | 181: S2, 180: S3}

- table: "2"
  also: [e030-2016]
  rule: soil
  by: [site.n60]
  rows: {50.1: S1, 50 | 15: S2, 14.9: S3}

- table: "2"
  also: [e030-2016]
  rule: soil
  by: [site.su]
  rows: {100.1: S1, 100 | 50.1: S2, 50 | 25: S3}

- table: "2"
  also: [e030-2016]
  rule: soil
  by: [declared.soil]
  rows: {S0: S0, S1: S1, S2: S2, S3: S3, S4: S4}

- table: "3"
  also: [e030-2016]
  rule: S
  by: [declared.zone, declared.soil]
  columns: [S0, S1, S2, S3, S4]
  rows:
    4: [0.80, 1.00, 1.05, 1.10, null]
    3: [0.80, 1.00, 1.15, 1.20, null]
    2: [0.80, 1.00, 1.20, 1.40, null]
    1: [0.80, 1.00, 1.60, 2.00, null]

- table: "4"
  also: [e030-2016]
  rule: TP
  by: [declared.soil]
  rows: {S0: 0.3, S1: 0.4, S2: 0.6, S3: 1.0}

- table: "4"
  also: [e030-2016]
  rule: TL
  by: [declared.soil]
  rows: {S0: 3.0, S1: 2.5, S2: 2.0, S3: 1.6}

- table: "5"
  also: [e030-2016]
  rule: U
  by: [part.use, protection]
  columns: [none | dampers, isolation]
  rows:
    hospital | school: [1.5, 1]
    museum: [1.3, 1]
    housing: [1.0, 1]

- table: "7"
  rule: R0
  by: [structure.system]
  rows:
    {steel_smf: 8, steel_imf: 5, steel_omf: 4, steel_scbf: 7, steel_ocbf: 4, steel_ebf: 8,
     rc_frames: 8, rc_dual: 7, rc_walls: 6, rc_limited_ductility: 4, masonry: 3, timber: 7}

- table: "11"
  also: [e030-2016]
  rule: drift_limit
  by: [structure.system]
  rows:
    rc_frames | rc_dual | rc_walls: 0.007
    steel_smf | steel_imf | steel_omf | steel_scbf | steel_ocbf | steel_ebf: 0.010
    masonry: 0.005
    timber: 0.010
    rc_limited_ductility: 0.005
