# Zone, soil and site parameters.

- keep: [district_zone, zone_in_doubt, zone, site.zone, declared.zone]
  cite: {article: "2.1"}

- keep: [Z, declared.Z]
  cite: {article: "2.1", table: "1"}

- keep: [layer_depth, layers_tested, stiffest_rank]
  cite: {article: "2.3.2"}

- keep: layers_vs30
  cite: {article: "2.3.2 a"}

- keep: [granular_layer, cohesive_layer, vs30, n60, su]
  cite: {article: "2.3.1"}

- keep: layers_n60
  cite: {article: "2.3.2 b"}

- keep: layers_su
  cite: {article: "2.3.2 c"}

- keep: [rank_of_vs30, rank_by_vs30, rank_by_n60, rank_by_su, declared_soil_rank, exceptional_soil_declared,
    soil]
  cite: {article: "2.3.1", table: "2"}

- keep: [soft_clay_layer, soft_clay]
  cite: {article: "2.3.1 d"}

- keep: exceptional_rank
  cite: {article: "2.3.1 e"}

- keep: [measured_rank, surveyed_rank, soil_rank]
  cite: {article: "2.3.1"}

- keep: [soil.profile, declared.soil, exceptional_soil]
  cite: {article: "2.3.1", table: "2"}

- keep: [tabulated_S, S]
  cite: {article: "2.4", table: "3"}

- keep: [tabulated_TP, tabulated_TL, TP, TL]
  cite: {article: "2.4", table: "4"}

- keep: study_required
  cite: {article: "2.3.1 e"}

- keep: [softest_S, least_S, least_TL, least_TP, soil.site_study]
  cite: {article: "2.2.2"}

- keep: amplification
  cite: {article: "2.5"}

- keep: declared.S
  cite: {article: "2.4", table: "3"}

- keep: [declared.TP, declared.TL]
  cite: {article: "2.4", table: "4"}
