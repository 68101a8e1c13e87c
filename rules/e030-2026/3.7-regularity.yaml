# Chapter III: what the irregularities add up to: Ia, Ip, R, and what is forbidden.

- define: stated_irregularities
  cite: {article: "23"}
  title: {es: Irregularidades declaradas, en: Declared irregularities}
  words: declared.irregularities
  cases:
    - {when: not known(declared.irregularities), then: ()}
    - then: >-
        union(union(union(union(declared.irregularities,
        ('soft_storey',) if 'extreme_soft_storey' in declared.irregularities else ()),
        ('weak_storey',) if 'extreme_weak_storey' in declared.irregularities else ()),
        ('discontinuity',) if 'extreme_discontinuity' in declared.irregularities else ()),
        ('torsion',) if 'extreme_torsion' in declared.irregularities else ())
  reading: {es: Declarar la forma extrema es declarar también la simple., en: To declare the extreme form is to declare the plain one too.}
  examples:
    - {given: {declared.irregularities: [extreme_torsion, mass]}, value: [mass, torsion, extreme_torsion]}
    - {given: {declared.irregularities: [extreme_soft_storey]}, value: [soft_storey, extreme_soft_storey]}
    - {given: {declared.irregularities: [extreme_weak_storey]}, value: [weak_storey, extreme_weak_storey]}
    - {given: {declared.irregularities: [extreme_discontinuity]}, value: [discontinuity, extreme_discontinuity]}

- define: irregularities
  cite: {article: "24"}
  title: {es: Irregularidades, en: Irregularities}
  report: true
  words: declared.irregularities
  value: >-
    collect(soft_storey, extreme_soft_storey, weak_storey, extreme_weak_storey, mass, vertical_geometry,
    discontinuity, extreme_discontinuity, torsion, extreme_torsion, reentrant_corners, diaphragm_discontinuity,
    non_parallel)

- define: irregular
  cite: {article: "23"}
  title: {es: Estructura irregular, en: Irregular structure}
  value: not empty(irregularities)

- define: discontinuous_storey
  cite: {article: "24", table: "11"}
  title: {es: Piso con un elemento discontinuo, en: Storey with a discontinuous element}
  each: storey
  value: among(storey.number, misaligned.storey if discontinuous_element else None) > 0

- define: irregular_storeys
  cite: {article: "24"}
  title: {es: Piso con alguna irregularidad, en: Storey with some irregularity}
  each: storey
  report: true
  value: first(discontinuous_storey or mass_at or any(soft_storey_at or weak_storey_at or vertical_geometry_at or torsion_at), False)

- define: undecided_irregularities
  cite: {article: "24"}
  title: {es: Irregularidades que los datos no deciden, en: Irregularities that the data do not decide}
  words: declared.irregularities
  value: undecided(irregularities)

- check: irregularity.evidence
  cite: {article: "24"}
  title: {es: Sustento de la regularidad, en: Evidence of regularity}
  needs: first(decided(irregularities), declared.irregularities)
  provided: irregularities
  review:
    - when: not empty(undecided_irregularities)
      ask:
        es: "Se toma lo declarado, porque los datos no deciden: {undecided_irregularities}. ¿La memoria demuestra lo declarado?"
        en: "The declaration is taken, because the data do not decide: {undecided_irregularities}. Does the report bear it out?"
  if_missing:
    es: "Los datos no deciden: {undecided_irregularities}. Se toman como ausentes para calcular lo demás."
    en: "The data do not decide: {undecided_irregularities}. They are taken as absent so that the rest can be computed."
  examples:
    - given: {torsion_at: false, plan.rigid_diaphragms: false, plan.opening_ratio: 0, plan.net_section_ratio: 1, corner: [], skew.angle: [], misaligned.storey: []}
      status: pass
    - given: {plan.rigid_diaphragms: false, plan.net_section_ratio: 1, corner: [], skew.angle: [], misaligned.storey: []}
      status: missing
      missing: [plan.opening_ratio]
    - {given: {declared.irregularities: []}, status: review, blocking: false}

- define: undeclared_irregularities
  cite: {article: "24"}
  title: {es: Irregularidades sin declarar, en: Irregularities left undeclared}
  value: without(irregularities, stated_irregularities)

- define: unconfirmed_irregularities
  cite: {article: "24"}
  title: {es: Irregularidades declaradas que no se encuentran, en: Declared irregularities that are not found}
  value: without(stated_irregularities, irregularities)

- check: declared.irregularities
  cite: {article: "24"}
  title: {es: Irregularidades declaradas, en: Declared irregularities}
  when: known(declared.irregularities)
  require: empty(undeclared_irregularities)
  evidence: undeclared_irregularities
  provided: declared.irregularities
  required: irregularities
  storeys: irregular_storeys
  message:
    es: "Los datos muestran irregularidades que no se declaran: {undeclared_irregularities}."
    en: "The data show irregularities that are not declared: {undeclared_irregularities}."
  remedy:
    es: Declárelas y repita el análisis con Ia = {Ia} e Ip = {Ip}, o elimínelas.
    en: Declare them and run the analysis again with Ia = {Ia} and Ip = {Ip}, or remove them.
  review:
    - when: not empty(unconfirmed_irregularities)
      ask:
        es: "Se declaran irregularidades que los datos no muestran: {unconfirmed_irregularities}. ¿Es solo una precaución del proyectista?"
        en: "Irregularities are declared that the data do not show: {unconfirmed_irregularities}. Is that only the designer's caution?"
  examples:
    - {given: {irregularities: [mass], declared.irregularities: [mass]}, status: pass}
    - {given: {irregularities: [mass, torsion], declared.irregularities: [mass]}, status: fail}
    - {given: {irregularities: [], declared.irregularities: [mass]}, status: review}
    - {given: {irregularities: [mass]}, status: not_applicable}

- define: Ia
  cite: {article: "24.1", table: "11"}
  title: {es: Factor de irregularidad en altura, en: Factor of irregularity in height}
  report: true
  cases:
    - {when: extreme_soft_storey or extreme_weak_storey, then: 0.50}
    - {when: extreme_discontinuity, then: 0.60}
    - {when: soft_storey or weak_storey, then: 0.75}
    - {when: discontinuity, then: 0.80}
    - {when: mass or vertical_geometry, then: 0.90}
    - {then: 1}
  examples:
    - {given: {extreme_soft_storey: true, mass: true}, value: 0.50}
    - {given: {extreme_weak_storey: true}, value: 0.50}
    - {given: {extreme_discontinuity: true, soft_storey: true}, value: 0.60}
    - {given: {soft_storey: true, discontinuity: true}, value: 0.75}
    - {given: {weak_storey: true}, value: 0.75}
    - {given: {discontinuity: true, mass: true}, value: 0.80}
    - {given: {mass: true}, value: 0.90}
    - {given: {vertical_geometry: true}, value: 0.90}
    - {given: {}, value: 1}

- define: Ip
  cite: {article: "24.2", table: "12"}
  title: {es: Factor de irregularidad en planta, en: Factor of irregularity in plan}
  report: true
  cases:
    - {when: extreme_torsion, then: 0.60}
    - {when: torsion, then: 0.75}
    - {when: diaphragm_discontinuity, then: 0.85}
    - {when: reentrant_corners or non_parallel, then: 0.90}
    - {then: 1}
  examples:
    - {given: {extreme_torsion: true, torsion: true}, value: 0.60}
    - {given: {torsion: true, diaphragm_discontinuity: true}, value: 0.75}
    - {given: {diaphragm_discontinuity: true, non_parallel: true}, value: 0.85}
    - {given: {reentrant_corners: true}, value: 0.90}
    - {given: {non_parallel: true}, value: 0.90}
    - {given: {}, value: 1}

- define: R
  cite: {article: "26"}
  title: {es: Coeficiente de reducción, en: Reduction coefficient}
  each: direction
  report: true
  value: R0 * Ia * Ip
  examples:
    - {given: {R0: 7, Ia: 0.6, Ip: 0.85}, value: 3.57}

- check: declared.R
  cite: {article: "26"}
  title: {es: R declarado, en: Declared R}
  each: direction
  when: known(declared.R)
  instead:
    - when: isolated
      blocking: true
      ask:
        es: En una edificación aislada, R sale de la norma de aislamiento. ¿La cumple el valor declarado, {provided}?
        en: For an isolated building, R comes from the isolation standard. Does the declared {provided} meet it?
  require: not goes_over(declared.R, R)
  provided: declared.R
  required: R
  message:
    es: El análisis usa R = {provided}, pero corresponde R = {R0} × {Ia} × {Ip} = {required}.
    en: The analysis uses R = {provided}, but R = {R0} × {Ia} × {Ip} = {required} applies.
  remedy: {es: "Repita el análisis con R = {cure}.", en: "Run the analysis again with R = {cure}."}
  cure: [{set: declared.R, to: R}]
  review:
    - when: falls_short(declared.R, R)
      ask:
        es: El análisis usa R = {provided} y la norma da {required}; queda del lado seguro. ¿Es intencional, y no por una irregularidad que los datos omiten?
        en: The analysis uses R = {provided} where the code gives {required}, on the safe side. Is that intended, and not due to an irregularity that the data leave out?
  examples:
    - {given: {R: 6, declared.R: 6.03}, status: pass}
    - {given: {R: 6, declared.R: 6.04}, status: fail}
    - {given: {R: 6, declared.R: 5.96}, status: review, blocking: false}
    - {given: {R: 6, declared.R: 2, isolated: true}, status: review, blocking: true}
    - {given: {declared.R: 6}, status: missing, missing: [structure.x.system]}
    - {given: {R: 6}, status: not_applicable}

- define: restriction
  cite: {article: "25.1", table: "13"}
  title: {es: Restricción a la irregularidad, en: Restriction on irregularity}
  categorical: true
  words:
    regular: {es: no se admite ninguna irregularidad, en: no irregularity is allowed}
    no_extreme: {es: no se admiten irregularidades extremas, en: no extreme irregularity is allowed}
    low_rise: {es: las irregularidades extremas solo se admiten hasta 2 pisos u 8 m, en: extreme irregularities are allowed only up to 2 storeys or 8 m}
    free: {es: no hay restricción, en: there is no restriction}
  table:
    by: [category, zone]
    columns: [4 | 3, 2, 1]
    rows:
      A1 | A2: [regular, regular, no_extreme]
      B: [no_extreme, no_extreme, free]
      C: [no_extreme, low_rise, free]

- define: extreme_irregularities
  cite: {article: "25.1", table: "13"}
  title: {es: Irregularidades extremas, en: Extreme irregularities}
  value: common(irregularities, ('extreme_soft_storey', 'extreme_weak_storey', 'extreme_discontinuity', 'extreme_torsion'))

- define: forbidden_irregularities
  cite: {article: "25.1", table: "13"}
  title: {es: Irregularidades no admitidas, en: Irregularities not allowed}
  cases:
    - {when: restriction == 'regular', then: irregularities}
    - {when: restriction == 'no_extreme', then: extreme_irregularities}
    - {when: restriction == 'low_rise' and storey_count > 2 and hn > 8, then: extreme_irregularities}
    - {then: ()}
  reading: {es: "«Hasta 2 pisos u 8 m»: basta una de las dos condiciones.", en: "\"Up to 2 storeys or 8 m\": either is enough."}
  examples:
    - {given: {restriction: no_extreme, irregularities: [torsion, extreme_torsion]}, value: [extreme_torsion]}
    - {given: {restriction: no_extreme, irregularities: [extreme_soft_storey, extreme_weak_storey, extreme_discontinuity]}, value: [extreme_soft_storey, extreme_weak_storey, extreme_discontinuity]}
    - {given: {restriction: low_rise, irregularities: [extreme_torsion], storey_count: 2, hn: 9}, value: []}
    - {given: {restriction: low_rise, irregularities: [extreme_torsion], storey_count: 3, hn: 8}, value: []}
    - {given: {restriction: low_rise, irregularities: [extreme_torsion], storey_count: 3, hn: 8.01}, value: [extreme_torsion]}
    - {given: {restriction: free, irregularities: [extreme_torsion]}, value: []}

- check: irregularity.allowed
  cite: {article: "25.1", table: "13"}
  title: {es: Irregularidades admitidas para la categoría y la zona, en: Irregularities allowed for the category and zone}
  categorical: true
  when: not temporary
  needs: restriction
  require: empty(forbidden_irregularities)
  evidence: forbidden_irregularities
  provided: irregularities
  storeys: irregular_storeys
  message:
    es: "Para la categoría {category} en la zona {zone} {restriction}, y la estructura tiene: {forbidden_irregularities} (Ia = {Ia}; Ip = {Ip})."
    en: "For category {category} in zone {zone} {restriction}, and the structure has: {forbidden_irregularities} (Ia = {Ia}; Ip = {Ip})."
  remedy:
    es: "Cambie la estructuración, o sepárela con juntas, hasta eliminar: {forbidden_irregularities}. No basta reducir R."
    en: "Change the layout, or split it with joints, to remove: {forbidden_irregularities}. To lower R is not enough."
  examples:
    - {given: {importance: 3, zone: 2, irregularities: []}, status: pass}
    - {given: {importance: 3, zone: 2, irregularities: [reentrant_corners]}, status: fail}
    - {given: {importance: 2, zone: 3, irregularities: [torsion]}, status: pass}
    - {given: {zone: 3, irregularities: [torsion]}, status: missing, missing: [use]}
    - {given: {importance: 0}, status: not_applicable}

- define: on_the_storey
  cite: {article: "25.2"}
  title: {es: Total transferido en el piso, en: Total transferred in the storey}
  of: [a]
  value: max(a, first(group_sum(first(a, 0), transfer.storey), 0))
  reading: {es: Las transferencias de un mismo piso se suman., en: The transfers of one storey add up.}

- check: transfer.limit
  cite: {article: "25.2"}
  title: {es: Sistemas de transferencia, en: Transfer systems}
  categorical: true
  when: zone >= 2
  require:
    - on_the_storey(transfer.gravity_share) <= 0.25
    - on_the_storey(transfer.seismic_share) <= 0.25
    - max(sum(transfer.gravity_share), sum(transfer.seismic_share)) <= 0.25 or min(transfer.storey) > 0
  reading:
    es: Si entre todas las transferencias pasan del límite, hay que saber en qué piso está cada una.
    en: If the transfers together pass the limit, the storey of each must be known.
  provided: max_known(on_the_storey(transfer.gravity_share), on_the_storey(transfer.seismic_share))
  at_most: 0.25
  unless:
    - when: at(roof, transfer.storey)
      message: {es: El límite no rige en el último entrepiso., en: The limit does not hold in the top storey.}
  message:
    es: El {provided} de la carga del piso descansa en elementos que no llegan a la cimentación; en la zona {zone} se admite hasta el {required}.
    en: Elements that stop above the foundation carry {provided} of the storey's load; zone {zone} allows up to {required}.
  remedy:
    es: Prolongue elementos hasta la cimentación, de modo que se transfiera como máximo el {required} de las cargas de gravedad y de las sísmicas.
    en: Carry elements down to the foundation, so that at most {required} of the gravity and of the seismic loads is transferred.
  cure:
    - {set: transfer.gravity_share, to: "transfer.gravity_share * min(0.25 / on_the_storey(transfer.gravity_share), 1)"}
    - {set: transfer.seismic_share, to: "transfer.seismic_share * min(0.25 / on_the_storey(transfer.seismic_share), 1)"}
  examples:
    - {given: {zone: 2, roof: [false, true], transfer.storey: 1, transfer.gravity_share: 0.25, transfer.seismic_share: 0.25}, status: pass, required: 0.25}
    - {given: {zone: 2, roof: [false, true], transfer.storey: 1, transfer.gravity_share: 0.251}, status: fail, storeys: ["1"]}
    - {given: {zone: 2, roof: [false, true], transfer.storey: 1, transfer.seismic_share: 0.251}, status: fail}
    - {given: {zone: 2, roof: [false, true], transfer.storey: 2, transfer.seismic_share: 0.9}, status: pass}
    - {given: {zone: 2, roof: [false, false, true], transfer.storey: [1, 1], transfer.gravity_share: 0.2, transfer.seismic_share: 0}, status: fail, provided: 0.4}
    - {given: {zone: 2, roof: [false, true], transfer.storey: [1, 1, 1], transfer.gravity_share: [0.2, 0.2, null]}, status: fail, provided: 0.4}
    - {given: {zone: 2, roof: [false, true], transfer.storey: [1, 1], transfer.gravity_share: [0.25, null], transfer.seismic_share: 0}, status: missing}
    - {given: {zone: 2, roof: [false, false, true], transfer.storey: [1, 2], transfer.gravity_share: 0.2, transfer.seismic_share: 0}, status: pass}
    - {given: {zone: 2, roof: [false, true], transfer.gravity_share: [0.125, 0.125], transfer.seismic_share: 0}, status: pass}
    - {given: {zone: 2, roof: [false, true], transfer.gravity_share: [0.125, 0.126], transfer.seismic_share: 0}, status: missing}
    - {given: {zone: 2, roof: [false, true], transfer.gravity_share: 0, transfer.seismic_share: [0.2, 0.2]}, status: missing}
    - {given: {zone: 1, transfer.gravity_share: 0.9}, status: not_applicable}
    - {given: {zone: 4, transfer.storey: []}, status: not_applicable}
    - {given: {zone: 4}, status: missing, missing: [transfers]}
