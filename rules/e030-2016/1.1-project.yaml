# The project and its documents.

- amend: structure.non_building
  cite: {article: "1.2"}
  ask:
    es: Esta estructura no responde al sismo como una edificación. ¿Las partes de la norma que usa la memoria le son aplicables?
    en: This structure does not respond to earthquakes as a building does. Are the parts of the code that the report uses applicable to it?

- keep: [documents_to_sign, unsigned_documents, documents.signatures, drawings_must_show, drawings_lack,
    documents.drawings]
  cite: {article: "1.6"}

- keep: site.hazards
  cite: {article: "1.2"}
