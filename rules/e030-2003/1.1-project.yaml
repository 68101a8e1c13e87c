# The project and its documents.

- amend: structure.non_building
  cite: {article: "2"}
  ask:
    es: Esta estructura no responde al sismo como una edificación. ¿La memoria completa la norma con consideraciones propias de su tipo?
    en: This structure does not respond to earthquakes as a building does. Does the report add to the code the considerations that its kind needs?

- keep: [documents_to_sign, unsigned_documents, documents.signatures]
  cite: {article: "4"}

- amend: drawings_must_show
  cite: {article: "4"}
  value: "('system', 'parameters', 'displacements')"
  examples:
    - {given: {instrumented: true}, value: [system, parameters, displacements]}

- keep: [drawings_lack, documents.drawings]
  cite: {article: "4"}

- amend: site.hazards
  cite: {article: "2"}
  ask:
    es: ¿El proyecto descarta, o previene, los deslizamientos, incendios y fugas de materiales peligrosos que un sismo podría causar allí?
    en: Does the project rule out, or guard against, the landslides, fires and leaks of hazardous materials that an earthquake could cause there?

- check: documents.calculations
  cite: {article: "4"}
  title: {es: Memoria de cálculo de un edificio alto, en: Calculation report of a tall building}
  document: file
  when: first(hn > 70, False)
  ask:
    es: La edificación pasa de 70 m de altura. ¿El expediente trae una memoria de datos y cálculos justificativos?
    en: The building is over 70 m high. Does the file hold a report of its data and supporting calculations?
  examples:
    - {given: {hn: 70.1}, status: review, blocking: false}
    - {given: {hn: 70}, status: not_applicable}
    - {given: {}, status: not_applicable}
