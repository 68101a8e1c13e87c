# Non-structural elements.

- keep: C1
  cite: {article: "38.1", table: "12"}

- keep: [level_acceleration, static_acceleration]
  cite: {article: "38.1"}

- keep: [floor_level, floor_acceleration]
  cite: {article: "38.2"}

- keep: element_acceleration
  cite: {article: "38.1"}

- keep: element_at_base
  cite: {article: "41"}

- keep: least_element_force
  cite: {article: "39"}

- keep: element_stress_factor
  cite: {article: "43"}

- keep: unlisted_element
  cite: {article: "38.1", table: "12"}

- keep: element_force
  cite: {article: "38.1"}

- keep: nonstructural.force
  cite: {article: "38.1"}
  clauses:
    base: {article: "41"}

- keep: [element_load, nonstructural.load]
  cite: {article: "38.2"}

- keep: nonstructural.attachment
  cite: {article: "36.2"}

- keep: [element_vertical_force, nonstructural.vertical]
  cite: {article: "40.1"}

- keep: nonstructural.long_spans
  cite: {article: "40.2"}

- keep: nonstructural.masts
  cite: {article: "42"}
