# The project and its documents.

- amend: structure.non_building
  cite: {article: "1.2"}
  ask:
    es: Esta estructura no responde al sismo como una edificación. ¿La memoria amplifica Z y S según su importancia y la práctica internacional?
    en: This structure does not respond to earthquakes as a building does. Does the report amplify Z and S for its importance, by international practice?

- amend: documents_to_sign
  cite: {article: "9.1"}
  value: "('drawings', 'description', 'specifications')"
  examples:
    - {given: {}, value: [drawings, description, specifications]}

- keep: unsigned_documents
  cite: {article: "9.1"}

- amend: documents.signatures
  cite: {article: "9.1"}
  examples:
    - {given: {documents.signed: [drawings, description, specifications]}, status: pass}
    - {given: {documents.signed: [drawings, description, calculations]}, status: fail}
    - {given: {}, status: review, blocking: false}

- amend: drawings_must_show
  cite: {article: "9.2"}
  cases:
    - {when: instrumented, then: "('system', 'periods', 'parameters', 'base_shear', 'displacements', 'stations')"}
    - {then: "('system', 'periods', 'parameters', 'base_shear', 'displacements')"}
  examples:
    - {given: {instrumented: false}, value: [system, periods, parameters, base_shear, displacements]}
    - {given: {instrumented: true}, value: [system, periods, parameters, base_shear, displacements, stations]}

- keep: [drawings_lack, documents.drawings]
  cite: {article: "9.2"}

- check: site.hazards
  cite: {article: "5"}
  title: {es: Otros peligros que causa el sismo, en: Other hazards that an earthquake causes}
  document: file
  ask:
    es: ¿El proyecto descarta, o previene, los tsunamis, deslizamientos, incendios y fugas de materiales peligrosos que un sismo podría causar allí?
    en: Does the project rule out, or guard against, the tsunamis, landslides, fires and leaks of hazardous materials that an earthquake could cause there?
  examples:
    - {given: {}, status: review, blocking: false}
