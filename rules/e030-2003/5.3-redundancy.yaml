# Redundancy.

- keep: strength.redundancy
  cite: {article: "8"}
