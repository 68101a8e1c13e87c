# Foundations.

- keep: foundation.supports
  cite: {article: "44"}

- repeal: foundation.tsunami

- keep: [static_overturning, overturning, least_overturning_factor, foundation.overturning]
  cite: {article: "46"}

- keep: footings_on_soft_soil
  cite: {article: "47.1"}

- amend: weak_soil
  cite: {article: "47.2"}
  title: {es: Suelo de baja capacidad portante, en: Soil of low bearing capacity}
  value: foundation.allowable_pressure < 0.15
  reading: {es: La capacidad portante se toma como la presión admisible., en: The bearing capacity is taken as the allowable pressure.}
  examples:
    - {given: {foundation.allowable_pressure: 0.15}, value: false}
    - {given: {foundation.allowable_pressure: 0.1499}, value: true}

- keep: plausibility.allowable_pressure
  cite: {article: "47.2"}

- keep: ties_required
  cite: {article: "47"}

- amend: foundation.ties
  cite: {article: "47"}
  instead:
    - when: not known(foundation)
      ask:
        es: Necesitan vigas de conexión las zapatas aisladas en suelo S3 o S4 de las zonas 3 y 4 (para el 10 % de su carga), los suelos de menos de 0,15 MPa y los pilotes, que además se arman en tracción para el 15 % de su carga. ¿La cimentación cumple con ello, o no le corresponde?
        en: Tie beams are needed for isolated footings on soil S3 or S4 in zones 3 and 4 (for 10 % of their load), for soils under 0.15 MPa, and for piles, which are also reinforced in tension for 15 % of their load. Does the foundation meet that, or is it exempt?
    - when: not known(ties_required) and (not known(foundation.tie_beams) or foundation.tie_beams != 'both_ways')
      ask:
        es: Faltan datos para saber si se exigen vigas de conexión. ¿Las hay en ambas direcciones, o el suelo y el tipo de cimentación permiten prescindir de ellas?
        en: The data do not tell whether tie beams are required. Are they there in both directions, or do the soil and the kind of foundation allow doing without them?
    - when: not known(foundation.tie_beams)
      ask:
        es: Por su suelo, esta cimentación necesita vigas de conexión. ¿Los planos las muestran en ambas direcciones?
        en: For its soil, this foundation needs tie beams. Do the drawings show them in both directions?
  unless:
    - when: foundation.tie_beams == 'one_way' and not weak_soil
      ask:
        es: Hay vigas de conexión en una sola dirección. ¿En la otra conecta las zapatas algún otro elemento, como una losa?
        en: There are tie beams in one direction only. Does some other element, such as a slab, tie the footings in the other?
  review:
    - when: first(tie_force_required, True) and known(foundation.footings) and not any(known(footing.tie_force))
      ask:
        es: No se da la fuerza de ninguna conexión. ¿Las que se exigen resisten, en tracción y en compresión, el 10 % de la carga vertical de su zapata?
        en: No tie's force is given. Do those that are required resist, in tension and in compression, 10 % of their footing's vertical load?
  examples:
    - {given: {foundation: true, ties_required: true, foundation.tie_beams: both_ways}, status: pass}
    - {given: {foundation: true, ties_required: true, foundation.tie_beams: both_ways, foundation.footings: true}, status: review}
    - {given: {foundation: true, ties_required: true, foundation.tie_beams: both_ways, foundation.footings: true, footing.tie_force: [5]}, status: pass}
    - {given: {foundation: true, ties_required: true, weak_soil: true, foundation.tie_beams: one_way}, status: fail}
    - {given: {foundation: true, ties_required: true, weak_soil: false, foundation.tie_beams: one_way}, status: review}
    - {given: {foundation: true, ties_required: true, weak_soil: false, foundation.tie_beams: none}, status: fail}
    - {given: {foundation: true, ties_required: true}, status: review, blocking: false}
    - {given: {foundation: true, foundation.tie_beams: none}, status: review, blocking: false}
    - {given: {foundation: true, foundation.tie_beams: both_ways}, status: pass}
    - {given: {foundation: true}, status: review, blocking: false}
    - {given: {}, status: review, blocking: false}
    - {given: {ties_required: false}, status: not_applicable}

- amend: tie_force_required
  cite: {article: "47.1"}
  value: footings_on_soft_soil
  examples:
    - {given: {footings_on_soft_soil: false, foundation.allowable_pressure: 0.05}, value: false}
    - {given: {footings_on_soft_soil: true}, value: true}

- amend: least_tie_force
  cite: {article: "47.1"}
  value: 0.10 * footing.load
  examples:
    - {given: {footing.load: 100, footing.factored_load: 150}, value: 10}

- amend: foundation.tie_force
  cite: {article: "47.1"}
  instead:
    - when: not known(foundation.footings)
      ask:
        es: ¿Cada elemento de conexión exigido resiste, en tracción y en compresión, el 10 % de la carga vertical de su zapata?
        en: Does each required tie resist, in tension and in compression, 10 % of its footing's vertical load?

- keep: [on_piles, foundation.deep, least_pile_tension, foundation.pile_tension]
  cite: {article: "47.3"}
