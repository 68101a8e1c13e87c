# Chapter II: S, TP, TL, site studies, and the amplification factor.

- define: interpolation_vs30
  cite: {article: "17"}
  title: {es: Vs30 con que se interpola, en: Vs30 to interpolate on}
  when: not softened
  value: vs30

- define: S_soft_end
  cite: {article: "17", table: "4"}
  title: {es: S en el extremo blando del perfil, en: S at the soft end of the profile}
  table:
    by: [zone, soil]
    columns: [S0, S1, S2, S3, S4]
    rows:
      4: [0.80, 1.00, 1.10, 1.20, null]
      3: [0.80, 1.00, 1.15, 1.20, 1.30]
      2: [0.80, 1.00, 1.30, 1.40, 1.70]
      1: [0.80, 1.00, 1.30, 1.60, 2.40]

- define: S3_stiff_end
  cite: {article: "17", table: "4"}
  title: {es: S en el extremo rígido del perfil S3, en: S at the stiff end of profile S3}
  table:
    by: [zone]
    rows: {4: 1.10, 3: 1.15, 2: 1.30, 1: 1.30}

- define: tabulated_S
  cite: {article: "17", table: "4"}
  title: {es: S de la tabla, en: S from the table}
  cases:
    - when: known(interpolation_vs30) and soil == 'S2'
      then: interpolate(interpolation_vs30, 550, 350, 1.00, S_soft_end)
    - when: known(interpolation_vs30) and soil == 'S3'
      then: interpolate(interpolation_vs30, 350, 200, S3_stiff_end, S_soft_end)
    - then: S_soft_end
  reading:
    es: Al mayor Vs30 del perfil le corresponden el menor S, el menor TP y el mayor TL.
    en: The profile's highest Vs30 takes the lowest S and TP, and the highest TL.
  examples:
    - {given: {zone: 4, soil: S2, interpolation_vs30: 450}, value: 1.05}
    - {given: {zone: 1, soil: S3, interpolation_vs30: 300}, value: 1.40}
    - {given: {zone: 2, soil: S2}, value: 1.30}
    - {given: {zone: 4, soil: S4}, value: null}

- define: plateau
  cite: {article: "17", table: "5"}
  title: {es: TP de un perfil, en: TP of a profile}
  of: [soil_rank, Vs30]
  cases:
    - {when: soil_rank == 0, then: 0.3}
    - {when: soil_rank == 1, then: 0.4}
    - {when: soil_rank == 2, then: "first(interpolate(Vs30, 550, 350, 0.4, 0.6), 0.6)"}
    - {when: soil_rank == 3, then: "first(interpolate(Vs30, 350, 200, 0.6, 0.9), 0.9)"}
    - {when: soil_rank == 4, then: 1.2}

- define: tabulated_TP
  cite: {article: "17", table: "5"}
  title: {es: TP de la tabla, en: TP from the table}
  unit: s
  value: plateau(soil_rank, interpolation_vs30)
  examples:
    - {given: {soil_rank: 2, interpolation_vs30: 450}, value: 0.5}
    - {given: {soil_rank: 3, interpolation_vs30: 300}, value: 0.7}
    - {given: {soil_rank: 3, vs30: 400, softened: true}, value: 0.9}

- define: tabulated_TL
  cite: {article: "17", table: "5"}
  title: {es: TL de la tabla, en: TL from the table}
  unit: s
  cases:
    - {when: soil == 'S0', then: 3.0}
    - {when: soil == 'S1', then: 2.5}
    - {when: soil == 'S2', then: "first(interpolate(interpolation_vs30, 550, 350, 2.5, 2.0), 2.0)"}
    - {when: soil == 'S3', then: "first(interpolate(interpolation_vs30, 350, 200, 2.0, 1.6), 1.6)"}
    - {when: soil == 'S4', then: 1.6}
  examples:
    - {given: {soil: S2, interpolation_vs30: 450}, value: 2.25}
    - {given: {soil: S3, interpolation_vs30: 275}, value: 1.8}

- define: exceptional_soil
  cite: {article: "14.6", table: "2"}
  title: {es: Suelo excepcional, en: Exceptional soil}
  value: first(soil_rank >= exceptional_rank, False)

- define: study_required
  cite: {article: "17", table: "4"}
  title: {es: Se exige un estudio de sitio, en: A site study is required}
  value: exceptional_soil or first(zone == 4 and soil == 'S4', False)
  examples:
    - {given: {zone: 4, soil_rank: 4}, value: true}
    - {given: {zone: 3, soil_rank: 4}, value: false}
    - {given: {zone: 4, soil_rank: 3}, value: false}
    - {given: {zone: 1, soil_rank: 5}, value: true}

- define: softest_S
  cite: {article: "13.2"}
  title: {es: Mayor S tabulado para la zona, en: Highest tabulated S of the zone}
  table:
    by: [zone]
    rows: {4: 1.20, 3: 1.30, 2: 1.70, 1: 2.40}

- define: least_S
  cite: {article: "13.2"}
  title: {es: S mínimo, en: Least S}
  value: softest_S if study_required else tabulated_S
  reading:
    es: Donde la tabla no da un valor, el estudio no puede bajar del perfil más blando que sí lo tiene.
    en: Where the table has no figure, the study may not go below the softest profile that has one.

- define: least_TP
  cite: {article: "13.2"}
  title: {es: TP mínimo, en: Least TP}
  value: 1.2 if exceptional_soil else tabulated_TP

- define: least_TL
  cite: {article: "13.2"}
  title: {es: TL mínimo, en: Least TL}
  value: 1.6 if exceptional_soil else tabulated_TL

- define: S
  cite: {article: "17", table: "4"}
  title: {es: Factor de suelo, en: Soil factor}
  report: true
  value: max(site.study.S, least_S) if study_required or known(site.study) else tabulated_S
  otherwise: max(declared.S, least_S) if study_required or known(least_S) else declared.S
  assumes: {es: S es el que declara el proyectista., en: S is the one that the designer declares.}
  examples:
    - {given: {tabulated_S: 1.2, site.study: true, site.study.S: 1.3}, value: 1.3}
    - {given: {tabulated_S: 1.2, site.study: true, site.study.S: 1.1}, value: 1.2}
    - {given: {tabulated_S: 1.2, site.study: true, declared.S: 1.1}, value: 1.2, assumes: true}
    - {given: {study_required: true, least_S: 1.3, declared.S: 1.2}, value: 1.3, assumes: true}
    - {given: {study_required: true, least_S: 1.3, declared.S: 1.5}, value: 1.5}
    - {given: {study_required: true, least_S: 1.3}, value: null}
    - {given: {declared.S: 1.2}, value: 1.2, assumes: true}

- define: TP
  cite: {article: "17", table: "5"}
  title: {es: Período de la plataforma, en: Period of the plateau}
  report: true
  value: max(site.study.TP, least_TP) if exceptional_soil or known(site.study.TP) else tabulated_TP
  otherwise: max(declared.TP, least_TP) if exceptional_soil else declared.TP
  assumes: {es: TP es el que declara el proyectista., en: TP is the one that the designer declares.}
  examples:
    - {given: {tabulated_TP: 0.6, site.study: true, site.study.TP: 0.7}, value: 0.7}
    - {given: {exceptional_soil: true, least_TP: 1.2, declared.TP: 0.6}, value: 1.2, assumes: true}
    - {given: {exceptional_soil: true}, value: null}

- define: TL
  cite: {article: "17", table: "5"}
  title: {es: Período de desplazamiento constante, en: Period of constant displacement}
  report: true
  value: max(site.study.TL, least_TL) if exceptional_soil or known(site.study.TL) else tabulated_TL
  otherwise: max(declared.TL, least_TL) if exceptional_soil else declared.TL
  assumes: {es: TL es el que declara el proyectista., en: TL is the one that the designer declares.}
  examples:
    - {given: {exceptional_soil: true, site.study.TL: 1.5}, value: 1.6}

- check: soil.site_study
  cite: {article: "13.2"}
  title: {es: Parámetros del estudio de sitio, en: Parameters of the site study}
  when: study_required or known(site.study)
  instead:
    - when: not known(site.study.S) and known(S) and known(TP)
      blocking: true
      document: soil_study
      ask:
        es: En este suelo los parámetros salen de un estudio de sitio, que no se describe; se toman los declarados. ¿Hay un estudio que los sustente?
        en: On this soil the parameters come from a site study, which is not described; the declared ones are taken. Is there a study that bears them out?
  require:
    - not falls_short(site.study.S, least_S)
    - not (exceptional_soil or known(site.study.TP)) or not falls_short(site.study.TP, least_TP)
    - not (exceptional_soil or known(site.study.TL)) or not falls_short(site.study.TL, least_TL)
  message:
    es: El estudio de sitio da parámetros menores que los de la norma.
    en: The site study gives parameters below the code's.
  remedy:
    es: Use como mínimo S = {least_S}, TP = {least_TP} y TL = {least_TL}.
    en: Use at least S = {least_S}, TP = {least_TP} and TL = {least_TL}.
  cure:
    - {set: site.study.S, to: S}
    - {set: site.study.TP, to: TP}
    - {set: site.study.TL, to: TL}
  if_missing:
    es: En este suelo los parámetros salen de un estudio de sitio.
    en: On this soil the parameters come from a site study.
  examples:
    - {given: {zone: 3, soil_rank: 5, site.study.S: 1.3, site.study.TP: 1.2, site.study.TL: 1.6}, status: pass}
    - {given: {zone: 3, soil_rank: 5, site.study.S: 1.1}, status: fail}
    - {given: {zone: 3, soil_rank: 5, site.study.TP: 0.9}, status: fail}
    - {given: {zone: 3, soil_rank: 5, site.study.TL: 1.5}, status: fail}
    - {given: {study_required: true, exceptional_soil: false, least_S: 1.2}, status: missing, missing: [site.study.S]}
    - {given: {zone: 4, soil_rank: 4, declared.S: 1.3, declared.TP: 1.2}, status: review, blocking: true}
    - {given: {zone: 4, soil_rank: 3}, status: not_applicable}

- check: soil.exceptional
  cite: {article: "14.6", table: "2"}
  title: {es: Construcción sobre suelo excepcional, en: Building on exceptional soil}
  when: exceptional_soil
  require: known(site.study) and site.study.ground_improvement
  message:
    es: No se puede construir sobre un perfil S5 sin un estudio del sitio que incluya el mejoramiento del suelo.
    en: Nothing may be built on profile S5 without a study of the site that includes ground improvement.
  remedy:
    es: Presente ese estudio, con sus valores de S, TP y TL.
    en: Submit that study, with its S, TP and TL.
  examples:
    - {given: {soil_rank: 5, site.study: true, site.study.ground_improvement: true}, status: pass}
    - {given: {soil_rank: 5, site.study: true, site.study.ground_improvement: false}, status: fail}
    - {given: {soil_rank: 5}, status: fail}
    - {given: {soil_rank: 5, site.study: true}, status: missing}
    - {given: {soil_rank: 4}, status: not_applicable}

- define: amplification
  cite: {article: "18", table: "6"}
  title: {es: C para un período, en: C at a period}
  of: [T, TP, TL]
  cases:
    - {when: T <= TP, then: 2.5}
    - {when: T <= TL, then: 2.5 * TP / T}
    - {then: 2.5 * TP * TL / T ** 2}
