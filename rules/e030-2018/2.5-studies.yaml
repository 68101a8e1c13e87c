# Studies of the place.

- keep: site.microzonation
  cite: {article: "11.1.2"}

- repeal: site.microzonation_survey

- keep: [industrial_site, site.industry_study]
  cite: {article: "11.2.2"}

- repeal: [full_measurements, soil.hv_measurements, soil.hv_choice]

- amend: soil.study
  cite: {article: "45"}
  ask:
    es: ¿El estudio de suelos, si es obligatorio, tiene en cuenta el sismo en la capacidad portante, y descarta o resuelve la licuación?
    en: Does the soil study, where one is required, allow for earthquakes in the bearing capacity, and rule out or solve liquefaction?

- keep: soil.pile_profile
  cite: {article: "12.3.2"}
