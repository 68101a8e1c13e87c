# Chapter 7: systems on top of others, and what each kind of system must meet.

- define: upper_share
  cite: {article: "7.3.3.1"}
  title: {es: Fracción del peso en la parte superior, en: Share of the weight in the upper part}
  unit: share
  value: sum(storey_weight, where=storey.number >= upper_part.storey) / P
  examples:
    - {given: {storey_weight: [50, 30, 20], upper_part.storey: 2}, value: 0.5}

- define: upper_amplification
  cite: {article: "7.3.3.1 a"}
  title: {es: R de la parte superior entre R de la inferior, en: R of the upper part over the lower's}
  each: direction
  value: upper_part.R / R
  examples:
    - {given: {upper_part.R: 8, R: 5}, value: 1.6}

- check: system.vertical_combination
  cite: {article: "7.3.3.1"}
  title: {es: Combinación vertical de sistemas, en: Vertical combination of systems}
  each: direction
  when: known(upper_part) and not first(upper_part.two_stage, False)
  require: upper_part.R >= R
  unless:
    - when: upper_share <= 0.10 and count(storey.number >= upper_part.storey) <= 2
      message:
        es: La parte superior pesa el {upper_share} del total; se diseña con su propio R, que no cambia el de la edificación.
        en: The upper part weighs {upper_share} of the whole; it is designed with its own R, which leaves the building's unchanged.
    - when: upper_share <= 0.10
      blocking: true
      ask:
        es: La parte superior pesa el {upper_share} del total, pero tiene más de dos niveles. ¿Es un sistema soportado, y no una estructura de azotea?
        en: The upper part weighs {upper_share} of the whole, but has over two levels. Is it a supported system, and not a rooftop structure?
  provided: R
  required: upper_part.R
  message:
    es: La parte superior tiene R = {required}, menor que el {provided} de la inferior, y pesa el {upper_share} del total; su R rige para ambas.
    en: The upper part has R = {required}, below the lower part's {provided}, and weighs {upper_share} of the whole; its R holds for both.
  remedy:
    es: Agregue el sistema superior a los de esta dirección, y repita el análisis con sus R, Cd y Ω0.
    en: Add the upper system to those of this direction, and run the analysis again with its R, Cd and Ω0.
  review:
    - when: upper_part.R > R
      ask:
        es: ¿Las fuerzas que la parte superior transmite a la inferior se multiplicaron por {upper_amplification}?
        en: Were the forces that the upper part passes to the lower multiplied by {upper_amplification}?
  examples:
    - {given: {upper_part: true, upper_part.R: 5, R: 5}, status: pass}
    - {given: {upper_part: true, upper_part.R: 8, R: 5}, status: review, blocking: false}
    - {given: {upper_part: true, upper_part.R: 5, R: 8, upper_part.storey: 2, storey_weight: [90, 5, 5]}, status: pass}
    - {given: {upper_part: true, upper_part.R: 5, R: 8, upper_part.storey: 2, storey_weight: [89.9, 5, 5.1]}, status: fail}
    - {given: {upper_part: true, upper_part.R: 5, R: 8, upper_part.storey: 2, storey_weight: [90, 5, 3, 2]}, status: review, blocking: true}
    - {given: {upper_part: true, upper_part.two_stage: true}, status: not_applicable}
    - {given: {}, status: not_applicable}

- check: analysis.two_stage
  cite: {article: "7.3.3.2"}
  title: {es: Análisis en dos etapas, en: Two-stage analysis}
  each: direction
  when: first(upper_part.two_stage, False)
  require:
    - upper_part.stiffness_ratio >= 10
    - analysed_period <= 1.1 * upper_part.period
  message:
    es: Hace falta una parte inferior 10 veces más rígida y un período total de hasta 1,1 veces el de la superior; la razón de rigideces es {upper_part.stiffness_ratio} y los períodos, {analysed_period} y {upper_part.period}.
    en: The lower part must be 10 times stiffer, and the whole period up to 1.1 times the upper part's; the stiffness ratio is {upper_part.stiffness_ratio} and the periods {analysed_period} and {upper_part.period}.
  remedy: {es: Analice la estructura entera en una sola etapa., en: Analyse the whole structure in one stage.}
  blocking: true
  ask:
    es: Cada parte debe verificarse como una estructura aparte, con su R y su ρ. ¿Se hizo así, con la inferior por fuerza lateral equivalente y las reacciones amplificadas por la razón de los R/ρ, no menor que 1?
    en: Each part must be checked as a structure apart, with its R and ρ. Was that done, with the lower one by equivalent lateral force and the reactions amplified by the ratio of R/ρ, no less than 1?
  examples:
    - {given: {upper_part.two_stage: true, upper_part.stiffness_ratio: 10, upper_part.period: 0.5, analysed_period: 0.55}, status: review, blocking: true}
    - {given: {upper_part.two_stage: true, upper_part.stiffness_ratio: 9.99}, status: fail}
    - {given: {upper_part.two_stage: true, upper_part.period: 0.5, analysed_period: 0.551}, status: fail}
    - {given: {}, status: not_applicable}

- define: family
  cite: {article: "7.3.1"}
  title: {es: Familia del sistema, en: Family of the system}
  each: [direction, system]
  words:
    steel_frames: {es: marcos de momento de acero, en: steel moment frames}
    concrete_frames: {es: marcos de momento de concreto, en: concrete moment frames}
    braced_frames: {es: marcos arriostrados, en: braced frames}
    concrete_walls: {es: paredes de concreto, en: concrete walls}
    masonry_walls: {es: paredes de mampostería, en: masonry walls}
    dual: {es: dual sin mampostería, en: dual without masonry}
    dual_masonry: {es: dual con mampostería, en: dual with masonry}
    cantilevers: {es: columnas en voladizo, en: cantilever columns}
    unlisted: {es: fuera de la tabla, en: outside the table}
  table:
    by: [structure.system]
    rows:
      steel_smf | steel_imf | steel_omf: steel_frames
      rc_smf | rc_imf | rc_omf: concrete_frames
      steel_ebf | steel_scbf | steel_ocbf: braced_frames
      bearing_rc_special | bearing_rc_ordinary | combined_rc_special | combined_rc_ordinary: concrete_walls
      bearing_masonry_special | bearing_masonry_intermediate | bearing_masonry_ordinary: masonry_walls
      combined_masonry_special | combined_masonry_intermediate | combined_masonry_ordinary: masonry_walls
      dual_steel_ebf | dual_steel_scbf | dual_rc_special: dual
      dual_masonry_special: dual_masonry
      cantilever_steel_special | cantilever_steel_ordinary | cantilever_rc_special | cantilever_rc_intermediate: cantilevers
      rc_frames | rc_dual | rc_walls | rc_limited_ductility | masonry | timber | earth | other: unlisted

- define: only_moment_frames
  cite: {article: "7.3.1"}
  title: {es: Solo marcos resistentes a momento, en: Moment frames only}
  each: direction
  value: all(family in ('steel_frames', 'concrete_frames'))
  examples:
    - {given: {structure.system: {x: [rc_smf, steel_omf], y: [rc_smf, steel_ebf]}}, value: {x: true, y: false}}

- define: wall_share
  cite: {article: "7.3.1"}
  title: {es: Fracción del cortante basal en las paredes, en: Share of the base shear on the walls}
  each: direction
  value: structure.wall_shear_share

- check: system.classification
  cite: {article: "7.3.1"}
  title: {es: Marcos que resisten todo el sismo, en: Frames that resist the whole earthquake}
  each: direction
  when: known(wall_share) and only_moment_frames
  review:
    - when: wall_share > 0
      blocking: true
      ask:
        es: Las paredes toman el {wall_share} del cortante basal, y en un sistema de marcos estos dan toda la resistencia. ¿Los marcos se diseñaron, y sus derivas se calcularon, sin contar con las paredes?
        en: The walls take {wall_share} of the base shear, and in a frame system the frames give all the resistance. Were the frames designed, and their drifts found, without the walls?
  examples:
    - {given: {structure.system: rc_smf, structure.wall_shear_share: 0}, status: pass}
    - {given: {structure.system: rc_smf, structure.wall_shear_share: 0.001}, status: review, blocking: true}
    - {given: {structure.system: dual_rc_special, structure.wall_shear_share: 0.6}, status: not_applicable}

- check: system.frames_continuous
  cite: {article: "7.3.4.1"}
  title: {es: Marcos especiales continuos hasta la base, en: Special frames continuous to the base}
  document: drawings
  when: d_to_f and any(structure.system in ('rc_smf', 'steel_smf'))
  review:
    - when: discontinuity
      ask:
        es: Hay elementos verticales discontinuos. ¿Los marcos especiales que la tabla de sistemas hace necesarios son continuos hasta la base?
        en: Some vertical elements are discontinuous. Are the special frames that the table of systems makes necessary continuous to the base?
  examples:
    - {given: {sdc: D, structure.system: rc_smf, discontinuity: false}, status: pass}
    - {given: {sdc: D, structure.system: steel_smf, discontinuity: true}, status: review}
    - {given: {sdc: C, structure.system: rc_smf, discontinuity: true}, status: not_applicable}
    - {given: {sdc: D, structure.system: steel_ebf, discontinuity: true}, status: not_applicable}

- check: system.dual_frames
  cite: {article: "7.3.4.2"}
  title: {es: Marcos de momento del sistema dual, en: Moment frames of the dual system}
  each: direction
  when: any(family in ('dual', 'dual_masonry'))
  instead:
    - when: not known(system_details.frame_capacity) and first(wall_share > 0.75, False)
      blocking: true
      ask:
        es: Las paredes toman el {wall_share} del cortante basal, y a los marcos les queda menos del 25 %. ¿Se diseñaron aparte para resistir al menos el 25 % de las fuerzas sísmicas?
        en: The walls take {wall_share} of the base shear, which leaves the frames under 25 %. Were they designed apart to resist at least 25 % of the seismic forces?
    - when: not known(system_details.frame_capacity)
      ask:
        es: ¿Los marcos de momento pueden resistir por sí solos al menos el 25 % de las fuerzas sísmicas de diseño?
        en: Can the moment frames alone resist at least 25 % of the design seismic forces?
  require: system_details.frame_capacity >= 0.25
  provided: system_details.frame_capacity
  at_least: 0.25
  message:
    es: Los marcos de momento resisten el {provided} de las fuerzas sísmicas, y un sistema dual exige el {required}.
    en: The moment frames resist {provided} of the seismic forces, and a dual system needs {required}.
  remedy:
    es: Refuerce los marcos hasta el {required}, o clasifique el sistema como combinado.
    en: Strengthen the frames to {required}, or class the system as combined.
  cure: [{set: system_details.frame_capacity, to: 0.25}]
  examples:
    - {given: {structure.system: dual_rc_special, system_details.frame_capacity: 0.25}, status: pass, required: 0.25}
    - {given: {structure.system: dual_masonry_special, system_details.frame_capacity: 0.249}, status: fail}
    - {given: {structure.system: dual_steel_ebf}, status: review, blocking: false}
    - {given: {structure.system: dual_rc_special, structure.wall_shear_share: 0.75}, status: review, blocking: false}
    - {given: {structure.system: dual_rc_special, structure.wall_shear_share: 0.751}, status: review, blocking: true}
    - {given: {structure.system: steel_ebf}, status: not_applicable}

- check: system.cantilever_columns
  cite: {article: "7.3.4.3"}
  title: {es: Columnas en voladizo, en: Cantilever columns}
  each: direction
  when: any(family == 'cantilevers')
  instead:
    - when: not known(system_details.axial_ratio)
      ask:
        es: ¿La carga axial con sismo no pasa del 15 % de la resistencia de las columnas, con esbeltez, y sus fundaciones se diseñaron con Ω0 = {Omega0}?
        en: Is the axial load with the earthquake within 15 % of the columns' strength, with slenderness, and were their foundations designed with Ω0 = {Omega0}?
  require: system_details.axial_ratio <= 0.15
  provided: system_details.axial_ratio
  at_most: 0.15
  message:
    es: La carga axial con sismo es el {provided} de la resistencia de las columnas, y se admite hasta el {required}.
    en: The axial load with the earthquake is {provided} of the columns' strength, and up to {required} is allowed.
  remedy: {es: Aumente la resistencia axial de las columnas., en: Raise the columns' axial strength.}
  cure: [{set: system_details.axial_ratio, to: 0.15}]
  ask:
    es: ¿Las fundaciones que resisten el volteo de las columnas se diseñaron con Ω0 = {Omega0}?
    en: Were the foundations that resist the columns' overturning designed with Ω0 = {Omega0}?
  examples:
    - {given: {structure.system: cantilever_rc_special, system_details.axial_ratio: 0.15}, status: review, required: 0.15}
    - {given: {structure.system: cantilever_rc_special, system_details.axial_ratio: 0.151}, status: fail}
    - {given: {structure.system: cantilever_steel_special}, status: review}
    - {given: {structure.system: rc_smf}, status: not_applicable}

- check: system.inverted_pendulum
  cite: {article: "7.3.4.4"}
  title: {es: Péndulo invertido, en: Inverted pendulum}
  each: direction
  when: first(structure.inverted_pendulum, any(family == 'cantilevers'), False)
  ask:
    es: Con más de la mitad de la masa en lo alto de un voladizo esbelto, la estructura es un péndulo invertido. ¿No es el caso, o bien las columnas resisten el momento de {overturning} en la base y su mitad en lo alto?
    en: With over half the mass atop a slender cantilever, the structure is an inverted pendulum. Is that not the case, or else do the columns resist the moment of {overturning} at the base and half of it at the top?
  examples:
    - {given: {structure.inverted_pendulum: true, structure.system: rc_smf}, status: review}
    - {given: {structure.system: cantilever_rc_special}, status: review}
    - {given: {structure.system: cantilever_rc_special, structure.inverted_pendulum: false}, status: not_applicable}
    - {given: {}, status: not_applicable}
