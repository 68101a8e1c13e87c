# Drift and joints.

- amend: share_of_R
  cite: {article: "16 d"}
  value: 0.75

- keep: [code_over_declared, spectrum_correction, amplified_as_given, multiplier]
  cite: {article: "16 d"}

- amend: C_correction
  cite: {article: "16 d"}
  value: 1 if code_over_declared(TP, declared.TP) == 1 else C / amplification(T, declared.TP)
  assumes:
    when: not known(declared.TP)
    es: El análisis usó el TP de la norma.
    en: The analysis used the code's TP.
  examples:
    - {given: {TP: 0.6, T: 0.8, declared.TP: 0.4}, value: 1.5, assumes: false}
    - {given: {}, value: 1, assumes: true}

- amend: drift_multiplier
  cite: {article: "16 d"}
  examples:
    - {given: {analysis.drifts: elastic, declared.R: 6, irregular: true}, value: 4.5}
    - {given: {analysis.drifts: elastic, declared.R: 8, analysis.drift_scale: 1.5, spectrum_correction: 2}, value: 8}
    - {given: {analysis.drifts: amplified, declared.R: 8, declared.drift_factor: 4}, value: 1.5}
    - {given: {analysis.drifts: amplified, declared.R: 8}, value: 1}

- keep: [declared.drift_factor, drift_factor, drift_shear, drift.static_forces, drifts, centre_sway,
    least_drift]
  cite: {article: "16 d"}

- amend: each_drift_limit
  cite: {article: "15 a", table: "8"}
  reading:
    es: El límite de los muros de ductilidad limitada, 0,005, es el del anexo que los trata.
    en: The limit for limited-ductility walls, 0.005, is that of the annex on them.

- keep: [tabulated_drift_limit, industrial]
  cite: {article: "15 a", table: "8"}

- amend: drift_limit
  cite: {article: "15 a", table: "8"}
  value: tabulated_drift_limit
  examples:
    - {given: {tabulated_drift_limit: 0.007, part.use: industry, declared.drift_limit: 0.01}, value: 0.007}

- repeal: declared.drift_limit

- keep: drift_cut
  cite: {article: "15 a"}

- amend: drift.limit
  cite: {article: "15 a", table: "8"}
  under:
    - {id: emdl, when: emdl, cite: {article: "15 a y Anexo 2, 3.1"}}
  unless:
    - when: first(industrial_shed, False) and industrial
      blocking: true
      document: architecture
      ask:
        es: La deriva llega a {provided}, y el límite de {required} no rige para naves industriales. ¿La edificación es una de ellas?
        en: The drift reaches {provided}, and the limit of {required} does not hold for industrial sheds. Is the building one?
  examples:
    - {given: {storey.drift_max: 0.007, drift_multiplier: 1, structure.system: rc_dual}, status: pass, article: 15 a}
    - {given: {storey.drift_max: 0.0071, drift_multiplier: 1, structure.system: rc_dual, part.use: industry}, status: fail}
    - {given: {storey.drift_max: 0.0051, drift_multiplier: 1, structure.system: rc_limited_ductility}, status: fail, article: "15 a y Anexo 2, 3.1"}
    - {given: {storey.drift_max: 0.02, drift_multiplier: 1, drift_limit: 0.01, part.use: industry, industrial_shed: true}, status: review, blocking: true}
    - {given: {storey.drift_max: 0.02, drift_multiplier: 1, drift_limit: 0.01, part.use: office, industrial_shed: true}, status: fail}
    - {given: {storey.drift_cm: 0.001, drift_multiplier: 1, drift_limit: 0.007}, status: missing}
    - {given: {storey.kind: basement}, status: not_applicable}

- amend: s
  cite: {article: "15 b"}
  value: max(0.03 + 0.004 * (joint.height - 5), 0.03)
  examples:
    - {given: {joint.height: [11.25, 3]}, value: [0.055, 0.03]}

- keep: [joint_level, joint_displacement, least_joint_displacement, gap_by_height, gap_at_any_height,
    gap_by_displacement, least_gap, top_setback, separation.upper_levels]
  cite: {article: "15 b"}

- amend: facing_displacement
  cite: {article: "15 b"}
  value: joint.neighbour_displacement if joint.kind == 'building' else 0
  assumes: null
  examples:
    - {given: {joint.kind: [building, boundary], joint.neighbour_displacement: 0.05}, value: [0.05, 0]}

- amend: shared_joint
  cite: {article: "15 b"}
  title: {es: Retiro del lindero, en: Setback from the boundary}
  value: joint.kind == 'boundary'
  reading: null
  examples:
    - {given: {joint.kind: boundary, joint.neighbour_has_joint: false}, value: true}

- keep: separation.gap
  cite: {article: "15 b"}
