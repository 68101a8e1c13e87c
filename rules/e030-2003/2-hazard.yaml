# Zone, soil and site parameters.

- amend: district_zone
  cite: {article: "5"}
  value: place.zone_2003
  examples:
    - {given: {place.zone_2003: 1, place.zone_2016: 2, place.zone_2026: 3}, value: 1}

- keep: [zone_in_doubt, site.zone, declared.zone]
  cite: {article: "5"}

- amend: zone
  cite: {article: "5"}
  otherwise: min(declared.zone, 3)
  reading:
    es: Esta edición tiene tres zonas. Una zona 4 declarada, que es de las ediciones posteriores, se toma como la 3.
    en: This edition has three zones. A declared zone 4, which belongs to the later editions, is taken as 3.
  examples:
    - {given: {district_zone: 3, declared.zone: 2}, value: 3, assumes: false}
    - {given: {declared.zone: 2}, value: 2, assumes: true}
    - {given: {declared.zone: 4}, value: 3, assumes: true}

- amend: Z
  cite: {article: "5", table: "1"}
  table:
    by: [zone]
    rows: {3: 0.4, 2: 0.3, 1: 0.15}
  examples:
    - {given: {zone: 3}, value: 0.4}

- keep: declared.Z
  cite: {article: "5", table: "1"}

- repeal: [layer_depth, layers_tested, layers_vs30, granular_layer, cohesive_layer, vs30, n60, su, layers_n60,
    layers_su, rank_of_vs30, rank_by_vs30, rank_by_n60, rank_by_su, stiffest_rank]

- keep: declared_soil_rank
  cite: {article: "6.2", table: "2"}

- repeal: exceptional_soil_declared

- amend: soil
  cite: {article: "6.2", table: "2"}
  table:
    by: [soil_rank]
    rows: {1: S1, 2: S2, 3: S3, 4: S4}

- repeal: [soft_clay_layer, soft_clay]

- keep: exceptional_rank
  cite: {article: "6.2 d"}

- repeal: [measured_rank, surveyed_rank]

- amend: soil_rank
  cite: {article: "6.2"}
  value: max(1, min(declared_soil_rank, exceptional_rank))
  assumes:
    when: true
    es: El perfil de suelo es el que declara el proyectista.
    en: The soil profile is the one that the designer declares.
  reading:
    es: Esta edición no clasifica por Vs30, N60 ni Su, así que rige el perfil declarado. La roca es S1.
    en: This edition has no classes by Vs30, N60 or Su, so the declared profile stands. Rock is S1.
  examples:
    - {given: {declared.soil: S2, site.vs30: 100}, value: 2, assumes: true}
    - {given: {declared.soil: S0}, value: 1}
    - {given: {declared.soil: S5}, value: 4}

- amend: soil.profile
  cite: {article: "6.2", table: "2"}
  instead: null
  require: null
  message: null
  remedy: null
  examples:
    - {given: {soil: S2}, status: pass}
    - {given: {site.vs30: 400}, status: missing, missing: [declared.soil]}

- check: declared.soil
  cite: {article: "6.2", table: "2"}
  title: {es: Perfil de suelo declarado, en: Declared soil profile}
  document: soil_study
  when: known(declared.soil)
  provided: declared.soil
  required: soil
  ask:
    es: Se toma el perfil declarado. ¿El estudio de suelos concluye que es {required} según esta edición?
    en: The declared profile is taken. Does the soil study find it to be {required} under this edition?
  examples:
    - {given: {declared.soil: S2}, status: review}
    - {given: {}, status: not_applicable}

- keep: [exceptional_soil, S, TP]
  cite: {article: "6.2", table: "2"}

- amend: tabulated_S
  cite: {article: "6.2", table: "2"}
  table:
    by: [soil]
    rows: {S1: 1.0, S2: 1.2, S3: 1.4}
  examples:
    - {given: {soil: S2}, value: 1.2}

- amend: tabulated_TP
  cite: {article: "6.2", table: "2"}
  table:
    by: [soil]
    rows: {S1: 0.4, S2: 0.6, S3: 0.9}
  examples:
    - {given: {soil: S3}, value: 0.9}

- repeal: [tabulated_TL, TL]

- keep: study_required
  cite: {article: "6.2 d"}

- amend: softest_S
  cite: {article: "6.2", table: "2"}
  value: 1.4

- keep: least_S
  cite: {article: "6.1 b"}

- repeal: least_TL

- amend: least_TP
  cite: {article: "6.2", table: "2"}
  value: 0.9 if exceptional_soil else tabulated_TP

- amend: soil.site_study
  cite: {article: "6.2", table: "2"}
  require:
    - not falls_short(site.study.S, least_S)
    - not (exceptional_soil or known(site.study.TP)) or not falls_short(site.study.TP, least_TP)
  remedy:
    es: Use como mínimo S = {least_S} y TP = {least_TP}.
    en: Use at least S = {least_S} and TP = {least_TP}.
  cure:
    - {set: site.study.S, to: S}
    - {set: site.study.TP, to: TP}
  examples:
    - {given: {soil_rank: 4, site.study.S: 1.4, site.study.TP: 0.9}, status: pass}
    - {given: {soil_rank: 4, site.study.S: 1.39}, status: fail}
    - {given: {soil_rank: 4, site.study.TP: 0.89}, status: fail}
    - {given: {soil_rank: 4}, status: missing, missing: [site.study.S, site.study.TP]}
    - {given: {soil_rank: 4, declared.S: 1.4, declared.TP: 0.9}, status: review, blocking: true}
    - {given: {soil_rank: 3}, status: not_applicable}

- amend: amplification
  cite: {article: "7"}
  of: [T, TP]
  value: 2.5 if T <= TP else 2.5 * TP / T

- keep: [declared.S, declared.TP]
  cite: {article: "6.2", table: "2"}

- repeal: declared.TL
