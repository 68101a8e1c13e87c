# A made-up two-storey house of confined masonry. It gives the core fields only, so the rest is a checklist.
format: 1
name: Vivienda de dos pisos (ejemplo inventado)
filed_on: 2026-10-05
site: {district: San Borja, vs30: 600}
use: housing
roofed_area: 210
protection: none
structure:
  x: {system: masonry}
  y: {system: masonry}
storeys:
  - name: "1"
    height: 2.6
    weight: 110
    x: {length: 8, stiffness: 60000, strength: 150, shear: 73.13, shear_area: 3.4, drift_max: 0.00051, drift_avg: 0.00047, drift_cm: 0.00047, displacement: 0.00133}
    y: {length: 14, stiffness: 90000, strength: 220, shear: 73.13, shear_area: 5.1, drift_max: 0.00034, drift_avg: 0.00031, drift_cm: 0.00031, displacement: 0.00088}
  - name: "2"
    height: 2.6
    weight: 85
    x: {length: 8, stiffness: 55000, strength: 130, shear: 44.40, shear_area: 3.4, drift_max: 0.00037, drift_avg: 0.00034, drift_cm: 0.00034, displacement: 0.00229}
    y: {length: 14, stiffness: 80000, strength: 190, shear: 44.40, shear_area: 5.1, drift_max: 0.00025, drift_avg: 0.00023, drift_cm: 0.00023, displacement: 0.00153}
plan:
  rigid_diaphragms: true
  length: {x: 8, y: 14}
  reentrant_corners: []
  opening_ratio: 0.06
  net_section_ratio: 0.7
  non_parallel: []
discontinuities: []
transfers: []
joints:
  - {name: Lindero derecho, kind: boundary, direction: x, gap: 0.05, height: 5.2, neighbour_has_joint: true}
analysis:
  method: static
  drifts: elastic
  orthogonal: true
  accidental_eccentricity: true
  partitions: isolated
  x: {period: 0.128, base_shear: 73.13}
  y: {period: 0.105, base_shear: 73.13}
declared:
  soil: S1
  x: {R: 3}
  y: {R: 3}
