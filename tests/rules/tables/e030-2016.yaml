# Typed from DS 003-2016-VIVIENDA. The tables that 2018 or 2026 print alike are in their files.

- table: "5"
  rule: category
  by: [part.use]
  rows:
    hospital: A1
    health_post | port | airport | municipal_hall | communications | fire_station | barracks | police: A2
    power_plant | reservoir | water_plant | shelter | school | institute | university: A2
    hazardous | state_archive: A2
    cinema | theatre | stadium | coliseum | shopping_centre | prison | museum | library | supply_store: B
    bus_terminal | rail_station | mass_transit: B # "terminales de pasajeros"
    housing | office | hotel | restaurant | warehouse | industry: C

- table: "6"
  rule: system.allowed
  given: {protection: isolation}
  among:
    structure.system: [steel_smf, steel_imf, steel_omf, steel_scbf, steel_ocbf, steel_ebf, rc_frames, rc_dual, rc_walls, masonry, timber, earth]
  by: [part.use, declared.zone]
  columns: [4 | 3, 2, 1]
  rows:
    hospital:
      - any
      - [steel_scbf, steel_ocbf, steel_ebf, rc_dual, rc_walls, masonry]
      - [steel_scbf, steel_ocbf, steel_ebf, rc_dual, rc_walls, masonry]
    school:
      - [steel_scbf, steel_ocbf, steel_ebf, rc_dual, rc_walls, masonry]
      - [steel_scbf, steel_ocbf, steel_ebf, rc_dual, rc_walls, masonry]
      - any
    museum:
      - [steel_smf, steel_imf, steel_scbf, steel_ocbf, steel_ebf, rc_frames, rc_dual, rc_walls, masonry, timber]
      - [steel_smf, steel_imf, steel_scbf, steel_ocbf, steel_ebf, rc_frames, rc_dual, rc_walls, masonry, timber]
      - any
    housing: [any, any, any]

- table: "7"
  rule: R0
  by: [structure.system]
  rows:
    {steel_smf: 8, steel_imf: 7, steel_omf: 6, steel_scbf: 8, steel_ocbf: 6, steel_ebf: 8,
     rc_frames: 8, rc_dual: 7, rc_walls: 6, rc_limited_ductility: 4, masonry: 3, timber: 7}
