# Repair and strengthening.

- keep: existing_building
  cite: {article: "66"}

- keep: repair.assessment
  cite: {article: "67"}

- keep: repair.project
  cite: {article: "68.2"}

- keep: repair.drift_limits
  cite: {article: "68.4"}

- keep: repair.incremental
  cite: {article: "68.5"}

- check: repair.other_criteria
  cite: {article: "68.3"}
  title: {es: Criterios distintos de los del reglamento, en: Criteria other than the code's}
  document: file
  when: existing_building and first(retrofit.other_criteria, True)
  ask:
    es: ¿La intervención sigue el Reglamento Nacional de Edificaciones o, si usa otros criterios, los justifica y tiene la aprobación del propietario y de la autoridad?
    en: Do the works follow the National Building Code or, if they use other criteria, justify them, with the approval of the owner and of the authority?
  examples:
    - {given: {works: repair, retrofit.other_criteria: true}, status: review, blocking: false}
    - {given: {works: repair}, status: review}
    - {given: {works: repair, retrofit.other_criteria: false}, status: not_applicable}
    - {given: {}, status: not_applicable}
