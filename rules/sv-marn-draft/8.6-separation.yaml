# Chapter 7: separation from other structures and from the property line. It rests on chapter 8's displacements.

- define: inelastic_displacement
  cite: {article: "7.13.3"}
  title: {es: Desplazamiento inelástico, en: Inelastic displacement}
  of: [d, joint_level, drift_multiplier]
  unit: m
  value: along(at(d, joint_level) * drift_multiplier * max(p_delta_factor, over=storey), joint.direction)

- define: top_level
  cite: {article: "7.13.3"}
  title: {es: Número del último nivel, en: Number of the top level}
  value: max(storey.number, where=main_storey)

- define: joint_level
  cite: {article: "7.13.3"}
  title: {es: Número del nivel de la junta, en: Number of the joint's level}
  each: joint
  value: top_level if joint.kind == 'boundary' and not known(joint.height) else reaching(elevations, min(joint.height, hn))
  reading:
    es: Se toma el desplazamiento del primer nivel que alcanza la altura de la junta; en un lindero sin altura, el del último.
    en: The displacement is that of the first level at or above the joint's height; at a property line with no height, that of the top.
  examples:
    - {given: {storey.height: [3, 3, 3], joint.height: [3, 3.1, 20, null, null], joint.kind: [boundary, building, building, boundary, building]}, value: [1, 2, 3, 3, null]}

- define: joint_displacement
  cite: {article: "7.13.3"}
  title: {es: Desplazamiento inelástico en la junta, en: Inelastic displacement at the joint}
  symbol: δM
  each: joint
  unit: m
  value: inelastic_displacement(storey.displacement, joint_level, unscaled_multiplier * shear_correction)
  reading:
    es: Si algún entrepiso tiene un factor por P-delta, el mayor se aplica a todo el desplazamiento.
    en: Where any storey has a P-delta factor, the greatest is applied to the whole displacement.
  examples:
    - {given: {storey.displacement: {x: [1, 2], y: [3, 4]}, unscaled_multiplier: 1.6, shear_correction: 1.25, p_delta_factor: [1.25, 1], joint_level: [2, 1], joint.direction: [x, y]}, value: [5, 7.5]}

- define: facing_displacement
  cite: {article: "7.13.3"}
  title: {es: Desplazamiento de la estructura adyacente, en: Displacement of the adjacent structure}
  each: joint
  unit: m
  value: joint.neighbour_displacement if joint.kind == 'building' else 0
  examples:
    - {given: {joint.kind: [building, boundary], joint.neighbour_displacement: 0.05}, value: [0.05, 0]}

- define: least_displacement
  cite: {article: "7.13.3"}
  title: {es: Desplazamiento que ya se alcanza en la junta, en: Displacement that is already reached at the joint}
  each: joint
  unit: m
  value: first(joint_displacement, inelastic_displacement(first(storey.displacement, storey.displacement_cm), joint_level, drift_multiplier))

- define: least_gap
  cite: {article: "7.13.3"}
  title: {es: Separación exigida, en: Separation required}
  each: joint
  unit: m
  when: known(least_displacement) or facing_displacement > 0
  value: sqrt(first(least_displacement, 0) ** 2 + first(facing_displacement, 0) ** 2)
  reading:
    es: El desplazamiento del centro de masas, o el de una sola estructura, basta para incumplir la separación, no para cumplirla.
    en: The displacement of the centre of mass, or of one structure alone, is enough to fail the separation, not to pass it.
  examples:
    - {given: {joint_displacement: [0.03, 0.03, null, null], facing_displacement: [0.04, null, 0.004, 0]}, value: [0.05, 0.03, 0.004, null]}
    - {given: {storey.displacement_cm: [0.01], joint_level: [1], joint.direction: x, drift_multiplier: 5}, value: 0.05}

- define: gap_with
  cite: {article: "7.13.3"}
  title: {es: Separación con el desplazamiento multiplicado, en: Separation with the displacement multiplied}
  of: [a]
  unit: m
  value: sqrt((least_displacement * along(a, joint.direction)) ** 2 + first(facing_displacement, 0) ** 2)

- define: top_displacement
  cite: {article: "7.13.3"}
  title: {es: Desplazamiento inelástico del último nivel, en: Inelastic displacement of the top level}
  each: joint
  unit: m
  value: inelastic_displacement(storey.displacement, top_level, drift_multiplier)

- check: separation.gap
  cite: {article: "7.13.3"}
  title: {es: Separación estructural, en: Structural separation}
  each: joint
  document: drawings
  instead:
    - when: isolated and known(joints)
      blocking: true
      ask:
        es: En una edificación aislada, la junta debe dejar libre además el movimiento de los aisladores. ¿Lo permite la junta «{item}», de {provided}?
        en: For an isolated building, the joint must also clear the isolators' movement. Does the joint '{item}', of {provided}, do so?
  require:
    - joint.gap >= least_gap
    - joint.gap >= sqrt(joint_displacement ** 2 + facing_displacement ** 2)
    - not first(joint.gap < gap_with(max(p_delta_margin, over=storey)), False) or vertical_loads_given
  unless:
    - when: first(gap_with(R_ratio) <= joint.gap < least_gap, False)
      blocking: true
      ask:
        es: La junta «{item}» mide {provided} y los desplazamientos exigen {required}, pero el análisis usó un R menor que el de la tabla. ¿Con las fuerzas prescritas la junta basta?
        en: The joint '{item}' is {provided} wide and the displacements call for {required}, but the analysis used an R below the table's. With the prescribed forces, is the joint enough?
  provided: joint.gap
  at_least: least_gap
  message:
    es: La junta «{item}» mide {provided}, y los desplazamientos inelásticos exigen al menos {required}.
    en: The joint '{item}' is {provided} wide, and the inelastic displacements call for at least {required}.
  remedy: {es: "Ensanche la junta a {cure} o más.", en: "Widen the joint to {cure} or more."}
  cure: [{set: joint.gap, to: least_gap}]
  review:
    - when: >-
        first(joint.gap < sqrt(inelastic_displacement(storey.displacement_cm, joint_level, drift_multiplier) ** 2
        + facing_displacement ** 2), False)
      blocking: true
      ask:
        es: El centro de masas se desplaza más que el extremo más desfavorable, lo que es incoherente, y con su desplazamiento la junta «{item}», de {provided}, no bastaría. ¿El del extremo es el correcto?
        en: The centre of mass moves more than the worst edge, which is inconsistent, and with its displacement the joint '{item}', of {provided}, would not be enough. Is the edge's the right one?
    - when: joint.kind == 'boundary' and first(joint.gap < top_displacement, False)
      blocking: true
      ask:
        es: El retiro «{item}», de {provided}, basta a la altura indicada, pero el último nivel se desplaza {top_displacement}. ¿Los niveles superiores se alejan de la línea de propiedad al menos lo que se desplazan?
        en: The setback '{item}', of {provided}, is enough at the stated height, but the top level moves {top_displacement}. Do the upper levels stand back from the property line by at least what they move?
  examples:
    - {given: {joint.kind: building, joint_displacement: 0.06, top_displacement: 0.2, joint.neighbour_displacement: 0.08, joint.gap: 0.10}, status: pass, required: 0.10}
    - {given: {joint.kind: building, joint_displacement: 0.06, joint.neighbour_displacement: 0.08, joint.gap: 0.0999}, status: fail}
    - {given: {joint.kind: building, joint_displacement: 0.06, joint.gap: 0.5}, status: missing, missing: ["joints[0].neighbour_displacement"]}
    - {given: {joint.kind: boundary, joint_displacement: 0.06, top_displacement: 0.06, joint.gap: 0.06}, status: pass}
    - {given: {joint.kind: boundary, joint_displacement: 0.06, top_displacement: null, joint.gap: 0.06}, status: pass}
    - {given: {joint.kind: boundary, joint_displacement: 0.06, top_displacement: 0.061, joint.gap: 0.06}, status: review, blocking: true}
    - {given: {joint.kind: building, joint.direction: x, joint_displacement: 0.048, p_delta_margin: [1.25], joint.neighbour_displacement: 0.08, joint.gap: 0.10}, status: pass}
    - {given: {joint.kind: building, joint.direction: x, joint_displacement: 0.048, p_delta_margin: [1.25], joint.neighbour_displacement: 0.08, joint.gap: 0.0999}, status: missing}
    - {given: {joint.kind: building, joint.direction: x, joint_displacement: 0.06, R_ratio: 0.5, joint.gap: 0.03}, status: review, blocking: true}
    - {given: {joint.kind: boundary, joint.direction: x, joint_displacement: 0.06, R_ratio: 0.5, joint.gap: 0.0299}, status: fail}
    - {given: {joint.kind: building, joint.neighbour_displacement: 0.08, joint.gap: 0.07}, status: fail, required: 0.08}
    - {given: {joint.kind: building, joint.direction: x, joint_level: [1], joint_displacement: 0.01, storey.displacement_cm: 0.012, drift_multiplier: 5, joint.neighbour_displacement: 0.08, joint.gap: 0.10}, status: pass}
    - {given: {joint.kind: building, joint.direction: x, joint_level: [1], joint_displacement: 0.01, storey.displacement_cm: 0.012, drift_multiplier: 5, joint.neighbour_displacement: 0.08, joint.gap: 0.0999}, status: review, blocking: true}
    - {given: {joints: true, joint.gap: 0.5, isolated: true}, status: review, blocking: true}
    - {given: {joint.gap: []}, status: not_applicable}
