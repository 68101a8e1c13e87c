title: {es: Norma E.030 Diseño Sismorresistente (2026), en: Standard E.030 Earthquake-Resistant Design (2026)}
norm: E.030 (2026)
instrument: RM 183-2026-VIVIENDA
country: PE
enacted: true
default: true
in_force_from: "2026-05-04"
article_word: {es: art., en: art.}
levels: above_ground
documents:
  calculations: {es: Memoria de cálculo, en: Calculation report}
  drawings: {es: Planos de estructuras, en: Structural drawings}
  architecture: {es: Planos de arquitectura e instalaciones, en: Architectural and services drawings}
  soil_study: {es: Estudio de mecánica de suelos, en: Soil study}
  file: {es: Expediente, en: Application file}
