# Mutants that no example catches, and why.

- rule: spectrum_SD1
  changes:
    - ordinate.period >= 1 → ordinate.period > 1
  why: At 1 s the term is 0.9 times the ordinate, and the whole ordinate is already in the maximum.

- rule: system
  changes:
    - first(each_R, 0) → first(each_R, -0.01)
    - first(each_R, 0) → first(each_R, 0.01)
  why: The figure only ranks an unlisted system below every R, and the lowest R is 1.25.
