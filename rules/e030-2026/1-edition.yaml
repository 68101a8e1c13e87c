# Which edition applies, and how the designer's rounded figures are read.

- check: edition.applicable
  cite: {source: RM 183-2026-VIVIENDA, article: Disposición Complementaria Transitoria}
  title: {es: Edición aplicable, en: Applicable edition}
  document: file
  instead:
    - when: not known(filed_on)
      ask:
        es: No se indica la fecha de ingreso. ¿Esta edición es la que rige para el expediente?
        en: No filing date is given. Is this the edition that governs the application?
  require: filed_on >= date('2026-05-04')
  message:
    es: El expediente ingresó el {filed_on}, antes de que esta edición entrara en vigencia.
    en: The application was filed on {filed_on}, before this edition came into force.
  remedy:
    es: Verifique el proyecto con la edición vigente en la fecha de ingreso.
    en: Check the project under the edition in force on the filing date.
  reading:
    es: Una edición rige desde el día siguiente a su publicación.
    en: An edition is in force from the day after its publication.
  examples:
    - {given: {filed_on: 2026-05-04}, status: pass}
    - {given: {filed_on: 2026-05-03}, status: fail}
    - {given: {}, status: review}

- define: falls_short
  cite: {article: "9.2"}
  title: {es: Queda por debajo, en: Falls short}
  of: [a, b]
  value: a < 0.995 * b
  reading:
    es: Las cifras que el proyectista declara vienen redondeadas y se admiten con 0,5 % de diferencia. Los demás límites son exactos.
    en: The designer's own figures come rounded, and may be 0.5 % off. Every other limit is exact.

- define: goes_over
  cite: {article: "9.2"}
  title: {es: Queda por encima, en: Goes over}
  of: [a, b]
  value: a > 1.005 * b
