# Redundancy.

- keep: strength.redundancy
  cite: {article: "53"}
