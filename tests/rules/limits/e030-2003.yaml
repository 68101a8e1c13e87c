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
