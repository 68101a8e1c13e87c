# Figures from a published thesis that analysed a shopping gallery in Cajamarca in ETABS 19, under three editions.
# These are its results under 2018. Storey strengths, diaphragm sections and joints are not in it.
format: 1
name: Galería comercial de cinco pisos, Cajamarca
edition: e030-2018
site: {ubigeo: "060101"}
use: shopping_centre
roofed_area: 4667.2
protection: none
structure:
  x: {system: rc_dual, wall_shear_share: 0.5932}
  y: {system: rc_walls, wall_shear_share: 0.8346}
storeys:
  - name: "1"
    height: 3.2
    weight: 1346.86
    x: {length: 50.77, stiffness: 735381.33, drift_max: 0.000422, drift_avg: 0.000348}
    y: {length: 28.59, stiffness: 857611.67, drift_max: 0.000387, drift_avg: 0.000344}
  - name: "2"
    height: 3.2
    weight: 1346.86
    x: {length: 50.77, stiffness: 462500.87, drift_max: 0.000648, drift_avg: 0.000535}
    y: {length: 28.59, stiffness: 497565.6, drift_max: 0.000713, drift_avg: 0.000608}
  - name: "3"
    height: 3.2
    weight: 1346.86
    x: {length: 50.77, stiffness: 361974.48, drift_max: 0.00066, drift_avg: 0.000549}
    y: {length: 28.59, stiffness: 339598.45, drift_max: 0.000844, drift_avg: 0.000697}
  - name: "4"
    height: 3.2
    weight: 1346.86
    x: {length: 50.77, stiffness: 294086.78, drift_max: 0.000576, drift_avg: 0.000485}
    y: {length: 28.59, stiffness: 251407.27, drift_max: 0.000846, drift_avg: 0.000679}
  - name: "5"
    height: 3.2
    weight: 931.98
    x: {length: 50.77, stiffness: 170244.19, drift_max: 0.000436, drift_avg: 0.000374}
    y: {length: 28.59, stiffness: 134745.36, drift_max: 0.000766, drift_avg: 0.000592}
plan:
  rigid_diaphragms: true
  length: {x: 50.77, y: 28.59}
  reentrant_corners:
    - {x: 19.41, y: 8.98}
  opening_ratio: 0.1057
  non_parallel:
    - {angle: 34.38}
discontinuities: []
transfers: []
instrumentation: {stations: 0}
analysis:
  method: modal
  drifts: elastic
  x: {base_shear: 817.85, scale_factor: 1.5067}
  y: {base_shear: 943.13, scale_factor: 1.5244}
  modes:
    - {period: 0.377, ux: 0.4483, uy: 0.3153}
    - {period: 0.327, ux: 0.2345, uy: 0.3766}
    - {period: 0.255, ux: 0.108, uy: 0.0588}
    - {period: 0.111, ux: 0.1086, uy: 0.0327}
    - {period: 0.089, ux: 0.0211, uy: 0.1422}
    - {period: 0.07, ux: 0.0157, uy: 0.0023}
    - {period: 0.059, ux: 0.0341, uy: 0.0067}
    - {period: 0.045, ux: 0.0046, uy: 0.0429}
    - {period: 0.041, ux: 0.0141, uy: 0.0022}
    - {period: 0.036, ux: 0.0025, uy: 0.0}
    - {period: 0.033, ux: 0.0039, uy: 0.0005}
    - {period: 0.032, ux: 0.0014, uy: 0.0146}
    - {period: 0.026, ux: 0.0005, uy: 0.0034}
    - {period: 0.025, ux: 0.0007, uy: 0.0001}
    - {period: 0.021, ux: 0.0002, uy: 0.0}
declared:
  zone: 3
  category: B
  soil: S3
  Z: 0.35
  U: 1.3
  S: 1.2
  TP: 1.0
  TL: 1.6
  irregularities: [reentrant_corners, non_parallel]
  x: {R: 6.3}
  y: {R: 5.4}
