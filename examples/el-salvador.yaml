# Oficinas de cuatro niveles según la propuesta del MARN de El Salvador. Cumple.
# Todos los datos son inventados, también los de la amenaza: no sirven para ningún sitio real.
format: 1
name: Oficinas de ejemplo (El Salvador)
edition: sv-marn-draft
use: office
protection: none
site:
  vs30: 330
  ordinates: # Sn del sismo extremo, en g, y su coeficiente de sitio Fn
    - {period: 0, acceleration: 0.75, site_factor: 1}
    - {period: 0.1, acceleration: 1.5, site_factor: 1}
    - {period: 0.2, acceleration: 1.8, site_factor: 1}
    - {period: 0.3, acceleration: 1.7, site_factor: 1.05}
    - {period: 0.5, acceleration: 1.3, site_factor: 1.2}
    - {period: 0.6, acceleration: 1.1, site_factor: 1.3}
    - {period: 0.8, acceleration: 0.85, site_factor: 1.4}
    - {period: 1, acceleration: 0.65, site_factor: 1.5}
    - {period: 1.5, acceleration: 0.4, site_factor: 1.5}
    - {period: 2, acceleration: 0.28, site_factor: 1.5}
    - {period: 2.5, acceleration: 0.2, site_factor: 1.5}
    - {period: 3, acceleration: 0.15, site_factor: 1.5}
    - {period: 3.5, acceleration: 0.12, site_factor: 1.5}
    - {period: 4, acceleration: 0.1, site_factor: 1.5}
  faults:
    - {mapped: guaycume, distance_km: 12, magnitude: 6.8}
  hazard_curve: # para 0,2 s
    - {acceleration: 0.45, exceedance: 0.0256}
    - {acceleration: 0.9, exceedance: 0.0032}
    - {acceleration: 1.8, exceedance: 0.0004}
    - {acceleration: 3.6, exceedance: 0.00005}
structure:
  x: {system: rc_smf}
  y: {system: dual_rc_special}
system_details:
  y: {frame_capacity: 0.3}
storeys:
  - name: "1"
    height: 4
    dead: 400
    live: 130
    x: {length: 24, stiffness: 16900, strength: 420, drift_max: 0.0022, drift_avg: 0.002, drift_cm: 0.002, displacement: 0.0088}
    y: {length: 16, stiffness: 85400, strength: 700, drift_max: 0.00066, drift_avg: 0.0006, drift_cm: 0.0006, displacement: 0.00264}
  - name: "2"
    height: 4
    dead: 400
    live: 130
    x: {length: 24, stiffness: 13900, strength: 390, drift_max: 0.0024, drift_avg: 0.0022, drift_cm: 0.0022, displacement: 0.0184}
    y: {length: 16, stiffness: 56900, strength: 640, drift_max: 0.00088, drift_avg: 0.0008, drift_cm: 0.0008, displacement: 0.00616}
  - name: "3"
    height: 4
    dead: 400
    live: 130
    x: {length: 24, stiffness: 13000, strength: 330, drift_max: 0.002, drift_avg: 0.0018, drift_cm: 0.0018, displacement: 0.0264}
    y: {length: 16, stiffness: 42700, strength: 540, drift_max: 0.00088, drift_avg: 0.0008, drift_cm: 0.0008, displacement: 0.00968}
  - name: "4"
    height: 4
    dead: 300
    live: 40
    x: {length: 24, stiffness: 10000, strength: 240, drift_max: 0.0013, drift_avg: 0.0012, drift_cm: 0.0012, displacement: 0.0316}
    y: {length: 16, stiffness: 24400, strength: 400, drift_max: 0.00077, drift_avg: 0.0007, drift_cm: 0.0007, displacement: 0.01276}
plan:
  rigid_diaphragms: true
  length: {x: 24, y: 16}
  reentrant_corners: []
  opening_ratio: 0.06
  non_parallel: []
diaphragms: {construction: solid_slab, span_ratio: 1.5}
discontinuities: []
joints:
  - {name: Lindero oriente, kind: boundary, direction: x, gap: 0.2}
  - {name: Bodega, kind: building, direction: y, gap: 0.08, height: 8, neighbour_displacement: 0.04}
analysis:
  method: modal
  drifts: elastic
  orthogonal: true
  accidental_eccentricity: true
  x: {period: 0.85, base_shear: 135, scale_factor: 1.15}
  y: {period: 0.45, base_shear: 205, scale_factor: 1.13}
  modes:
    - {period: 0.85, ux: 0.84, uy: 0}
    - {period: 0.45, ux: 0, uy: 0.79}
    - {period: 0.38, ux: 0, uy: 0}
    - {period: 0.28, ux: 0.11, uy: 0}
    - {period: 0.16, ux: 0.04, uy: 0}
    - {period: 0.14, ux: 0, uy: 0.17}
declared:
  risk_category: II
  irregularities: []
  x: {R: 8}
  y: {R: 7}
floor_loads:
  - {name: Oficinas, occupancy: office_rooms, live: 0.25, concentrated: 0.91, blocks: 0.1, partitions: 0.075}
  - {name: Corredores, occupancy: office_corridors, live: 0.4, concentrated: 0.91}
  - {name: Azotea, occupancy: roof_without_access, live: 0.1}
reduced_members:
  - {name: Columna B-2, kind: interior_column, occupancy: office_rooms, tributary_area: 100, floors: 3, live: 0.25, reduced_live: 0.125}
guards:
  - {name: Baranda de la escalera, kind: handrail, load: 0.1, line_load: 0.075}
impacts: []
combinations:
  - {name: "1", dead: 1.4}
  - {name: "2", dead: 1.2, live: 1.6, roof: 0.5}
  - {name: "3", dead: 1.2, live: 1, roof: 1.6}
  - {name: 4X, dead: 1.416, live: 0.5, seismic: {x: 1.3, y: 0.39}}
  - {name: 4Y, dead: 1.416, live: 0.5, seismic: {x: 0.39, y: 1.3}}
  - {name: 5X, dead: 0.684, seismic: {x: 1.3, y: 0.39}}
  - {name: 5Y, dead: 0.684, seismic: {x: 0.39, y: 1.3}}
