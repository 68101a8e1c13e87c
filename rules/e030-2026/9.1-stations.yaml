# Chapter IX: how many accelerometer stations.

- define: project_area
  cite: {article: "70.1"}
  title: {es: Área techada del conjunto, en: Roofed area of the whole project}
  value: roofed_area if not known(project_roofed_area) else project_roofed_area
  assumes:
    when: not known(project_roofed_area)
    es: El proyecto tiene un solo bloque.
    en: The project has one block.

- define: base_station_required
  cite: {article: "70.1"}
  title: {es: Se exige una estación en la base, en: A station is required at the base}
  categorical: true
  value: project_area >= 10000 or importance == 4
  examples:
    - {given: {roofed_area: 10000}, value: true}
    - {given: {roofed_area: 9999, importance: 3}, value: false}
    - {given: {roofed_area: 4000, project_roofed_area: 12000}, value: true}
    - {given: {roofed_area: 500, importance: 4}, value: true}

- define: roof_station_required
  cite: {article: "70.2"}
  title: {es: Se exigen estaciones en la base y en la azotea, en: Stations are required at the base and on the roof}
  categorical: true
  value: storey_count > 20 or protection != 'none'
  examples:
    - {given: {storey_count: 20, protection: none}, value: false}
    - {given: {storey_count: 21}, value: true}
    - {given: {storey_count: 1, protection: dampers}, value: true}

- define: stations_required
  cite: {article: "70"}
  title: {es: Estaciones exigidas, en: Stations required}
  cases:
    - {when: "first(roof_station_required, False)", then: 2}
    - {when: base_station_required, then: 1}
    - {when: not roof_station_required, then: 0}

- check: instrumentation.stations
  cite: {article: "70"}
  title: {es: Estaciones acelerométricas, en: Accelerometer stations}
  categorical: true
  when: base_station_required or roof_station_required
  require:
    - instrumentation.stations >= 1
    - not roof_station_required or instrumentation.stations >= 2
  provided: instrumentation.stations
  required: stations_required
  message:
    es: "Estaciones acelerométricas exigidas: {required}; el proyecto prevé {provided}."
    en: "Accelerometer stations required: {required}; the project provides {provided}."
  remedy:
    es: "Prevea en los planos las estaciones exigidas ({cure}): una en la base y, si son dos, otra en la azotea."
    en: "Provide the stations required ({cure}) on the drawings: one at the base and, if there are two, one on the roof."
  cure: [{set: instrumentation.stations, to: stations_required}]
  examples:
    - {given: {base_station_required: true, roof_station_required: false, instrumentation.stations: 1}, status: pass}
    - {given: {base_station_required: true, instrumentation.stations: 0}, status: fail, required: 1}
    - {given: {roof_station_required: true, instrumentation.stations: 1}, status: fail, required: 2}
    - {given: {roof_station_required: true, instrumentation.stations: 2}, status: pass}
    - {given: {base_station_required: false, roof_station_required: false}, status: not_applicable}
    - {given: {base_station_required: true, roof_station_required: false}, status: missing, missing: [instrumentation.stations]}
