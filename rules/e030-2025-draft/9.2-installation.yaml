# Installation of the accelerometer stations.

- keep: instrumented
  cite: {article: "70"}

- keep: instrumentation.equipment
  cite: {article: "69"}

- keep: instrumentation.certificate
  cite: {article: "69.6"}

- keep: instrumentation.location
  cite: {article: "71"}

- keep: instrumentation.papers
  cite: {article: "69.3 y 71.4"}

- keep: instrumentation.orientation
  cite: {article: "72.1"}

- keep: instrumentation.mounting
  cite: {article: "72"}

- keep: [pedestal_side, pedestal_depth, pedestal_projection]
  cite: {article: "72.2 a"}

- amend: pedestal_strength
  cite: {article: "72.2 b"}
  value: 17.16
  reading: {es: "Son los 175 kgf/cm² del texto.", en: "This is the text's 175 kgf/cm²."}
  examples:
    - {given: {}, value: 17.16}

- keep: instrumentation.pedestal
  cite: {article: "72.2"}
