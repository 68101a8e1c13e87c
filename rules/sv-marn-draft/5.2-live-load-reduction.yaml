# Chapter 5: reduction of the uniform live loads.

- define: heavy
  cite: {article: "5.7.3"}
  title: {es: Carga viva mayor que 490 kg/m², en: Live load over 490 kg/m²}
  of: [L]
  value: goes_over(L, 490 * kg)

- define: reducible
  cite: {article: "5.7.1", table: "5.3"}
  title: {es: La ocupación admite reducción, en: The occupancy allows a reduction}
  each: reduced
  value: reduced.occupancy in ('home_rooms', 'home_balconies', 'home_stairs', 'office_rooms', 'hotel_rooms', 'classrooms', 'reading_rooms')
  reading:
    es: La tabla trae dos «sí» para las tres filas residenciales y ningún «no»; las tres siguen la regla general, que permite reducir.
    en: The table has two "yes" for the three residential rows and no "no"; all three follow the general rule, which allows a reduction.
  examples:
    - {given: {reduced.occupancy: [home_rooms, home_balconies, home_stairs, office_rooms, hotel_rooms, classrooms, reading_rooms]}, value: [true, true, true, true, true, true, true]}
    - {given: {reduced.occupancy: [office_corridors, car_parking, assembly_fixed_seats, roof_with_access, footbridge]}, value: [false, false, false, false, false]}

- define: KLL
  cite: {article: "5.7.2", table: "5.2"}
  title: {es: Factor de carga viva del miembro, en: Live-load factor of the member}
  each: reduced
  table:
    by: [reduced.kind]
    rows:
      interior_column | exterior_column: 4
      edge_column_cantilever: 3
      corner_column_cantilever | edge_beam | interior_beam: 2
      other_member: 1
  reading:
    es: La fila «columnas de borde sin losas en voladizo» se lee como vigas de borde; las columnas ya tienen su fila.
    en: The row "edge columns with no cantilever slabs" is read as edge beams; the columns already have their row.
  examples:
    - given: {reduced.kind: [interior_column, exterior_column, edge_column_cantilever, corner_column_cantilever, edge_beam, interior_beam, other_member]}
      value: [4, 4, 3, 2, 2, 2, 1]

- define: reduction
  cite: {article: "5.7.2"}
  title: {es: Fracción de la carga viva que debe quedar, en: Share of the live load that must remain}
  each: reduced
  unit: share
  # The formula passes 1 at 37.13 m², so the text's least area of 37 m² needs no case of its own.
  value: >-
    min(1, max(0.25 + 4.57 / sqrt(KLL * reduced.tributary_area), 0.40 if reduced.floors >= 2 else 0.50))
    if reducible and not heavy(reduced.live) else 1
  examples:
    - {given: {reducible: true, reduced.live: 0.25, KLL: 4, reduced.tributary_area: [9.25, 25, 400, 400], reduced.floors: [1, 1, 1, 2]}, value: [1, 0.707, 0.5, 0.4]}
    - {given: {reducible: [true, true, false], reduced.live: [0.49, 0.493, 0.25], KLL: 4, reduced.tributary_area: 25, reduced.floors: 1}, value: [0.707, 1, 1]}

- define: unreduced_live
  cite: {article: "5.7.1", table: "5.3"}
  title: {es: Carga viva sin reducir, en: Unreduced live load}
  symbol: L0
  each: reduced
  unit: force/m2
  value: max(reduced.live, first(live_of(reduced.occupancy) * kg, reduced.live))
  reading: {es: La carga que se reduce no es menor que la de la tabla., en: The load that is reduced is no less than the table's.}
  examples:
    - {given: {reduced.occupancy: [office_rooms, office_rooms, unlisted], reduced.live: [0.1, 0.3, 0.1]}, value: [0.25, 0.3, 0.1]}

- check: loads.reduction
  cite: {article: "5.7.2"}
  title: {es: Reducción de la carga viva, en: Reduction of the live load}
  each: reduced
  under:
    - {id: garage, when: reduced.occupancy == 'car_parking', cite: {article: "5.7.4"}}
    - id: assembly
      when: reduced.occupancy in ('assembly_stairs', 'assembly_balconies', 'assembly_lobbies', 'assembly_plazas', 'assembly_fixed_seats', 'assembly_halls', 'assembly_stages')
      cite: {article: "5.7.5"}
    - {id: heavy, when: heavy(reduced.live), cite: {article: "5.7.3"}}
    - {id: table, when: not reducible, cite: {article: "5.7.1", table: "5.3"}}
  when: known(reduced_members)
  require: not falls_short(reduced.reduced_live, reduction * unreduced_live)
  unless:
    - when: reduced.occupancy in ('hospital_areas', 'sports_courts', 'unlisted') and not heavy(reduced.live)
      blocking: true
      ask:
        es: La tabla no dice si se puede reducir la carga de «{item}». ¿La norma de la que sale permite bajarla a {provided}?
        en: The table does not say whether the load of '{item}' may be reduced. Does the standard that it comes from allow it down to {provided}?
  provided: reduced.reduced_live
  required: reduction * unreduced_live
  unit: force/m2
  message:
    es: «{item}» se diseñó con {provided}, y debe conservar el {reduction} de su carga viva, {required}.
    en: "'{item}' was designed with {provided}, and must keep {reduction} of its live load, {required}."
  remedy: {es: "Diséñelo con al menos {cure}.", en: "Design it with at least {cure}."}
  cure: [{set: reduced.reduced_live, to: reduction * unreduced_live}]
  examples:
    - {given: {reduced_members: true, reduced.occupancy: office_rooms, reduction: 0.6, reduced.live: 0.25, reduced.reduced_live: 0.15}, status: pass, article: "5.7.2"}
    - {given: {reduced_members: true, reduced.occupancy: office_rooms, reduction: 0.6, reduced.live: 0.25, reduced.reduced_live: 0.149}, status: fail}
    - {given: {reduced_members: true, reduced.occupancy: office_rooms, reduced.live: 0.5, reduced.reduced_live: 0.4}, status: fail, article: "5.7.3"}
    - {given: {reduced_members: true, reduced.occupancy: car_parking, reduced.live: 0.25, reduced.reduced_live: 0.2}, status: fail, article: "5.7.4"}
    - {given: {reduced_members: true, reduced.occupancy: office_corridors, reduced.live: 0.4, reduced.reduced_live: 0.3}, status: fail, article: "5.7.1"}
    - {given: {reduced_members: true, reduced.occupancy: unlisted, reduced.live: 0.3, reduced.reduced_live: 0.2}, status: review, blocking: true}
    - {given: {}, status: not_applicable}
