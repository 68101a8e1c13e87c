# Installation of the accelerometer stations.

- keep: instrumented
  cite: {article: "9.1"}

- amend: instrumentation.equipment
  cite: {article: "9.1"}
  ask:
    es: ¿El propietario provee los equipos, con sus especificaciones, conexión y transmisión de datos aprobadas por el IGP?
    en: Does the owner provide the equipment, with its specifications, connection and data transmission approved by the IGP?

- keep: instrumentation.location
  cite: {article: "9.2"}
