# Chapter 7: the building's storeys, its structural height and its seismic weight.

- define: above_ground
  cite: {article: "7.2.1"}
  title: {es: Nivel sobre la base, en: Level above the base}
  each: storey
  value: storey.kind != 'basement'
  reading:
    es: Un sótano, enterrado por todos sus lados, queda bajo la base y no cuenta en la altura, los niveles, el peso, las fuerzas ni las irregularidades. Un semisótano sí.
    en: A basement, buried on all sides, is below the base and counts in neither height, storeys, weight, forces nor irregularities. A semi-basement does.

- define: main_storey
  cite: {article: "7.2.1"}
  title: {es: Nivel del cuerpo principal, en: Level of the main body}
  each: storey
  value: storey.kind in ('normal', 'semi_basement')
  reading:
    es: Una caseta de azotea cuenta solo en el peso, las fuerzas y la deriva.
    en: A rooftop tower counts in weight, forces and drift only.

- define: under_a_storey
  cite: {article: "7.2.1"}
  title: {es: Tiene un entrepiso encima, en: Has a storey above}
  each: storey
  value: main_storey and above(main_storey)
  examples:
    - {given: {storey.kind: [basement, normal, normal, rooftop]}, value: [false, true, false, false]}

- define: storey_count
  cite: {article: "7.2.1"}
  title: {es: Número de niveles, en: Number of storeys}
  report: true
  value: count(main_storey)
  examples:
    - {given: {storey.kind: [basement, semi_basement, normal, rooftop]}, value: 2}

- define: hn
  cite: {article: "7.2.1"}
  title: {es: Altura estructural, en: Structural height}
  symbol: hn
  report: true
  value: sum(storey.height, where=main_storey)
  examples:
    - {given: {storey.kind: [basement, semi_basement, normal, rooftop], storey.height: [4, 3, 2.5, 2]}, value: 5.5}

- define: elevations
  cite: {article: "8.3"}
  title: {es: Altura del nivel sobre la base, en: Height of the level above the base}
  symbol: hx
  each: storey
  unit: m
  report: true
  value: sum_up_to(storey.height if above_ground else 0)
  examples:
    - {given: {storey.kind: [basement, normal, rooftop], storey.height: [4, 3, 2]}, value: [0, 3, 5]}

- define: storage_load
  cite: {article: "7.12.2 a"}
  title: {es: Carga viva de almacenamiento, en: Storage live load}
  each: storey
  unit: force
  cases:
    - {when: known(storey.stored), then: storey.stored}
    - {when: "under_a_storey and any(part.use in ('warehouse', 'supply_store'), over=part)", then: storey.live}
    - {then: 0}
  reading:
    es: Si algún uso es de bodega y no se da aparte el peso almacenable, se toma como tal la carga viva de todos los pisos, sin el techo.
    en: Where any use is storage and the storable weight is not given apart, the live load of every floor but the roof is taken as that weight.
  examples:
    - {given: {part.use: [office, warehouse], storey.live: [40, 40, 10], storey.stored: [null, 5, null]}, value: [40, 5, 0]}
    - {given: {part.use: supply_store, storey.live: [40, 10]}, value: [40, 0]}
    - {given: {part.use: office, storey.live: [40, 10]}, value: [0, 0]}

- define: weight_from_loads
  cite: {article: "7.12.2"}
  title: {es: Peso a partir de las cargas, en: Weight from the loads}
  each: storey
  unit: force
  value: storey.dead + 0.25 * storage_load + first(storey.contents, 0)
  reading:
    es: El equipo permanente y los jardines de techo van en la carga muerta.
    en: Permanent equipment and roof gardens go in the dead load.
  examples:
    - {given: {storey.dead: 10, storage_load: 4}, value: 11}
    - {given: {storey.dead: 100, storage_load: 0, storey.contents: 7}, value: 107}

- define: storey_weight
  cite: {article: "7.12.2"}
  title: {es: Peso del nivel, en: Weight of the level}
  symbol: wx
  each: storey
  unit: force
  cases:
    - {when: not above_ground, then: 0}
    - {when: known(storey.dead) and not known(storey.weight), then: weight_from_loads}
    - {then: "max_known(storey.weight, weight_from_loads)"}
  reading:
    es: Si se dan el peso y también las cargas, rige el mayor.
    en: Where both the weight and the loads are given, the greater holds.
  examples:
    - given: {storey.kind: [basement, normal, normal, normal], storey.weight: [500, 100, null, 90], storey.dead: [1, 1, 1, null], weight_from_loads: [1, 110, 105, null]}
      value: [0, 110, 105, 90]

- define: P
  cite: {article: "7.12.2"}
  title: {es: Peso sísmico efectivo W, en: Effective seismic weight W}
  symbol: W
  report: true
  value: sum(storey_weight)
  examples:
    - {given: {storey.kind: [basement, normal, rooftop], storey.weight: [500, 100, 20]}, value: 120}
