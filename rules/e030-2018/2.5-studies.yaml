# Studies of the place.

- amend: site.microzonation
  cite: {article: "11.1.2"}
  review:
    - when: not known(studies.urban_area)
      ask:
        es: En las áreas de expansión urbana y en las que se reconstruyen tras un sismo rige la microzonificación. ¿El proyecto sigue sus resultados, o el lote no tiene una que le corresponda?
        en: In areas of urban expansion, and those rebuilt after an earthquake, the microzonation governs. Does the project follow its results, or is there none for this lot?
  ask:
    es: El lote está en un área {studies.urban_area}. ¿El proyecto sigue los resultados de su microzonificación, si la hay?
    en: The lot is in an area of {studies.urban_area}. Does the project follow the results of its microzonation, if there is one?
  reading:
    es: Esta edición obliga a usar los resultados del estudio, pero no a realizarlo.
    en: This edition requires that the study's results be used, but not that a study be made.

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
