# Repair and strengthening.

- keep: existing_building
  cite: {article: "49"}

- keep: repair.assessment
  cite: {article: "48"}

- keep: repair.project
  cite: {article: "49.2"}

- repeal: repair.drift_limits

- amend: repair.incremental
  cite: {article: "49.4"}
  ask:
    es: ¿Las etapas del reforzamiento siguen la guía FEMA P-420?
    en: Do the stages of the strengthening follow the FEMA P-420 guide?

- check: repair.other_criteria
  cite: {article: "49.3"}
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
