# Chapter III: use, category and U. A category's rank is 0 for temporary works, then C 1, B 2, A2 3 and A1 4.

- define: use_category
  cite: {article: "19.1", table: "7"}
  title: {es: Categoría del uso, en: Category of the use}
  categorical: true
  each: part
  words: declared.category
  table:
    by: [part.use]
    rows:
      hospital: A1
      health_post | school | institute | university | shelter: A2
      port | airport | rail_station | mass_transit | municipal_hall | communications: A2
      fire_station | barracks | police | power_plant | reservoir | water_plant | hazardous | state_archive: A2
      cinema | theatre | stadium | coliseum | shopping_centre | bus_terminal | prison: B
      museum | library | supply_store: B
      housing | office | hotel | restaurant | warehouse | industry: C
      temporary: D
  examples:
    - {given: {part.use: [hospital, school, museum, hotel, other]}, value: [A1, A2, B, C, null]}

- define: rank_of
  cite: {article: "19.1", table: "7"}
  title: {es: Orden de una categoría, en: Rank of a category}
  of: [category]
  table:
    by: [category]
    rows: {A1: 4, A2 | A: 3, B: 2, C: 1, D: 0}

- define: unlisted_use
  cite: {article: "19.1", table: "7"}
  title: {es: Uso que la tabla no nombra, en: A use that the table does not name}
  each: part
  value: known(part.use) and not known(use_category)

- define: part_rank
  cite: {article: "19.1", table: "7"}
  title: {es: Orden de la categoría del uso, en: Rank of the use's category}
  each: part
  value: 0 if unlisted_use else rank_of(use_category)

- define: counted_rank
  cite: {article: "19.2"}
  title: {es: Orden con que cuenta el uso, en: Rank with which the use counts}
  each: part
  cases:
    - when: group_sum(part.area, part_rank) > 0.15 * sum(part.area, over=part)
      then: part_rank
    - when: part_rank >= 3 and sum(part.area, where=part_rank >= 3, over=part) > 0.15 * sum(part.area, over=part)
      then: 3
    - then: min(part_rank, over=part)
  reading:
    es: Se suman las áreas de una misma categoría; las de A1 y A2 suman juntas para la categoría A2.
    en: The areas of one category add up; those of A1 and A2 add up together towards category A2.
  examples:
    - {given: {part_rank: [1, 2], part.area: [85, 15]}, value: [1, 1]}
    - {given: {part_rank: [1, 2, 2], part.area: [84.9, 8, 7.1]}, value: [1, 2, 2]}
    - {given: {part_rank: [1, 3, 4], part.area: [84.9, 8, 7.1]}, value: [1, 3, 3]}
    - {given: {part_rank: [1, 3, 4], part.area: [85, 8, 7]}, value: [1, 1, 1]}
    - {given: {part_rank: [1, 2, 3], part.area: [80, 10, 10]}, value: [1, 1, 1]}

- define: highest_use_counts
  cite: {article: "19.2"}
  title: {es: El uso de mayor categoría basta para fijarla, en: The highest use is enough to set the category}
  any:
    - max(part_rank) == min(part_rank)
    - >-
      not all(known(part.area))
      and first(sum(part.area, where=known(part.area) and part_rank == max(part_rank)) > 0.15 * roofed_area, False)
  reading:
    es: Si falta el área de algún uso, el de mayor categoría rige cuando pasa del 15 % del área techada del bloque.
    en: Where some use's area is absent, the highest use holds if it is over 15 % of the block's roofed area.
  examples:
    - {given: {part_rank: [1, 2], part.area: [null, 150.1], roofed_area: 1000}, value: true}
    - {given: {part_rank: [1, 2], part.area: [null, 150], roofed_area: 1000}, value: false}
    - {given: {part_rank: [1, 2], part.area: [900, null], roofed_area: 1000}, value: false}
    - {given: {part_rank: [1, 2], part.area: [1800, 200], roofed_area: 1000}, value: false}
    - {given: {part_rank: [1, 2], part.area: [null, 200]}, value: false}

- define: use_rank
  cite: {article: "19.2"}
  title: {es: Orden de la categoría por el uso, en: Rank of the category by use}
  value: max(part_rank) if highest_use_counts else max(counted_rank)
  examples:
    - {given: {part.use: [housing, office]}, value: 1}
    - {given: {part.use: [housing, theatre], part.area: [80, 20]}, value: 2}
    - {given: {part.use: [housing, theatre], part.area: [null, 20], roofed_area: 100}, value: 2}

- define: declared_rank
  cite: {article: "19.1", table: "7"}
  title: {es: Orden de la categoría declarada, en: Rank of the declared category}
  value: rank_of(declared.category)
  otherwise: 0
  assumes:
    es: Nada, fuera del uso indicado, eleva la categoría.
    en: Nothing but the stated use raises the category.

- define: importance
  cite: {article: "19.1", table: "7"}
  title: {es: Orden de la categoría, en: Rank of the category}
  cases:
    - {when: any(unlisted_use), then: "max(use_rank, rank_of(declared.category))"}
    - {then: "max(use_rank, declared_rank)"}
  otherwise: max(rank_of(declared.category), first(min(part_rank), 0))
  assumes: {es: La categoría es la que declara el proyectista., en: The category is the one that the designer declares.}
  reading:
    es: Una categoría declarada mayor que la del uso prevalece; el proyectista puede saber de un riesgo adicional.
    en: A declared category above the use's stands; the designer may know of a further risk.
  examples:
    - {given: {part.use: housing, declared.category: B}, value: 2}
    - {given: {part.use: museum, declared.category: C}, value: 2}
    - {given: {part.use: other, declared.category: C}, value: 1}
    - {given: {part.use: other}, value: null}
    - {given: {declared.category: B}, value: 2, assumes: true}

- define: category
  cite: {article: "19.1", table: "7"}
  title: {es: Categoría, en: Category}
  categorical: true
  report: true
  table:
    by: [importance]
    rows: {4: A1, 3: A2, 2: B, 1: C}

- define: temporary
  cite: {article: "19.3"}
  title: {es: Construcción temporal, en: Temporary works}
  value: importance == 0

- define: important
  cite: {article: "19.1", table: "7"}
  title: {es: Categoría A o B, en: Category A or B}
  value: importance >= 2
  examples:
    - {given: {importance: 2}, value: true}
    - {given: {importance: 1}, value: false}

- check: use.category
  cite: {article: "19.1", table: "7"}
  title: {es: Categoría de la edificación, en: Category of the building}
  categorical: true
  document: architecture
  instead:
    - when: any(unlisted_use)
      blocking: true
      ask:
        es: La tabla no nombra este uso, y solo queda la categoría que se declare. ¿Es la que le corresponde?
        en: The table does not name this use, which leaves only a declared category. Is that the right one?
    - when: not known(use_rank) and first(declared.category == 'A', False)
      blocking: true
      ask:
        es: Se declara la categoría A sin indicar el uso, y un hospital tiene más exigencias. ¿La edificación es algo distinto de un hospital?
        en: Category A is declared with no use given, and more is required of a hospital. Is the building something other than a hospital?
    - when: not known(use_rank) and known(declared.category) and not temporary
      message:
        es: El uso no decide la categoría; se toma la declarada, y se pregunta por ella.
        en: The use does not settle the category; the declared one is taken, and asked about.
  needs: importance
  review:
    - id: temporary
      cite: {article: "19.3"}
      when: temporary
      blocking: true
      ask:
        es: En una construcción temporal, las acciones laterales quedan a cargo del proyectista. ¿Es de veras provisional, con resistencia y rigidez adecuadas?
        en: For temporary works, lateral actions are left to the designer. Are they truly provisional, with adequate strength and stiffness?
  examples:
    - {given: {part.use: housing}, status: pass}
    - {given: {part.use: other, declared.category: B}, status: review, blocking: true}
    - {given: {part.use: temporary}, status: review, blocking: true}
    - {given: {declared.category: A}, status: review, blocking: true}
    - {given: {declared.category: B}, status: not_applicable}
    - {given: {}, status: missing, missing: [use]}

- check: declared.category
  cite: {article: "19.1", table: "7"}
  title: {es: Categoría declarada, en: Declared category}
  when: known(declared.category)
  require: declared.category == 'A' or declared_rank >= importance
  provided: declared.category
  required: category
  message:
    es: Se declara la categoría {provided}, pero al uso le corresponde la {required}.
    en: Category {provided} is declared, but the use calls for {required}.
  remedy: {es: "Diseñe para la categoría {required}.", en: "Design for category {required}."}
  review:
    - id: areas
      cite: {article: "19.2"}
      when: not known(use_rank) and first(max(part_rank) > declared_rank, False)
      document: architecture
      ask:
        es: Hay usos de mayor categoría que la declarada, {provided}, y faltan áreas para saber si rigen. ¿Cada una de esas categorías ocupa como máximo el 15 % del área sin sótanos?
        en: Some uses are of a higher category than the declared {provided}, and areas are lacking to tell whether they hold. Does each such category take up at most 15 % of the area without basements?
    - when: any(unlisted_use) or not known(use_rank)
      ask:
        es: El uso no decide la categoría; se toma la declarada, {provided}. ¿Corresponde al uso de la edificación?
        en: The use does not settle the category, so the declared {provided} is taken. Does it fit the building's use?
    - when: declared_rank > use_rank
      ask:
        es: Se declara la categoría {provided}, mayor que la del uso, y con ella se verifica. ¿Es intencional?
        en: Category {provided} is declared, above the use's, and the checks follow it. Is that intended?
  examples:
    - {given: {part.use: museum, declared.category: B}, status: pass}
    - {given: {part.use: hospital, declared.category: A}, status: pass}
    - {given: {part.use: museum, declared.category: C}, status: fail}
    - {given: {part.use: housing, declared.category: B}, status: review}
    - {given: {declared.category: B}, status: review}
    - {given: {part.use: housing}, status: not_applicable}

- define: isolated
  cite: {article: "27.1"}
  title: {es: Aislamiento sísmico, en: Seismic isolation}
  value: protection == 'isolation'
  otherwise: false
  assumes: {es: La edificación no tiene aislamiento sísmico., en: The building has no seismic isolation.}

- define: tabulated_U
  cite: {article: "19.1", table: "7"}
  title: {es: U de la tabla, en: U from the table}
  table:
    by: [category]
    rows: {A1 | A2: 1.5, B: 1.3, C: 1.0}

- define: U
  cite: {article: "19.1", table: "7"}
  title: {es: Factor de uso, en: Use factor}
  report: true
  value: 1 if isolated and category == 'A1' else tabulated_U
  otherwise: declared.U
  assumes: {es: U es el que declara el proyectista., en: U is the one that the designer declares.}
  reading:
    es: Un hospital al que le falta el aislamiento exigido se calcula con U = 1,5.
    en: A hospital that lacks its required isolation is computed with U = 1.5.
  examples:
    - {given: {category: A1, protection: isolation}, value: 1}
    - {given: {category: A1, protection: none}, value: 1.5}
    - {given: {category: A2, protection: isolation}, value: 1.5}
    - {given: {importance: 0, declared.U: 0.8}, value: 0.8, assumes: true}

- check: declared.U
  cite: {article: "19.1", table: "7"}
  title: {es: U declarado, en: Declared U}
  when: known(declared.U)
  instead:
    - when: not known(by_facts(U))
      ask:
        es: Faltan datos para calcular U según la norma. ¿Está sustentado el valor declarado, {provided}?
        en: The code's U cannot be worked out from the data. Is the declared {provided} justified?
    - when: isolated and falls_short(declared.U, U) and not falls_short(declared.U, 1)
      blocking: true
      ask:
        es: Se declara U = {provided}, menor que el {required} de la tabla, en una edificación aislada. ¿Lo admite la norma de aislamiento?
        en: U = {provided} is declared, below the table's {required}, for an isolated building. Does the isolation standard allow it?
  require: not falls_short(declared.U, U)
  provided: declared.U
  required: U
  message:
    es: Se declara U = {provided}, menor que el de la norma, {required}.
    en: U = {provided} is declared, below the code's {required}.
  remedy: {es: "Repita el análisis con U = {cure}.", en: "Run the analysis again with U = {cure}."}
  cure: [{set: declared.U, to: U}]
  review:
    - when: goes_over(declared.U, U)
      ask:
        es: Se declara U = {provided} y la norma da {required}; queda del lado seguro. ¿Es intencional?
        en: U = {provided} is declared where the code gives {required}, on the safe side. Is that intended?
  examples:
    - {given: {importance: 1, U: 1, declared.U: 0.995}, status: pass}
    - {given: {importance: 1, U: 1, declared.U: 1.005}, status: pass}
    - {given: {importance: 1, U: 1, declared.U: 0.9949}, status: fail}
    - {given: {importance: 1, U: 1, declared.U: 1.0051}, status: review}
    - {given: {importance: 2, U: 1.3, isolated: true, declared.U: 1}, status: review, blocking: true}
    - {given: {importance: 2, U: 1.3, isolated: true, declared.U: 0.99}, status: fail}
    - {given: {declared.U: 1}, status: review}
    - {given: {importance: 1}, status: not_applicable}

- define: isolation_mandatory
  cite: {article: "19.1", table: "7"}
  title: {es: El aislamiento es obligatorio, en: Isolation is mandatory}
  categorical: true
  value: importance == 4 and zone >= 3 and first(works == 'new', True)
  examples:
    - {given: {importance: 4, zone: 3, works: new}, value: true}
    - {given: {importance: 4, zone: 3, works: strengthening}, value: false}

- check: isolation.required
  cite: {article: "19.1", table: "7"}
  title: {es: Aislamiento de hospitales, en: Isolation of hospitals}
  categorical: true
  when: isolation_mandatory
  require: protection == 'isolation'
  provided: protection
  message:
    es: Una edificación nueva de categoría A1 en la zona {zone} debe tener aislamiento sísmico en la base.
    en: A new category A1 building in zone {zone} must have seismic base isolation.
  remedy: {es: Proyecte la edificación con aislamiento en la base., en: Design the building with base isolation.}
  examples:
    - {given: {importance: 4, zone: 3, protection: isolation}, status: pass}
    - {given: {importance: 4, zone: 3, protection: dampers}, status: fail}
    - {given: {importance: 4, zone: 4}, status: missing, missing: [protection]}
    - {given: {importance: 4, zone: 2, protection: none}, status: not_applicable}
    - {given: {importance: 3, zone: 4, protection: none}, status: not_applicable}

- check: isolation.design
  cite: {article: "27.1"}
  title: {es: Diseño del aislamiento sísmico, en: Design of the seismic isolation}
  when: isolated
  blocking: true
  ask:
    es: Una edificación aislada se rige por la Norma E.031, que este programa no verifica. ¿El diseño la cumple?
    en: An isolated building answers to Standard E.031, which this program does not check. Does the design meet it?
  examples:
    - {given: {protection: isolation}, status: review, blocking: true}
    - {given: {protection: dampers}, status: not_applicable}
