# Typed from the draft of RM 279-2025-VIVIENDA. The tables that 2026 prints alike are in its file.

- table: "3"
  rule: soil
  by: [site.su]
  rows: {100.1: S2, 100 | 50: S3, 49.9: S4}

- table: "4"
  rule: tabulated_S
  by: [declared.zone, declared.soil]
  columns: [S4]
  rows: {4: [null]} # "requiere un análisis de respuesta de sitio"

- table: "5"
  rule: TL
  by: [declared.soil]
  rows: {S0: 3.0, S1: 3.0, S2: 3.0, S3: 2.5, S4: 2.0}

- table: "7"
  also: [e030-2018, e030-2016]
  rule: category
  by: [part.use]
  rows: {temporary: D}
