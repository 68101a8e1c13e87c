# Mutants that no example catches, and why.

- rule: edition.applicable
  changes:
    - date('2018-10-24') → date('2018-10-23')
  why: The exception is only read where `require` fails, and on the day before this date it holds.

- rule: foundation.deep
  changes:
    - first(on_piles, False) → first(on_piles, True)
  why: >-
    `on_piles` is unknown only where the kind of foundation is, and an earlier clause has then asked for
    it.
