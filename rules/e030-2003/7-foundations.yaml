# Foundations.

- amend: foundation.supports
  cite: {article: "19"}
  title: {es: Apoyos y diseño de la cimentación, en: Supports and design of the foundation}
  ask:
    es: ¿Los apoyos del modelo corresponden al suelo, y la cimentación se diseñó con las fuerzas de ese análisis?
    en: Do the model's supports fit the soil, and was the foundation designed for the forces of that analysis?

- keep: [static_overturning, overturning]
  cite: {article: "21"}

- amend: least_overturning_factor
  cite: {article: "21"}
  value: 1.5
  examples:
    - {given: {}, value: 1.5}

- keep: foundation.overturning
  cite: {article: "21"}

- amend: footings_on_soft_soil
  cite: {article: "22"}
  value: foundation.kind in ('footings', 'piles') and soil_rank >= 3 and zone >= 2
  examples:
    - {given: {foundation.kind: footings, soil_rank: 3, zone: 2}, value: true}
    - {given: {foundation.kind: piles, soil_rank: 4, zone: 3}, value: true}
    - {given: {foundation.kind: footings, soil_rank: 2, zone: 3}, value: false}
    - {given: {foundation.kind: footings, soil_rank: 3, zone: 1}, value: false}
    - {given: {foundation.kind: strips, soil_rank: 3, zone: 3}, value: false}

- repeal: [weak_soil, plausibility.allowable_pressure]

- amend: ties_required
  cite: {article: "22"}
  value: footings_on_soft_soil
  reading: null
  examples:
    - {given: {footings_on_soft_soil: false, foundation.allowable_pressure: 0.05}, value: false}
    - {given: {footings_on_soft_soil: true}, value: true}

- amend: foundation.ties
  cite: {article: "22"}
  instead:
    - when: not known(foundation.tie_beams) or not known(ties_required) and foundation.tie_beams != 'both_ways'
      ask:
        es: En suelo S3 o S4 de las zonas 2 y 3, las zapatas aisladas se conectan para el 10 % de su carga; los pilotes se conectan o se diseñan para sus giros, y se arman en tracción para el 15 %. ¿La cimentación cumple con ello, o no le corresponde?
        en: On soil S3 or S4 in zones 2 and 3, isolated footings are tied for 10 % of their load; piles are tied or designed for their rotations, and reinforced in tension for 15 %. Does the foundation meet that, or is it exempt?
  unless:
    - when: foundation.tie_beams == 'one_way'
      ask:
        es: Hay vigas de conexión en una sola dirección. ¿En la otra conecta las zapatas algún otro elemento, como una losa?
        en: There are tie beams in one direction only. Does some other element, such as a slab, tie the footings in the other?
  examples:
    - {given: {ties_required: true, foundation.tie_beams: both_ways}, status: pass}
    - {given: {ties_required: true, foundation.tie_beams: one_way}, status: review}
    - {given: {ties_required: true, foundation.tie_beams: none}, status: fail}
    - {given: {foundation.tie_beams: none}, status: review, blocking: false}
    - {given: {foundation.tie_beams: both_ways}, status: pass}
    - {given: {}, status: review, blocking: false}
    - {given: {ties_required: false}, status: not_applicable}

- keep: [tie_force_required, least_tie_force, foundation.tie_force, on_piles, foundation.deep,
    least_pile_tension, foundation.pile_tension]
  cite: {article: "22"}
