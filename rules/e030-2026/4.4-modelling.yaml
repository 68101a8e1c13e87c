# Chapter IV: the model, the directions of the earthquake, and how its effects are combined.

- check: analysis.directions
  cite: {article: "28.2"}
  title: {es: Sismo en los ejes no paralelos, en: Earthquake along the non-parallel axes}
  when: first('non_parallel' in irregularities, False)
  ask:
    es: La planta tiene sistemas no paralelos. ¿Se analizó el sismo también en la dirección de esos ejes?
    en: The plan has non-parallel systems. Was the earthquake also analysed along those axes?
  examples:
    - {given: {irregularities: [non_parallel]}, status: review, blocking: false}
    - {given: {irregularities: [mass]}, status: not_applicable}
    - {given: {irregularities: null}, status: not_applicable}

- define: allowable_stress_share
  cite: {article: "29"}
  title: {es: Fracción del sismo en esfuerzos admisibles, en: Share of the earthquake in allowable stresses}
  value: 0.8

- check: analysis.allowable_stress
  cite: {article: "29"}
  title: {es: Sismo en los esfuerzos admisibles, en: The earthquake in allowable stresses}
  when: known(modelling.allowable_stress_factor) or first(any(structure.system == 'timber'), False)
  instead:
    - when: not known(modelling.allowable_stress_factor)
      ask:
        es: ¿Las verificaciones por esfuerzos admisibles usan al menos 0,8 veces las fuerzas sísmicas?
        en: Do the allowable-stress checks use at least 0.8 times the seismic forces?
  require: modelling.allowable_stress_factor >= allowable_stress_share
  provided: modelling.allowable_stress_factor
  required: allowable_stress_share
  message:
    es: Para los esfuerzos admisibles las fuerzas sísmicas se multiplicaron por {provided}, y corresponde {required}.
    en: For allowable stresses the seismic forces were multiplied by {provided}, and {required} applies.
  remedy: {es: "Repita esas verificaciones con el factor {cure}.", en: "Repeat those checks with the factor {cure}."}
  cure: [{set: modelling.allowable_stress_factor, to: allowable_stress_share}]
  examples:
    - {given: {modelling.allowable_stress_factor: 0.8}, status: pass, required: 0.8}
    - {given: {modelling.allowable_stress_factor: 0.799}, status: fail}
    - {given: {structure.system: timber}, status: review, blocking: false}
    - {given: {structure.system: masonry}, status: not_applicable}
    - {given: {}, status: not_applicable}

- define: walls_predominate
  cite: {article: "30.7"}
  title: {es: Predominan los muros, en: Walls predominate}
  value: first(any(each_system in ('rc_walls', 'rc_limited_ductility', 'masonry')), False)
  examples:
    - {given: {each_system: {x: rc_walls, y: rc_frames}}, value: true}
    - {given: {each_system: rc_limited_ductility}, value: true}
    - {given: {each_system: masonry}, value: true}
    - {given: {each_system: rc_dual}, value: false}
    - {given: {}, value: false}

- check: modelling.model
  cite: {article: "30"}
  title: {es: Modelo de la estructura, en: Model of the structure}
  review:
    - when: walls_predominate
      ask:
        es: ¿El modelo es lineal y reproduce los planos, con secciones brutas, diafragmas verificados, los muros en L, T o H trabajando unidos y losas sin rigidez fuera de su plano (salvo alas de viga con estribos)?
        en: Is the model linear and true to the drawings, with gross sections, verified diaphragms, L, T or H walls acting together, and no out-of-plane stiffness in the slabs (beam flanges with stirrups apart)?
  ask:
    es: ¿El modelo es lineal y reproduce los planos, con secciones brutas en el concreto, diafragmas verificados y losas sin rigidez fuera de su plano (salvo alas de viga con estribos)?
    en: Is the model linear and true to the drawings, with gross sections for concrete, verified diaphragms, and no out-of-plane stiffness in the slabs (beam flanges with stirrups apart)?
  examples:
    - {given: {walls_predominate: true}, status: review, blocking: false}
    - {given: {}, status: review, blocking: false}

- check: modelling.gross_sections
  cite: {article: "30.2"}
  title: {es: Secciones brutas, en: Gross sections}
  when: known(modelling.sections)
  require: modelling.sections == 'gross'
  message:
    es: El concreto y la albañilería se modelaron con secciones fisuradas, que alargan el período y reducen la fuerza sísmica.
    en: Concrete and masonry were modelled with cracked sections, which lengthen the period and lower the seismic force.
  remedy:
    es: Repita el análisis con las inercias de las secciones brutas.
    en: Run the analysis again with the inertias of the gross sections.
  examples:
    - {given: {modelling.sections: gross}, status: pass}
    - {given: {modelling.sections: cracked}, status: fail}
    - {given: {}, status: not_applicable}

- check: modelling.bare_structure
  cite: {article: "30.5"}
  title: {es: Estructura con tabiquería y sin ella, en: The structure with and without its partitions}
  when: first(analysis.partitions == 'modelled', False)
  ask:
    es: El modelo incluye la tabiquería. ¿La memoria muestra que la estructura cumple también en un modelo sin ella?
    en: The model includes the partitions. Does the report show that the structure also complies in a model without them?
  examples:
    - {given: {analysis.partitions: modelled}, status: review, blocking: false}
    - {given: {analysis.partitions: isolated}, status: not_applicable}
    - {given: {}, status: not_applicable}

- check: modelling.flexible_floors
  cite: {article: "30.6"}
  title: {es: Pisos sin diafragma rígido, en: Floors with no rigid diaphragm}
  when: first(not plan.rigid_diaphragms, False)
  ask:
    es: Hay pisos que no son diafragmas rígidos. ¿Cada muro o pórtico se diseñó para la fuerza horizontal que le llega directamente?
    en: Some floors are not rigid diaphragms. Was each wall or frame designed for the horizontal force that reaches it directly?
  examples:
    - {given: {plan.rigid_diaphragms: false}, status: review, blocking: false}
    - {given: {plan.rigid_diaphragms: true}, status: not_applicable}
    - {given: {}, status: not_applicable}

- check: modelling.slabs
  cite: {article: "30.8"}
  title: {es: Rigidez de las losas, en: Stiffness of the slabs}
  when: known(modelling.slab_bending)
  require: not modelling.slab_bending
  message:
    es: El modelo incluye la rigidez de las losas fuera de su plano, lo que reduce las derivas.
    en: The model includes the slabs' out-of-plane stiffness, which lowers the drifts.
  remedy:
    es: Modele las losas como membranas, o como alas de viga confinadas con estribos, y repita el análisis.
    en: Model the slabs as membranes, or as beam flanges confined by stirrups, and run the analysis again.
  examples:
    - {given: {modelling.slab_bending: false}, status: pass}
    - {given: {modelling.slab_bending: true}, status: fail}
    - {given: {}, status: not_applicable}

- check: analysis.static_combination
  cite: {article: "33.3"}
  title: {es: Suma de las componentes estáticas, en: Sum of the static components}
  when: first(analysis.method == 'static', False)
  instead:
    - when: not known(modelling.directional_combination)
      ask:
        es: ¿Los efectos del 100 % y del 30 % del sismo se suman en valor absoluto?
        en: Are the effects of 100 % and of 30 % of the earthquake added as absolute values?
  require: modelling.directional_combination == 'absolute_sum'
  message:
    es: En el análisis estático los efectos del 100 % y del 30 % se suman en valor absoluto; la raíz de la suma de cuadrados da menos.
    en: In static analysis the effects of 100 % and 30 % add as absolute values; the root of the sum of squares gives less.
  remedy:
    es: Combine ambas componentes sumando sus valores absolutos.
    en: Combine the two components by adding their absolute values.
  examples:
    - {given: {analysis.method: static, irregular: true, modelling.directional_combination: absolute_sum}, status: pass}
    - {given: {analysis.method: static, irregular: true, modelling.directional_combination: srss}, status: fail}
    - {given: {analysis.method: static, irregular: false}, status: review, blocking: false}
    - {given: {analysis.method: modal, modelling.directional_combination: srss}, status: not_applicable}
    - {given: {}, status: not_applicable}

- define: least_vertical_coefficient
  cite: {article: "38.1"}
  title: {es: Sismo vertical entre el peso, en: Vertical seismic force over the weight}
  value: 2 / 3 * Z * U * S
  examples:
    - {given: {Z: 0.45, U: 1.5, S: 1.1}, value: 0.495}

- check: analysis.vertical
  cite: {article: "38.1"}
  title: {es: Fuerza sísmica vertical, en: Vertical seismic force}
  instead:
    - when: not known(modelling.vertical_coefficient) and not known(least_vertical_coefficient)
      ask:
        es: ¿El sismo vertical de la norma se aplicó, junto con el horizontal, a los elementos verticales, de gran luz, pretensados y en voladizo?
        en: Was the code's vertical action applied, with the horizontal, to vertical, long-span, prestressed and cantilevered members?
    - when: not known(modelling.vertical_coefficient)
      ask:
        es: El sismo vertical es {required} veces el peso, o sale del espectro vertical, que es obligatorio en grandes luces y volados. ¿Se aplicó así, junto con el horizontal, a esos elementos y a los verticales y pretensados?
        en: The vertical action is {required} times the weight, or comes from the vertical spectrum, which long spans and cantilevers require. Was it so applied, with the horizontal, to those members and to vertical and prestressed ones?
  require: not falls_short(modelling.vertical_coefficient, least_vertical_coefficient)
  provided: modelling.vertical_coefficient
  required: least_vertical_coefficient
  message:
    es: El sismo vertical se tomó como {provided} veces el peso, y corresponde {required}.
    en: The vertical action was taken as {provided} times the weight, and {required} applies.
  remedy:
    es: Rediseñe esos elementos con un sismo vertical de {cure} veces su peso.
    en: Redesign those members for a vertical action of {cure} times their weight.
  cure: [{set: modelling.vertical_coefficient, to: least_vertical_coefficient}]
  reading:
    es: El coeficiente del proyectista viene redondeado, y se admite con 0,5 % de diferencia.
    en: The designer's coefficient comes rounded, and may be 0.5 % off.
  examples:
    - {given: {least_vertical_coefficient: 0.3, modelling.vertical_coefficient: 0.3}, status: pass}
    - {given: {least_vertical_coefficient: 0.3, modelling.vertical_coefficient: 0.298}, status: fail}
    - {given: {Z: 0.35, U: 1, S: 1, modelling.vertical_coefficient: 0.233}, status: pass}
    - {given: {Z: null}, status: review, blocking: false}
    - {given: {least_vertical_coefficient: 0.3}, status: review, blocking: false, required: 0.3}

- check: analysis.long_spans
  cite: {article: "38.2"}
  title: {es: Grandes luces y volados, en: Long spans and cantilevers}
  # With no coefficient, the question on the vertical action already names the long spans.
  when: first(modelling.long_spans, known(modelling.vertical_coefficient))
  review:
    - when: not known(modelling.long_spans)
      ask:
        es: En grandes luces y volados no basta una fracción del peso. ¿El proyecto no los tiene, o los analiza con el espectro vertical?
        en: For long spans and cantilevers a fraction of the weight is not enough. Does the project have none, or analyse them with the vertical spectrum?
  ask:
    es: Hay grandes luces o volados. ¿Se les hizo un análisis dinámico con el espectro vertical, de 2/3 del horizontal?
    en: There are long spans or cantilevers. Were they analysed dynamically with the vertical spectrum, 2/3 of the horizontal?
  examples:
    - {given: {modelling.long_spans: true}, status: review, blocking: false}
    - {given: {modelling.vertical_coefficient: 0.3}, status: review, blocking: false}
    - {given: {modelling.vertical_coefficient: 0.3, modelling.long_spans: false}, status: not_applicable}
    - {given: {}, status: not_applicable}

- check: analysis.modal_combination
  cite: {article: "42"}
  title: {es: Combinación de los modos, en: Combination of the modes}
  when: first(analysis.method == 'modal', False)
  instead:
    - when: not known(modelling.modal_combination)
      ask:
        es: ¿Los modos se combinaron con la regla cuadrática completa (CQC) o con 0,25 ABS + 0,75 SRSS?
        en: Were the modes combined by the complete quadratic rule (CQC) or by 0.25 ABS + 0.75 SRSS?
  require: modelling.modal_combination != 'srss'
  message:
    es: Los modos se combinaron solo con la raíz de la suma de cuadrados, que la norma no admite.
    en: The modes were combined by the root of the sum of squares alone, which the code does not allow.
  remedy:
    es: Combine los modos con CQC, o con 0,25 ABS + 0,75 SRSS.
    en: Combine the modes by CQC, or by 0.25 ABS + 0.75 SRSS.
  reading:
    es: Se acepta la suma de valores absolutos, que nunca da menos que las reglas de la norma.
    en: The sum of absolute values is accepted, since it never gives less than the code's rules.
  examples:
    - {given: {analysis.method: modal, modelling.modal_combination: cqc}, status: pass}
    - {given: {analysis.method: modal, modelling.modal_combination: abs_srss}, status: pass}
    - {given: {analysis.method: modal, modelling.modal_combination: srss}, status: fail}
    - {given: {analysis.method: modal}, status: review, blocking: false}
    - {given: {analysis.method: static}, status: not_applicable}
    - {given: {}, status: not_applicable}

- check: analysis.directional_combination
  cite: {article: "43"}
  title: {es: Combinación de las componentes modales, en: Combination of the modal components}
  when: first(analysis.method == 'modal', False)
  review:
    - when: not known(modelling.directional_combination)
      ask:
        es: ¿Los efectos del 100 % y del 30 % del sismo se combinan con la raíz de la suma de sus cuadrados, o con la suma de sus valores absolutos?
        en: Are the effects of 100 % and of 30 % of the earthquake combined by the root of the sum of their squares, or by the sum of their absolute values?
  reading:
    es: Se acepta la suma de valores absolutos, que nunca da menos que la regla de la norma.
    en: The sum of absolute values is accepted, since it never gives less than the code's rule.
  examples:
    - {given: {analysis.method: modal, modelling.directional_combination: srss}, status: pass}
    - {given: {analysis.method: modal}, status: review, blocking: false}
    - {given: {analysis.method: static}, status: not_applicable}
    - {given: {}, status: not_applicable}
