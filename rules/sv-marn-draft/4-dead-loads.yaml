# Chapter 4: dead loads. Here and in chapter 5 the text's figures are those in kilograms.

- define: kg
  cite: {article: "4.2.1"}
  title: {es: Un kilogramo-fuerza en la unidad del proyecto, en: One kilogram-force in the project's unit}
  symbol: kg
  value: 0.001 if units.force == 'tonf' else 0.00980665 if units.force == 'kN' else 1
  reading:
    es: El texto da cada carga en kN y en kg; se toma la de kg, con el 0,5 % de holgura de las cifras redondeadas.
    en: The text gives each load in kN and in kg; that in kg is taken, with the 0.5 % allowed to rounded figures.
  examples:
    - {given: {units.force: tonf}, value: 0.001}
    - {given: {units.force: kN}, value: 0.00980665}
    - {given: {units.force: kgf}, value: 1}

- check: loads.dead
  cite: {article: "4.2"}
  title: {es: Cargas muertas, en: Dead loads}
  review:
    - when: not known(floor_loads)
      ask:
        es: ¿El informe consigna los pesos reales de estructura, pisos, rellenos, bloques (al menos 75 kg/m² en oficinas, viviendas y comercios), fachadas como carga lineal, equipo fijo lleno y con su ficha, cargas móviles ancladas con su envolvente, fluidos y paneles solares?
        en: Does the report record the real weights of structure, floors, fills, blocks (at least 75 kg/m² in offices, homes and shops), façades as line loads, fixed equipment when full and with its data sheet, anchored moving loads with their envelope, fluids and solar panels?
  ask:
    es: ¿El informe consigna los pesos reales de estructura, pisos, rellenos, fachadas como carga lineal, equipo fijo lleno y con su ficha, cargas móviles ancladas con su envolvente, fluidos y paneles solares?
    en: Does the report record the real weights of structure, floors, fills, façades as line loads, fixed equipment when full and with its data sheet, anchored moving loads with their envelope, fluids and solar panels?
  examples:
    - {given: {}, status: review}

- define: least_partitions
  cite: {article: "4.2.3"}
  title: {es: Carga mínima de bloques o particiones, en: Least load of blocks or partitions}
  unit: force/m2
  value: 75 * kg
  examples:
    - {given: {}, value: 0.075}

- check: loads.blocks
  cite: {article: "4.2.3"}
  title: {es: Carga muerta de bloques y particiones, en: Dead load of blocks and partitions}
  each: floor_load
  when: known(floor_loads) and floor_load.occupancy in ('home_rooms', 'office_rooms', 'retail', 'wholesale')
  instead:
    - when: first(floor_load.structural_walls, False)
      message:
        es: Las paredes son estructurales, y ya están en el peso propio.
        en: The walls are structural, and already in the self-weight.
  require: not falls_short(floor_load.blocks, least_partitions)
  provided: floor_load.blocks
  required: least_partitions
  message:
    es: En «{item}» se toman {provided} por bloques, y el mínimo es {required}.
    en: In '{item}', {provided} is taken for blocks, and the least is {required}.
  remedy: {es: "Tome al menos {cure} por bloques.", en: "Take at least {cure} for blocks."}
  cure: [{set: floor_load.blocks, to: least_partitions}]
  examples:
    - {given: {floor_loads: true, floor_load.occupancy: home_rooms, floor_load.blocks: 0.075}, status: pass}
    - {given: {floor_loads: true, floor_load.occupancy: office_rooms, floor_load.blocks: 0.074}, status: fail}
    - {given: {floor_loads: true, floor_load.occupancy: retail, floor_load.blocks: 0}, status: fail}
    - {given: {floor_loads: true, floor_load.occupancy: wholesale}, status: missing}
    - {given: {floor_loads: true, floor_load.occupancy: home_rooms, floor_load.structural_walls: true}, status: not_applicable}
    - {given: {floor_loads: true, floor_load.occupancy: car_parking}, status: not_applicable}
