# Chapter 7: how the diaphragms may be idealised, and the model.

- define: flexible_by_construction
  cite: {article: "7.4.1"}
  title: {es: Diafragma flexible por su construcción, en: Diaphragm that is flexible by its construction}
  value: diaphragms.construction in ('wood_floor', 'bare_deck')
  examples:
    - {given: {diaphragms.construction: wood_floor}, value: true}
    - {given: {diaphragms.construction: bare_deck}, value: true}
    - {given: {diaphragms.construction: filled_deck}, value: false}

- define: flexible_by_calculation
  cite: {article: "7.4.3"}
  title: {es: Diafragma flexible por cálculo, en: Diaphragm that is flexible by calculation}
  value: first(diaphragms.deflection_ratio > 2, False)
  examples:
    - {given: {diaphragms.deflection_ratio: 2}, value: false}
    - {given: {diaphragms.deflection_ratio: 2.01}, value: true}
    - {given: {}, value: false}

- define: flexible_diaphragms
  cite: {article: "7.4"}
  title: {es: Diafragmas flexibles, en: Flexible diaphragms}
  all:
    - not first(plan.rigid_diaphragms, False)
    - not first(diaphragms.semirigid_model, False)
    - flexible_by_construction or flexible_by_calculation
  reading:
    es: Un diafragma que no es rígido puede ser semirrígido; es flexible solo si su construcción o el cálculo lo muestran, y el modelo lo trata así.
    en: A diaphragm that is not rigid may be semirigid; it is flexible only where its construction or a calculation shows it, and the model treats it so.
  examples:
    - {given: {plan.rigid_diaphragms: true}, value: false}
    - {given: {plan.rigid_diaphragms: false}, value: null}
    - {given: {diaphragms.construction: wood_floor}, value: true}
    - {given: {diaphragms.construction: wood_floor, diaphragms.semirigid_model: true}, value: false}

- define: may_be_rigid
  cite: {article: "7.4.2"}
  title: {es: El diafragma puede idealizarse como rígido, en: The diaphragm may be idealised as rigid}
  all:
    - diaphragms.construction in ('solid_slab', 'filled_deck')
    - diaphragms.span_ratio <= 3
    - not irregular_in_plan
  examples:
    - {given: {diaphragms.construction: solid_slab, diaphragms.span_ratio: 3}, value: true}
    - {given: {diaphragms.construction: filled_deck, diaphragms.span_ratio: 1}, value: true}
    - {given: {diaphragms.construction: solid_slab, diaphragms.span_ratio: 3.01}, value: false}
    - {given: {diaphragms.construction: other_floor}, value: false}
    - {given: {torsion: true}, value: false}

- check: diaphragm.idealisation
  cite: {article: "7.4"}
  title: {es: Idealización de los diafragmas, en: Idealisation of the diaphragms}
  instead:
    - when: not known(diaphragms) and irregular_in_plan
      ask:
        es: Con irregularidad horizontal, los diafragmas no pueden idealizarse como rígidos. ¿El modelo incluye su rigidez, o son flexibles?
        en: With a horizontal irregularity, the diaphragms may not be idealised as rigid. Does the model include their stiffness, or are they flexible?
    - when: not known(diaphragms)
      ask:
        es: ¿Los diafragmas son de concreto con longitud de hasta 3 veces su peralte, o son flexibles, o bien el modelo incluye su rigidez?
        en: Are the diaphragms of concrete with a span of up to 3 times their depth, or flexible, or else does the model include their stiffness?
  require: first(diaphragms.semirigid_model, False) or flexible_diaphragms or plan.rigid_diaphragms and may_be_rigid
  message:
    es: Los diafragmas no cumplen las condiciones de la idealización que se usa, rígida o flexible.
    en: The diaphragms do not meet the conditions of the idealisation used, rigid or flexible.
  remedy: {es: "Modele los diafragmas como semirrígidos, con su rigidez.", en: "Model the diaphragms as semirigid, with their stiffness."}
  examples:
    - {given: {diaphragms: true, plan.rigid_diaphragms: true, may_be_rigid: true}, status: pass}
    - {given: {diaphragms: true, diaphragms.semirigid_model: true}, status: pass}
    - {given: {diaphragms: true, diaphragms.construction: bare_deck}, status: pass}
    - {given: {diaphragms: true, plan.rigid_diaphragms: true, diaphragms.construction: bare_deck}, status: fail}
    - {given: {diaphragms: true, plan.rigid_diaphragms: false, diaphragms.construction: solid_slab}, status: fail}
    - {given: {irregular_in_plan: true}, status: review}
    - {given: {}, status: review}

- define: needs_three_dimensions
  cite: {article: "7.12.3"}
  title: {es: El modelo debe ser tridimensional, en: The model must be three-dimensional}
  value: torsion or discontinuity or non_parallel or first(analysis.method == 'modal', False)
  examples:
    - {given: {analysis.method: modal}, value: true}
    - {given: {analysis.method: static, non_parallel: true}, value: true}
    - {given: {}, value: false}

- check: analysis.model
  cite: {article: "7.12.3"}
  title: {es: Modelo de la estructura, en: Model of the structure}
  under:
    - {id: modal, when: analysis.method == 'modal', cite: {article: "9.8"}}
  review:
    - when: needs_three_dimensions
      ask:
        es: ¿El modelo es tridimensional, con tres grados de libertad por nivel, secciones agrietadas en concreto y mampostería, zonas de panel en acero, y la base empotrada o con la rigidez del suelo variada un 50 % en cada sentido?
        en: Is the model three-dimensional, with three degrees of freedom a level, cracked sections in concrete and masonry, panel zones in steel, and a base that is fixed or has the soil's stiffness varied by 50 % each way?
  ask:
    es: ¿El modelo usa secciones agrietadas en concreto y mampostería, zonas de panel en acero, y una base empotrada o con una rigidez del suelo acorde con el sismo de diseño?
    en: Does the model use cracked sections in concrete and masonry, panel zones in steel, and a base that is fixed or has a soil stiffness that suits the design earthquake?
  examples:
    - {given: {analysis.method: modal}, status: review, article: "9.8"}
    - {given: {analysis.method: static}, status: review, article: "7.12.3"}
