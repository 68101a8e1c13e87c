# The model, the directions of the earthquake and its combinations.

- keep: analysis.directions
  cite: {article: "4.1"}

- keep: [allowable_stress_share, analysis.allowable_stress]
  cite: {article: "7.1"}

- keep: [walls_predominate, modelling.model, modelling.flexible_floors]
  cite: {article: "4.2"}

- keep: [least_vertical_coefficient, analysis.vertical, analysis.long_spans]
  cite: {article: "4.5.6"}

- keep: analysis.modal_combination
  cite: {article: "4.6.3"}
