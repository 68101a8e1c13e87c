# Foundations.

- keep: foundation.supports
  cite: {article: "7.1"}

- keep: [static_overturning, overturning, least_overturning_factor, foundation.overturning]
  cite: {article: "7.3"}

- keep: [footings_on_soft_soil, weak_soil, ties_required, foundation.ties, tie_force_required,
    least_tie_force, foundation.tie_force, on_piles]
  cite: {article: "7.4"}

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
    - when: first(foundation.tie_beams != 'both_ways', True)
      ask:
        es: ¿Los pilotes o cajones llevan vigas de conexión, o se diseñaron con sus zapatas para los giros y deformaciones que causa la fuerza horizontal?
        en: Do the piles or caissons have tie beams, or were they designed, with their caps, for the rotations and deformations that the horizontal force causes?
  examples:
    - {given: {foundation.kind: piles, foundation.tie_beams: none}, status: review, blocking: false}
    - {given: {foundation.kind: caissons, foundation.tie_beams: both_ways}, status: pass}
    - {given: {foundation.kind: piles}, status: review, blocking: false}
    - {given: {foundation: true}, status: review, blocking: false}
    - {given: {ties_required: false}, status: review, blocking: false}
    - {given: {foundation.kind: footings}, status: not_applicable}
    - {given: {}, status: not_applicable}

- keep: [least_pile_tension, foundation.pile_tension]
  cite: {article: "7.4"}
