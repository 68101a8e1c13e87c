# The model, the directions of the earthquake and its combinations.

- keep: analysis.directions
  cite: {article: "28.3"}

- keep: [allowable_stress_share, analysis.allowable_stress]
  cite: {article: "29"}

- keep: walls_predominate
  cite: {article: "30.7"}

- keep: modelling.model
  cite: {article: "30"}

- keep: modelling.gross_sections
  cite: {article: "30.2"}

- keep: modelling.bare_structure
  cite: {article: "30.5"}

- keep: modelling.flexible_floors
  cite: {article: "30.6"}

- keep: modelling.slabs
  cite: {article: "30.8"}

- amend: analysis.static_combination
  cite: {article: "33.3"}
  when: first(analysis.method == 'static' and irregular, False)
  examples:
    - {given: {analysis.method: static, irregular: true, modelling.directional_combination: absolute_sum}, status: pass}
    - {given: {analysis.method: static, irregular: true, modelling.directional_combination: srss}, status: fail}
    - {given: {analysis.method: static, irregular: true}, status: review, blocking: false}
    - {given: {analysis.method: static, irregular: false}, status: not_applicable}
    - {given: {irregular: true}, status: not_applicable}
    - {given: {}, status: not_applicable}

- keep: [least_vertical_coefficient, analysis.vertical]
  cite: {article: "38.1"}

- keep: analysis.long_spans
  cite: {article: "38.2"}

- keep: analysis.modal_combination
  cite: {article: "42"}

- amend: analysis.directional_combination
  cite: {article: "43"}
  when: first(analysis.method == 'modal' and irregular, False)
  examples:
    - {given: {analysis.method: modal, irregular: true, modelling.directional_combination: srss}, status: pass}
    - {given: {analysis.method: modal, irregular: true}, status: review, blocking: false}
    - {given: {analysis.method: modal, irregular: false}, status: not_applicable}
    - {given: {irregular: true}, status: not_applicable}
