# Repair and strengthening.

- keep: existing_building
  cite: {article: "24"}

- keep: repair.assessment
  cite: {article: "24 b"}

- keep: repair.project
  cite: {article: "24 d"}

- repeal: repair.incremental

- amend: repair.other_criteria
  cite: {article: "24 e"}
  ask:
    es: ¿La intervención sigue esta norma o, si usa otros criterios, los justifica y tiene la aprobación de la autoridad?
    en: Do the works follow this code or, if they use other criteria, justify them, with the authority's approval?
