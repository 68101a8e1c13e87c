# Time-history analysis.

- keep: history_run
  cite: {article: "4.7"}

- keep: [least_record_sets, time_history.records, time_history.selection]
  cite: {article: "4.7.1"}

- keep: [time_history.model, most_viscous_damping, time_history.viscous_damping]
  cite: {article: "4.7.2"}

- keep: [time_history.envelope, history_drift_limit, time_history.drift_limit, most_deformation_ratio,
    time_history.deformation, history_R, time_history.strength]
  cite: {article: "4.7.3"}
