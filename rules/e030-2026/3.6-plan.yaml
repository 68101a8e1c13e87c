# Chapter III: irregularities in plan.

- define: irregular_apart_from_torsion
  cite: {article: "23"}
  title: {es: Irregular sin contar la torsión, en: Irregular apart from torsion}
  value: Ia < 1 or reentrant_corners or diaphragm_discontinuity or non_parallel

- define: trusted_edge_drift
  cite: {article: "24", table: "12"}
  title: {es: Deriva del extremo, en: Edge drift}
  symbol: Δmax
  each: [direction, storey]
  when: not drift_doubtful
  value: storey.drift_max

- define: torsion_gate
  cite: {article: "24", table: "12"}
  title: {es: Deriva mayor que la mitad del límite, en: Drift over half the limit}
  each: [direction, storey]
  when: main_storey
  value: trusted_edge_drift * multiplier(irregular_apart_from_torsion) > 0.5 * tabulated_drift_limit
  reading:
    es: La deriva se amplifica con el factor que dan las demás irregularidades, y cada entrepiso se juzga con la suya.
    en: The drift is amplified by the factor that the other irregularities give, and each storey is judged by its own.
  examples:
    - {given: {storey.drift_max: [0.0035, 0.00351], analysis.drifts: amplified, structure.system: rc_dual}, value: [false, true]}
    - {given: {storey.drift_max: 0.00075, analysis.drifts: elastic, declared.R: 6, structure.system: rc_dual, irregular_apart_from_torsion: false}, value: false}
    - {given: {storey.drift_max: 0.00075, analysis.drifts: elastic, declared.R: 6, structure.system: rc_dual, irregular_apart_from_torsion: true}, value: true}

- define: torsion_ratio
  cite: {article: "24", table: "12"}
  title: {es: Razón de torsión, en: Torsion ratio}
  each: [direction, storey]
  when: main_storey
  value: 1 if trusted_edge_drift == 0 else trusted_edge_drift / max(storey.drift_avg, trusted_edge_drift / 1000)
  examples:
    - {given: {storey.drift_max: [0.0026, 0, 0.001], storey.drift_avg: [0.002, 0, 0], storey.drift_cm: 0}, value: [1.3, 1, 1000]}
    - {given: {storey.drift_max: 0.0026, storey.drift_avg: 0.002, storey.drift_cm: 0.003}, value: null}

- define: torsion_ratio_limit
  cite: {article: "24", table: "12"}
  title: {es: Límite de la razón de torsión, en: Limit on the torsion ratio}
  value: 1.3
  examples:
    - {given: {}, value: 1.3}

- define: torsion_at
  cite: {article: "24", table: "12"}
  title: {es: Torsión en el entrepiso, en: Torsion at the level}
  each: [direction, storey]
  near: true
  value: plan.rigid_diaphragms and torsion_ratio > torsion_ratio_limit and torsion_gate
  examples:
    - {given: {plan.rigid_diaphragms: true, torsion_ratio_limit: 1.3, torsion_ratio: [1.3, 1.301, 2], torsion_gate: [true, true, false]}, value: [false, true, false]}
    - {given: {plan.rigid_diaphragms: false}, value: false}

- define: extreme_torsion_at
  cite: {article: "24", table: "12"}
  title: {es: Torsión extrema en el entrepiso, en: Extreme torsion at the level}
  each: [direction, storey]
  near: true
  value: plan.rigid_diaphragms and torsion_ratio > 1.5 and torsion_gate
  examples:
    - {given: {plan.rigid_diaphragms: true, torsion_ratio: [1.5, 1.501, 2], torsion_gate: [true, true, false]}, value: [false, true, false]}

- define: torsion
  cite: {article: "24", table: "12"}
  title: {es: Irregularidad torsional, en: Torsional irregularity}
  value: any(torsion_at)
  otherwise: "'torsion' in stated_irregularities"
  assumes:
    es: "Irregularidad torsional: sin datos que lo decidan, solo existe si se declara."
    en: "Torsional irregularity: with no data to decide it, it exists only if declared."

- define: extreme_torsion
  cite: {article: "24", table: "12"}
  title: {es: Irregularidad torsional extrema, en: Extreme torsional irregularity}
  value: any(extreme_torsion_at)
  otherwise: "'extreme_torsion' in stated_irregularities"
  assumes:
    es: "Irregularidad torsional extrema: sin datos que lo decidan, solo existe si se declara."
    en: "Extreme torsional irregularity: with no data to decide it, it exists only if declared."

- check: irregularity.torsion_gate
  cite: {article: "24", table: "12"}
  title: {es: Torsión en entrepisos de poca deriva, en: Torsion in storeys of little drift}
  each: direction
  when: first(plan.rigid_diaphragms and any(torsion_gate), False) and known(torsion_ratio)
  review:
    - when: torsion_ratio > torsion_ratio_limit and not torsion or torsion_ratio > 1.5 and not extreme_torsion
      blocking: true
      ask:
        es: La razón de torsión llega a {torsion_ratio} en entrepisos ({storeys}) cuya deriva no pasa de la mitad del límite, mientras que otros sí la pasan. ¿Se acepta que ahí no cuente como irregularidad?
        en: The torsion ratio reaches {torsion_ratio} in storeys ({storeys}) whose drift is within half the limit, while others go past it. Is it accepted that it is no irregularity there?
  reading:
    es: La práctica está dividida sobre si la condición del 50 % se mira por entrepiso o en toda la dirección. Donde eso cambia el resultado, decide el revisor.
    en: Practice is divided on whether the 50 % condition is read by storey or for the whole direction. Where that changes the result, the reviewer decides.
  examples:
    - {given: {plan.rigid_diaphragms: true, torsion_gate: [false, true], torsion_ratio: [1.3, 1.1], torsion_ratio_limit: 1.3}, status: pass}
    - {given: {plan.rigid_diaphragms: true, torsion_gate: [false, true], torsion_ratio: [1.31, 1.1]}, status: review, blocking: true}
    - {given: {plan.rigid_diaphragms: true, torsion_gate: [false, true], torsion_ratio: [1.5, 1.4]}, status: pass}
    - {given: {plan.rigid_diaphragms: true, torsion_gate: [false, true], torsion_ratio: [1.501, 1.4]}, status: review, blocking: true}
    - {given: {plan.rigid_diaphragms: true, torsion_gate: [false, false], torsion_ratio: [1.6, 1.4]}, status: not_applicable}

- define: large_corner
  cite: {article: "24", table: "12"}
  title: {es: Esquina entrante grande en ambas direcciones, en: A re-entrant corner that is large both ways}
  each: corner
  value: all(corner > 0.20 * plan.length)
  examples:
    - {given: {plan.length: {x: 50, y: 20}, corner: {x: [10, 10.01, 30], y: [9, 4.01, 4]}}, value: [false, true, false]}

- define: reentrant_corners
  cite: {article: "24", table: "12"}
  title: {es: Esquinas entrantes, en: Re-entrant corners}
  value: any(large_corner)
  otherwise: "'reentrant_corners' in stated_irregularities"
  assumes:
    es: "Esquinas entrantes: sin datos que lo decidan, solo existe si se declara."
    en: "Re-entrant corners: with no data to decide it, it exists only if declared."

- define: diaphragm_discontinuity
  cite: {article: "24", table: "12"}
  title: {es: Discontinuidad del diafragma, en: Diaphragm discontinuity}
  value: plan.opening_ratio > 0.50 or plan.net_section_ratio < 0.50
  otherwise: "'diaphragm_discontinuity' in stated_irregularities"
  assumes:
    es: "Discontinuidad del diafragma: sin datos que lo decidan, solo existe si se declara."
    en: "Diaphragm discontinuity: with no data to decide it, it exists only if declared."
  near: true
  examples:
    - {given: {plan.opening_ratio: 0.50, plan.net_section_ratio: 0.50}, value: false, assumes: false}
    - {given: {plan.opening_ratio: 0.501}, value: true}
    - {given: {plan.net_section_ratio: 0.499}, value: true}

- define: skew_share
  cite: {article: "24", table: "12"}
  title: {es: Cortante del elemento no paralelo, en: Shear on the non-parallel element}
  each: skew
  unit: share
  value: skew.shear_share if skew.angle >= 30 else 0

- define: non_parallel
  cite: {article: "24", table: "12"}
  title: {es: Sistemas no paralelos, en: Non-parallel systems}
  value: sum(first(skew_share, 0)) >= 0.10 or sum(first(skew_share, skew.shear_share)) >= 0.10 and sum(skew_share) >= 0.10
  otherwise: "'non_parallel' in stated_irregularities"
  assumes:
    es: "Sistemas no paralelos: sin datos que lo decidan, solo existe si se declara."
    en: "Non-parallel systems: with no data to decide it, it exists only if declared."
  reading: {es: Los elementos no paralelos se suman., en: The non-parallel elements add up.}
  examples:
    - {given: {skew.angle: [30, 45], skew.shear_share: [0.04, 0.06]}, value: true}
    - {given: {skew.angle: [30, 45], skew.shear_share: [0.04, 0.059]}, value: false, assumes: false}
    - {given: {skew.angle: [29.9], skew.shear_share: [null]}, value: false, assumes: false}
    - {given: {skew.angle: [30, 45], skew.shear_share: [0.10, null]}, value: true, assumes: false}
    - {given: {skew.angle: [null], skew.shear_share: [0.099]}, value: false, assumes: false}
    - {given: {skew.angle: [null], skew.shear_share: [0.10]}, value: false, assumes: true}
