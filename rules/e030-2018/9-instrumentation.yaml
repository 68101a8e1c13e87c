# Instrumentation.

- keep: project_area
  cite: {article: "50.3"}

- amend: base_station_required
  cite: {article: "50.3"}
  value: project_area >= 10000
  examples:
    - {given: {roofed_area: 10000}, value: true}
    - {given: {roofed_area: 9999, importance: 4}, value: false}
    - {given: {roofed_area: 4000, project_roofed_area: 12000}, value: true}

- keep: roof_station_required
  cite: {article: "50.4"}

- keep: [stations_required, instrumentation.stations]
  cite: {article: "50"}
