# How a project that was analysed under another edition is carried into this one, for `dictamen compare`.
# An edition that extends this one inherits all of it, and states only the entries that differ; null drops one.

# The designer's figures and the checks on them belong to the edition that they were made for.
# So do the results that no ratio of spectra carries over.
own_facts: [declared.Z, declared.U, declared.S, declared.TP, declared.TL, time_history.drift,
  time_history.deformation_ratio, element.acceleration, foundation.overturning_moment]
own_checks: [declared.*, edition.applicable, plausibility.period, plausibility.base_shear,
  plausibility.stiffness, plausibility.scale_factor]

# A label crosses only between editions that use it on one scale.
scales:
  declared.zone: four_zones
  declared.soil: profiles_of_2025

soil:
  fact: declared.soil
  value: soil
  # The classes whose ranges of Vs30, N60 or Su overlap those of each class of the other scale.
  could_be: {S0: [S0], S1: [S0, S1, S2], S2: [S2, S3, S4], S3: [S4]}
  # Exceptional ground is so under any edition, whatever the tests say.
  stands: {S4: S5, S5: S5}

# Rules added under every edition of a comparison. Each takes the citation of the rule that it is `cited_as`.
values:
  elastic_ordinate:
    cited_as: spectrum
    title: {es: Z·U·C·S en el período del edificio, en: Z·U·C·S at the building's period}
    each: direction
    unit: g
    value: Z * U * S * (spectral_C(T) if first(analysis.method == 'modal', False) else C)
  analysis_shear:
    cited_as: spectrum
    title: {es: Cortante basal del análisis, en: Base shear of the analysis}
    each: direction
    unit: force
    value: analysis.base_shear
  displacement_share:
    cited_as: share_of_R
    title: {es: Fracción de R en los desplazamientos, en: Share of R on the displacements}
    value: share_of_R(irregular)
  greatest_drift:
    cited_as: drifts
    title: {es: Mayor deriva conocida, en: Greatest drift known}
    each: direction
    unit: drift
    value: max(least_drift, where=known(least_drift))

# Worked out under the project's own edition, and handed to the others.
carried:
  own_ordinate:
    cited_as: spectrum
    title: {es: Z·U·C·S en la edición del proyecto, en: Z·U·C·S under the project's edition}
    each: direction
    unit: g
    value: elastic_ordinate
  own_share_of_R:
    cited_as: share_of_R
    title: {es: Fracción de R en la edición del proyecto, en: Share of R under the project's edition}
    each: direction
    value: displacement_share
  own_multiplier:
    cited_as: drift_multiplier
    title: {es: Multiplicador de derivas en la edición del proyecto, en: Drift multiplier under the project's edition}
    each: direction
    value: drift_multiplier
  own_correction:
    cited_as: spectrum_correction
    title: {es: Espectro de la edición del proyecto entre el declarado, en: The spectrum of the project's edition over the declared one}
    each: direction
    value: spectrum_correction
  own_R:
    cited_as: R
    title: {es: R con que se corrió el análisis, en: R that the analysis ran with}
    each: direction
    value: first(declared.R, R)

# Under another edition than the project's, these are added, or amend the rule of their name.
# `was` keeps the amended rule under a new name.
estimates:
  spectrum_ratio:
    cited_as: spectrum
    title: {es: Espectro de esta edición entre el de la edición del proyecto, en: This edition's spectrum over that of the project's edition}
    each: direction
    value: elastic_ordinate / own_ordinate
    assumes:
      when: true
      es: "Estimación: los resultados se analizaron con otra edición, y se escalan por la razón de los espectros en el período del edificio."
      en: "Estimate: the results were analysed under another edition, and are scaled by the ratio of the spectra at the building's period."
  spectrum_correction:
    value: own_correction * spectrum_ratio
    assumes: null
  # R cancels: it divides the spectrum, and multiplies the displacements.
  multiplier:
    of: [irregular]
    value: own_multiplier * spectrum_ratio * share_of_R(irregular) / own_share_of_R
  drift_multiplier:
    value: own_multiplier * spectrum_ratio * displacement_share / own_share_of_R
    reading: null
  facing_displacement:
    was: analysed_facing_displacement
    value: analysed_facing_displacement * max(1, along(spectrum_ratio * displacement_share / own_share_of_R, joint.direction))
    reading:
      es: El desplazamiento del vecino crece en la misma razón que el del edificio, y nunca se reduce.
      en: The neighbour's displacement grows in the same ratio as the building's, and is never reduced.
  force_ratio:
    cited_as: spectrum
    title: {es: Razón de las fuerzas entre ediciones, en: Ratio of the forces between editions}
    each: direction
    value: spectrum_correction * own_R / R
  analysis_shear:
    report: estimated.base_shear
    when: known(analysis.base_shear)
    value: V if first(analysis.method == 'static', False) else analysis.base_shear * force_ratio
  estimated_shears:
    cited_as: spectrum
    title: {es: Cortante de entrepiso estimado, en: Estimated storey shear}
    each: [direction, storey]
    unit: force
    report: estimated.shears
    value: unscaled_shear * analysis_shear / analysis.base_shear if known(analysis.base_shear) else unscaled_shear * force_ratio
  estimated_displacements:
    cited_as: drifts
    title: {es: Desplazamiento amplificado estimado, en: Estimated amplified displacement}
    each: [direction, storey]
    unit: m
    report: estimated.displacements
    value: storey.displacement * drift_multiplier
  required_scale:
    title: {es: Factor de escala si se repite el análisis, en: Scale factor if the analysis is run again}
    value: max(least_shear / analysis_shear, 1)
  independent_accelerations:
    value: Z * U * spectral_C(independent_periods) * S / R
    reading: null
  independent_drifts:
    value: independent_shears / independent_stiffness / storey.height * displacement_share * R

# The table, and which of its rows and of the checks are estimates under another edition.
rows: [zone, Z, category, U, soil, S, TP, TL, irregularities, Ia, Ip, R0, R, T, C, elastic_ordinate, P, V, analysis_shear,
  required_scale, least_shear, design_shear, displacement_share, greatest_drift, drift_limit]
class_rows: [zone]  # numbers that only name a class, and have no difference in per cent
estimated_rows: [analysis_shear, required_scale, greatest_drift]
estimated_checks: [drift.limit, separation.gap]

# The checks that say whether the structure as built stands: shown whatever their outcome.
headlines: [analysis.minimum_shear, drift.limit]
