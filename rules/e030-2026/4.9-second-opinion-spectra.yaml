# What `dictamen spectrum` asks for: the vertical spectrum, and the scaling of acceleration records.

- define: spectrum_corners
  cite: {article: "18", table: "6"}
  title: {es: Períodos en que el espectro cambia de tramo, en: Periods at which the spectrum changes branch}
  each: point
  unit: s
  value: 0.2 * TP if point.number == 1 else TP if point.number == 2 else TL
  examples:
    - {given: {point.number: [1, 2, 3], TP: 0.6, TL: 2}, value: [0.12, 0.6, 2]}

- define: vertical_spectrum
  cite: {article: "41.2"}
  title: {es: Aceleración espectral vertical, en: Vertical spectral acceleration}
  each: point
  unit: g
  value: 2 / 3 * max(spectrum, over=direction)
  reading:
    es: Si los espectros horizontales difieren, se toma el mayor.
    en: Where the horizontal spectra differ, the greater is taken.
  examples:
    - {given: {Z: 0.4, U: 1.5, S: 1.2, R: {x: 8, y: 6}, TP: 0.5, TL: 2, spectrum_periods: [0, 0.5, 1]}, value: [0.08, 0.2, 0.1]}

- define: scaling_components
  cite: {article: "47.2"}
  title: {es: Componentes de cada conjunto de registros, en: Components in each set of records}
  value: 2
  examples:
    - {given: {}, value: 2}

- define: scaling_damping
  cite: {article: "47.4"}
  title: {es: Amortiguamiento de los espectros de los registros, en: Damping of the records' spectra}
  unit: share
  value: 0.05
  examples:
    - {given: {}, value: 0.05}

- define: scaling_periods
  cite: {article: "47.5"}
  title: {es: Períodos en que se comparan los registros, en: Periods at which the records are compared}
  each: point
  unit: s
  value: 0.2 * min(T) * (1.5 * max(T) / (0.2 * min(T))) ** ((point.number - 1) / (max(point.number, over=point) - 1))
  reading:
    es: Como ambas componentes llevan un mismo factor, el rango va de 0,2 veces el menor de los dos períodos fundamentales a 1,5 veces el mayor.
    en: Since both components take one factor, the range runs from 0.2 times the shorter of the two fundamental periods to 1.5 times the longer.
  examples:
    - {given: {point.number: [1, 2, 3], T: {x: 0.6, y: 0.5}}, value: [0.1, 0.3, 0.9]}

- define: scaling_target
  cite: {article: "47.5"}
  title: {es: Espectro de diseño con R = 1, en: Design spectrum with R = 1}
  each: point
  unit: g
  value: Z * U * spectral_C(scaling_periods) * S
  examples:
    - {given: {Z: 0.4, U: 1.5, S: 1.2, TP: 0.5, TL: 2, scaling_periods: [0.5, 1]}, value: [1.8, 0.9]}

- define: scaling_sets
  cite: {article: "47.1"}
  title: {es: Conjuntos de registros entregados, en: Sets of records given}
  value: supplied()

- define: scaling_spectrum
  cite: {article: "47.4"}
  title: {es: Promedio de los espectros SRSS de los registros, en: Mean of the records' SRSS spectra}
  each: point
  unit: g
  value: supplied()

- define: scaling_ratio
  cite: {article: "47.5"}
  title: {es: Menor razón entre los registros y lo exigido, en: Least ratio of the records to what is required}
  unit: share
  value: min(scaling_spectrum / scaling_target)
  examples:
    - {given: {scaling_spectrum: [2, 0.6, 1], scaling_target: [1.8, 1.2, 0.9]}, value: 0.5}

- define: scaling_worst_period
  cite: {article: "47.5"}
  title: {es: Período en que los registros quedan más bajos, en: Period at which the records are lowest}
  unit: s
  value: at_min(scaling_periods, scaling_spectrum / scaling_target)
  examples:
    - {given: {scaling_periods: [0.1, 0.3, 0.9], scaling_spectrum: [2, 0.6, 0.5], scaling_target: [1.8, 1.2, 0.9]}, value: 0.3}

- define: scaling_factor
  cite: {article: "47.5"}
  title: {es: Factor que necesitan los registros, en: Factor that the records need}
  value: up_to_multiple(1 / scaling_ratio, 0.01)
  examples:
    - {given: {scaling_ratio: 0.8}, value: 1.25}
    - {given: {scaling_ratio: 0.7999}, value: 1.26}

- check: time_history.scaling
  cite: {article: "47.5"}
  title: {es: Escalamiento de los registros, en: Scaling of the records}
  when: history_run or known(scaling_sets)
  instead:
    - when: not known(scaling_sets)
      ask:
        es: ¿Los registros se escalaron de modo que, entre 0,2 T y 1,5 T, el promedio de sus espectros SRSS no baje del espectro de diseño con R = 1 (y, si son espectro-compatibles, que ninguno baje del 90 % de ese espectro en la dirección de análisis)?
        en: Were the records scaled so that, from 0.2 T to 1.5 T, the mean of their SRSS spectra is nowhere below the design spectrum with R = 1 (and, if they are spectrum-matched, that none is below 90 % of it in the direction of analysis)?
  require: scaling_ratio >= 1
  provided: scaling_ratio
  at_least: 1
  message:
    es: En el período de {scaling_worst_period}, el promedio de los espectros SRSS llega solo al {provided} del espectro de diseño con R = 1.
    en: At a period of {scaling_worst_period}, the mean of the SRSS spectra reaches only {provided} of the design spectrum with R = 1.
  remedy:
    es: Multiplique ambas componentes de todos los registros por {scaling_factor} o más.
    en: Multiply both components of every record by {scaling_factor} or more.
  review:
    - when: scaling_sets < least_record_sets
      blocking: true
      ask:
        es: "Lo entregado alcanza la escala exigida, pero es poco: {scaling_sets} de los {least_record_sets} que pide la norma. ¿El análisis usa al menos {least_record_sets}, y con todos se cumple el escalamiento?"
        en: "What is given reaches the scale required, but is too few: {scaling_sets} of the {least_record_sets} that the code asks for. Does the analysis use at least {least_record_sets}, and is the scaling met with all of them?"
  reading:
    es: Se calcula el escalamiento de amplitudes. La condición del 90 % de los registros espectro-compatibles queda para el revisor.
    en: Amplitude scaling is what is computed. The 90 % condition on spectrum-matched records is left to the reviewer.
  examples:
    - {given: {history_run: true}, status: review, blocking: false}
    - {given: {scaling_sets: 7, least_record_sets: 7, scaling_ratio: 1}, status: pass, required: 1}
    - {given: {scaling_sets: 7, scaling_ratio: 0.9999}, status: fail}
    - {given: {scaling_sets: 6, least_record_sets: 7, scaling_ratio: 1}, status: review, blocking: true}
    - {given: {}, status: not_applicable}
