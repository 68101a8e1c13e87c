# Chapter II: the site parameters that the designer declares, against the code's.

- check: declared.S
  cite: {article: "17", table: "4"}
  title: {es: S declarado, en: Declared S}
  when: known(declared.S)
  instead:
    - when: not known(by_facts(S)) and not falls_short(declared.S, S)
      ask:
        es: Faltan datos para calcular S según la norma. ¿Está sustentado el valor declarado, {provided}?
        en: The code's S cannot be worked out from the data. Is the declared {provided} justified?
  require: not falls_short(declared.S, S)
  provided: declared.S
  required: S
  message:
    es: Se declara S = {provided}, menor que el de la norma, {required}.
    en: S = {provided} is declared, below the code's {required}.
  remedy: {es: "Repita el análisis con S = {cure}.", en: "Run the analysis again with S = {cure}."}
  cure: [{set: declared.S, to: S}]
  review:
    - when: goes_over(declared.S, S)
      ask:
        es: Se declara S = {provided} y la norma da {required}; queda del lado seguro. ¿Es intencional?
        en: S = {provided} is declared where the code gives {required}, on the safe side. Is that intended?
  examples:
    - {given: {zone: 3, soil_rank: 1, S: 1, declared.S: 0.995}, status: pass}
    - {given: {zone: 3, soil_rank: 1, S: 1, declared.S: 1.005}, status: pass}
    - {given: {zone: 3, soil_rank: 1, S: 1, declared.S: 0.9949}, status: fail}
    - {given: {zone: 3, soil_rank: 1, S: 1, declared.S: 1.0051}, status: review}
    - {given: {declared.S: 1}, status: review}
    - {given: {zone: 3, exceptional_soil: true, declared.S: 0.8}, status: fail}
    - {given: {zone: 3, soil_rank: 1}, status: not_applicable}

- check: declared.TP
  cite: {article: "17", table: "5"}
  title: {es: TP declarado, en: Declared TP}
  when: known(declared.TP)
  instead:
    - when: not known(by_facts(TP)) and not falls_short(declared.TP, TP)
      ask:
        es: Faltan datos para calcular TP según la norma. ¿Está sustentado el valor declarado, {provided}?
        en: The code's TP cannot be worked out from the data. Is the declared {provided} justified?
  require: not falls_short(declared.TP, TP)
  provided: declared.TP
  required: TP
  message:
    es: Se declara TP = {provided}, menor que el de la norma, {required}.
    en: TP = {provided} is declared, below the code's {required}.
  remedy: {es: "Repita el análisis con TP = {cure}.", en: "Run the analysis again with TP = {cure}."}
  cure: [{set: declared.TP, to: TP}]
  review:
    - when: goes_over(declared.TP, TP)
      ask:
        es: Se declara TP = {provided} y la norma da {required}; queda del lado seguro. ¿Es intencional?
        en: TP = {provided} is declared where the code gives {required}, on the safe side. Is that intended?
  examples:
    - {given: {zone: 3, soil_rank: 1, TP: 1, declared.TP: 0.995}, status: pass}
    - {given: {zone: 3, soil_rank: 1, TP: 1, declared.TP: 1.005}, status: pass}
    - {given: {zone: 3, soil_rank: 1, TP: 1, declared.TP: 0.9949}, status: fail}
    - {given: {zone: 3, soil_rank: 1, TP: 1, declared.TP: 1.0051}, status: review}
    - {given: {declared.TP: 1}, status: review}
    - {given: {zone: 3, exceptional_soil: true, declared.TP: 0.8}, status: fail}
    - {given: {zone: 3, soil_rank: 1}, status: not_applicable}

- check: declared.TL
  cite: {article: "17", table: "5"}
  title: {es: TL declarado, en: Declared TL}
  when: known(declared.TL)
  instead:
    - when: not known(by_facts(TL)) and not falls_short(declared.TL, TL)
      ask:
        es: Faltan datos para calcular TL según la norma. ¿Está sustentado el valor declarado, {provided}?
        en: The code's TL cannot be worked out from the data. Is the declared {provided} justified?
  require: not falls_short(declared.TL, TL)
  provided: declared.TL
  required: TL
  message:
    es: Se declara TL = {provided}, menor que el de la norma, {required}.
    en: TL = {provided} is declared, below the code's {required}.
  remedy: {es: "Repita el análisis con TL = {cure}.", en: "Run the analysis again with TL = {cure}."}
  cure: [{set: declared.TL, to: TL}]
  review:
    - when: goes_over(declared.TL, TL)
      ask:
        es: Se declara TL = {provided} y la norma da {required}; queda del lado seguro. ¿Es intencional?
        en: TL = {provided} is declared where the code gives {required}, on the safe side. Is that intended?
  examples:
    - {given: {zone: 3, soil_rank: 1, TL: 1, declared.TL: 0.995}, status: pass}
    - {given: {zone: 3, soil_rank: 1, TL: 1, declared.TL: 1.005}, status: pass}
    - {given: {zone: 3, soil_rank: 1, TL: 1, declared.TL: 0.9949}, status: fail}
    - {given: {zone: 3, soil_rank: 1, TL: 1, declared.TL: 1.0051}, status: review}
    - {given: {declared.TL: 1}, status: review}
    - {given: {zone: 3, exceptional_soil: true, declared.TL: 0.8}, status: fail}
    - {given: {zone: 3, soil_rank: 1}, status: not_applicable}
