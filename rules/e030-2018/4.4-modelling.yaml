# The model, the directions of the earthquake and its combinations.

- amend: analysis.directions
  cite: {article: "24.1"}
  title: {es: Dirección más desfavorable del sismo, en: Worst direction of the earthquake}
  when: first(irregular, False)
  ask:
    es: La estructura es irregular. ¿Se diseñó con el sismo en la dirección más desfavorable, y no solo en X y en Y?
    en: The structure is irregular. Was it designed with the earthquake in the worst direction, and not along X and Y alone?
  examples:
    - {given: {irregular: true}, status: review, blocking: false}
    - {given: {irregular: false}, status: not_applicable}
    - {given: {irregular: null}, status: not_applicable}

- keep: allowable_stress_share
  cite: {article: "44.2"}

- amend: analysis.allowable_stress
  cite: {article: "44.2"}
  title: {es: Sismo en las presiones del suelo, en: The earthquake in the soil pressures}
  when: known(modelling.allowable_stress_factor)
  instead: null
  examples:
    - {given: {modelling.allowable_stress_factor: 0.8}, status: pass, required: 0.8}
    - {given: {modelling.allowable_stress_factor: 0.799}, status: fail}
    - {given: {structure.system: timber}, status: not_applicable}

- keep: walls_predominate
  cite: {article: "25.7"}

- amend: modelling.model
  cite: {article: "25"}
  review:
    - when: walls_predominate
      ask:
        es: ¿El modelo es lineal y reproduce las masas y rigideces de los planos, con diafragmas verificados y los muros en L, T o H trabajando unidos?
        en: Is the model linear and true to the masses and stiffnesses on the drawings, with verified diaphragms, and L, T or H walls acting together?
  ask:
    es: ¿El modelo es lineal y reproduce las masas y rigideces de los planos, con diafragmas verificados?
    en: Is the model linear and true to the masses and stiffnesses on the drawings, with verified diaphragms?

- repeal: modelling.gross_sections

- keep: modelling.flexible_floors
  cite: {article: "25.6"}

- repeal: [modelling.bare_structure, modelling.slabs, analysis.static_combination,
    analysis.directional_combination]

- keep: [least_vertical_coefficient, analysis.vertical]
  cite: {article: "28.6.1"}

- keep: analysis.long_spans
  cite: {article: "28.6.2"}

- keep: analysis.modal_combination
  cite: {article: "29.3"}
