# Drift and joints.

- keep: [share_of_R, code_over_declared, C_correction, spectrum_correction, amplified_as_given, multiplier,
    drift_multiplier, declared.drift_factor, drift_factor, drift_shear, drift.static_forces, drifts,
    centre_sway, least_drift]
  cite: {article: "50.1"}

- keep: [each_drift_limit, tabulated_drift_limit, industrial, drift_limit, declared.drift_limit]
  cite: {article: "51", table: "14"}

- keep: drift_cut
  cite: {article: "51"}

- keep: drift.limit
  cite: {article: "51", table: "14"}

- keep: [s, joint_level, joint_displacement, least_joint_displacement, facing_displacement]
  cite: {article: "52.2"}

- keep: [shared_joint, top_setback, separation.upper_levels]
  cite: {article: "52.3"}

- keep: [gap_by_height, gap_at_any_height, gap_by_displacement, least_gap, separation.gap]
  cite: {article: "52"}
