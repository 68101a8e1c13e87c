# Chapter 9: modal response-spectrum analysis, and the least design shear of either procedure.

- define: modal_mass
  cite: {article: "9.1"}
  title: {es: Masa modal combinada, en: Combined modal mass}
  each: direction
  unit: share
  # The modes that are known may be enough.
  value: sum(mode_mass, where=known(mode_mass)) if sum(mode_mass, where=known(mode_mass)) >= 0.90 else sum(mode_mass)

- check: analysis.modal_mass
  cite: {article: "9.1"}
  title: {es: Masa de los modos, en: Mass of the modes}
  each: direction
  when: analysis.method == 'modal'
  require: modal_mass >= 0.90
  provided: modal_mass
  at_least: 0.90
  message:
    es: Los modos suman el {provided} de la masa, y se exige al menos el {required}.
    en: The modes add up to {provided} of the mass, and at least {required} is required.
  remedy:
    es: Incluya más modos, hasta llegar al {required} de la masa.
    en: Include more modes, until they reach {required} of the mass.
  examples:
    - {given: {analysis.method: modal, mode.ux: [0.7, 0.2, null], mode.uy: [0.1, 0.8, 0]}, status: pass, required: 0.9}
    - {given: {analysis.method: modal, mode_mass: [0.7, 0.199]}, status: fail}
    - {given: {analysis.method: modal, mode_mass: [0.899, null]}, status: missing}
    - {given: {analysis.method: modal}, status: missing, missing: [analysis.modes]}
    - {given: {analysis.method: static}, status: not_applicable}

- define: spectrum
  cite: {article: "9.2"}
  title: {es: Espectro de diseño entre R/Ie, en: Design spectrum over R/Ie}
  each: [direction, point]
  unit: g
  report: true
  value: design_spectrum / (R / Ie)
  examples:
    - {given: {design_spectrum: [1.2], R: 8, Ie: 1.5}, value: 0.225}

- check: analysis.modal_response
  cite: {article: "9.2, 9.3"}
  title: {es: Espectro y combinación de los modos, en: Spectrum and combination of the modes}
  when: analysis.method == 'modal'
  ask:
    es: ¿El análisis usa el espectro multiperíodo, y no el de dos períodos, dividido entre R/Ie, y combina los modos por CCC con 5 % de amortiguamiento, o por RCSC si están bien separados?
    en: Does the analysis use the multi-period spectrum, not the two-period one, divided by R/Ie, and combine the modes by CQC at 5 % damping, or by SRSS where they are well apart?
  examples:
    - {given: {analysis.method: modal}, status: review}
    - {given: {analysis.method: static}, status: not_applicable}

- define: design_shear
  cite: {article: "9.4.1"}
  title: {es: Cortante basal de diseño, en: Design base shear}
  each: direction
  unit: force
  value: analysis.base_shear * first(analysis.scale_factor, 1)
  examples:
    - {given: {analysis.base_shear: 100, analysis.scale_factor: {x: 1.5, y: null}}, value: {x: 150, y: 100}}

- define: required_scale
  cite: {article: "9.4.1"}
  title: {es: Factor de escala necesario, en: Scale factor needed}
  each: direction
  report: true
  value: max(V / analysis.base_shear, 1)
  examples:
    - {given: {V: 90, analysis.base_shear: {x: 60, y: 100}}, value: {x: 1.5, y: 1}}

- check: analysis.minimum_shear
  cite: {article: "9.4.1"}
  title: {es: Cortante basal mínimo, en: Minimum base shear}
  each: direction
  under:
    - {id: static, when: analysis.method == 'static', cite: {article: "8.1"}}
  instead:
    - when: isolated
      blocking: true
      ask:
        es: En una edificación aislada, el cortante de diseño sale de la norma de aislamiento. ¿La cumple?
        en: For an isolated building, the design shear comes from the isolation standard. Does it meet it?
  require: not falls_short(design_shear, V)
  unless:
    - when: soil_interaction
      blocking: true
      ask:
        es: El cortante de diseño es {provided}, menor que V = {required}. ¿La interacción suelo-estructura justifica toda esa reducción?
        en: The design shear is {provided}, below V = {required}. Does soil-structure interaction justify all of that reduction?
  provided: design_shear
  at_least: V
  message:
    es: El cortante de diseño es {provided}, y debe ser al menos el de la fuerza lateral equivalente, V = {Cs} × {P} = {required}.
    en: The design shear is {provided}, and must be at least that of the equivalent lateral force, V = {Cs} × {P} = {required}.
  remedy:
    es: Multiplique las fuerzas del análisis sin escalar por {cure} o más.
    en: Multiply the unscaled forces of the analysis by {cure} or more.
  cure: [{set: analysis.scale_factor, to: V / analysis.base_shear}]
  examples:
    - {given: {analysis.method: modal, V: 1000, analysis.base_shear: 995}, status: pass, required: 1000, article: "9.4.1"}
    - {given: {analysis.method: static, V: 1000, analysis.base_shear: 994.9}, status: fail, article: "8.1"}
    - {given: {V: 1000, analysis.base_shear: 900, reliefs.soil_interaction: true}, status: review, blocking: true}
    - {given: {V: 1000}, status: missing, missing: [analysis.x.base_shear]}
    - {given: {isolated: true}, status: review, blocking: true}

- check: plausibility.scale_factor
  cite: {article: "9.4.1"}
  title: {es: Magnitud del factor de escala, en: Size of the scale factor}
  each: direction
  when: known(max_known(analysis.scale_factor, required_scale)) and not isolated
  provided: max_known(analysis.scale_factor, required_scale)
  review:
    - when: max_known(analysis.scale_factor, required_scale) > 3
      ask:
        es: El factor de escala llega a {provided}; por encima de 3 suele faltar g en el espectro o haber un error de unidades, que también reduce las derivas. ¿Se descartó ese error?
        en: The scale factor reaches {provided}; above 3, g is usually missing from the spectrum or a unit is wrong, which also shrinks the drifts. Has that been ruled out?
  reading:
    es: Es un control de los datos, propio de este programa, y no una exigencia del texto.
    en: This is the program's own check of the data, not a requirement of the text.
  examples:
    - {given: {analysis.scale_factor: 3, required_scale: 3}, status: pass}
    - {given: {analysis.scale_factor: 3.01}, status: review}
    - {given: {required_scale: 3.01}, status: review}
    - {given: {}, status: not_applicable}
