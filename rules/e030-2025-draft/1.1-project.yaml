# The project and its documents.

- keep: structure.non_building
  cite: {article: "7.3"}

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

- keep: [drawings_must_show, drawings_lack, documents.drawings]
  cite: {article: "9.2"}
