# Soil, category, systems, irregularities, analysis, drift and joints.

# 15.1: every layer that reaches into the top 30 m counts, however thin its part, and none below does.
- rule: layers_vs30
  examples:
    - {given: {layer.thickness: [29.995, 5], layer.vs: [300, 3]}, value: 295.13} # 30 / (29.995/300 + 0.005/3)

- rule: granular_layer
  examples:
    - {given: {layer.thickness: [29.995, 5, 5], layer.kind: granular}, value: [true, true, false]}

- rule: cohesive_layer
  examples:
    - {given: {layer.thickness: [29.995, 5, 5], layer.kind: cohesive}, value: [true, true, false]}
    - {given: {layer.thickness: [15, 15], layer.kind: [granular, rock]}, value: [false, false]}

- rule: layers_tested
  examples:
    - {given: {layer.thickness: [29.995, 5], layer.kind: granular, layer.n60: [20, null]}, value: false}

- rule: soft_clay
  examples:
    - {given: {site.layers: true, layer.su: [20]}, value: false} # of unknown thickness, so not shown to be 3 m

# 13.2: a site study may not go below the code's softest tabulated profile.
- rule: S
  also: [e030-2025-draft]
  examples:
    - {given: {zone: 4, declared.soil: S5, site.study.S: 1}, value: 1.20}
    - {given: {zone: 3, declared.soil: S5, site.study.S: 1}, value: 1.30}
    - {given: {zone: 2, declared.soil: S5, site.study.S: 1}, value: 1.70}
    - {given: {zone: 1, declared.soil: S5, site.study.S: 1}, value: 2.40}

- rule: TP
  also: [e030-2025-draft]
  examples:
    - {given: {declared.soil: S5, site.study.TP: 0.5}, value: 1.2}

# 19.2: a use counts if it has over 15 % of the area. A1 and A2 share a U, and B does not share theirs.
- rule: category
  examples:
    - {given: {part.use: [housing, museum, school], part.area: [74, 10, 16]}, value: A2}

- rule: counted_rank
  examples:
    - {given: {part.use: [housing, museum, school], part.area: [74, 10, 16]}, value: [1, 1, 3]}

# A use that the table lacks, and a category left unsaid, raise nothing: they stand with temporary works.
- rule: part_rank
  examples:
    - {given: {part.use: [other, temporary]}, value: [0, 0]}

- rule: declared_rank
  examples:
    - {given: {}, value: 0, assumes: true}

- rule: temporary
  also: [e030-2003]
  examples:
    - {given: {part.use: temporary, declared.category: D}, value: true}

# 22.2: the wall share may not raise one of several systems while another's R0 is unknown.
- rule: each_system
  examples:
    - {given: {structure.system: [rc_walls, other], structure.wall_shear_share: 0.5}, value: [rc_walls, other]}

- rule: system.classification
  examples:
    - {given: {structure.system: rc_walls, structure.wall_shear_share: 0.9}, status: pass}

- rule: system.emdl_walls
  examples:
    - {given: {}, status: not_applicable}

# Table 9, note: a small rural school may be of earth.
- rule: system.allowed
  examples:
    - {given: {part.use: school, zone: 3, structure.system: earth, small_rural: true}, status: review}

- rule: roof
  examples:
    - {given: {storey.kind: [basement, semi_basement, normal, normal, rooftop]}, value: [false, false, false, true, true]}

- rule: stiffness_by_shear
  examples:
    - {given: {storey.shear: 0.005, centre_displacement: 0.001}, value: 5}

# Table 11: only the discontinuous elements add up, and they must pass 25 %.
- rule: discontinuous_share
  examples:
    - {given: {misaligned.shear_share: [0.10, 0.11], misaligned.reoriented: true, misaligned.storey: 1}, value: [0, 0.11]}

- rule: extreme_discontinuity_at
  examples:
    - name: 24.5 % is known, so an element of unknown share leaves it open
      given: {discontinuous_share: [0.12, 0.125, null, 0.2], misaligned.storey: 1, misaligned.direction: [x, x, x, y]}
      value: [null, null, null, false]
    - name: 25.1 % if the second is discontinuous
      given: {discontinuous_share: [0.12, null], misaligned.shear_share: [0.12, 0.131], misaligned.storey: 1, misaligned.direction: x}
      value: null

- rule: discontinuous_storey
  examples:
    - {given: {storey.height: [3, 3, 3], misaligned.storey: [2, 3], discontinuous_element: [true, false]}, value: [false, true, false]}

- rule: irregular_apart_from_torsion
  examples:
    - {given: {declared.irregularities: [torsion]}, value: false}
    - {given: {storey.height: [3, 3, 3], declared.irregularities: [mass]}, value: true}

- rule: irregularity.torsion_gate
  examples:
    - {given: {torsion_ratio: [1.6, 1.4]}, status: not_applicable}

# Table 12: elements under 30° do not count, and the rest must take 10 %.
- rule: non_parallel
  examples:
    - {given: {skew.angle: [29.9, 45], skew.shear_share: [0.5, 0.10]}, value: true, assumes: false}
    - {given: {skew.angle: [29.9, 45], skew.shear_share: [0.5, 0.099]}, value: false, assumes: false}
    - {given: {skew.angle: [45, 45], skew.shear_share: [null, 0.099]}, value: false, assumes: true}

- rule: irregular
  examples:
    - {given: {irregularities: [mass]}, value: true}
    - {given: {irregularities: []}, value: false}

- rule: irregular_storeys
  also: [e030-2003]
  examples:
    - {given: {storey.height: [3, 3, 3], mass_at: [true, null, null]}, value: [true, false, false]}

- rule: transfer.limit
  examples:
    - given: {zone: 2, roof: [false, true], transfer.storey: [1], transfer.gravity_share: 0.3, transfer.seismic_share: 0.4}
      status: fail
      cure: [{field: "transfers[0].gravity_share", value: 0.25}, {field: "transfers[0].seismic_share", value: 0.25}]

# 31: nothing is stored or contained unless it is said.
- rule: weight_from_loads
  examples:
    - {given: {storey.dead: 1, storey.live: 2, live_share: 0.25}, value: 1.5}

- rule: modal_period
  examples:
    - {given: {mode.period: [0.5, 0.1], mode.ux: [0.005, 0], mode.uy: [0, 0.005]}, value: {x: 0.5, y: 0.1}}

# 36.3: the 0.85 is for partitions that are said to be left out.
- rule: T
  examples:
    - {given: {analysis.period: 0.6}, value: 0.6}

- rule: k
  examples:
    - {given: {T: {x: 0.495, y: 0.5}}, value: 1}

- rule: analysis.modal_mass
  examples:
    - {given: {analysis.method: modal, mode_mass: [0.895, null]}, status: missing}

- rule: analysis.minimum_shear
  examples:
    - {given: {analysis.method: static, irregular: false, V: 100, analysis.base_shear: 70}, status: fail, article: "34"}
    - {given: {analysis.method: modal, irregular: false, V: 100, analysis.base_shear: 70}, status: fail, article: "44"}

- rule: plausibility.scale_factor
  examples:
    - {given: {analysis.scale_factor: 2}, status: pass}
    - {given: {required_scale: 2}, status: pass}

# 42.2, on a light tuned storey, whose modes are close: λ = 0.904875 and 1.105125, so ρ = 0.49938 at 5 %.
# The modes' shears are 58.016 and 42.984 at the base, and 5.5187 and -4.5187 above.
- rule: independent_shears
  examples:
    - {given: {storey.weight: [100, 1], storey.stiffness: [100, 1], independent_accelerations: 1}, value: [87.773, 5.0959]}

- rule: spring_disagrees
  examples:
    - {given: {spring_ratio: [0.66666666666667, 1.5]}, value: [false, false]}

- rule: amplified_as_given
  examples:
    - {given: {analysis.drifts: amplified}, value: true, assumes: true}
    - {given: {analysis.drifts: elastic}, value: false, assumes: false}

- rule: drift_cut
  examples:
    - {given: {drift_limit: 0.007, least_drift: 0.01}, value: 0.3}

# 52.2: a displacement that is not given adds nothing to the least that the joint is known to need.
- rule: least_gap
  examples:
    - {given: {least_joint_displacement: 0.009}, value: 0.006}
    - {given: {joint.kind: building, joint.neighbour_displacement: 0.03}, value: 0.02}
    - {given: {}, value: null}

- rule: stations_required
  also: [e030-2003]
  examples:
    - {given: {roofed_area: 9999, part.use: housing, storey_count: 20, protection: none}, value: 0}

# Table 9 limits no system in category C.
- rule: judged_system
  examples:
    - {given: {part.use: housing, zone: 3, structure.system: [rc_frames, masonry], structure.wall_shear_share: 0.55}, value: [rc_dual, masonry]}

- rule: system.allowed
  examples:
    - {given: {part.use: school, zone: 3, structure.system: [rc_dual, masonry]}, status: pass}

# 25.2: a cure lowers only the share that is over 25 %.
- rule: transfer.limit
  examples:
    - given: {zone: 2, roof: [false, true], transfer.storey: [1], transfer.gravity_share: 0.3, transfer.seismic_share: 0.1}
      status: fail
      cure: [{field: "transfers[0].gravity_share", value: 0.25}]
    - given: {zone: 2, roof: [false, true], transfer.storey: [1], transfer.gravity_share: 0.1, transfer.seismic_share: 0.3}
      status: fail
      cure: [{field: "transfers[0].seismic_share", value: 0.25}]

- rule: drift.static_forces
  examples:
    - {given: {analysis.method: static, analysis.base_shear: 100, drift_shear: 200}, status: not_applicable}
