# Redundancy.

- keep: [redundancy_factor, strength.redundancy]
  cite: {article: "5.4"}
