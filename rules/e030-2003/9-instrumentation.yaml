# Instrumentation.

- keep: [project_area, base_station_required]
  cite: {article: "25"}

- repeal: roof_station_required

- amend: stations_required
  cite: {article: "25"}
  value: 1 if base_station_required else 0

- amend: instrumentation.stations
  cite: {article: "25"}
  when: base_station_required
  require: instrumentation.stations >= 1
  remedy:
    es: Prevea en los planos un registrador acelerográfico triaxial en el nivel inferior.
    en: Provide a triaxial accelerograph at the lowest level on the drawings.
  examples:
    - {given: {roofed_area: 10000, instrumentation.stations: 1}, status: pass}
    - {given: {roofed_area: 10000, instrumentation.stations: 0}, status: fail, required: 1}
    - {given: {roofed_area: 9999, storey_count: 30}, status: not_applicable}
    - {given: {roofed_area: 10000}, status: missing, missing: [instrumentation.stations]}
