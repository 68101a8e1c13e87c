# Which edition applies.

- amend: edition.applicable
  cite: {source: RM 355-2018-VIVIENDA, article: entrada en vigencia}
  require: date('2018-10-24') <= filed_on < date('2026-05-04')
  unless:
    - when: filed_on >= date('2026-05-04')
      id: transition
      cite: {source: "RM 183-2026-VIVIENDA, modificada por RM 217-2026-VIVIENDA", article: Disposición Complementaria Transitoria}
      ask:
        es: El expediente ingresó el {filed_on}, cuando ya regía la edición de 2026. ¿Al 04/05/2026 el proyecto tenía expediente técnico en elaboración o aprobado, licencia en trámite u otorgada, o anteproyecto presentado?
        en: The application was filed on {filed_on}, when the 2026 edition was already in force. On 2026-05-04, did the project have a technical file in preparation or approved, a licence pending or granted, or a preliminary design filed?
  message:
    es: El expediente ingresó el {filed_on}, cuando esta edición no estaba vigente.
    en: The application was filed on {filed_on}, when this edition was not in force.
  examples:
    - {given: {filed_on: 2018-10-23}, status: fail}
    - {given: {filed_on: 2018-10-24}, status: pass}
    - {given: {filed_on: 2026-05-03}, status: pass}
    - {given: {filed_on: 2026-05-04}, status: review}
    - {given: {}, status: review}

- keep: [falls_short, goes_over]
  cite: {article: "9"}
