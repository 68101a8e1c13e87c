# Installation of the accelerometer stations.

- keep: instrumented
  cite: {article: "25"}

- amend: instrumentation.equipment
  cite: {article: "25"}
  ask:
    es: ¿El propietario provee los equipos, con especificaciones aprobadas por el IGP?
    en: Does the owner provide the equipment, to specifications approved by the IGP?

- amend: instrumentation.location
  cite: {article: "26"}
  require: first(station.room_area >= least_room_area, True)
  provided: station.room_area
  required: least_room_area
  message:
    es: La habitación del registrador tiene {provided}, y se exigen {required}.
    en: The recorder's room has {provided}, and {required} are required.
  remedy: {es: "Amplíe la habitación a {cure} o más.", en: "Enlarge the room to {cure} or more."}
  cure: [{set: station.room_area, to: least_room_area}]
  ask:
    es: ¿El plano de arquitectura muestra, en el nivel inferior, una habitación de 4 m² o más para el registrador, accesible, segura, iluminada, ventilada y con energía?
    en: Does the architectural drawing show, on the lowest level, a room of 4 m² or more for the recorder, accessible, secure, lit, ventilated and with power?
  examples:
    - {given: {instrumented: true, station.room_area: 4}, status: review, required: 4}
    - {given: {instrumented: true, station.room_area: 3.99}, status: fail}
    - {given: {instrumented: true}, status: review, blocking: false}
    - {given: {}, status: not_applicable}

- define: least_room_area
  cite: {article: "26"}
  title: {es: Área mínima de la habitación, en: Least area of the room}
  unit: m2
  value: 4

- check: instrumentation.certificate
  cite: {article: "29"}
  title: {es: Certificado del IGP, en: The IGP's certificate}
  document: file
  when: instrumented
  ask:
    es: La finalización de obra exigirá un certificado de instalación del IGP y un contrato de mantenimiento. ¿El expediente deja anotada esa condición?
    en: Completion of the works will need the IGP's certificate of installation and a maintenance contract. Does the file record that condition?
  examples:
    - {given: {instrumented: true}, status: review, blocking: false}
    - {given: {}, status: not_applicable}
