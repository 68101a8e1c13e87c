# Foundations.

- keep: foundation.supports
  cite: {article: "7.1"}

- keep: [static_overturning, overturning, least_overturning_factor, foundation.overturning]
  cite: {article: "7.3"}

- keep: [footings_on_soft_soil, weak_soil, plausibility.allowable_pressure, ties_required,
    tie_force_required, least_tie_force, foundation.tie_force, on_piles]
  cite: {article: "7.4"}

- amend: foundation.ties
  cite: {article: "7.4"}
  instead:
    - when: not known(foundation)
      ask:
        es: Necesitan vigas de conexión las zapatas aisladas en suelo S3 o S4 de las zonas 3 y 4 (para el 10 % de su carga) y los suelos de menos de 0,15 MPa; los pilotes se conectan o se diseñan para sus giros, y se arman en tracción para el 15 % de su carga. ¿La cimentación cumple con ello, o no le corresponde?
        en: Tie beams are needed for isolated footings on soil S3 or S4 in zones 3 and 4 (for 10 % of their load) and for soils under 0.15 MPa; piles are tied or designed for their rotations, and reinforced in tension for 15 % of their load. Does the foundation meet that, or is it exempt?
    - when: not known(ties_required) and (not known(foundation.tie_beams) or foundation.tie_beams != 'both_ways')
      ask:
        es: Faltan datos para saber si se exigen vigas de conexión. ¿Las hay en ambas direcciones, o el suelo y el tipo de cimentación permiten prescindir de ellas?
        en: The data do not tell whether tie beams are required. Are they there in both directions, or do the soil and the kind of foundation allow doing without them?
    - when: not known(foundation.tie_beams)
      ask:
        es: Por su suelo, esta cimentación necesita vigas de conexión. ¿Los planos las muestran en ambas direcciones?
        en: For its soil, this foundation needs tie beams. Do the drawings show them in both directions?

- amend: foundation.deep
  cite: {article: "7.4"}
  instead:
    - when: not known(foundation.kind)
      ask:
        es: ¿La cimentación es superficial o, si tiene pilotes o cajones, están conectados o diseñados para sus giros, y los pilotes se arman en tracción para el 15 % de su carga?
        en: Is the foundation shallow or, if it has piles or caissons, are they tied or designed for their rotations, with the piles reinforced in tension for 15 % of their load?
  require: null
  message: null
  remedy: null
  ask: null
  review:
    - when: first(on_piles, False) and known(foundation.piles) and not any(known(pile.tension))
      ask:
        es: No se da la resistencia de ningún pilote. ¿Resisten en tracción el 15 % de su carga, y llevan vigas de conexión o un diseño para los giros y deformaciones que causa la fuerza horizontal?
        en: No pile's strength is given. Do they resist 15 % of their load in tension, and have tie beams or a design for the rotations and deformations that the horizontal force causes?
    - when: first(foundation.tie_beams != 'both_ways', True)
      ask:
        es: ¿Los pilotes o cajones llevan vigas de conexión, o se diseñaron con sus zapatas para los giros y deformaciones que causa la fuerza horizontal?
        en: Do the piles or caissons have tie beams, or were they designed, with their caps, for the rotations and deformations that the horizontal force causes?
  examples:
    - {given: {foundation.kind: piles, foundation.tie_beams: none}, status: review, blocking: false}
    - {given: {foundation.kind: caissons, foundation.tie_beams: both_ways}, status: pass}
    - {given: {foundation.kind: piles, foundation.tie_beams: both_ways, foundation.piles: true}, status: review}
    - {given: {foundation.kind: piles, foundation.tie_beams: both_ways, foundation.piles: true, pile.tension: [5]}, status: pass}
    - {given: {foundation.kind: piles}, status: review, blocking: false}
    - {given: {foundation: true}, status: review, blocking: false}
    - {given: {ties_required: false}, status: review, blocking: false}
    - {given: {foundation.kind: footings}, status: not_applicable}
    - {given: {}, status: not_applicable}

- keep: [least_pile_tension, foundation.pile_tension]
  cite: {article: "7.4"}
