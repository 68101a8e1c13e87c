# Chapter 7: what the irregularities forbid, and what they trigger.

- define: stated_irregularities
  cite: {article: "7.7"}
  title: {es: Irregularidades declaradas, en: Declared irregularities}
  words: declared.irregularities
  cases:
    - {when: not known(declared.irregularities), then: ()}
    - then: >-
        union(union(union(union(without(declared.irregularities, ('extreme_discontinuity',)),
        ('soft_storey',) if 'extreme_soft_storey' in declared.irregularities else ()),
        ('weak_storey',) if 'extreme_weak_storey' in declared.irregularities else ()),
        ('discontinuity',) if 'extreme_discontinuity' in declared.irregularities else ()),
        ('torsion',) if 'extreme_torsion' in declared.irregularities else ())
  reading:
    es: Declarar la forma extrema es declarar también la simple. El desfase no tiene forma extrema.
    en: To declare the extreme form is to declare the plain one too. An offset has no extreme form.
  examples:
    - {given: {declared.irregularities: [extreme_torsion, mass]}, value: [mass, torsion, extreme_torsion]}
    - {given: {declared.irregularities: [extreme_soft_storey]}, value: [soft_storey, extreme_soft_storey]}
    - {given: {declared.irregularities: [extreme_weak_storey]}, value: [weak_storey, extreme_weak_storey]}
    - {given: {declared.irregularities: [extreme_discontinuity]}, value: [discontinuity]}

- define: irregularities
  cite: {article: "7.7"}
  title: {es: Irregularidades, en: Irregularities}
  report: true
  value: >-
    collect(soft_storey, extreme_soft_storey, weak_storey, extreme_weak_storey, mass, vertical_geometry,
    discontinuity, torsion, extreme_torsion, reentrant_corners, diaphragm_discontinuity, non_parallel)

- define: irregular
  cite: {article: "7.7"}
  title: {es: Estructura irregular, en: Irregular structure}
  value: size(irregularities) > 0
  examples:
    - {given: {irregularities: []}, value: false}
    - {given: {irregularities: [mass]}, value: true}

- define: discontinuous_storey
  cite: {article: "7.5", table: "7.2"}
  title: {es: Entrepiso con un elemento desfasado, en: Storey with an offset element}
  each: storey
  value: among(storey.number, misaligned.storey if discontinuous_element else None) > 0
  examples:
    - {given: {storey.height: [3, 3], misaligned.storey: [1, 2], discontinuous_element: [false, true]}, value: [false, true]}

- define: irregular_storeys
  cite: {article: "7.7"}
  title: {es: Entrepiso con alguna irregularidad, en: Storey with some irregularity}
  each: storey
  report: true
  value: first(discontinuous_storey or mass_at or any(soft_storey_at or weak_storey_at or vertical_geometry_at or torsion_at), False)
  examples:
    - {given: {mass_at: [true, null]}, value: [true, false]}

- define: undecided_irregularities
  cite: {article: "7.7"}
  title: {es: Irregularidades que los datos no deciden, en: Irregularities that the data do not decide}
  value: undecided(irregularities)

- define: torsion_turns_on_diaphragms
  cite: {article: "7.5", table: "7.2"}
  title: {es: Las derivas muestran una torsión que solo excusa un diafragma flexible, en: The drifts show a torsion that only a flexible diaphragm excuses}
  # Where the drifts settle the ratio, only the kind of diaphragm can leave a storey undecided.
  any:
    - >-
      any(known(trusted_edge_drift + storey.drift_avg) or first(least_torsion_ratio > 1.2, False), where=not known(torsion_at))
      and not torsion
    - >-
      any(known(trusted_edge_drift + storey.drift_avg) or first(least_torsion_ratio > 1.4, False), where=not known(extreme_torsion_at))
      and not extreme_torsion
  examples:
    - {given: {least_torsion_ratio: 1.2}, value: false}
    - {given: {least_torsion_ratio: 1.201}, value: true}
    - {given: {least_torsion_ratio: 1.4, declared.irregularities: [torsion]}, value: false}
    - {given: {least_torsion_ratio: 1.401, declared.irregularities: [torsion]}, value: true}
    - {given: {storey.drift_max: 0.0012, storey.drift_avg: 0.001}, value: false}
    - {given: {storey.drift_max: 0.0013, storey.drift_avg: 0.001}, value: true}
    - {given: {storey.drift_max: 0.0013, storey.drift_avg: 0.001, declared.irregularities: [torsion]}, value: false}
    - {given: {storey.drift_max: 0.0015, storey.drift_avg: 0.001, declared.irregularities: [torsion]}, value: true}
    - {given: {storey.drift_max: 0.0015, storey.drift_avg: 0.001, declared.irregularities: [extreme_torsion]}, value: false}
    - {given: {storey.drift_max: 0.0015, storey.drift_avg: 0.001, flexible_diaphragms: true}, value: false}
    - {given: {storey.drift_max: 0.0015}, value: false}

- check: irregularity.evidence
  cite: {article: "7.5, 7.6"}
  title: {es: Sustento de la regularidad, en: Evidence of regularity}
  needs: first(decided(irregularities), declared.irregularities)
  provided: irregularities
  review:
    - when: torsion_turns_on_diaphragms
      blocking: true
      ask:
        es: Las derivas muestran más irregularidad torsional que la declarada, y sus requisitos rigen salvo con diafragmas flexibles. ¿El informe demuestra que son flexibles, y no rígidos ni semirrígidos?
        en: The drifts show more torsional irregularity than is declared, and its requirements hold unless the diaphragms are flexible. Does the report show that they are flexible, and neither rigid nor semirigid?
    - when: size(undecided_irregularities) > 0
      ask:
        es: "Se toma lo declarado, porque los datos no deciden: {undecided_irregularities}. ¿El informe demuestra lo declarado?"
        en: "The declaration is taken, because the data do not decide: {undecided_irregularities}. Does the report bear it out?"
  if_missing:
    es: "Los datos no deciden: {undecided_irregularities}. Se toman como ausentes para calcular lo demás."
    en: "The data do not decide: {undecided_irregularities}. They are taken as absent so that the rest can be computed."
  examples:
    - {given: {flexible_diaphragms: true, plan.opening_ratio: 0, corner: [], skew.angle: [], misaligned.storey: []}, status: pass}
    - {given: {flexible_diaphragms: true, corner: [], skew.angle: [], misaligned.storey: []}, status: missing, missing: [plan.opening_ratio]}
    - {given: {flexible_diaphragms: true, corner: [], skew.angle: [], misaligned.storey: [], declared.irregularities: []}, status: review, blocking: false}
    - {given: {storey.drift_max: 0.0015, storey.drift_avg: 0.001, declared.irregularities: []}, status: review, blocking: true}

- define: undeclared_irregularities
  cite: {article: "7.7"}
  title: {es: Irregularidades sin declarar, en: Irregularities left undeclared}
  value: without(irregularities, stated_irregularities)

- define: unconfirmed_irregularities
  cite: {article: "7.7"}
  title: {es: Irregularidades declaradas que no se encuentran, en: Declared irregularities that are not found}
  value: without(stated_irregularities, irregularities)

- check: declared.irregularities
  cite: {article: "7.5, 7.6"}
  title: {es: Irregularidades declaradas, en: Declared irregularities}
  when: known(declared.irregularities)
  require: size(undeclared_irregularities) == 0
  provided: declared.irregularities
  required: irregularities
  storeys: irregular_storeys
  message:
    es: "Los datos muestran irregularidades que no se declaran: {undeclared_irregularities}."
    en: "The data show irregularities that are not declared: {undeclared_irregularities}."
  remedy: {es: "Declárelas y cumpla sus requisitos, o elimínelas.", en: "Declare them and meet their requirements, or remove them."}
  review:
    - when: size(unconfirmed_irregularities) > 0
      ask:
        es: "Se declaran irregularidades que los datos no muestran: {unconfirmed_irregularities}. ¿Es solo una precaución del diseñador?"
        en: "Irregularities are declared that the data do not show: {unconfirmed_irregularities}. Is that only the designer's caution?"
  examples:
    - {given: {irregularities: [mass], declared.irregularities: [mass]}, status: pass}
    - {given: {irregularities: [mass, torsion], declared.irregularities: [mass]}, status: fail}
    - {given: {irregularities: [], declared.irregularities: [mass]}, status: review}
    - {given: {irregularities: [mass]}, status: not_applicable}

- define: forbidden_in
  cite: {article: "7.7.1"}
  title: {es: Irregularidades que una categoría no permite, en: Irregularities that a category does not permit}
  of: [sdc]
  table:
    by: [sdc]
    rows:
      A | B | C: []
      D: [extreme_weak_storey]
      E | F: [extreme_torsion, extreme_soft_storey, weak_storey, extreme_weak_storey]

- define: forbidden_irregularities
  cite: {article: "7.7.1"}
  title: {es: Irregularidades no permitidas, en: Irregularities not permitted}
  value: common(irregularities, forbidden_in(least_sdc))
  examples:
    - {given: {sdc: A, irregularities: [extreme_weak_storey]}, value: []}
    - {given: {sdc: B, irregularities: [extreme_weak_storey]}, value: []}
    - {given: {sdc: C, irregularities: [extreme_weak_storey]}, value: []}
    - {given: {sdc: D, irregularities: [extreme_soft_storey, weak_storey, extreme_weak_storey, extreme_torsion]}, value: [extreme_weak_storey]}
    - {given: {sdc: E, irregularities: [soft_storey, extreme_soft_storey, mass, torsion, extreme_torsion]}, value: [extreme_soft_storey, extreme_torsion]}
    - {given: {sdc: F, irregularities: [weak_storey, extreme_weak_storey, discontinuity]}, value: [weak_storey, extreme_weak_storey]}

- define: weak_storey_limited
  cite: {article: "7.7.2"}
  title: {es: Entrepiso débil extremo en más de dos niveles o 9 m, en: Extreme weak storey in over two storeys or 9 m}
  all:
    - extreme_weak_storey
    - storey_count > 2 or hn > 9
    - first(sdc != 'A', True)

- define: weak_storey_too_tall
  cite: {article: "7.7.2"}
  title: {es: Demasiado alta para su entrepiso débil extremo, en: Too tall for its extreme weak storey}
  all:
    - weak_storey_limited
    - not (any(extreme_weak_storey_at) and all(strength >= Omega0 * shears, where=extreme_weak_storey_at))
  reading:
    es: Basta pasar de uno de los dos límites. No rige si el entrepiso resiste Ω0 veces su cortante de diseño; eso lo decide su resistencia, sin que haga falta invocarlo.
    en: To go past either limit is enough. It does not hold where the storey resists Ω0 times its design shear; its strength decides that, with no need of a claim.
  examples:
    - {given: {storey.strength: [299, 500], shears: [100, 50], Omega0: 3, storey_count: 2, hn: 9}, value: false}
    - {given: {storey.strength: [299, 500], shears: [100, 50], Omega0: 3, storey_count: 3, hn: 9}, value: true}
    - {given: {storey.strength: [299, 500], shears: [100, 50], Omega0: 3, storey_count: 2, hn: 9.01}, value: true}
    - {given: {storey.strength: [299, 500], shears: [100, 50], Omega0: 3, storey_count: 3, sdc: A}, value: false}
    - {given: {storey.strength: [299, 500], shears: [100, 50], Omega0: 3, storey_count: 3, sdc: B}, value: true}
    - {given: {storey.strength: [300, 500], shears: [100, 200], Omega0: 3, storey_count: 3}, value: false}

- check: irregularity.allowed
  cite: {article: "7.7.1"}
  title: {es: Irregularidades permitidas para la categoría de diseño, en: Irregularities permitted for the design category}
  under:
    - id: too_tall
      when: size(forbidden_irregularities) == 0 and weak_storey_too_tall
      cite: {article: "7.7.2"}
      message:
        es: "Con un entrepiso débil extremo que no resiste Ω0 veces su cortante, se permiten hasta dos niveles y 9 m; la estructura tiene {hn} de altura (niveles: {storey_count})."
        en: "With an extreme weak storey that does not resist Ω0 times its shear, up to two storeys and 9 m are permitted; the structure is {hn} high (storeys: {storey_count})."
  needs: least_sdc
  require:
    - size(forbidden_irregularities) == 0
    - not weak_storey_too_tall
    - not irregular or size(common(irregularities, forbidden_in(sdc))) == 0
  provided: irregularities
  storeys: irregular_storeys
  message:
    es: "En la categoría de diseño sísmico {least_sdc} no se permite: {forbidden_irregularities}."
    en: "Seismic design category {least_sdc} does not permit: {forbidden_irregularities}."
  remedy:
    es: Cambie la estructuración, o sepárela con juntas, hasta eliminar esa irregularidad.
    en: Change the layout, or split it with joints, to remove that irregularity.
  examples:
    - {given: {sdc: D, irregularities: [weak_storey, extreme_torsion]}, status: pass}
    - {given: {sdc: E, irregularities: [weak_storey]}, status: fail, article: "7.7.1"}
    - {given: {sdc: C, irregularities: [extreme_weak_storey], weak_storey_too_tall: true}, status: fail, article: "7.7.2"}
    - {given: {SDS: 1, SD1: 1, risk_category: II, irregularities: []}, status: pass}
    - {given: {SDS: 1, SD1: 1, risk_category: II, irregularities: [extreme_weak_storey]}, status: fail}
    - {given: {SDS: 1, SD1: 1, risk_category: II, irregularities: [weak_storey]}, status: missing, missing: [site.s1]}
    - {given: {irregularities: []}, status: missing}

- check: irregularity.weak_storey_strength
  cite: {article: "7.7.2"}
  title: {es: Resistencia del entrepiso débil extremo, en: Strength of the extreme weak storey}
  when: first(weak_storey_limited and not weak_storey_too_tall and not d_to_f, False)
  ask:
    es: La estructura pasa de dos niveles o de 9 m, y se admite solo porque su entrepiso débil extremo resiste Ω0 veces su cortante. ¿El informe demuestra que la resistencia indicada es su capacidad real?
    en: The structure is over two storeys or 9 m, and is allowed only because its extreme weak storey resists Ω0 times its shear. Does the report show that the strength given is its true capacity?
  examples:
    - {given: {sdc: C, storey.strength: [300, 500], shears: [100, 50], Omega0: 3, storey_count: 3}, status: review}
    - {given: {sdc: C, storey.strength: [299, 500], shears: [100, 50], Omega0: 3, storey_count: 3}, status: not_applicable}
    - {given: {sdc: D, storey.strength: [300, 500], shears: [100, 50], Omega0: 3, storey_count: 3}, status: not_applicable}
    - {given: {storey.strength: [300, 500], shears: [100, 50], Omega0: 3, storey_count: 3}, status: not_applicable}
    - {given: {}, status: not_applicable}

- check: irregularity.supporting_members
  cite: {article: "7.7.3"}
  title: {es: Elementos que soportan paredes o marcos discontinuos, en: Members that carry discontinuous walls or frames}
  when: discontinuity and first(sdc != 'A', True)
  storeys: discontinuous_storey
  ask:
    es: ¿Los elementos que soportan las paredes o marcos discontinuos se diseñaron con la sobre-resistencia Ω0, y sus conexiones transmiten las fuerzas de estos?
    en: Were the members that carry the discontinuous walls or frames designed with the overstrength Ω0, and do their connections pass on those forces?
  examples:
    - {given: {discontinuity: true, sdc: B}, status: review}
    - {given: {discontinuity: true}, status: review}
    - {given: {discontinuity: true, sdc: A}, status: not_applicable}
    - {given: {discontinuity: false}, status: not_applicable}

- check: irregularity.collectors
  cite: {article: "7.7.4"}
  title: {es: Incremento de fuerzas en colectores y conexiones, en: Increased forces on collectors and connections}
  when: d_to_f and (torsion or reentrant_corners or diaphragm_discontinuity or discontinuity)
  ask:
    es: ¿Las fuerzas del diafragma se incrementaron un 25 % para diseñar los colectores y las conexiones entre diafragmas, colectores y elementos verticales?
    en: Were the diaphragm forces raised by 25 % to design the collectors and the connections among diaphragms, collectors and vertical elements?
  examples:
    - {given: {sdc: D, reentrant_corners: true}, status: review}
    - {given: {sdc: C, reentrant_corners: true}, status: not_applicable}
    - {given: {sdc: D, non_parallel: true}, status: not_applicable}
