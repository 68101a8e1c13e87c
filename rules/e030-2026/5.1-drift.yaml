# Chapter V: lateral displacements and the drift limit.

- define: share_of_R
  cite: {article: "50"}
  title: {es: Fracción de R, en: Share of R}
  of: [irregular]
  value: 0.85 if irregular else 0.75

- define: code_over_declared
  cite: {article: "50"}
  title: {es: Valor de la norma entre el declarado, en: The code's figure over the declared one}
  of: [a, b]
  value: a / b if known(b) else 1

- define: C_correction
  cite: {article: "50"}
  title: {es: C de la norma entre el del espectro declarado, en: The code's C over that of the declared spectrum}
  each: direction
  cases:
    - when: code_over_declared(TP, declared.TP) == 1 and code_over_declared(TL, declared.TL) == 1
      then: 1
    - then: C / amplification(T, first(declared.TP, TP), first(declared.TL, TL))
  assumes:
    when: not (known(declared.TP) and known(declared.TL))
    es: El análisis usó el TP y el TL de la norma donde no los declara.
    en: The analysis used the code's TP and TL where it does not declare them.
  examples:
    - {given: {TP: 0.6, TL: 2, T: 0.8, declared.TP: 0.4}, value: 1.5, assumes: true}
    - {given: {TP: 0.6, TL: 2, T: 3, declared.TP: 0.6, declared.TL: 1.6}, value: 1.25, assumes: false}
    - {given: {}, value: 1}

- define: spectrum_correction
  cite: {article: "50"}
  title: {es: Espectro de la norma entre el declarado, en: The code's spectrum over the declared one}
  each: direction
  value: code_over_declared(Z, declared.Z) * code_over_declared(U, declared.U) * code_over_declared(S, declared.S) * C_correction
  assumes:
    when: not (known(declared.Z) and known(declared.U) and known(declared.S))
    es: El análisis usó el Z, el U y el S de la norma donde no los declara.
    en: The analysis used the code's Z, U and S where it does not declare them.
  reading:
    es: Los resultados son lineales en el espectro. Si el declarado no es el de la norma, las derivas y los desplazamientos se escalan; el cortante de diseño, no.
    en: Results are linear in the spectrum. Where the declared one is not the code's, drifts and displacements are scaled; the design shear is not.
  examples:
    - {given: {Z: 0.45, declared.Z: 0.25, U: 1.5, declared.U: 1, S: 1.2, declared.S: 1, C_correction: 2}, value: 6.48, assumes: false}
    - {given: {}, value: 1, assumes: true}

- define: amplified_as_given
  cite: {article: "50"}
  title: {es: Las derivas amplificadas se toman tal cual, en: The amplified drifts are taken as given}
  each: direction
  value: analysis.drifts == 'amplified' and not (known(declared.R) and known(declared.drift_factor))
  assumes:
    when: analysis.drifts == 'amplified' and not (known(declared.R) and known(declared.drift_factor))
    es: Las derivas y los desplazamientos se amplificaron como manda la norma.
    en: The drifts and displacements were amplified as the code says.

- define: multiplier
  cite: {article: "50"}
  title: {es: Multiplicador de los resultados, en: Multiplier of the results}
  of: [irregular]
  value: >-
    (1 if amplified_as_given
    else share_of_R(irregular) * declared.R / declared.drift_factor if analysis.drifts == 'amplified' and known(declared.drift_factor)
    else share_of_R(irregular) * declared.R)
    * spectrum_correction / first(analysis.drift_scale, 1)

- define: drift_multiplier
  cite: {article: "50"}
  title: {es: Multiplicador de derivas y desplazamientos, en: Multiplier of drifts and displacements}
  each: direction
  value: multiplier(irregular)
  reading:
    es: Se usa el R con que se corrió el análisis. Una deriva ya amplificada se divide antes entre su multiplicador, si este y R se declaran.
    en: The R that the analysis ran with is used. A drift already amplified is first divided by its multiplier, where that and R are declared.
  examples:
    - {given: {analysis.drifts: elastic, declared.R: 8, irregular: false}, value: 6}
    - {given: {analysis.drifts: elastic, declared.R: 6, irregular: true}, value: 5.1}
    - {given: {analysis.drifts: elastic, declared.R: 8, irregular: false, analysis.drift_scale: 1.5, spectrum_correction: 2}, value: 8}
    - {given: {analysis.drifts: amplified, declared.R: 8, declared.drift_factor: 4, irregular: false}, value: 1.5}
    - {given: {analysis.drifts: amplified, declared.R: 8}, value: 1}
    - {given: {analysis.drifts: elastic}, value: null}

- check: declared.drift_factor
  cite: {article: "50"}
  title: {es: Multiplicador de derivas declarado, en: Declared drift multiplier}
  each: direction
  when: known(declared.drift_factor)
  instead:
    - when: isolation_governs
      blocking: true
      ask:
        es: En una edificación aislada, los desplazamientos salen de la norma de aislamiento. ¿La cumple el multiplicador {provided}?
        en: For an isolated building, displacements come from the isolation standard. Does the multiplier {provided} meet it?
  require: not falls_short(declared.drift_factor, drift_factor)
  provided: declared.drift_factor
  required: drift_factor
  message:
    es: Los resultados elásticos se multiplicaron por {provided}, y corresponde {required}.
    en: The elastic results were multiplied by {provided}, and {required} applies.
  remedy: {es: "Multiplique los resultados elásticos por {cure}.", en: "Multiply the elastic results by {cure}."}
  cure: [{set: declared.drift_factor, to: drift_factor}]
  review:
    - when: goes_over(declared.drift_factor, drift_factor)
      ask:
        es: Los resultados elásticos se multiplicaron por {provided} y basta {required}; queda del lado seguro. ¿Es intencional?
        en: The elastic results were multiplied by {provided} where {required} is enough, on the safe side. Is that intended?
  examples:
    - {given: {irregular: false, declared.R: 8, R: 7, declared.drift_factor: 5.97}, status: pass}
    - {given: {irregular: false, declared.R: 8, declared.drift_factor: 5.96}, status: fail, required: 6}
    - {given: {irregular: false, R: 8, declared.drift_factor: 8}, status: review, blocking: false}
    - {given: {isolation_governs: true, declared.drift_factor: 2}, status: review, blocking: true}
    - {given: {declared.drift_factor: 6}, status: missing, missing: [declared.x.R]}
    - {given: {}, status: not_applicable}

- define: drift_factor
  cite: {article: "50"}
  title: {es: Multiplicador de los resultados elásticos, en: Multiplier of the elastic results}
  each: direction
  value: share_of_R(irregular) * first(declared.R, R)
  assumes:
    when: not known(declared.R)
    es: El análisis se corrió con el R de la norma.
    en: The analysis ran with the code's R.

- define: drift_shear
  cite: {article: "50"}
  title: {es: Cortante estático con que deben calcularse las derivas, en: Static shear that the drifts must come from}
  each: direction
  unit: force
  value: Z * U * S * C / first(declared.R, R) * P / spectrum_correction

- check: drift.static_forces
  cite: {article: "50"}
  title: {es: Fuerzas con que se calcularon las derivas, en: Forces that the drifts came from}
  each: direction
  when: first(analysis.method == 'static' and analysis.scale_factor > 1, False) and known(drift_shear * analysis.base_shear)
  provided: analysis.base_shear
  required: drift_shear
  review:
    - when: falls_short(analysis.base_shear, drift_shear)
      blocking: true
      ask:
        es: El análisis estático se corrió con {provided} y luego se escalaron sus fuerzas, pero las derivas deben salir de al menos {required}. ¿Las derivas indicadas corresponden a ese cortante?
        en: The static analysis ran with {provided} and its forces were then scaled, but drifts must come from at least {required}. Do the drifts given answer to that shear?
  examples:
    - {given: {analysis.method: static, analysis.scale_factor: 1.01, analysis.base_shear: 199, Z: 0.4, U: 1.5, S: 1.25, C: 2, declared.R: 6, P: 1000, spectrum_correction: 1.25}, status: pass, required: 200}
    - {given: {analysis.method: static, analysis.scale_factor: 2, analysis.base_shear: 198, drift_shear: 200}, status: review, blocking: true}
    - {given: {analysis.method: static, analysis.scale_factor: 1, analysis.base_shear: 100, drift_shear: 200}, status: not_applicable}
    - {given: {analysis.method: modal, analysis.scale_factor: 2, analysis.base_shear: 100, drift_shear: 200}, status: not_applicable}

- define: drifts
  cite: {article: "50"}
  title: {es: Deriva amplificada en el extremo, en: Amplified drift at the edge}
  each: [direction, storey]
  unit: drift
  report: true
  value: storey.drift_max * drift_multiplier

- define: centre_sway
  cite: {article: "50"}
  title: {es: Diferencia de desplazamientos del centro de masas, en: Difference in displacement of the centre of mass}
  each: [direction, storey]
  unit: m
  when: known(storey.displacement_cm)
  value: storey.displacement_cm - first(below(storey.displacement_cm), None if below(above_ground) else 0)
  reading:
    es: Un sótano sin desplazamiento indicado se toma como fijo.
    en: A basement with no displacement given is taken as fixed.
  examples:
    - {given: {storey.displacement_cm: [0.004, 0.009, null, 0.02]}, value: [0.004, 0.005, null, null]}
    - {given: {storey.kind: [basement, normal], storey.displacement_cm: [null, 0.004]}, value: [null, 0.004]}

- define: least_drift
  cite: {article: "50"}
  title: {es: Deriva amplificada conocida, en: Amplified drift that is known}
  each: [direction, storey]
  unit: drift
  report: known_drifts
  value: first(storey.drift_max, max_known(storey.drift_avg, storey.drift_cm), abs(centre_sway) / storey.height) * drift_multiplier
  examples:
    - given: {drift_multiplier: 2, storey.height: 3, storey.drift_max: [0.003, null, null], storey.drift_cm: [0.004, 0.002, null], storey.displacement_cm: [1, 0.01, 0.013]}
      value: [0.006, 0.004, 0.002]

- define: each_drift_limit
  cite: {article: "51", table: "14"}
  title: {es: Límite de deriva del sistema, en: Drift limit of the system}
  each: [direction, system]
  unit: drift
  table:
    by: [structure.system]
    rows:
      rc_frames | rc_dual | rc_walls: 0.007
      steel_smf | steel_imf | steel_omf | steel_scbf | steel_ocbf | steel_ebf: 0.010
      masonry: 0.005
      timber: 0.010
      rc_limited_ductility: 0.004

- define: tabulated_drift_limit
  cite: {article: "51", table: "14"}
  title: {es: Límite de deriva de la tabla, en: Drift limit from the table}
  each: direction
  value: min(each_drift_limit)
  reading: {es: "Con varios sistemas, rige el límite más estricto.", en: "With several systems, the strictest limit holds."}
  examples:
    - {given: {structure.system: [rc_frames, masonry]}, value: 0.005}

- define: industrial
  cite: {article: "51", table: "14"}
  title: {es: Uso industrial, en: Industrial use}
  value: all(part.use == 'industry')

- define: drift_limit
  cite: {article: "51", table: "14"}
  title: {es: Límite de deriva, en: Drift limit}
  each: direction
  report: true
  value: >-
    min(declared.drift_limit, 2 * tabulated_drift_limit) if known(declared.drift_limit) and industrial
    else tabulated_drift_limit
  examples:
    - {given: {tabulated_drift_limit: 0.007, part.use: industry, declared.drift_limit: {x: 0.01, y: 0.02}}, value: {x: 0.01, y: 0.014}}
    - {given: {tabulated_drift_limit: 0.007, part.use: office, declared.drift_limit: 0.01}, value: 0.007}
    - {given: {tabulated_drift_limit: 0.007, part.use: industry}, value: 0.007}

- check: declared.drift_limit
  cite: {article: "51", table: "14"}
  title: {es: Límite de deriva declarado, en: Declared drift limit}
  each: direction
  when: known(declared.drift_limit)
  require: declared.drift_limit <= drift_limit
  provided: declared.drift_limit
  required: drift_limit
  message:
    es: Se declara un límite de deriva de {provided}, y no puede pasar de {required}. Solo el uso industrial admite hasta el doble del de la tabla.
    en: A drift limit of {provided} is declared, and it may not exceed {required}. Only industrial use allows up to twice the table's.
  remedy: {es: "Verifique las derivas con un límite de {cure} o menos.", en: "Check the drifts against a limit of {cure} or less."}
  cure: [{set: declared.drift_limit, to: drift_limit}]
  review:
    - when: declared.drift_limit > tabulated_drift_limit
      ask:
        es: Por ser de uso industrial, el proyectista fija un límite de deriva de {provided}, mayor que el de la tabla. ¿Lo sustenta la memoria?
        en: For an industrial use, the designer sets a drift limit of {provided}, above the table's. Does the report justify it?
  examples:
    - {given: {tabulated_drift_limit: 0.007, part.use: office, declared.drift_limit: 0.007}, status: pass}
    - {given: {tabulated_drift_limit: 0.007, part.use: office, declared.drift_limit: 0.0071}, status: fail}
    - {given: {tabulated_drift_limit: 0.007, part.use: industry, declared.drift_limit: 0.014}, status: review}
    - {given: {tabulated_drift_limit: 0.007, part.use: industry, declared.drift_limit: 0.0141}, status: fail}
    - {given: {tabulated_drift_limit: 0.007, declared.drift_limit: 0.01}, status: missing, missing: [use]}
    - {given: {}, status: not_applicable}

- define: drift_cut
  cite: {article: "51"}
  title: {es: Reducción de deriva necesaria, en: Cut in drift that is needed}
  each: [direction, storey]
  unit: share
  value: 1 - drift_limit / least_drift

- check: drift.limit
  cite: {article: "51", table: "14"}
  title: {es: Deriva de entrepiso, en: Storey drift}
  each: direction
  when: above_ground or known(least_drift)
  instead:
    - when: isolation_governs
      blocking: true
      ask:
        es: En una edificación aislada, la deriva sale de la norma de aislamiento. ¿La cumple?
        en: For an isolated building, drift comes from the isolation standard. Does it meet it?
  require:
    - least_drift <= drift_limit
    - known(storey.drift_max) or not above_ground or drifts <= drift_limit
  provided: least_drift
  at_most: drift_limit
  message:
    es: La deriva llega a {provided} en el piso {item}, y el límite es {required}.
    en: The drift reaches {provided} in storey {item}, and the limit is {required}.
  remedy:
    es: "Rigidice los entrepisos que exceden el límite ({storeys}): en el piso {item} la deriva debe bajar al menos {drift_cut}."
    en: "Stiffen the storeys over the limit ({storeys}): in storey {item} the drift must fall by at least {drift_cut}."
  cure:
    - {set: storey.drift_max, to: drift_limit / drift_multiplier}
  reading:
    es: El límite se cumple en el extremo más desfavorable. La deriva promedio o la del centro de masas bastan para incumplirlo, no para cumplirlo.
    en: The limit is met at the worst edge. The mean or centre-of-mass drift is enough to fail it, not to pass it.
  examples:
    - {given: {storey.drift_max: [0.001, 0.0014], drift_multiplier: 5, drift_limit: 0.007}, status: pass, provided: 0.007}
    - {given: {storey.drift_max: [0.001, 0.001401], drift_multiplier: 5, drift_limit: 0.007}, status: fail, storeys: ["2"]}
    - {given: {storey.drift_cm: 0.0071, drift_multiplier: 1, drift_limit: 0.007}, status: fail}
    - {given: {storey.drift_cm: 0.001, drift_multiplier: 1, drift_limit: 0.007}, status: missing, missing: ["storeys[0].x.drift_max"]}
    - {given: {storey.kind: [basement, normal], storey.drift_max: [null, 0.001], drift_multiplier: 1, drift_limit: 0.007}, status: pass}
    - {given: {storey.kind: [basement, normal], storey.drift_max: [0.008, 0.001], drift_multiplier: 1, drift_limit: 0.007}, status: fail}
    - {given: {storey.drift_max: 0.001, analysis.drifts: elastic, drift_limit: 0.007}, status: missing, missing: [declared.x.R]}
    - {given: {isolation_governs: true}, status: review, blocking: true}
    - {given: {storey.kind: basement}, status: not_applicable}
