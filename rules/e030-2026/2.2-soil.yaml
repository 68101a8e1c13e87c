# Chapter II: the soil profile. A profile's rank is its number, so a higher rank is a softer soil.

- define: layer_depth
  cite: {article: "15.1"}
  title: {es: Espesor dentro de los 30 m superiores, en: Thickness within the top 30 m}
  each: layer
  unit: m
  value: min(sum_up_to(layer.thickness), 30) - min(sum_up_to(layer.thickness) - layer.thickness, 30)
  examples:
    - {given: {layer.thickness: [10, 25, 5]}, value: [10, 20, 0]}

- define: layers_vs30
  cite: {article: "15.2"}
  title: {es: Vs30 de los estratos, en: Vs30 of the layers}
  unit: m/s
  when: known(site.layers) and sum(layer.thickness) >= 30
  value: sum(layer_depth) / sum(layer_depth / layer.vs, where=layer_depth > 0)
  reading:
    es: Los estratos que no llegan a 30 m de profundidad no clasifican el perfil.
    en: Layers that stop short of 30 m do not classify the profile.
  examples:
    - {given: {layer.thickness: [10, 20], layer.vs: [200, 400]}, value: 300}
    - {given: {layer.thickness: [10, 25, 5], layer.vs: [200, 400, null]}, value: 300}
    - {given: {layer.thickness: [10, 19.9], layer.vs: [200, 400]}, value: null}

- define: granular_layer
  cite: {article: "14.3"}
  title: {es: Estrato granular, en: Granular layer}
  each: layer
  value: layer_depth > 0 and first(layer.kind == 'granular', known(layer.n60))

- define: cohesive_layer
  cite: {article: "14.4"}
  title: {es: Estrato cohesivo, en: Cohesive layer}
  each: layer
  value: layer_depth > 0 and first(layer.kind == 'cohesive', known(layer.su))

- define: layers_tested
  cite: {article: "15.1"}
  title: {es: Hay ensayos de los 30 m superiores, en: The top 30 m were tested}
  all:
    - known(site.layers)
    - sum(layer.thickness) >= 30
    - >-
      all(granular_layer and known(layer.n60) or cohesive_layer and known(layer.su) or layer.kind == 'rock',
      where=layer_depth > 0)
  examples:
    - {given: {layer.thickness: [10, 20, 5], layer.n60: [20, null, null], layer.su: [null, 60, null]}, value: true}
    - {given: {layer.thickness: [10, 20], layer.kind: [granular, rock], layer.n60: [20, null]}, value: true}
    - {given: {layer.thickness: [10, 20], layer.kind: [granular, cohesive], layer.n60: [20, 9]}, value: false}
    - {given: {layer.thickness: [29.9], layer.n60: [20]}, value: false}

- define: layers_n60
  cite: {article: "15.5"}
  title: {es: N60 de los estratos granulares, en: N60 of the granular layers}
  when: layers_tested
  value: sum(layer_depth, where=granular_layer) / sum(layer_depth / layer.n60, where=granular_layer)
  examples:
    - {given: {layer.thickness: [10, 10, 10], layer.n60: [10, 40, null], layer.su: [null, null, 60]}, value: 16}

- define: layers_su
  cite: {article: "15.6"}
  title: {es: Su de los estratos cohesivos, en: Su of the cohesive layers}
  unit: kPa
  when: layers_tested
  value: sum(layer_depth, where=cohesive_layer) / sum(layer_depth / layer.su, where=cohesive_layer)
  examples:
    - {given: {layer.thickness: [10, 10, 10], layer.n60: [10, null, null], layer.su: [null, 40, 120]}, value: 60}

- define: vs30
  cite: {article: "14.1"}
  title: {es: Vs30 del sitio, en: Vs30 of the site}
  symbol: Vs30
  value: min_known(site.vs30, layers_vs30)
  reading:
    es: Si se dan un promedio y también los estratos, rige el menor valor.
    en: Where both a mean and the layers are given, the lower figure holds.
  examples:
    - {given: {site.vs30: 500, layers_vs30: 300}, value: 300}

- define: n60
  cite: {article: "14.1"}
  title: {es: N60 del sitio, en: N60 of the site}
  symbol: N60
  value: min_known(site.n60, layers_n60)

- define: su
  cite: {article: "14.1"}
  title: {es: Su del sitio, en: Su of the site}
  symbol: Su
  value: min_known(site.su, layers_su)

- define: rank_of_vs30
  cite: {article: "14.7", table: "3"}
  title: {es: Número de perfil de un Vs30, en: Profile number of a given Vs30}
  of: [Vs30]
  cases:
    - {when: Vs30 >= 800, then: 0}
    - {when: Vs30 >= 550, then: 1}
    - {when: Vs30 >= 350, then: 2}
    - {when: Vs30 >= 200, then: 3}
    - {then: 4}

- define: rank_by_vs30
  cite: {article: "14.7", table: "3"}
  title: {es: Número de perfil según Vs30, en: Profile number by Vs30}
  value: rank_of_vs30(vs30)
  examples:
    - {given: {vs30: 800}, value: 0}
    - {given: {vs30: 799}, value: 1}
    - {given: {vs30: 550}, value: 1}
    - {given: {vs30: 549}, value: 2}
    - {given: {vs30: 350}, value: 2}
    - {given: {vs30: 349}, value: 3}
    - {given: {vs30: 200}, value: 3}
    - {given: {vs30: 199}, value: 4}

- define: rank_by_n60
  cite: {article: "14.7", table: "3"}
  title: {es: Número de perfil según N60, en: Profile number by N60}
  cases:
    - {when: n60 > 50, then: 1}
    - {when: n60 > 30, then: 2}
    - {when: n60 >= 15, then: 3}
    - {then: 4}
  reading:
    es: Un valor en el borde de dos perfiles toma el más blando, salvo que el texto lo asigne.
    en: A value on the border of two profiles takes the softer, unless the text assigns it.
  examples:
    - {given: {n60: 50.1}, value: 1}
    - {given: {n60: 50}, value: 2}
    - {given: {n60: 30.1}, value: 2}
    - {given: {n60: 30}, value: 3}
    - {given: {n60: 15}, value: 3}
    - {given: {n60: 14.9}, value: 4}

- define: rank_by_su
  cite: {article: "14.7", table: "3"}
  title: {es: Número de perfil según Su, en: Profile number by Su}
  cases:
    - {when: su > 100, then: 1}
    - {when: su > 80, then: 2}
    - {when: su >= 50, then: 3}
    - {then: 4}
  reading:
    es: Un valor en el borde de dos perfiles toma el más blando, salvo que el texto lo asigne.
    en: A value on the border of two profiles takes the softer, unless the text assigns it.
  examples:
    - {given: {su: 100.1}, value: 1}
    - {given: {su: 100}, value: 2}
    - {given: {su: 80.1}, value: 2}
    - {given: {su: 80}, value: 3}
    - {given: {su: 50}, value: 3}
    - {given: {su: 49.9}, value: 4}

- define: soft_clay_layer
  cite: {article: "14.6", table: "2"}
  title: {es: Estrato de arcilla blanda, en: Layer of soft clay}
  each: layer
  value: layer.su < 25 and first(layer.plasticity_index > 20, True) and first(layer.water_content > 40, True)
  reading:
    es: Un estrato con Su menor que 25 kPa cuenta como arcilla blanda mientras no se den la plasticidad o la humedad que lo descarten.
    en: A layer with Su under 25 kPa counts as soft clay until a plasticity or water content rules it out.
  examples:
    - given: {layer.su: [24.9, 25, 24, 24, 24], layer.plasticity_index: [20.1, 30, 20, 30, null], layer.water_content: [40.1, 50, 50, 40, null]}
      value: [true, false, false, false, true]

- define: soft_clay
  cite: {article: "14.6", table: "2"}
  title: {es: Más de 3 m de arcilla blanda, en: Over 3 m of soft clay}
  value: known(site.layers) and first(sum(layer_depth, where=first(soft_clay_layer, False)) > 3, False)
  examples:
    - {given: {layer.thickness: [3, 27], soft_clay_layer: [true, null]}, value: false}
    - {given: {layer.thickness: [2, 1.01, 27], soft_clay_layer: [true, true, false]}, value: true}
    - {given: {}, value: false}

- define: exceptional_rank
  cite: {article: "14.6", table: "2"}
  title: {es: Número del perfil excepcional, en: Number of the exceptional profile}
  value: 5

- define: measured_rank
  cite: {article: "14.5"}
  title: {es: Número de perfil según los ensayos, en: Profile number by the tests}
  value: exceptional_rank - 1 if soft_clay else rank_by_vs30
  otherwise: max_known(rank_by_n60, rank_by_su)
  assumes:
    es: A falta de Vs30, el N60 o el Su indicados representan a todo el perfil.
    en: With no Vs30, the N60 or Su given stand for the whole profile.
  reading: {es: Vs30 prevalece sobre N60 y Su., en: Vs30 outranks N60 and Su.}
  examples:
    - {given: {rank_by_vs30: 1, rank_by_n60: 3}, value: 1}
    - {given: {rank_by_n60: 1, rank_by_su: 2}, value: 2, assumes: true}
    - {given: {rank_by_vs30: 1, soft_clay: true, exceptional_rank: 5}, value: 4}

- define: declared_soil_rank
  cite: {article: "14.6", table: "2"}
  title: {es: Número del perfil declarado, en: Number of the declared profile}
  table:
    by: [declared.soil]
    rows: {S0: 0, S1: 1, S2: 2, S3: 3, S4: 4, S5: 5}

- define: exceptional_soil_declared
  cite: {article: "14.6", table: "2"}
  title: {es: Se declara un suelo excepcional, en: An exceptional soil is declared}
  value: declared_soil_rank >= exceptional_rank
  otherwise: false
  assumes:
    es: El estudio de suelos no señala condiciones excepcionales.
    en: The soil study finds no exceptional conditions.

- define: surveyed_rank
  cite: {article: "14"}
  title: {es: Número de perfil del estudio de suelos, en: Profile number of the soil study}
  value: exceptional_rank if exceptional_soil_declared else measured_rank
  otherwise: declared_soil_rank
  assumes:
    es: El perfil de suelo es el que declara el proyectista.
    en: The soil profile is the one that the designer declares.
  reading:
    es: Un suelo excepcional declarado prevalece sobre los ensayos, que no detectan la licuación.
    en: A declared exceptional soil outranks the tests, which do not show liquefaction.
  examples:
    - {given: {measured_rank: 2, declared.soil: S1}, value: 2}
    - {given: {measured_rank: 1, declared.soil: S5, exceptional_rank: 5}, value: 5}
    - {given: {declared.soil: S3}, value: 3, assumes: true}

- define: site_period_applies
  cite: {article: "14.8"}
  title: {es: Se exige medir Ts, en: Ts must be measured}
  value: important and zone == 4 and 1 <= surveyed_rank <= 4
  examples:
    - {given: {important: true, zone: 4, surveyed_rank: 1}, value: true}
    - {given: {important: true, zone: 4, surveyed_rank: 4}, value: true}
    - {given: {important: true, zone: 4, surveyed_rank: 0}, value: false}
    - {given: {important: true, zone: 4, surveyed_rank: 5}, value: false}
    - {given: {important: true, zone: 3, surveyed_rank: 2}, value: false}
    - {given: {important: false, zone: 4, surveyed_rank: 2}, value: false}

- define: site_period_limit
  cite: {article: "14.8"}
  title: {es: Límite de Ts, en: Limit on Ts}
  unit: s
  value: 0.65 * plateau(surveyed_rank, vs30)

- define: softened
  cite: {article: "14.8"}
  title: {es: Ts lleva al perfil siguiente, en: Ts moves the site to the next profile}
  value: site_period_applies and site.ts >= site_period_limit and not known(site.study)
  otherwise: false
  assumes: {es: El período del terreno Ts no cambia el perfil., en: The site period Ts does not change the profile.}
  reading:
    es: Con Ts igual o mayor que el límite se toma el extremo blando del perfil siguiente, salvo que haya un estudio de sitio.
    en: With Ts at or over the limit, the soft end of the next profile is taken, unless there is a site study.
  examples:
    - {given: {site_period_applies: true, surveyed_rank: 1, site.ts: 0.26}, value: true}
    - {given: {site_period_applies: true, surveyed_rank: 1, site.ts: 0.259}, value: false}
    - {given: {site_period_applies: true, surveyed_rank: 1, site.ts: 0.3, site.study: true}, value: false}
    - {given: {site_period_applies: true, surveyed_rank: 1}, value: false, assumes: true}

- define: soil_rank
  cite: {article: "14.8"}
  title: {es: Número del perfil de suelo, en: Number of the soil profile}
  value: surveyed_rank + 1 if softened else surveyed_rank
  examples:
    - {given: {surveyed_rank: 2, softened: true}, value: 3}

- define: soil
  cite: {article: "14", table: "3"}
  title: {es: Perfil de suelo, en: Soil profile}
  report: true
  words: declared.soil
  table:
    by: [soil_rank]
    rows: {0: S0, 1: S1, 2: S2, 3: S3, 4: S4, 5: S5}

- define: stiffest_rank
  cite: {article: "15.1"}
  title: {es: Número del perfil más rígido que admiten los estratos, en: Number of the stiffest profile that the layers allow}
  value: first(rank_of_vs30(30 / sum(layer_depth / layer.vs, where=known(layer.vs))), 0) if known(site.layers) else 0
  reading:
    es: Los estratos con Vs que no cubren los 30 m ponen un tope a Vs30, que se calcula con el resto infinitamente rígido.
    en: Layers with a Vs that do not cover the 30 m set a ceiling on Vs30, worked out with the rest infinitely stiff.
  examples:
    - {given: {site.layers: true, layer.thickness: [10, 20], layer.vs: [116.6, null]}, value: 3}
    - {given: {site.layers: true, layer.thickness: [10], layer.vs: [116.7]}, value: 2}
    - {given: {site.layers: true, layer.thickness: [15], layer.n60: [5]}, value: 0}
    - {given: {}, value: 0}

- check: soil.profile
  cite: {article: "14", table: "3"}
  title: {es: Clasificación del perfil de suelo, en: Classification of the soil profile}
  instead:
    - when: not known(measured_rank) and known(declared.soil) and surveyed_rank >= stiffest_rank
      message:
        es: No hay ensayos con que clasificar el suelo; se toma el perfil declarado, y se pregunta por él.
        en: No tests classify the soil; the declared profile is taken, and asked about.
  needs: soil
  require: surveyed_rank >= stiffest_rank
  provided: soil
  message:
    es: Los estratos indicados no admiten el perfil {provided}, por rígido que sea el resto de los 30 m superiores; corresponde al menos el S{stiffest_rank}.
    en: The layers given rule out profile {provided}, however stiff the rest of the top 30 m; it is S{stiffest_rank} or softer.
  remedy:
    es: Clasifique el suelo con los 30 m superiores, y repita el análisis con ese perfil.
    en: Class the soil from the top 30 m, and run the analysis again with that profile.
  examples:
    - {given: {site.vs30: 400}, status: pass}
    - {given: {declared.soil: S2}, status: not_applicable}
    - {given: {declared.soil: S2, stiffest_rank: 2}, status: not_applicable}
    - {given: {declared.soil: S2, stiffest_rank: 3}, status: fail}
    - {given: {site.vs30: 400, stiffest_rank: 2}, status: pass}
    - {given: {site.vs30: 400, stiffest_rank: 3}, status: fail}
    - {given: {}, status: missing, missing: [site.vs30]}

- check: soil.site_period
  cite: {article: "14.8"}
  title: {es: Período predominante del terreno, en: Predominant period of the ground}
  document: soil_study
  when: site_period_applies
  needs:
    - site.ts
    - site_period_limit
    - site.study.TP if known(site.study) and first(site.ts >= site_period_limit, False) else site.ts
  provided: site.ts
  at_most: site_period_limit
  review:
    - when: site.ts >= site_period_limit
      ask:
        es: Ts = {provided} no es menor que 0,65 TP = {required}. ¿El diseño usa el perfil siguiente, o un estudio de sitio?
        en: Ts = {provided} is not under 0.65 TP = {required}. Does the design use the next profile, or a site study?
  examples:
    - {given: {site_period_applies: true, surveyed_rank: 1, site.ts: 0.259}, status: pass}
    - {given: {site_period_applies: true, surveyed_rank: 1, site.ts: 0.26}, status: review}
    - {given: {site_period_applies: true, surveyed_rank: 1, site.ts: 0.26, site.study: true, site.study.TP: 0.5}, status: review}
    - {given: {site_period_applies: true, surveyed_rank: 1, site.ts: 0.26, site.study: true}, status: missing, missing: [site.study.TP]}
    - {given: {site_period_applies: true, surveyed_rank: 1, site.ts: 0.259, site.study: true}, status: pass}
    - {given: {site_period_applies: true, surveyed_rank: 1}, status: missing, missing: [site.ts]}
    - {given: {site_period_applies: true, surveyed_rank: 1, site.study: true}, status: missing, missing: [site.ts]}
    - {given: {zone: 3}, status: not_applicable}

- check: declared.soil
  cite: {article: "14", table: "3"}
  title: {es: Perfil de suelo declarado, en: Declared soil profile}
  document: soil_study
  when: known(declared.soil)
  require: declared_soil_rank >= soil_rank
  provided: declared.soil
  required: soil
  message:
    es: Se declara el perfil {provided}, pero corresponde el {required}, más desfavorable.
    en: Profile {provided} is declared, but the less favourable {required} applies.
  remedy: {es: "Repita el análisis con el perfil {required}.", en: "Run the analysis again with profile {required}."}
  review:
    - when: not known(measured_rank)
      ask:
        es: No hay ensayos con que clasificar el suelo; se toma el perfil declarado. ¿El estudio de suelos concluye que es {provided} según esta edición?
        en: No tests classify the soil, so the declared profile is taken. Does the soil study find it to be {provided} under this edition?
    - when: declared_soil_rank > soil_rank or exceptional_soil_declared
      ask:
        es: Se declara el perfil {provided}, más desfavorable que el de los ensayos. ¿Es lo que concluye el estudio de suelos?
        en: Profile {provided} is declared, less favourable than the tests give. Is that what the soil study finds?
  examples:
    - {given: {measured_rank: 2, declared.soil: S2}, status: pass}
    - {given: {measured_rank: 2, declared.soil: S1}, status: fail}
    - {given: {measured_rank: 2, declared.soil: S3}, status: review}
    - {given: {measured_rank: 2, declared.soil: S5}, status: review}
    - {given: {declared.soil: S2}, status: review}
    - {given: {measured_rank: 2}, status: not_applicable}
