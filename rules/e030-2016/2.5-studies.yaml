# Studies of the place.

- repeal: site.microzonation

- keep: [industrial_site, site.industry_study]
  cite: {article: "2.2.2"}

- keep: soil.study
  cite: {article: "7.2"}

- keep: soil.pile_profile
  cite: {article: "2.3.2"}
