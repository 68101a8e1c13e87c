# Repair and strengthening.

- keep: existing_building
  cite: {article: "8.2"}

- keep: repair.assessment
  cite: {article: "8.1"}

- keep: repair.project
  cite: {article: "8.2"}

- amend: repair.incremental
  cite: {article: "8.2"}
  ask:
    es: El reforzamiento progresivo se prevé solo para edificaciones esenciales. ¿Esta lo es, y sus etapas siguen la guía FEMA P-420?
    en: Incremental strengthening is provided for essential buildings only. Is this one, and do its stages follow the FEMA P-420 guide?

- amend: repair.other_criteria
  cite: {article: "8.2"}
  ask:
    es: ¿La intervención sigue el Reglamento Nacional de Edificaciones o, si es un caso excepcional con otros criterios, los justifica y tiene la aprobación del propietario y de la autoridad?
    en: Do the works follow the National Building Code or, as an exceptional case with other criteria, justify them, with the approval of the owner and of the authority?
