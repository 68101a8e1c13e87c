# Chapter II: the studies of the place that must stand behind the soil profile.

- check: site.microzonation
  cite: {article: "12.2"}
  title: {es: Microzonificación sísmica, en: Seismic microzonation}
  document: soil_study
  when: first(studies.urban_area != 'established', True)
  review:
    - when: not known(studies.urban_area)
      ask:
        es: Las áreas de expansión urbana y las que se reconstruyen tras un desastre necesitan microzonificación. ¿El lote está fuera de ellas o, si no, el proyecto sigue ese estudio?
        en: Areas of urban expansion, and those rebuilt after a disaster, need a microzonation. Is the lot outside them or, if not, does the project follow that study?
  ask:
    es: El lote está en un área {studies.urban_area}. ¿Hay un estudio de microzonificación, y el proyecto respeta sus resultados?
    en: The lot is in an area of {studies.urban_area}. Is there a microzonation study, and does the project respect its results?
  examples:
    - {given: {studies.urban_area: expansion}, status: review, blocking: false}
    - {given: {}, status: review, blocking: false}
    - {given: {studies.urban_area: established}, status: not_applicable}

- check: site.microzonation_survey
  cite: {article: Anexo III}
  title: {es: Exploración de la microzonificación, en: Exploration for the microzonation}
  document: soil_study
  when: known(studies.microzonation)
  require:
    - studies.microzonation.borings >= studies.microzonation.area_km2
    - studies.microzonation.microtremors >= 2 * studies.microzonation.area_km2
    - studies.microzonation.masw >= studies.microzonation.area_km2 / 2
    - studies.microzonation.refraction >= studies.microzonation.area_km2 / 2
  message:
    es: La microzonificación tiene muy pocos puntos de exploración para sus {studies.microzonation.area_km2} km².
    en: The microzonation has too few points of exploration for its {studies.microzonation.area_km2} km².
  remedy:
    es: Complete una exploración directa y dos de microtrepidaciones por km², y un ensayo MASW y una línea de refracción por cada 2 km².
    en: Reach one direct exploration and two microtremor points a km², and one MASW test and one refraction line for each 2 km².
  ask:
    es: Los puntos de exploración bastan. ¿El estudio trae, a la escala del anexo, los mapas de peligro sísmico, geología, geotecnia, períodos, microzonas y, en la costa, tsunami?
    en: There are enough points of exploration. Does the study have, at the annex's scale, its maps of seismic hazard, geology, geotechnics, periods, microzones and, on the coast, tsunami?
  examples:
    - {given: {studies.microzonation: true, studies.microzonation.area_km2: 200, studies.microzonation.borings: 200, studies.microzonation.microtremors: 400, studies.microzonation.masw: 100, studies.microzonation.refraction: 100}, status: review}
    - {given: {studies.microzonation: true, studies.microzonation.area_km2: 200, studies.microzonation.borings: 199}, status: fail}
    - {given: {studies.microzonation: true, studies.microzonation.area_km2: 200, studies.microzonation.microtremors: 399}, status: fail}
    - {given: {studies.microzonation: true, studies.microzonation.area_km2: 200.1, studies.microzonation.masw: 100}, status: fail}
    - {given: {studies.microzonation: true, studies.microzonation.area_km2: 200.1, studies.microzonation.refraction: 100}, status: fail}
    - {given: {studies.microzonation: true}, status: missing}
    - {given: {}, status: not_applicable}

- define: industrial_site
  cite: {article: "13.3"}
  title: {es: Puede ser una industria grande o peligrosa, en: It may be a large or hazardous industry}
  value: first(studies.large_industry, any(part.use in ('industry', 'hazardous')), False)
  examples:
    - {given: {part.use: industry}, value: true}
    - {given: {part.use: [office, hazardous]}, value: true}
    - {given: {part.use: industry, studies.large_industry: false}, value: false}
    - {given: {}, value: false}

- check: site.industry_study
  cite: {article: "13.3"}
  title: {es: Estudio de sitio de una industria, en: Site study for an industry}
  document: soil_study
  when: industrial_site
  review:
    - when: not known(site.study)
      ask:
        es: Los grandes complejos industriales y las industrias de explosivos, inflamables o contaminantes necesitan un estudio de sitio. ¿El proyecto lo tiene, o no es de esa clase?
        en: Large industrial complexes, and industries of explosives, flammables or pollutants, need a site study. Does the project have one, or is it not of that kind?
  examples:
    - {given: {part.use: hazardous, site.study: true}, status: pass}
    - {given: {part.use: hazardous}, status: review, blocking: false}
    - {given: {part.use: housing}, status: not_applicable}

- define: full_measurements
  cite: {article: "15.4"}
  title: {es: Mediciones H/V de duración suficiente, en: H/V measurements that are long enough}
  value: count(measurement.duration >= 30)
  examples:
    - {given: {measurement.duration: [30, 29.9, 45]}, value: 2}

- check: soil.hv_measurements
  cite: {article: "15.4"}
  title: {es: Mediciones H/V, en: H/V measurements}
  document: soil_study
  when: first(site_period_applies, False)
  instead:
    - when: not known(studies.hv)
      ask:
        es: ¿Ts es el resultado más desfavorable de al menos 3 mediciones H/V de 30 minutos o más, interpretadas con los criterios SESAME?
        en: Is Ts the least favourable result of at least 3 H/V measurements of 30 minutes or more, read by the SESAME criteria?
  require: full_measurements >= 3
  provided: full_measurements
  required: 3
  message:
    es: "Mediciones H/V de 30 minutos o más: {provided}; se exigen {required}."
    en: "H/V measurements of 30 minutes or more: {provided}; {required} are required."
  remedy:
    es: Complete {required} mediciones de al menos 30 minutos cada una.
    en: Make up {required} measurements of at least 30 minutes each.
  ask:
    es: Las mediciones bastan. ¿El estudio las interpreta con los criterios SESAME y toma la más desfavorable?
    en: There are enough measurements. Does the study read them by the SESAME criteria and take the least favourable?
  examples:
    - {given: {site_period_applies: true, studies.hv: true, full_measurements: 3}, status: review, required: 3}
    - {given: {site_period_applies: true, studies.hv: true, full_measurements: 2}, status: fail}
    - {given: {site_period_applies: true}, status: review, blocking: false}
    - {given: {}, status: not_applicable}

- check: soil.hv_choice
  cite: {article: "15.4"}
  title: {es: Elección de Ts entre las mediciones, en: Choice of Ts among the measurements}
  when: first(site_period_applies, False) and known(measurement.ts)
  require: measurement.ts < site_period_limit or site.ts >= site_period_limit
  provided: site.ts
  required: max(measurement.ts, where=known(measurement.ts))
  message:
    es: Se toma Ts = {provided}, pero una medición da {required} y lleva a un perfil de suelo más desfavorable.
    en: Ts = {provided} is taken, but one measurement gives {required} and leads to a less favourable soil profile.
  remedy: {es: "Clasifique el suelo con Ts = {cure}.", en: "Class the soil with Ts = {cure}."}
  cure: [{set: site.ts, to: "max(measurement.ts, where=known(measurement.ts))"}]
  examples:
    - {given: {site_period_applies: true, site_period_limit: 0.26, measurement.ts: [0.2, 0.259], site.ts: 0.2}, status: pass}
    - {given: {site_period_applies: true, site_period_limit: 0.26, measurement.ts: [0.2, 0.26, null], site.ts: 0.259}, status: fail, required: 0.26}
    - {given: {site_period_applies: true, site_period_limit: 0.26, measurement.ts: [0.3], site.ts: 0.26}, status: pass}
    - {given: {site_period_applies: true}, status: not_applicable}
    - {given: {measurement.ts: [0.3]}, status: not_applicable}

- check: soil.study
  cite: {article: "16.1"}
  title: {es: Estudio de suelos, en: Soil study}
  document: soil_study
  ask:
    es: ¿Hay un estudio de mecánica de suelos, o un informe técnico si basta, que tenga en cuenta el sismo en la presión admisible y que descarte o resuelva la licuación?
    en: Is there a soil study, or a technical report where that is enough, that allows for earthquakes in the allowable pressure and rules out or solves liquefaction?
  examples:
    - {given: {}, status: review, blocking: false}

- check: soil.pile_profile
  cite: {article: "16.2"}
  title: {es: Perfil de suelo con pilotes, en: Soil profile with piles}
  document: soil_study
  when: first(on_piles, False)
  ask:
    es: ¿El perfil de suelo se clasificó con los 30 m que hay bajo la cabeza de los pilotes, y no bajo su punta?
    en: Was the soil profile classed from the 30 m below the heads of the piles, and not below their tips?
  examples:
    - {given: {foundation.kind: piles}, status: review, blocking: false}
    - {given: {foundation.kind: raft}, status: not_applicable}
    - {given: {}, status: not_applicable}
