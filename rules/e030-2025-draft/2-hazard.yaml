# Zone, soil and site parameters.

- keep: [district_zone, zone_in_doubt]
  cite: {article: "10.3"}

- keep: zone
  cite: {article: "10"}

- keep: site.zone
  cite: {article: "10.3"}

- keep: declared.zone
  cite: {article: "10"}

- keep: [Z, declared.Z]
  cite: {article: "11", table: "1"}

- keep: [layer_depth, layers_tested, stiffest_rank]
  cite: {article: "15.1"}

- keep: layers_vs30
  cite: {article: "15.2"}

- keep: granular_layer
  cite: {article: "14.3"}

- keep: cohesive_layer
  cite: {article: "14.4"}

- keep: layers_n60
  cite: {article: "15.4"}

- keep: layers_su
  cite: {article: "15.5"}

- keep: [vs30, n60, su]
  cite: {article: "14.1"}

- keep: [rank_of_vs30, rank_by_vs30, rank_by_n60]
  cite: {article: "14.7", table: "3"}

- amend: rank_by_su
  cite: {article: "14.7", table: "3"}
  cases:
    - {when: su > 100, then: 2}
    - {when: su >= 50, then: 3}
    - {then: 4}
  examples:
    - {given: {su: 100.1}, value: 2}
    - {given: {su: 100}, value: 3}
    - {given: {su: 50}, value: 3}
    - {given: {su: 49.9}, value: 4}

- keep: [soft_clay_layer, soft_clay, exceptional_rank, declared_soil_rank, exceptional_soil_declared]
  cite: {article: "14.6", table: "2"}

- keep: measured_rank
  cite: {article: "14.5"}

- keep: surveyed_rank
  cite: {article: "14"}

- keep: [site_period_applies, site_period_limit, softened, soil_rank]
  cite: {article: "14.8"}

- keep: [soil, soil.profile]
  cite: {article: "14", table: "3"}

- keep: soil.site_period
  cite: {article: "14.8"}

- keep: declared.soil
  cite: {article: "14", table: "3"}

- keep: interpolation_vs30
  cite: {article: "17"}

- repeal: [S_soft_end, S3_stiff_end]

- amend: tabulated_S
  cite: {article: "17", table: "4"}
  table:
    by: [zone, soil]
    columns: [S0, S1, S2, S3, S4]
    rows:
      4: [0.80, 1.00, 1.10, 1.20, null]
      3: [0.80, 1.00, 1.15, 1.20, 1.30]
      2: [0.80, 1.00, 1.30, 1.40, 1.70]
      1: [0.80, 1.00, 1.30, 1.60, 2.40]
  reading: null
  examples:
    - {given: {zone: 4, soil: S2, interpolation_vs30: 450}, value: 1.10}

- keep: [plateau, tabulated_TP]
  cite: {article: "17", table: "5"}

- amend: tabulated_TL
  cite: {article: "17", table: "5"}
  table:
    by: [soil]
    rows: {S0: 3.0, S1: 3.0, S2: 3.0, S3: 2.5, S4: 2.0}
  examples:
    - {given: {soil: S3, interpolation_vs30: 275}, value: 2.5}

- keep: exceptional_soil
  cite: {article: "14.6", table: "2"}

- keep: [study_required, S]
  cite: {article: "17", table: "4"}

- keep: [softest_S, least_S, least_TP]
  cite: {article: "13.2"}

- amend: least_TL
  cite: {article: "13.2"}
  value: 2.0 if exceptional_soil else tabulated_TL

- keep: TP
  cite: {article: "17", table: "5"}

- amend: TL
  cite: {article: "17", table: "5"}
  examples:
    - {given: {exceptional_soil: true, site.study.TL: 1.5}, value: 2.0}

- amend: soil.site_study
  cite: {article: "13.2"}
  examples:
    - {given: {zone: 3, soil_rank: 5, site.study.S: 1.3, site.study.TP: 1.2, site.study.TL: 2.0}, status: pass}
    - {given: {zone: 3, soil_rank: 5, site.study.TL: 1.9}, status: fail}
    - {given: {zone: 4, soil_rank: 4}, status: missing}
    - {given: {zone: 4, soil_rank: 4, declared.S: 1.3}, status: review, blocking: true}
    - {given: {zone: 4, soil_rank: 3}, status: not_applicable}

- repeal: soil.exceptional

- keep: amplification
  cite: {article: "18", table: "6"}

- keep: declared.S
  cite: {article: "17", table: "4"}

- keep: [declared.TP, declared.TL]
  cite: {article: "17", table: "5"}
