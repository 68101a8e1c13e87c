# Non-structural elements.

- keep: C1
  cite: {article: "6.3", table: "12"}

- keep: [level_acceleration, floor_level, floor_acceleration, static_acceleration, element_acceleration]
  cite: {article: "6.3"}

- keep: element_at_base
  cite: {article: "6.6"}

- keep: least_element_force
  cite: {article: "6.4"}

- keep: element_stress_factor
  cite: {article: "6.8"}

- keep: unlisted_element
  cite: {article: "6.3", table: "12"}

- keep: element_force
  cite: {article: "6.3"}

- keep: nonstructural.force
  cite: {article: "6.3"}
  clauses:
    base: {article: "6.6"}

- keep: [element_load, nonstructural.load]
  cite: {article: "6.3"}

- keep: nonstructural.attachment
  cite: {article: "6.1"}

- keep: [element_vertical_force, nonstructural.vertical, nonstructural.long_spans]
  cite: {article: "6.5"}

- keep: nonstructural.masts
  cite: {article: "6.7"}
