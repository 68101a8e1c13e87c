# Chapter 7: redundancy, the direction of loading, and which procedure of analysis is permitted.

- define: redundant
  cite: {article: "7.8.2", table: "7.4"}
  title: {es: Cumple una condición para ρ = 1, en: Meets a condition for ρ = 1}
  each: direction
  when: known(reliefs.condition) and not extreme_torsion
  cases:
    - when: reliefs.condition == 'element_removal'
      then: reliefs.strength_loss <= 0.33 and not reliefs.causes_extreme_torsion
    - then: not irregular_in_plan and reliefs.bays >= 2 and across(reliefs.bays) >= 2
  reading:
    es: Los datos son los del peor entrepiso entre los que resisten más del 35 % del cortante basal.
    en: The data are those of the worst storey among those that resist over 35 % of the base shear.
  examples:
    - {given: {reliefs.condition: element_removal, reliefs.strength_loss: {x: 0.33, y: 0.331}, reliefs.causes_extreme_torsion: false}, value: {x: true, y: false}}
    - {given: {reliefs.condition: element_removal, reliefs.strength_loss: 0.1, reliefs.causes_extreme_torsion: true}, value: false}
    - {given: {reliefs.condition: element_removal, extreme_torsion: true}, value: false}
    - {given: {reliefs.condition: perimeter_bays, reliefs.bays: 2}, value: true}
    - {given: {reliefs.condition: perimeter_bays, reliefs.bays: {x: 3, y: 1.99}}, value: false}
    - {given: {reliefs.condition: perimeter_bays, reliefs.bays: 3, reentrant_corners: true}, value: false}
    - {given: {reliefs.bays: 3}, value: false}

- define: rho
  cite: {article: "7.8"}
  title: {es: Factor de redundancia ρ, en: Redundancy factor ρ}
  symbol: ρ
  each: direction
  report: true
  value: 1.3 if d_to_f and not first(redundant, False) else 1.0
  reading:
    es: En las categorías D a F, ρ = 1 vale solo si se invoca una condición y se demuestra.
    en: In categories D to F, ρ = 1 holds only where a condition is claimed and shown.
  examples:
    - {given: {sdc: C}, value: 1}
    - {given: {sdc: D, redundant: {x: true, y: null}}, value: {x: 1, y: 1.3}}

- check: redundancy.factor
  cite: {article: "7.8.2", table: "7.4"}
  title: {es: Condición invocada para ρ = 1, en: Condition claimed for ρ = 1}
  each: direction
  when: known(reliefs.condition) and d_to_f
  require: redundant
  message:
    es: Se invoca ρ = 1 por {reliefs.condition}, pero la estructura no cumple esa condición o tiene torsión extrema.
    en: ρ = 1 is claimed by {reliefs.condition}, but the structure does not meet that condition, or has extreme torsion.
  remedy: {es: "Diseñe con ρ = 1,3, o agregue líneas de resistencia.", en: "Design with ρ = 1.3, or add lines of resistance."}
  examples:
    - {given: {sdc: D, reliefs.condition: perimeter_bays, reliefs.bays: 2}, status: pass}
    - {given: {sdc: D, reliefs.condition: perimeter_bays, reliefs.bays: 1}, status: fail}
    - {given: {sdc: D, reliefs.condition: perimeter_bays}, status: missing}
    - {given: {sdc: D}, status: not_applicable}

- check: analysis.orthogonal
  cite: {article: "7.10.3"}
  title: {es: Combinación de 100 % y 30 %, en: Combination of 100 % and 30 %}
  instead:
    - when: first(analysis.orthogonal, False)
      status: pass
      message: {es: El análisis combina el 100 % en una dirección con el 30 % en la otra., en: The analysis combines 100 % in one direction with 30 % in the other.}
    - id: independent
      cite: {article: "7.10.2"}
      when: not d_to_f and not (c_to_f and non_parallel)
      message: {es: Se permite aplicar el sismo en cada dirección por separado., en: The earthquake may be applied in each direction apart.}
    - id: shared_columns
      cite: {article: "7.10.4"}
      when: d_to_f and not non_parallel
      ask:
        es: ¿Toda columna o pared común a dos sistemas que se cruzan, con carga axial sísmica del 20 % o más de su resistencia, se diseñó para el 100 % en una dirección más el 30 % en la otra?
        en: Was every column or wall common to two crossing systems, with a seismic axial load of 20 % or more of its strength, designed for 100 % in one direction plus 30 % in the other?
  require: analysis.orthogonal
  message:
    es: Hay sistemas no paralelos, y el análisis no combina el 100 % del sismo en una dirección con el 30 % en la perpendicular.
    en: There are non-parallel systems, and the analysis does not combine 100 % of the earthquake in one direction with 30 % in the other.
  remedy: {es: Diseñe los miembros y las fundaciones con esa combinación., en: Design the members and the foundations with that combination.}
  examples:
    - {given: {sdc: D, non_parallel: true, analysis.orthogonal: true}, status: pass}
    - {given: {sdc: C, non_parallel: true, analysis.orthogonal: false}, status: fail}
    - {given: {sdc: D, non_parallel: true}, status: missing, missing: [analysis.orthogonal]}
    - {given: {sdc: D, analysis.orthogonal: false}, status: review, article: "7.10.4"}
    - {given: {sdc: C, analysis.orthogonal: false}, status: not_applicable}
    - {given: {sdc: B, non_parallel: true}, status: not_applicable}

- define: longest_period
  cite: {article: "7.11.1 e"}
  title: {es: Mayor período fundamental, en: Longer fundamental period}
  unit: s
  value: max(T)

- define: static_period_limit
  cite: {article: "7.11.1 e"}
  title: {es: Período límite de la fuerza lateral equivalente, en: Limit on the period for the equivalent lateral force}
  unit: s
  value: 3.5 * TS

- define: static_allowed
  cite: {article: "7.11.1"}
  title: {es: Se permite la fuerza lateral equivalente, en: The equivalent lateral force is permitted}
  any:
    - not d_to_f
    - ordinary_risk and storey_count <= 2
    - first(reliefs.light_construction, False)
    - hn < 48 and not (torsion or soft_storey or mass or vertical_geometry)
    - not irregular and all(T < static_period_limit)
  reading:
    es: En el caso d, «1a o 2a» es «1a o 1b», y no debe haber ninguna de las irregularidades nombradas. Con 48 m justos rige el caso e. La categoría A se trata como la B.
    en: In case d, "1a or 2a" is "1a or 1b", and none of the named irregularities may be there. At exactly 48 m case e holds. Category A is treated as B.
  examples:
    - {given: {sdc: C, torsion: true, hn: 90}, value: true}
    - {given: {sdc: D, torsion: true, ordinary_risk: true, storey_count: 2}, value: true}
    - {given: {sdc: D, torsion: true, ordinary_risk: true, storey_count: 3}, value: false}
    - {given: {sdc: D, mass: true, ordinary_risk: false, storey_count: 2}, value: false}
    - {given: {sdc: D, soft_storey: true, reliefs.light_construction: true}, value: true}
    - {given: {sdc: D, reentrant_corners: true, storey_count: 15, hn: 47.99}, value: true}
    - {given: {sdc: D, reentrant_corners: true, storey_count: 15, hn: 48}, value: false}
    - {given: {sdc: D, storey_count: 20, hn: 60, TS: 0.6, T: 2.099}, value: true}
    - {given: {sdc: D, storey_count: 20, hn: 60, TS: 0.6, T: {x: 1, y: 2.1}}, value: false}

- check: analysis.method
  cite: {article: "7.11"}
  title: {es: Procedimiento de análisis, en: Procedure of analysis}
  under:
    - id: long_period
      when: analysis.method == 'static' and not irregular and not static_allowed
      cite: {article: "7.11.1"}
      message:
        es: Con {hn} de altura, la fuerza lateral equivalente se permite solo si el período es menor que 3,5 TS = {static_period_limit}, y llega a {longest_period}.
        en: At a height of {hn}, the equivalent lateral force is permitted only for a period under 3.5 TS = {static_period_limit}, and it reaches {longest_period}.
    - {id: static, when: analysis.method == 'static', cite: {article: "7.11.1"}}
    - {id: modal, when: analysis.method == 'modal', cite: {article: "7.11.2"}}
  needs: analysis.method
  require: analysis.method == 'modal' or static_allowed
  provided: analysis.method
  message:
    es: "No se permite la fuerza lateral equivalente para esta estructura de {hn} en la categoría de diseño sísmico {least_sdc} (irregularidades: {irregularities})."
    en: "The equivalent lateral force is not permitted for this structure, {hn} high in seismic design category {least_sdc} (irregularities: {irregularities})."
  remedy: {es: Haga un análisis espectral de respuesta modal., en: Run a modal response-spectrum analysis.}
  examples:
    - {given: {analysis.method: modal, static_allowed: false}, status: pass, article: "7.11.2"}
    - {given: {analysis.method: static, static_allowed: true}, status: pass}
    - {given: {analysis.method: static, static_allowed: false}, status: fail, article: "7.11.1"}
    - {given: {static_allowed: true}, status: missing, missing: [analysis.method]}
