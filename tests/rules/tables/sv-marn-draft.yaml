# From the text of MARN's proposal. Table 7.1 has no column for category A.

- table: "7.1"
  rule: R
  by: [structure.system]
  rows:
    steel_smf: 8
    steel_imf: 4.5
    steel_omf: 3.5
    rc_smf: 8
    rc_imf: 5
    rc_omf: 3
    bearing_rc_special: 5
    bearing_rc_ordinary: 4
    bearing_masonry_special: 5
    bearing_masonry_intermediate: 3.5
    bearing_masonry_ordinary: 2
    steel_ebf: 8
    steel_scbf: 6
    steel_ocbf: 3.25
    combined_rc_special: 6
    combined_rc_ordinary: 5
    combined_masonry_special: 5.5
    combined_masonry_intermediate: 4
    combined_masonry_ordinary: 2
    dual_steel_ebf: 8
    dual_steel_scbf: 7
    dual_rc_special: 7
    dual_masonry_special: 5.5
    cantilever_steel_special: 2.5
    cantilever_steel_ordinary: 1.25
    cantilever_rc_special: 2.5
    cantilever_rc_intermediate: 1.5

- table: "7.1"
  rule: Omega0
  by: [structure.system]
  rows:
    steel_smf: 3
    steel_imf: 3
    steel_omf: 3
    rc_smf: 3
    rc_imf: 3
    rc_omf: 3
    bearing_rc_special: 2.5
    bearing_rc_ordinary: 2.5
    bearing_masonry_special: 2.5
    bearing_masonry_intermediate: 2.5
    bearing_masonry_ordinary: 2.5
    steel_ebf: 2
    steel_scbf: 2
    steel_ocbf: 2
    combined_rc_special: 2.5
    combined_rc_ordinary: 2.5
    combined_masonry_special: 2.5
    combined_masonry_intermediate: 2.5
    combined_masonry_ordinary: 2.5
    dual_steel_ebf: 2.5
    dual_steel_scbf: 2.5
    dual_rc_special: 2.5
    dual_masonry_special: 3
    cantilever_steel_special: 1.25
    cantilever_steel_ordinary: 1.25
    cantilever_rc_special: 1.25
    cantilever_rc_intermediate: 1.25

- table: "7.1"
  rule: Cd
  by: [structure.system]
  rows:
    steel_smf: 5.5
    steel_imf: 4
    steel_omf: 3
    rc_smf: 5.5
    rc_imf: 4.5
    rc_omf: 2.5
    bearing_rc_special: 5
    bearing_rc_ordinary: 4
    bearing_masonry_special: 3.5
    bearing_masonry_intermediate: 2.25
    bearing_masonry_ordinary: 1.75
    steel_ebf: 4
    steel_scbf: 5
    steel_ocbf: 3.25
    combined_rc_special: 5
    combined_rc_ordinary: 4.5
    combined_masonry_special: 4
    combined_masonry_intermediate: 4
    combined_masonry_ordinary: 2
    dual_steel_ebf: 4
    dual_steel_scbf: 5.5
    dual_rc_special: 5.5
    dual_masonry_special: 5
    cantilever_steel_special: 2.5
    cantilever_steel_ordinary: 1.25
    cantilever_rc_special: 2.5
    cantilever_rc_intermediate: 1.5

- table: "7.1"
  rule: each_limitation
  by: [structure.system, sdc]
  columns: [A, B, C, D, E, F]
  rows:
    steel_smf: [NL, NL, NL, NL, NL, NL]
    steel_imf: [NL, NL, NL, 10 m, NP, NP]
    steel_omf: [NL, NL, NL, NP, NP, NP]
    rc_smf: [NL, NL, NL, NL, NL, NL]
    rc_imf: [NL, NL, NL, NP, NP, NP]
    rc_omf: [NL, NL, NP, NP, NP, NP]
    bearing_rc_special: [NL, NL, NL, 48 m, 48 m, 30 m]
    bearing_rc_ordinary: [NL, NL, NL, NP, NP, NP]
    bearing_masonry_special: [NL, NL, NL, 48 m, 48 m, 30 m]
    bearing_masonry_intermediate: [NL, NL, NL, NP, NP, NP]
    bearing_masonry_ordinary: [NL, NL, 48 m, NP, NP, NP]
    steel_ebf: [NL, NL, NL, 48 m, 48 m, 30 m]
    steel_scbf: [NL, NL, NL, 48 m, 48 m, 30 m]
    steel_ocbf: [NL, NL, NL, 10 m, 10 m, NP]
    combined_rc_special: [NL, NL, NL, 48 m, 48 m, 30 m]
    combined_rc_ordinary: [NL, NL, NL, NP, NP, NP]
    combined_masonry_special: [NL, NL, NL, 48 m, 48 m, 30 m]
    combined_masonry_intermediate: [NL, NL, NL, NP, NP, NP]
    combined_masonry_ordinary: [NL, NL, 48 m, NP, NP, NP]
    dual_steel_ebf: [NL, NL, NL, NL, NL, NL]
    dual_steel_scbf: [NL, NL, NL, NL, NL, NL]
    dual_rc_special: [NL, NL, NL, NL, NL, NL]
    dual_masonry_special: [NL, NL, NL, NL, NL, NL]
    cantilever_steel_special: [NL, 10 m, 10 m, 10 m, 10 m, 10 m]
    cantilever_steel_ordinary: [NL, 10 m, 10 m, NP, NP, NP]
    cantilever_rc_special: [NL, 10 m, 10 m, 10 m, 10 m, 10 m]
    cantilever_rc_intermediate: [NL, 10 m, 10 m, NP, NP, NP]

- table: "7.1"
  rule: family
  by: [structure.system]
  rows:
    steel_smf | steel_imf | steel_omf: steel_frames
    rc_smf | rc_imf | rc_omf: concrete_frames
    steel_ebf | steel_scbf | steel_ocbf: braced_frames
    bearing_rc_special | bearing_rc_ordinary | combined_rc_special | combined_rc_ordinary: concrete_walls
    bearing_masonry_special | bearing_masonry_intermediate | bearing_masonry_ordinary: masonry_walls
    combined_masonry_special | combined_masonry_intermediate | combined_masonry_ordinary: masonry_walls
    dual_steel_ebf | dual_steel_scbf | dual_rc_special: dual
    dual_masonry_special: dual_masonry
    cantilever_steel_special | cantilever_steel_ordinary | cantilever_rc_special | cantilever_rc_intermediate: cantilevers
    rc_frames | rc_dual | rc_walls | rc_limited_ductility | masonry | timber | earth | other: unlisted

- table: "7.5"
  rule: tabulated_drift_limit
  by: [drift_row, risk_category]
  columns: [I | II, III, IV]
  rows:
    accommodating: [0.025, 0.020, 0.015]
    masonry_cantilevers: [0.010, 0.010, 0.010]
    other_masonry: [0.007, 0.007, 0.007]
    all_others: [0.020, 0.015, 0.010]

- table: "5.3"
  rule: tabulated_live
  by: [floor_load.occupancy]
  rows:
    home_rooms: 200
    home_balconies: 350
    home_stairs: 350
    office_rooms: 250
    office_lobbies: 500
    office_corridors: 400
    office_cafeteria: 500
    hotel_rooms: 200
    hotel_public: 500
    classrooms: 250
    school_corridors: 500
    reading_rooms: 350
    book_stacks: 730
    assembly_stairs: 500
    assembly_balconies: 500
    assembly_lobbies: 500
    assembly_plazas: 500
    assembly_fixed_seats: 300
    assembly_halls: 500
    assembly_stages: 730
    car_parking: 250
    sports_circulation: 500
    sports_fixed_seats: 400
    sports_standing: 800
    wholesale: 600
    retail: 500
    light_storage: 600
    heavy_storage: 1200
    light_industry: 600
    heavy_industry: 1200
    roof_with_access: 200
    roof_without_access: 100
    roof_steep: 75
    roof_garden: 500
    roof_light: 25
    footbridge: 500 # section 5.9.2

- table: "5.3"
  rule: tabulated_concentrated
  by: [floor_load.occupancy]
  rows:
    office_rooms | office_lobbies | office_corridors | office_cafeteria: 907
    classrooms | school_corridors | reading_rooms: 450
    book_stacks | wholesale: 800
    retail: 1200
    light_industry: 900
    heavy_industry | car_parking: 1360
    roof_light: 135
    home_rooms | hotel_rooms | heavy_storage: null
