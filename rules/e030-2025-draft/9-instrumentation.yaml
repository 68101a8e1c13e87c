# Instrumentation.

- keep: [project_area, base_station_required]
  cite: {article: "70.1"}

- keep: roof_station_required
  cite: {article: "70.2"}

- keep: [stations_required, instrumentation.stations]
  cite: {article: "70"}
