# Chapter I: structures other than buildings, signatures, and what the drawings show.

- check: structure.non_building
  cite: {article: "7.3"}
  title: {es: Estructura que no es una edificación, en: A structure other than a building}
  when: first(non_building, any(part.use == 'reservoir'), False)
  ask:
    es: Esta estructura no responde al sismo como una edificación. ¿La memoria amplifica Z y S según su importancia, y lo sustenta con estándares internacionales?
    en: This structure does not respond to earthquakes as a building does. Does the report amplify Z and S for its importance, and justify that by international standards?
  examples:
    - {given: {non_building: true}, status: review, blocking: false}
    - {given: {part.use: reservoir}, status: review}
    - {given: {part.use: housing}, status: not_applicable}
    - {given: {}, status: not_applicable}

- define: documents_to_sign
  cite: {article: "9.1"}
  title: {es: Documentos que deben firmarse, en: Documents that must be signed}
  words: documents.signed
  value: "('drawings', 'description', 'calculations', 'specifications')"
  examples:
    - {given: {}, value: [drawings, description, calculations, specifications]}

- define: unsigned_documents
  cite: {article: "9.1"}
  title: {es: Documentos sin firma, en: Unsigned documents}
  words: documents.signed
  value: without(documents_to_sign, documents.signed)

- check: documents.signatures
  cite: {article: "9.1"}
  title: {es: Firma del proyecto estructural, en: Signing of the structural project}
  document: file
  instead:
    - when: not known(documents.signed)
      ask:
        es: "Deben llevar firma: {documents_to_sign}. ¿Los firma el ingeniero civil colegiado responsable del diseño?"
        en: "These must be signed: {documents_to_sign}. Has the chartered civil engineer responsible for the design signed them?"
  require: size(unsigned_documents) == 0
  message:
    es: "Falta la firma del ingeniero civil colegiado en: {unsigned_documents}."
    en: "The chartered civil engineer's signature is missing from: {unsigned_documents}."
  remedy:
    es: Presente esos documentos firmados por el responsable del diseño.
    en: Submit those documents signed by the engineer responsible for the design.
  examples:
    - {given: {documents.signed: [drawings, description, calculations, specifications]}, status: pass}
    - {given: {documents.signed: [drawings, description, calculations]}, status: fail}
    - {given: {}, status: review, blocking: false}

- define: drawings_must_show
  cite: {article: "9.2"}
  title: {es: Datos exigidos en los planos, en: Data required on the drawings}
  words: documents.drawings_show
  value: "('system', 'periods', 'parameters', 'base_shear', 'displacements')"
  examples:
    - {given: {}, value: [system, periods, parameters, base_shear, displacements]}

- define: drawings_lack
  cite: {article: "9.2"}
  title: {es: Datos que faltan en los planos, en: Data missing from the drawings}
  words: documents.drawings_show
  value: without(drawings_must_show, documents.drawings_show)

- check: documents.drawings
  cite: {article: "9.2"}
  title: {es: Datos sísmicos en los planos, en: Seismic data on the drawings}
  document: drawings
  instead:
    - when: not known(documents.drawings_show)
      ask:
        es: "Los planos deben indicar: {drawings_must_show}. ¿Figuran todos, con los valores de la memoria?"
        en: "The drawings must show: {drawings_must_show}. Are they all there, with the report's values?"
  require: size(drawings_lack) == 0
  message:
    es: "Los planos no indican: {drawings_lack}."
    en: "The drawings do not show: {drawings_lack}."
  remedy:
    es: Agregue esos datos a los planos de estructuras.
    en: Add those data to the structural drawings.
  examples:
    - {given: {documents.drawings_show: [system, periods, parameters, base_shear, displacements]}, status: pass}
    - {given: {documents.drawings_show: [periods, parameters, base_shear, displacements]}, status: fail}
    - {given: {}, status: review, blocking: false}
