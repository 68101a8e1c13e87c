# Chapter 5: the least live loads. A row that Table 5.3 leaves to another standard has no figure here.

- define: live_of
  cite: {article: "5.9.1", table: "5.3"}
  title: {es: Carga viva uniforme de una ocupación (kg/m²), en: Uniform live load of an occupancy (kg/m²)}
  of: [a]
  table:
    by: [a]
    rows:
      home_rooms: 200
      home_balconies | home_stairs: 350
      office_rooms: 250
      office_lobbies | office_cafeteria: 500
      office_corridors: 400
      hotel_rooms: 200
      hotel_public: 500
      classrooms: 250
      school_corridors: 500
      reading_rooms: 350
      book_stacks: 730
      assembly_stairs | assembly_balconies | assembly_lobbies | assembly_plazas | assembly_halls: 500
      assembly_fixed_seats: 300
      assembly_stages: 730
      car_parking: 250
      sports_circulation: 500
      sports_fixed_seats: 400
      sports_standing: 800
      wholesale: 600
      retail: 500
      light_storage | light_industry: 600
      heavy_storage | heavy_industry: 1200
      roof_with_access: 200
      roof_without_access: 100
      roof_steep: 75
      roof_garden: 500
      roof_light: 25
      footbridge: 500

- define: tabulated_live
  cite: {article: "5.9.1", table: "5.3"}
  title: {es: Carga viva uniforme de la tabla (kg/m²), en: Uniform live load from the table (kg/m²)}
  each: floor_load
  value: live_of(floor_load.occupancy)

- define: least_live
  cite: {article: "5.2.1", table: "5.3"}
  title: {es: Carga viva uniforme mínima, en: Least uniform live load}
  each: floor_load
  unit: force/m2
  value: tabulated_live * kg

- check: loads.live
  cite: {article: "5.2.1", table: "5.3"}
  title: {es: Carga viva uniforme, en: Uniform live load}
  each: floor_load
  under:
    - {id: footbridge, when: floor_load.occupancy == 'footbridge', cite: {article: "5.9.2"}}
  instead:
    - when: not known(floor_loads)
      ask:
        es: ¿Las cargas vivas, uniformes y concentradas, alcanzan las de la tabla para cada ocupación, con 75 kg/m² más donde las particiones pueden moverse, y solo se reducen donde se permite?
        en: Do the live loads, uniform and concentrated, reach the table's for each occupancy, with 75 kg/m² more where partitions may move, and are they reduced only where permitted?
    - id: trucks
      cite: {article: "5.6.2"}
      when: floor_load.occupancy == 'truck_parking'
      ask:
        es: ¿Las cargas de «{item}» siguen las especificaciones AASHTO LRFD para puentes?
        en: Do the loads of '{item}' follow the AASHTO LRFD bridge specifications?
    - id: unlisted
      cite: {article: "5.9.3"}
      when: known(floor_load.occupancy) and not known(tabulated_live)
      ask:
        es: La tabla no da una carga para «{item}». ¿La adoptada sale de ASCE/SEI 7-16, del tipo de cancha o, en un hospital, de la norma de hospitales de 2004?
        en: The table gives no load for '{item}'. Does the one adopted come from ASCE/SEI 7-16, from the kind of court or, in a hospital, from the 2004 hospital standard?
  require: not falls_short(floor_load.live, least_live)
  unless:
    - when: floor_load.occupancy == 'roof_light' and floor_load.live >= 0.24 / 0.00980665 * kg
      message: {es: "Alcanza los 0,24 kN/m² de la tabla.", en: "It reaches the table's 0.24 kN/m²."}
  provided: floor_load.live
  required: least_live
  message:
    es: En «{item}» la carga viva es {provided}, y el mínimo para «{floor_load.occupancy}» es {required}.
    en: In '{item}' the live load is {provided}, and the least for '{floor_load.occupancy}' is {required}.
  remedy: {es: "Diseñe para al menos {cure}.", en: "Design for at least {cure}."}
  cure: [{set: floor_load.live, to: least_live}]
  examples:
    - {given: {floor_loads: true, floor_load.occupancy: home_rooms, floor_load.live: 1.96, units.force: kN}, status: pass, article: "5.2.1"}
    - {given: {floor_loads: true, floor_load.occupancy: office_rooms, floor_load.live: 0.248}, status: fail, required: 0.25}
    - {given: {floor_loads: true, floor_load.occupancy: footbridge, floor_load.live: 0.4}, status: fail, article: "5.9.2"}
    - {given: {floor_loads: true, floor_load.occupancy: roof_light, floor_load.live: 0.24, units.force: kN}, status: pass}
    - {given: {floor_loads: true, floor_load.occupancy: roof_light, floor_load.live: 0.239, units.force: kN}, status: fail}
    - {given: {floor_loads: true, floor_load.occupancy: truck_parking}, status: review, article: "5.6.2"}
    - {given: {floor_loads: true, floor_load.occupancy: hospital_areas}, status: review, article: "5.9.3"}
    - {given: {floor_loads: true, floor_load.occupancy: classrooms}, status: missing}
    - {given: {}, status: review}

- check: loads.partitions
  cite: {article: "5.2.2"}
  title: {es: Carga viva de particiones movibles, en: Live load of movable partitions}
  each: floor_load
  when: known(floor_loads) and (floor_load.occupancy == 'office_rooms' or known(floor_load.partitions))
  instead:
    - when: not falls_short(floor_load.live, 390 * kg)
      message:
        es: Con una carga viva de 390 kg/m² o más no hace falta sumar particiones.
        en: With a live load of 390 kg/m² or more, partitions need not be added.
  require: not falls_short(floor_load.partitions, least_partitions)
  provided: floor_load.partitions
  required: least_partitions
  message:
    es: En «{item}» se toman {provided} de carga viva por particiones, y el mínimo es {required}.
    en: In '{item}', {provided} of live load is taken for partitions, and the least is {required}.
  remedy: {es: "Tome al menos {cure} por particiones.", en: "Take at least {cure} for partitions."}
  cure: [{set: floor_load.partitions, to: least_partitions}]
  examples:
    - {given: {floor_loads: true, floor_load.occupancy: office_rooms, floor_load.live: 0.25, floor_load.partitions: 0.075}, status: pass}
    - {given: {floor_loads: true, floor_load.occupancy: classrooms, floor_load.live: 0.387, floor_load.partitions: 0.05}, status: fail}
    - {given: {floor_loads: true, floor_load.occupancy: office_rooms, floor_load.live: 0.25}, status: missing}
    - {given: {floor_loads: true, floor_load.occupancy: office_rooms, floor_load.live: 0.39}, status: not_applicable}

- define: tabulated_concentrated
  cite: {article: "5.3", table: "5.3"}
  title: {es: Carga concentrada de la tabla (kg), en: Concentrated load from the table (kg)}
  each: floor_load
  table:
    by: [floor_load.occupancy]
    rows:
      office_rooms | office_lobbies | office_corridors | office_cafeteria: 907
      classrooms | school_corridors | reading_rooms: 450
      book_stacks: 800
      car_parking: 1360
      wholesale: 800
      retail: 1200
      light_industry: 900
      heavy_industry: 1360
      roof_light: 135
  reading:
    es: En oficinas y en educativos la tabla trae tres cifras para cuatro filas. La cafetería toma la de las oficinas; los salones de lectura, la de las aulas.
    en: For offices and for schools the table has three figures for four rows. The cafeteria takes that of the offices; reading rooms, that of the classrooms.

- check: loads.concentrated
  cite: {article: "5.3", table: "5.3"}
  title: {es: Carga viva concentrada, en: Concentrated live load}
  each: floor_load
  under:
    - {id: cars, when: floor_load.occupancy == 'car_parking', cite: {article: "5.6.1"}}
  when: known(tabulated_concentrated)
  instead:
    - when: not known(floor_load.concentrated)
      ask:
        es: ¿«{item}» resiste también una carga concentrada de {required}, puesta donde más exige?
        en: Does '{item}' also resist a concentrated load of {required}, placed where it is most demanding?
  require: not falls_short(floor_load.concentrated, tabulated_concentrated * kg)
  unless:
    - when: floor_load.occupancy == 'car_parking' and not falls_short(floor_load.concentrated, 1020 * kg)
      blocking: true
      ask:
        es: Los {provided} de «{item}» bastan solo en un estacionamiento mecánico sin losas. ¿Lo es?
        en: The {provided} of '{item}' is enough only in a mechanical car park with no slabs. Is it one?
  provided: floor_load.concentrated
  required: tabulated_concentrated * kg
  message:
    es: En «{item}» la carga concentrada es {provided}, y el mínimo es {required}.
    en: In '{item}' the concentrated load is {provided}, and the least is {required}.
  remedy: {es: "Diseñe para al menos {cure}.", en: "Design for at least {cure}."}
  cure: [{set: floor_load.concentrated, to: tabulated_concentrated * kg}]
  examples:
    - {given: {floor_load.occupancy: office_rooms, floor_load.concentrated: 8.9, units.force: kN}, status: pass, article: "5.3"}
    - {given: {floor_load.occupancy: heavy_industry, floor_load.concentrated: 1.3}, status: fail, required: 1.36}
    - {given: {floor_load.occupancy: car_parking, floor_load.concentrated: 1.02}, status: review, blocking: true}
    - {given: {floor_load.occupancy: car_parking, floor_load.concentrated: 1.01}, status: fail, article: "5.6.1"}
    - {given: {floor_load.occupancy: classrooms}, status: review, blocking: false}
    - {given: {floor_load.occupancy: home_rooms}, status: not_applicable}

- define: least_guard_load
  cite: {article: "5.4.1"}
  title: {es: Carga concentrada mínima de la protección (kg), en: Least concentrated load on the guard (kg)}
  each: guard
  table:
    by: [guard.kind]
    rows: {handrail: 95, grab_bar: 115, vehicle_barrier: 2700, stair_tread: 140}
  examples:
    - {given: {guard.kind: [handrail, grab_bar, vehicle_barrier, stair_tread]}, value: [95, 115, 2700, 140]}

- check: loads.guards
  cite: {article: "5.4.1"}
  title: {es: "Cargas en barandas, barreras y escalones", en: "Loads on rails, barriers and treads"}
  each: guard
  under:
    - {id: grab_bar, when: guard.kind == 'grab_bar', cite: {article: "5.4.1.2"}}
    - {id: barrier, when: guard.kind == 'vehicle_barrier', cite: {article: "5.4.1.3"}}
    - {id: tread, when: guard.kind == 'stair_tread', cite: {article: "5.4.1.4"}}
  instead:
    - when: not known(guards)
      ask:
        es: ¿Las barandas resisten 95 kg y, aparte, 75 kg/m; los agarraderos, 115 kg; los escalones, 140 kg, y las barreras para vehículos, 2 700 kg?
        en: Do the rails resist 95 kg and, apart, 75 kg/m; grab bars, 115 kg; treads, 140 kg, and vehicle barriers, 2 700 kg?
  require: not falls_short(guard.load, least_guard_load * kg)
  provided: guard.load
  required: least_guard_load * kg
  message:
    es: «{item}» se diseñó para {provided}, y el mínimo es {required}.
    en: "'{item}' was designed for {provided}, and the least is {required}."
  remedy: {es: "Diséñelo, con sus anclajes, para al menos {cure}.", en: "Design it, with its anchors, for at least {cure}."}
  cure: [{set: guard.load, to: least_guard_load * kg}]
  examples:
    - {given: {guards: true, guard.kind: handrail, guard.load: 0.095}, status: pass, article: "5.4.1"}
    - {given: {guards: true, guard.kind: grab_bar, guard.load: 0.114}, status: fail, article: "5.4.1.2"}
    - {given: {guards: true, guard.kind: vehicle_barrier, guard.load: 2}, status: fail, article: "5.4.1.3"}
    - {given: {guards: true, guard.kind: stair_tread, guard.load: 0.14}, status: pass, article: "5.4.1.4"}
    - {given: {}, status: review}

- define: least_rail_load
  cite: {article: "5.4.1.1"}
  title: {es: Carga lineal mínima del pasamanos, en: Least line load on a handrail}
  unit: force/m
  value: 75 * kg
  examples:
    - {given: {}, value: 0.075}

- check: loads.handrails
  cite: {article: "5.4.1.1"}
  title: {es: Carga uniforme en pasamanos y barandas, en: Uniform load on handrails and guardrails}
  each: guard
  when: known(guards) and guard.kind == 'handrail'
  require: not falls_short(guard.line_load, least_rail_load)
  provided: guard.line_load
  required: least_rail_load
  message:
    es: «{item}» se diseñó para {provided}, y el mínimo es {required}.
    en: "'{item}' was designed for {provided}, and the least is {required}."
  remedy: {es: "Diséñelo para al menos {cure}.", en: "Design it for at least {cure}."}
  cure: [{set: guard.line_load, to: least_rail_load}]
  examples:
    - {given: {guards: true, guard.kind: handrail, guard.line_load: 0.74, units.force: kN}, status: pass}
    - {given: {guards: true, guard.kind: handrail, guard.line_load: 0.074}, status: fail}
    - {given: {guards: true, guard.kind: grab_bar}, status: not_applicable}

- define: least_impact
  cite: {article: "5.5.3", table: "5.1"}
  title: {es: Factor de impacto mínimo, en: Least impact factor}
  each: impact
  table:
    by: [impact.kind]
    rows: {cab_crane: 1.25, remote_crane: 1.10, light_machinery: 1.20, piston_machinery: 1.50, hanger: 1.33, parking_ramp: 1.3}
  examples:
    - {given: {impact.kind: [cab_crane, remote_crane, light_machinery, piston_machinery, hanger, parking_ramp]}, value: [1.25, 1.1, 1.2, 1.5, 1.33, 1.3]}

- check: loads.impact
  cite: {article: "5.5.3", table: "5.1"}
  title: {es: Cargas por impacto, en: Impact loads}
  each: impact
  under:
    - {id: ramp, when: impact.kind == 'parking_ramp', cite: {article: "5.5.4"}}
  instead:
    - id: unsaid
      cite: {article: "5.5"}
      when: not known(impacts)
      ask:
        es: ¿El diseño incluye el impacto de elevadores (ASME A17), grúas, maquinaria, tensores y rampas de estacionamiento, si los hay?
        en: Does the design include the impact of lifts (ASME A17), cranes, machinery, hangers and car-park ramps, where there are any?
  require: impact.factor >= least_impact
  provided: impact.factor
  required: least_impact
  message:
    es: «{item}» lleva un factor de impacto de {provided}, y el mínimo es {required}.
    en: "'{item}' has an impact factor of {provided}, and the least is {required}."
  remedy: {es: "Multiplique su carga viva por {cure}.", en: "Multiply its live load by {cure}."}
  cure: [{set: impact.factor, to: least_impact}]
  examples:
    - {given: {impacts: true, impact.kind: hanger, impact.factor: 1.33}, status: pass, article: "5.5.3"}
    - {given: {impacts: true, impact.kind: parking_ramp, impact.factor: 1.29}, status: fail, article: "5.5.4"}
    - {given: {}, status: review}
