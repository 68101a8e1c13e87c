# The standing of the text, and how the designer's rounded figures are read.

- check: edition.applicable
  cite: {article: "1.3"}
  title: {es: Edición aplicable, en: Applicable edition}
  document: file
  ask:
    es: Este texto es una propuesta y no es ley. ¿El proyecto se verificó también con la norma vigente en El Salvador?
    en: This text is a proposal, not law. Was the project also checked under the standard in force in El Salvador?
  examples:
    - {given: {filed_on: 2026-06-01}, status: review, blocking: false}

- define: falls_short
  cite: {article: "7.1"}
  title: {es: Queda por debajo, en: Falls short}
  of: [a, b]
  value: a < 0.995 * b
  reading:
    es: Las cifras que el diseñador declara vienen redondeadas y se admiten con 0,5 % de diferencia. Los demás límites son exactos.
    en: The designer's own figures come rounded, and may be 0.5 % off. Every other limit is exact.

- define: goes_over
  cite: {article: "7.1"}
  title: {es: Queda por encima, en: Goes over}
  of: [a, b]
  value: a > 1.005 * b
