# Chapter IX: how the required accelerometer stations are equipped, placed and installed.

- define: instrumented
  cite: {article: "70"}
  title: {es: Se exige alguna estación, en: Some station is required}
  value: first(stations_required > 0, False)
  examples:
    - {given: {stations_required: 1}, value: true}
    - {given: {stations_required: 0}, value: false}
    - {given: {}, value: false}

- check: instrumentation.equipment
  cite: {article: "69"}
  title: {es: Equipo de las estaciones, en: Equipment of the stations}
  document: architecture
  when: instrumented
  ask:
    es: ¿Cada estación se especifica según el lineamiento del IGP, con sensor triaxial, registrador, almacenamiento, 220 V estabilizados, batería e internet, y todas registran a la vez?
    en: Is each station specified to the IGP's guideline, with a triaxial sensor, recorder, storage, stabilised 220 V, battery and internet, and do all record together?
  examples:
    - {given: {instrumented: true}, status: review, blocking: false}
    - {given: {}, status: not_applicable}

- check: instrumentation.papers
  cite: {article: "69.3 y 71.4"}
  title: {es: Documentos de las estaciones, en: Papers of the stations}
  document: file
  when: instrumented
  ask:
    es: ¿El proyecto prevé para cada estación un protocolo de mantenimiento, y que en ella queden su plano de ubicación y su ficha técnica?
    en: Does the project provide each station with a maintenance protocol, and with its location plan and data sheet to be kept there?
  examples:
    - {given: {instrumented: true}, status: review, blocking: false}
    - {given: {}, status: not_applicable}

- check: instrumentation.certificate
  cite: {article: "69.6"}
  title: {es: Constancia del IGP, en: The IGP's certificate}
  document: file
  when: instrumented
  ask:
    es: La conformidad de obra exigirá una constancia del IGP de instalación, funcionamiento y acceso a los datos de cada estación. ¿El expediente deja anotada esa condición?
    en: Completion of the works will need the IGP's certificate that each station is installed, works and gives access to its data. Does the file record that condition?
  examples:
    - {given: {instrumented: true}, status: review, blocking: false}
    - {given: {}, status: not_applicable}

- check: instrumentation.location
  cite: {article: "71"}
  title: {es: Lugar de las estaciones, en: Place of the stations}
  document: architecture
  when: instrumented
  ask:
    es: ¿Hay una estación en la base (y, si se exigen dos, otra en la azotea), en un lugar restringido y protegido, lejos de ascensores, generadores y tomas de aire o agua, y con ducto para la antena GPS?
    en: Is there a station at the base (and, if two are required, another on the roof), in a restricted and sheltered place, away from lifts, generators and air or water intakes, with a duct for the GPS antenna?
  examples:
    - {given: {instrumented: true}, status: review, blocking: false}
    - {given: {}, status: not_applicable}

- check: instrumentation.orientation
  cite: {article: "72.1"}
  title: {es: Orientación de los sensores, en: Orientation of the sensors}
  document: drawings
  when: instrumented
  ask:
    es: ¿Cada sensor lleva el canal NS según el lado largo del edificio, y el EO según el corto?
    en: Does each sensor have its NS channel along the building's long side, and its EW channel along the short one?
  examples:
    - {given: {instrumented: true}, status: review, blocking: false}
    - {given: {}, status: not_applicable}

- check: instrumentation.mounting
  cite: {article: "72"}
  title: {es: Fijación de los sensores, en: Mounting of the sensors}
  document: drawings
  when: instrumented
  ask:
    es: ¿Cada sensor va atornillado, en la base a un dado empotrado en suelo natural, y en la azotea a la losa o a una caja de acero rígida?
    en: Is each sensor bolted, at the base to a block set in natural soil, and on the roof to the slab or a rigid steel box?
  examples:
    - {given: {instrumented: true}, status: review, blocking: false}
    - {given: {}, status: not_applicable}

- define: pedestal_side
  cite: {article: "72.2 a"}
  title: {es: Lado del dado, en: Side of the block}
  unit: m
  value: 0.60

- define: pedestal_depth
  cite: {article: "72.2 a"}
  title: {es: Profundidad exigida del dado, en: Required depth of the block}
  unit: m
  value: 1.00

- define: pedestal_projection
  cite: {article: "72.2 a"}
  title: {es: Altura exigida del dado sobre la superficie, en: Required height of the block above the surface}
  unit: m
  value: 0.10

- define: pedestal_strength
  cite: {article: "72.2 b"}
  title: {es: Resistencia mínima del dado, en: Least strength of the block}
  unit: MPa
  value: 17.5
  examples:
    - {given: {}, value: 17.5}

- check: instrumentation.pedestal
  cite: {article: "72.2"}
  title: {es: Dado de concreto del sensor, en: Concrete block of the sensor}
  document: drawings
  when: instrumented
  instead:
    - when: not known(station.pedestal)
      ask:
        es: ¿El dado de la base mide 0,60 × 0,60 m y 1,00 m de profundidad, sobresale 0,10 m y es de concreto de {pedestal_strength} o más?
        en: Is the block at the base 0.60 × 0.60 m and 1.00 m deep, standing 0.10 m proud, in concrete of {pedestal_strength} or more?
  require:
    - station.pedestal.length >= pedestal_side
    - station.pedestal.width >= pedestal_side
    - station.pedestal.depth >= pedestal_depth
    - station.pedestal.projection >= pedestal_projection
    - station.pedestal.strength >= pedestal_strength
  message:
    es: El dado del sensor es menor, o de un concreto más débil, que el de la norma.
    en: The sensor's block is smaller than the code's, or of weaker concrete.
  remedy:
    es: Use un dado de 0,60 × 0,60 m y 1,00 m de profundidad, que sobresalga 0,10 m, de concreto de {pedestal_strength} o más.
    en: Use a block 0.60 × 0.60 m and 1.00 m deep, standing 0.10 m proud, in concrete of {pedestal_strength} or more.
  cure:
    - {set: station.pedestal.length, to: "max(station.pedestal.length, pedestal_side)"}
    - {set: station.pedestal.width, to: "max(station.pedestal.width, pedestal_side)"}
    - {set: station.pedestal.depth, to: "max(station.pedestal.depth, pedestal_depth)"}
    - {set: station.pedestal.projection, to: "max(station.pedestal.projection, pedestal_projection)"}
    - {set: station.pedestal.strength, to: "max(station.pedestal.strength, pedestal_strength)"}
  reading: {es: Las medidas del dado se toman como mínimos., en: The block's dimensions are taken as minima.}
  examples:
    - {given: {instrumented: true, station.pedestal: true, station.pedestal.length: 0.6, station.pedestal.width: 0.6, station.pedestal.depth: 1, station.pedestal.projection: 0.1, station.pedestal.strength: 17.5}, status: pass}
    - {given: {instrumented: true, station.pedestal: true, station.pedestal.length: 0.599}, status: fail}
    - {given: {instrumented: true, station.pedestal: true, station.pedestal.width: 0.599}, status: fail}
    - {given: {instrumented: true, station.pedestal: true, station.pedestal.depth: 0.999}, status: fail}
    - {given: {instrumented: true, station.pedestal: true, station.pedestal.projection: 0.0999}, status: fail}
    - {given: {instrumented: true, station.pedestal: true, station.pedestal.strength: 17.1}, status: fail}
    - {given: {instrumented: true, station.pedestal: true}, status: missing}
    - {given: {instrumented: true}, status: review, blocking: false}
    - {given: {}, status: not_applicable}
