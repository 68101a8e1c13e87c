# Drift and joints.

- keep: [share_of_R, code_over_declared, C_correction, spectrum_correction, amplified_as_given, multiplier,
    drift_multiplier, declared.drift_factor, drift_factor, drift_shear, drift.static_forces, drifts,
    centre_sway, least_drift]
  cite: {article: "31.1"}

- amend: each_drift_limit
  cite: {article: "32", table: "11"}
  table:
    by: [structure.system]
    rows:
      rc_frames | rc_dual | rc_walls: 0.007
      steel_smf | steel_imf | steel_omf | steel_scbf | steel_ocbf | steel_ebf: 0.010
      masonry: 0.005
      timber: 0.010
      rc_limited_ductility: 0.005

- keep: [tabulated_drift_limit, industrial, drift_limit, declared.drift_limit]
  cite: {article: "32", table: "11"}

- keep: drift_cut
  cite: {article: "32"}

- keep: drift.limit
  cite: {article: "32", table: "11"}

- amend: s
  cite: {article: "33.2"}
  value: max(0.006 * joint.height, 0.03)
  examples:
    - {given: {joint.height: [11.25, 3]}, value: [0.0675, 0.03]}

- keep: [joint_level, joint_displacement, least_joint_displacement, facing_displacement]
  cite: {article: "33.2"}

- keep: [shared_joint, top_setback, separation.upper_levels]
  cite: {article: "33.3"}

- keep: [gap_by_height, gap_at_any_height, gap_by_displacement, least_gap, separation.gap]
  cite: {article: "33"}
