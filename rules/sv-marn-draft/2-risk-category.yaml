# Chapter 2: risk category and importance factor. A category's rank is its numeral.

- define: use_category
  cite: {article: "2.2.1", table: "2.1"}
  title: {es: Categoría de riesgo del uso, en: Risk category of the use}
  each: part
  words: declared.risk_category
  table:
    by: [part.use]
    rows:
      unoccupied: I
      housing | office | hotel | restaurant | warehouse | supply_store | industry: II
      theatre | cinema | assembly | stadium | coliseum: III
      school | institute | university | prison | health_post: III
      power_plant | communications | water_plant | hazardous: III
      hospital | police | fire_station | emergency_centre | shelter | highly_toxic: IV
  reading:
    es: Un almacén de abastecimiento es una bodega. Cines, estadios y coliseos son lugares de congregación; institutos y universidades, escuelas; un refugio, una instalación esencial. Los demás usos dependen de cuánta gente reúnen o del servicio que dan, y los juzga el revisor.
    en: A supply store is a warehouse. Cinemas, stadiums and arenas are places of assembly; institutes and universities, schools; a shelter, an essential facility. Other uses turn on how many people they gather or on their service, and the reviewer judges them.
  examples:
    - {given: {part.use: [unoccupied, housing, office, hotel, restaurant, warehouse, supply_store, industry]}, value: [I, II, II, II, II, II, II, II]}
    - {given: {part.use: [theatre, cinema, assembly, stadium, coliseum, school, institute]}, value: [III, III, III, III, III, III, III]}
    - {given: {part.use: [university, prison, health_post, power_plant, communications, water_plant, hazardous]}, value: [III, III, III, III, III, III, III]}
    - {given: {part.use: [hospital, police, fire_station, emergency_centre, shelter, highly_toxic, museum]}, value: [IV, IV, IV, IV, IV, IV, null]}

- define: rank_of
  cite: {article: "2.2.1", table: "2.1"}
  title: {es: Orden de una categoría de riesgo, en: Rank of a risk category}
  of: [risk_category]
  table:
    by: [risk_category]
    rows: {I: 1, II: 2, III: 3, IV: 4}

- define: unlisted_use
  cite: {article: "2.2.1", table: "2.1"}
  title: {es: Uso que el texto no nombra, en: A use that the text does not name}
  each: part
  value: known(part.use) and not known(use_category)

- define: use_rank
  cite: {article: "2.1"}
  title: {es: Orden de la categoría por el uso, en: Rank of the category by use}
  value: max(first(rank_of(declared.risk_category), 2) if unlisted_use else rank_of(use_category))
  reading:
    es: Con varios usos rige la mayor categoría, sea cual sea su área. Un uso que el texto no nombra toma la declarada o, si no la hay, la II.
    en: With several uses the highest category holds, whatever its area. A use that the text does not name takes the declared one or, with none, II.
  examples:
    - {given: {part.use: [housing, health_post], part.area: [9900, 100]}, value: 3}
    - {given: {part.use: other}, value: 2}
    - {given: {part.use: other, declared.risk_category: I}, value: 1}
    - {given: {part.use: office}, value: 2}
    - {given: {part.use: hospital}, value: 4}

- define: risk_rank
  cite: {article: "2.2.2"}
  title: {es: Orden de la categoría de riesgo, en: Rank of the risk category}
  value: max(use_rank, rank_of(declared.risk_category)) if known(declared.risk_category) else use_rank
  otherwise: max(max(rank_of(declared.risk_category), first(rank_of(use_category), rank_of(declared.risk_category))))
  assumes: {es: La categoría de riesgo es la que declara el diseñador., en: The risk category is the one that the designer declares.}
  reading:
    es: Una categoría declarada mayor que la del uso prevalece; el diseñador puede saber de un riesgo adicional.
    en: A declared category above the use's stands; the designer may know of a further risk.
  examples:
    - {given: {part.use: office, declared.risk_category: IV}, value: 4, assumes: false}
    - {given: {part.use: school, declared.risk_category: II}, value: 3}
    - {given: {declared.risk_category: I}, value: 1, assumes: true}
    - {given: {part.use: [school, null], declared.risk_category: II}, value: 3, assumes: true}
    - {given: {}, value: null}

- define: risk_category
  cite: {article: "2.2.2", table: "2.1"}
  title: {es: Categoría de riesgo, en: Risk category}
  report: true
  words: declared.risk_category
  table:
    by: [risk_rank]
    rows: {1: I, 2: II, 3: III, 4: IV}
  examples:
    - {given: {risk_rank: 1}, value: I}
    - {given: {risk_rank: 2}, value: II}
    - {given: {risk_rank: 3}, value: III}
    - {given: {risk_rank: 4}, value: IV}

- define: ordinary_risk
  cite: {article: "2.2.2"}
  title: {es: Categoría de riesgo I o II, en: Risk category I or II}
  value: risk_category in ('I', 'II')
  examples:
    - {given: {risk_category: I}, value: true}
    - {given: {risk_category: II}, value: true}
    - {given: {risk_category: III}, value: false}

- define: importance_of
  cite: {article: "2.2.2", table: "2.2"}
  title: {es: Factor de importancia de una categoría, en: Importance factor of a category}
  of: [risk_category]
  table:
    by: [risk_category]
    rows: {I | II: 1.00, III: 1.25, IV: 1.50}

- define: Ie
  cite: {article: "2.2.2", table: "2.2"}
  title: {es: Factor de importancia, en: Importance factor}
  report: true
  value: importance_of(risk_category)
  examples:
    - {given: {risk_category: I}, value: 1}
    - {given: {risk_category: II}, value: 1}
    - {given: {risk_category: III}, value: 1.25}
    - {given: {risk_category: IV}, value: 1.5}

- check: use.category
  cite: {article: "2.2.2", table: "2.1"}
  title: {es: Categoría de riesgo de la edificación, en: Risk category of the building}
  document: architecture
  instead:
    - when: any(unlisted_use) and first(risk_category != 'IV', True)
      blocking: true
      ask:
        es: El texto no nombra este uso, y se verifica con la categoría de riesgo {risk_category}. ¿Es la que corresponde a la gente que reúne y al servicio que presta?
        en: The text does not name this use, and it is checked in risk category {risk_category}. Is that the one for the people it gathers and the service it gives?
  needs: risk_category
  provided: risk_category
  review:
    - when: first(any(part.use == 'hazardous'), False) and risk_category != 'IV'
      ask:
        es: Con sustancias altamente tóxicas por encima del umbral de la autoridad, la categoría sería la IV. ¿La instalación queda por debajo de ese umbral?
        en: With highly toxic substances above the authority's threshold, the category would be IV. Does the facility stay below that threshold?
  examples:
    - {given: {part.use: housing}, status: pass}
    - {given: {part.use: shopping_centre}, status: review, blocking: true}
    - {given: {part.use: [museum, hospital]}, status: pass}
    - {given: {part.use: [museum, null]}, status: review, blocking: true}
    - {given: {part.use: hazardous}, status: review, blocking: false}
    - {given: {part.use: hazardous, declared.risk_category: IV}, status: pass}
    - {given: {declared.risk_category: II}, status: pass}
    - {given: {}, status: missing, missing: [use]}

- check: declared.risk_category
  cite: {article: "2.2.2", table: "2.1"}
  title: {es: Categoría de riesgo declarada, en: Declared risk category}
  when: known(declared.risk_category)
  require: rank_of(declared.risk_category) >= risk_rank
  provided: declared.risk_category
  required: risk_category
  message:
    es: Se declara la categoría de riesgo {provided}, pero al uso le corresponde la {required}.
    en: Risk category {provided} is declared, but the use calls for {required}.
  remedy:
    es: Diseñe para la categoría de riesgo {required}, con Ie = {Ie}.
    en: Design for risk category {required}, with Ie = {Ie}.
  review:
    - when: not known(use_rank)
      ask:
        es: No se indica el uso, y se toma la categoría declarada, {provided}. ¿Corresponde al uso de la edificación?
        en: The use is not given, so the declared {provided} is taken. Does it fit the building's use?
    - when: risk_rank > use_rank
      ask:
        es: Se declara la categoría {provided}, mayor que la del uso, y con ella se verifica. ¿Es intencional?
        en: Category {provided} is declared, above the use's, and the checks follow it. Is that intended?
  examples:
    - {given: {part.use: school, declared.risk_category: III}, status: pass}
    - {given: {part.use: hospital, declared.risk_category: III}, status: fail, required: IV}
    - {given: {part.use: office, declared.risk_category: III}, status: review}
    - {given: {declared.risk_category: II}, status: review}
    - {given: {part.use: office}, status: not_applicable}
