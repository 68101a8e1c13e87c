# Chapter V: a wall or frame that takes much of a storey's shear.

- define: redundancy_factor
  cite: {article: "53"}
  title: {es: Factor por falta de redundancia, en: Factor for lack of redundancy}
  value: 1.25

- check: strength.redundancy
  cite: {article: "53"}
  title: {es: Redundancia, en: Redundancy}
  each: main_element
  instead:
    - when: not known(main_elements)
      ask:
        es: ¿Todo muro o pórtico que toma el 30 % o más del cortante de un entrepiso se diseñó para el 125 % de esa fuerza?
        en: Was every wall or frame that takes 30 % or more of a storey's shear designed for 125 % of that force?
    - when: main_element.shear_share < 0.30
      message:
        es: El elemento «{item}» toma menos del 30 % del cortante del entrepiso.
        en: The element '{item}' takes under 30 % of the storey's shear.
  require: main_element.design_factor >= redundancy_factor
  provided: main_element.design_factor
  required: redundancy_factor
  message:
    es: El elemento «{item}» toma el {main_element.shear_share} del cortante y se diseñó para {provided} veces esa fuerza; corresponde {required}.
    en: The element '{item}' takes {main_element.shear_share} of the shear and was designed for {provided} times that force; {required} applies.
  remedy:
    es: Diséñelo para {cure} veces su fuerza, o reparta el cortante entre más elementos.
    en: Design it for {cure} times its force, or spread the shear over more elements.
  cure: [{set: main_element.design_factor, to: redundancy_factor}]
  examples:
    - {given: {main_elements: true, main_element.shear_share: 0.30, main_element.design_factor: 1.25}, status: pass, required: 1.25}
    - {given: {main_elements: true, main_element.shear_share: 0.30, main_element.design_factor: 1.249}, status: fail}
    - {given: {main_elements: true, main_element.shear_share: 0.299, main_element.design_factor: 1}, status: not_applicable}
    - {given: {main_elements: true, main_element.shear_share: 0.4}, status: missing, missing: ["main_elements[0].design_factor"]}
    - {given: {}, status: review, blocking: false}
