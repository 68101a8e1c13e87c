# Annex 2: buildings of limited-ductility walls. Their storeys and drift are with the core rules.

- check: emdl.model
  cite: {article: "Anexo 2, 2.1"}
  title: {es: Modelo de los muros de ductilidad limitada, en: Model of the limited-ductility walls}
  when: first(any(emdl), False)
  ask:
    es: ¿El modelo hace trabajar unidos los muros perpendiculares o, si es de pórticos planos, limita cada aleta al 10 % de la altura del muro y a media distancia al muro paralelo?
    en: Does the model make perpendicular walls act together or, if it is of plane frames, limit each flange to 10 % of the wall's height and to half the distance to the parallel wall?
  examples:
    - {given: {emdl: {x: false, y: true}}, status: review, blocking: false}
    - {given: {emdl: false}, status: not_applicable}
    - {given: {}, status: not_applicable}

- define: least_coupling_thickness
  cite: {article: "Anexo 2, 3.2"}
  title: {es: Espesor mínimo de las vigas de acoplamiento, en: Least thickness of coupling beams}
  unit: m
  value: 0.15

- check: emdl.coupling_beams
  cite: {article: "Anexo 2, 3.2"}
  title: {es: Vigas de acoplamiento, en: Coupling beams}
  document: drawings
  when: first(any(emdl), False) and (known(thin_walls.coupling_thickness) or first(thin_walls.coupling_beams, True))
  require: first(thin_walls.coupling_thickness >= least_coupling_thickness, True)
  provided: thin_walls.coupling_thickness
  required: least_coupling_thickness
  message:
    es: Hay vigas de acoplamiento de {provided} de espesor, y se exige {required}.
    en: Some coupling beams are {provided} thick, and {required} is required.
  remedy: {es: "Lleve su espesor a {cure} o más.", en: "Bring their thickness to {cure} or more."}
  cure: [{set: thin_walls.coupling_thickness, to: least_coupling_thickness}]
  ask:
    es: ¿Las vigas de acoplamiento que haya tienen 0,15 m de espesor o más, y un detallado dúctil?
    en: Are any coupling beams 0.15 m thick or more, and detailed to be ductile?
  examples:
    - {given: {emdl: true, thin_walls.coupling_thickness: 0.15}, status: review, required: 0.15}
    - {given: {emdl: true, thin_walls.coupling_thickness: 0.149}, status: fail}
    - {given: {emdl: true}, status: review, blocking: false}
    - {given: {emdl: true, thin_walls.coupling_beams: false}, status: not_applicable}
    - {given: {}, status: not_applicable}

- define: emdl_discontinuous
  cite: {article: "Anexo 2, 4.1"}
  title: {es: Hay muros de ductilidad limitada discontinuos, en: Some limited-ductility walls are discontinuous}
  each: direction
  all:
    - first(emdl, False)
    - >-
      any(first(transfer.gravity_share > 0, False) or first(transfer.seismic_share > 0, False))
      or known(discontinuities) and any(first(misaligned.direction == direction, True))
      or first(thin_walls.continuous_share < 1, False) or known(thin_walls.transfer_R)
  examples:
    - {given: {emdl: true, transfer.gravity_share: 0.1}, value: true}
    - {given: {emdl: true, transfer.seismic_share: 0.1}, value: true}
    - {given: {emdl: true, transfer.gravity_share: 0, transfer.seismic_share: 0}, value: false}
    - {given: {emdl: true, discontinuities: true, misaligned.direction: [x]}, value: {x: true, y: false}}
    - {given: {emdl: true, discontinuities: true, misaligned.direction: [null]}, value: true}
    - {given: {emdl: true, thin_walls.continuous_share: {x: 0.999, y: 1}}, value: {x: true, y: false}}
    - {given: {emdl: true}, value: false}
    - {given: {transfer.gravity_share: 0.1}, value: false}

- define: wall_area_kept
  cite: {article: "Anexo 2, 4.1 a"}
  title: {es: Área de muros entre la del entrepiso superior, en: Wall area over that of the storey above}
  each: [direction, storey]
  unit: share
  value: storey.shear_area / above(storey.shear_area)
  reading:
    es: El área «correspondiente» con que se compara es la del entrepiso inmediato superior.
    en: The "corresponding" area that it is held against is that of the storey just above.

- check: emdl.wall_area
  cite: {article: "Anexo 2, 4.1 a"}
  title: {es: Área de muros con muros discontinuos, en: Wall area where walls are discontinuous}
  each: direction
  when: emdl_discontinuous and main_storey and not top_level
  instead:
    - when: not known(wall_area_kept)
      document: drawings
      ask:
        es: ¿Cada entrepiso tiene al menos el 90 % del área de muros del entrepiso superior?
        en: Does each storey have at least 90 % of the wall area of the storey above?
  require: wall_area_kept >= 0.90
  provided: wall_area_kept
  at_least: 0.90
  message:
    es: El piso {item} tiene el {provided} del área de muros del piso superior, y se exige el {required}.
    en: Storey {item} has {provided} of the wall area of the storey above, and {required} is required.
  remedy:
    es: "Agregue o engrose muros en los pisos indicados: {storeys}."
    en: "Add or thicken walls in these storeys: {storeys}."
  examples:
    - {given: {emdl_discontinuous: true, storey.shear_area: [9, 10]}, status: pass, required: 0.9}
    - {given: {emdl_discontinuous: true, storey.shear_area: [8.99, 10]}, status: fail, storeys: ["1"]}
    - {given: {emdl_discontinuous: true, storey.shear_area: [null, 10]}, status: review, blocking: false}
    - {given: {emdl_discontinuous: false, storey.shear_area: [5, 10]}, status: not_applicable}

- define: least_continuous_share
  cite: {article: "Anexo 2, 4.1 b"}
  title: {es: Fracción mínima de muros continuos, en: Least share of continuous walls}
  unit: share
  value: 0.50

- check: emdl.continuous_walls
  cite: {article: "Anexo 2, 4.1 b"}
  title: {es: Muros continuos, en: Continuous walls}
  each: direction
  when: emdl_discontinuous
  require: first(thin_walls.continuous_share >= least_continuous_share, True)
  provided: thin_walls.continuous_share
  required: least_continuous_share
  message:
    es: Solo el {provided} de los muros es continuo, y se exige el {required}.
    en: Only {provided} of the walls are continuous, and {required} is required.
  remedy:
    es: Prolongue muros hasta la cimentación, hasta llegar al {cure} en número y en área.
    en: Carry walls down to the foundation, until they are {cure} by number and by area.
  cure: [{set: thin_walls.continuous_share, to: least_continuous_share}]
  ask:
    es: ¿Al menos la mitad de los muros, en número y en área, es continua sobre los sótanos, y basta sola para el entrepiso de la discontinuidad y sus dos vecinos?
    en: Are at least half the walls, by number and by area, continuous above the basements, and enough by themselves for the storey of the discontinuity and its two neighbours?
  examples:
    - {given: {emdl_discontinuous: true, thin_walls.continuous_share: 0.5}, status: review, required: 0.5}
    - {given: {emdl_discontinuous: true, thin_walls.continuous_share: 0.499}, status: fail}
    - {given: {emdl_discontinuous: true}, status: review, blocking: false}
    - {given: {}, status: not_applicable}

- define: most_transfer_R
  cite: {article: "Anexo 2, 4.1 d"}
  title: {es: R del sistema de transferencia, en: R of the transfer system}
  symbol: RST
  each: direction
  value: R / 1.5

- check: emdl.transfer_system
  cite: {article: "Anexo 2, 4.1 d"}
  title: {es: Diseño del sistema de transferencia, en: Design of the transfer system}
  each: direction
  when: emdl_discontinuous
  require: first(thin_walls.transfer_R <= most_transfer_R, True)
  provided: thin_walls.transfer_R
  required: most_transfer_R
  message:
    es: El sistema de transferencia se diseñó con R = {provided}, y corresponde {required}.
    en: The transfer system was designed with R = {provided}, and {required} applies.
  remedy: {es: "Rediséñelo con R = {cure}.", en: "Redesign it with R = {cure}."}
  cure: [{set: thin_walls.transfer_R, to: most_transfer_R}]
  ask:
    es: ¿La memoria detalla los muros principales y el sistema de transferencia, con R = {required}, y por capacidad si este techa un sótano con menos de la mitad de muros continuos?
    en: Does the report detail the main walls and the transfer system, with R = {required}, and by capacity design if it roofs a basement with under half its walls continuous?
  examples:
    - {given: {emdl_discontinuous: true, R: 3, thin_walls.transfer_R: 2}, status: review, required: 2}
    - {given: {emdl_discontinuous: true, R: 3, thin_walls.transfer_R: 2.01}, status: fail}
    - {given: {emdl_discontinuous: true, R: 3}, status: review, blocking: false}
    - {given: {}, status: not_applicable}
