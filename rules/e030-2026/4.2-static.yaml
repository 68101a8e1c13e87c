# Chapter IV: equivalent static forces.

- define: bearing_walls
  cite: {article: "33.2"}
  title: {es: Estructura de muros portantes, en: Bearing-wall structure}
  value: all(each_system in ('rc_walls', 'rc_limited_ductility', 'masonry'))
  reading:
    es: Son muros portantes los estructurales, los de ductilidad limitada y los de albañilería, si lo son en ambas direcciones.
    en: Bearing walls are structural, limited-ductility or masonry walls, in both directions.
  examples:
    - {given: {each_system: [rc_walls, rc_limited_ductility, masonry]}, value: true}
    - {given: {each_system: {x: rc_walls, y: rc_dual}}, value: false}

- define: static_allowed
  cite: {article: "33.2"}
  title: {es: Se admite el análisis estático, en: Static analysis is allowed}
  any:
    - zone == 1
    - not irregular and hn <= 30
    - bearing_walls and hn <= 15
  examples:
    - {given: {zone: 1, irregular: true, hn: 90}, value: true}
    - {given: {zone: 2, irregular: false, hn: 30}, value: true}
    - {given: {zone: 2, irregular: false, hn: 30.1}, value: false}
    - {given: {zone: 2, irregular: true, bearing_walls: true, hn: 15}, value: true}
    - {given: {zone: 2, irregular: true, bearing_walls: true, hn: 15.1}, value: false}
    - {given: {zone: 2, irregular: true, bearing_walls: false, hn: 6}, value: false}

- check: analysis.method
  cite: {article: "33.2"}
  title: {es: Método de análisis, en: Method of analysis}
  needs: analysis.method
  require: analysis.method == 'modal' or static_allowed
  provided: analysis.method
  message:
    es: "No se admite el análisis estático para esta estructura de {hn} de altura en la zona {zone} (irregularidades: {irregularities})."
    en: "Static analysis is not allowed for this structure, {hn} high in zone {zone} (irregularities: {irregularities})."
  remedy: {es: Haga un análisis dinámico modal espectral., en: Run a modal response-spectrum analysis.}
  examples:
    - {given: {analysis.method: modal}, status: pass}
    - {given: {analysis.method: static, static_allowed: true}, status: pass}
    - {given: {analysis.method: static, static_allowed: false}, status: fail}
    - {given: {static_allowed: true}, status: missing, missing: [analysis.method]}

- check: analysis.orthogonal
  cite: {article: "28.1"}
  title: {es: Combinación de 100 % y 30 %, en: Combination of 100 % and 30 %}
  require: analysis.orthogonal
  message:
    es: El análisis no combina el 100 % del sismo en una dirección con el 30 % en la perpendicular.
    en: The analysis does not combine 100 % of the earthquake in one direction with 30 % in the other.
  remedy:
    es: Repita el análisis con ambas componentes a la vez, para cada dirección.
    en: Run the analysis again with both components at once, for each direction.
  examples:
    - {given: {irregular: false, analysis.orthogonal: true}, status: pass}
    - {given: {irregular: false, analysis.orthogonal: false}, status: fail}
    - {given: {irregular: false}, status: missing, missing: [analysis.orthogonal]}

- define: C
  cite: {article: "18", table: "6"}
  title: {es: Factor de amplificación sísmica, en: Seismic amplification factor}
  each: direction
  report: true
  value: amplification(T, TP, TL)
  examples:
    - {given: {TP: 0.4, TL: 2.5, T: {x: 0.01, y: 0.4}}, value: 2.5}
    - {given: {TP: 0.4, TL: 2.5, T: {x: 2, y: 3}}, value: {x: 0.5, y: 0.27778}}

- define: C_over_R
  cite: {article: "34.2"}
  title: {es: C/R con su mínimo, en: C/R with its minimum}
  symbol: (C/R)
  each: direction
  value: max(C / R, 0.11)
  examples:
    - {given: {C: {x: 2.5, y: 0.5}, R: 8}, value: {x: 0.3125, y: 0.11}}

- define: V
  cite: {article: "34.1"}
  title: {es: Fuerza cortante en la base, en: Base shear}
  each: direction
  unit: force
  report: true
  value: Z * U * S * C_over_R * P
  examples:
    - {given: {Z: 0.45, U: 1.5, S: 1.05, C_over_R: 0.4, P: 1000}, value: 283.5}

- define: k
  cite: {article: "35.2"}
  title: {es: Exponente de la distribución en altura, en: Exponent of the distribution in height}
  symbol: k
  each: direction
  value: 1 if T <= 0.5 else min(0.75 + 0.5 * T, 2)
  examples:
    - {given: {T: {x: 0.49, y: 0.51}}, value: {x: 1, y: 1.005}}
    - {given: {T: 3}, value: 2}

- define: force_weight
  cite: {article: "35.1"}
  title: {es: Peso por altura, en: Weight times height}
  each: [direction, storey]
  value: storey_weight * elevations ** k

- define: forces
  cite: {article: "35.1"}
  title: {es: Fuerza horizontal en el nivel, en: Horizontal force at the level}
  symbol: Fi
  each: [direction, storey]
  unit: force
  report: true
  value: V * force_weight / sum(force_weight, over=storey)
  examples:
    - {given: {V: 100, k: {x: 1, y: 2}, storey_weight: [10, 10], elevations: [3, 6]}, value: {x: [33.333, 66.667], y: [20, 80]}}

- define: shears
  cite: {article: "35.1"}
  title: {es: Cortante estático del entrepiso, en: Static shear of the storey}
  each: [direction, storey]
  unit: force
  report: true
  value: sum_from(forces)

- check: analysis.accidental_eccentricity
  cite: {article: "45"}
  title: {es: Excentricidad accidental, en: Accidental eccentricity}
  under:
    - {id: static, when: analysis.method == 'static', cite: {article: "37"}}
  when: not first(analysis.method == 'static' and not plan.rigid_diaphragms, False)
  instead:
    - when: not known(analysis.accidental_eccentricity)
      ask:
        es: ¿El análisis incluye una excentricidad accidental del 5 % de la dimensión perpendicular al sismo, con el signo más desfavorable?
        en: Does the analysis include an accidental eccentricity of 5 % of the length across the earthquake, with the worse sign?
  require: analysis.accidental_eccentricity
  message:
    es: El análisis no incluye la excentricidad accidental.
    en: The analysis leaves out the accidental eccentricity.
  remedy:
    es: Repita el análisis con una excentricidad de 0,05 veces la dimensión perpendicular al sismo.
    en: Run the analysis again with an eccentricity of 0.05 times the length across the earthquake.
  examples:
    - {given: {analysis.accidental_eccentricity: true}, status: pass}
    - {given: {analysis.accidental_eccentricity: false, analysis.method: modal, plan.rigid_diaphragms: false}, status: fail}
    - {given: {analysis.accidental_eccentricity: false, analysis.method: static, plan.rigid_diaphragms: true}, status: fail}
    - {given: {analysis.accidental_eccentricity: false, analysis.method: static, plan.rigid_diaphragms: false}, status: not_applicable}
    - {given: {}, status: review}
