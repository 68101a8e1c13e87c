import numpy as np
import pytest

from engine.numerics.shear_building import (
    GRAVITY,
    cqc,
    shear_building_masses,
    shear_building_periods,
    shear_building_shears,
)

FIVE_PER_CENT = np.array(0.05)


@pytest.mark.parametrize("count", [1, 2, 5, 40, 200])
def test_a_uniform_building_has_the_periods_and_masses_of_the_closed_form(count):
    weight, stiffness = np.full(count, 300.0), np.full(count, 90_000.0)
    angle = (2 * np.arange(1, count + 1) - 1) * np.pi / (2 * (2 * count + 1))
    omega = 2 * np.sqrt(90_000 * GRAVITY / 300) * np.sin(angle)
    masses = 1 / (count * (2 * count + 1) * np.tan(angle) ** 2)
    assert shear_building_periods(weight, stiffness) == pytest.approx(2 * np.pi / omega, rel=1e-7)
    assert shear_building_masses(weight, stiffness) == pytest.approx(masses, abs=1e-8)


def test_two_unlike_storeys_worked_by_hand():
    # Masses 2m, m and springs 2k, k: ω² = k/2m and 2k/m; shapes (1/2, 1) and (-1, 1); Γ = 4/3 and -1/3.
    weight, stiffness = GRAVITY * np.array([2.0, 1.0]), np.array([400.0, 200.0])
    assert shear_building_periods(weight, stiffness) == pytest.approx([np.pi / 5, np.pi / 10])
    assert shear_building_masses(weight, stiffness) == pytest.approx([8 / 9, 1 / 9])
    # At 0.3 g and 0.6 g the modal shears are 0.8 and 0.2 below, 0.4 and -0.2 above; ρ(2) = 0.018486.
    shears = shear_building_shears(weight, stiffness, np.array([0.3, 0.6]), FIVE_PER_CENT)
    by_hand = np.sqrt([0.68 + 0.32 * 0.018486, 0.20 - 0.16 * 0.018486])
    assert shears == pytest.approx(GRAVITY * by_hand, rel=1e-6)


def test_cqc_adds_modes_of_one_period_and_takes_the_srss_of_distant_ones():
    responses = np.array([[3.0, 4.0], [3.0, -3.0]])
    assert cqc(responses, np.array([1.0, 1.0]), 0.05) == pytest.approx([7, 0], abs=1e-6)
    assert cqc(responses, np.array([1.0, 1e-4]), 0.05) == pytest.approx([5, 18**0.5])


def test_the_ground_is_left_out_and_a_direction_stands_alone():
    stiffness = np.array([[np.nan, 400.0], [400.0, np.nan]])
    periods = shear_building_periods(np.array([0.0, GRAVITY]), stiffness)
    assert np.isnan(periods).tolist() == [[True, False], [True, True]]
    assert periods[0, 1] == pytest.approx(np.pi / 10)


def test_a_very_soft_storey_under_rigid_ones_keeps_its_period():
    periods = shear_building_periods(np.full(4, GRAVITY), np.array([1e-3, 1e13, 1e13, 1e13]))
    assert periods[0] == pytest.approx(2 * np.pi * np.sqrt(4 / 1e-3))


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("weight", "stiffness"), [(np.nan, 1), (1, np.nan), (1, 0), (1, -5), (0, 1), (1e13, 5e-324)]
)
def test_what_cannot_be_solved_is_unknown(weight, stiffness):
    weights, stiffnesses = np.full(3, float(weight)), np.full(3, float(stiffness))
    assert np.isnan(shear_building_periods(weights, stiffnesses)).all()
    assert np.isnan(shear_building_shears(weights, stiffnesses, np.ones(3), FIVE_PER_CENT)).all()
