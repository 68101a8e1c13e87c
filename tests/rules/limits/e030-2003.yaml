- rule: foundation.ties # 22
  examples:
    - {given: {foundation.tie_beams: both_ways}, status: pass}

- rule: instrumentation.location # 26
  examples:
    - {given: {instrumented: true, station.room_area: 3}, status: fail, cure: [{field: station.room_area, value: 4}]}

- rule: emdl.coupling_beams # Anexo 2, 3.2
  examples:
    - {given: {emdl: true, thin_walls.coupling_thickness: 0.1}, status: fail, cure: [{field: thin_walls.coupling_thickness, value: 0.15}]}

- rule: emdl.continuous_walls # Anexo 2, 4.1 b
  examples:
    - given: {emdl_discontinuous: true, thin_walls.continuous_share: 0.3}
      status: fail
      cure: [{field: thin_walls.x.continuous_share, value: 0.5}]

- rule: dampers.design # Anexo 3 is for hospitals; any other use falls under article 4
  examples:
    - {given: {protection: dampers, part.use: hospital}, status: review, article: "Anexo 3, 1"}
    - {given: {protection: dampers, part.use: office}, status: review, article: "4"}
    - {given: {protection: dampers}, status: review, article: "Anexo 3, 1"}

- rule: emdl_discontinuous # Anexo 2, 4.1 sets no least share
  examples:
    - {given: {emdl: true, transfer.gravity_share: 0.005}, value: true}
    - {given: {emdl: true, transfer.seismic_share: 0.005}, value: true}
