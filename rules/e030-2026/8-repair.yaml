# Chapter VIII: assessment, repair and strengthening.

- define: existing_building
  cite: {article: "66"}
  title: {es: Se interviene una edificación existente, en: The works are on an existing building}
  value: first(works != 'new', False)
  examples:
    - {given: {works: repair}, value: true}
    - {given: {works: strengthening}, value: true}
    - {given: {works: new}, value: false}
    - {given: {}, value: false}

- check: repair.assessment
  cite: {article: "67"}
  title: {es: Evaluación de la estructura dañada, en: Assessment of the damaged structure}
  document: file
  when: existing_building
  ask:
    es: Si un sismo dañó la estructura, debe evaluarla un ingeniero civil, con las condiciones geotécnicas del sitio. ¿Está esa evaluación, o no hubo tal daño?
    en: If an earthquake damaged the structure, a civil engineer must assess it, with the site's geotechnical conditions. Is that assessment there, or was there no such damage?
  examples:
    - {given: {works: repair}, status: review, blocking: false}
    - {given: {}, status: not_applicable}

- check: repair.project
  cite: {article: "68.2"}
  title: {es: Proyecto de reparación o reforzamiento, en: Repair or strengthening project}
  document: drawings
  when: existing_building
  ask:
    es: ¿El proyecto corrige los defectos hallados, da a la estructura rigidez, resistencia y ductilidad, y muestra los detalles y el procedimiento de construcción?
    en: Does the project correct the defects found, give the structure stiffness, strength and ductility, and show the details and the method of construction?
  examples:
    - {given: {works: strengthening}, status: review, blocking: false}
    - {given: {}, status: not_applicable}

- check: repair.drift_limits
  cite: {article: "68.3"}
  title: {es: Límites de deriva de la intervención, en: Drift limits of the works}
  when: existing_building
  ask:
    es: La deriva de la tabla es un tope, que una edificación antigua puede no tolerar. ¿La memoria sustenta su límite según la antigüedad y las características de esta?
    en: The table's drift is a ceiling, which an old building may not bear. Does the report justify its limit by this one's age and features?
  examples:
    - {given: {works: repair}, status: review, blocking: false}
    - {given: {}, status: not_applicable}

- check: repair.incremental
  cite: {article: "68.4"}
  title: {es: Reforzamiento progresivo, en: Incremental strengthening}
  when: existing_building and first(retrofit.incremental, False)
  ask:
    es: ¿Las etapas del reforzamiento siguen la guía FEMA P-420, u otra al menos tan segura?
    en: Do the stages of the strengthening follow the FEMA P-420 guide, or one at least as safe?
  examples:
    - {given: {works: strengthening, retrofit.incremental: true}, status: review, blocking: false}
    - {given: {works: strengthening}, status: not_applicable}
    - {given: {retrofit.incremental: true}, status: not_applicable}
