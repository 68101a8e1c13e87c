# Chapter 6: nearby faults and the site class.

- define: mapped_slip_rate
  cite: {article: "6.3.1", table: "6.1"}
  title: {es: Tasa de actividad de la tabla (mm/año), en: Slip rate from the table (mm/year)}
  each: fault
  table:
    by: [fault.mapped]
    rows:
      jalpatagua: 7.1
      zacamil: 1.0
      ipala: 1.55
      metapan: 0.77
      ocotepeque: 0.77
      coatepeque: 1.0
      guaycume: 3.0
      san_vicente: 4.0
      apastepeque: 3.0
      el_triunfo: 4.6
      san_miguel: 1.0
      intipuca: 1.0
      erandique: 0.15
      san_juan: 0.15
  examples:
    - {given: {fault.mapped: [jalpatagua, zacamil, ipala, metapan, ocotepeque, coatepeque, guaycume]}, value: [7.1, 1, 1.55, 0.77, 0.77, 1, 3]}
    - {given: {fault.mapped: [san_vicente, apastepeque, el_triunfo, san_miguel, intipuca, erandique, san_juan]}, value: [4, 3, 4.6, 1, 1, 0.15, 0.15]}

- define: fault_is_near
  cite: {article: "6.3.1"}
  title: {es: Falla cercana, en: Nearby fault}
  each: fault
  all:
    - fault.distance_km <= 15 and fault.magnitude > 7.0 or fault.distance_km <= 10 and fault.magnitude > 6.5
    - max_known(fault.slip_rate, mapped_slip_rate) >= 1
  examples:
    - {given: {fault.slip_rate: 1, fault.distance_km: [15, 15.01, 15], fault.magnitude: [7.01, 8, 7]}, value: [true, false, false]}
    - {given: {fault.slip_rate: 1, fault.distance_km: [10, 10.01, 10], fault.magnitude: [6.51, 7, 6.5]}, value: [true, false, false]}
    - {given: {fault.slip_rate: [0.999, null, 0.5], fault.mapped: [null, metapan, guaycume], fault.distance_km: 1, fault.magnitude: 8}, value: [false, false, true]}

- define: near_fault
  cite: {article: "6.3.1"}
  title: {es: Sitio cercano a una falla, en: Near-fault site}
  report: true
  value: any(fault_is_near)

- check: site.near_fault
  cite: {article: "6.3.1"}
  title: {es: Cercanía a fallas activas, en: Nearness to active faults}
  document: soil_study
  review:
    - when: not known(near_fault)
      ask:
        es: ¿El sitio está a más de 15 km de toda falla activa capaz de magnitud mayor que 7,0 y a más de 10 km de las capaces de más de 6,5, o bien el diseño considera el efecto de falla cercana?
        en: Is the site over 15 km from every active fault capable of a magnitude above 7.0 and over 10 km from those capable of above 6.5, or else does the design allow for near-fault effects?
    - when: near_fault
      ask:
        es: El sitio está en la vecindad de una falla activa. ¿La amenaza y el diseño consideran el efecto de falla cercana?
        en: The site is near an active fault. Do the hazard and the design allow for near-fault effects?
  examples:
    - {given: {fault_is_near: [false, false]}, status: pass}
    - {given: {fault_is_near: [false, true]}, status: review}
    - {given: {}, status: review}

- define: class_by_velocity
  cite: {article: "6.3.3", table: "6.2"}
  title: {es: Tipo de suelo según Vs30, en: Site class by Vs30}
  words: site.site_class
  cases:
    - {when: site.vs30 > 1500, then: "'A'"}
    - {when: site.vs30 > 910, then: "'B'"}
    - {when: site.vs30 > 640, then: "'BC'"}
    - {when: site.vs30 > 440, then: "'C'"}
    - {when: site.vs30 > 300, then: "'CD'"}
    - {when: site.vs30 > 210, then: "'D'"}
    - {when: site.vs30 >= 150, then: "'DE'"}
    - {then: "'E'"}
  reading:
    es: Un valor en el borde de dos tipos toma el más blando, salvo 150 m/s, que la tabla deja fuera del tipo E.
    en: A value on the border of two classes takes the softer, but for 150 m/s, which the table leaves out of class E.
  examples:
    - {given: {site.vs30: 1500.1}, value: A}
    - {given: {site.vs30: 1500}, value: B}
    - {given: {site.vs30: 910.1}, value: B}
    - {given: {site.vs30: 910}, value: BC}
    - {given: {site.vs30: 640.1}, value: BC}
    - {given: {site.vs30: 640}, value: C}
    - {given: {site.vs30: 440.1}, value: C}
    - {given: {site.vs30: 440}, value: CD}
    - {given: {site.vs30: 300.1}, value: CD}
    - {given: {site.vs30: 300}, value: D}
    - {given: {site.vs30: 210.1}, value: D}
    - {given: {site.vs30: 210}, value: DE}
    - {given: {site.vs30: 150}, value: DE}
    - {given: {site.vs30: 149.9}, value: E}

- define: site_class
  cite: {article: "6.3.3", table: "6.2"}
  title: {es: Tipo de suelo, en: Site class}
  report: true
  words: site.site_class
  value: site.site_class if first(site.site_class == 'F', False) else first(class_by_velocity, site.site_class)
  reading:
    es: Decide Vs30; sin ella, el laboratorio. Un tipo F del laboratorio siempre prevalece.
    en: Vs30 decides; without it, the laboratory. A laboratory's class F always stands.
  examples:
    - {given: {site.vs30: 250, site.site_class: C}, value: D}
    - {given: {site.vs30: 250, site.site_class: F}, value: F}
    - {given: {site.vs30: 250}, value: D}
    - {given: {site.site_class: C}, value: C}

- check: site.class
  cite: {article: "6.3.3", table: "6.2"}
  title: {es: Tipo de suelo, en: Site class}
  document: soil_study
  provided: site_class
  instead:
    - when: not known(site_class)
      ask:
        es: No se indica Vs30 ni el tipo de suelo. ¿El estudio de suelos lo clasifica, y las aceleraciones de diseño son las de ese tipo?
        en: Neither Vs30 nor the site class is given. Does the soil study class the site, and are the design accelerations those of that class?
  review:
    - when: site_class == 'F'
      blocking: true
      ask:
        es: Un suelo tipo F requiere un análisis de respuesta de sitio. ¿Las aceleraciones de diseño salen de ese análisis?
        en: A class F site needs a site response analysis. Do the design accelerations come from that analysis?
    - when: known(site.site_class) and site.site_class != site_class
      ask:
        es: El laboratorio da el tipo {site.site_class} y Vs30 da el {site_class}. ¿Las aceleraciones de diseño cubren el más desfavorable?
        en: The laboratory gives class {site.site_class} and Vs30 gives {site_class}. Do the design accelerations cover the worse one?
  examples:
    - {given: {site.vs30: 250, site.site_class: D}, status: pass}
    - {given: {site.vs30: 250}, status: pass}
    - {given: {site.vs30: 250, site.site_class: C}, status: review, blocking: false}
    - {given: {site.site_class: F}, status: review, blocking: true}
    - {given: {}, status: review, blocking: false}
