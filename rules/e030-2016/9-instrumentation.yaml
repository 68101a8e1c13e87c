# Instrumentation.

- keep: [project_area, base_station_required, roof_station_required, stations_required,
    instrumentation.stations]
  cite: {article: "9.1"}
