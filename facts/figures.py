"""Figures as people type them: decimal commas, thousands, powers of ten and units."""

import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal
from functools import cache

from facts.problems import Misread, quoted

_SIGNS = str.maketrans(
    "−–‐‑’´\xa0\u2009\u202f\u2007\t０１２３４５６７８９．，",
    "----''     0123456789.,",
    "\u200b\u200e\u200f\ufeff",
)
_FIGURE = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>[.,]?[0-9](?:[0-9.,'_]| (?=[0-9]))*)"
    r"(?:(?: ?[eE]| ?[x×*·] ?10 ?(?:\^|(?=-)))(?P<power>[-+]?[0-9]{1,3}))? *(?P<unit>[a-zA-Z%‰°º].*)?"
)
_FRACTION = re.compile(r"([0-9]{1,6}) ?/ ?([1-9][0-9]{0,5})")
_EITHER_WAY = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
_PLAIN = re.compile(r"(?P<whole>[0-9]*)(?:(?P<mark>[.,])(?P<part>[0-9]*))?")
_GROUPED = re.compile(
    r"(?P<whole>[1-9][0-9]{0,2}(?:'[0-9]{3})*(?P<group>[ .,'_])[0-9]{3}(?:(?P=group)[0-9]{3})*)"
    r"(?:(?!(?P=group))(?P<mark>[.,])(?P<part>[0-9]+))?"
)

_LENGTHS = {"m mt mts metro metros": "1", "cm": "0.01", "mm": "0.001"}
_FORCES = {"tonf tnf tf ton tn t toneladas": "9806.65", "kn": "1000", "kgf kg": "9.80665", "n": "1"}
_OTHERS = {
    "ratio": {"ratio share m/m": "1", "percent % porciento": "0.01", "permille ‰ o/oo pormil": "0.001"},
    "time": {"s seg sec segundos": "1", "minutes min minutos": "60", "h horas": "3600"},
    "speed": {"m/s m/seg": "1", "km/s": "1000"},
    "acceleration": {"g": "9.80665", "m/s2": "1", "cm/s2 gal": "0.01"},
    "angle": {"degrees ° o deg grados": "1"},
    "pressure": {"pa": "1", "kpa": "1000", "mpa": "1000000"},
}


@dataclass(frozen=True)
class Figure:
    value: Decimal
    unit: str  # as typed; may be empty
    mark: str  # the decimal mark that the figure shows its writer to use; may be empty
    doubtful: bool = False  # such as 1.250, which is 1250 to someone who writes decimal commas


def read_figure(text: str) -> Figure:
    """Raises Misread for what is not a figure, and for one that has two readings, such as `1,250`."""
    clean = text.translate(_SIGNS).strip(" '\"“”‘")
    if fraction := _FRACTION.fullmatch(clean):
        return Figure(Decimal(fraction[1]) / Decimal(fraction[2]), "m/m", "")
    found = _FIGURE.fullmatch(clean) if len(clean) <= 80 else None
    parts = found and (_PLAIN.fullmatch(found["digits"]) or _GROUPED.fullmatch(found["digits"]))
    if not found or not parts:
        raise Misread(f"{quoted(text)} no es un número.", f"{quoted(text)} is not a number.")
    doubt = None if found["power"] else _EITHER_WAY.fullmatch(found["digits"])
    if doubt and doubt[1] == ",":
        raise two_readings(text)
    whole = re.sub("[^0-9]", "", parts["whole"])
    value = Decimal(f"{found['sign']}0{whole}.{parts['part'] or 0}e{found['power'] or 0}")
    mark = parts["mark"] or ("," if parts.groupdict().get("group") == "." else "")
    return Figure(value, found["unit"] or "", "" if doubt else mark, bool(doubt))


def two_readings(text: str) -> Misread:
    found = _EITHER_WAY.search(text.translate(_SIGNS))
    assert found
    digits, mark = found[0], found[1]
    whole = digits.replace(mark, "")
    decimal = digits.rstrip("0").rstrip(mark) if digits.endswith("0") else f"{digits}0"
    es, en = ("la coma", "comma") if mark == "," else ("el punto", "point")
    return Misread(
        f"{quoted(text)} es ambiguo: {es} puede separar miles o decimales. Escriba {whole} o {decimal}.",
        f"{quoted(text)} is ambiguous: the {en} may mark thousands or decimals. Write {whole} or {decimal}.",
    )


def convert(figure: Figure, unit: str | None) -> float:
    """The figure in `unit`. One typed without a unit is taken to be in it already."""
    if not figure.unit:
        return float(figure.value)
    given, wanted = measure(figure.unit), measure(unit or "")
    if not given or not wanted or given[0] != wanted[0]:
        symbol = unit if wanted and wanted[0] != "ratio" else None
        raise Misread(
            f"La unidad {quoted(figure.unit)} no corresponde a este dato, que va "
            + (f"en {symbol}." if symbol else "sin unidad."),
            f"The unit {quoted(figure.unit)} does not fit this field, which takes "
            + (f"{symbol}." if symbol else "no unit."),
        )
    return float(figure.value * given[1] / wanted[1])


def measure(unit: str) -> tuple[str, Decimal] | None:
    """What a unit measures and its size in SI; None if it is not a known unit."""
    symbol = unicodedata.normalize("NFKC", unit).casefold().rstrip(". ")
    return _measures().get(re.sub(r"[ ^_*·.\-]", "", symbol))


@cache
def _measures() -> dict[str, tuple[str, Decimal]]:
    def sizes(table: dict[str, str]) -> dict[str, Decimal]:
        return {symbol: Decimal(size) for symbols, size in table.items() for symbol in symbols.split()}

    known = {symbol: (kind, size) for kind, table in _OTHERS.items() for symbol, size in sizes(table).items()}
    for length, metres in sizes(_LENGTHS).items():
        known[length] = ("length", metres)
        known[f"{length}2"] = ("area", metres**2)
        for force, newtons in sizes(_FORCES).items():
            known[force] = ("force", newtons)
            known[f"{force}/{length}"] = ("stiffness", newtons / metres)
            known[f"{force}/{length}2"] = ("pressure", newtons / metres**2)
            known[f"{force}{length}"] = ("moment", newtons * metres)
    return known
