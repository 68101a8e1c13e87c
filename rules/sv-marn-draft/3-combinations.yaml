# Chapter 3: the load combinations, with the seismic factors of sections 6.4 and 7.9 worked out.

- define: SDV
  cite: {article: "6.4"}
  title: {es: Aceleración vertical de diseño, en: Vertical design acceleration}
  report: true
  value: 0.2 * design_SDS
  examples:
    - {given: {SDS: 1.2}, value: 0.24}

- define: dead_factor_4
  cite: {article: "3.3.2"}
  title: {es: Factor de la carga muerta en la combinación 4, en: Factor on the dead load in combination 4}
  report: true
  value: 1.2 + SDV
  examples:
    - {given: {SDV: 0.24}, value: 1.44}

- define: dead_factor_5
  cite: {article: "3.3.2"}
  title: {es: Factor de la carga muerta en la combinación 5, en: Factor on the dead load in combination 5}
  report: true
  value: 0.9 - SDV
  examples:
    - {given: {SDV: 0.24}, value: 0.66}

- define: live_factor_4
  cite: {article: "3.3.2"}
  title: {es: Factor de la carga viva en la combinación 4, en: Factor on the live load in combination 4}
  value: 0.5 if all(not heavy(floor_load.live)) and any(known(floor_load.live)) else 1
  reading:
    es: El factor 0,5 vale para todo el edificio solo si ninguna carga viva pasa de 490 kg/m².
    en: The factor 0.5 holds for the whole building only where no live load is over 490 kg/m².
  examples:
    - {given: {floor_load.live: [0.25, 0.49]}, value: 0.5}
    - {given: {floor_load.live: [0.25, 0.493]}, value: 1}
    - {given: {}, value: 1}

- define: covers
  cite: {article: "3.3.1"}
  title: {es: La combinación trae el factor, en: The combination has the factor}
  of: [a, b]
  value: known(a) and not falls_short(a, b)

- define: combination_1
  cite: {article: "3.3.1"}
  title: {es: "Combinación 1: 1,4 D", en: "Combination 1: 1.4 D"}
  value: any(covers(combination.dead, 1.4))
  examples:
    - {given: {combination.dead: [1.4]}, value: true}
    - {given: {combination.dead: [1.39, null]}, value: false}

- define: combination_2
  cite: {article: "3.3.1"}
  title: {es: "Combinación 2: 1,2 D + 1,6 L + 0,5 (Lr o R)", en: "Combination 2: 1.2 D + 1.6 L + 0.5 (Lr or R)"}
  value: any(covers(combination.dead, 1.2) and covers(combination.live, 1.6) and covers(combination.roof, 0.5))
  examples:
    - {given: {combination.dead: [1.2], combination.live: 1.6, combination.roof: 0.5}, value: true}
    - {given: {combination.dead: [1.19, 1.2, 1.2], combination.live: [1.6, 1.59, 1.6], combination.roof: [0.5, 0.5, 0.495]}, value: false}

- define: combination_3
  cite: {article: "3.3.1"}
  title: {es: "Combinación 3: 1,2 D + L + 1,6 (Lr o R)", en: "Combination 3: 1.2 D + L + 1.6 (Lr or R)"}
  value: any(covers(combination.dead, 1.2) and covers(combination.live, 1.0) and covers(combination.roof, 1.6))
  examples:
    - {given: {combination.dead: [1.2], combination.live: 1, combination.roof: 1.6}, value: true}
    - {given: {combination.dead: [1.19, 1.2, 1.2], combination.live: [1, 0.99, 1], combination.roof: [1.6, 1.6, 1.59]}, value: false}

- define: carries_earthquake
  cite: {article: "7.9"}
  title: {es: La combinación lleva ρ veces el sismo horizontal, en: The combination has ρ times the horizontal earthquake}
  each: [direction, combination]
  value: covers(combination.seismic, rho)
  examples:
    - {given: {rho: 1.3, combination.seismic: [1.3, 1, null]}, value: [true, false, false]}

- define: combination_4
  cite: {article: "3.3.2"}
  title: {es: "Combinación 4: 1,2 D + L + Ev ± Eh", en: "Combination 4: 1.2 D + L + Ev ± Eh"}
  each: direction
  value: any(carries_earthquake and covers(combination.dead, dead_factor_4) and covers(combination.live, live_factor_4))
  examples:
    - {given: {SDS: 1, rho: 1, combination.dead: [1.4], combination.live: 1, combination.seismic: {x: [1], y: [0.3]}}, value: {x: true, y: false}}
    - {given: {SDS: 1, rho: 1, combination.dead: [1.2, 1.4], combination.live: [1, 0.5], combination.seismic: 1}, value: false}

- define: combination_5
  cite: {article: "3.3.2"}
  title: {es: "Combinación 5: 0,9 D − Ev ± Eh", en: "Combination 5: 0.9 D − Ev ± Eh"}
  each: direction
  value: any(carries_earthquake and not goes_over(combination.dead, dead_factor_5) and first(combination.live, 0) + first(combination.roof, 0) == 0)
  examples:
    - {given: {SDS: 1, rho: 1, combination.dead: [0.7], combination.seismic: 1}, value: true}
    - {given: {SDS: 1, rho: 1, combination.dead: [0.9, 0.7], combination.live: [0, 0.5], combination.seismic: 1}, value: false}

- define: rho_x
  cite: {article: "7.9"}
  title: {es: ρ en X, en: ρ along X}
  value: max(rho, where=direction == 'x')
  examples:
    - {given: {rho: {x: 1, y: 1.3}}, value: 1}

- define: rho_y
  cite: {article: "7.9"}
  title: {es: ρ en Y, en: ρ along Y}
  value: max(rho, where=direction == 'y')
  examples:
    - {given: {rho: {x: 1.3, y: 1}}, value: 1}

- define: absent_combinations
  cite: {article: "3.3"}
  title: {es: Combinaciones que faltan, en: Combinations that are lacking}
  value: >-
    union(union(union(union(() if combination_1 else ('1',), () if combination_2 else ('2',)),
    () if combination_3 else ('3',)), () if all(combination_4) else ('4',)), () if all(combination_5) else ('5',))
  examples:
    - {given: {combination_1: false, combination_2: false, combination_3: false, combination_4: false, combination_5: {x: true, y: false}}, value: ["1", "2", "3", "4", "5"]}

- check: loads.combinations
  cite: {article: "3.3"}
  title: {es: Combinaciones de carga, en: Load combinations}
  instead:
    - when: not known(combinations)
      ask:
        es: ¿El diseño cubre 1,4 D; 1,2 D + 1,6 L + 0,5 Lr; 1,2 D + L + 1,6 Lr; {dead_factor_4} D + L ± ρ QE y {dead_factor_5} D ± ρ QE, con ρ = {rho_x} en X y {rho_y} en Y, y con Ω0 en lugar de ρ donde se exige sobre-resistencia?
        en: Does the design cover 1.4 D; 1.2 D + 1.6 L + 0.5 Lr; 1.2 D + L + 1.6 Lr; {dead_factor_4} D + L ± ρ QE and {dead_factor_5} D ± ρ QE, with ρ = {rho_x} along X and {rho_y} along Y, and with Ω0 for ρ where overstrength is required?
  require: [combination_1, combination_2, combination_3, all(combination_4), all(combination_5)]
  message:
    es: "Faltan estas combinaciones, o sus factores no alcanzan: {absent_combinations}."
    en: "These combinations are lacking, or their factors fall short: {absent_combinations}."
  remedy:
    es: Diseñe para (1) 1,4 D; (2) 1,2 D + 1,6 L + 0,5 Lr; (3) 1,2 D + L + 1,6 Lr; (4) {dead_factor_4} D + {live_factor_4} L ± ρ QE y (5) {dead_factor_5} D ± ρ QE, con ρ = {rho_x} en X y {rho_y} en Y.
    en: Design for (1) 1.4 D; (2) 1.2 D + 1.6 L + 0.5 Lr; (3) 1.2 D + L + 1.6 Lr; (4) {dead_factor_4} D + {live_factor_4} L ± ρ QE and (5) {dead_factor_5} D ± ρ QE, with ρ = {rho_x} along X and {rho_y} along Y.
  examples:
    - {given: {combinations: true, combination_1: true, combination_2: true, combination_3: true, combination_4: true, combination_5: true}, status: pass}
    - {given: {combinations: true, combination_5: {x: true, y: false}}, status: fail}
    - {given: {}, status: review}
