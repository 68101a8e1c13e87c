# Chapter 7: which systems Table 7.1 permits, and up to what height.

- define: limitation
  cite: {article: "7.3", table: "7.1"}
  title: {es: Limitación de un sistema, en: Limitation of a system}
  of: [system, sdc]
  words:
    NL: {es: sin límite, en: not limited}
    48 m: {es: hasta 48 m, en: up to 48 m}
    30 m: {es: hasta 30 m, en: up to 30 m}
    10 m: {es: hasta 10 m, en: up to 10 m}
    NP: {es: no permitido, en: not permitted}
  table:
    by: [system, sdc]
    columns: [A, B, C, D, E, F]
    rows:
      steel_smf: [NL, NL, NL, NL, NL, NL]
      steel_imf: [NL, NL, NL, 10 m, NP, NP]
      steel_omf: [NL, NL, NL, NP, NP, NP]
      rc_smf: [NL, NL, NL, NL, NL, NL]
      rc_imf: [NL, NL, NL, NP, NP, NP]
      rc_omf: [NL, NL, NP, NP, NP, NP]
      bearing_rc_special: [NL, NL, NL, 48 m, 48 m, 30 m]
      bearing_rc_ordinary: [NL, NL, NL, NP, NP, NP]
      bearing_masonry_special: [NL, NL, NL, 48 m, 48 m, 30 m]
      bearing_masonry_intermediate: [NL, NL, NL, NP, NP, NP]
      bearing_masonry_ordinary: [NL, NL, 48 m, NP, NP, NP]
      steel_ebf: [NL, NL, NL, 48 m, 48 m, 30 m]
      steel_scbf: [NL, NL, NL, 48 m, 48 m, 30 m]
      steel_ocbf: [NL, NL, NL, 10 m, 10 m, NP]
      combined_rc_special: [NL, NL, NL, 48 m, 48 m, 30 m]
      combined_rc_ordinary: [NL, NL, NL, NP, NP, NP]
      combined_masonry_special: [NL, NL, NL, 48 m, 48 m, 30 m]
      combined_masonry_intermediate: [NL, NL, NL, NP, NP, NP]
      combined_masonry_ordinary: [NL, NL, 48 m, NP, NP, NP]
      dual_steel_ebf: [NL, NL, NL, NL, NL, NL]
      dual_steel_scbf: [NL, NL, NL, NL, NL, NL]
      dual_rc_special: [NL, NL, NL, NL, NL, NL]
      dual_masonry_special: [NL, NL, NL, NL, NL, NL]
      cantilever_steel_special: [NL, 10 m, 10 m, 10 m, 10 m, 10 m]
      cantilever_steel_ordinary: [NL, 10 m, 10 m, NP, NP, NP]
      cantilever_rc_special: [NL, 10 m, 10 m, 10 m, 10 m, 10 m]
      cantilever_rc_intermediate: [NL, 10 m, 10 m, NP, NP, NP]
  reading:
    es: La tabla no tiene columna para la categoría A, que queda sin límite.
    en: The table has no column for category A, which is left with no limit.

- define: each_limitation
  cite: {article: "7.3", table: "7.1"}
  title: {es: Limitación del sistema, en: Limitation of the system}
  each: [direction, system]
  value: limitation(structure.system, least_sdc)

- define: height_under
  cite: {article: "7.3", table: "7.1"}
  title: {es: Altura máxima de una limitación, en: Greatest height under a limitation}
  of: [each_limitation]
  unit: m
  table:
    by: [each_limitation]
    rows: {48 m: 48, 30 m: 30, 10 m: 10}

- define: permits
  cite: {article: "7.3", table: "7.1"}
  title: {es: La limitación admite la altura, en: The limitation allows the height}
  of: [each_limitation]
  value: each_limitation == 'NL' or each_limitation != 'NP' and hn <= height_under(each_limitation)

- define: unlisted_system
  cite: {article: "7.3", table: "7.1"}
  title: {es: Sistema que la tabla no nombra, en: A system that the table does not name}
  each: [direction, system]
  value: known(structure.system) and not known(each_R)

- check: system.allowed
  cite: {article: "7.3", table: "7.1"}
  title: {es: Sistema permitido para la categoría de diseño y la altura, en: System permitted for the design category and height}
  each: direction
  instead:
    - when: unlisted_system
      blocking: true
      ask:
        es: La tabla no incluye «{structure.system}» con ese nombre; indique una de sus filas para calcular R y Cd. ¿El sistema está en la tabla 12.2-1 de ASCE/SEI 7-16 y la cumple, o lo aprobó la autoridad competente?
        en: The table does not list '{structure.system}' by that name; give one of its rows to have R and Cd worked out. Is the system in ASCE/SEI 7-16 Table 12.2-1 and within it, or approved by the authority?
    - id: not_permitted
      cite: {article: "7.3", table: "7.1"}
      when: each_limitation == 'NP'
      status: fail
      message:
        es: El sistema «{structure.system}» no se permite en la categoría de diseño sísmico {least_sdc}.
        en: The system '{structure.system}' is not permitted in seismic design category {least_sdc}.
      remedy:
        es: Use un sistema que la tabla permita en esa categoría, con su detallado.
        en: Use a system that the table permits in that category, with its detailing.
  require:
    - permits(each_limitation)
    - permits(limitation(structure.system, sdc))
  provided: hn if known(height_under(each_limitation)) else None
  at_most: height_under(each_limitation)
  message:
    es: En la categoría de diseño sísmico {least_sdc}, el sistema «{structure.system}» se permite hasta {required}, y la estructura mide {provided}.
    en: In seismic design category {least_sdc}, the system '{structure.system}' is permitted up to {required}, and the structure is {provided} high.
  remedy:
    es: Reduzca la altura estructural a {required}, o use un sistema sin ese límite, como uno dual o de marcos especiales.
    en: Cut the structural height to {required}, or use a system without that limit, such as a dual one or special frames.
  examples:
    - {given: {structure.system: rc_smf, sdc: F, hn: 200}, status: pass}
    - {given: {structure.system: rc_smf}, status: pass}
    - {given: {structure.system: rc_imf, sdc: D}, status: fail}
    - {given: {structure.system: [rc_smf, rc_imf], least_sdc: D}, status: fail}
    - {given: {structure.system: steel_imf, sdc: D, hn: 10}, status: pass, required: 10}
    - {given: {structure.system: steel_imf, sdc: D, hn: 10.01}, status: fail}
    - {given: {structure.system: steel_scbf, sdc: E, hn: 48}, status: pass, required: 48}
    - {given: {structure.system: steel_scbf, sdc: F, hn: 30.01}, status: fail, required: 30}
    - {given: {structure.system: steel_imf, SDS: 1, SD1: 0.5, risk_category: II, hn: 9}, status: missing, missing: [site.s1]}
    - {given: {structure.system: rc_dual, sdc: B, hn: 6}, status: review, blocking: true}
    - {given: {structure.system: [rc_walls, rc_omf], sdc: D, hn: 6}, status: fail}
    - {given: {sdc: D, hn: 6}, status: missing, missing: [structure.x.system]}

- define: isolated
  cite: {article: "7.3"}
  title: {es: Aislamiento sísmico, en: Seismic isolation}
  value: protection == 'isolation'
  otherwise: false
  assumes: {es: La edificación no tiene aislamiento sísmico., en: The building has no seismic isolation.}
  examples:
    - {given: {protection: isolation}, value: true}
    - {given: {}, value: false, assumes: true}

- check: system.protection
  cite: {article: "7.3"}
  title: {es: Aislamiento o disipadores, en: Isolation or dampers}
  when: first(protection != 'none', False)
  review:
    - when: isolated
      blocking: true
      ask:
        es: El texto no trata el aislamiento sísmico, y este programa no lo verifica. ¿El diseño cumple ASCE/SEI 7 y se justificó ante la autoridad competente?
        en: The text does not deal with seismic isolation, and this program does not check it. Does the design meet ASCE/SEI 7, and was it justified to the authority?
  ask:
    es: El texto no trata los disipadores, y aquí se verifica la estructura sin contar con ellos. ¿Su diseño cumple ASCE/SEI 7?
    en: The text does not deal with dampers, and here the structure is checked without them. Does their design meet ASCE/SEI 7?
  examples:
    - {given: {protection: isolation}, status: review, blocking: true}
    - {given: {protection: dampers}, status: review, blocking: false}
    - {given: {protection: none}, status: not_applicable}
    - {given: {}, status: not_applicable}

- define: lines_apart
  cite: {article: "7.3.3.3"}
  title: {es: Cada línea de resistencia puede usar su R, en: Each line of resistance may use its own R}
  all:
    - first(reliefs.R_by_line, False)
    - ordinary_risk
    - storey_count <= 2
    - first(reliefs.light_construction, False) or flexible_diaphragms
  examples:
    - {given: {reliefs.R_by_line: true, ordinary_risk: true, storey_count: 2, flexible_diaphragms: true}, value: true}
    - {given: {reliefs.R_by_line: true, ordinary_risk: true, storey_count: 3, flexible_diaphragms: true}, value: false}
    - {given: {reliefs.R_by_line: true, ordinary_risk: true, storey_count: 2, flexible_diaphragms: false}, value: false}
    - {given: {ordinary_risk: true, storey_count: 2, reliefs.light_construction: true}, value: false}

- check: declared.R
  cite: {article: "7.3", table: "7.1"}
  title: {es: R declarado, en: Declared R}
  each: direction
  when: known(declared.R)
  instead:
    - when: isolated
      blocking: true
      ask:
        es: En una edificación aislada, R sale de la norma de aislamiento. ¿La cumple el valor declarado, {provided}?
        en: For an isolated building, R comes from the isolation standard. Does the declared {provided} meet it?
  require: not goes_over(declared.R, R)
  unless:
    - id: by_line
      cite: {article: "7.3.3.3"}
      when: lines_apart and not goes_over(declared.R, max(each_R))
      blocking: true
      ask:
        es: Se usa R = {provided} en algunas líneas de resistencia. ¿Cada línea se diseñó con el menor R de sus sistemas, y los diafragmas con R = {required}?
        en: R = {provided} is used on some lines of resistance. Was each line designed with the lowest R of its systems, and the diaphragms with R = {required}?
  provided: declared.R
  required: R
  message:
    es: El análisis usa R = {provided}, pero a «{system}» le corresponde R = {required}.
    en: The analysis uses R = {provided}, but '{system}' takes R = {required}.
  remedy: {es: "Repita el análisis con R = {cure}.", en: "Run the analysis again with R = {cure}."}
  cure: [{set: declared.R, to: R}]
  review:
    - when: falls_short(declared.R, R)
      ask:
        es: El análisis usa R = {provided} y la tabla da {required}; queda del lado seguro. ¿Es intencional, y el sistema es «{system}»?
        en: The analysis uses R = {provided} where the table gives {required}, on the safe side. Is that intended, and is the system '{system}'?
  examples:
    - {given: {R: 6, declared.R: 6.03}, status: pass}
    - {given: {R: 6, declared.R: 6.031}, status: fail}
    - {given: {R: 6, declared.R: 5.97}, status: pass}
    - {given: {R: 6, declared.R: 5.969}, status: review, blocking: false}
    - {given: {R: 6, declared.R: 2, isolated: true}, status: review, blocking: true}
    - {given: {each_R: [5, 8], declared.R: 8, lines_apart: true}, status: review, blocking: true, article: "7.3.3.3"}
    - {given: {each_R: [5, 8], declared.R: 8.1, lines_apart: true}, status: fail}
    - {given: {declared.R: 6}, status: missing, missing: [structure.x.system]}
    - {given: {R: 6}, status: not_applicable}

- check: system.detailing
  cite: {article: "7.1"}
  title: {es: Sistema completo y su detallado, en: A complete system and its detailing}
  document: drawings
  ask:
    es: ¿Los planos muestran un sistema completo hasta las fundaciones, del tipo indicado y con el detallado que pide la norma de su material, aun donde el sismo no rige el diseño?
    en: Do the drawings show a complete system down to the foundations, of the stated kind and detailed as its material's standard asks, even where the earthquake does not govern?
  examples:
    - {given: {}, status: review, blocking: false}
