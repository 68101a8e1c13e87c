# Mutants that no example catches, and why.

- rule: edition.applicable
  changes:
    - date('2018-10-24') → date('2018-10-23')
  why: The exception is only read where `require` fails, and on the day before this date it holds.
