# Mutants that no example catches, and why.

- rule: amplification
  changes:
    - T <= TP → T < TP
    - T <= TL → T < TL
  why: >-
    C is continuous: both branches give the same figure at the corner.

- rule: importance
  changes:
    - first(min(part_rank), 0) → first(min(part_rank), -1)
  why: The figure only enters a maximum beside a rank, and no rank is below 0.

- rule: each_system
  changes:
    - R0_of(system_by_share) > R0_of(structure.system) → R0_of(system_by_share) >= R0_of(structure.system)
  why: Frames, dual and walls each have their own R0, so an equal R0 is the same system.

- rule: system
  changes:
    - first(R0_of(each_system), 0) → first(R0_of(each_system), -0.01)
    - first(R0_of(each_system), 0) → first(R0_of(each_system), 0.01)
  why: The figure only sorts a system with no R0 before the others, whose least R0 is 3.

- rule: system.classification
  changes:
    - R0_of(structure.system) if classed_by_share else 100 → R0_of(structure.system) if classed_by_share else 98.0
    - R0_of(structure.system) if classed_by_share else 100 → R0_of(structure.system) if classed_by_share else 102.0
  why: The figure only sorts the other systems after those that the wall share classes.

- rule: stiffness_by_shear
  changes:
    - centre_displacement > 0 → centre_displacement >= 0
  why: A division by zero is unknown, as the value is where its `when` fails.

- rule: extreme_discontinuity_at
  changes:
    - first(discontinuous_share, 0) → first(discontinuous_share, 0.01)
    - group_sum(discontinuous_share, misaligned.storey, misaligned.direction) > 0.25 → group_sum(discontinuous_share, misaligned.storey, misaligned.direction) > 0.255
  why: >-
    The second and third conditions overlap. Wherever a description can bring the changed one into play,
    the other gives the same answer.

- rule: irregular_apart_from_torsion
  changes:
    - Ia < 1 → Ia < 0.98
  why: Ia is 1, or else 0.90 at most.

- rule: non_parallel
  changes:
    - sum(skew_share) >= 0.1 → sum(skew_share) > 0.1
    - sum(skew_share) >= 0.1 → sum(skew_share) >= 0.098
    - sum(skew_share) >= 0.1 → sum(skew_share) >= 0.102
  why: >-
    Where every share is known the first term has settled it. This comparison only makes the result unknown
    where one is not.

- rule: k
  changes:
    - T <= 0.5 → T < 0.5
  why: Both branches give 1 at 0.5 s.

- rule: spectral_C
  changes:
    - T < 0.2 * TP → T <= 0.2 * TP
  why: >-
    C is continuous: both branches give 2.5 at 0.2 TP.

- rule: analysis.modal_mass
  changes:
    - sum(mode_mass) >= 0.9 → sum(mode_mass) > 0.9
    - sum(mode_mass) >= 0.9 → sum(mode_mass) >= 0.918
  why: >-
    Where every mass is known the first term has settled it. This comparison only makes the result unknown
    where one is not.

- rule: drift.limit
  changes:
    - drifts <= drift_limit → drifts < drift_limit
  why: The comparison is only reached where the edge drift is absent, and then it is unknown either way.

- rule: separation.gap
  changes:
    - joint.gap >= gap_by_height → joint.gap > gap_by_height
    - joint.gap >= 2 / 3 * (joint_displacement + facing_displacement) → joint.gap > 2 / 3 * (joint_displacement + facing_displacement)
    - 2 / 3 → 1.96 / 3
    - 2 / 3 → 2.04 / 3
    - 2 / 3 → 2 / 2.94
    - 2 / 3 → 2 / 3.06
  why: The comparison is only reached where one of its figures is absent, and then it is unknown either way.

- rule: on_the_storey
  changes:
    - first(group_sum(first(a, 0), transfer.storey), 0) → first(group_sum(first(a, 0), transfer.storey), -0.01)
    - first(group_sum(first(a, 0), transfer.storey), 0) → first(group_sum(first(a, 0), transfer.storey), 0.01)
  why: >-
    The figure only enters a maximum beside a share, where the storey's sum is unknown, and is far below
    the limit of 25 %.

- rule: transfer.limit
  changes:
    - min(transfer.storey) > 0 → min(transfer.storey) >= 0
    - min(transfer.storey) > 0 → min(transfer.storey) > -1
  why: The comparison is true of every storey; it is there to be unknown where a transfer names none.

- rule: element_at_base
  changes:
    - floor_level > 0 → floor_level >= 0
    - floor_level > 0 → floor_level > -1
  why: There is no storey 0, so what it adds is unknown and falls to the same stand-in.

- rule: foundation.deep
  changes:
    - first(on_piles, False) → first(on_piles, True)
  why: >-
    `on_piles` is unknown only where the kind of foundation is, and an earlier clause has then asked for
    it.

- rule: modal_period
  changes:
    - first(mode_mass, 0) → first(mode_mass, -0.01)
  why: The figure only ranks a mode of unknown mass below the greatest, which is above zero.

- rule: main_mode_doubtful
  changes:
    - first(mode_mass, 0) → first(mode_mass, -0.01)
    - first(mode_mass, 0) → first(mode_mass, 0.01)
  why: Within the maximum, the figure would tell only on a list of a hundred modes, each under 1 % of the mass.

- rule: predominant_modes
  changes:
    - first(mode_mass, 0) → first(mode_mass, -0.01)
  why: A mode of unknown mass is held against a mass of zero or more, and is not predominant either way.

- rule: declared.category
  changes:
    - max(part_rank) > declared_rank → max(part_rank) >= declared_rank
    - first(max(part_rank) > declared_rank, False) → first(max(part_rank) > declared_rank, True)
  why: The condition chooses between two questions, and an example sees only that one is asked.
