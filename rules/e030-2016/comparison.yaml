# What differs from 2018 in carrying a project into this edition.

# Only this edition measures torsion against the centre of mass, so other projects seldom give that drift.
# The mean of the edges may then show the irregularity; it never clears a declared one.
estimates:
  torsion:
    otherwise: >-
      'torsion' in stated_irregularities or first(any(plan.rigid_diaphragms and torsion_gate
      and not known(storey.drift_cm) and trusted_edge_drift > torsion_ratio_limit * storey.drift_avg), False)
    assumes:
      es: "Irregularidad torsional: sin la deriva del centro de masas, existe si se declara o si la muestra la deriva promedio de los extremos."
      en: "Torsional irregularity: with no drift at the centre of mass, it exists if declared, or if the mean drift of the edges shows it."
  extreme_torsion:
    otherwise: >-
      'extreme_torsion' in stated_irregularities or first(any(plan.rigid_diaphragms and torsion_gate
      and not known(storey.drift_cm) and trusted_edge_drift > 1.5 * storey.drift_avg), False)
    assumes:
      es: "Irregularidad torsional extrema: sin la deriva del centro de masas, existe si se declara o si la muestra la deriva promedio de los extremos."
      en: "Extreme torsional irregularity: with no drift at the centre of mass, it exists if declared, or if the mean drift of the edges shows it."
