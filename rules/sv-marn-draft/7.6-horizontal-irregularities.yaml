# Chapter 7, Table 7.2: horizontal irregularities.

- define: drifts_doubtful
  cite: {article: "7.5", table: "7.2"}
  title: {es: Derivas incoherentes en el entrepiso, en: Inconsistent drifts in the storey}
  each: [direction, storey]
  value: first(storey.drift_max < max_known(storey.drift_avg, storey.drift_cm), False)
  reading:
    es: Esas derivas no deciden ninguna irregularidad. Las de los demás entrepisos todavía pueden mostrar una.
    en: Those drifts decide no irregularity. The other storeys' may still show one.
  examples:
    - {given: {storey.drift_max: 0.002, storey.drift_cm: [0.001, 0.00201]}, value: [false, true]}
    - {given: {storey.drift_max: 0.002, storey.drift_avg: {x: 0.002, y: 0.00201}}, value: {x: false, y: true}}
    - {given: {}, value: false}

- check: plausibility.drift_ratio
  cite: {article: "7.5", table: "7.2"}
  title: {es: Coherencia de las derivas, en: Consistency of the drifts}
  each: direction
  when: known(storey.drift_max) and known(max_known(storey.drift_avg, storey.drift_cm))
  review:
    - when: storey.drift_max < max_known(storey.drift_avg, storey.drift_cm)
      ask:
        es: La deriva del extremo es menor que la promedio o la del centro de masas (entrepisos {storeys}); quizá se acumularon desplazamientos. No se usan para decidir irregularidades. ¿El informe las decide con derivas correctas?
        en: The edge drift is below the mean or the centre's (storeys {storeys}); displacements may have been cumulated. They decide no irregularity. Does the report decide them with correct drifts?
  reading:
    es: Es un control de los datos, propio de este programa, y no una exigencia del texto.
    en: This is the program's own check of the data, not a requirement of the text.
  examples:
    - {given: {storey.drift_max: 0.002, storey.drift_avg: 0.002, storey.drift_cm: 0.002}, status: pass}
    - {given: {storey.drift_max: [0.002, 0.002], storey.drift_cm: [0.001, 0.0021]}, status: review, storeys: ["2"]}
    - {given: {storey.drift_max: 0.002}, status: not_applicable}

- define: least_torsion_ratio
  cite: {article: "7.5", table: "7.2"}
  title: {es: Menor razón posible entre la deriva del extremo y la promedio, en: Least that the edge drift can be over the mean}
  each: [direction, storey]
  when: not known(storey.drift_avg)
  value: 2 * trusted_edge_drift / (trusted_edge_drift + storey.drift_cm)
  reading:
    es: El otro extremo no se desplaza más que el centro de masas. A falta de la deriva promedio, eso basta para mostrar la torsión, no para descartarla.
    en: The other edge moves no more than the centre of mass. Lacking the mean drift, that is enough to show torsion, not to rule it out.
  examples:
    - {given: {storey.drift_max: 0.003, storey.drift_cm: 0.001, storey.drift_avg: [null, 0.002]}, value: [1.5, null]}

- define: torsion_at
  cite: {article: "7.5", table: "7.2"}
  title: {es: Torsión en el entrepiso, en: Torsion at the storey}
  each: [direction, storey]
  near: true
  value: >-
    main_storey and not flexible_diaphragms
    and (trusted_edge_drift > 1.2 * storey.drift_avg or first(least_torsion_ratio > 1.2, False))
  reading:
    es: Con diafragmas flexibles no rige ninguno de sus requisitos, y no se cuenta.
    en: With flexible diaphragms none of its requirements holds, and it is not counted.
  examples:
    - {given: {flexible_diaphragms: false, storey.drift_max: [0.0012, 0.001201, 0], storey.drift_avg: [0.001, 0.001, 0]}, value: [false, true, false]}
    - {given: {plan.rigid_diaphragms: false, storey.drift_max: [0.0012, 0.002], storey.drift_avg: 0.001}, value: [false, null]}
    - {given: {flexible_diaphragms: false, storey.drift_max: [0.0015, 0.001501], storey.drift_cm: 0.001}, value: [null, true]}
    - {given: {flexible_diaphragms: false, storey.drift_max: [0.0013, 0.0009], storey.drift_avg: 0.001}, value: [true, null]}
    - {given: {flexible_diaphragms: true}, value: false}

- define: trusted_edge_drift
  cite: {article: "7.5", table: "7.2"}
  title: {es: Deriva del extremo, en: Edge drift}
  symbol: Δmáx
  each: [direction, storey]
  when: not drifts_doubtful
  value: storey.drift_max

- define: extreme_torsion_at
  cite: {article: "7.5", table: "7.2"}
  title: {es: Torsión extrema en el entrepiso, en: Extreme torsion at the storey}
  each: [direction, storey]
  near: true
  value: >-
    main_storey and not flexible_diaphragms
    and (trusted_edge_drift > 1.4 * storey.drift_avg or first(least_torsion_ratio > 1.4, False))
  examples:
    - {given: {flexible_diaphragms: false, storey.drift_max: [0.0014, 0.001401], storey.drift_avg: 0.001}, value: [false, true]}
    - {given: {flexible_diaphragms: false, storey.drift_max: [0.007, 0.00701], storey.drift_cm: 0.003}, value: [null, true]}

- define: torsion
  cite: {article: "7.5", table: "7.2"}
  title: {es: Irregularidad torsional (1a), en: Torsional irregularity (1a)}
  value: any(torsion_at)
  otherwise: "'torsion' in stated_irregularities"
  assumes:
    es: "Irregularidad torsional (1a): sin datos que lo decidan, solo existe si se declara."
    en: "Torsional irregularity (1a): with no data to decide it, it exists only if declared."
  examples:
    - {given: {torsion_at: true, declared.irregularities: []}, value: true, assumes: false}
    - {given: {torsion_at: null, declared.irregularities: [torsion]}, value: true, assumes: true}

- define: extreme_torsion
  cite: {article: "7.5", table: "7.2"}
  title: {es: Irregularidad torsional extrema (1b), en: Extreme torsional irregularity (1b)}
  value: any(extreme_torsion_at)
  otherwise: "'extreme_torsion' in stated_irregularities"
  assumes:
    es: "Irregularidad torsional extrema (1b): sin datos que lo decidan, solo existe si se declara."
    en: "Extreme torsional irregularity (1b): with no data to decide it, it exists only if declared."
  examples:
    - {given: {extreme_torsion_at: true, declared.irregularities: []}, value: true, assumes: false}
    - {given: {extreme_torsion_at: null, declared.irregularities: [extreme_torsion]}, value: true, assumes: true}
    - {given: {extreme_torsion_at: null, declared.irregularities: [torsion]}, value: false}

- define: large_corner
  cite: {article: "7.5", table: "7.2"}
  title: {es: Esquina reentrante grande en ambas direcciones, en: A re-entrant corner that is large both ways}
  each: corner
  value: all(corner > 0.15 * plan.length)
  examples:
    - {given: {plan.length: {x: 40, y: 20}, corner: {x: [6, 6.01, 30], y: [9, 3.01, 3]}}, value: [false, true, false]}

- define: reentrant_corners
  cite: {article: "7.5", table: "7.2"}
  title: {es: Esquina reentrante (2), en: Re-entrant corner (2)}
  value: any(large_corner)
  otherwise: "'reentrant_corners' in stated_irregularities"
  assumes:
    es: "Esquina reentrante (2): sin datos que lo decidan, solo existe si se declara."
    en: "Re-entrant corner (2): with no data to decide it, it exists only if declared."
  examples:
    - {given: {large_corner: true, declared.irregularities: []}, value: true, assumes: false}
    - {given: {large_corner: null, declared.irregularities: [reentrant_corners]}, value: true, assumes: true}

- define: diaphragm_discontinuity
  cite: {article: "7.5", table: "7.2"}
  title: {es: Discontinuidad del diafragma (3), en: Diaphragm discontinuity (3)}
  value: plan.opening_ratio > 0.50 or first(diaphragms.stiffness_change > 0.50, False)
  otherwise: "'diaphragm_discontinuity' in stated_irregularities"
  assumes:
    es: "Discontinuidad del diafragma (3): sin datos que lo decidan, solo existe si se declara."
    en: "Diaphragm discontinuity (3): with no data to decide it, it exists only if declared."
  examples:
    - {given: {plan.opening_ratio: 0.501, declared.irregularities: []}, value: true, assumes: false}
    - {given: {plan.opening_ratio: null, declared.irregularities: [diaphragm_discontinuity]}, value: true, assumes: true}
    - {given: {plan.opening_ratio: 0.50, diaphragms.stiffness_change: 0.50}, value: false, assumes: false}
    - {given: {plan.opening_ratio: 0.50}, value: false, assumes: false}
    - {given: {diaphragms.stiffness_change: 0.501}, value: true}
  near: true
  reading:
    es: La fracción de aberturas se toma como la del rectángulo que circunscribe al diafragma. El cambio de rigidez cuenta solo si se indica.
    en: The opening ratio is taken as that of the rectangle round the diaphragm. The change in stiffness counts only where it is given.

- define: discontinuous_element
  cite: {article: "7.5", table: "7.2"}
  title: {es: Elemento vertical desfasado, en: Offset vertical element}
  each: misaligned
  all:
    - first(at(main_storey, misaligned.storey), True)
    - first(misaligned.reoriented, False) or misaligned.offset_ratio > 0
  reading:
    es: El texto no fija un mínimo, así que cuenta cualquier desfase o cambio de orientación. El desfase fuera del plano (tabla 7.2) y en el plano (tabla 7.3) se tratan como uno, con los requisitos de ambos.
    en: The text sets no minimum, so any offset or change of orientation counts. Out-of-plane (Table 7.2) and in-plane (Table 7.3) offsets are treated as one, with the requirements of both.
  examples:
    - {given: {misaligned.offset_ratio: [0, 0.001, 0], misaligned.reoriented: [null, false, true]}, value: [false, true, true]}
    - {given: {storey.kind: [basement, normal], misaligned.storey: [1, 2], misaligned.reoriented: true}, value: [false, true]}

- define: seismic_transfer
  cite: {article: "7.6", table: "7.3"}
  title: {es: Elementos sísmicos que no llegan a la fundación, en: Seismic elements that stop above the foundation}
  value: any(first(transfer.seismic_share > 0, False))
  examples:
    - {given: {transfer.seismic_share: [0, null]}, value: false}
    - {given: {transfer.seismic_share: [0, 0.001]}, value: true}

- define: discontinuity
  cite: {article: "7.5", table: "7.2"}
  title: {es: Desfase de elementos verticales (4), en: Offset of vertical elements (4)}
  value: any(discontinuous_element) or seismic_transfer
  otherwise: "'discontinuity' in stated_irregularities"
  assumes:
    es: "Desfase de elementos verticales (4): sin datos que lo decidan, solo existe si se declara."
    en: "Offset of vertical elements (4): with no data to decide it, it exists only if declared."
  examples:
    - {given: {seismic_transfer: true, declared.irregularities: []}, value: true, assumes: false}
    - {given: {discontinuous_element: null, declared.irregularities: [discontinuity]}, value: true, assumes: true}

- define: non_parallel
  cite: {article: "7.5", table: "7.2"}
  title: {es: Sistemas no paralelos (5), en: Non-parallel systems (5)}
  value: any(0 < skew.angle < 90)
  otherwise: "'non_parallel' in stated_irregularities"
  assumes:
    es: "Sistemas no paralelos (5): sin datos que lo decidan, solo existe si se declara."
    en: "Non-parallel systems (5): with no data to decide it, it exists only if declared."
  examples:
    - {given: {skew.angle: [0.001], declared.irregularities: []}, value: true, assumes: false}
    - {given: {skew.angle: null, declared.irregularities: [non_parallel]}, value: true, assumes: true}
    - {given: {skew.angle: [0, 90]}, value: false, assumes: false}
    - {given: {skew.angle: [89.9]}, value: true}
  reading:
    es: El texto no fija un ángulo ni un cortante mínimos, así que cuenta cualquier elemento oblicuo.
    en: The text sets no least angle or shear, so any skew element counts.

- define: irregular_in_plan
  cite: {article: "7.5"}
  title: {es: Irregularidad horizontal, en: Horizontal irregularity}
  value: torsion or reentrant_corners or diaphragm_discontinuity or discontinuity or non_parallel
