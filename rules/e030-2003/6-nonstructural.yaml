# Non-structural elements.

- amend: C1
  cite: {article: "23", table: "9"}
  table:
    by: [element.kind]
    rows:
      facade | parapet: 1.3
      partition: 0.9
      fence: 0.6
      tank | mast: 0.9
      diaphragm: 0.6
  reading: {es: Un parapeto cuenta como un elemento que puede caer fuera., en: A parapet counts as an element that can fall outside.}
  examples:
    - {given: {element.kind: [facade, parapet, partition, fence, tank, mast, diaphragm, equipment]}, value: [1.3, 1.3, 0.9, 0.6, 0.9, 0.9, 0.6, null]}

- repeal: [level_acceleration, floor_level, floor_acceleration, static_acceleration, element_acceleration,
    element_at_base, least_element_force, element_stress_factor]

- amend: unlisted_element
  cite: {article: "23", table: "9"}
  value: known(element.kind) and not known(C1)
  examples:
    - {given: {element.kind: [equipment, tank, null]}, value: [true, false, false]}

- define: moves_with_structure
  cite: {article: "23", table: "9"}
  title: {es: Elemento que solo acompaña a la estructura, en: An element that only moves with the structure}
  each: element
  value: first(element.attached, False) and first(element.kind not in ('tank', 'mast', 'diaphragm'), True)
  reading:
    es: La tabla da C1 a tanques, torres y diafragmas, que siempre están unidos al edificio; su fuerza se exige igual.
    en: The table gives a C1 to tanks, towers and diaphragms, which are always joined to the building; their force is still required.
  examples:
    - given: {element.attached: [true, true, true, true, true, null], element.kind: [partition, null, tank, mast, diaphragm, partition]}
      value: [true, true, false, false, false, false]

- amend: element_force
  cite: {article: "23"}
  symbol: V
  value: Z * U * C1 * element.weight
  examples:
    - {given: {element.kind: [facade, fence], element.weight: 4, element.allowable_stress: true, Z: 0.4, U: 1.5}, value: [3.12, 1.44]}

- amend: nonstructural.force
  cite: {article: "23"}
  under: null
  when: (known(element.design_force) or not known(element.design_load)) and not moves_with_structure
  instead:
    - when: not known(nonstructural)
      ask:
        es: ¿Los tabiques, parapetos, cercos, tanques y equipos se diseñaron para su fuerza sísmica o, si acompañan a la estructura, para no herir a nadie si fallan?
        en: Were partitions, parapets, fences, tanks and equipment designed for their seismic force or, where they move with the structure, so as to hurt nobody if they fail?
    - when: unlisted_element
      ask:
        es: La tabla no da C1 para «{item}». ¿Su especialista garantiza que no será un riesgo durante un sismo y que, si es esencial, seguirá operando?
        en: The table gives no C1 for '{item}'. Does its specialist guarantee that it will be no risk in an earthquake and, if essential, will keep working?
    - when: not known(element.design_force) and known(element_force)
      ask:
        es: Al elemento «{item}» le corresponde una fuerza horizontal de {required}. ¿El elemento y sus anclajes la resisten?
        en: The element '{item}' takes a horizontal force of {required}. Do it and its anchors resist that?
  review: null
  examples:
    - {given: {nonstructural: true, element_force: 4.8, element.design_force: 4.8}, status: pass}
    - {given: {nonstructural: true, element_force: 4.8, element.design_force: 4.79}, status: fail}
    - {given: {nonstructural: true, element_force: 4.8}, status: review, required: 4.8}
    - {given: {nonstructural: true, element.design_force: 2, element.kind: equipment}, status: review, blocking: false}
    - {given: {nonstructural: true, element.design_force: 2}, status: missing}
    - {given: {nonstructural: true, element.design_force: 2, element.attached: true}, status: not_applicable}
    - {given: {nonstructural: true, element_force: 3, element.design_force: 2, element.attached: true, element.kind: tank}, status: fail}
    - {given: {}, status: review, blocking: false}

- keep: element_load
  cite: {article: "23"}

- amend: nonstructural.load
  cite: {article: "23"}
  when: known(element.design_load) and not moves_with_structure
  instead:
    - when: unlisted_element
      ask:
        es: La tabla no da C1 para «{item}». ¿La memoria sustenta el que usa?
        en: The table gives no C1 for '{item}'. Does the report justify the one that it uses?
  review: null

- keep: nonstructural.attachment
  cite: {article: "23"}

- repeal: [element_vertical_force, nonstructural.vertical, nonstructural.long_spans, nonstructural.masts]
