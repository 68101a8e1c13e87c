"""Figures and words as a report writes them."""

import math
from collections.abc import Sequence
from datetime import date
from functools import lru_cache
from itertools import groupby
from typing import Any

from engine.language.values import Type, decode
from facts.model import Lang, Text

YES, NO, NOTHING = Text("sí", "yes"), Text("no", "no"), Text("ninguna", "none")
_HALF_UP = 1 + 1e-13  # 4.4625 is written 4.463, on whichever side of it floating point falls
_SUFFIXES = {"degrees": "°", "minutes": " min", "percent": " %", "drift": "", "g": " g"}


@lru_cache(maxsize=512)  # a trace writes the same few figures again and again
def number(value: float, lang: Lang, digits: int = 4) -> str:
    """At least `digits` significant figures, and two decimals where it has them: "1 369,21", "0,0675"."""
    size = abs(value)
    if size < 1000 and value == round(value, 2):
        text = f"{value + 0:g}"
    else:
        decimals = min(max(digits - 2, digits - 1 - math.floor(math.log10(size))), 15)
        text = f"{value * _HALF_UP:,.{decimals}f}".rstrip("0").rstrip(".").replace(",", "\u00a0")
    return text.replace(".", ",") if lang == "es" else text


def quantity(value: Any, unit: str | None, lang: Lang, digits: int = 4) -> str:
    """Any value of a report, with its unit."""
    if value is None:
        return "?"
    if isinstance(value, bool):
        return (YES if value else NO).say(lang)
    if isinstance(value, int | float):
        if unit == "share":
            return f"{number(round(100 * value, 10), lang, digits)} %"
        return number(value, lang, digits) + (
            _SUFFIXES.get(unit, f" {unit.replace('m2', 'm²')}") if unit else ""
        )
    if isinstance(value, list):
        return "; ".join(quantity(entry, unit, lang, digits) for entry in value) or NOTHING.say(lang)
    if isinstance(value, dict):
        return ", ".join(
            f"{key.upper()}: {quantity(entry, unit, lang, digits)}" for key, entry in value.items()
        )
    return str(value)


def said(cell: float, type: Type, lang: Lang, unit: str | None = None, digits: int = 4) -> str:
    """One cell of a value, in words or figures."""
    if not math.isfinite(cell):
        return "?"
    if type.kind == "number":
        return quantity(cell, unit, lang, digits) if unit else number(cell, lang, digits)
    if type.kind == "truth":
        return (YES if cell else NO).say(lang)
    datum = decode(cell, type)
    if type.kind == "word":
        return type.words[datum].say(lang) if datum in type.words else str(datum)
    if type.kind == "set":
        return ", ".join(type.words[word].say(lang) for word in datum) or NOTHING.say(lang)
    if type.kind == "date" and lang == "es":
        return date.fromisoformat(datum).strftime("%d/%m/%Y")
    return quantity(datum, None, lang)


@lru_cache(maxsize=128)
def unit_name(unit: str | None, force: str) -> str | None:
    """A rule's unit in the description's unit of force."""
    return unit.replace("force", force).replace("*", "·") if unit else None


def digits_apart(a: float, b: float) -> int:
    """Enough significant figures for two numbers that differ not to read alike."""
    apart = abs(a - b) / (abs(b) or 1)
    return min(2 - math.floor(math.log10(apart)), 10) if 1e-9 < apart < 1e-3 else 4


def runs(numbered: Sequence[tuple[int, str]], lang: Lang) -> str:
    """Names as a list, with three or more that are numbered in a row as a range."""
    parts = []
    for _, entries in groupby(enumerate(numbered), lambda entry: entry[1][0] - entry[0]):
        run = [name for _, (_, name) in entries]
        parts += [f"{run[0]} {'a' if lang == 'es' else 'to'} {run[-1]}"] if len(run) > 2 else run
    return ", ".join(parts)
