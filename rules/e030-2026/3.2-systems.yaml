# Chapter III: structural systems and R0. A direction may name several systems.

- define: R0_of
  cite: {article: "22.1", table: "10"}
  title: {es: R0 de un sistema, en: R0 of a system}
  of: [system]
  table:
    by: [system]
    rows:
      steel_smf: 8
      steel_imf: 5
      steel_omf: 4
      steel_scbf: 7
      steel_ocbf: 4
      steel_ebf: 8
      rc_frames: 8
      rc_dual: 7
      rc_walls: 6
      rc_limited_ductility: 3.5
      masonry: 3
      timber: 7

- define: system_by_share
  cite: {article: "20", table: "8"}
  title: {es: Sistema según el cortante de los muros, en: System by the walls' shear}
  each: direction
  words: structure.system
  cases:
    - {when: structure.wall_shear_share <= 0.20, then: "'rc_frames'"}
    - {when: structure.wall_shear_share < 0.70, then: "'rc_dual'"}
    - {then: "'rc_walls'"}
  examples:
    - {given: {structure.wall_shear_share: {x: 0.20, y: 0.201}}, value: {x: rc_frames, y: rc_dual}}
    - {given: {structure.wall_shear_share: {x: 0.699, y: 0.70}}, value: {x: rc_dual, y: rc_walls}}

- define: classed_by_share
  cite: {article: "20", table: "8"}
  title: {es: Sistema de pórticos o muros de concreto, en: A concrete frame or wall system}
  each: [direction, system]
  value: structure.system in ('rc_frames', 'rc_dual', 'rc_walls')

- define: stated_R0
  cite: {article: "22.2", table: "10"}
  title: {es: R0 del sistema indicado, en: R0 of the stated system}
  each: direction
  value: min(R0_of(structure.system))

- define: each_system
  cite: {article: "20", table: "8"}
  title: {es: Sistema con que se verifica, en: System that the checks use}
  each: [direction, system]
  cases:
    - when: not (classed_by_share and known(system_by_share))
      then: structure.system
    - when: first(max(R0_of(structure.system), over=system) > stated_R0, True) and R0_of(system_by_share) > R0_of(structure.system)
      then: structure.system
    - then: system_by_share
  assumes:
    when: classed_by_share and not known(system_by_share)
    es: El sistema de concreto es el indicado; no se dio el cortante que toman los muros.
    en: The concrete system is the one stated; the shear on the walls was not given.
  reading:
    es: El cortante de los muros elige entre pórticos, dual y muros, nunca ductilidad limitada. Si se indican varios sistemas, solo puede bajar el R0.
    en: The walls' shear chooses among frames, dual and walls, never limited ductility. Where several systems are stated, it can only lower R0.
  examples:
    - {given: {structure.system: rc_dual, structure.wall_shear_share: 0.15}, value: rc_frames}
    - {given: {structure.system: rc_limited_ductility, structure.wall_shear_share: 1}, value: rc_limited_ductility}
    - {given: {structure.system: [rc_frames, rc_walls], structure.wall_shear_share: 0.5}, value: [rc_dual, rc_walls]}
    - {given: {structure.system: rc_dual}, value: rc_dual, assumes: true}

- define: system
  cite: {article: "22.2"}
  title: {es: Sistema estructural, en: Structural system}
  each: direction
  report: true
  value: at_min(each_system, first(R0_of(each_system), 0))
  examples:
    - {given: {each_system: [rc_frames, masonry]}, value: masonry}

- define: pendulum
  cite: {article: "22.3"}
  title: {es: Péndulo invertido, en: Inverted pendulum}
  each: direction
  value: structure.inverted_pendulum
  otherwise: false
  assumes: {es: La estructura no es de tipo péndulo invertido., en: The structure is not an inverted pendulum.}

- define: R0
  cite: {article: "22", table: "10"}
  title: {es: Coeficiente básico de reducción, en: Basic reduction coefficient}
  each: direction
  report: true
  value: 2.5 if pendulum else min(R0_of(each_system))
  examples:
    - {given: {each_system: rc_walls, structure.inverted_pendulum: {x: true}}, value: {x: 2.5, y: 6}}
    - {given: {each_system: {x: [rc_frames, masonry], y: [rc_dual, rc_dual]}}, value: {x: 3, y: 7}}
    - {given: {each_system: earth}, value: null}

- define: thin_structural_walls
  cite: {article: "20", table: "8"}
  title: {es: Muros estructurales delgados, en: Thin structural walls}
  each: direction
  value: first(any(each_system == 'rc_walls') and structure.wall_thickness < 0.15, False)
  examples:
    - {given: {structure.system: rc_walls, structure.wall_thickness: {x: 0.149, y: 0.15}}, value: {x: true, y: false}}
    - {given: {structure.system: rc_limited_ductility, structure.wall_thickness: 0.10}, value: false}
    - {given: {structure.system: rc_walls}, value: false}

- check: system.classification
  cite: {article: "20", table: "8"}
  title: {es: Clasificación del sistema de concreto, en: Classification of the concrete system}
  each: direction
  when: any(classed_by_share)
  needs: any(classed_by_share)
  require: not known(system_by_share) or min(R0_of(structure.system), where=classed_by_share) <= R0_of(system_by_share)
  provided: at_min(structure.system, R0_of(structure.system) if classed_by_share else 100)
  required: system_by_share
  unless:
    - when: first(stated_R0 <= R0_of(system_by_share), False)
      ask:
        es: Con el {structure.wall_shear_share} del cortante en los muros, el sistema de concreto sería «{required}» y no «{provided}», aunque el R0 lo fija otro de los sistemas indicados. ¿Los elementos están diseñados para el cortante que toman?
        en: With {structure.wall_shear_share} of the shear on the walls, the concrete system would be '{required}' and not '{provided}', though another of the stated systems sets R0. Are the members designed for the shear that they take?
  message:
    es: Los muros toman el {structure.wall_shear_share} del cortante basal, así que el sistema es «{required}» y no «{provided}», que tiene mayor R0.
    en: The walls take {structure.wall_shear_share} of the base shear, so the system is '{required}' and not '{provided}', whose R0 is higher.
  remedy:
    es: Clasifique el sistema como «{required}» y repita el análisis con su R0.
    en: Class the system as '{required}' and run the analysis again with its R0.
  review:
    - when: thin_structural_walls and not known(system_by_share)
      ask:
        es: No se indica cuánto cortante toman los muros, y los hay de {structure.wall_thickness} de espesor. ¿La memoria demuestra que el sistema es «{provided}», con extremos confinados, y no de ductilidad limitada?
        en: The shear on the walls is not given, and some are {structure.wall_thickness} thick. Does the report show that the system is '{provided}', with confined ends, and not of limited ductility?
    - when: not known(system_by_share)
      ask:
        es: No se indica cuánto cortante toman los muros. ¿La memoria demuestra que el sistema es «{provided}»?
        en: The shear on the walls is not given. Does the report show that the system is '{provided}'?
    - when: min(R0_of(structure.system), where=classed_by_share) < R0_of(system_by_share)
      ask:
        es: Con el {structure.wall_shear_share} del cortante en los muros el sistema es «{required}», y no «{provided}». ¿Los elementos están diseñados para ese sistema?
        en: With {structure.wall_shear_share} of the shear on the walls the system is '{required}', not '{provided}'. Are the members designed for that system?
    - when: thin_structural_walls
      document: drawings
      ask:
        es: Hay muros de {structure.wall_thickness} de espesor. ¿Tienen extremos confinados, de modo que no son de ductilidad limitada?
        en: Some walls are {structure.wall_thickness} thick. Do they have confined ends, so that they are not of limited ductility?
  reading:
    es: Un muro «estructural» de menos de 0,15 m puede ser en realidad de ductilidad limitada; ese espesor es un criterio de este programa. Con varios sistemas, solo se objeta la clasificación que eleva el R0 de la dirección.
    en: A "structural" wall under 0.15 m may really be of limited ductility; that thickness is this program's own criterion. With several systems, a classification fails only if it raises the direction's R0.
  examples:
    - {given: {structure.system: rc_dual, structure.wall_shear_share: 0.5}, status: pass}
    - {given: {structure.system: rc_walls, structure.wall_shear_share: 0.9, structure.wall_thickness: 0.15}, status: pass}
    - {given: {structure.system: rc_walls, structure.wall_shear_share: 0.9, structure.wall_thickness: 0.149}, status: review}
    - {given: {structure.system: rc_dual, structure.wall_shear_share: 0.8}, status: fail, provided: rc_dual, required: rc_walls}
    - {given: {structure.system: [rc_frames, masonry], structure.wall_shear_share: 0.9}, status: review, blocking: false}
    - {given: {structure.system: [rc_frames, timber], structure.wall_shear_share: 0.5}, status: review}
    - {given: {structure.system: [rc_frames, timber], structure.wall_shear_share: 0.9}, status: fail}
    - {given: {structure.system: [rc_frames, earth], structure.wall_shear_share: 0.9}, status: fail}
    - {given: {structure.system: rc_dual, structure.wall_shear_share: 0.2}, status: review}
    - {given: {structure.system: rc_dual}, status: review}
    - {given: {structure.system: masonry}, status: not_applicable}
    - {given: {}, status: missing, missing: [structure.x.system]}

- define: emdl
  cite: {article: "20", table: "8"}
  title: {es: Muros de ductilidad limitada, en: Limited-ductility walls}
  each: direction
  value: any(structure.system == 'rc_limited_ductility')

- define: emdl_most_storeys
  cite: {article: "20", table: "8"}
  title: {es: Máximo de pisos con muros de ductilidad limitada, en: Most storeys with limited-ductility walls}
  value: 5
  examples:
    - {given: {}, value: 5}

- check: system.emdl_storeys
  cite: {article: "20", table: "8"}
  title: {es: Pisos con muros de ductilidad limitada, en: Storeys with limited-ductility walls}
  when: any(emdl)
  needs: any(emdl)
  require: storey_count <= emdl_most_storeys
  provided: storey_count
  required: emdl_most_storeys
  message:
    es: La edificación tiene {provided} pisos, y con muros de ductilidad limitada se admiten {required} como máximo.
    en: The building has {provided} storeys, and limited-ductility walls allow {required} at most.
  remedy:
    es: Reduzca la edificación a {required} pisos, o use muros estructurales con extremos confinados.
    en: Cut the building to {required} storeys, or use structural walls with confined ends.
  examples:
    - {given: {emdl: {x: false, y: true}, storey_count: 5, emdl_most_storeys: 5}, status: pass}
    - {given: {emdl: {x: false, y: true}, storey_count: 6, emdl_most_storeys: 5}, status: fail}
    - {given: {structure.system: rc_walls, storey_count: 20}, status: not_applicable}
    - {given: {storey_count: 9}, status: missing}

- check: system.emdl_walls
  cite: {article: "20", table: "8"}
  title: {es: Densidad y espesor de los muros de ductilidad limitada, en: Density and thickness of limited-ductility walls}
  each: direction
  when: first(emdl, False)
  require:
    - structure.wall_density > 0.025
    - structure.wall_thickness >= 0.10
  under:
    - id: density
      cite: {article: "20", table: "8"}
      when: not known(structure.wall_thickness)
      message:
        es: Estos muros deben superar el 2,5 % del área de cada piso, y tienen {structure.wall_density}. Falta indicar su espesor.
        en: These walls must exceed 2.5 % of each floor's area, and have {structure.wall_density}. Their thickness is not given.
    - id: thickness
      cite: {article: "20", table: "8"}
      when: not known(structure.wall_density)
      message:
        es: Estos muros deben medir al menos 0,10 m, y tienen {structure.wall_thickness}. Falta indicar su densidad.
        en: These walls must be at least 0.10 m thick, and are {structure.wall_thickness}. Their density is not given.
  message:
    es: Estos muros deben superar el 2,5 % del área de cada piso y medir al menos 0,10 m; tienen {structure.wall_density} y {structure.wall_thickness}.
    en: These walls must exceed 2.5 % of each floor's area and be at least 0.10 m thick; they have {structure.wall_density} and {structure.wall_thickness}.
  remedy:
    es: Lleve la densidad de muros a más de 2,5 % en cada piso, y el espesor a 0,10 m o más.
    en: Bring the wall density over 2.5 % on each floor, and the thickness to 0.10 m or more.
  reading: {es: La densidad se exige en cada dirección., en: The density is required in each direction.}
  examples:
    - {given: {emdl: true, structure.wall_density: 0.0251, structure.wall_thickness: 0.10}, status: pass}
    - {given: {emdl: true, structure.wall_density: 0.025}, status: fail}
    - {given: {emdl: true, structure.wall_thickness: 0.099}, status: fail}
    - {given: {emdl: true, structure.wall_density: 0.03}, status: missing, missing: [structure.x.wall_thickness]}
    - {given: {emdl: false}, status: not_applicable}

- define: systems_restricted
  cite: {article: "21.1", table: "9"}
  title: {es: La tabla limita los sistemas, en: The table restricts the systems}
  categorical: true
  table:
    by: [category, zone]
    columns: [4 | 3, 2, 1]
    rows:
      A1: [false, true, true]
      A2 | B: [true, true, false]
      C: [false, false, false]

- define: allowed_systems
  cite: {article: "21.1", table: "9"}
  title: {es: Sistemas permitidos, en: Systems allowed}
  categorical: true
  words: structure.system
  when: systems_restricted
  table:
    by: [category]
    rows:
      A1 | A2: [steel_scbf, steel_ebf, rc_dual, rc_walls, masonry]
      B: [steel_smf, steel_imf, steel_scbf, steel_ocbf, steel_ebf, rc_frames, rc_dual, rc_walls, masonry, timber]

- define: several_systems
  cite: {article: "22.2"}
  title: {es: Se indican varios sistemas, en: Several systems are stated}
  each: direction
  value: any(structure.system != at_min(structure.system, system.number))

- define: judged_system
  cite: {article: "21.1", table: "9"}
  title: {es: Sistema que se compara con la tabla, en: System held against the table}
  each: [direction, system]
  cases:
    - {when: "several_systems and first(structure.system not in allowed_systems, False)", then: structure.system}
    - {then: each_system}
  reading:
    es: Si se indican varios sistemas, cada uno debe estar permitido, cualquiera que sea el cortante de los muros.
    en: Where several systems are stated, each must be allowed, whatever the walls' shear.
  examples:
    - {given: {importance: 3, zone: 3, structure.system: [rc_frames, rc_walls], structure.wall_shear_share: 0.55}, value: [rc_frames, rc_walls]}
    - {given: {importance: 3, zone: 3, structure.system: rc_frames, structure.wall_shear_share: 0.55}, value: rc_dual}

- define: unlisted_system
  cite: {article: "20", table: "8"}
  title: {es: Sistema que la norma no nombra, en: A system that the code does not name}
  each: [direction, system]
  value: structure.system != 'earth' and not known(R0_of(structure.system))

- define: light_roof_claimed
  cite: {article: "21.2"}
  title: {es: Se invoca la cobertura liviana, en: A light roof is claimed}
  value: first(light_roof, False)

- define: rural_exception
  cite: {article: "21.1", table: "9"}
  title: {es: Se invoca la construcción rural, en: A rural building is claimed}
  each: [direction, system]
  value: first(small_rural, False) and importance == 3 and structure.system in ('earth', 'timber')

- check: system.allowed
  cite: {article: "21.1", table: "9"}
  title: {es: Sistema permitido para la categoría y la zona, en: System allowed for the category and zone}
  categorical: true
  each: direction
  when: not temporary
  instead:
    - id: isolation
      cite: {article: "21.1", table: "9"}
      when: isolation_mandatory and protection != 'isolation'
      status: fail
      message:
        es: Para la categoría A1 en la zona {zone} solo se admiten sistemas con aislamiento sísmico.
        en: For category A1 in zone {zone}, only systems with seismic isolation are allowed.
      remedy: {es: Proyecte la edificación con aislamiento en la base., en: Design the building with base isolation.}
    - id: unlisted
      cite: {article: "21.1 y 8"}
      when: unlisted_system
      blocking: true
      document: file
      ask:
        es: La norma no nombra el sistema «{structure.system}». ¿Tiene la aprobación del Ministerio de Vivienda?
        en: The code does not name the system '{structure.system}'. Has the Ministry of Housing approved it?
  require: not systems_restricted or judged_system in allowed_systems
  provided: judged_system
  required: allowed_systems
  unless:
    - id: light_roof
      cite: {article: "21.2"}
      when: light_roof_claimed and storey_count == 1
      message:
        es: Con cobertura liviana se admite cualquier sistema.
        en: Any system is allowed under a light roof.
    - when: rural_exception
      document: architecture
      ask:
        es: El sistema «{provided}» solo se admite aquí en una pequeña construcción rural. ¿Lo es, y sigue la norma de su material?
        en: The system '{provided}' is allowed here only in a small rural building. Is it one, and does it follow its material's standard?
    - id: light_roof
      cite: {article: "21.2"}
      when: light_roof_claimed
      blocking: true
      document: drawings
      ask:
        es: La tabla no admite «{provided}», y se invoca una cobertura liviana en una edificación de {storey_count} pisos. ¿Ese sistema sostiene solo la cobertura?
        en: The table does not allow '{provided}', and a light roof is claimed on a building of {storey_count} storeys. Does that system carry the roof alone?
    - when: each_system == 'rc_limited_ductility'
      blocking: true
      ask:
        es: La tabla admite muros de concreto armado, sin nombrar los de ductilidad limitada. ¿Se aceptan para la categoría {category}?
        en: The table allows concrete walls, without naming those of limited ductility. Are they accepted for category {category}?
  review:
    - id: isolation
      cite: {article: "21.1", table: "9"}
      when: first(importance == 4 and zone >= 3 and works != 'new', False) and not isolated
      blocking: true
      ask:
        es: Para la categoría A1 en la zona {zone} la tabla solo nombra sistemas con aislamiento, que esta edificación existente no tiene. ¿Se acepta su sistema estructural sin aislamiento?
        en: For category A1 in zone {zone} the table names only isolated systems, and this existing building has no isolation. Is its structural system accepted without isolation?
    - when: several_systems and first(systems_restricted and classed_by_share and system_by_share not in allowed_systems, False)
      blocking: true
      ask:
        es: Los muros de concreto toman solo el {structure.wall_shear_share} del cortante, como en un sistema de pórticos, que aquí no se admite. ¿El resto lo toma otro de los sistemas indicados, y no pórticos de concreto?
        en: The concrete walls take only {structure.wall_shear_share} of the shear, as in a frame system, which is not allowed here. Does another of the stated systems take the rest, and not concrete frames?
  message:
    es: El sistema «{provided}» no se admite para la categoría {category} en la zona {zone}.
    en: The system '{provided}' is not allowed for category {category} in zone {zone}.
  remedy:
    es: "Use uno de estos sistemas: {required}."
    en: "Use one of these systems: {required}."
  examples:
    - {given: {importance: 3, zone: 3, structure.system: rc_walls}, status: pass}
    - {given: {importance: 3, zone: 3, structure.system: rc_frames}, status: fail}
    - {given: {importance: 3, zone: 3, structure.system: [rc_walls, timber]}, status: fail}
    - {given: {importance: 3, zone: 3, structure.system: [rc_frames, rc_walls], structure.wall_shear_share: 0.55}, status: fail}
    - {given: {importance: 3, zone: 3, structure.system: [rc_dual, masonry], structure.wall_shear_share: 0.1}, status: review, blocking: true}
    - {given: {importance: 3, zone: 3, structure.system: [rc_dual, masonry], structure.wall_shear_share: 0.5}, status: pass}
    - {given: {importance: 1, structure.system: rc_frames}, status: pass}
    - {given: {importance: 3, zone: 3, structure.system: rc_frames, light_roof_claimed: true, storey_count: 1}, status: pass}
    - {given: {importance: 3, zone: 3, structure.system: rc_frames, light_roof_claimed: true, storey_count: 2}, status: review, blocking: true}
    - {given: {importance: 3, zone: 3, structure.system: timber, small_rural: true}, status: review, blocking: false}
    - {given: {importance: 2, zone: 3, structure.system: earth, small_rural: true}, status: fail}
    - {given: {importance: 2, zone: 3, structure.system: rc_limited_ductility}, status: review, blocking: true}
    - {given: {importance: 1, zone: 3, structure.system: other}, status: review, blocking: true}
    - {given: {isolation_mandatory: true, importance: 4, zone: 3, structure.system: rc_walls, protection: none}, status: fail}
    - {given: {isolation_mandatory: true, importance: 4, systems_restricted: false, structure.system: rc_frames, protection: isolation}, status: pass}
    - {given: {importance: 4, zone: 3, works: strengthening, structure.system: rc_frames}, status: review, blocking: true}
    - {given: {importance: 4, zone: 3, works: strengthening, structure.system: rc_frames, protection: isolation}, status: pass}
    - {given: {importance: 4, zone: 2, works: strengthening, structure.system: rc_walls}, status: pass}
    - {given: {importance: 3, zone: 3, works: strengthening, structure.system: rc_walls}, status: pass}
    - {given: {importance: 4, works: strengthening, structure.system: rc_walls}, status: missing}
    - {given: {importance: 4, systems_restricted: false, works: strengthening, structure.system: rc_walls}, status: pass}
    - {given: {importance: 1, zone: 3}, status: missing, missing: [structure.x.system]}
    - {given: {importance: 0}, status: not_applicable}
