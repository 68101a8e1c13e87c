# Annex 1: the risk-targeted ground motion, from a hazard curve that the user gives. It changes no design value.

- define: SMT
  cite: {article: Anexo 1.1}
  title: {es: Aceleración con 2 500 años de retorno, en: Acceleration with a return period of 2 500 years}
  unit: g
  report: true
  value: intensity_at_rate(hazard.acceleration, hazard.exceedance, 0.0004)
  reading:
    es: La curva es recta en ejes logarítmicos entre sus puntos, y conserva sus pendientes extremas fuera de ellos.
    en: The curve is straight on logarithmic axes between its points, and keeps its end slopes beyond them.
  examples:
    - {given: {hazard.acceleration: [1, 4], hazard.exceedance: [0.0032, 0.00005]}, value: 2}

- define: dispersion
  cite: {article: Anexo 1.1}
  title: {es: Dispersión de la capacidad a colapso, en: Dispersion of the collapse capacity}
  symbol: β
  value: 0.6
  examples:
    - {given: {}, value: 0.6}

- define: median_margin
  cite: {article: Anexo 1.2}
  title: {es: Capacidad mediana entre la del percentil 15, en: Median capacity over that of the 15th percentile}
  value: exp(1.036 * dispersion)
  examples:
    - {given: {}, value: 1.861905}

- define: collapse_probability
  cite: {article: Anexo 1.1}
  title: {es: Probabilidad de colapso en 50 años, en: Probability of collapse in 50 years}
  unit: share
  report: true
  value: 1 - (1 - failure_rate(hazard.acceleration, hazard.exceedance, SMT * median_margin, dispersion)) ** 50
  examples:
    # With H = 0.0032/a³ the yearly rate is 0.0004 × exp(−3 × 0.6216 + 9 × 0.36/2) = 0.00031313.
    - {given: {hazard.acceleration: [1, 4], hazard.exceedance: [0.0032, 0.00005]}, value: 0.0155372}

- define: target_probability
  cite: {article: Anexo 1.1}
  title: {es: Probabilidad de colapso meta, en: Target probability of collapse}
  unit: share
  value: 0.01

- define: risk_targeted_SMT
  cite: {article: Anexo 1.1}
  title: {es: Aceleración orientada al riesgo, en: Risk-targeted acceleration}
  symbol: SMT*
  unit: g
  report: true
  value: median_for_rate(hazard.acceleration, hazard.exceedance, 1 - (1 - target_probability) ** (1 / 50), dispersion) / median_margin
  examples:
    # 2 × (0.00031313/0.00020099)^(1/3)
    - {given: {hazard.acceleration: [1, 4], hazard.exceedance: [0.0032, 0.00005]}, value: 2.31855}

- define: risk_coefficient
  cite: {article: Anexo 1.1}
  title: {es: Coeficiente de riesgo, en: Risk coefficient}
  report: true
  value: risk_targeted_SMT / SMT
  examples:
    - {given: {risk_targeted_SMT: 2.164, SMT: 2.122}, value: 1.01979}

- check: site.collapse_risk
  cite: {article: Anexo 1.1}
  title: {es: Riesgo de colapso, en: Risk of collapse}
  document: soil_study
  when: any(known(hazard.acceleration) or known(hazard.exceedance))
  instead:
    - when: not known(collapse_probability + risk_targeted_SMT)
      ask:
        es: La curva de amenaza no se pudo usar; sus aceleraciones deben crecer y sus frecuencias bajar, pasando por 0,0004 al año. ¿El estudio de amenaza trae una curva así?
        en: The hazard curve could not be used; its accelerations must rise and its rates fall, passing 0.0004 a year. Does the hazard study have such a curve?
  provided: collapse_probability
  at_most: target_probability
  review:
    - when: collapse_probability > target_probability
      ask:
        es: Diseñando para {SMT}, la probabilidad de colapso en 50 años es {provided}; para bajarla al {required} harían falta {risk_targeted_SMT}. El anexo no lo exige. ¿Se acepta ese riesgo?
        en: Designed for {SMT}, the probability of collapse in 50 years is {provided}; to bring it to {required} would take {risk_targeted_SMT}. The annex does not require it. Is that risk accepted?
  examples:
    - {given: {hazard.acceleration: 1, collapse_probability: 0.01, risk_targeted_SMT: 2}, status: pass}
    - {given: {hazard.acceleration: 1, collapse_probability: 0.01001, risk_targeted_SMT: 2}, status: review, blocking: false}
    - {given: {hazard.acceleration: [2, 1], hazard.exceedance: [0.0001, 0.001]}, status: review}
    - {given: {}, status: not_applicable}
