# What format-1.xlsx holds: a made-up building.
name: =Torre Ñ
filed_on: "2026-09-14"
units: {force: kN, drift: per_mille}
site: {ubigeo: "080101", layers: [{thickness: 30, kind: cohesive, water_content: 40}]}
use: health_post
light_roof: false
structure: {x: {system: [rc_dual, masonry]}, y: {system: rc_walls, wall_shear_share: 0.85}}
storeys:
- {name: "01", kind: basement, height: 3}
- {name: "1.10", height: 2.8, weight: 2942.125, x: {drift_max: 4.2}, y: {}}
- {name: 1-2, kind: rooftop}
transfers: []
joints: [{name: Norte, kind: boundary, direction: y, gap: 0.08, neighbour_has_joint: true}, {}]
analysis: {method: modal, modes: [{period: 0.334, ux: 0.85, uy: 0}]}
declared: {zone: 2, soil: S2, irregularities: [torsion, mass]}
answers: [{rule: "drift.limit:x", answer: true, by: Revisor 1, role: reviewer}]
sources: [{field: "storeys[1].weight", file: modelo.xlsx, table: Story Forces, row: 12}]
