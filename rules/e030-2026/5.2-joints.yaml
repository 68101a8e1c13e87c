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
  value: max_known(gap_by_height, gap_by_displacement) if known(gap_by_height) or gap_by_displacement > 0 else gap_by_height

- check: separation.gap
  cite: {article: "52"}
  title: {es: Junta de separación sísmica, en: Seismic separation joint}
  each: joint
  instead:
    - when: isolated and known(joints) and first(joint.gap >= gap_by_height, True)
      blocking: true
      ask:
        es: En una edificación aislada, la junta debe dejar libre además el movimiento de los aisladores. ¿Lo permite la junta «{item}», de {provided}?
        en: For an isolated building, the joint must also clear the isolators' movement. Does the joint '{item}', of {provided}, do so?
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
  examples:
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
    - {given: {joint.kind: building, s: 0.06, joint.gap: 0.06, isolated: true}, status: review, blocking: true}
    - {given: {joint.kind: building, s: 0.06, joint.gap: 0.059, isolated: true}, status: fail}
    - {given: {joint.gap: []}, status: not_applicable}
