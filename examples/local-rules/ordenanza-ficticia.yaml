# ORDENANZA FICTICIA. No existe: sus artículos y sus cifras se inventaron para este ejemplo.
# A MADE-UP ORDINANCE. It does not exist: its articles and figures were invented for this example.
#
#   dictamen rules test examples/local-rules
#   dictamen check examples/la-molina.yaml --rules examples/local-rules

- define: en_el_distrito
  editions: [e030-2016, e030-2018, e030-2026]
  cite: {source: Ordenanza ficticia 000-EJEMPLO, article: "1"}
  title: {es: El proyecto está en el distrito de la ordenanza, en: The project is in the district of the ordinance}
  value: place.ubigeo == 150114
  examples:
    - {given: {place.ubigeo: 150114}, value: true}
    - {given: {place.ubigeo: 150122}, value: false}
    - {name: Sin distrito no se sabe, given: {}, value: null}

- define: S_microzona
  editions: [e030-2016, e030-2018, e030-2026]
  cite: {source: Ordenanza ficticia 000-EJEMPLO, article: "2", table: "1"}
  title: {es: S de la microzonificación, en: S from the microzonation}
  table:
    by: [soil]
    rows:
      S0 | S1: 1.10
      S2: 1.25
      S3 | S4 | S5: 1.40
  examples:
    - {given: {soil: S1}, value: 1.10}
    - {given: {soil: S2}, value: 1.25}
    - {given: {soil: S3}, value: 1.40}

- check: local.factor_de_suelo
  editions: [e030-2016, e030-2018, e030-2026]
  cite: {source: Ordenanza ficticia 000-EJEMPLO, article: "2", table: "1"}
  title: {es: Factor de suelo de la microzonificación, en: Soil factor of the microzonation}
  when: en_el_distrito
  require: declared.S >= S_microzona
  provided: declared.S
  required: S_microzona
  message:
    es: El análisis usa S = {provided}, y la microzonificación exige al menos {required}.
    en: The analysis uses S = {provided}, and the microzonation asks for at least {required}.
  remedy:
    es: Repita el análisis con S = {cure} o más.
    en: Run the analysis again with S = {cure} or more.
  cure: [{set: declared.S, to: S_microzona}]
  examples:
    - {given: {place.ubigeo: 150114, soil: S2, declared.S: 1.25}, status: pass}
    - {given: {place.ubigeo: 150114, soil: S2, declared.S: 1.24}, status: fail, required: 1.25}
    - {given: {place.ubigeo: 150114, soil: S2}, status: missing, missing: [declared.S]}
    - {given: {place.ubigeo: 150122, soil: S2, declared.S: 1.05}, status: not_applicable}

- check: local.altura
  editions: [e030-2016, e030-2018, e030-2026]
  cite: {source: Ordenanza ficticia 000-EJEMPLO, article: "3.1"}
  title: {es: Altura máxima en el distrito, en: Greatest height in the district}
  when: en_el_distrito
  require: hn <= 15
  provided: hn
  at_most: 15
  unless:
    - id: estudio
      cite: {article: "3.2"}
      when: known(site.study)
      blocking: true
      document: soil_study
      ask:
        es: La altura es {provided}, más de {required}. ¿El estudio de sitio sustenta esa altura?
        en: The height is {provided}, over {required}. Does the site study support that height?
  message:
    es: La altura es {provided}, y el máximo en el distrito es {required}.
    en: The height is {provided}, and the most allowed in the district is {required}.
  remedy:
    es: Reduzca la altura, o presente un estudio de sitio que la sustente.
    en: Lower the building, or submit a site study that supports its height.
  examples:
    - {given: {place.ubigeo: 150114, storey.height: [3, 3, 3, 3, 3]}, status: pass}
    - {given: {place.ubigeo: 150114, hn: 15.1}, status: fail}
    - {given: {place.ubigeo: 150114, hn: 15.1, site.study: true}, status: review, article: "3.2"}
    - {given: {hn: 15.1}, status: missing, missing: [site.ubigeo]}
    - {given: {place.ubigeo: 150122, hn: 60}, status: not_applicable}
