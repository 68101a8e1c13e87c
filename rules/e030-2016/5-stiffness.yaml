# Drift and joints.

- amend: share_of_R
  cite: {article: "5.1"}
  value: 1 if irregular else 0.75

- keep: [code_over_declared, C_correction, spectrum_correction, amplified_as_given, multiplier]
  cite: {article: "5.1"}

- amend: drift_multiplier
  cite: {article: "5.1"}
  examples:
    - {given: {analysis.drifts: elastic, declared.R: 8, irregular: false}, value: 6}
    - {given: {analysis.drifts: elastic, declared.R: 6, irregular: true}, value: 6}
    - {given: {analysis.drifts: elastic, declared.R: 8, irregular: false, analysis.drift_scale: 1.5, spectrum_correction: 2}, value: 8}
    - {given: {analysis.drifts: amplified, declared.R: 8, declared.drift_factor: 4, irregular: false}, value: 1.5}
    - {given: {analysis.drifts: amplified, declared.R: 8}, value: 1}

- keep: [declared.drift_factor, drift_factor, drift_shear, drift.static_forces, drifts, centre_sway,
    least_drift]
  cite: {article: "5.1"}

- keep: [each_drift_limit, tabulated_drift_limit, industrial, drift_limit, declared.drift_limit]
  cite: {article: "5.2", table: "11"}

- keep: drift_cut
  cite: {article: "5.2"}

- keep: drift.limit
  cite: {article: "5.2", table: "11"}

- keep: [s, joint_level, joint_displacement, least_joint_displacement, facing_displacement, shared_joint,
    gap_by_height, gap_at_any_height, gap_by_displacement, least_gap, separation.gap, top_setback,
    separation.upper_levels]
  cite: {article: "5.3"}
