# The independent model, the vertical spectrum and the scaling of records.

- keep: [independent_stiffness, independent_periods, independent_masses, independent_accelerations,
    independent_shears, independent_base_shear, lowest_storey, comparable_shear,
    plausibility.base_shear, unscaled_shear]
  cite: {article: "18 b"}

- keep: [elastic_sway, independent_drifts]
  cite: {article: "16 d"}

- keep: [independent_period, plausibility.period]
  cite: {article: "17 a"}

- keep: [spring_ratio, worst_spring_ratio, spring_disagrees, plausibility.stiffness]
  cite: {article: "16 b"}

- keep: [weight_per_area, least_usual_weight, plausibility.weight]
  cite: {article: "16 c"}

- amend: spectrum_corners
  cite: {article: "7"}
  value: TP
  examples:
    - {given: {point.number: [1], TP: 0.6}, value: 0.6}

- amend: vertical_spectrum
  cite: {article: "18 b"}
  examples:
    - {given: {Z: 0.4, U: 1.5, S: 1.2, R: {x: 8, y: 6}, TP: 0.5, spectrum_periods: [0, 0.5, 4]}, value: [0.2, 0.2, 0.025]}

# This edition scales single records by their peak. Their spectra are only shown.
- amend: scaling_components
  cite: {article: "18 c"}
  value: 1
  examples:
    - {given: {}, value: 1}

- keep: [scaling_sets, scaling_damping, scaling_factor]
  cite: {article: "18 c"}

- amend: scaling_periods
  cite: {article: "18 c"}
  reading:
    es: Esta edición no compara espectros; se muestran entre 0,2 T y 1,5 T solo como referencia.
    en: This edition compares no spectra; they are shown from 0.2 T to 1.5 T for reference only.

- amend: scaling_target
  cite: {article: "18 b"}
  examples:
    - {given: {Z: 0.4, U: 1.5, S: 1.2, TP: 0.5, scaling_periods: [0.5, 1]}, value: [1.8, 0.9]}

- amend: scaling_spectrum
  cite: {article: "18 c"}
  title: {es: Promedio de los espectros de los registros, en: Mean of the records' spectra}

- repeal: scaling_worst_period

- define: scaling_peak
  cite: {article: "18 c"}
  title: {es: Aceleración máxima del registro más débil, en: Peak acceleration of the weakest record}
  unit: g
  value: supplied()

- amend: scaling_ratio
  cite: {article: "18 c"}
  value: scaling_peak / (Z * S)
  examples:
    - {given: {scaling_peak: 0.24, Z: 0.4, S: 1.2}, value: 0.5}

- amend: time_history.scaling
  cite: {article: "18 c"}
  instead:
    - when: not known(scaling_sets)
      ask:
        es: ¿Cada registro se normalizó a la aceleración máxima esperada en el sitio?
        en: Was each record normalised to the peak acceleration expected at the site?
  message:
    es: El registro más débil llega a {scaling_peak}, solo el {provided} de la aceleración máxima esperada en el sitio.
    en: The weakest record peaks at {scaling_peak}, only {provided} of the peak acceleration expected at the site.
  remedy:
    es: Lleve cada registro a Z × S = {Z} × {S} g; el más débil necesita un factor de {scaling_factor}.
    en: Bring each record to Z × S = {Z} × {S} g; the weakest needs a factor of {scaling_factor}.
  reading:
    es: La aceleración máxima esperada en el sitio se toma como Z × S, y se admite un registro que la supere.
    en: The peak acceleration expected at the site is taken as Z × S, and a record that goes over it is accepted.
