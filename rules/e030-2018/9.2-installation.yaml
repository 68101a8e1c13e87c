# Installation of the accelerometer stations.

- keep: instrumented
  cite: {article: "50"}

- amend: instrumentation.equipment
  cite: {article: "50"}
  ask:
    es: ¿El proyecto incluye, como parte del casco habitable, estaciones con sensor triaxial, registro, transmisión, control de tiempo y energía estable, según las especificaciones del IGP?
    en: Does the project include, as part of the habitable shell, stations with a triaxial sensor, recording, transmission, timing and stable power, to the IGP's specifications?

- repeal: [instrumentation.papers, instrumentation.certificate, instrumentation.orientation]

- amend: instrumentation.location
  cite: {article: "51"}
  ask:
    es: ¿Los planos de arquitectura, estructuras e instalaciones muestran una estación en la base (y, si se exigen dos, otra en la azotea o bajo el techo), en un lugar accesible, iluminado, ventilado, con energía estabilizada y lejos de fuentes de ruido?
    en: Do the architectural, structural and services drawings show a station at the base (and, if two are required, another on or just under the roof), in an accessible, lit and ventilated place, with stabilised power, away from sources of noise?

- repeal: [instrumentation.mounting, pedestal_side, pedestal_depth, pedestal_projection, pedestal_strength,
    instrumentation.pedestal]
