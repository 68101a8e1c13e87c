# Chapter VI: non-structural elements, appendages and equipment.

- define: C1
  cite: {article: "57.2", table: "15"}
  title: {es: Coeficiente del elemento, en: Coefficient of the element}
  each: element
  table:
    by: [element.kind]
    rows:
      facade: 3.0
      partition: 2.0
      tank | parapet | fence: 3.0
      equipment: 1.5
      mast: 3.0
  examples:
    - {given: {element.kind: [facade, partition, tank, parapet, fence, equipment, mast, other]}, value: [3, 2, 3, 3, 3, 1.5, 3, null]}

- define: level_acceleration
  cite: {article: "57.2"}
  title: {es: Fuerza del nivel entre su peso, en: Force of the level over its weight}
  symbol: Fi/Pi
  each: storey
  unit: g
  value: max(forces, over=direction) / storey_weight if above_ground else 0
  reading:
    es: Como la fuerza actúa en cualquier dirección, se toma la mayor de las dos.
    en: Since the force acts in any direction, the greater of the two is taken.
  examples:
    - {given: {storey.kind: [basement, normal, normal], forces: {x: [0, 10, 40], y: [0, 20, 30]}, storey_weight: [0, 100, 80]}, value: [0, 0.2, 0.5]}

- define: floor_level
  cite: {article: "57.4"}
  title: {es: Número del nivel inferior, en: Number of the level below}
  each: element
  value: element.storey - 1

- define: floor_acceleration
  cite: {article: "57.4"}
  title: {es: Aceleración del nivel inferior, en: Acceleration of the level below}
  each: element
  unit: g
  value: at(level_acceleration, floor_level) if floor_level > 0 else 0
  reading:
    es: El análisis estático no aplica fuerza en la base, así que allí Fi/Pi es cero; la fuerza mínima rige igual.
    en: Static analysis applies no force at the base, so Fi/Pi is zero there; the least force still holds.
  examples:
    - {given: {level_acceleration: [0.2, 0.4, 0.6], element.storey: [1, 2, 3]}, value: [0, 0.2, 0.4]}

- define: static_acceleration
  cite: {article: "57.2"}
  title: {es: Aceleración del apoyo según las fuerzas estáticas, en: Acceleration of the support from the static forces}
  each: element
  unit: g
  cases:
    - when: first(element.support == 'two_levels', False)
      then: (floor_acceleration + at(level_acceleration, element.storey)) / 2
    - then: at(level_acceleration, element.storey)
  examples:
    - given: {level_acceleration: [0.2, 0.4], element.storey: [2, 2, 2], element.support: [slab, two_levels, null]}
      value: [0.4, 0.3, 0.4]

- define: element_acceleration
  cite: {article: "57.1"}
  title: {es: Aceleración del apoyo del elemento, en: Acceleration of the element's support}
  symbol: ai/g
  each: element
  unit: g
  cases:
    - {when: not known(element.acceleration), then: static_acceleration}
    - when: first(analysis.method == 'static', False) and not history_run
      then: max(element.acceleration, static_acceleration)
    - then: element.acceleration
  reading:
    es: Una aceleración menor que Fi/Pi solo vale si el proyecto tiene un análisis dinámico.
    en: An acceleration under Fi/Pi holds only if the project has a dynamic analysis.
  examples:
    - {given: {static_acceleration: 0.4, element.acceleration: [null, 0.35], analysis.method: modal}, value: [0.4, 0.35]}
    - {given: {static_acceleration: 0.4, element.acceleration: [0.5, 0.35], analysis.method: static}, value: [0.5, 0.4]}
    - {given: {static_acceleration: 0.4, element.acceleration: [0.35], analysis.method: static, history_run: true}, value: [0.35]}
    - {given: {static_acceleration: 0.4, element.acceleration: [0.35]}, value: [0.35]}

- define: element_at_base
  cite: {article: "60"}
  title: {es: Cerco o elemento en la base, en: Fence or element at the base}
  each: element
  any:
    - >-
      first(element.kind == 'fence', False) and first(element.support != 'slab', True)
      and not first(floor_level > 0 and at(above_ground, floor_level), False)
    - first(element.support == 'base', False)
    - first(not at(above_ground, element.storey), False)
  reading:
    es: Un cerco se apoya en el terreno; el que está sobre una losa es un parapeto.
    en: A fence stands on the ground; one that stands on a slab is a parapet.
  examples:
    - given: {storey.kind: [basement, normal], element.kind: [fence, tank, tank, tank, null], element.support: [null, base, slab, slab, null], element.storey: [null, null, 1, 2, null]}
      value: [true, true, true, false, false]
    - given: {storey.kind: [basement, normal, normal], element.kind: fence, element.support: [null, slab, null, base], element.storey: [2, 2, 3, 3]}
      value: [true, false, false, true]
    - {given: {storey.kind: [normal, normal], element.kind: fence, element.storey: [1, 2]}, value: [true, false]}

- define: least_element_force
  cite: {article: "58"}
  title: {es: Fuerza mínima del elemento, en: Least force on the element}
  each: element
  unit: force
  value: 0.5 * Z * U * S * element.weight
  examples:
    - {given: {Z: 0.45, U: 1.5, S: 1.1, element.weight: 4}, value: 1.485}

- define: element_stress_factor
  cite: {article: "29"}
  title: {es: Factor por el método de diseño, en: Factor for the method of design}
  each: element
  value: 0.8 if first(element.allowable_stress, False) else 1
  examples:
    - {given: {element.allowable_stress: [true, false, null]}, value: [0.8, 1, 1]}

- define: unlisted_element
  cite: {article: "57.2", table: "15"}
  title: {es: Elemento que la tabla no nombra, en: An element that the table does not name}
  each: element
  value: known(element.kind) and not known(C1) and not element_at_base
  examples:
    - {given: {element.kind: [other, other, tank, null], element.support: [slab, base, slab, slab]}, value: [true, false, false, false]}

- define: element_force
  cite: {article: "57"}
  title: {es: Fuerza horizontal del elemento, en: Horizontal force on the element}
  symbol: F
  each: element
  unit: force
  cases:
    - {when: element_at_base or unlisted_element, then: element_stress_factor * least_element_force}
    - {then: "element_stress_factor * max(element_acceleration * C1 * element.weight, least_element_force)"}
  examples:
    - given: {element.kind: [tank, equipment, fence, other], element.weight: [4, 4, 4, 4], element_acceleration: [0.4, 0.1, 0.4, 0.4], Z: 0.45, U: 1, S: 1}
      value: [4.8, 0.9, 0.9, 0.9]
    - {given: {element.kind: [tank, fence], element.weight: 4, element_acceleration: 0.4, element.allowable_stress: true, Z: 0.45, U: 1, S: 1}, value: [3.84, 0.72]}

- check: nonstructural.force
  cite: {article: "57"}
  title: {es: Fuerza en los elementos no estructurales, en: Force on non-structural elements}
  each: element
  under:
    - {id: base, when: element_at_base, cite: {article: "60"}}
  when: known(element.design_force) or not known(element.design_load)
  instead:
    - when: not known(nonstructural)
      ask:
        es: ¿Los tabiques, parapetos, cercos, vidrios, tanques, antenas y equipos, con sus anclajes, se diseñaron para el sismo horizontal y vertical de su nivel, y de modo que no causen daño si fallan?
        en: Were partitions, parapets, fences, glazing, tanks, antennas and equipment, with their anchors, designed for the horizontal and vertical seismic force of their level, and so as to do no harm if they fail?
    - when: not known(element.design_force) and known(element_force) and not unlisted_element
      ask:
        es: Al elemento «{item}» le corresponde una fuerza horizontal de {required}. ¿El elemento y sus anclajes la resisten en cualquier dirección?
        en: The element '{item}' takes a horizontal force of {required}. Do it and its anchors resist that in any direction?
  require: element.design_force >= element_force
  provided: element.design_force
  at_least: element_force
  message:
    es: El elemento «{item}» se diseñó para {provided}, y le corresponde una fuerza horizontal de {required}.
    en: The element '{item}' was designed for {provided}, and takes a horizontal force of {required}.
  remedy:
    es: Diseñe el elemento y sus anclajes para {cure} o más.
    en: Design the element and its anchors for {cure} or more.
  cure: [{set: element.design_force, to: element_force}]
  review:
    - when: unlisted_element
      ask:
        es: La tabla no da C1 para «{item}», y solo se verificó la fuerza mínima. ¿La memoria sustenta el C1 que usa?
        en: The table gives no C1 for '{item}', and only the least force was checked. Does the report justify the C1 that it uses?
  examples:
    - {given: {nonstructural: true, element_force: 4.8, element.design_force: 4.8}, status: pass}
    - {given: {nonstructural: true, element_force: 4.8, element.design_force: 4.79}, status: fail}
    - {given: {nonstructural: true, element_force: 4.8}, status: review, required: 4.8}
    - {given: {nonstructural: true, element_force: 1, element.design_force: 2, element.kind: other}, status: review}
    - {given: {nonstructural: true, element_force: 1, element.kind: other}, status: missing}
    - {given: {nonstructural: true, element.design_force: 2}, status: missing}
    - {given: {nonstructural: true, element.design_load: 0.1}, status: not_applicable}
    - {given: {}, status: review, blocking: false}

- define: element_load
  cite: {article: "57.3"}
  title: {es: Carga horizontal por unidad de área, en: Horizontal load per unit of area}
  each: element
  unit: force/m2
  value: element_force / element.area

- check: nonstructural.load
  cite: {article: "57.3"}
  title: {es: Carga en los elementos de masa distribuida, en: Load on elements of distributed mass}
  each: element
  when: known(element.design_load)
  require: element.design_load >= element_load
  provided: element.design_load
  at_least: element_load
  message:
    es: El elemento «{item}» se diseñó para {provided}, y le corresponde una carga de {required}.
    en: The element '{item}' was designed for {provided}, and takes a load of {required}.
  remedy:
    es: Diseñe el elemento y sus anclajes para {cure} o más.
    en: Design the element and its anchors for {cure} or more.
  cure: [{set: element.design_load, to: element_load}]
  review:
    - when: unlisted_element
      ask:
        es: La tabla no da C1 para «{item}», y solo se verificó la fuerza mínima. ¿La memoria sustenta el C1 que usa?
        en: The table gives no C1 for '{item}', and only the least force was checked. Does the report justify the C1 that it uses?
  examples:
    - {given: {element_force: 2, element.area: 10, element.design_load: 0.2}, status: pass, required: 0.2}
    - {given: {element_force: 2, element.area: 10, element.design_load: 0.199}, status: fail}
    - {given: {element_force: 2, element.area: 10, element.design_load: 0.2, element.kind: other}, status: review}
    - {given: {element_force: 2, element.design_load: 0.2}, status: missing, missing: ["nonstructural[0].area"]}
    - {given: {}, status: not_applicable}

- check: nonstructural.attachment
  cite: {article: "55.1"}
  title: {es: Elementos unidos a la estructura, en: Elements attached to the structure}
  document: drawings
  when: known(nonstructural) and any(first(element.attached, True))
  ask:
    es: ¿Los elementos no estructurales que acompañan la deformación de la estructura están detallados para no causar daño si fallan?
    en: Are the non-structural elements that follow the structure's deformation detailed so as to do no harm if they fail?
  examples:
    - {given: {nonstructural: true, element.attached: [false, null]}, status: review, blocking: false}
    - {given: {nonstructural: true, element.attached: [false]}, status: not_applicable}
    - {given: {}, status: not_applicable}

- define: element_vertical_force
  cite: {article: "59.1"}
  title: {es: Fuerza sísmica vertical del elemento, en: Vertical seismic force on the element}
  each: element
  unit: force
  value: 2 / 3 * element_force

- check: nonstructural.vertical
  cite: {article: "59.1"}
  title: {es: Fuerza vertical en los elementos no estructurales, en: Vertical force on non-structural elements}
  each: element
  when: known(nonstructural)
  instead:
    - when: not known(element.vertical_force) and known(element_force)
      ask:
        es: Al elemento «{item}» le corresponde una fuerza sísmica vertical de {required}. ¿El elemento y sus anclajes la resisten?
        en: The element '{item}' takes a vertical seismic force of {required}. Do it and its anchors resist that?
  require: element.vertical_force >= element_vertical_force
  provided: element.vertical_force
  at_least: element_vertical_force
  message:
    es: El elemento «{item}» se diseñó para un sismo vertical de {provided}, y le corresponde {required}.
    en: The element '{item}' was designed for a vertical action of {provided}, and takes {required}.
  remedy:
    es: Diseñe el elemento y sus anclajes para una fuerza vertical de {cure} o más.
    en: Design the element and its anchors for a vertical force of {cure} or more.
  cure: [{set: element.vertical_force, to: element_vertical_force}]
  examples:
    - {given: {nonstructural: true, element_force: 4.5, element.vertical_force: 3}, status: pass, required: 3}
    - {given: {nonstructural: true, element_force: 4.5, element.vertical_force: 2.99}, status: fail}
    - {given: {nonstructural: true, element_force: 4.5}, status: review, blocking: false}
    - {given: {nonstructural: true}, status: missing}
    - {given: {}, status: not_applicable}

- check: nonstructural.long_spans
  cite: {article: "59.2"}
  title: {es: Equipos sobre grandes luces, en: Equipment on long spans}
  each: element
  when: first(element.on_long_span, False)
  ask:
    es: El elemento «{item}» se apoya en una gran luz o en un volado. ¿Su fuerza vertical sale de un análisis dinámico con el espectro vertical?
    en: The element '{item}' is carried by a long span or a cantilever. Does its vertical force come from a dynamic analysis with the vertical spectrum?
  examples:
    - {given: {element.on_long_span: true}, status: review, blocking: false}
    - {given: {}, status: not_applicable}

- check: nonstructural.masts
  cite: {article: "61.1"}
  title: {es: "Letreros, chimeneas, torres y antenas", en: "Signs, chimneys, towers and antennas"}
  each: element
  when: first(element.kind == 'mast', False)
  ask:
    es: ¿La fuerza de diseño de «{item}» tiene en cuenta su propio período y el del edificio?
    en: Does the design force of '{item}' allow for its own period and the building's?
  examples:
    - {given: {element.kind: mast}, status: review, blocking: false}
    - {given: {element.kind: tank}, status: not_applicable}
    - {given: {}, status: not_applicable}
