import numpy as np
import pytest

from engine.numerics.response_spectra import pseudo_accelerations

PERIODS = np.array([0.05, 0.3, 1.0, 2.5])


@pytest.mark.parametrize("damping", [0, 0.05, 0.2])
def test_a_sudden_constant_acceleration_overshoots_as_the_closed_form_says(damping):
    # Each period fits the 15 s a whole number of times, so that letting go adds nothing.
    overshoot = 1 + np.exp(-np.pi * damping / np.sqrt(1 - damping**2))
    found = pseudo_accelerations(np.full(1501, 0.4), 0.01, PERIODS, damping)
    assert found == pytest.approx(0.4 * overshoot, rel=1e-3)


def test_resonance_amplifies_by_one_over_twice_the_damping():
    time = np.arange(0, 40, 0.002)
    found = pseudo_accelerations(np.sin(2 * np.pi * time / 0.5), 0.002, np.array([0.5]), 0.05)
    assert found == pytest.approx(10, rel=1e-3)


def test_a_triangular_pulse_is_exact_from_three_samples_and_peaks_after_it_ends():
    # Undamped, a symmetric pulse of length d leaves a swing of 2 (1 - cos(π d/T)) / (π d/T).
    periods = np.array([0.5, 1.0, 4.0])
    phase = np.pi * 0.2 / periods
    found = pseudo_accelerations(np.array([0.0, 1.0, 0.0]), 0.1, periods, 0)
    assert found == pytest.approx(2 * (1 - np.cos(phase)) / phase, rel=1e-5)


def test_a_stiff_oscillator_follows_the_ground():
    ground = 0.3 * np.sin(np.linspace(0, 4 * np.pi, 401))
    assert pseudo_accelerations(ground, 0.01, np.array([0.002]), 0.05) == pytest.approx(0.3, rel=2e-3)
