# The project and its documents.

- amend: structure.non_building
  cite: {article: "1.2"}
  ask:
    es: Esta estructura no responde al sismo como una edificación. ¿La memoria indica qué partes de la norma le aplica, y con qué completa el resto?
    en: This structure does not respond to earthquakes as a building does. Does the report say which parts of the code it applies, and what it uses for the rest?

- keep: [documents_to_sign, unsigned_documents, documents.signatures, drawings_must_show, drawings_lack,
    documents.drawings]
  cite: {article: "1.6"}

- keep: site.hazards
  cite: {article: "1.2"}
