"""Values and three-valued logic.

Every value is a float or an array of floats, and NaN is "unknown". Truth is 0 or 1; a word or a set of words
is a code. An array is shaped (2, 1) over the directions, (n,) over a list, or (2, n) over both, so any two
broadcast. A value may be smaller than its type says: a scalar stands for every cell.
"""

import itertools
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from facts.model import Text

Array = NDArray[np.float64]
Value = float | Array
Mask = bool | np.bool_ | NDArray[np.bool_]
Cell = tuple[int, int]  # direction, list entry
Kind = Literal["number", "truth", "word", "set", "date", "unknown"]

UNKNOWN = math.nan
TOLERANCE = 1e-9  # relative: exactly 80 % is not "under 80 %", whatever floating point makes of it


@dataclass(frozen=True)
class Type:
    kind: Kind
    directional: bool = False
    over: str | None = None  # the list that it runs over
    words: Mapping[str, Text] = field(default_factory=dict)
    unit: str | None = None


_next_code = itertools.count(1)
_codes: dict[str | frozenset[str], float] = {}
_symbols: dict[float, Any] = {}


def code(symbol: str | frozenset[str]) -> float:
    """The number that stands for a word or a set of words in this process."""
    if symbol not in _codes:
        number = float(next(_next_code))
        _symbols[number] = symbol
        _codes.setdefault(symbol, number)
    return _codes[symbol]


def symbol(number: float) -> Any:
    return _symbols[number]


def encode(datum: Any, kind: str) -> float:
    if datum is None:
        return UNKNOWN
    if kind == "word":
        return code(datum)
    if kind == "set":
        return code(frozenset(datum))
    if kind == "date":
        return float((datum if isinstance(datum, date) else date.fromisoformat(datum)).toordinal())
    return float(datum)


def decode(number: float, type: Type) -> Any:
    """One cell, as JSON data."""
    if number - number:  # unknown or infinite
        return None
    if type.kind == "number":
        return int(number) if number.is_integer() and abs(number) < 1e15 else round(number, 10)
    if type.kind == "truth":
        return number == 1
    if type.kind == "word":
        return symbol(number)
    if type.kind == "set":
        return [word for word in type.words if word in symbol(number)]
    return date.fromordinal(int(number)).isoformat()


def pick(value: Value, cell: Cell) -> float:
    if isinstance(value, float):
        return value
    if value.ndim == 1:
        return value.item(cell[1])
    return value.item(cell[0] if value.size == 2 else cell)


def both(a: Value, b: Value) -> Value:
    """False and unknown is false; true and unknown is unknown."""
    if isinstance(a, float) and isinstance(b, float):
        return 0.0 if a == 0 or b == 0 else a * b
    return np.where(np.fmin(a, b) == 0, 0.0, a * b)


def either(a: Value, b: Value) -> Value:
    """True or unknown is true; false or unknown is unknown."""
    if isinstance(a, float) and isinstance(b, float):
        return 1.0 if a == 1 or b == 1 else a + b
    return np.where(np.fmax(a, b) == 1, 1.0, a + b)


def choose(condition: Value, yes: Value, no: Value) -> Value:
    """An unknown condition leaves the choice unknown, unless both sides agree."""
    if isinstance(condition, float) and isinstance(yes, float) and isinstance(no, float):
        return yes if condition == 1 or yes == no else no if condition == 0 else UNKNOWN
    if not any_unknown(condition):
        return np.where(condition, yes, no)
    return np.where((condition == 1) | (yes == no), yes, np.where(condition == 0, no, UNKNOWN))


def exceeds(a: Any, b: Any) -> Value:
    return _positive(a - (b + TOLERANCE * abs(b)), 0.0)


def reaches(a: Any, b: Any) -> Value:
    return _positive(a - (b - TOLERANCE * abs(b)), 1.0)


def is_under(a: Any, b: Any) -> Value:
    return _positive((b - TOLERANCE * abs(b)) - a, 0.0)


def is_within(a: Any, b: Any) -> Value:
    return _positive((b + TOLERANCE * abs(b)) - a, 1.0)


def equals(a: Any, b: Any) -> Value:
    return _positive(TOLERANCE * abs(b) - abs(a - b), 1.0)


def _positive(x: Value, at_zero: float) -> Value:
    if isinstance(x, float):
        return 1.0 if x > 0 else 0.0 if x < 0 else at_zero if x == 0 else UNKNOWN
    return np.heaviside(x, at_zero)


def divide(a: Value, b: Value) -> Value:
    return UNKNOWN if isinstance(b, float) and not b else finite(a / b)


def finite(x: Any) -> Value:
    """What divides by zero or overflows is unknown, never a number that passes a limit."""
    if isinstance(x, float) or x.ndim == 0:
        return float(x) if math.isfinite(x) else UNKNOWN
    checked: Array = x + 0 * x
    return checked


def compact(value: Value) -> Value:
    """One number in place of an array whose cells are all the same, so that what follows is cheap."""
    if isinstance(value, float) or not value.size:
        return value
    raw = value.tobytes()
    return value.item(0) if raw == raw[:8] * value.size else value


def any_unknown(value: Value) -> bool:
    return value != value if isinstance(value, float) else 1 in np.isnan(value).tobytes()
