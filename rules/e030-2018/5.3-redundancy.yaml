# Redundancy.

- keep: strength.redundancy
  cite: {article: "34"}
