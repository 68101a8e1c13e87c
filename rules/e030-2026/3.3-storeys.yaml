# The building's storeys, as chapters III to V count them.

- define: above_ground
  cite: {article: "5"}
  title: {es: Piso sobre el terreno, en: Storey above ground}
  each: storey
  value: storey.kind != 'basement'
  reading:
    es: Un sótano, enterrado por todos sus lados, no cuenta en la altura, los pisos, el peso, las fuerzas ni las irregularidades. Un semisótano sí.
    en: A basement, buried on all sides, counts in neither height, storeys, weight, forces nor irregularities. A semi-basement does.

- define: main_storey
  cite: {article: "5"}
  title: {es: Piso del cuerpo principal, en: Storey of the main body}
  each: storey
  value: storey.kind in ('normal', 'semi_basement')
  reading:
    es: Una caseta de azotea cuenta solo en el peso, las fuerzas y la deriva.
    en: A rooftop tower counts in weight, forces and drift only.

- define: top_level
  cite: {article: "5"}
  title: {es: Último nivel, en: Top level}
  each: storey
  value: main_storey and not above(main_storey)
  examples:
    - {given: {storey.kind: [basement, normal, normal, rooftop]}, value: [false, false, true, false]}

- define: roof
  cite: {article: "5"}
  title: {es: Azotea o techo, en: Roof}
  each: storey
  value: top_level or storey.kind == 'rooftop'

- define: storey_count
  cite: {article: "5"}
  title: {es: Número de pisos, en: Number of storeys}
  report: true
  value: count(main_storey)
  examples:
    - {given: {storey.kind: [basement, semi_basement, normal, rooftop]}, value: 2}

- define: hn
  cite: {article: "5"}
  title: {es: Altura total, en: Total height}
  symbol: hn
  report: true
  value: sum(storey.height, where=main_storey)
  examples:
    - {given: {storey.kind: [basement, semi_basement, normal, rooftop], storey.height: [4, 3, 2.5, 2]}, value: 5.5}

- define: elevations
  cite: {article: "5"}
  title: {es: Altura del nivel sobre el terreno, en: Height of the level above ground}
  symbol: hi
  each: storey
  unit: m
  report: true
  value: sum_up_to(storey.height if above_ground else 0)
  examples:
    - {given: {storey.kind: [basement, normal, rooftop], storey.height: [4, 3, 2]}, value: [0, 3, 5]}
