# Chapter III: the other irregularities in height: mass, geometry and discontinuity.

- define: typical_storey
  cite: {article: "24", table: "11"}
  title: {es: Piso que se compara con sus vecinos, en: A storey that is compared with its neighbours}
  each: storey
  value: storey.kind == 'normal' and not top_level
  reading:
    es: Los pisos vecinos se comparan en ambos sentidos, y se omite el par que incluye el último nivel o un semisótano.
    en: Neighbours are compared both ways, and a pair that includes the top level or a semi-basement is skipped.

- define: mass_at
  cite: {article: "24", table: "11"}
  title: {es: Irregularidad de masa en el piso, en: Mass irregularity at the level}
  each: storey
  near: true
  when: typical_storey
  any:
    - above(typical_storey) and storey_weight > 1.5 * above(storey_weight)
    - below(typical_storey) and storey_weight > 1.5 * below(storey_weight)
  examples:
    - {given: {storey_weight: [150, 100, 150, 10]}, value: [false, false, false, false]}
    - {given: {storey_weight: [150.1, 100, 150.1, 10]}, value: [true, false, true, false]}
    - {given: {storey_weight: [900, 100, 100], storey.kind: [semi_basement, normal, normal]}, value: [false, false, false]}

- define: mass
  cite: {article: "24", table: "11"}
  title: {es: Irregularidad de masa, en: Mass irregularity}
  value: any(mass_at)
  otherwise: "'mass' in stated_irregularities"
  assumes:
    es: "Irregularidad de masa: sin datos que lo decidan, solo existe si se declara."
    en: "Mass irregularity: with no data to decide it, it exists only if declared."

- define: vertical_geometry_at
  cite: {article: "24", table: "11"}
  title: {es: Irregularidad geométrica en el piso, en: Geometric irregularity at the level}
  each: [direction, storey]
  near: true
  when: typical_storey
  any:
    - above(typical_storey) and storey.length > 1.3 * above(storey.length)
    - below(typical_storey) and storey.length > 1.3 * below(storey.length)
  examples:
    - {given: {storey.length: [13, 10, 13, 2]}, value: [false, false, false, false]}
    - {given: {storey.length: [13.01, 10, 13.01, 2]}, value: [true, false, true, false]}

- define: vertical_geometry
  cite: {article: "24", table: "11"}
  title: {es: Irregularidad geométrica vertical, en: Vertical geometric irregularity}
  value: any(vertical_geometry_at)
  otherwise: "'vertical_geometry' in stated_irregularities"
  assumes:
    es: "Irregularidad geométrica vertical: sin datos que lo decidan, solo existe si se declara."
    en: "Vertical geometric irregularity: with no data to decide it, it exists only if declared."

- define: discontinuous_element
  cite: {article: "24", table: "11"}
  title: {es: Elemento discontinuo, en: Discontinuous element}
  each: misaligned
  near: true
  all:
    - first(at(main_storey, misaligned.storey), True)
    - misaligned.shear_share > 0.10
    - misaligned.reoriented or misaligned.offset_ratio > 0.25
  examples:
    - given: {misaligned.shear_share: [0.10, 0.101, 0.2, 0.2], misaligned.offset_ratio: [1, 0.251, 0.25, null], misaligned.reoriented: [true, false, false, true]}
      value: [false, true, false, true]
    - given: {storey.kind: [basement, normal], misaligned.storey: [1, 2], misaligned.shear_share: 0.2, misaligned.reoriented: true}
      value: [false, true]

- define: discontinuous_share
  cite: {article: "24", table: "11"}
  title: {es: Cortante del elemento discontinuo, en: Shear on the discontinuous element}
  each: misaligned
  unit: share
  value: misaligned.shear_share if discontinuous_element else 0

- define: extreme_discontinuity_at
  cite: {article: "24", table: "11"}
  title: {es: Discontinuidad extrema en el piso del elemento, en: Extreme discontinuity at the element's storey}
  each: misaligned
  any:
    - discontinuous_share > 0.25
    # The elements that are known may settle it, either way, although others are not.
    - group_sum(first(discontinuous_share, 0), misaligned.storey, misaligned.direction) > 0.25 and sum(first(discontinuous_share, 0), over=misaligned) > 0.25
    - group_sum(discontinuous_share, misaligned.storey, misaligned.direction) > 0.25 and sum(first(discontinuous_share, misaligned.shear_share), over=misaligned) > 0.25
  reading:
    es: Se suman los elementos discontinuos de un mismo piso y dirección.
    en: The discontinuous elements of one storey and direction add up.
  examples:
    - {given: {discontinuous_share: [0.12, 0.13], misaligned.storey: 1, misaligned.direction: x}, value: [false, false]}
    - {given: {discontinuous_share: [0.12, 0.131], misaligned.storey: 1, misaligned.direction: x}, value: [true, true]}
    - {given: {discontinuous_share: [0.25, 0.2], misaligned.storey: 1, misaligned.direction: [x, y]}, value: [false, false]}
    - {given: {discontinuous_share: [0.12, 0.131, null], misaligned.storey: 1, misaligned.direction: x}, value: [true, true, true]}
    - {given: {discontinuous_share: [0.251, 0.12]}, value: [true, null]}
    - {given: {discontinuous_share: [0.12, 0.13]}, value: [false, false]}

- define: discontinuity
  cite: {article: "24", table: "11"}
  title: {es: Discontinuidad del sistema resistente, en: Discontinuity of the resisting system}
  value: any(discontinuous_element)
  otherwise: "'discontinuity' in stated_irregularities"
  assumes:
    es: "Discontinuidad del sistema resistente: sin datos que lo decidan, solo existe si se declara."
    en: "Discontinuity of the resisting system: with no data to decide it, it exists only if declared."

- define: extreme_discontinuity
  cite: {article: "24", table: "11"}
  title: {es: Discontinuidad extrema del sistema resistente, en: Extreme discontinuity of the resisting system}
  value: any(extreme_discontinuity_at)
  otherwise: "'extreme_discontinuity' in stated_irregularities"
  assumes:
    es: "Discontinuidad extrema del sistema resistente: sin datos que lo decidan, solo existe si se declara."
    en: "Extreme discontinuity of the resisting system: with no data to decide it, it exists only if declared."
