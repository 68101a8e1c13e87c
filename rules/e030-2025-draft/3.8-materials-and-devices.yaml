# Materials, earth and dampers.

- keep: [system.materials, earth_building, earth.design]
  cite: {article: "20", table: "8"}

- keep: earth.soil
  cite: {article: "22.3"}

- amend: dampers.design
  cite: {article: "27.2"}
  ask:
    es: Este programa no verifica los disipadores. ¿Su diseño cumple el capítulo 18 de la ASCE/SEI 7 vigente, o una norma al menos tan segura?
    en: This program does not check dampers. Does their design meet chapter 18 of the current ASCE/SEI 7, or a standard at least as safe?

- keep: protection.supervision
  cite: {article: "27.3"}
