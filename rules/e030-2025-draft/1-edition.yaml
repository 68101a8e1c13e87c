# Which edition applies.

- check: edition.applicable
  cite: {source: RM 279-2025-VIVIENDA, article: publicación para comentarios}
  title: {es: Edición aplicable, en: Applicable edition}
  document: file
  ask:
    es: Este texto es un proyecto que nunca entró en vigencia. ¿El expediente se verificó también con la edición que lo rige?
    en: This text is a draft that never came into force. Was the application also checked under the edition that governs it?
  examples:
    - {given: {filed_on: 2025-11-15}, status: review}

- keep: [falls_short, goes_over]
  cite: {article: "9.2"}
