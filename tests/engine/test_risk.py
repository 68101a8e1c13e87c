"""The risk integral against its closed form, and against a plain sum where there is none."""

import math
from statistics import NormalDist

import numpy as np
import pytest

from engine.numerics.curves import on_curve
from engine.numerics.risk import failure_rate, intensity_at_rate, median_for_rate

INTENSITIES = np.array([0.05, 0.3, 1.0, 2.5])
one = np.array


def closed_form(scale, slope, median, dispersion):
    """For a hazard of scale × a^−slope."""
    return scale * median**-slope * math.exp((slope * dispersion) ** 2 / 2)


@pytest.mark.parametrize("slope", [1, 2.5, 4, 6])
@pytest.mark.parametrize("dispersion", [0.2, 0.6, 0.8])
@pytest.mark.parametrize("median", [0.4, 4.0])
def test_a_power_law_gives_the_closed_form_and_back(slope, dispersion, median):
    rates, rate = 1e-4 * INTENSITIES**-slope, closed_form(1e-4, slope, median, dispersion)
    assert failure_rate(INTENSITIES, rates, one(median), one(dispersion)) == pytest.approx(rate, rel=1e-8)
    assert median_for_rate(INTENSITIES, rates, one(rate), one(dispersion)) == pytest.approx(median, rel=1e-8)


def test_a_bent_curve_agrees_with_the_fragility_summed_over_the_hazard():
    def hazard(a):
        return np.minimum(1e-3 * a**-1.5, 1e-3 * a**-4.0)

    edges = np.geomspace(1e-3, 100, 20_001)
    fragility = [NormalDist(math.log(3), 0.6).cdf(math.log(a)) for a in np.sqrt(edges[1:] * edges[:-1])]
    summed = -np.diff(hazard(edges)) @ fragility
    assert failure_rate(INTENSITIES, hazard(INTENSITIES), one(3.0), one(0.6)) == pytest.approx(
        summed, rel=1e-4
    )


def test_the_intensity_at_a_rate_is_read_on_logarithmic_axes_within_the_curve():
    rates = 1e-4 * INTENSITIES**-2.0
    assert intensity_at_rate(INTENSITIES, rates, one(4e-4)) == pytest.approx(0.5)
    assert math.isnan(intensity_at_rate(INTENSITIES, rates, one(1e-6)))


@pytest.mark.parametrize(
    ("intensities", "rates"),
    [
        ([], []),
        ([1], [1e-3]),
        ([2, 1], [1e-4, 1e-3]),
        ([1, 1], [1e-3, 1e-4]),
        ([1, 2], [1e-3, 1e-3]),
        ([1, 2], [1e-3, math.nan]),
    ],
)
def test_what_is_no_hazard_curve_gives_unknown(intensities, rates):
    curve = one(intensities, float), one(rates, float)
    assert math.isnan(intensity_at_rate(*curve, one(4e-4)))
    assert math.isnan(failure_rate(*curve, one(2.0), one(0.6)))
    assert math.isnan(median_for_rate(*curve, one(2e-4), one(0.6)))


def test_an_unknown_capacity_or_target_gives_unknown():
    rates = 1e-4 * INTENSITIES**-2.0
    assert math.isnan(failure_rate(INTENSITIES, rates, one(math.nan), one(0.6)))
    assert math.isnan(median_for_rate(INTENSITIES, rates, one(math.nan), one(0.6)))


def test_a_curve_is_read_between_its_points_only():
    read = on_curve(one([0.5, 1.5, 2.0, 2.1, math.nan]), one([1.0, 2.0]), one([10.0, 20.0]))
    assert read == pytest.approx([math.nan, 15, 20, math.nan, math.nan], nan_ok=True)
