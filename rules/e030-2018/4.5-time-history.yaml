# Time-history analysis.

- keep: history_run
  cite: {article: "30"}

- amend: least_record_sets
  cite: {article: "30.1.1"}
  value: 3
  examples:
    - {given: {}, value: 3}

- keep: time_history.records
  cite: {article: "30.1.1"}

- amend: time_history.selection
  cite: {article: "30.1.2"}
  ask:
    es: ¿Cada par de componentes viene de un sismo de magnitud, distancia y mecanismo acordes con el máximo considerado, o se simuló con el espectro de la norma y su rama de períodos cortos?
    en: Does each pair of components come from an earthquake whose magnitude, distance and mechanism fit the maximum considered, or was it simulated from the code's spectrum with its short-period branch?

- amend: time_history.model
  cite: {article: "30.2.2"}
  ask:
    es: ¿El modelo usa masas reales, resistencias esperadas y lazos histeréticos con degradación respaldados por ensayos?
    en: Does the model use true masses, expected strengths, and degrading hysteresis loops backed by tests?

- keep: [most_viscous_damping, time_history.viscous_damping]
  cite: {article: "30.2.5"}

- keep: time_history.envelope
  cite: {article: "30.3.1"}

- keep: [history_drift_limit, time_history.drift_limit]
  cite: {article: "30.3.2"}

- keep: [most_deformation_ratio, time_history.deformation]
  cite: {article: "30.3.3"}

- keep: [history_R, time_history.strength]
  cite: {article: "30.3.4"}
