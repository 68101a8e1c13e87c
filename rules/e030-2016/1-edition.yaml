# Which edition applies.

- amend: edition.applicable
  cite: {source: DS 003-2016-VIVIENDA, article: entrada en vigencia}
  require: date('2016-01-25') <= filed_on < date('2018-10-24')
  unless:
    - when: date('2018-10-24') <= filed_on < date('2026-05-04')
      ask:
        es: El expediente ingresó el {filed_on}, cuando ya regía la edición siguiente. ¿Lo ampara la disposición transitoria de esa edición?
        en: The application was filed on {filed_on}, when the next edition was already in force. Does that edition's transitional clause cover it?
  message:
    es: El expediente ingresó el {filed_on}, cuando esta edición no estaba vigente.
    en: The application was filed on {filed_on}, when this edition was not in force.
  examples:
    - {given: {filed_on: 2016-01-24}, status: fail}
    - {given: {filed_on: 2016-01-25}, status: pass}
    - {given: {filed_on: 2018-10-23}, status: pass}
    - {given: {filed_on: 2018-10-24}, status: review}
    - {given: {filed_on: 2026-05-03}, status: review}
    - {given: {filed_on: 2026-05-04}, status: fail}
    - {given: {}, status: review}

- keep: [falls_short, goes_over]
  cite: {article: "1.6"}
