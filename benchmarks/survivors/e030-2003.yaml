# Mutants that no example catches, and why.

- rule: edition.applicable
  changes:
    - date('2016-01-25') → date('2016-01-24')
  why: The exception is only read where `require` fails, and on the day before this date it holds.

- rule: amplification
  changes:
    - T <= TP → T < TP
  why: >-
    C is continuous: both branches give the same figure at the corner.

- rule: torsion_gate
  changes:
    - multiplier(False) → multiplier(True)
  why: This edition multiplies by 0.75 R whether the structure is regular or not.
