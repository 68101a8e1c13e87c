# Chapter 8: the base shear, its distribution, torsion and overturning.

- define: sds_cap_earned
  cite: {article: "8.1.4"}
  title: {es: Cumple las condiciones del tope de SDS, en: Meets the conditions for the cap on SDS}
  all:
    - size(decided(irregularities)) == 0
    - storey_count <= 5
    - all(T <= 0.5)
    - all(redundant or not d_to_f)
    - site_class not in ('E', 'F') and first(site.site_class != 'E', True)
    - ordinary_risk
  reading:
    es: Las condiciones deben cumplirse en ambas direcciones, y la regularidad debe salir de los datos.
    en: The conditions must hold in both directions, and regularity must follow from the data.

- check: analysis.sds_cap
  cite: {article: "8.1.4"}
  title: {es: Tope invocado para SDS, en: Cap claimed on SDS}
  when: first(reliefs.sds_cap, False)
  require: sds_cap_earned
  message:
    es: El tope de SDS exige una estructura regular de hasta cinco niveles y 0,5 s, con ρ = 1, categoría de riesgo I o II y suelo que no sea E ni F; esta no lo cumple todo.
    en: The cap on SDS needs a regular structure of up to five storeys and 0.5 s, with ρ = 1, risk category I or II and soil other than E or F; this one does not meet it all.
  remedy: {es: "Diseñe con SDS = {SDS}.", en: "Design with SDS = {SDS}."}
  examples:
    - {given: {reliefs.sds_cap: true, sds_cap_earned: true}, status: pass}
    - {given: {reliefs.sds_cap: true, storey_count: 6}, status: fail}
    - {given: {reliefs.sds_cap: true, T: {x: 0.4, y: 0.501}}, status: fail}
    - {given: {reliefs.sds_cap: true, sdc: D}, status: fail}
    - {given: {reliefs.sds_cap: true, site_class: E}, status: fail}
    - {given: {reliefs.sds_cap: true, site_class: F}, status: fail}
    - {given: {reliefs.sds_cap: true, site.vs30: 160, site.site_class: E}, status: fail}
    - {given: {reliefs.sds_cap: true, risk_category: III}, status: fail}
    - given: {reliefs.sds_cap: true, storey_count: 5, T: 0.5, redundant: true, site_class: DE, risk_category: II, flexible_diaphragms: true, plan.opening_ratio: 0, corner: [], skew.angle: [], misaligned.storey: []}
      status: pass
    - {given: {reliefs.sds_cap: true, storey_count: 5, T: 0.5, redundant: true, site_class: DE, risk_category: II}, status: missing}
    - {given: {}, status: not_applicable}

- define: design_SDS
  cite: {article: "8.1.4"}
  title: {es: SDS para Cs y el sismo vertical, en: SDS for Cs and the vertical earthquake}
  symbol: SDS
  unit: g
  value: min(SDS, max(1.0, 0.70 * SDS)) if first(reliefs.sds_cap and sds_cap_earned, False) else SDS
  examples:
    - {given: {SDS: 1.2, reliefs.sds_cap: true, sds_cap_earned: true}, value: 1}
    - {given: {SDS: 1.6, reliefs.sds_cap: true, sds_cap_earned: true}, value: 1.12}
    - {given: {SDS: 0.8, reliefs.sds_cap: true, sds_cap_earned: true}, value: 0.8}
    - {given: {SDS: 1.2, sds_cap_earned: true}, value: 1.2}

- define: spectral_Cs
  cite: {article: "8.1.1"}
  title: {es: Cs del espectro para un período, en: The spectrum's Cs at a period}
  of: [T]
  value: min(design_SDS, SD1 / T) / (R / Ie)

- define: least_Cs
  cite: {article: "8.1.2"}
  title: {es: Cs mínimo general, en: General least Cs}
  value: max(0.044 * design_SDS * Ie, 0.01)
  examples:
    - {given: {design_SDS: 1.2, Ie: 1.25}, value: 0.066}
    - {given: {design_SDS: 0.2, Ie: 1}, value: 0.01}

- define: near_fault_Cs
  cite: {article: "8.1.2"}
  title: {es: Cs mínimo por S1, en: Least Cs by S1}
  each: direction
  value: 0.5 * S1 / (R / Ie) if S1 >= 0.6 else 0
  examples:
    - {given: {S1: 0.6, R: 8, Ie: 1.5}, value: 0.05625}
    - {given: {S1: 0.599}, value: 0}

- define: Cs
  cite: {article: "8.1.1"}
  title: {es: Coeficiente de respuesta sísmico, en: Seismic response coefficient}
  each: direction
  report: true
  value: max(spectral_Cs(T), least_Cs, near_fault_Cs)
  examples:
    - {given: {SDS: 1.2, SD1: 0.6, S1: 0.5, R: 8, Ie: 1.25, T: {x: 0.05, y: 1}}, value: {x: 0.1875, y: 0.09375}}
    - {given: {SDS: 1.2, SD1: 0.6, S1: 0.8, R: {x: 8, y: 5}, Ie: 1, T: 3}, value: {x: 0.0528, y: 0.08}}

- define: V
  cite: {article: "8.1"}
  title: {es: Cortante basal, en: Base shear}
  each: direction
  unit: force
  report: true
  value: Cs * P
  examples:
    - {given: {Cs: 0.15, P: 1000}, value: 150}

- check: analysis.soil_interaction
  cite: {article: "8.1.3"}
  title: {es: Interacción suelo-estructura, en: Soil-structure interaction}
  under:
    - {id: modal, when: analysis.method == 'modal', cite: {article: "9.7"}}
  when: soil_interaction
  blocking: true
  ask:
    es: Este programa no calcula la reducción por interacción suelo-estructura. ¿Se determinó conforme al capítulo 19 de ASCE/SEI 7-16 o a un enfoque equivalente?
    en: This program does not work out the reduction for soil-structure interaction. Was it found under chapter 19 of ASCE/SEI 7-16 or an equivalent approach?
  examples:
    - {given: {reliefs.soil_interaction: true, analysis.method: static}, status: review, blocking: true, article: "8.1.3"}
    - {given: {reliefs.soil_interaction: true, analysis.method: modal}, status: review, article: "9.7"}
    - {given: {}, status: not_applicable}

- define: soil_interaction
  cite: {article: "8.1.3"}
  title: {es: Se invoca la interacción suelo-estructura, en: Soil-structure interaction is claimed}
  value: first(reliefs.soil_interaction, False)

- define: k
  cite: {article: "8.3"}
  title: {es: Exponente de la distribución vertical, en: Exponent of the vertical distribution}
  symbol: k
  each: direction
  report: true
  value: interpolate(T, 0.5, 2.5, 1, 2)
  examples:
    - {given: {T: {x: 0.4, y: 1.5}}, value: {x: 1, y: 1.5}}
    - {given: {T: 3}, value: 2}

- define: force_weight
  cite: {article: "8.3"}
  title: {es: Peso por altura, en: Weight times height}
  each: [direction, storey]
  value: storey_weight * elevations ** k

- define: forces
  cite: {article: "8.3"}
  title: {es: Fuerza sísmica en el nivel, en: Seismic force at the level}
  symbol: Fx
  each: [direction, storey]
  unit: force
  report: true
  value: V * force_weight / sum(force_weight, over=storey)
  examples:
    - {given: {V: 100, k: {x: 1, y: 2}, storey_weight: [10, 10], elevations: [3, 6]}, value: {x: [33.333, 66.667], y: [20, 80]}}

- define: shears
  cite: {article: "8.4"}
  title: {es: Cortante sísmico del entrepiso, en: Seismic shear of the storey}
  symbol: Vx
  each: [direction, storey]
  unit: force
  report: true
  value: sum_from(forces)
  examples:
    - {given: {forces: [20, 80]}, value: [100, 80]}

- check: analysis.accidental_eccentricity
  cite: {article: "8.4.2"}
  title: {es: Torsión inherente y accidental, en: Inherent and accidental torsion}
  when: not first(flexible_diaphragms, False)
  instead:
    - when: not known(analysis.accidental_eccentricity)
      ask:
        es: ¿Las derivas que deciden la irregularidad torsional incluyen la torsión inherente y un desplazamiento del centro de masas del 5 % de la dimensión perpendicular al sismo, a cada lado?
        en: Do the drifts that decide the torsional irregularity include the inherent torsion and a shift of the centre of mass by 5 % of the length across the earthquake, to each side?
  require: analysis.accidental_eccentricity or flexible_diaphragms
  message:
    es: El análisis no incluye la excentricidad accidental, que hace falta al menos para detectar la irregularidad torsional.
    en: The analysis leaves out the accidental eccentricity, which is needed at least to detect a torsional irregularity.
  remedy:
    es: Repita el análisis desplazando el centro de masas 0,05 veces la dimensión perpendicular al sismo, a cada lado.
    en: Run the analysis again with the centre of mass shifted by 0.05 times the length across the earthquake, to each side.
  examples:
    - {given: {analysis.accidental_eccentricity: true}, status: pass}
    - {given: {analysis.accidental_eccentricity: false, plan.rigid_diaphragms: true}, status: fail}
    - {given: {analysis.accidental_eccentricity: false, flexible_diaphragms: true}, status: not_applicable}
    - {given: {}, status: review}

- define: torsion_governs
  cite: {article: "8.4.3"}
  title: {es: Irregularidad torsional en las categorías C a F, en: Torsional irregularity in categories C to F}
  value: torsion and c_to_f

- define: edge_over_mean
  cite: {article: "8.4.3"}
  title: {es: Desplazamiento máximo entre el promedio, en: Greatest displacement over the mean}
  each: [direction, storey]
  value: >-
    sum_up_to(storey.drift_max * storey.height if above_ground else 0)
    / sum_up_to(storey.drift_avg * storey.height if above_ground else 0)
  reading:
    es: Los desplazamientos respecto de la base se obtienen acumulando las derivas del extremo y las promedio.
    en: The displacements from the base are found by adding up the edge drifts and the mean drifts.
  examples:
    - {given: {storey.kind: [basement, normal, normal], storey.height: [3, 4, 2], storey.drift_max: [null, 0.003, 0.002], storey.drift_avg: [null, 0.002, 0.002]}, value: [null, 1.5, 1.33333]}

- define: Ax
  cite: {article: "8.4.3"}
  title: {es: Amplificación de la torsión accidental, en: Amplification of the accidental torsion}
  each: [direction, storey]
  report: true
  when: torsion_governs
  value: min(max((edge_over_mean / 1.2) ** 2, 1.0), 3.0)
  examples:
    - {given: {torsion_governs: true, edge_over_mean: [1.1, 1.5, 2.2]}, value: [1, 1.5625, 3]}
    - {given: {torsion: true, sdc: B, edge_over_mean: [1.5]}, value: null}

- define: accidental_moments
  cite: {article: "8.4.2"}
  title: {es: Momento de torsión accidental en el nivel, en: Accidental torsional moment at the level}
  symbol: Mta
  each: [direction, storey]
  unit: force*m
  report: true
  when: torsion_governs or extreme_torsion and sdc == 'B'
  value: 0.05 * across(plan.length) * forces * (Ax if torsion_governs else 1)
  examples:
    - {given: {torsion_governs: true, plan.length: {x: 40, y: 20}, forces: [100], Ax: [1.5]}, value: {x: 150, y: 300}}
    - {given: {extreme_torsion: true, sdc: B, plan.length: 20, forces: [100]}, value: 100}
    - {given: {torsion: true, sdc: B, plan.length: 20, forces: [100]}, value: null}

- define: greatest_Ax
  cite: {article: "8.4.3"}
  title: {es: Mayor Ax, en: Greatest Ax}
  value: max(Ax, where=main_storey)

- check: analysis.torsional_amplification
  cite: {article: "8.4.3"}
  title: {es: Torsión accidental en el diseño, en: Accidental torsion in the design}
  when: torsion_governs or extreme_torsion and sdc == 'B'
  review:
    - id: category_b
      cite: {article: "8.4.2"}
      when: not torsion_governs
      ask:
        es: Hay torsión extrema. ¿Las fuerzas de diseño y las derivas incluyen la torsión accidental?
        en: There is extreme torsion. Do the design forces and the drifts include the accidental torsion?
    - id: modal
      cite: {article: "9.5"}
      when: analysis.method == 'modal'
      ask:
        es: ¿Las fuerzas de diseño y las derivas incluyen la torsión accidental, con las masas desplazadas en el modelo dinámico o con sus momentos multiplicados por Ax, que llega a {greatest_Ax}?
        en: Do the design forces and the drifts include the accidental torsion, with the masses shifted in the dynamic model or with its moments multiplied by Ax, which reaches {greatest_Ax}?
  ask:
    es: ¿Las fuerzas de diseño y las derivas incluyen los momentos de torsión accidental multiplicados por Ax, que llega a {greatest_Ax}?
    en: Do the design forces and the drifts include the accidental torsional moments multiplied by Ax, which reaches {greatest_Ax}?
  examples:
    - {given: {torsion: true, sdc: C, analysis.method: static}, status: review, article: "8.4.3"}
    - {given: {torsion: true, sdc: D, analysis.method: modal}, status: review, article: "9.5"}
    - {given: {torsion: true, extreme_torsion: true, sdc: B}, status: review, article: "8.4.2"}
    - {given: {torsion: true, sdc: B}, status: not_applicable}

- define: overturning
  cite: {article: "8.5"}
  title: {es: Momento de volteo en la base, en: Overturning moment at the base}
  each: direction
  unit: force*m
  report: true
  value: sum(forces * elevations)
  examples:
    - {given: {forces: [20, 80], elevations: [3, 6]}, value: 540}

- check: analysis.overturning
  cite: {article: "8.5"}
  title: {es: Volteo, en: Overturning}
  provided: max(overturning)
  ask:
    es: Las fuerzas laterales equivalentes dan un momento de volteo de hasta {provided} en la base. ¿La estructura y sus fundaciones resisten el volteo en cada dirección?
    en: The equivalent lateral forces give an overturning moment of up to {provided} at the base. Do the structure and its foundations resist overturning in each direction?
  examples:
    - {given: {overturning: {x: 500, y: 540}}, status: review, provided: 540}
