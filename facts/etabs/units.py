"""The units of a table's columns: those it states, or else those that the user gives."""

import re
import unicodedata
from typing import Literal, NamedTuple

from facts.figures import measure
from facts.problems import quoted, refusal

Kind = Literal["ratio", "time", "length", "force", "stiffness", "mass"]

GRAVITY = 9.80665
_POUND = 0.45359237
_IMPERIAL = {
    "in": ("length", 0.0254),
    "ft": ("length", 0.3048),
    "lb": ("force", _POUND * GRAVITY),
    "kip": ("force", 1000 * _POUND * GRAVITY),
}
_MASSES = {"kg": 1.0, "ton": 1000.0, "t": 1000.0, "lb": _POUND}
_PER_LENGTH = re.compile(r"([a-z]+?)([-·*.]?(?:s|sec|seg)\^?2)?/([a-z]+)")

NEWTONS = {"tonf": 1000 * GRAVITY, "kN": 1000.0, "kgf": GRAVITY}  # in each force unit of a description


def size_of(unit: str, kind: Kind) -> float | None:
    """The unit in m, N, kg and s; None if it does not measure that."""
    symbol = unicodedata.normalize("NFKC", unit).casefold().replace(" ", "").strip("()[]")
    if kind == "mass" and symbol in _MASSES:
        return _MASSES[symbol]
    if kind in ("mass", "stiffness"):
        found = _PER_LENGTH.fullmatch(symbol)
        if not found or bool(found[2]) != (kind == "mass"):
            return None
        force, length = size_of(found[1], "force"), size_of(found[3], "length")
        return force / length if force and length else None
    known = _IMPERIAL.get(symbol) or measure(symbol)
    return float(known[1]) if known and known[0] == kind else None


class Given(NamedTuple):
    """What `tonf,m` or `kN,m,kg` says: a force, a length and perhaps a mass."""

    force: str
    length: str
    mass: str

    def unit(self, kind: Kind) -> str:
        return {"force": self.force, "length": self.length, "mass": self.mass}.get(
            kind, f"{self.force}/{self.length}"
        )


def parse_units(text: str) -> Given:
    words = [word for word in re.split(r"[,;\s]+", text) if word]
    if len(words) == 3 and words[2].upper() in ("C", "F"):  # ETABS shows `tonf, m, C`
        words.pop()
    if len(words) > 1 and size_of(words[0], "length"):
        words[:2] = words[1], words[0]
    if len(words) == 2:
        words.append(f"{words[0]}-s²/{words[1]}")
    kinds: tuple[Kind, ...] = ("force", "length", "mass")
    if len(words) != 3 or not all(map(size_of, words, kinds)):
        raise refusal(
            f"No se entienden las unidades {quoted(text)}. Indique una fuerza (tonf, kN, kgf, N, kip, lb) "
            "y una longitud (m, cm, mm, ft, in), como tonf,m.",
            f"The units {quoted(text)} are not understood. Give a force (tonf, kN, kgf, N, kip, lb) "
            "and a length (m, cm, mm, ft, in), such as tonf,m.",
            field="--units",
        )
    return Given(*words)
