# Mutants that no example catches, and why.

- rule: spectrum_SD1
  changes:
    - ordinate.period >= 1 → ordinate.period > 1
  why: At 1 s the term is 0.9 times the ordinate, and the whole ordinate is already in the maximum.

- rule: system
  changes:
    - first(each_R, 0) → first(each_R, -0.01)
    - first(each_R, 0) → first(each_R, 0.01)
  why: The figure only ranks an unlisted system below every R, and the lowest R is 1.25.

- rule: vertical_loads_given
  changes:
    - storey.dead + storey.live >= 0 → storey.dead + storey.live >= -0.01
  why: No load is negative; the comparison only asks that the loads be known.

- rule: drift.limit
  changes:
    - least_drift > drift_limit → least_drift >= drift_limit
    - first(least_drift > drift_limit and least_drift * R_ratio <= drift_limit, False) → first(least_drift > drift_limit and least_drift * R_ratio <= drift_limit, True)
  why: The exception is tried only on a drift that fails, which is known and over the limit.

- rule: separation.gap
  changes:
    - gap_with(R_ratio) <= joint.gap < least_gap → gap_with(R_ratio) <= joint.gap <= least_gap
  why: The exception is tried only on a joint that fails, which is under the least gap.

- rule: separation.gap
  changes:
    - first(joint.gap < gap_with(max(p_delta_margin, over=storey)), False) → first(joint.gap < gap_with(max(p_delta_margin, over=storey)), True)
  why: It is unknown only where the gap or the displacement is, and then the finding is not a pass either way.

- rule: modal_period
  changes:
    - first(mode_mass, 0) → first(mode_mass, -0.01)
  why: The figure only ranks a mode of unknown mass below the greatest, which is above zero.

- rule: main_mode_doubtful
  changes:
    - first(mode_mass, 0) → first(mode_mass, -0.01)
    - first(mode_mass, 0) → first(mode_mass, 0.01)
  why: Within the maximum, the figure would tell only on a list of a hundred modes, each under 1 % of the mass.
