# Non-structural elements.

- keep: C1
  cite: {article: "57.2", table: "15"}

- keep: [level_acceleration, static_acceleration]
  cite: {article: "57.2"}

- keep: [floor_level, floor_acceleration]
  cite: {article: "57.3"}

- keep: element_acceleration
  cite: {article: "57.1"}

- keep: element_at_base
  cite: {article: "60"}

- keep: least_element_force
  cite: {article: "58"}

- keep: element_stress_factor
  cite: {article: "29"}

- keep: unlisted_element
  cite: {article: "57.2", table: "15"}

- keep: element_force
  cite: {article: "57"}

- keep: nonstructural.force
  cite: {article: "57"}
  clauses:
    base: {article: "60"}

- keep: [element_load, nonstructural.load]
  cite: {article: "57.3"}

- keep: nonstructural.attachment
  cite: {article: "55.1"}

- keep: [element_vertical_force, nonstructural.vertical]
  cite: {article: "59.1"}

- keep: nonstructural.long_spans
  cite: {article: "59.2"}

- keep: nonstructural.masts
  cite: {article: "61.1"}
