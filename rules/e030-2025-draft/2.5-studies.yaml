# Studies of the place.

- keep: site.microzonation
  cite: {article: "12.2"}

- keep: site.microzonation_survey
  cite: {article: "Anexo III"}

- keep: [industrial_site, site.industry_study]
  cite: {article: "13.3"}

- keep: [full_measurements, soil.hv_measurements, soil.hv_choice]
  cite: {article: "15.3"}

- keep: soil.study
  cite: {article: "16.1"}

- keep: soil.pile_profile
  cite: {article: "16.2"}
