# Materials, earth and dampers.

- keep: system.materials
  cite: {article: "1.5"}

- keep: earth_building
  cite: {article: "3.2.5"}

- keep: [earth.design, earth.soil]
  cite: {article: "3.4"}

- amend: dampers.design
  cite: {article: "3.9"}
  ask:
    es: Este programa no verifica los disipadores. ¿Su diseño cumple la ASCE/SEI 7-10?
    en: This program does not check dampers. Does their design meet ASCE/SEI 7-10?

- keep: protection.supervision
  cite: {article: "3.9"}

- define: dual_frames_share
  cite: {article: "3.2.1"}
  title: {es: Cortante mínimo de los pórticos de un sistema dual, en: Least shear on the frames of a dual system}
  unit: share
  value: 0.30
  examples:
    - {given: {}, value: 0.30}

- define: frames_share
  cite: {article: "3.2.1"}
  title: {es: Cortante de diseño de los pórticos, en: Design shear of the frames}
  each: direction
  unit: share
  value: first(modelling.frame_design_share, 1 - structure.wall_shear_share)
  reading:
    es: Si no se indica otra cosa, los pórticos se diseñan para el cortante que no toman los muros.
    en: Unless stated otherwise, the frames are designed for the shear that the walls do not take.

- check: system.dual_frames
  cite: {article: "3.2.1"}
  title: {es: Pórticos del sistema dual, en: Frames of the dual system}
  when: first(any(each_system == 'rc_dual', over=system), False)
  instead:
    - when: not known(modelling.frame_design_share) and first(frames_share < dual_frames_share, True)
      ask:
        es: ¿Los pórticos del sistema dual se diseñaron para al menos el {required} del cortante basal?
        en: Were the frames of the dual system designed for at least {required} of the base shear?
  require: frames_share >= dual_frames_share
  provided: frames_share
  at_least: dual_frames_share
  message:
    es: Los pórticos en {direction} se diseñaron para el {provided} del cortante basal, y se exige el {required}.
    en: The frames along {direction} were designed for {provided} of the base shear, and {required} is required.
  remedy:
    es: Rediseñe los pórticos para el {cure} del cortante basal.
    en: Redesign the frames for {cure} of the base shear.
  cure: [{set: modelling.frame_design_share, to: dual_frames_share}]
  examples:
    - {given: {each_system: rc_dual, dual_frames_share: 0.3, modelling.frame_design_share: 0.3}, status: pass}
    - {given: {each_system: rc_dual, dual_frames_share: 0.3, modelling.frame_design_share: 0.299, structure.wall_shear_share: 0.5}, status: fail}
    - {given: {each_system: rc_dual, dual_frames_share: 0.3, structure.wall_shear_share: 0.7}, status: pass, provided: 0.3}
    - {given: {each_system: rc_dual, dual_frames_share: 0.3, structure.wall_shear_share: 0.701}, status: review, blocking: false}
    - {given: {each_system: rc_dual}, status: review, blocking: false}
    - {given: {each_system: {x: rc_walls, y: rc_dual}, modelling.frame_design_share: {x: 0.1, y: 0.4}}, status: pass}
    - {given: {each_system: rc_walls}, status: not_applicable}
    - {given: {}, status: not_applicable}
