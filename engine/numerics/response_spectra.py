"""Response spectra of ground motions, and what rules need to judge their scaling."""

import math
from typing import Any

import numpy as np

from engine.language.functions import cellwise
from engine.language.values import TOLERANCE, UNKNOWN, Array, Value

_SAMPLES_A_CYCLE = 40  # a peak that falls between two is then missed by 0.3 % at most
_MOST_SUBSTEPS = 16
_CHUNK = 128  # steps held in memory at once


def pseudo_accelerations(ground: Array, step: float, periods: Array, damping: float) -> Array:
    """The peak of ω²·u of oscillators that start at rest, in the unit of `ground`.

    Exact at each sample for a motion that is linear between samples (Nigam and Jennings, 1969). The
    recurrence is written on one complex state z, with z' = λz + ground and u = Im z / Im λ.
    """
    substeps = min(math.ceil(_SAMPLES_A_CYCLE * step / periods.min()), _MOST_SUBSTEPS)
    ground = np.interp(np.arange((ground.size - 1) * substeps + 1) / substeps, np.arange(ground.size), ground)
    step /= substeps

    omega, turn = 2 * np.pi / periods, complex(-damping, math.sqrt(1 - damping**2))
    pole = omega * turn
    decay, of_constant = np.exp(pole * step), np.expm1(pole * step) / pole
    of_end = (of_constant / step - 1) / pole
    state, peak = np.zeros_like(pole), np.zeros_like(omega)
    for start in range(0, ground.size - 1, _CHUNK):
        samples = ground[start : start + _CHUNK + 1, None]
        states = samples[:-1] * (of_constant - of_end) + samples[1:] * of_end
        for following in states:
            following += decay * state
            state = following
        peak = np.maximum(peak, np.abs(states.imag).max(axis=0))
    # The largest swing may come in the half cycle after the ground has stopped.
    free = state * np.exp(turn / turn.imag * np.linspace(0, np.pi, 10 * _SAMPLES_A_CYCLE))[:, None]
    return np.maximum(peak, np.abs(free.imag).max(axis=0)) * omega / turn.imag  # type: ignore[no-any-return]


@cellwise("dato calculado aparte", "worked out apart")
def supplied() -> float:
    """A figure that no description holds: unknown, unless whoever runs the rules puts it in place."""
    return UNKNOWN


@cellwise("redondeo hacia arriba", "rounded up")
def up_to_multiple(x: Value, of: Value) -> Any:
    return np.ceil(np.divide(x, of) * (1 - TOLERANCE)) * of
