# Chapter 7, Table 7.3: vertical irregularities. Type 4 is found with the horizontal offsets.

- define: centre_drift
  cite: {article: "8.6"}
  title: {es: Deriva del centro de masas según el análisis, en: Drift of the centre of mass from the analysis}
  each: [direction, storey]
  unit: drift
  value: >-
    first(storey.drift_cm,
    abs(storey.displacement_cm - first(below(storey.displacement_cm), None if below(above_ground) else 0)) / storey.height)
  reading:
    es: Un sótano sin desplazamiento indicado se toma como fijo.
    en: A basement with no displacement given is taken as fixed.
  examples:
    - {given: {storey.kind: [basement, normal, normal, normal], storey.height: 4, storey.displacement_cm: [null, 0.004, null, 0.01]}, value: [null, 0.001, null, null]}
    - {given: {storey.drift_cm: [0.002, null], storey.height: 4, storey.displacement_cm: [0.004, 0.01]}, value: [0.002, 0.0015]}
    - {given: {storey.height: 4, storey.displacement_cm: [0.004, 0.01]}, value: [0.001, 0.0015]}

- define: stiffness_by_shear
  cite: {article: "7.6", table: "7.3"}
  title: {es: Cortante entre desplazamiento relativo, en: Shear over relative displacement}
  each: [direction, storey]
  unit: force/m
  when: not drifts_doubtful and storey.shear > 0
  # Only ratios matter, so the scale of the drifts does not, unless some storeys have a stiffness given.
  value: storey.shear / (centre_drift * storey.height) * (given_amplification if any(known(storey.stiffness), over=storey) else 1)
  examples:
    - {given: {storey.shear: [100, 0, 0.001], storey.drift_cm: 0.001, storey.height: 2}, value: [50000, null, 0.5]}
    - {given: {storey.stiffness: [1, null], storey.shear: 100, storey.drift_cm: 0.005, storey.height: 2, given_amplification: 5}, value: [50000, 50000]}

- define: stiffness
  cite: {article: "7.6", table: "7.3"}
  title: {es: Rigidez del entrepiso, en: Stiffness of the storey}
  symbol: K
  each: [direction, storey]
  value: storey.stiffness
  otherwise: stiffness_by_shear
  assumes:
    es: La rigidez que falta es el cortante entre el desplazamiento relativo del centro de masas, de un mismo caso de carga.
    en: An absent stiffness is the shear over the relative displacement of the centre of mass, of one load case.

- define: under_three_storeys
  cite: {article: "7.6", table: "7.3"}
  title: {es: Tiene tres entrepisos encima, en: Has three storeys above}
  each: storey
  value: main_storey and above(main_storey, 3)
  reading:
    es: El promedio de los tres entrepisos superiores se aplica solo donde hay tres.
    en: The mean of the three storeys above applies only where there are three.
  examples:
    - {given: {storey.kind: [basement, normal, normal, normal, normal, rooftop]}, value: [false, true, false, false, false, false]}

- define: soft_storey_at
  cite: {article: "7.6", table: "7.3"}
  title: {es: El entrepiso es flexible, en: The storey is soft}
  each: [direction, storey]
  near: true
  any:
    - under_a_storey and stiffness < 0.70 * above(stiffness)
    - under_three_storeys and stiffness < 0.80 * mean_above(stiffness, 3)
  examples:
    - {given: {stiffness: {x: [70, 100], y: [69.9, 100]}}, value: {x: [false, false], y: [true, false]}}
    - {given: {stiffness: {x: [80, 90, 100, 110], y: [79.9, 90, 100, 110]}}, value: {x: [false, false, false, false], y: [true, false, false, false]}}

- define: extreme_soft_storey_at
  cite: {article: "7.6", table: "7.3"}
  title: {es: El entrepiso es flexible en extremo, en: The storey is extremely soft}
  each: [direction, storey]
  near: true
  any:
    - under_a_storey and stiffness < 0.60 * above(stiffness)
    - under_three_storeys and stiffness < 0.70 * mean_above(stiffness, 3)
  examples:
    - {given: {stiffness: {x: [60, 100], y: [59.9, 100]}}, value: {x: [false, false], y: [true, false]}}
    - {given: {stiffness: {x: [70, 90, 100, 110], y: [69.9, 90, 100, 110]}}, value: {x: [false, false, false, false], y: [true, false, false, false]}}

- define: soft_storey
  cite: {article: "7.6", table: "7.3"}
  title: {es: Entrepiso flexible (1a), en: Soft storey (1a)}
  value: any(soft_storey_at)
  otherwise: "'soft_storey' in stated_irregularities"
  assumes:
    es: "Entrepiso flexible (1a): sin datos que lo decidan, solo existe si se declara."
    en: "Soft storey (1a): with no data to decide it, it exists only if declared."
  examples:
    - {given: {soft_storey_at: true, declared.irregularities: []}, value: true, assumes: false}
    - {given: {soft_storey_at: null, declared.irregularities: [soft_storey]}, value: true, assumes: true}

- define: extreme_soft_storey
  cite: {article: "7.6", table: "7.3"}
  title: {es: Entrepiso flexible extremo (1b), en: Extreme soft storey (1b)}
  value: any(extreme_soft_storey_at)
  otherwise: "'extreme_soft_storey' in stated_irregularities"
  assumes:
    es: "Entrepiso flexible extremo (1b): sin datos que lo decidan, solo existe si se declara."
    en: "Extreme soft storey (1b): with no data to decide it, it exists only if declared."
  examples:
    - {given: {extreme_soft_storey_at: true, declared.irregularities: []}, value: true, assumes: false}
    - {given: {extreme_soft_storey_at: null, declared.irregularities: [extreme_soft_storey]}, value: true, assumes: true}
    - {given: {extreme_soft_storey_at: null, declared.irregularities: [soft_storey]}, value: false}

- define: mass_at
  cite: {article: "7.6", table: "7.3"}
  title: {es: Peso irregular en el nivel, en: Irregular weight at the level}
  each: storey
  near: true
  when: main_storey
  any:
    - above(under_a_storey) and storey_weight > 1.5 * above(storey_weight)
    - below(main_storey) and storey_weight > 1.5 * below(storey_weight)
  reading:
    es: Solo se omite un techo más liviano que el piso de abajo; uno más pesado cuenta.
    en: Only a roof lighter than the floor below is left out; a heavier one counts.
  examples:
    - {given: {storey_weight: [150, 100, 150, 10]}, value: [false, false, false, false]}
    - {given: {storey_weight: [150.1, 100, 150.1, 10]}, value: [true, false, true, false]}
    - {given: {storey_weight: [0, 100, 151, 10], storey.kind: [basement, normal, normal, rooftop]}, value: [false, false, true, false]}

- define: mass
  cite: {article: "7.6", table: "7.3"}
  title: {es: Irregularidad en el peso (2), en: Weight irregularity (2)}
  value: any(mass_at)
  otherwise: "'mass' in stated_irregularities"
  assumes:
    es: "Irregularidad en el peso (2): sin datos que lo decidan, solo existe si se declara."
    en: "Weight irregularity (2): with no data to decide it, it exists only if declared."
  examples:
    - {given: {mass_at: true, declared.irregularities: []}, value: true, assumes: false}
    - {given: {mass_at: null, declared.irregularities: [mass]}, value: true, assumes: true}

- define: vertical_geometry_at
  cite: {article: "7.6", table: "7.3"}
  title: {es: Geometría irregular en el entrepiso, en: Irregular geometry at the storey}
  each: [direction, storey]
  near: true
  when: main_storey
  any:
    - above(main_storey) and storey.length > 1.3 * above(storey.length)
    - below(main_storey) and storey.length > 1.3 * below(storey.length)
  reading: {es: "Se compara todo entrepiso, también el último.", en: "Every storey is compared, the top one too."}
  examples:
    - {given: {storey.length: [13, 10, 13]}, value: [false, false, false]}
    - {given: {storey.length: [13.01, 10, 13.01]}, value: [true, false, true]}
    - {given: {storey.length: [30, 20, 4], storey.kind: [basement, normal, rooftop]}, value: [false, false, false]}

- define: vertical_geometry
  cite: {article: "7.6", table: "7.3"}
  title: {es: Irregularidad geométrica vertical (3), en: Vertical geometric irregularity (3)}
  value: any(vertical_geometry_at)
  otherwise: "'vertical_geometry' in stated_irregularities"
  assumes:
    es: "Irregularidad geométrica vertical (3): sin datos que lo decidan, solo existe si se declara."
    en: "Vertical geometric irregularity (3): with no data to decide it, it exists only if declared."
  examples:
    - {given: {vertical_geometry_at: true, declared.irregularities: []}, value: true, assumes: false}
    - {given: {vertical_geometry_at: null, declared.irregularities: [vertical_geometry]}, value: true, assumes: true}

- define: strength_compared
  cite: {article: "7.6", table: "7.3"}
  title: {es: Se dan resistencia y cortante, en: Strength and shear are given}
  each: [direction, storey]
  value: known(storey.strength) and known(storey.shear)

- define: strength_is_demand
  cite: {article: "7.6", table: "7.3"}
  title: {es: Las resistencias son los cortantes, en: The strengths are the shears}
  each: direction
  all:
    - any(strength_compared)
    - all(not (falls_short(storey.strength, storey.shear) or goes_over(storey.strength, storey.shear)), where=strength_compared)

- check: plausibility.strength_is_demand
  cite: {article: "7.6", table: "7.3"}
  title: {es: Resistencia distinta de la demanda, en: Strength apart from demand}
  each: direction
  when: any(strength_compared)
  review:
    - when: strength_is_demand
      ask:
        es: Las resistencias de entrepiso son iguales a los cortantes, que son demanda y no capacidad. No se usan para decidir el entrepiso débil. ¿El informe lo decide con capacidades?
        en: The storey strengths equal the shears, which are demand and not capacity. They do not decide the weak storey. Does the report decide it with capacities?
  reading:
    es: Es un control de los datos, propio de este programa, y no una exigencia del texto.
    en: This is the program's own check of the data, not a requirement of the text.
  examples:
    - {given: {storey.strength: [300, 50], storey.shear: [100, 50]}, status: pass}
    - {given: {storey.strength: [100.5, 50, 9], storey.shear: [100, 50, null]}, status: review}
    - {given: {storey.strength: [300, 200]}, status: not_applicable}

- define: strength
  cite: {article: "7.6", table: "7.3"}
  title: {es: Resistencia del entrepiso, en: Strength of the storey}
  each: [direction, storey]
  when: not strength_is_demand
  value: storey.strength

- define: weak_storey_at
  cite: {article: "7.6", table: "7.3"}
  title: {es: El entrepiso es débil, en: The storey is weak}
  each: [direction, storey]
  near: true
  value: under_a_storey and strength < 0.80 * above(strength)
  examples:
    - {given: {storey.strength: {x: [80, 100], y: [79.9, 100]}}, value: {x: [false, false], y: [true, false]}}
    - {given: {storey.strength: [50, 100], storey.shear: [50, 100]}, value: [null, false]}

- define: extreme_weak_storey_at
  cite: {article: "7.6", table: "7.3"}
  title: {es: El entrepiso es débil en extremo, en: The storey is extremely weak}
  each: [direction, storey]
  near: true
  value: under_a_storey and strength < 0.65 * above(strength)
  examples:
    - {given: {storey.strength: {x: [65, 100], y: [64.9, 100]}}, value: {x: [false, false], y: [true, false]}}

- define: weak_storey
  cite: {article: "7.6", table: "7.3"}
  title: {es: Entrepiso débil (5a), en: Weak storey (5a)}
  value: any(weak_storey_at)
  otherwise: "'weak_storey' in stated_irregularities"
  assumes:
    es: "Entrepiso débil (5a): sin datos que lo decidan, solo existe si se declara."
    en: "Weak storey (5a): with no data to decide it, it exists only if declared."
  examples:
    - {given: {weak_storey_at: true, declared.irregularities: []}, value: true, assumes: false}
    - {given: {weak_storey_at: null, declared.irregularities: [weak_storey]}, value: true, assumes: true}

- define: extreme_weak_storey
  cite: {article: "7.6", table: "7.3"}
  title: {es: Entrepiso débil extremo (5b), en: Extreme weak storey (5b)}
  value: any(extreme_weak_storey_at)
  otherwise: "'extreme_weak_storey' in stated_irregularities"
  assumes:
    es: "Entrepiso débil extremo (5b): sin datos que lo decidan, solo existe si se declara."
    en: "Extreme weak storey (5b): with no data to decide it, it exists only if declared."
  examples:
    - {given: {extreme_weak_storey_at: true, declared.irregularities: []}, value: true, assumes: false}
    - {given: {extreme_weak_storey_at: null, declared.irregularities: [extreme_weak_storey]}, value: true, assumes: true}
    - {given: {extreme_weak_storey_at: null, declared.irregularities: [weak_storey]}, value: false}
