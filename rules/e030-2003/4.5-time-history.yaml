# Time-history analysis.

- keep: history_run
  cite: {article: "18 c"}

- amend: least_record_sets
  cite: {article: "18 c"}
  title: {es: Mínimo de registros, en: Least number of records}
  value: 5
  examples:
    - {given: {}, value: 5}

- amend: time_history.records
  cite: {article: "18 c"}
  when: null
  instead:
    - when: not history_run
      ask:
        es: Solo una edificación especial necesita un análisis tiempo-historia. ¿Esta es convencional y prescinde de él, o lo trae con al menos {required} registros?
        en: Only a special building needs a time-history analysis. Is this one conventional and without it, or does it have one with at least {required} records?
  message:
    es: "Registros del análisis tiempo-historia: {provided}; se exigen {required}."
    en: "Records in the time-history analysis: {provided}; {required} are required."
  remedy:
    es: Repita el análisis con {cure} registros o más, reales o artificiales.
    en: Run the analysis again with {cure} records or more, real or artificial.
  examples:
    - {given: {time_history.record_sets: 5}, status: pass}
    - {given: {time_history.record_sets: 4}, status: fail}
    - {given: {time_history: true}, status: missing, missing: [time_history.record_sets]}
    - {given: {time_history: true, time_history.record_sets: 0}, status: review, blocking: false}
    - {given: {}, status: review, blocking: false}

- repeal: time_history.selection

- amend: time_history.model
  cite: {article: "18 c"}
  when: history_run and first(important, True)
  review:
    - when: not first(time_history.inelastic, False)
      ask:
        es: Una edificación especialmente importante exige un tiempo-historia inelástico. ¿El análisis lo es, o la edificación no es de esa clase?
        en: An especially important building calls for an inelastic time history. Is the analysis one, or is the building not of that kind?
  ask: null
  examples:
    - {given: {history_run: true, important: true, time_history.inelastic: true}, status: pass}
    - {given: {history_run: true}, status: review, blocking: false}
    - {given: {history_run: true, important: false}, status: not_applicable}

- repeal: [most_viscous_damping, time_history.viscous_damping, time_history.envelope, history_drift_limit,
    time_history.drift_limit, most_deformation_ratio, time_history.deformation, history_R,
    time_history.strength]
