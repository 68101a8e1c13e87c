"""Reading a curve that is given as a list of points."""

from typing import Any

import numpy as np

from engine.language.functions import whole
from engine.language.values import UNKNOWN, Array


def is_curve(xs: Array, ys: Array) -> bool:
    """Whether there are two points or more, all known, in rising order of x."""
    return xs.ndim == ys.ndim == 1 and xs.size > 1 and bool(np.all(np.diff(xs) > 0) and np.isfinite(ys).all())


@whole("leer en la curva", "read off the curve", over=None)
def on_curve(x: Array, xs: Array, ys: Array) -> Any:
    """The straight lines that join the points (xs, ys), at x. Beyond their ends it is unknown."""
    if not is_curve(xs, ys):
        return UNKNOWN
    return np.interp(x, xs, ys, left=UNKNOWN, right=UNKNOWN)
