# Chapter II: the seismic zone.

- define: district_zone
  cite: {article: "10.3"}
  title: {es: Zona del distrito, en: Zone of the district}
  value: place.zone_2026
  examples:
    - {given: {place.zone_2003: 1, place.zone_2016: 2, place.zone_2026: 3}, value: 3}

- define: zone_in_doubt
  cite: {article: "10.3"}
  title: {es: Zona del distrito en duda, en: Zone of the district in doubt}
  value: known(place) and not known(district_zone)

- define: zone
  cite: {article: "10"}
  title: {es: Zona sísmica, en: Seismic zone}
  report: true
  value: None if zone_in_doubt else district_zone
  otherwise: declared.zone
  assumes:
    es: La zona sísmica es la que declara el proyectista.
    en: The seismic zone is the one that the designer declares.
  examples:
    - {given: {district_zone: 3, declared.zone: 2}, value: 3, assumes: false}
    - {given: {declared.zone: 2}, value: 2, assumes: true}

- check: site.zone
  cite: {article: "10.3"}
  title: {es: Zona sísmica del distrito, en: Seismic zone of the district}
  document: file
  needs: zone
  review:
    - when: zone_in_doubt and zone < 2
      blocking: true
      ask:
        es: La zona de este distrito está en duda en el anexo de la norma, entre la 2 y la 3, y se declara la {zone}. ¿El mapa de zonas lo confirma?
        en: The code's annex leaves this district's zone in doubt, between 2 and 3, and {zone} is declared. Does the map of zones bear it out?
    - when: zone_in_doubt
      ask:
        es: La zona de este distrito está en duda en el anexo de la norma; se toma la {zone}, declarada. ¿El mapa de zonas la confirma?
        en: The code's annex leaves this district's zone in doubt; the declared {zone} is taken. Does the map of zones bear it out?
    - when: not known(place)
      ask:
        es: No se indica el distrito; se toma la zona {zone}, declarada. ¿Es la del distrito del proyecto?
        en: No district is given; the declared zone {zone} is taken. Is it that of the project's district?
  if_missing:
    es: No se indica el distrito, o su zona está en duda en el anexo de la norma.
    en: No district is given, or the code's annex leaves its zone in doubt.
  examples:
    - {given: {place: true, district_zone: 3}, status: pass}
    - {given: {place: true, district_zone: null, declared.zone: 2}, status: review, blocking: false}
    - {given: {place: true, district_zone: null, declared.zone: 1}, status: review, blocking: true}
    - {given: {declared.zone: 1}, status: review, blocking: false}
    - {given: {place: true}, status: missing, missing: [declared.zone]}
    - {given: {}, status: missing, missing: [site.ubigeo]}

- check: declared.zone
  cite: {article: "10"}
  title: {es: Zona declarada, en: Declared zone}
  when: known(declared.zone)
  instead:
    - when: not known(district_zone)
      ask:
        es: La zona declarada no se pudo contrastar con la lista de distritos. ¿La memoria usa la zona que corresponde?
        en: The declared zone could not be held against the list of districts. Does the report use the right zone?
  require: declared.zone >= zone
  provided: declared.zone
  required: zone
  message:
    es: Se declara la zona {provided}, pero el distrito está en la zona {required}.
    en: Zone {provided} is declared, but the district lies in zone {required}.
  remedy: {es: "Repita el análisis para la zona {required}.", en: "Run the analysis again for zone {required}."}
  review:
    - when: declared.zone > zone
      ask:
        es: Se declara la zona {provided} y corresponde la {required}; queda del lado seguro. ¿Es intencional?
        en: Zone {provided} is declared where {required} applies, on the safe side. Is that intended?
  examples:
    - {given: {district_zone: 3, declared.zone: 3}, status: pass}
    - {given: {district_zone: 3, declared.zone: 2}, status: fail}
    - {given: {district_zone: 2, declared.zone: 3}, status: review}
    - {given: {declared.zone: 3}, status: review}
    - {given: {district_zone: 3}, status: not_applicable}

- define: Z
  cite: {article: "11", table: "1"}
  title: {es: Factor de zona, en: Zone factor}
  report: true
  table:
    by: [zone]
    rows: {4: 0.45, 3: 0.35, 2: 0.25, 1: 0.10}
  otherwise: declared.Z
  assumes: {es: Z es el que declara el proyectista., en: Z is the one that the designer declares.}
  examples:
    - {given: {zone: 4}, value: 0.45}
    - {given: {declared.Z: 0.35}, value: 0.35, assumes: true}

- check: declared.Z
  cite: {article: "11", table: "1"}
  title: {es: Z declarado, en: Declared Z}
  when: known(declared.Z)
  instead:
    - when: not known(by_facts(Z))
      ask:
        es: Faltan datos para calcular Z según la norma. ¿Está sustentado el valor declarado, {provided}?
        en: The code's Z cannot be worked out from the data. Is the declared {provided} justified?
  require: not falls_short(declared.Z, Z)
  provided: declared.Z
  required: Z
  message:
    es: Se declara Z = {provided}, menor que el de la norma, {required}.
    en: Z = {provided} is declared, below the code's {required}.
  remedy: {es: "Repita el análisis con Z = {cure}.", en: "Run the analysis again with Z = {cure}."}
  cure: [{set: declared.Z, to: Z}]
  review:
    - when: goes_over(declared.Z, Z)
      ask:
        es: Se declara Z = {provided} y la norma da {required}; queda del lado seguro. ¿Es intencional?
        en: Z = {provided} is declared where the code gives {required}, on the safe side. Is that intended?
  examples:
    - {given: {zone: 3, Z: 1, declared.Z: 0.995}, status: pass}
    - {given: {zone: 3, Z: 1, declared.Z: 1.005}, status: pass}
    - {given: {zone: 3, Z: 1, declared.Z: 0.9949}, status: fail}
    - {given: {zone: 3, Z: 1, declared.Z: 1.0051}, status: review}
    - {given: {declared.Z: 1}, status: review}
    - {given: {zone: 3}, status: not_applicable}
