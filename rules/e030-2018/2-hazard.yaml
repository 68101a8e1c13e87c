# Zone, soil and site parameters.

- amend: district_zone
  cite: {article: "10.1"}
  value: place.zone_2016
  examples:
    - {given: {place.zone_2003: 1, place.zone_2016: 2, place.zone_2026: 3}, value: 2}

- keep: [zone_in_doubt, zone, site.zone, declared.zone]
  cite: {article: "10.1"}

- keep: [Z, declared.Z]
  cite: {article: "10.2", table: "1"}

- keep: [layer_depth, layers_tested]
  cite: {article: "12.2"}

- keep: layers_vs30
  cite: {article: "12.2 a"}

- keep: [granular_layer, cohesive_layer]
  cite: {article: "12.1.2"}

- keep: layers_n60
  cite: {article: "12.2 b"}

- keep: layers_su
  cite: {article: "12.2 c"}

- keep: [vs30, n60, su]
  cite: {article: "12.1.1"}

- amend: rank_of_vs30
  cite: {article: "12.1.4", table: "2"}
  cases:
    - {when: Vs30 > 1500, then: 0}
    - {when: Vs30 > 500, then: 1}
    - {when: Vs30 > 180, then: 2}
    - {then: 3}

- amend: rank_by_vs30
  cite: {article: "12.1.4", table: "2"}
  reading:
    es: Un valor en el borde de dos perfiles toma el más blando, salvo que el texto lo asigne.
    en: A value on the border of two profiles takes the softer, unless the text assigns it.
  examples:
    - {given: {vs30: 1501}, value: 0}
    - {given: {vs30: 1500}, value: 1}
    - {given: {vs30: 501}, value: 1}
    - {given: {vs30: 500}, value: 2}
    - {given: {vs30: 181}, value: 2}
    - {given: {vs30: 180}, value: 3}

- amend: rank_by_n60
  cite: {article: "12.1.4", table: "2"}
  cases:
    - {when: n60 > 50, then: 1}
    - {when: n60 >= 15, then: 2}
    - {then: 3}
  examples:
    - {given: {n60: 50.1}, value: 1}
    - {given: {n60: 50}, value: 2}
    - {given: {n60: 15}, value: 2}
    - {given: {n60: 14.9}, value: 3}

- amend: rank_by_su
  cite: {article: "12.1.4", table: "2"}
  cases:
    - {when: su > 100, then: 1}
    - {when: su > 50, then: 2}
    - {then: 3}
  examples:
    - {given: {su: 100.1}, value: 1}
    - {given: {su: 100}, value: 2}
    - {given: {su: 50.1}, value: 2}
    - {given: {su: 50}, value: 3}

- keep: [soft_clay_layer, soft_clay]
  cite: {article: "12.1.4 d"}

- amend: exceptional_rank
  cite: {article: "12.1.4 e"}
  value: 4

- keep: measured_rank
  cite: {article: "12.1.3"}

- keep: [declared_soil_rank, exceptional_soil_declared]
  cite: {article: "12.1.4", table: "2"}

- keep: surveyed_rank
  cite: {article: "12.1"}

- repeal: [site_period_applies, site_period_limit, softened]

- amend: soil_rank
  cite: {article: "12.1"}
  value: min(surveyed_rank, exceptional_rank)
  examples:
    - {given: {declared.soil: S5}, value: 4}

- amend: soil
  cite: {article: "12.1", table: "2"}
  table:
    by: [soil_rank]
    rows: {0: S0, 1: S1, 2: S2, 3: S3, 4: S4}

- amend: stiffest_rank
  cite: {article: "12.2"}
  examples:
    - {given: {site.layers: true, layer.thickness: [10, 20], layer.vs: [60, null]}, value: 3}
    - {given: {site.layers: true, layer.thickness: [10], layer.vs: [60.1]}, value: 2}
    - {given: {}, value: 0}

- keep: soil.profile
  cite: {article: "12.1", table: "2"}

- repeal: soil.site_period

- keep: declared.soil
  cite: {article: "12.1", table: "2"}

- repeal: [interpolation_vs30, S_soft_end, S3_stiff_end]

- amend: tabulated_S
  cite: {article: "13", table: "3"}
  table:
    by: [zone, soil]
    columns: [S0, S1, S2, S3]
    rows:
      4: [0.80, 1.00, 1.05, 1.10]
      3: [0.80, 1.00, 1.15, 1.20]
      2: [0.80, 1.00, 1.20, 1.40]
      1: [0.80, 1.00, 1.60, 2.00]
  reading: null
  examples:
    - {given: {zone: 3, soil: S3}, value: 1.20}
    - {given: {zone: 3, soil: S4}, value: null}

- repeal: plateau

- amend: tabulated_TP
  cite: {article: "13", table: "4"}
  table:
    by: [soil]
    rows: {S0: 0.3, S1: 0.4, S2: 0.6, S3: 1.0}
  examples:
    - {given: {soil: S3}, value: 1.0}

- amend: tabulated_TL
  cite: {article: "13", table: "4"}
  table:
    by: [soil]
    rows: {S0: 3.0, S1: 2.5, S2: 2.0, S3: 1.6}
  examples:
    - {given: {soil: S2}, value: 2.0}

- keep: exceptional_soil
  cite: {article: "12.1.4", table: "2"}

- amend: study_required
  cite: {article: "12.1.4 e"}
  value: exceptional_soil
  examples:
    - {given: {soil_rank: 4}, value: true}
    - {given: {soil_rank: 3}, value: false}

- amend: softest_S
  cite: {article: "11.2.3"}
  table:
    by: [zone]
    rows: {4: 1.10, 3: 1.20, 2: 1.40, 1: 2.00}

- keep: [least_S, least_TL]
  cite: {article: "11.2.3"}

- amend: least_TP
  cite: {article: "11.2.3"}
  value: 1.0 if exceptional_soil else tabulated_TP

- keep: S
  cite: {article: "13", table: "3"}

- keep: [TP, TL]
  cite: {article: "13", table: "4"}

- keep: soil.site_study
  cite: {article: "11.2.3"}

- repeal: soil.exceptional

- keep: amplification
  cite: {article: "14"}

- keep: declared.S
  cite: {article: "13", table: "3"}

- keep: [declared.TP, declared.TL]
  cite: {article: "13", table: "4"}
