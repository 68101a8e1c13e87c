# Chapter 7: the coefficients of Table 7.1. A direction may name several systems.

- define: each_R
  cite: {article: "7.3.1", table: "7.1"}
  title: {es: R del sistema, en: R of the system}
  each: [direction, system]
  table:
    by: [structure.system]
    rows:
      # S1, moment frames
      steel_smf: 8
      steel_imf: 4.5
      steel_omf: 3.5
      rc_smf: 8
      rc_imf: 5
      rc_omf: 3
      # S2, structural walls
      bearing_rc_special: 5
      bearing_rc_ordinary: 4
      bearing_masonry_special: 5
      bearing_masonry_intermediate: 3.5
      bearing_masonry_ordinary: 2
      # S3, combined
      steel_ebf: 8
      steel_scbf: 6
      steel_ocbf: 3.25
      combined_rc_special: 6
      combined_rc_ordinary: 5
      combined_masonry_special: 5.5
      combined_masonry_intermediate: 4
      combined_masonry_ordinary: 2
      # S4, dual
      dual_steel_ebf: 8
      dual_steel_scbf: 7
      dual_rc_special: 7
      dual_masonry_special: 5.5
      # S5, cantilever columns
      cantilever_steel_special: 2.5
      cantilever_steel_ordinary: 1.25
      cantilever_rc_special: 2.5
      cantilever_rc_intermediate: 1.5

- define: each_Omega0
  cite: {article: "7.3.1", table: "7.1"}
  title: {es: Ω0 del sistema, en: Ω0 of the system}
  each: [direction, system]
  table:
    by: [structure.system]
    rows:
      # S1, moment frames
      steel_smf: 3
      steel_imf: 3
      steel_omf: 3
      rc_smf: 3
      rc_imf: 3
      rc_omf: 3
      # S2, structural walls
      bearing_rc_special: 2.5
      bearing_rc_ordinary: 2.5
      bearing_masonry_special: 2.5
      bearing_masonry_intermediate: 2.5
      bearing_masonry_ordinary: 2.5
      # S3, combined
      steel_ebf: 2
      steel_scbf: 2
      steel_ocbf: 2
      combined_rc_special: 2.5
      combined_rc_ordinary: 2.5
      combined_masonry_special: 2.5
      combined_masonry_intermediate: 2.5
      combined_masonry_ordinary: 2.5
      # S4, dual
      dual_steel_ebf: 2.5
      dual_steel_scbf: 2.5
      dual_rc_special: 2.5
      dual_masonry_special: 3
      # S5, cantilever columns
      cantilever_steel_special: 1.25
      cantilever_steel_ordinary: 1.25
      cantilever_rc_special: 1.25
      cantilever_rc_intermediate: 1.25

- define: each_Cd
  cite: {article: "7.3.1", table: "7.1"}
  title: {es: Cd del sistema, en: Cd of the system}
  each: [direction, system]
  table:
    by: [structure.system]
    rows:
      # S1, moment frames
      steel_smf: 5.5
      steel_imf: 4
      steel_omf: 3
      rc_smf: 5.5
      rc_imf: 4.5
      rc_omf: 2.5
      # S2, structural walls
      bearing_rc_special: 5
      bearing_rc_ordinary: 4
      bearing_masonry_special: 3.5
      bearing_masonry_intermediate: 2.25
      bearing_masonry_ordinary: 1.75
      # S3, combined
      steel_ebf: 4
      steel_scbf: 5
      steel_ocbf: 3.25
      combined_rc_special: 5
      combined_rc_ordinary: 4.5
      combined_masonry_special: 4
      combined_masonry_intermediate: 4
      combined_masonry_ordinary: 2
      # S4, dual
      dual_steel_ebf: 4
      dual_steel_scbf: 5.5
      dual_rc_special: 5.5
      dual_masonry_special: 5
      # S5, cantilever columns
      cantilever_steel_special: 2.5
      cantilever_steel_ordinary: 1.25
      cantilever_rc_special: 2.5
      cantilever_rc_intermediate: 1.5

- define: system
  cite: {article: "7.3.3.3"}
  title: {es: Sistema estructural, en: Structural system}
  each: direction
  report: true
  value: at_min(structure.system, first(each_R, 0))
  examples:
    - {given: {structure.system: [rc_smf, steel_scbf]}, value: steel_scbf}
    - {given: {structure.system: [cantilever_steel_ordinary, timber]}, value: timber}

- define: R
  cite: {article: "7.3.2", table: "7.1"}
  title: {es: Factor de modificación de respuesta, en: Response modification factor}
  each: direction
  report: true
  value: min(each_R)
  reading:
    es: Con varios sistemas en una dirección rige el menor R, con su Cd y su Ω0; si dos lo comparten, los mayores.
    en: With several systems in one direction the lowest R holds, with its Cd and Ω0; where two share it, the greater.
  examples:
    - {given: {structure.system: {x: [rc_smf, steel_scbf], y: [rc_smf, rc_smf]}}, value: {x: 6, y: 8}}
    - {given: {structure.system: rc_dual}, value: null}

- define: Cd
  cite: {article: "7.3.3.3", table: "7.1"}
  title: {es: Factor de amplificación de deflexiones, en: Deflection amplification factor}
  each: direction
  report: true
  value: max(each_Cd, where=each_R == R)
  examples:
    - {given: {structure.system: {x: [rc_smf, steel_scbf], y: [steel_ebf, rc_smf]}}, value: {x: 5, y: 5.5}}

- define: Omega0
  cite: {article: "7.3.3.3", table: "7.1"}
  title: {es: Factor de sobre-resistencia Ω0, en: Overstrength factor Ω0}
  symbol: Ω0
  each: direction
  report: true
  value: max(each_Omega0, where=each_R == R)
  examples:
    - {given: {structure.system: {x: [rc_smf, steel_scbf], y: [steel_ebf, rc_smf]}}, value: {x: 2, y: 3}}
