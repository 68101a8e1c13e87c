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

- repeal: time_history.matched_records

- amend: time_history.model
  cite: {article: "30.2.2"}
  review:
    - when: not time_history.inelastic
      ask:
        es: El modelo es lineal, lo que solo se admite en los elementos que no fluyen. ¿El análisis demuestra que todos permanecen elásticos?
        en: The model is linear, which is allowed only for members that do not yield. Does the analysis show that all of them stay elastic?
  ask:
    es: ¿El análisis es por integración directa, con masas reales, resistencias esperadas y lazos histeréticos con degradación respaldados por ensayos?
    en: Is the analysis by direct integration, with true masses, expected strengths, and degrading hysteresis loops backed by tests?

- keep: [most_viscous_damping, time_history.viscous_damping]
  cite: {article: "30.2.5"}

- amend: time_history.envelope
  cite: {article: "30.3.1"}
  require: time_history.record_sets >= 7 or time_history.results == 'maximum'
  message:
    es: Se promedian los resultados de {time_history.record_sets} conjuntos de registros, y el promedio solo vale con 7 o más.
    en: The results of {time_history.record_sets} sets of records are averaged, and the mean holds only for 7 or more.
  remedy:
    es: Use 7 conjuntos o más, o tome los máximos de todos los análisis.
    en: Use 7 sets or more, or take the maxima of all the analyses.
  examples:
    - {given: {time_history.record_sets: 7, time_history.results: mean}, status: pass}
    - {given: {time_history.record_sets: 6, time_history.results: mean}, status: fail}
    - {given: {time_history.record_sets: 3, time_history.results: maximum}, status: pass}
    - {given: {time_history.record_sets: 3}, status: missing, missing: [time_history.results]}
    - {given: {time_history.record_sets: 7}, status: review, blocking: false}
    - {given: {}, status: not_applicable}

- keep: [history_drift_limit, time_history.drift_limit]
  cite: {article: "30.3.2"}

- keep: [most_deformation_ratio, time_history.deformation]
  cite: {article: "30.3.3"}

- keep: [history_R, time_history.strength]
  cite: {article: "30.3.4"}
