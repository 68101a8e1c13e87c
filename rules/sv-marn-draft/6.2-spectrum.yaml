# Chapter 6: the design spectrum, from its fourteen ordinates or from SDS and SD1.

- define: ordinate_period
  cite: {article: "6.3.2"}
  title: {es: Período que corresponde a la ordenada, en: Period due for the ordinate}
  each: ordinate
  unit: s
  table:
    by: [ordinate.number]
    rows: {1: 0, 2: 0.1, 3: 0.2, 4: 0.3, 5: 0.5, 6: 0.6, 7: 0.8, 8: 1.0, 9: 1.5, 10: 2.0, 11: 2.5, 12: 3.0, 13: 3.5, 14: 4.0}
  examples:
    - {given: {ordinate.number: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14]}, value: [0, 0.1, 0.2, 0.3, 0.5, 0.6, 0.8, 1, 1.5, 2, 2.5, 3, 3.5, 4]}

- define: multi_period
  cite: {article: "6.3.2"}
  title: {es: Se da el espectro multiperíodo, en: The multi-period spectrum is given}
  value: count(known(ordinate.period)) == 14 and first(all(ordinate.period == ordinate_period), False)
  examples:
    - {given: {ordinate.period: [0, 0.1, 0.2, 0.3, 0.5, 0.6, 0.8, 1, 1.5, 2, 2.5, 3, 3.5, 4]}, value: true}
    - {given: {ordinate.period: [0, 0.1, 0.2, 0.3, 0.5, 0.6, 0.8, 1, 1.5, 2, 2.5, 3, 3.5, 4, null]}, value: false}
    - {given: {ordinate.period: [0, 0.1, 0.2, 0.3, 0.4, 0.6, 0.8, 1, 1.5, 2, 2.5, 3, 3.5, 4]}, value: false}
    - {given: {ordinate.period: [0, 0.1, 0.2, 0.3, 0.5, 0.6, 0.8, 1, 1.5, 2, 2.5, 3, 3.5]}, value: false}
    - {given: {}, value: false}

- define: SMn
  cite: {article: "6.3.4"}
  title: {es: Aceleración del sismo extremo con efectos de sitio, en: Acceleration of the extreme earthquake with site effects}
  each: ordinate
  unit: g
  value: ordinate.site_factor * ordinate.acceleration
  examples:
    - {given: {ordinate.site_factor: 1.2, ordinate.acceleration: 1.5}, value: 1.8}

- define: SDn
  cite: {article: "6.3.5"}
  title: {es: Aceleración espectral de diseño, en: Design spectral acceleration}
  each: ordinate
  unit: g
  value: 2 / 3 * SMn
  examples:
    - {given: {SMn: 1.8}, value: 1.2}

- define: spectrum_SDS
  cite: {article: "6.3.8"}
  title: {es: SDS del espectro multiperíodo, en: SDS of the multi-period spectrum}
  unit: g
  when: multi_period
  value: 0.9 * max(SDn, where=ordinate.period >= 0.2)
  examples:
    - {given: {multi_period: true, ordinate.period: [0.199, 0.2, 4], SDn: [2, 1.5, 0.1]}, value: 1.35}
    - {given: {multi_period: false, ordinate.period: [0.2], SDn: [1.5]}, value: null}

- define: stiff_ground
  cite: {article: "6.3.8"}
  title: {es: Vs30 mayor que 365 m/s, en: Vs30 over 365 m/s}
  value: site.vs30 > 365
  otherwise: false
  assumes:
    es: Sin Vs30, SD1 se busca en todo el espectro, como en un suelo blando.
    en: With no Vs30, SD1 is sought over the whole spectrum, as for soft ground.
  examples:
    - {given: {site.vs30: 365}, value: false}
    - {given: {site.vs30: 365.1}, value: true}
    - {given: {}, value: false, assumes: true}

- define: spectrum_SD1
  cite: {article: "6.3.8"}
  title: {es: SD1 del espectro multiperíodo, en: SD1 of the multi-period spectrum}
  unit: g
  when: multi_period
  value: >-
    max(max(SDn, where=ordinate.period == 1),
    0.9 * max(ordinate.period * SDn, where=ordinate.period >= 1 and (ordinate.period <= 2 or not stiff_ground)))
  reading:
    es: Los máximos se buscan en las ordenadas dadas, que terminan en 4 s.
    en: The maxima are sought among the given ordinates, which end at 4 s.
  examples:
    - {given: {multi_period: true, stiff_ground: true, ordinate.period: [0.999, 1, 2, 2.001], SDn: [2, 0.6, 0.4, 0.5]}, value: 0.72}
    - {given: {multi_period: true, stiff_ground: false, ordinate.period: [1, 2, 4], SDn: [0.6, 0.4, 0.25]}, value: 0.9}
    - {given: {multi_period: true, stiff_ground: true, ordinate.period: [1, 2], SDn: [0.6, 0.3]}, value: 0.6}
    - {given: {multi_period: true, stiff_ground: true, ordinate.period: [1, 1.001], SDn: [0.5, 1]}, value: 0.9009}

- define: spectrum_S1
  cite: {article: "6.3.10"}
  title: {es: S1 del espectro multiperíodo, en: S1 of the multi-period spectrum}
  unit: g
  when: multi_period
  value: max(ordinate.acceleration, where=ordinate.period == 1)
  examples:
    - {given: {multi_period: true, ordinate.period: [0.8, 1, 1.5], ordinate.acceleration: [0.9, 0.7, 0.4]}, value: 0.7}

- define: SDS
  cite: {article: "6.3.8"}
  title: {es: Aceleración de diseño para períodos cortos, en: Design acceleration for short periods}
  unit: g
  report: true
  value: max_known(site.sds, spectrum_SDS)
  reading:
    es: Si se dan el valor y también el espectro multiperíodo, rige el mayor. Lo mismo vale para SD1 y S1.
    en: Where both the figure and the multi-period spectrum are given, the greater holds. So too for SD1 and S1.
  examples:
    - {given: {site.sds: 1.1, spectrum_SDS: 1.2}, value: 1.2}

- define: SD1
  cite: {article: "6.3.8"}
  title: {es: Aceleración de diseño para períodos largos, en: Design acceleration for long periods}
  unit: g
  report: true
  value: max_known(site.sd1, spectrum_SD1)
  examples:
    - {given: {site.sd1: 0.7, spectrum_SD1: 0.6}, value: 0.7}

- define: S1
  cite: {article: "6.3.10"}
  title: {es: Aceleración del sismo extremo a 1 s, en: Acceleration of the extreme earthquake at 1 s}
  unit: g
  report: true
  value: max_known(site.s1, spectrum_S1)
  examples:
    - {given: {site.s1: 0.7, spectrum_S1: 0.8}, value: 0.8}

- check: site.hazard
  cite: {article: "6.3.2"}
  title: {es: Amenaza sísmica del sitio, en: Seismic hazard at the site}
  document: soil_study
  instead:
    - when: any(known(ordinate.period) or known(ordinate.acceleration)) and not (multi_period and all(known(SDn)))
      blocking: true
      ask:
        es: El espectro dado no se usa entero, porque no trae Sn y Fn para los 14 períodos (0; 0,1; 0,2; 0,3; 0,5; 0,6; 0,8; 1; 1,5; 2; 2,5; 3; 3,5 y 4 s), en orden. ¿El diseño parte del espectro completo?
        en: The spectrum given is not used whole, as it lacks Sn and Fn for the 14 periods (0, 0.1, 0.2, 0.3, 0.5, 0.6, 0.8, 1, 1.5, 2, 2.5, 3, 3.5 and 4 s), in order. Does the design start from the full spectrum?
  needs: [SDS, SD1, S1]
  require:
    - not first(falls_short(site.sds, SDS), False)
    - not first(falls_short(site.sd1, SD1), False)
    - not first(falls_short(site.s1, S1), False)
  message:
    es: Los valores indicados quedan por debajo de los que da el espectro multiperíodo (SDS = {SDS}; SD1 = {SD1}; S1 = {S1}).
    en: The figures given fall below those of the multi-period spectrum (SDS = {SDS}; SD1 = {SD1}; S1 = {S1}).
  remedy: {es: Diseñe con los valores del espectro., en: Design with the spectrum's figures.}
  cure: [{set: site.sds, to: SDS}, {set: site.sd1, to: SD1}, {set: site.s1, to: S1}]
  ask:
    es: Se verifica con SDS = {SDS}, SD1 = {SD1} y S1 = {S1}, según los datos del proyecto. ¿Coinciden con los del MARN para estas coordenadas y este suelo?
    en: The checks use SDS = {SDS}, SD1 = {SD1} and S1 = {S1}, from the project's data. Do they match MARN's for these coordinates and this soil?
  examples:
    - {given: {site.sds: 1.2, site.sd1: 0.7, site.s1: 0.65}, status: review, blocking: false}
    - {given: {multi_period: true, ordinate.period: [0.2, 1, 2], ordinate.acceleration: [2, 0.7, 0.3], ordinate.site_factor: 1}, status: review, blocking: false}
    - {given: {SDS: 1, SD1: 1, S1: 1, site.sds: 0.99}, status: fail}
    - {given: {SDS: 1, SD1: 1, S1: 1, site.sd1: 0.99}, status: fail}
    - {given: {SDS: 1, SD1: 1, S1: 1, site.s1: 0.99}, status: fail}
    - {given: {SDS: 1, SD1: 1, S1: 1, ordinate.period: [0.2, 1]}, status: review, blocking: true}
    - {given: {SDS: 1, SD1: 1, S1: 1, ordinate.period: [0.2, 1], multi_period: true, SDn: [1, null]}, status: review, blocking: true}
    - {given: {site.sds: 1.2, site.sd1: 0.7}, status: missing, missing: [site.s1]}

- define: TS
  cite: {article: "6.3.8"}
  title: {es: Período en que termina la meseta, en: Period at which the plateau ends}
  unit: s
  report: true
  value: SD1 / SDS
  examples:
    - {given: {SDS: 1.2, SD1: 0.6}, value: 0.5}

- define: T0
  cite: {article: "6.3.8"}
  title: {es: Período en que empieza la meseta, en: Period at which the plateau starts}
  unit: s
  value: 0.2 * TS
  examples:
    - {given: {TS: 0.5}, value: 0.1}

- define: spectrum_periods
  cite: {article: "6.3.6"}
  title: {es: Períodos del espectro, en: Periods of the spectrum}
  each: point
  unit: s
  report: true
  # The ordinates, the last one repeated; or the corners of the plateau and then a geometric series.
  cases:
    - {when: multi_period, then: "first(at(ordinate.period, point.number), max(ordinate.period, over=ordinate))"}
    - {when: point.number == 1, then: 0}
    - {when: point.number == 2, then: T0}
    - {then: "TS * (max_known(4, 2 * TS, max(T)) / TS) ** ((point.number - 3) / (max(point.number, over=point) - 3))"}
  examples:
    - {given: {point.number: [1, 2, 3, 4, 5], TS: 1}, value: [0, 0.2, 1, 2, 4]}
    - {given: {point.number: [4], TS: 3}, value: 6}
    - {given: {point.number: [4], TS: 1, T: {x: 5, y: 1}}, value: 5}
    - {given: {point.number: [1, 2, 3], multi_period: true, ordinate.period: [0, 4]}, value: [0, 4, 4]}

- define: design_spectrum
  cite: {article: "6.3.6"}
  title: {es: Espectro de diseño, en: Design spectrum}
  each: point
  unit: g
  report: true
  cases:
    - {when: multi_period, then: "at(SDn, reaching(ordinate.period, spectrum_periods))"}
    - then: min(SDS * (0.4 + 0.6 * spectrum_periods / T0), SDS * TS / max(spectrum_periods, TS))
  examples:
    - {given: {SDS: 1.2, SD1: 0.6, spectrum_periods: [0, 0.05, 0.1, 0.5, 2]}, value: [0.48, 0.84, 1.2, 1.2, 0.3]}
    - {given: {multi_period: true, ordinate.period: [0, 1, 4], SDn: [0.5, 0.7, 0.1], spectrum_periods: [0, 1, 4, 4]}, value: [0.5, 0.7, 0.1, 0.1]}

- define: extreme_spectrum
  cite: {article: "6.3.7"}
  title: {es: Espectro del sismo extremo, en: Spectrum of the extreme earthquake}
  each: point
  unit: g
  report: true
  value: 1.5 * design_spectrum
  examples:
    - {given: {design_spectrum: [0.8]}, value: 1.2}

- define: Sa
  cite: {article: "6.3.6"}
  title: {es: Aceleración del espectro multiperíodo en el período fundamental, en: Acceleration of the multi-period spectrum at the fundamental period}
  each: direction
  unit: g
  report: true
  when: multi_period
  value: on_curve(T, ordinate.period, SDn)
  examples:
    - {given: {multi_period: true, ordinate.period: [0.5, 1], SDn: [1.2, 0.7], T: {x: 0.6, y: 1.1}}, value: {x: 1.1, y: null}}
