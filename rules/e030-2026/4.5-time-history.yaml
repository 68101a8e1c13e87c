# Chapter IV: time-history analysis, which may be added to a static or modal one.

- define: history_run
  cite: {article: "46.1"}
  title: {es: Se presenta un análisis tiempo-historia, en: A time-history analysis is submitted}
  value: first(time_history.record_sets > 0, known(time_history))
  examples:
    - {given: {time_history.record_sets: 1}, value: true}
    - {given: {time_history: true, time_history.record_sets: 0}, value: false}
    - {given: {time_history: true}, value: true}
    - {given: {}, value: false}

- define: least_record_sets
  cite: {article: "47.1"}
  title: {es: Mínimo de conjuntos de registros, en: Least number of record sets}
  value: 7
  examples:
    - {given: {}, value: 7}

- check: time_history.records
  cite: {article: "47.1"}
  title: {es: Número de registros, en: Number of records}
  when: history_run or not known(time_history)
  instead:
    - when: not history_run
      ask:
        es: El análisis tiempo-historia es opcional. ¿La memoria prescinde de él o, si lo trae, usa al menos {required} pares de registros y solo complementa al estático o al modal?
        en: Time-history analysis is optional. Does the report do without it or, if it has one, use at least {required} pairs of records and only add to the static or modal one?
  require: time_history.record_sets >= least_record_sets
  provided: time_history.record_sets
  required: least_record_sets
  message:
    es: "Conjuntos de registros del análisis tiempo-historia: {provided}; se exigen {required}."
    en: "Sets of records in the time-history analysis: {provided}; {required} are required."
  remedy:
    es: Repita el análisis con {cure} conjuntos o más; pueden completarse con registros simulados.
    en: Run the analysis again with {cure} sets or more; simulated records may make up the number.
  cure: [{set: time_history.record_sets, to: least_record_sets}]
  examples:
    - {given: {time_history.record_sets: 7, least_record_sets: 7}, status: pass}
    - {given: {time_history.record_sets: 6, least_record_sets: 7}, status: fail}
    - {given: {time_history: true}, status: missing, missing: [time_history.record_sets]}
    - {given: {time_history: true, time_history.record_sets: 0}, status: not_applicable}
    - {given: {}, status: review, blocking: false}

- check: time_history.selection
  cite: {article: "47.3"}
  title: {es: Elección de los registros, en: Choice of the records}
  when: history_run
  ask:
    es: ¿Cada par de componentes viene de un solo sismo, real o simulado, de magnitud, distancia y mecanismo acordes con el máximo sismo considerado?
    en: Does each pair of components come from one earthquake, real or simulated, whose magnitude, distance and mechanism fit the maximum considered earthquake?
  examples:
    - {given: {history_run: true}, status: review, blocking: false}
    - {given: {}, status: not_applicable}

- check: time_history.matched_records
  cite: {article: "47.6"}
  title: {es: Registros espectro-compatibles, en: Spectrum-matched records}
  # Where the scaling is not computed, its own question names this condition.
  when: known(scaling_sets)
  ask:
    es: Solo se verificó el promedio de los espectros. ¿Los registros se escalaron en amplitud o, si son espectro-compatibles, cada uno llega al 90 % del espectro de diseño en la dirección de análisis?
    en: Only the mean of the spectra was checked. Were the records scaled in amplitude or, if they are spectrum-matched, does each reach 90 % of the design spectrum in the direction of analysis?
  examples:
    - {given: {scaling_sets: 7}, status: review, blocking: false}
    - {given: {history_run: true}, status: not_applicable}

- check: time_history.model
  cite: {article: "48.2"}
  title: {es: Modelo del tiempo-historia, en: Time-history model}
  when: history_run
  review:
    - when: not time_history.inelastic
      ask:
        es: El modelo es lineal, lo que solo se admite en los elementos que no fluyen. ¿El análisis demuestra, con todas las componentes a la vez, que todos permanecen elásticos?
        en: The model is linear, which is allowed only for members that do not yield. Does the analysis show, with all components at once, that all of them stay elastic?
  ask:
    es: ¿El análisis es por integración directa, con todas las componentes a la vez, masas reales, resistencias esperadas y lazos histeréticos con degradación respaldados por ensayos?
    en: Is the analysis by direct integration, with all components at once, true masses, expected strengths, and degrading hysteresis loops backed by tests?
  examples:
    - {given: {history_run: true, time_history.inelastic: false}, status: review, blocking: false}
    - {given: {history_run: true}, status: review, blocking: false}
    - {given: {}, status: not_applicable}

- define: most_viscous_damping
  cite: {article: "48.5"}
  title: {es: Amortiguamiento viscoso máximo, en: Greatest viscous damping}
  unit: share
  value: 0.05

- check: time_history.viscous_damping
  cite: {article: "48.5"}
  title: {es: Amortiguamiento viscoso, en: Viscous damping}
  when: history_run
  require: time_history.damping <= most_viscous_damping
  provided: time_history.damping
  required: most_viscous_damping
  message:
    es: El amortiguamiento viscoso es el {provided} del crítico, y se admite hasta el {required}.
    en: The viscous damping is {provided} of critical, and up to {required} is allowed.
  remedy: {es: "Repita el análisis con {cure} o menos.", en: "Run the analysis again with {cure} or less."}
  cure: [{set: time_history.damping, to: most_viscous_damping}]
  examples:
    - {given: {history_run: true, time_history.damping: 0.05}, status: pass, required: 0.05}
    - {given: {history_run: true, time_history.damping: 0.0501}, status: fail}
    - {given: {history_run: true}, status: missing, missing: [time_history.damping]}
    - {given: {}, status: not_applicable}

- check: time_history.envelope
  cite: {article: "49.1"}
  title: {es: Promedio o máximo de los registros, en: Mean or maximum of the records}
  when: history_run
  review:
    - when: not known(time_history.results)
      ask:
        es: ¿Las fuerzas, deformaciones y derivas del tiempo-historia son al menos el promedio de los máximos de cada análisis?
        en: Are the time-history forces, deformations and drifts at least the mean of each analysis's maxima?
  reading:
    es: El máximo se acepta siempre, porque nunca es menor que el promedio.
    en: The maximum is always accepted, since it is never below the mean.
  examples:
    - {given: {time_history.record_sets: 6, time_history.results: mean}, status: pass}
    - {given: {time_history.record_sets: 7}, status: review, blocking: false}
    - {given: {}, status: not_applicable}

- define: history_drift_limit
  cite: {article: "49.2"}
  title: {es: Límite de deriva del tiempo-historia, en: Time-history drift limit}
  each: direction
  unit: drift
  value: 1.25 * drift_limit
  examples:
    - {given: {drift_limit: 0.007}, value: 0.00875}

- check: time_history.drift_limit
  cite: {article: "49.2"}
  title: {es: Deriva del tiempo-historia, en: Time-history drift}
  each: direction
  when: history_run
  instead:
    - when: isolation_governs
      ask:
        es: En una edificación aislada, la deriva del tiempo-historia se limita con la norma de aislamiento. ¿La cumple?
        en: For an isolated building, the isolation standard limits the time-history drift. Does it meet it?
  require: time_history.drift <= history_drift_limit
  provided: time_history.drift
  at_most: history_drift_limit
  message:
    es: La deriva del tiempo-historia llega a {provided}, y el límite es {required}.
    en: The time-history drift reaches {provided}, and the limit is {required}.
  remedy:
    es: Rigidice la estructura hasta que esa deriva no pase de {cure}.
    en: Stiffen the structure until that drift is {cure} at most.
  cure: [{set: time_history.drift, to: history_drift_limit}]
  examples:
    - {given: {history_run: true, drift_limit: 0.007, time_history.drift: 0.00875}, status: pass}
    - {given: {history_run: true, drift_limit: 0.007, time_history.drift: {x: 0.001, y: 0.00876}}, status: fail}
    - {given: {history_run: true, drift_limit: 0.007}, status: missing, missing: [time_history.x.drift]}
    - {given: {history_run: true, isolation_governs: true}, status: review}
    - {given: {}, status: not_applicable}

- define: most_deformation_ratio
  cite: {article: "49.3"}
  title: {es: Fracción utilizable de la capacidad de deformación, en: Usable share of the deformation capacity}
  value: 2 / 3

- check: time_history.deformation
  cite: {article: "49.3"}
  title: {es: Deformación de los elementos, en: Deformation of the members}
  when: history_run
  instead:
    - when: not known(time_history.deformation_ratio)
      ask:
        es: ¿Cada elemento se deforma como máximo 2/3 de lo que le haría perder el soporte vertical o más del 30 % de su resistencia?
        en: Does each member deform at most 2/3 of what would cost it its vertical support, or over 30 % of its strength?
  require: time_history.deformation_ratio <= most_deformation_ratio
  provided: time_history.deformation_ratio
  at_most: most_deformation_ratio
  message:
    es: Un elemento llega a {provided} de su capacidad de deformación, y el límite es 2/3.
    en: A member reaches {provided} of its deformation capacity, and the limit is 2/3.
  remedy:
    es: Aumente su ductilidad o reduzca su demanda, hasta {cure} o menos.
    en: Raise its ductility or lower its demand, to {cure} or less.
  cure: [{set: time_history.deformation_ratio, to: most_deformation_ratio}]
  examples:
    - {given: {history_run: true, time_history.deformation_ratio: 0.66666666666667}, status: pass, required: 0.66667}
    - {given: {history_run: true, time_history.deformation_ratio: 0.667}, status: fail}
    - {given: {history_run: true}, status: review, blocking: false}
    - {given: {}, status: not_applicable}

- define: history_R
  cite: {article: "49.4"}
  title: {es: R del tiempo-historia, en: R of the time history}
  value: 2

- check: time_history.strength
  cite: {article: "49.4"}
  title: {es: Resistencia con el tiempo-historia, en: Strength under the time history}
  when: history_run
  instead:
    - when: not known(time_history.strength_divisor)
      ask:
        es: ¿La resistencia de los elementos se verificó con los resultados del tiempo-historia divididos entre 2?
        en: Was the members' strength checked against the time-history results divided by 2?
  require: time_history.strength_divisor <= history_R
  provided: time_history.strength_divisor
  required: history_R
  message:
    es: Los resultados del tiempo-historia se dividieron entre {provided}, y corresponde {required}.
    en: The time-history results were divided by {provided}, and {required} applies.
  remedy: {es: "Verifique la resistencia con R = {cure}.", en: "Check the strength with R = {cure}."}
  cure: [{set: time_history.strength_divisor, to: history_R}]
  examples:
    - {given: {history_run: true, time_history.strength_divisor: 2}, status: pass, required: 2}
    - {given: {history_run: true, time_history.strength_divisor: 2.01}, status: fail}
    - {given: {history_run: true}, status: review, blocking: false}
    - {given: {}, status: not_applicable}
