# Redundancy.

- keep: strength.redundancy
  cite: {article: "5.4"}
