# Chapter III: soft and weak storeys. Each is found storey by storey, then for the building.

- define: drift_doubtful
  cite: {article: "24", table: "12"}
  title: {es: Derivas incoherentes en el entrepiso, en: Inconsistent drifts in the storey}
  each: [direction, storey]
  value: first(storey.drift_max < max_known(storey.drift_avg, storey.drift_cm), False)
  reading:
    es: Esas derivas no deciden ninguna irregularidad. Las de los demás entrepisos todavía pueden mostrar una.
    en: Those drifts decide no irregularity. The other storeys' may still show one.
  examples:
    - {given: {storey.drift_max: 0.002, storey.drift_avg: [0.002, 0.00201, null], storey.drift_cm: [0.002, null, 0.00201]}, value: [false, true, true]}

- define: drifts_doubtful
  cite: {article: "24", table: "12"}
  title: {es: Derivas incoherentes, en: Inconsistent drifts}
  each: direction
  value: any(drift_doubtful, where=main_storey)

- check: plausibility.drift_ratio
  cite: {article: "24", table: "12"}
  title: {es: Coherencia de las derivas, en: Consistency of the drifts}
  each: direction
  when: known(storey.drift_max) and known(max_known(storey.drift_avg, storey.drift_cm))
  review:
    - when: storey.drift_max < max_known(storey.drift_avg, storey.drift_cm)
      ask:
        es: La deriva del extremo es menor que la promedio o la del centro de masas (entrepiso {storeys}); quizá se acumularon desplazamientos. No se usan para decidir irregularidades. ¿La memoria las decide con derivas correctas?
        en: The edge drift is below the mean or the centre's (storey {storeys}); displacements may have been cumulated. They decide no irregularity. Does the report decide them with correct drifts?
  reading:
    es: Es un control de los datos, propio de este programa, y no una exigencia de la norma.
    en: This is the program's own check of the data, not a requirement of the code.
  examples:
    - {given: {storey.drift_max: 0.002, storey.drift_avg: 0.002, storey.drift_cm: 0.002}, status: pass}
    - {given: {storey.drift_max: [0.002, 0.002], storey.drift_cm: [0.001, 0.0021]}, status: review, storeys: ["2"]}
    - {given: {storey.drift_max: 0.002, storey.drift_avg: 0.0021}, status: review}
    - {given: {storey.drift_max: 0.002}, status: not_applicable}

- define: centre_displacement
  cite: {article: "24", table: "11"}
  title: {es: Desplazamiento relativo del centro de masas, en: Relative displacement of the centre of mass}
  each: [direction, storey]
  unit: m
  when: not drift_doubtful
  value: first(storey.drift_cm * storey.height, centre_sway)
  examples:
    - {given: {storey.drift_cm: [0.001, null], storey.height: 3, storey.displacement_cm: [0.004, 0.009]}, value: [0.003, 0.005]}
    - {given: {storey.displacement_cm: [0.004, 0.009]}, value: [0.004, 0.005]}

- define: stiffness_by_shear
  cite: {article: "24", table: "11"}
  title: {es: Cortante entre desplazamiento relativo, en: Shear over relative displacement}
  each: [direction, storey]
  unit: force/m
  when: storey.shear > 0 and centre_displacement > 0
  cases:
    # Only ratios matter, so the scale of the displacements does not, unless some storeys have a stiffness given.
    - when: not any(known(storey.stiffness), over=storey)
      then: storey.shear / centre_displacement
    - when: analysis.drifts == 'elastic'
      then: storey.shear / centre_displacement
    - then: storey.shear / centre_displacement * declared.drift_factor
  examples:
    - {given: {storey.shear: [100, 50], centre_displacement: 0.002}, value: [50000, 25000]}
    - {given: {storey.stiffness: [1, null], storey.shear: 100, centre_displacement: 0.002, analysis.drifts: elastic}, value: [50000, 50000]}
    - {given: {storey.stiffness: [1, null], storey.shear: 100, centre_displacement: 0.01, analysis.drifts: amplified, declared.drift_factor: 5}, value: [50000, 50000]}
    - {given: {storey.shear: [0, 50], centre_displacement: [0.002, -0.001]}, value: null}

- define: stiffness
  cite: {article: "24", table: "11"}
  title: {es: Rigidez del entrepiso, en: Stiffness of the storey}
  symbol: K
  each: [direction, storey]
  value: storey.stiffness
  otherwise: stiffness_by_shear
  assumes:
    es: La rigidez que falta es el cortante entre el desplazamiento relativo del centro de masas, de un mismo caso de carga.
    en: An absent stiffness is the shear over the relative displacement of the centre of mass, of one load case.

- define: under_a_storey
  cite: {article: "24", table: "11"}
  title: {es: Tiene un piso encima, en: Has a storey above}
  each: storey
  value: main_storey and above(main_storey)

- define: under_three_storeys
  cite: {article: "24", table: "11"}
  title: {es: Tiene tres pisos encima, en: Has three storeys above}
  each: storey
  value: main_storey and above(main_storey, 3)
  reading:
    es: El promedio de los tres pisos superiores se aplica solo donde hay tres.
    en: The mean of the three storeys above applies only where there are three.
  examples:
    - {given: {storey.kind: [basement, normal, normal, normal, normal, rooftop]}, value: [false, true, false, false, false, false]}

- define: soft_storey_at
  cite: {article: "24", table: "11"}
  title: {es: Piso blando en el entrepiso, en: Soft storey at the level}
  each: [direction, storey]
  near: true
  any:
    - under_a_storey and stiffness < 0.70 * above(stiffness)
    - under_three_storeys and stiffness < 0.80 * mean_above(stiffness, 3)
  examples:
    - {given: {stiffness: {x: [70, 100], y: [69.9, 100]}}, value: {x: [false, false], y: [true, false]}}
    - {given: {stiffness: {x: [80, 90, 100, 110], y: [79.9, 90, 100, 110]}}, value: {x: [false, false, false, false], y: [true, false, false, false]}}
    - {given: {stiffness: [10, 100, 1000], storey.kind: [basement, normal, rooftop]}, value: [false, false, false]}
    - {given: {stiffness: [null, 100]}, value: [null, false]}

- define: extreme_soft_storey_at
  cite: {article: "24", table: "11"}
  title: {es: Piso blando extremo en el entrepiso, en: Extreme soft storey at the level}
  each: [direction, storey]
  near: true
  any:
    - under_a_storey and stiffness < 0.60 * above(stiffness)
    - under_three_storeys and stiffness < 0.70 * mean_above(stiffness, 3)
  examples:
    - {given: {stiffness: {x: [60, 100], y: [59.9, 100]}}, value: {x: [false, false], y: [true, false]}}
    - {given: {stiffness: {x: [70, 90, 100, 110], y: [69.9, 90, 100, 110]}}, value: {x: [false, false, false, false], y: [true, false, false, false]}}

- define: soft_storey
  cite: {article: "24", table: "11"}
  title: {es: Piso blando, en: Soft storey}
  value: any(soft_storey_at)
  otherwise: "'soft_storey' in stated_irregularities"
  assumes:
    es: "Piso blando: sin datos que lo decidan, solo existe si se declara."
    en: "Soft storey: with no data to decide it, it exists only if declared."
  examples:
    - {given: {soft_storey_at: {x: [null, false], y: [true, false]}, declared.irregularities: []}, value: true, assumes: false}
    - {given: {soft_storey_at: false, declared.irregularities: [soft_storey]}, value: false, assumes: false}
    - {given: {soft_storey_at: null, declared.irregularities: [soft_storey]}, value: true, assumes: true}
    - {given: {soft_storey_at: null}, value: false, assumes: true}

- define: extreme_soft_storey
  cite: {article: "24", table: "11"}
  title: {es: Piso blando extremo, en: Extreme soft storey}
  value: any(extreme_soft_storey_at)
  otherwise: "'extreme_soft_storey' in stated_irregularities"
  assumes:
    es: "Piso blando extremo: sin datos que lo decidan, solo existe si se declara."
    en: "Extreme soft storey: with no data to decide it, it exists only if declared."

- define: strength_compared
  cite: {article: "24", table: "11"}
  title: {es: Se dan resistencia y cortante, en: Strength and shear are given}
  each: [direction, storey]
  value: known(storey.strength) and known(storey.shear)

- define: strength_is_demand
  cite: {article: "24", table: "11"}
  title: {es: Las resistencias son los cortantes, en: The strengths are the shears}
  each: direction
  all:
    - any(strength_compared)
    - all(not (falls_short(storey.strength, storey.shear) or goes_over(storey.strength, storey.shear)), where=strength_compared)

- check: plausibility.strength_is_demand
  cite: {article: "24", table: "11"}
  title: {es: Resistencia distinta de la demanda, en: Strength apart from demand}
  each: direction
  when: any(strength_compared)
  review:
    - when: strength_is_demand
      ask:
        es: Las resistencias de entrepiso son iguales a los cortantes, que son demanda y no capacidad. No se usan para decidir el piso débil. ¿La memoria lo decide con capacidades?
        en: The storey strengths equal the shears, which are demand and not capacity. They do not decide the weak storey. Does the report decide it with capacities?
  reading:
    es: Es un control de los datos, propio de este programa, y no una exigencia de la norma.
    en: This is the program's own check of the data, not a requirement of the code.
  examples:
    - {given: {storey.strength: [300, 50], storey.shear: [100, 50]}, status: pass}
    - {given: {storey.strength: [100.5, 50, 9], storey.shear: [100, 50, null]}, status: review}
    - {given: {storey.strength: [300, 200]}, status: not_applicable}

- define: strength
  cite: {article: "24", table: "11"}
  title: {es: Resistencia del entrepiso, en: Strength of the storey}
  each: [direction, storey]
  when: not strength_is_demand
  value: storey.strength

- define: weak_storey_at
  cite: {article: "24", table: "11"}
  title: {es: Piso débil en el entrepiso, en: Weak storey at the level}
  each: [direction, storey]
  near: true
  value: under_a_storey and strength < 0.80 * above(strength)
  examples:
    - {given: {storey.strength: {x: [80, 100], y: [79.9, 100]}}, value: {x: [false, false], y: [true, false]}}
    - {given: {storey.strength: [50, 100], storey.shear: [50, 100]}, value: [null, false]}

- define: extreme_weak_storey_at
  cite: {article: "24", table: "11"}
  title: {es: Piso débil extremo en el entrepiso, en: Extreme weak storey at the level}
  each: [direction, storey]
  near: true
  value: under_a_storey and strength < 0.65 * above(strength)
  examples:
    - {given: {storey.strength: {x: [65, 100], y: [64.9, 100]}}, value: {x: [false, false], y: [true, false]}}

- define: weak_storey
  cite: {article: "24", table: "11"}
  title: {es: Piso débil, en: Weak storey}
  value: any(weak_storey_at)
  otherwise: "'weak_storey' in stated_irregularities"
  assumes:
    es: "Piso débil: sin datos que lo decidan, solo existe si se declara."
    en: "Weak storey: with no data to decide it, it exists only if declared."

- define: extreme_weak_storey
  cite: {article: "24", table: "11"}
  title: {es: Piso débil extremo, en: Extreme weak storey}
  value: any(extreme_weak_storey_at)
  otherwise: "'extreme_weak_storey' in stated_irregularities"
  assumes:
    es: "Piso débil extremo: sin datos que lo decidan, solo existe si se declara."
    en: "Extreme weak storey: with no data to decide it, it exists only if declared."
