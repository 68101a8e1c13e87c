"""The risk integral: a hazard curve against a lognormal capacity.

A hazard curve is a list of rising intensities with their falling rates of exceedance. It is straight on
logarithmic axes between its points, and keeps its end slopes beyond them.
"""

from typing import Any

import numpy as np

from engine.language.functions import whole
from engine.language.values import UNKNOWN, Array
from engine.numerics.curves import is_curve

_DEVIATES = np.linspace(-12.0, 12.0, 2401)
_WEIGHTS = np.exp(-(_DEVIATES**2) / 2) / np.exp(-(_DEVIATES**2) / 2).sum()
_REACH = 10.0  # how far beyond the curve, in natural logarithms, a capacity is sought
_HALVINGS = 45


def _logarithms(intensities: Array, rates: Array) -> tuple[Array, Array] | None:
    xs, ys = np.log(intensities), np.log(rates)
    return (xs, ys) if is_curve(xs, ys) and np.all(np.diff(ys) < 0) else None


def _integral(xs: Array, ys: Array, log_median: float, dispersion: float) -> float:
    x = log_median + dispersion * _DEVIATES
    segment = np.clip(np.searchsorted(xs, x) - 1, 0, xs.size - 2)
    slopes = np.diff(ys) / np.diff(xs)
    return float(np.exp(ys[segment] + slopes[segment] * (x - xs[segment])) @ _WEIGHTS)


@whole("intensidad con esa frecuencia", "intensity at that rate", over=None)
def intensity_at_rate(intensities: Array, rates: Array, rate: Array) -> Any:
    """The intensity that is exceeded at a rate; unknown if the curve does not reach that rate."""
    if not (curve := _logarithms(intensities, rates)):
        return UNKNOWN
    xs, ys = curve
    return np.exp(np.interp(-np.log(rate), -ys, xs, left=UNKNOWN, right=UNKNOWN))


@whole("integral del riesgo", "risk integral", over=None)
def failure_rate(intensities: Array, rates: Array, median: Array, dispersion: Array) -> Any:
    """The rate at which the intensity exceeds a capacity of that median and logarithmic deviation."""
    if not (curve := _logarithms(intensities, rates)):
        return UNKNOWN
    return _integral(*curve, np.log(median.item()), dispersion.item())


@whole("capacidad mediana para ese riesgo", "median capacity for that risk", over=None)
def median_for_rate(intensities: Array, rates: Array, rate: Array, dispersion: Array) -> Any:
    """The median capacity whose `failure_rate` is `rate`."""
    if not (curve := _logarithms(intensities, rates)):
        return UNKNOWN
    xs, ys = curve
    low, high, beta = xs[0] - _REACH, xs[-1] + _REACH, dispersion.item()
    if not _integral(xs, ys, low, beta) >= rate.item() >= _integral(xs, ys, high, beta):
        return UNKNOWN
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if _integral(xs, ys, middle, beta) > rate.item() else (low, middle)
    return np.exp((low + high) / 2)
