# Chapter 8: the design drift.

- define: given_amplification
  cite: {article: "8.6"}
  title: {es: Amplificación que ya traen las derivas, en: Amplification that the drifts already have}
  each: direction
  cases:
    - {when: analysis.drifts == 'elastic', then: 1}
    - {when: known(declared.drift_factor), then: declared.drift_factor}
    - {then: drift_factor}
  assumes:
    when: analysis.drifts == 'amplified' and not known(declared.drift_factor)
    es: Las derivas y los desplazamientos se amplificaron por Cd/Ie.
    en: The drifts and displacements were amplified by Cd/Ie.
  examples:
    - {given: {analysis.drifts: elastic, declared.drift_factor: 4}, value: 1, assumes: false}
    - {given: {analysis.drifts: amplified, declared.drift_factor: 4, drift_factor: 5}, value: 4, assumes: false}
    - {given: {analysis.drifts: amplified, drift_factor: 5}, value: 5, assumes: true}
    - {given: {declared.drift_factor: 4}, value: null}

- define: drift_factor
  cite: {article: "8.6"}
  title: {es: Multiplicador de los resultados elásticos, en: Multiplier of the elastic results}
  each: direction
  value: Cd / Ie
  examples:
    - {given: {Cd: 5.5, Ie: 1.25}, value: 4.4}

- check: declared.drift_factor
  cite: {article: "8.6"}
  title: {es: Multiplicador de derivas declarado, en: Declared drift multiplier}
  each: direction
  when: known(declared.drift_factor)
  instead:
    - when: isolated
      blocking: true
      ask:
        es: En una edificación aislada, los desplazamientos salen de la norma de aislamiento. ¿La cumple el multiplicador {provided}?
        en: For an isolated building, displacements come from the isolation standard. Does the multiplier {provided} meet it?
  require: not falls_short(declared.drift_factor, drift_factor)
  provided: declared.drift_factor
  required: drift_factor
  message:
    es: Los resultados elásticos se multiplicaron por {provided}, y corresponde Cd/Ie = {required}.
    en: The elastic results were multiplied by {provided}, and Cd/Ie = {required} applies.
  remedy: {es: "Multiplique los resultados elásticos por {cure}.", en: "Multiply the elastic results by {cure}."}
  cure: [{set: declared.drift_factor, to: drift_factor}]
  review:
    - when: goes_over(declared.drift_factor, drift_factor)
      ask:
        es: Los resultados elásticos se multiplicaron por {provided} y basta {required}; queda del lado seguro. ¿Es intencional?
        en: The elastic results were multiplied by {provided} where {required} is enough, on the safe side. Is that intended?
  examples:
    - {given: {drift_factor: 5.5, declared.drift_factor: 5.5}, status: pass}
    - {given: {drift_factor: 5.5, declared.drift_factor: 5.4}, status: fail}
    - {given: {drift_factor: 5.5, declared.drift_factor: 6}, status: review, blocking: false}
    - {given: {isolated: true, declared.drift_factor: 2}, status: review, blocking: true}
    - {given: {}, status: not_applicable}

- define: R_ratio
  cite: {article: "8.6.1"}
  title: {es: R del análisis entre el de la tabla, en: R of the analysis over the table's}
  each: direction
  value: declared.R / R if known(declared.R) else 1
  assumes:
    when: not known(declared.R)
    es: El análisis se corrió con el R de la tabla.
    en: The analysis ran with the table's R.
  examples:
    - {given: {declared.R: 8, R: 5}, value: 1.6, assumes: false}
    - {given: {R: 5}, value: 1, assumes: true}

- define: R_correction
  cite: {article: "8.6.1"}
  title: {es: Corrección de las derivas por el R del análisis, en: Correction of the drifts for the analysis's R}
  each: direction
  value: max(R_ratio, 1)
  reading:
    es: Las derivas son las de las fuerzas prescritas. Si el análisis usó un R mayor que el de la tabla, se aumentan en proporción; si usó uno menor, no se reducen, porque el sistema podría ser otro.
    en: The drifts are those of the prescribed forces. Where the analysis used an R above the table's, they are raised in proportion; with a lower one they are not reduced, as the system may be another.
  examples:
    - {given: {R_ratio: {x: 1.6, y: 0.5}}, value: {x: 1.6, y: 1}}

- define: importance_shortfall
  cite: {article: "8.6.1"}
  title: {es: Ie que corresponde entre el de la categoría declarada, en: The due Ie over that of the declared category}
  value: first(Ie / importance_of(declared.risk_category), 1)
  examples:
    - {given: {part.use: hospital, declared.risk_category: III}, value: 1.2}
    - {given: {part.use: hospital}, value: 1}

- define: drift_shear
  cite: {article: "8.6.1"}
  title: {es: Cortante basal mínimo para las derivas, en: Least base shear for the drifts}
  each: direction
  unit: force
  cases:
    - {when: analysis.method == 'static', then: "max(spectral_Cs(first(analysed_period, T)), near_fault_Cs) * P"}
    - {when: near_fault_Cs >= Cs, then: V}
    - {then: 0}
  reading:
    es: En el análisis modal, las derivas se escalan solo cuando el mínimo por S1 rige Cs (sección 9.4.2).
    en: In a modal analysis, the drifts are scaled only where the minimum by S1 governs Cs (section 9.4.2).
  examples:
    - {given: {analysis.method: static, SDS: 1.2, SD1: 0.6, S1: 0.5, R: 8, Ie: 1, analysed_period: {x: 3, y: null}, T: 1, P: 1000}, value: {x: 25, y: 75}}
    - {given: {analysis.method: modal, near_fault_Cs: 0.06, Cs: {x: 0.06, y: 0.0601}, V: 60}, value: {x: 60, y: 0}}

- define: shear_correction
  cite: {article: "9.4.2"}
  title: {es: Escalado de las derivas, en: Scaling of the drifts}
  each: direction
  cases:
    - {when: drift_shear == 0 or analysis.method == 'static' and not known(analysis.base_shear), then: 1}
    - {when: "falls_short(analysis.base_shear * R_correction, drift_shear)", then: drift_shear / (analysis.base_shear * R_correction)}
    - {then: 1}
  assumes:
    when: analysis.method == 'static' and not known(analysis.base_shear)
    es: Las derivas se calcularon con las fuerzas laterales prescritas.
    en: The drifts were found with the prescribed lateral forces.
  examples:
    - {given: {drift_shear: 60, analysis.base_shear: {x: 20, y: 40}, R_correction: 2}, value: {x: 1.5, y: 1}}
    - {given: {drift_shear: {x: 0, y: 60}, analysis.method: modal}, value: {x: 1, y: null}, assumes: false}
    - {given: {drift_shear: 60, analysis.method: static}, value: 1, assumes: true}

- define: unscaled_multiplier
  cite: {article: "8.6"}
  title: {es: Multiplicador antes del escalado, en: Multiplier before scaling}
  each: direction
  value: drift_factor / given_amplification * R_correction / first(analysis.drift_scale, 1)
  examples:
    - {given: {analysis.drifts: elastic, drift_factor: 5.5}, value: 5.5}
    - {given: {drift_factor: 5, given_amplification: 4, R_correction: 1.6, analysis.drift_scale: 1.25}, value: 1.6}

- define: drift_multiplier
  cite: {article: "8.6"}
  title: {es: Multiplicador de derivas y desplazamientos, en: Multiplier of drifts and displacements}
  each: direction
  value: unscaled_multiplier * first(shear_correction, 1)
  examples:
    - {given: {unscaled_multiplier: 4, shear_correction: {x: 1.5, y: null}}, value: {x: 6, y: 4}}

- define: governing_drift
  cite: {article: "8.6"}
  title: {es: Deriva del análisis que rige, en: Drift of the analysis that governs}
  each: [direction, storey]
  unit: drift
  value: max(storey.drift_max, first(storey.drift_cm, storey.drift_max)) if torsion_governs else centre_drift
  reading:
    es: Rige la deriva del centro de masas; con irregularidad torsional en las categorías C a F, la del extremo.
    en: The drift of the centre of mass governs; with a torsional irregularity in categories C to F, that of the edge.
  examples:
    - {given: {torsion: true, sdc: C, storey.drift_max: 0.003, storey.drift_cm: 0.002}, value: 0.003}
    - {given: {torsion: true, sdc: B, storey.drift_max: 0.003, storey.drift_cm: 0.002}, value: 0.002}

- define: drifts
  cite: {article: "8.6"}
  title: {es: Deriva de entrepiso de diseño, en: Design storey drift}
  symbol: Δ/h
  each: [direction, storey]
  unit: drift
  report: true
  value: first(governing_drift, storey.drift_max) * drift_multiplier * p_delta_factor
  assumes:
    when: not known(governing_drift) and known(storey.drift_max)
    es: A falta de la deriva del centro de masas se toma la del extremo, que no es menor.
    en: Lacking the drift of the centre of mass, that of the edge is taken, which is no less.
  examples:
    - {given: {storey.drift_cm: 0.002, storey.drift_max: 0.0021, drift_multiplier: 5, p_delta_factor: 1.2}, value: 0.012, assumes: false}
    - {given: {storey.drift_max: 0.003, drift_multiplier: 5}, value: 0.015, assumes: true}

- define: least_drift
  cite: {article: "8.6"}
  title: {es: Deriva de diseño que ya se alcanza, en: Design drift that is already reached}
  each: [direction, storey]
  unit: drift
  value: >-
    first(governing_drift, max_known(centre_drift, storey.drift_avg) if first(torsion_governs, False) else centre_drift,
    2 * storey.drift_avg - storey.drift_max) * drift_multiplier * p_delta_factor
  reading:
    es: La deriva del centro de masas está entre las de los dos extremos; la menor basta para incumplir el límite, y la mayor para cumplirlo.
    en: The drift of the centre of mass lies between those of the two edges; the lesser is enough to fail the limit, and the greater to pass it.
  examples:
    - {given: {storey.drift_max: 0.0022, storey.drift_avg: 0.002, drift_multiplier: 5}, value: 0.009}
    - {given: {torsion_governs: true, storey.drift_avg: 0.002, drift_multiplier: 5}, value: 0.01}
    - {given: {torsion_governs: null, storey.drift_cm: 0.001, storey.drift_avg: 0.002, drift_multiplier: 5}, value: 0.005}

- define: proven_drift
  cite: {article: "8.6"}
  title: {es: Deriva de diseño que los datos demuestran, en: Design drift that the data prove}
  each: [direction, storey]
  unit: drift
  value: >-
    first(governing_drift, storey.drift_max if drifts <= drift_limit else None)
    * unscaled_multiplier * shear_correction * p_delta_factor
