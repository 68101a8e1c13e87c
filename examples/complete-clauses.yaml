# A made-up block of a shopping centre on piles, which fills the sections outside the core and complies.
format: 1
name: Centro comercial de dos pisos (ejemplo inventado)
block: A
edition: e030-2026
filed_on: 2026-10-05
site: {district: San Borja, vs30: 275, ts: 0.42}
use: shopping_centre
roofed_area: 3600
project_roofed_area: 14400
protection: none
structure:
  x: {system: rc_dual, wall_shear_share: 0.6}
  y: {system: rc_dual, wall_shear_share: 0.6}
storeys:
  - name: "1"
    height: 4
    weight: 2000
    x: {length: 45, stiffness: 300000, strength: 2400, shear: 840.9, shear_area: 32, drift_max: 0.00077, drift_avg: 0.00070, drift_cm: 0.00070, displacement: 0.00308}
    y: {length: 40, stiffness: 300000, strength: 2400, shear: 840.9, shear_area: 32, drift_max: 0.00077, drift_avg: 0.00070, drift_cm: 0.00070, displacement: 0.00308}
  - name: "2"
    height: 4
    weight: 1500
    x: {length: 45, stiffness: 250000, strength: 2000, shear: 504.6, shear_area: 32, drift_max: 0.00056, drift_avg: 0.00051, drift_cm: 0.00051, displacement: 0.00532}
    y: {length: 40, stiffness: 250000, strength: 2000, shear: 504.6, shear_area: 32, drift_max: 0.00056, drift_avg: 0.00051, drift_cm: 0.00051, displacement: 0.00532}
plan:
  rigid_diaphragms: true
  length: {x: 45, y: 40}
  reentrant_corners: []
  opening_ratio: 0.1
  net_section_ratio: 0.7
  non_parallel: []
discontinuities: []
transfers: []
joints:
  - {name: Junta con el bloque B, kind: building, direction: x, gap: 0.10, height: 8, neighbour_displacement: 0.03}
instrumentation: {stations: 1}
analysis:
  method: static
  drifts: elastic
  orthogonal: true
  accidental_eccentricity: true
  partitions: isolated
  x: {period: 0.246, base_shear: 840.9}
  y: {period: 0.246, base_shear: 840.9}
declared:
  x: {R: 7}
  y: {R: 7}

documents:
  signed: [drawings, description, calculations, specifications]
  drawings_show: [system, periods, parameters, base_shear, displacements, stations]
studies:
  urban_area: established
  hv:
    - {duration: 30, ts: 0.40}
    - {duration: 30, ts: 0.42}
    - {duration: 40, ts: 0.41}
modelling:
  sections: gross
  slab_bending: false
  directional_combination: absolute_sum
  vertical_coefficient: 0.45
  long_spans: false
  allowable_stress_factor: 0.8
main_elements:
  - {name: Muro del eje A, storey: "1", direction: x, shear_share: 0.31, design_factor: 1.25}
time_history:
  record_sets: 7
  inelastic: true
  damping: 0.025
  results: mean
  deformation_ratio: 0.5
  strength_divisor: 2
  x: {drift: 0.0058}
  y: {drift: 0.0061}
nonstructural:
  - {name: Tanque, kind: tank, storey: "2", weight: 10, design_force: 10.5, vertical_force: 7, attached: false}
  - {name: Tabique, kind: partition, storey: "2", support: two_levels, weight: 4, area: 16, design_load: 0.13, vertical_force: 1.4, attached: false}
  - {name: Cerco, kind: fence, weight: 2, allowable_stress: true, design_force: 0.55, vertical_force: 0.4, attached: false}
foundation:
  kind: piles
  depth: 2
  allowable_pressure: 0.12
  tie_beams: both_ways
  x: {overturning_moment: 7064, resisting_moment: 70000}
  y: {overturning_moment: 7064, resisting_moment: 62000}
  footings:
    - {name: Z-1, load: 120, factored_load: 175, tie_force: 20}
  piles:
    - {name: P-1, load: 40, tension: 8}
station:
  room_area: 5
  pedestal: {length: 0.6, width: 0.6, depth: 1, projection: 0.1, strength: 21}
