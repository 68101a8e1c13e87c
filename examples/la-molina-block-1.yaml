# Figures from the thesis of E. I. Lezama Romero (Universidad Nacional Agraria La Molina, 2017), analysed in SAP2000.
# Block 1 of the same university building: regular, with too narrow a joint.
format: 1
name: Pabellón universitario, bloque 1, La Molina
edition: e030-2016
site: {ubigeo: "150114"}
use: university
protection: none
structure:
  x: {system: rc_walls}
  y: {system: rc_walls}
storeys:
  - name: "1"
    height: 4.75
    weight: 284.67
    x: {displacement_cm: 0.01015, drift_cm: 0.002137}
    y: {displacement_cm: 0.00383, drift_cm: 0.000806}
  - name: "2"
    height: 3.75
    weight: 263.06
    x: {displacement_cm: 0.02614, drift_cm: 0.004264}
    y: {displacement_cm: 0.00889, drift_cm: 0.001349}
  - name: "3"
    height: 3.75
    weight: 259.17
    x: {displacement_cm: 0.0427, drift_cm: 0.004416}
    y: {displacement_cm: 0.01308, drift_cm: 0.001117}
joints:
  - {name: Bloque 2, kind: building, direction: x, gap: 0.05, height: 11.25, neighbour_displacement: 0.0373}
analysis:
  method: static
  drifts: amplified
  x: {period: 0.272, base_shear: 238.29}
  y: {period: 0.272, base_shear: 238.29}
declared:
  soil: S2
  irregularities: []
  x: {R: 6}
  y: {R: 6}
