- rule: loads.reduction
  examples:
    - {given: {reduced_members: true, reduced.occupancy: assembly_stairs, reduced.live: 0.5, reduced.reduced_live: 0.4}, status: fail, article: "5.7.5"}
    - {given: {reduced_members: true, reduced.occupancy: assembly_balconies, reduced.live: 0.5, reduced.reduced_live: 0.4}, status: fail, article: "5.7.5"}
    - {given: {reduced_members: true, reduced.occupancy: assembly_lobbies, reduced.live: 0.5, reduced.reduced_live: 0.4}, status: fail, article: "5.7.5"}
    - {given: {reduced_members: true, reduced.occupancy: assembly_plazas, reduced.live: 0.5, reduced.reduced_live: 0.4}, status: fail, article: "5.7.5"}
    - {given: {reduced_members: true, reduced.occupancy: assembly_fixed_seats, reduced.live: 0.3, reduced.reduced_live: 0.2}, status: fail, article: "5.7.5"}
    - {given: {reduced_members: true, reduced.occupancy: assembly_halls, reduced.live: 0.5, reduced.reduced_live: 0.4}, status: fail, article: "5.7.5"}
    - {given: {reduced_members: true, reduced.occupancy: assembly_stages, reduced.live: 0.73, reduced.reduced_live: 0.4}, status: fail, article: "5.7.5"}
    - {given: {reduced_members: true, reduced.occupancy: hospital_areas, reduced.live: 0.3, reduced.reduced_live: 0.2}, status: review, blocking: true}
    - {given: {reduced_members: true, reduced.occupancy: sports_courts, reduced.live: 0.3, reduced.reduced_live: 0.2}, status: review, blocking: true}

- rule: system.dual_frames
  examples:
    - given: {structure.system: dual_rc_special, system_details.frame_capacity: 0.2}
      status: fail
      cure: [{field: system_details.x.frame_capacity, value: 0.25}]

- rule: system.cantilever_columns
  examples:
    - given: {structure.system: cantilever_rc_special, system_details.axial_ratio: 0.2}
      status: fail
      cure: [{field: system_details.x.axial_ratio, value: 0.15}]

- rule: separation.gap
  examples:
    - {given: {joint.kind: building, joint_displacement: 3, joint.neighbour_displacement: 4, joint.gap: 5}, status: pass, required: 5}
