# Time-history analysis.

- keep: history_run
  cite: {article: "46.1"}

- keep: [least_record_sets, time_history.records]
  cite: {article: "47.1"}

- keep: time_history.selection
  cite: {article: "47.2"}

- keep: time_history.matched_records
  cite: {article: "47.5"}

- keep: time_history.model
  cite: {article: "48.2"}

- keep: [most_viscous_damping, time_history.viscous_damping]
  cite: {article: "48.5"}

- keep: time_history.envelope
  cite: {article: "49.1"}

- keep: [history_drift_limit, time_history.drift_limit]
  cite: {article: "49.2"}

- keep: [most_deformation_ratio, time_history.deformation]
  cite: {article: "49.3"}

- keep: [history_R, time_history.strength]
  cite: {article: "49.4"}
