# Chapter 8: P-delta effects.

- define: gravity_load
  cite: {article: "8.7"}
  title: {es: Carga vertical del nivel, en: Vertical load of the level}
  each: storey
  unit: force
  value: max_known(storey_weight, storey.dead + storey.live + first(storey.stored, 0) + first(storey.contents, 0))
  assumes:
    when: above_ground and not known(storey.dead + storey.live)
    es: Sin las cargas muerta y viva, la carga vertical para P-delta es el peso sísmico, que es menor.
    en: Lacking the dead and live loads, the vertical load for P-delta is the seismic weight, which is less.
  examples:
    - {given: {storey_weight: 10.5, storey.dead: 10, storey.live: 2, storey.stored: [2, null], storey.contents: [null, 1]}, value: [14, 13], assumes: false}
    - {given: {storey_weight: 105}, value: 105, assumes: true}

- define: vertical_loads_given
  cite: {article: "8.7"}
  title: {es: Se dan las cargas muerta y viva, en: The dead and live loads are given}
  # Never false: a check that leans on it names the loads that are missing.
  value: all(storey.dead + storey.live >= 0, where=above_ground)
  examples:
    - {given: {storey.kind: [basement, normal], storey.dead: [null, 0], storey.live: [null, 0]}, value: true}
    - {given: {storey.dead: [10, 10], storey.live: [2, null]}, value: null}

- define: greatest_gravity_load
  cite: {article: "8.7"}
  title: {es: Carga vertical que puede alcanzar el nivel, en: Vertical load that the level may reach}
  each: storey
  unit: force
  cases:
    - {when: known(storey.dead + storey.live), then: gravity_load}
    - when: first(any(part.use in ('warehouse', 'supply_store', 'industry', 'library'), over=part), True)
      then: 4 * gravity_load
    - then: 2 * gravity_load
  reading:
    es: El peso sísmico no incluye la carga viva. Sin ella, se cumple solo lo que seguiría cumpliéndose con el doble de ese peso, o con el cuádruple en bodegas, fábricas y bibliotecas. El margen es propio de este programa.
    en: The seismic weight leaves out the live load. Lacking it, only what would still hold with twice that weight passes, or with four times in warehouses, factories and libraries. The margin is the program's own.
  examples:
    - {given: {part.use: office, storey.weight: [100, null], storey.dead: [null, 80], storey.live: [null, 30]}, value: [200, 110]}
    - {given: {part.use: [office, warehouse], storey.weight: [100]}, value: 400}
    - {given: {part.use: supply_store, storey.weight: [100]}, value: 400}
    - {given: {part.use: industry, storey.weight: [100]}, value: 400}
    - {given: {part.use: library, storey.weight: [100]}, value: 400}
    - {given: {storey.weight: [100]}, value: 400}

- define: drift_case_shear
  cite: {article: "8.7"}
  title: {es: Cortante basal del caso de las derivas, en: Base shear of the drifts' load case}
  each: direction
  unit: force
  value: analysis.base_shear * first(analysis.drift_scale, 1)

- define: concurrent_shear
  cite: {article: "8.7"}
  title: {es: Cortante que acompaña a la deriva, en: Shear that goes with the drift}
  each: [direction, storey]
  unit: force
  value: storey.shear * min_known(1, drift_case_shear / max(storey.shear, where=above_ground, over=storey)) if storey.shear > 0 else None
  otherwise: shears * first(drift_case_shear / V, first(analysis.drift_scale, 1) / R_ratio)
  assumes:
    es: El cortante que acompaña a cada deriva es el de la fuerza lateral equivalente, ajustado al cortante basal del análisis.
    en: The shear that goes with each drift is that of the equivalent lateral force, fitted to the base shear of the analysis.
  reading:
    es: Si los cortantes de entrepiso vienen escalados y las derivas no, se les quita la escala.
    en: Where the storey shears come scaled and the drifts do not, the scale is taken out of them.
  examples:
    - {given: {storey.shear: [120, 60], analysis.base_shear: 80, analysis.drift_scale: {x: null, y: 1.5}}, value: {x: [80, 40], y: [120, 60]}}
    - {given: {storey.shear: [0.001, 0], shears: [100, 50], V: 100, analysis.base_shear: 80}, value: [0.001, 40], assumes: true}
    - {given: {shears: [100], R_ratio: 1.25}, value: 80}

- define: first_order_theta
  cite: {article: "8.7"}
  title: {es: Coeficiente de estabilidad del análisis, en: Stability coefficient of the analysis}
  each: [direction, storey]
  when: above_ground
  # Cd and Ie cancel, which leaves the elastic drift.
  value: >-
    sum_from(gravity_load) * first(
    first(governing_drift, storey.drift_max) / given_amplification / concurrent_shear,
    1 / (storey.stiffness * storey.height))
  examples:
    - {given: {gravity_load: [600, 400], storey.drift_cm: 0.004, storey.shear: [100, 50], analysis.drifts: elastic}, value: [0.04, 0.032]}
    - {given: {gravity_load: [1000], storey.drift_max: 0.02, storey.shear: 100, given_amplification: 5}, value: 0.04}
    - {given: {gravity_load: [1000], storey.stiffness: 5000, storey.height: 4}, value: 0.05}

- define: p_delta_included
  cite: {article: "8.7"}
  title: {es: El análisis incluye P-delta, en: The analysis includes P-delta}
  value: first(reliefs.p_delta_included, False)

- define: checked_theta
  cite: {article: "8.7"}
  title: {es: Coeficiente de estabilidad que se verifica, en: Stability coefficient that is checked}
  of: [first_order_theta]
  value: first_order_theta / (1 + first_order_theta) if p_delta_included else first_order_theta

- define: theta
  cite: {article: "8.7"}
  title: {es: Coeficiente de estabilidad θ, en: Stability coefficient θ}
  symbol: θ
  each: [direction, storey]
  report: true
  value: checked_theta(first_order_theta)
  examples:
    - {given: {first_order_theta: [0.25], reliefs.p_delta_included: true}, value: 0.2}
    - {given: {first_order_theta: [0.25]}, value: 0.25}

- define: greatest_theta
  cite: {article: "8.7"}
  title: {es: Coeficiente de estabilidad que puede alcanzarse, en: Stability coefficient that may be reached}
  each: [direction, storey]
  value: checked_theta(first_order_theta * sum_from(greatest_gravity_load) / sum_from(gravity_load))
  examples:
    - {given: {first_order_theta: [0.04, 0.02], gravity_load: [100, 100], greatest_gravity_load: [100, 200]}, value: [0.06, 0.04]}

- define: beta
  cite: {article: "8.7"}
  title: {es: Demanda entre capacidad a cortante, en: Shear demand over capacity}
  symbol: β
  each: [direction, storey]
  value: max(shears, first(storey.shear, shears)) / strength
  otherwise: 1.0
  assumes: {es: "Sin la resistencia del entrepiso, β es 1.", en: "Lacking the storey's strength, β is 1."}
  examples:
    - {given: {shears: [100, 50, 20], storey.shear: [80, 60, null], storey.strength: [200, 200, null]}, value: [0.5, 0.3, 1]}

- define: theta_max
  cite: {article: "8.7"}
  title: {es: Coeficiente de estabilidad máximo, en: Greatest stability coefficient}
  symbol: θmáx
  each: [direction, storey]
  value: min(0.5 / (beta * Cd), 0.25)
  examples:
    - {given: {beta: [1, 0.8, 0.3], Cd: 5}, value: [0.1, 0.125, 0.25]}

- define: p_delta_factor
  cite: {article: "8.7"}
  title: {es: Factor incremental por P-delta, en: Incremental factor for P-delta}
  each: [direction, storey]
  value: 1 / (1 - theta) if first(0.10 < theta <= theta_max, False) and not p_delta_included else 1
  reading:
    es: El factor es 1/(1 − θ); el θ del numerador de la ecuación 8.19 es una errata.
    en: The factor is 1/(1 − θ); the θ in the numerator of equation 8.19 is a misprint.
  examples:
    - {given: {theta: [0.10, 0.101, 0.2, 0.201, null], theta_max: 0.2}, value: [1, 1.112347, 1.25, 1, 1]}
    - {given: {theta: [0.2], theta_max: 0.25, reliefs.p_delta_included: true}, value: 1}

- define: p_delta_margin
  cite: {article: "8.7"}
  title: {es: Aumento posible de la deriva por la carga viva que falta, en: Possible rise in the drift from the live load that is lacking}
  each: [direction, storey]
  value: >-
    1 / (1 - min(greatest_theta, theta_max)) / p_delta_factor
    if first(greatest_theta > theta and min(greatest_theta, theta_max) > 0.10, False) and not p_delta_included else 1
  examples:
    - {given: {theta: [0.05, 0.05, 0.125, 0.3, null], greatest_theta: [0.10, 0.1001, 0.3, 0.3, null], theta_max: 0.25}, value: [1, 1.111235, 1.166667, 1, 1]}
    - {given: {theta: [0.1], greatest_theta: 0.2, theta_max: 0.25, reliefs.p_delta_included: true}, value: 1}

- check: stability.p_delta
  cite: {article: "8.7"}
  title: {es: Estabilidad y efectos P-delta, en: Stability and P-delta effects}
  each: direction
  under:
    - {id: modal, when: analysis.method == 'modal', cite: {article: "9.6"}}
  when: above_ground
  instead:
    - when: isolated
      blocking: true
      ask:
        es: En una edificación aislada, la estabilidad se verifica con la norma de aislamiento. ¿La cumple?
        en: For an isolated building, stability is checked under the isolation standard. Does it meet it?
  require:
    - theta <= theta_max
    - not first(greatest_theta > theta_max, False) or vertical_loads_given
  provided: theta
  at_most: theta_max
  message:
    es: El coeficiente de estabilidad llega a {provided} en el entrepiso {item}, y el máximo es {required}; la estructura es potencialmente inestable.
    en: The stability coefficient reaches {provided} in storey {item}, and the greatest allowed is {required}; the structure is potentially unstable.
  remedy: {es: "Rediseñe, rigidizando los entrepisos {storeys}.", en: "Redesign, stiffening storeys {storeys}."}
  review:
    - when: theta > 0.10 and not p_delta_included
      ask:
        es: El coeficiente de estabilidad llega a {provided} en el entrepiso {item}, y aquí su deriva se multiplica por {p_delta_factor}. ¿Las fuerzas de los miembros incluyen el efecto P-delta?
        en: The stability coefficient reaches {provided} in storey {item}, and here its drift is multiplied by {p_delta_factor}. Do the member forces include the P-delta effect?
    - when: first(greatest_theta > 0.10, False) and not p_delta_included
      ask:
        es: Con solo el peso sísmico, el coeficiente de estabilidad es {provided} en el entrepiso {item}, y con la carga viva podría pasar de 0,10. ¿Con ella no pasa de ese valor, o bien las fuerzas de los miembros incluyen el efecto P-delta?
        en: With the seismic weight alone the stability coefficient is {provided} in storey {item}, and with the live load it could be over 0.10. Does it stay within that with the live load, or else do the member forces include the P-delta effect?
  examples:
    - {given: {theta: 0.05, greatest_theta: 0.10, theta_max: 0.10}, status: pass}
    - {given: {theta: 0.05, greatest_theta: 0.1001, theta_max: 0.25}, status: review, blocking: false}
    - {given: {theta: 0.05, greatest_theta: 0.10, theta_max: 0.099}, status: missing, missing: ["storeys[0].dead", "storeys[0].live"]}
    - {given: {isolated: true}, status: review, blocking: true}
    - {given: {theta: 0.10, theta_max: 0.10, analysis.method: static}, status: pass, article: "8.7"}
    - {given: {theta: 0.101, theta_max: 0.25}, status: review}
    - {given: {theta: 0.2, theta_max: 0.25, reliefs.p_delta_included: true}, status: pass}
    - {given: {theta: 0.092, Cd: 5.5, analysis.method: modal}, status: fail, required: 0.090909, article: "9.6"}
    - {given: {storey.kind: basement}, status: not_applicable}
