# Foundations.

- keep: foundation.supports
  cite: {article: "62"}

- keep: foundation.tsunami
  cite: {article: "62.3"}

- keep: [static_overturning, overturning]
  cite: {article: "64.1"}

- keep: [least_overturning_factor, foundation.overturning]
  cite: {article: "64.2"}

- keep: [footings_on_soft_soil, plausibility.allowable_pressure, ties_required, foundation.ties,
    tie_force_required, least_tie_force, foundation.tie_force]
  cite: {article: "65.1"}

- amend: weak_soil
  cite: {article: "65.1"}
  title: {es: Suelo de baja capacidad portante, en: Soil of low bearing capacity}
  reading: {es: La capacidad portante se toma como la presión admisible., en: The bearing capacity is taken as the allowable pressure.}

- keep: [on_piles, foundation.deep, least_pile_tension, foundation.pile_tension]
  cite: {article: "65.2"}
