"""Modal analysis of a shear building: a mass at each level and a spring in each storey, fixed at the base.

Storeys run bottom up, and one that weighs nothing is part of the ground. There are as many modes as storeys
that move, so mode j, longest first, takes the place of the j-th of them in the list.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from engine.language.functions import whole
from engine.language.values import UNKNOWN, Array

GRAVITY = 9.80665  # m/s²
_DIGITS = 8  # kept of each result, so that the last bits of a linear-algebra library do not reach a report


class Modes(NamedTuple):
    periods: Array
    masses: Array  # effective, as shares of the whole
    shears: Array  # by storey and mode, for an acceleration of 1 g


@whole("períodos del edificio de cortante", "periods of the shear building", over=1)
def shear_building_periods(weight: Array, stiffness: Array) -> Array:
    return _significant(_by_direction(lambda modes: modes.periods, weight, stiffness))


@whole("masas efectivas del edificio de cortante", "effective masses of the shear building", over=1)
def shear_building_masses(weight: Array, stiffness: Array) -> Array:
    return _by_direction(lambda modes: modes.masses, weight, stiffness).round(_DIGITS)


@whole("cortantes del edificio de cortante por CQC", "shears of the shear building by CQC", over=1)
def shear_building_shears(weight: Array, stiffness: Array, acceleration: Array, damping: Array) -> Array:
    """`acceleration` is that of each mode, in g."""

    def combined(modes: Modes, acceleration: Array) -> Array:
        return cqc(modes.shears * acceleration, modes.periods, damping.item(0))

    return _significant(_by_direction(combined, weight, stiffness, acceleration))


def cqc(responses: Array, periods: Array, damping: float) -> Array:
    """The complete quadratic combination of each row of modal responses (Der Kiureghian, 1981)."""
    ratio = periods / periods[:, None]
    above, squared = 1 + ratio, damping * damping
    correlation = 8 * squared * ratio * np.sqrt(ratio) / (above * ((1 - ratio) ** 2 + 4 * squared * ratio))
    squares: Array = ((responses @ correlation) * responses).sum(axis=-1)
    return np.sqrt(np.maximum(squares, 0.0))


def _by_direction(result: Callable[..., Array], weight: Array, *more: Array) -> Array:
    """A result for each direction whose storeys are all known. `more` starts with the stiffness."""
    found = np.full(np.broadcast(weight, *more).shape, UNKNOWN)
    for side, row in enumerate(np.atleast_2d(found)):
        weights, *others = (each[side] if each.ndim == 2 else each for each in (weight, *more))
        moving = weights != 0
        stiffness, *modal = (each[moving] for each in others)
        if modes := _modes(weights[moving].tobytes(), stiffness.tobytes()):
            row[moving] = result(modes, *modal)
    return found


@lru_cache(maxsize=4)
@np.errstate(all="ignore")
def _modes(weights: bytes, stiffnesses: bytes) -> Modes | None:
    """Solved on the flexibility matrix, which keeps the long periods exact however unlike the storeys are."""
    weight, stiffness = np.frombuffer(weights), np.frombuffer(stiffnesses)
    if not (weight.size and weight.min() > 0 and stiffness.min() > 0):
        return None
    root, compliance = np.sqrt(weight), np.cumsum(1 / stiffness)
    flexibility = np.minimum(compliance, compliance[:, None]) * root * root[:, None]
    if not 0 < (size := flexibility.max()) < np.inf:
        return None
    roots, shapes = np.linalg.eigh(flexibility / size)
    roots, shapes = np.maximum(roots[::-1], 1e-16 * roots[-1]), shapes[:, ::-1]
    participation = root @ shapes
    forces = shapes * root[:, None] * participation
    return Modes(
        periods=2 * np.pi * np.sqrt(roots) * np.sqrt(size / GRAVITY),
        masses=participation**2 / weight.sum(),
        shears=np.cumsum(forces[::-1], axis=0)[::-1],
    )


@np.errstate(all="ignore")
def _significant(x: Array) -> Array:
    scale = 10.0 ** (_DIGITS - 1 - np.floor(np.log10(np.maximum(x, 1e-100))))
    return np.rint(x * scale) / scale  # type: ignore[no-any-return]
