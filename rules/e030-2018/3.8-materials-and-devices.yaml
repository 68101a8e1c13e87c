# Materials, earth and dampers.

- keep: system.materials
  cite: {article: "8.1"}

- keep: earth_building
  cite: {article: "16.5"}

- keep: earth.design
  cite: {article: "18.3"}

- amend: earth.soil
  cite: {article: "18.3"}
  review:
    - when: soil_rank == 3
      document: soil_study
      ask:
        es: La norma desaconseja construir con tierra sobre el perfil {provided}. ¿El proyecto justifica hacerlo?
        en: The code advises against building with earth on profile {provided}. Does the project justify doing so?
  examples:
    - {given: {earth_building: true, soil_rank: 2}, status: pass}
    - {given: {earth_building: true, soil_rank: 3}, status: review, blocking: false}
    - {given: {earth_building: true, soil_rank: 4}, status: fail}
    - {given: {earth_building: true}, status: missing}
    - {given: {earth_building: false, soil_rank: 4}, status: not_applicable}

- amend: dampers.design
  cite: {article: "23.1"}
  ask:
    es: Este programa no verifica los disipadores. ¿Su diseño cumple la ASCE/SEI 7 vigente?
    en: This program does not check dampers. Does their design meet the current ASCE/SEI 7?

- keep: protection.supervision
  cite: {article: "23.2"}
