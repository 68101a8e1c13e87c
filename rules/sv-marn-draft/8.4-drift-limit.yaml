# Chapter 7: the limit on the design drift of chapter 8.

- define: drift_row
  cite: {article: "7.13.1", table: "7.5"}
  title: {es: Fila de la tabla de derivas, en: Row of the table of drifts}
  each: [direction, system]
  words:
    accommodating: {es: hasta cuatro pisos con divisiones que acomodan la deriva, en: up to four storeys with partitions that accommodate the drift}
    masonry_cantilevers: {es: paredes de mampostería en voladizo, en: masonry cantilever walls}
    other_masonry: {es: otras paredes de mampostería, en: other masonry walls}
    all_others: {es: todas las demás estructuras, en: all other structures}
  when: family != 'unlisted'
  cases:
    - when: family in ('masonry_walls', 'dual_masonry')
      then: "'masonry_cantilevers' if first(reliefs.cantilever_masonry, False) else 'other_masonry'"
    - when: first(reliefs.accommodates_drift, False) and storey_count <= 4
      then: "'accommodating'"
    - then: "'all_others'"
  reading:
    es: Los límites mayores valen solo si se invocan. Un sistema dual con paredes de mampostería toma el de la mampostería.
    en: The higher limits hold only where claimed. A dual system with masonry walls takes that of masonry.
  examples:
    - {given: {structure.system: [rc_smf, dual_masonry_special, bearing_masonry_special, masonry], storey_count: 4}, value: [all_others, other_masonry, other_masonry, null]}
    - {given: {structure.system: [rc_smf, bearing_masonry_special], storey_count: 4, reliefs.accommodates_drift: true, reliefs.cantilever_masonry: true}, value: [accommodating, masonry_cantilevers]}
    - {given: {structure.system: rc_smf, storey_count: 5, reliefs.accommodates_drift: true}, value: all_others}

- define: tabulated_drift_limit
  cite: {article: "7.13.1", table: "7.5"}
  title: {es: Deriva admisible de la tabla, en: Allowable drift from the table}
  each: [direction, system]
  unit: drift
  table:
    by: [drift_row, risk_category]
    columns: [I | II, III, IV]
    rows:
      accommodating: [0.025, 0.020, 0.015]
      masonry_cantilevers: [0.010, 0.010, 0.010]
      other_masonry: [0.007, 0.007, 0.007]
      all_others: [0.020, 0.015, 0.010]

- define: drift_limit
  cite: {article: "7.13.1", table: "7.5"}
  title: {es: Deriva admisible, en: Allowable drift}
  each: direction
  unit: drift
  report: true
  value: min(tabulated_drift_limit) / (rho if only_moment_frames else 1)
  reading:
    es: Con solo marcos de momento el límite se divide entre ρ; las «categorías de riesgo D, E o F» son las de diseño sísmico. Con varios sistemas rige el más estricto.
    en: With moment frames only, the limit is divided by ρ; "risk categories D, E or F" are the seismic design categories. With several systems the strictest holds.
  examples:
    - {given: {structure.system: {x: rc_smf, y: steel_ebf}, risk_category: II, sdc: D}, value: {x: 0.0153846, y: 0.020}}
    - {given: {structure.system: rc_smf, risk_category: II, sdc: C}, value: 0.020}
    - {given: {structure.system: [rc_smf, combined_masonry_special], risk_category: II, sdc: D}, value: 0.007}

- define: drift_cut
  cite: {article: "7.13.1"}
  title: {es: Reducción de deriva necesaria, en: Cut in drift that is needed}
  each: [direction, storey]
  unit: share
  value: 1 - drift_limit / least_drift
  examples:
    - {given: {drift_limit: 0.02, least_drift: 0.025}, value: 0.2}

- check: drift.limit
  cite: {article: "7.13.1", table: "7.5"}
  title: {es: Deriva de entrepiso, en: Storey drift}
  each: direction
  when: above_ground
  instead:
    - when: isolated
      blocking: true
      ask:
        es: En una edificación aislada, la deriva sale de la norma de aislamiento. ¿La cumple?
        en: For an isolated building, drift comes from the isolation standard. Does it meet it?
    - when: first(reliefs.accommodates_drift, False) and storey_count == 1
      message:
        es: No hay límite para un solo piso cuyas divisiones, techos y paredes exteriores acomodan la deriva.
        en: There is no limit for one storey whose partitions, ceilings and outer walls accommodate the drift.
  require:
    - not first(least_drift > drift_limit, False)
    - proven_drift <= drift_limit
    - not first(proven_drift * p_delta_margin > drift_limit, False) or vertical_loads_given
  unless:
    - when: first(least_drift > drift_limit and least_drift * R_ratio <= drift_limit, False)
      blocking: true
      ask:
        es: La deriva llega a {provided} en el entrepiso {item}, sobre la admisible de {required}, pero el análisis usó un R menor que el de la tabla. ¿Con las fuerzas prescritas queda dentro del límite?
        en: The drift reaches {provided} in storey {item}, over the allowable {required}, but the analysis used an R below the table's. With the prescribed forces, is it within the limit?
  provided: first(proven_drift, least_drift)
  at_most: drift_limit
  message:
    es: La deriva de diseño llega a {provided} en el entrepiso {item}, y la admisible es {required}.
    en: The design drift reaches {provided} in storey {item}, and the allowable one is {required}.
  remedy:
    es: "Rigidice los entrepisos que exceden el límite ({storeys}): en el {item} la deriva debe bajar al menos {drift_cut}."
    en: "Stiffen the storeys over the limit ({storeys}): in storey {item} the drift must fall by at least {drift_cut}."
  cure:
    - {set: storey.drift_max, to: drift_limit / drift_multiplier / p_delta_factor, when: torsion_governs}
    - {set: storey.drift_cm, to: drift_limit / drift_multiplier / p_delta_factor, when: not torsion_governs}
  review:
    - when: proven_drift / shear_correction * importance_shortfall > drift_limit
      blocking: true
      ask:
        es: Con la categoría de riesgo declarada, las fuerzas quedan cortas, y con las que corresponden la deriva de {provided} del entrepiso {item} pasaría de {required}. ¿Las derivas indicadas se calcularon con Ie = {Ie}?
        en: With the declared risk category the forces fall short, and with the due ones the drift of {provided} in storey {item} would be over {required}. Were the drifts given found with Ie = {Ie}?
  examples:
    - {given: {storey.drift_cm: 0.002, unscaled_multiplier: 5, shear_correction: 1.25, drift_limit: 0.015, importance_shortfall: 1.5}, status: pass}
    - {given: {storey.drift_cm: 0.00201, unscaled_multiplier: 5, shear_correction: 1, drift_limit: 0.015, importance_shortfall: 1.5}, status: review, blocking: true}
    - {given: {storey.drift_cm: 0.008, unscaled_multiplier: 5, shear_correction: 1, drift_limit: 0.02, R_ratio: 0.5}, status: review, blocking: true}
    - {given: {storey.drift_cm: 0.00801, unscaled_multiplier: 5, shear_correction: 1, drift_limit: 0.02, R_ratio: 0.5}, status: fail}
    - {given: {storey.drift_cm: 0.0032, unscaled_multiplier: 5, shear_correction: 1, drift_limit: 0.02, p_delta_margin: 1.25}, status: pass}
    - {given: {storey.drift_cm: 0.00321, unscaled_multiplier: 5, shear_correction: 1, drift_limit: 0.02, p_delta_margin: 1.25}, status: missing, missing: ["storeys[0].dead", "storeys[0].live"]}
    - {given: {storey.drift_cm: [0.001, 0.004], storey.drift_max: 0.005, unscaled_multiplier: 5, shear_correction: 1, drift_limit: 0.02}, status: pass, provided: 0.02}
    - {given: {storey.drift_cm: [0.001, 0.004001], unscaled_multiplier: 5, drift_limit: 0.02}, status: fail, storeys: ["2"]}
    - {given: {storey.drift_max: 0.004, unscaled_multiplier: 5, shear_correction: 1, drift_limit: 0.02}, status: pass}
    - {given: {storey.drift_max: 0.0041, storey.height: 3, unscaled_multiplier: 5, shear_correction: 1, drift_limit: 0.02}, status: missing, missing: ["storeys[0].x.drift_cm"]}
    - {given: {storey.drift_max: 0.0044, storey.drift_avg: 0.0042, unscaled_multiplier: 5, shear_correction: 1, drift_limit: 0.02}, status: missing}
    - {given: {storey.drift_max: 0.005, storey.drift_avg: 0.0048, unscaled_multiplier: 5, drift_limit: 0.02}, status: fail, provided: 0.023}
    - {given: {torsion_governs: true, storey.drift_cm: 0.001, unscaled_multiplier: 5, shear_correction: 1, drift_limit: 0.02}, status: missing, missing: ["storeys[0].x.drift_max"]}
    - {given: {storey.drift_cm: 0.001, unscaled_multiplier: 5, drift_shear: 60, analysis.method: modal, drift_limit: 0.02}, status: missing, missing: [analysis.x.base_shear]}
    - {given: {storey.drift_cm: 0.01, unscaled_multiplier: 5, drift_limit: 0.02, reliefs.accommodates_drift: true, storey_count: 1}, status: not_applicable}
    - {given: {storey.drift_cm: 0.01, unscaled_multiplier: 5, drift_limit: 0.02, reliefs.accommodates_drift: true, storey_count: 2}, status: fail}
    - {given: {isolated: true}, status: review, blocking: true}

- check: diaphragm.deflection
  cite: {article: "7.13.2"}
  title: {es: Deflexión del diafragma, en: Deflection of the diaphragm}
  ask:
    es: ¿Los elementos fijados a los diafragmas soportan, sin perder su integridad, la deflexión de estos en su plano?
    en: Do the elements fixed to the diaphragms bear their in-plane deflection without losing integrity?
  examples:
    - {given: {}, status: review}

- check: drift.compatibility
  cite: {article: "7.13.4"}
  title: {es: Compatibilidad de deformaciones, en: Deformation compatibility}
  when: d_to_f
  ask:
    es: ¿Los componentes que no son parte del sistema sismorresistente se diseñaron y detallaron para la gravedad junto con la deriva de diseño?
    en: Were the components outside the seismic system designed and detailed for gravity together with the design drift?
  examples:
    - {given: {sdc: D}, status: review}
    - {given: {sdc: C}, status: not_applicable}
