# Chapter V: separation from other buildings and from the boundary.

- define: s
  cite: {article: "52.2"}
  title: {es: Separación mínima por altura, en: Least separation by height}
  symbol: s
  each: joint
  unit: m
  value: max(0.02 * Z * S * joint.height, 0.03)
  examples:
    - {given: {Z: 0.45, S: 1.05, joint.height: [16.8, 3]}, value: [0.15876, 0.03]}

- define: joint_level
  cite: {article: "52.2"}
  title: {es: Número del nivel de la junta, en: Number of the joint's level}
  each: joint
  value: reaching(elevations, min(joint.height, hn))
  reading:
    es: Se toma el desplazamiento del primer nivel que alcanza la altura de la junta.
    en: The displacement is that of the first level at or above the joint's height.
  examples:
    - {given: {storey.height: [3, 3, 3], joint.height: [3, 3.1, 20]}, value: [1, 2, 3]}

- define: joint_displacement
  cite: {article: "52.2"}
  title: {es: Desplazamiento amplificado en la junta, en: Amplified displacement at the joint}
  each: joint
  unit: m
  value: along(at(storey.displacement, joint_level) * drift_multiplier, joint.direction)
  examples:
    - {given: {storey.displacement: {x: [1, 2], y: [3, 4]}, drift_multiplier: 2, joint_level: [2, 1], joint.direction: [x, y]}, value: [4, 6]}

- define: least_joint_displacement
  cite: {article: "52.2"}
  title: {es: Desplazamiento conocido en la junta, en: Displacement that is known at the joint}
  each: joint
  unit: m
  value: first(joint_displacement, along(at(storey.displacement_cm, joint_level) * drift_multiplier, joint.direction), 0)
  reading:
    es: El desplazamiento del centro de masas basta para incumplir la separación, no para cumplirla.
    en: The displacement of the centre of mass is enough to fail the separation, not to pass it.

- define: shared_joint
  cite: {article: "52.3"}
  title: {es: El vecino deja su mitad de la junta, en: The neighbour leaves its half of the joint}
  each: joint
  value: joint.kind == 'boundary' and joint.neighbour_has_joint
  reading:
    es: Frente a un vecino sin junta reglamentaria, las dos mitades hacen una s entera.
    en: Against a neighbour with no regulation joint, the two halves make one s.

- define: facing_displacement
  cite: {article: "52.2"}
  title: {es: Desplazamiento del vecino que se suma, en: Neighbour's displacement that is added}
  each: joint
  unit: m
  cases:
    - {when: joint.kind == 'building', then: joint.neighbour_displacement}
    - {when: shared_joint, then: 0}
    - {then: "first(joint.neighbour_displacement, 0)"}
  assumes:
    when: joint.kind == 'boundary' and not joint.neighbour_has_joint and not known(joint.neighbour_displacement)
    es: El desplazamiento del vecino que no deja junta cabe en la separación s.
    en: The displacement of a neighbour that leaves no joint fits within the separation s.
  examples:
    - {given: {joint.kind: [building, boundary, boundary], joint.neighbour_has_joint: [true, true, false], joint.neighbour_displacement: 0.05}, value: [0.05, 0, 0.05]}
    - {given: {joint.kind: boundary, joint.neighbour_has_joint: false}, value: 0, assumes: true}

- define: gap_by_height
  cite: {article: "52"}
  title: {es: Separación exigida por la altura, en: Separation required by the height}
  each: joint
  unit: m
  value: s / 2 if first(shared_joint, True) else s

- define: gap_at_any_height
  cite: {article: "52"}
  title: {es: Separación exigida a cualquier altura, en: Separation required at any height}
  each: joint
  unit: m
  value: 0.03 / 2 if first(shared_joint, True) else 0.03
  examples:
    - {given: {shared_joint: [true, false, null]}, value: [0.015, 0.03, 0.015]}

- define: gap_by_displacement
  cite: {article: "52"}
  title: {es: Separación exigida por los desplazamientos, en: Separation required by the displacements}
  each: joint
  unit: m
  value: 2 / 3 * (least_joint_displacement + first(facing_displacement, 0))

- define: least_gap
  cite: {article: "52"}
  title: {es: Separación exigida, en: Separation required}
  each: joint
  unit: m
  cases:
    - {when: known(gap_by_height), then: "max_known(gap_by_height, gap_by_displacement)"}
    - {when: "first(joint.gap < gap_at_any_height, False)", then: "max(gap_at_any_height, gap_by_displacement)"}
    - {when: gap_by_displacement > 0, then: gap_by_displacement}
    - {then: gap_by_height}
  examples:
    - {given: {joint.kind: building, gap_by_displacement: [0, 0, 0.001, 0.04], joint.gap: [0.0299, 0.03, 1, 0.01]}, value: [0.03, null, 0.001, 0.04]}

- check: separation.gap
  cite: {article: "52"}
  title: {es: Junta de separación sísmica, en: Seismic separation joint}
  each: joint
  instead:
    - when: isolated and known(joints) and first(joint.gap >= first(gap_by_height, gap_at_any_height), True)
      blocking: true
      ask:
        es: En una edificación aislada, la junta debe dejar libre además el movimiento de los aisladores. ¿Lo permite la junta «{item}», de {provided}?
        en: For an isolated building, the joint must also clear the isolators' movement. Does the joint '{item}', of {provided}, do so?
    - when: not known(gap_by_height) and first(joint.gap < least_gap, False)
      status: fail
      message:
        es: La junta «{item}» mide {provided}, y con los datos conocidos ya necesita al menos {required}.
        en: The joint '{item}' is {provided} wide, and on the data known already needs at least {required}.
      remedy:
        es: Ensanche la junta a {required} o más, y complete los datos, porque su altura puede exigir más.
        en: Widen the joint to {required} or more, and complete the data, since its height may call for more.
  # What is known can fail it; to pass, the edge displacement and the neighbour's side must be known too.
  require:
    - joint.gap >= least_gap
    - shared_joint or joint.gap >= s
    - known(gap_by_height) or joint.gap >= gap_by_height
    - known(joint_displacement + facing_displacement) or joint.gap >= 2 / 3 * (joint_displacement + facing_displacement)
  provided: joint.gap
  at_least: least_gap
  message:
    es: "La junta «{item}» mide {provided} y necesita al menos {required}: {gap_by_height} por la altura y {gap_by_displacement} por los desplazamientos conocidos."
    en: "The joint '{item}' is {provided} wide and needs at least {required}: {gap_by_height} for the height and {gap_by_displacement} for the known displacements."
  remedy: {es: "Ensanche la junta a {cure} o más.", en: "Widen the joint to {cure} or more."}
  cure: [{set: joint.gap, to: least_gap}]
  review:
    - when: >-
        first(joint.gap < 2 / 3 * (along(at(storey.displacement_cm, joint_level) * drift_multiplier, joint.direction)
        + facing_displacement), False)
      blocking: true
      ask:
        es: El centro de masas se desplaza más que el extremo más desfavorable, lo que es incoherente, y con su desplazamiento la junta «{item}», de {provided}, no bastaría. ¿El del extremo es el correcto?
        en: The centre of mass moves more than the worst edge, which is inconsistent, and with its displacement the joint '{item}', of {provided}, would not be enough. Is the edge's the right one?
  examples:
    - {given: {joint.kind: building, joint.direction: x, s: 0.06, joint_level: [1], joint_displacement: 0.01, storey.displacement_cm: 0.012, drift_multiplier: 5, joint.neighbour_displacement: 0.09, joint.gap: 0.10}, status: pass}
    - {given: {joint.kind: building, joint.direction: x, s: 0.06, joint_level: [1], joint_displacement: 0.01, storey.displacement_cm: 0.012, drift_multiplier: 5, joint.neighbour_displacement: 0.09, joint.gap: 0.0999}, status: review, blocking: true}
    - {given: {joint.kind: building, joint.gap: 0.0299}, status: fail, required: 0.03}
    - {given: {joint.kind: building, joint.gap: 0.03}, status: missing}
    - {given: {joint.kind: building, gap_by_displacement: 0.04, joint.gap: 0.04}, status: missing}
    - {given: {joint.kind: building, gap_by_displacement: 0.04, joint.gap: 0.0399}, status: fail}
    - {given: {joint.kind: building, s: 0.06, joint_displacement: 0.06, joint.neighbour_displacement: 0.09, joint.gap: 0.10}, status: pass, required: 0.10}
    - {given: {joint.kind: building, s: 0.06, joint_displacement: 0.06, joint.neighbour_displacement: 0.09, joint.gap: 0.0999}, status: fail}
    - {given: {joint.kind: building, s: 0.06, joint.gap: 0.059}, status: fail, required: 0.06}
    - {given: {joint.kind: building, s: 0.06, joint_displacement: 0.01, joint.gap: 0.06}, status: missing, missing: ["joints[0].neighbour_displacement"]}
    - {given: {joint.kind: boundary, shared_joint: true, s: 0.06, joint_displacement: 0.01, joint.gap: 0.03}, status: pass, required: 0.03}
    - {given: {joint.kind: boundary, shared_joint: false, s: 0.06, joint_displacement: 0.01, joint.gap: 0.059}, status: fail}
    - {given: {joint.kind: boundary, shared_joint: null, s: 0.06, joint_displacement: 0.01, joint.gap: 0.06}, status: pass}
    - {given: {joint.kind: boundary, shared_joint: null, s: 0.06, joint_displacement: 0.01, joint.gap: 0.059}, status: missing}
    - {given: {joint.kind: boundary, shared_joint: true, s: null, joint_displacement: 0.01, joint.gap: 0.5}, status: missing}
    - {given: {joints: true, joint.gap: 0.5, isolated: true}, status: review, blocking: true}
    - {given: {joints: true, isolated: true}, status: review, blocking: true}
    - {given: {joint.kind: building, s: 0.06, joint.gap: 0.06, isolated: true}, status: review, blocking: true}
    - {given: {joint.kind: building, s: 0.06, joint.gap: 0.059, isolated: true}, status: fail}
    - {given: {joint.kind: building, joint.gap: 0.0299, isolated: true}, status: fail}
    - {given: {joint.gap: []}, status: not_applicable}

- define: top_setback
  cite: {article: "52.3"}
  title: {es: Retiro que exige el desplazamiento del último nivel, en: Setback that the top level's displacement calls for}
  each: joint
  unit: m
  value: >-
    2 / 3 * along(max(first(storey.displacement, storey.displacement_cm), where=top_level, over=storey) * drift_multiplier,
    joint.direction)
  examples:
    - {given: {storey.kind: [normal, normal, rooftop], storey.displacement: {x: [0.01, 0.03, 0.04]}, storey.displacement_cm: 0.015, drift_multiplier: 5, joint.direction: [x, y]}, value: [0.10, 0.05]}

- check: separation.upper_levels
  cite: {article: "52.3"}
  title: {es: Retiro de los niveles superiores, en: Setback of the upper levels}
  each: joint
  document: architecture
  when: first(joint.kind == 'boundary' and not at(top_level, joint_level) and joint.gap < top_setback, False)
  provided: joint.gap
  required: top_setback
  ask:
    es: El retiro «{item}», de {provided}, se evalúa por debajo del último nivel, cuyo desplazamiento exige {required}. ¿Cada nivel superior se aparta del lindero al menos 2/3 de lo que se desplaza?
    en: The setback '{item}', of {provided}, is assessed below the top level, whose displacement calls for {required}. Does each upper level stand back from the boundary by at least 2/3 of what it moves?
  reading:
    es: La junta se verifica a la altura indicada, pero el retiro de un lote edificable rige también más arriba.
    en: The joint is checked at the stated height, but the setback from a plot that can be built on holds higher up too.
  examples:
    - {given: {joint.kind: boundary, storey.height: [3, 3], joint.height: 3, top_setback: 0.06, joint.gap: 0.0599}, status: review, blocking: false, required: 0.06}
    - {given: {joint.kind: boundary, storey.height: [3, 3], joint.height: 3, top_setback: 0.06, joint.gap: 0.06}, status: not_applicable}
    - {given: {joint.kind: boundary, storey.height: [3, 3], joint.height: 6, top_setback: 0.06, joint.gap: 0.05}, status: not_applicable}
    - {given: {joint.kind: building, storey.height: [3, 3], joint.height: 3, top_setback: 0.06, joint.gap: 0.05}, status: not_applicable}
    - {given: {}, status: not_applicable}
