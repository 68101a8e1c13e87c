# A second opinion on the designer's analysis, from a shear-building model. It asks; it never decides compliance.

- define: lowest_storey
  cite: {article: "44.1"}
  title: {es: Primer entrepiso sobre el terreno, en: First storey above ground}
  each: storey
  value: above_ground and not below(above_ground)
  examples:
    - {given: {storey.kind: [basement, normal, normal]}, value: [false, true, false]}

- define: unscaled_shear
  cite: {article: "44.2"}
  title: {es: Cortante del entrepiso sin escalar, en: Storey shear before scaling}
  each: [direction, storey]
  unit: force
  value: >-
    first(storey.shear if first(analysis.scale_factor, 1) == 1
    else storey.shear * analysis.base_shear / sum(storey.shear, where=lowest_storey, over=storey),
    analysis.base_shear if lowest_storey else None)
  reading:
    es: Con un factor de escala no se sabe si los cortantes lo incluyen, así que se llevan al cortante basal sin escalar.
    en: With a scale factor it is not known whether the shears include it, so they are brought to the unscaled base shear.
  examples:
    - {given: {storey.shear: [100, 60], analysis.base_shear: 80}, value: [100, 60]}
    - {given: {storey.shear: [100, 60], analysis.base_shear: 80, analysis.scale_factor: 1.25}, value: [80, 48]}
    - {given: {storey.shear: [100, 60], analysis.scale_factor: 1.25}, value: null}
    - {given: {storey.kind: [basement, normal, normal], analysis.base_shear: 80}, value: [null, 80, null]}

- define: elastic_sway
  cite: {article: "50"}
  title: {es: Desplazamiento relativo elástico del entrepiso, en: Elastic relative displacement of the storey}
  each: [direction, storey]
  unit: m
  value: >-
    first(first(storey.drift_cm, storey.drift_avg) * storey.height,
    storey.displacement_cm - (0 if storey.number == 1 else below(storey.displacement_cm)))
    / (1 if analysis.drifts == 'elastic' else first(declared.drift_factor, drift_factor))
    / first(analysis.drift_scale, 1)
  examples:
    - {given: {analysis.drifts: elastic, storey.height: 3, storey.drift_cm: [0.001, null], storey.drift_avg: 0.002}, value: [0.003, 0.006]}
    - {given: {analysis.drifts: amplified, declared.drift_factor: 5, drift_factor: 6, analysis.drift_scale: 2, storey.displacement_cm: [0.01, 0.03]}, value: [0.001, 0.002]}
    - {given: {analysis.drifts: amplified, drift_factor: 6, storey.displacement_cm: 0.012}, value: 0.002}

- define: independent_stiffness
  cite: {article: "40.1"}
  title: {es: Rigidez del entrepiso en el modelo independiente, en: Storey stiffness in the independent model}
  each: [direction, storey]
  unit: force/m
  value: storey.stiffness if above_ground else 0
  otherwise: >-
    None if not any(known(storey.shear), over=storey) or drifts_doubtful
    else unscaled_shear / elastic_sway if analysis.drifts == 'elastic' or known(declared.drift_factor)
    else None
  assumes:
    es: En el modelo independiente, la rigidez que falta es el cortante entre el desplazamiento relativo elástico.
    en: In the independent model, an absent stiffness is the shear over the elastic relative displacement.
  reading:
    es: La rigidez se deduce solo si se conoce la escala de los desplazamientos, por ser elásticos o por declararse su multiplicador.
    en: A stiffness is derived only where the scale of the displacements is known, because they are elastic or their multiplier is declared.
  examples:
    - {given: {storey.kind: [basement, normal], storey.stiffness: [null, 900]}, value: [0, 900], assumes: false}
    - {given: {storey.shear: 100, elastic_sway: 0.002, analysis.drifts: elastic}, value: 50000, assumes: true}
    - {given: {storey.shear: 100, elastic_sway: 0.002, analysis.drifts: amplified, declared.drift_factor: 6}, value: 50000}
    - {given: {storey.shear: 100, elastic_sway: 0.002, analysis.drifts: amplified}, value: null}
    - {given: {storey.shear: 100, elastic_sway: 0.002, analysis.drifts: elastic, drifts_doubtful: true}, value: null}

- define: independent_periods
  cite: {article: "40.1"}
  title: {es: Períodos del modelo independiente, en: Periods of the independent model}
  each: [direction, storey]
  unit: s
  report: independent.periods
  value: shear_building_periods(storey_weight, independent_stiffness)
  reading:
    es: El modelo tiene una masa por nivel y un resorte por entrepiso, sin torsión. Hay un modo por piso; el primero figura en el primer piso sobre el terreno.
    en: The model has a mass a level and a spring a storey, and no torsion. There is a mode for each storey; the first is listed at the first storey above ground.
  examples:
    # Two equal storeys with k/m = 100: ω = 10 (√5 ∓ 1) / 2.
    - {given: {storey.kind: [basement, normal, normal], storey.weight: 9.80665, storey.stiffness: 100}, value: [null, 1.01664, 0.38832]}
    - {given: {storey.weight: [9.80665, null], storey.stiffness: 100}, value: null}

- define: independent_masses
  cite: {article: "40.2"}
  title: {es: Masas efectivas del modelo independiente, en: Effective masses of the independent model}
  each: [direction, storey]
  unit: share
  report: independent.masses
  value: shear_building_masses(storey_weight, independent_stiffness)
  examples:
    - {given: {storey.weight: [50, 50], storey.stiffness: 100}, value: [0.947214, 0.052786]}

- define: independent_period
  cite: {article: "36.2"}
  title: {es: Período del modelo independiente, en: Period of the independent model}
  each: direction
  unit: s
  value: max(independent_periods, where=above_ground and independent_masses == max(independent_masses, where=above_ground))
  reading:
    es: Es el del modo de mayor masa, como el del análisis.
    en: It is that of the mode with most mass, as the analysis's is.
  examples:
    - {given: {storey.kind: [basement, normal, normal], independent_periods: [null, 0.9, 0.3], independent_masses: [null, 0.1, 0.9]}, value: 0.3}

- define: independent_accelerations
  cite: {article: "41.1"}
  title: {es: Aceleración de cada modo del modelo independiente, en: Acceleration of each mode of the independent model}
  each: [direction, storey]
  unit: g
  value: Z * U * spectral_C(independent_periods) * S / first(declared.R, R)
  reading:
    es: Se usa el espectro de la norma, con el R con que se corrió el análisis si se declara.
    en: The code's spectrum is used, with the R that the analysis ran with where that is declared.
  examples:
    - {given: {Z: 0.4, U: 1.5, S: 1.2, R: 6, declared.R: {x: 3}, TP: 0.5, independent_periods: [0.4]}, value: {x: 0.6, y: 0.3}}

- define: independent_shears
  cite: {article: "42.2"}
  title: {es: Cortante del entrepiso en el modelo independiente, en: Storey shear in the independent model}
  each: [direction, storey]
  unit: force
  report: independent.shears
  when: known(independent_period)
  value: shear_building_shears(storey_weight, independent_stiffness, independent_accelerations, 0.05)
  examples:
    # Modal shears of 94.721 and 5.279 below, 58.541 and -8.541 above, with a correlation of 0.008856.
    - {given: {storey.weight: [50, 50], storey.stiffness: 100, independent_accelerations: 1}, value: [94.915, 59.086]}

- define: independent_base_shear
  cite: {article: "42.2"}
  title: {es: Cortante basal del modelo independiente, en: Base shear of the independent model}
  each: direction
  unit: force
  report: independent.base_shear
  value: max(independent_shears, where=lowest_storey)
  examples:
    - {given: {storey.kind: [basement, normal, normal], independent_shears: [null, 90, 50]}, value: 90}
    - {given: {storey.kind: [basement]}, value: null}

- define: independent_drifts
  cite: {article: "50"}
  title: {es: Deriva amplificada del modelo independiente, en: Amplified drift of the independent model}
  each: [direction, storey]
  unit: drift
  report: independent.drifts
  when: known(independent_base_shear)
  value: independent_shears / independent_stiffness / storey.height * drift_factor
  examples:
    - {given: {independent_shears: 90, storey.stiffness: 30000, storey.height: 3, drift_factor: 6}, value: 0.006}

- check: plausibility.period
  cite: {article: "36.2"}
  title: {es: Período frente al modelo independiente, en: Period against the independent model}
  each: direction
  when: known(independent_period) and known(analysed_period) and not first(protection == 'isolation', False)
  provided: analysed_period
  required: independent_period
  review:
    - when: abs(analysed_period - independent_period) > 0.30 * independent_period
      ask:
        es: El período del análisis es {provided}, y con los pesos y las rigideces indicados resulta {required}; difieren en más del 30 %. ¿Se descartó un error en las masas, las rigideces o sus unidades?
        en: The period of the analysis is {provided}, and the weights and stiffnesses given yield {required}; they are over 30 % apart. Has an error in the masses, the stiffnesses or their units been ruled out?
  reading:
    es: Es un control de los datos, propio de este programa, y no una exigencia de la norma.
    en: This is the program's own check of the data, not a requirement of the code.
  examples:
    - {given: {independent_period: 0.5, analysed_period: {x: 0.65, y: 0.35}}, status: pass, required: 0.5}
    - {given: {independent_period: 0.5, analysed_period: 0.6501}, status: review, blocking: false}
    - {given: {independent_period: 0.5, analysed_period: 0.3499}, status: review}
    - {given: {independent_period: 0.5, analysed_period: 3, protection: isolation}, status: not_applicable}
    - {given: {independent_period: 0.5}, status: not_applicable}
    - {given: {analysed_period: 0.5}, status: not_applicable}

- define: comparable_shear
  cite: {article: "44.1"}
  title: {es: Cortante basal esperado, en: Base shear to expect}
  each: direction
  unit: force
  when: known(independent_base_shear)
  value: V * R / first(declared.R, R) if first(analysis.method == 'static', False) else independent_base_shear
  reading:
    es: Un análisis estático se compara con el cortante estático, llevado al R con que se corrió; uno modal, con el del modelo independiente.
    en: A static analysis is held against the static shear, brought to the R that it ran with; a modal one, against the independent model's.
  examples:
    - {given: {independent_base_shear: 70, V: 100, R: 6, declared.R: {x: 8}, analysis.method: static}, value: {x: 75, y: 100}}
    - {given: {independent_base_shear: 70, V: 100, R: 6}, value: 70}
    - {given: {V: 100, R: 6, analysis.method: static}, value: null}

- check: plausibility.base_shear
  cite: {article: "44.1"}
  title: {es: Cortante basal frente al modelo independiente, en: Base shear against the independent model}
  each: direction
  when: known(analysis.base_shear) and known(comparable_shear) and not first(protection == 'isolation', False)
  provided: analysis.base_shear
  required: comparable_shear
  review:
    - when: analysis.base_shear < 0.5 * comparable_shear or analysis.base_shear > 1.5 * comparable_shear
      ask:
        es: El cortante basal sin escalar es {provided}, y con los datos indicados se esperan unos {required}. ¿Se descartó un error en las masas, el espectro o sus unidades?
        en: The unscaled base shear is {provided}, and the data given lead to about {required}. Has an error in the masses, the spectrum or their units been ruled out?
  reading:
    es: Es un control de los datos, propio de este programa, y no una exigencia de la norma. Avisa por debajo de la mitad de lo esperado y por encima de 1,5 veces.
    en: This is the program's own check of the data, not a requirement of the code. It warns under half of what is expected, and over 1.5 times.
  examples:
    - {given: {comparable_shear: 100, analysis.base_shear: {x: 50, y: 150}}, status: pass, required: 100}
    - {given: {comparable_shear: 100, analysis.base_shear: 49.99}, status: review, blocking: false}
    - {given: {comparable_shear: 100, analysis.base_shear: 150.01}, status: review}
    - {given: {comparable_shear: 100, analysis.base_shear: 20, protection: isolation}, status: not_applicable}
    - {given: {comparable_shear: 100}, status: not_applicable}
    - {given: {analysis.base_shear: 100}, status: not_applicable}

- define: spring_ratio
  cite: {article: "30.1"}
  title: {es: Rigidez por desplazamiento entre cortante, en: Stiffness times displacement over shear}
  each: [direction, storey]
  when: above_ground and known(storey.stiffness)
  value: storey.stiffness * elastic_sway / unscaled_shear
  examples:
    - {given: {storey.kind: [basement, normal], storey.stiffness: 50000, elastic_sway: 0.002, unscaled_shear: 80}, value: [null, 1.25]}

- define: worst_spring_ratio
  cite: {article: "30.1"}
  title: {es: Razón más alejada de 1, en: Ratio furthest from 1}
  each: direction
  value: >-
    max(spring_ratio, where=known(spring_ratio))
    if max(spring_ratio, where=known(spring_ratio)) * min(spring_ratio, where=known(spring_ratio)) > 1
    else min(spring_ratio, where=known(spring_ratio))
  examples:
    - {given: {spring_ratio: {x: [2, 0.5, null], y: [2.01, 0.5, null]}}, value: {x: 0.5, y: 2.01}}

- define: spring_disagrees
  cite: {article: "30.1"}
  title: {es: "Rigidez, cortante y deriva no concuerdan", en: "Stiffness, shear and drift disagree"}
  each: [direction, storey]
  value: first(spring_ratio > 1.5 or 1.5 * spring_ratio < 1, False)

- check: plausibility.stiffness
  cite: {article: "30.1"}
  title: {es: "Concordancia de rigidez, cortante y deriva", en: "Agreement of stiffness, shear and drift"}
  each: direction
  when: any(known(spring_ratio))
  provided: worst_spring_ratio
  storeys: spring_disagrees
  review:
    - when: any(spring_disagrees)
      ask:
        es: La rigidez por el desplazamiento elástico debería dar el cortante del entrepiso, y llega a dar {provided} veces ese cortante (pisos {storeys}). ¿Se descartó un error de unidades, de caso de carga o de amplificación de las derivas?
        en: Stiffness times elastic displacement should give the storey's shear, and gives as far off as {provided} times it (storeys {storeys}). Has an error of units, of load case or in amplifying the drifts been ruled out?
  reading:
    es: Es un control de los datos, propio de este programa, y no una exigencia de la norma. Avisa si una cifra pasa de 1,5 veces la otra.
    en: This is the program's own check of the data, not a requirement of the code. It warns where one figure is over 1.5 times the other.
  examples:
    - {given: {spring_ratio: [1.5, 0.66667, null]}, status: pass}
    - {given: {spring_ratio: [1, 1.501, null]}, status: review, blocking: false, storeys: ["2"], provided: 1.501}
    - {given: {spring_ratio: [0.6666, 1.4]}, status: review, storeys: ["1"], provided: 0.6666}
    - {given: {spring_ratio: [2, 0]}, status: review, provided: 0}
    - {given: {storey.stiffness: 1000}, status: not_applicable}

- define: weight_per_area
  cite: {article: "31"}
  title: {es: Peso por metro cuadrado, en: Weight per square metre}
  unit: tonf/m2
  value: >-
    P / (1000 if units.force == 'kgf' else 9.80665 if units.force == 'kN' else 1)
    / (roofed_area * count(main_storey) / count(storey.kind != 'rooftop'))
  reading:
    es: Si hay sótanos, el área techada se reparte por igual entre los pisos, y se descuenta la de ellos.
    en: With basements, the roofed area is shared equally among the storeys, and theirs is left out.
  examples:
    - {given: {P: 900, roofed_area: 1000}, value: 0.9}
    - {given: {P: 980.665, roofed_area: 100, units.force: kN}, value: 1}
    - {given: {P: 90000, roofed_area: 100, units.force: kgf}, value: 0.9}
    - {given: {P: 900, roofed_area: 1500, storey.kind: [basement, normal, normal, rooftop]}, value: 0.9}

- define: least_usual_weight
  cite: {article: "31"}
  title: {es: Menor peso usual por metro cuadrado, en: Least usual weight per square metre}
  unit: tonf/m2
  cases:
    - {when: "storey_count == 1 and first(light_roof, False)", then: 0.02}
    - when: >-
        first(all(structure.system in ('timber', 'steel_smf', 'steel_imf', 'steel_omf', 'steel_scbf', 'steel_ocbf', 'steel_ebf')), False)
      then: 0.02 if storey_count == 1 else 0.15
    - {then: 0.4}
  examples:
    - {given: {storey_count: 1, light_roof: true}, value: 0.02}
    - {given: {storey_count: 2, light_roof: true}, value: 0.4}
    - {given: {storey_count: 1, structure.system: timber}, value: 0.02}
    - {given: {storey_count: 2, structure.system: [timber, steel_smf, steel_imf, steel_omf, steel_scbf, steel_ocbf, steel_ebf]}, value: 0.15}
    - {given: {storey_count: 1, structure.system: {x: steel_smf, y: masonry}}, value: 0.4}

- check: plausibility.weight
  cite: {article: "31"}
  title: {es: Peso por metro cuadrado, en: Weight per square metre}
  when: known(weight_per_area)
  provided: weight_per_area
  review:
    - when: weight_per_area < least_usual_weight or weight_per_area > 2
      ask:
        es: El peso sísmico equivale a {provided} de área techada; lo usual va de {least_usual_weight} a 2 tonf/m². ¿Se descartó un error en el metrado, en el área o en las unidades, como dar masas por pesos?
        en: The seismic weight comes to {provided} of roofed area; from {least_usual_weight} to 2 tonf/m² is usual. Has an error in the loads, the area or the units, such as masses given for weights, been ruled out?
  reading:
    es: Es un control de los datos, propio de este programa, y no una exigencia de la norma.
    en: This is the program's own check of the data, not a requirement of the code.
  examples:
    - {given: {weight_per_area: 0.4}, status: pass}
    - {given: {weight_per_area: 2}, status: pass}
    - {given: {weight_per_area: 0.3999}, status: review, blocking: false}
    - {given: {weight_per_area: 2.001}, status: review}
    - {given: {P: 1000}, status: not_applicable}
