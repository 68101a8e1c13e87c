# Studies of the place.

- keep: industrial_site
  cite: {article: "6.1 a"}

- repeal: site.industry_study

- amend: soil.study
  cite: {article: "20"}
  ask:
    es: ¿El estudio de suelos tiene en cuenta el sismo en la capacidad portante, con los factores de seguridad de la Norma E.050, y descarta o resuelve la licuación?
    en: Does the soil study allow for earthquakes in the bearing capacity, with the safety factors of Standard E.050, and rule out or solve liquefaction?

- repeal: soil.pile_profile

- check: site.microzonation
  cite: {article: "6.1 a"}
  title: {es: Microzonificación sísmica, en: Seismic microzonation}
  document: soil_study
  when: industrial_site or first(studies.urban_area != 'established', True)
  ask:
    es: Necesitan microzonificación las áreas de expansión, los complejos industriales y las áreas que se reconstruyen tras un sismo. ¿El proyecto está fuera de esos casos o, si no, sigue un estudio aprobado por la autoridad?
    en: Areas of expansion, industrial complexes and areas rebuilt after an earthquake need a microzonation. Is the project outside those cases or, if not, does it follow a study approved by the authority?
  examples:
    - {given: {studies.urban_area: expansion}, status: review, blocking: false}
    - {given: {studies.urban_area: established, part.use: industry}, status: review}
    - {given: {}, status: review}
    - {given: {studies.urban_area: established}, status: not_applicable}
