# Mutants that no example catches, and why.

- rule: edition.applicable
  changes:
    - date('2026-05-04') → date('2026-05-03')
  why: The exception is only read where `require` fails, and on the day before this date it holds.
