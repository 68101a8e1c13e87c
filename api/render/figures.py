"""A report's values, ready to print."""

from dataclasses import dataclass
from typing import Any, cast

from api.render.fields import both, word_label
from api.render.words import words
from engine import wording
from engine.report import Report
from facts.model import Lang

DIRECTIONS = ("x", "y")
_LONGEST_SYMBOL = 3


@dataclass(frozen=True)
class Value:
    """A row of the main values."""

    key: str  # of its trace node
    title: str
    symbol: str  # "TP"; empty for a name that is no symbol
    figure: str  # those of X and Y, where they differ
    citation: str
    assumed: bool


@dataclass(frozen=True)
class Column:
    """A column of the table of storeys, top down."""

    key: str  # of its trace node; empty for the storeys' names
    heading: str
    cells: list[str]


def language(report: Report) -> Lang:
    return cast(Lang, report["lang"])


def figure(value: Any, unit: str | None, lang: Lang, digits: int = 4) -> str:
    """`wording.quantity`, with closed words by their labels and X and Y as one where they agree."""
    if value is None:
        return words(lang)["unknown"]
    if isinstance(value, str):
        return word_label(value, lang)
    if isinstance(value, list) and value:
        return "; ".join(figure(entry, unit, lang, digits) for entry in value)
    if isinstance(value, dict):
        sides = {key.upper(): figure(entry, unit, lang, digits) for key, entry in value.items()}
        if len(sides) > 1 and len(set(sides.values())) == 1:
            return sides.popitem()[1]
        return " · ".join(f"{key}:\u00a0{text}" for key, text in sides.items())
    return wording.quantity(value, unit, lang, digits)


def figure_pair(provided: Any, required: Any, unit: str | None, lang: Lang) -> tuple[str, str]:
    """Both with enough digits to differ if they do; nothing for one that is absent."""
    are_numbers = isinstance(provided, int | float) and isinstance(required, int | float)
    most = wording.digits_apart(provided, required) if are_numbers else 4
    for digits in range(4, most + 1):
        first, second = (
            "" if each is None else figure(each, unit, lang, digits) for each in (provided, required)
        )
        if first != second:
            break
    return first, second


def main_values(report: Report) -> list[Value]:
    """Every known value that is one figure or a set of words, whatever the edition calls it."""
    lang, rows = language(report), []
    for key, sides in _sides(report["values"]).items():
        node = report["trace"].get(key)
        if node is None or "over" in node or all(side is None for side in sides):
            continue
        if any(isinstance(side, dict) or _is_series(side) for side in sides):
            continue
        value = dict(zip(DIRECTIONS, sides, strict=True)) if len(sides) == 2 else sides[0]
        shown = figure(value, node.get("unit"), lang)
        rows.append(
            Value(
                key, node["title"], symbol(key), shown, node.get("citation", ""), node.get("assumed", False)
            )
        )
    return rows


def storey_columns(report: Report) -> list[Column]:
    """Every known list of figures over the storeys, after their names. X and Y are one where they agree."""
    values, lang = report["values"], language(report)
    levels = values.get("levels") or []
    columns = []
    for key, sides in _sides(values).items():
        node = report["trace"].get(key)
        if node is None or node.get("over") != "storey":
            continue
        names = DIRECTIONS if len(sides) == 2 else ("",)
        is_even = len(sides) == 2 and sides[0] == sides[1]
        for directions, cells in [(names, sides[0])] if is_even else zip(zip(names), sides, strict=True):
            if cells and len(cells) == len(levels) and any(type(cell) in (int, float) for cell in cells):
                heading = ", ".join(filter(None, [node["title"], both(directions, lang)]))
                shown = [table_cell(cell, node.get("unit"), lang) for cell in reversed(cells)]
                columns.append(Column(key, heading, shown))
    return [Column("", words(lang)["storey"], levels[::-1]), *columns] if columns else []


def table_cell(value: Any, unit: str | None, lang: Lang) -> str:
    return "—" if value is None else figure(value, unit, lang)


def _sides(values: dict[str, Any]) -> dict[str, list[Any]]:
    """Each value by its name: alone, or as those of X and Y."""
    found = {key: [value] for key, value in values.items() if key not in DIRECTIONS}
    sides = [values.get(direction) or {} for direction in DIRECTIONS]
    return found | {key: [side.get(key) for side in sides] for each in sides for key in each}


def _is_series(value: Any) -> bool:
    return isinstance(value, list) and not all(isinstance(entry, str) for entry in value)


def symbol(key: str) -> str:
    return key if len(key) <= _LONGEST_SYMBOL and not key.islower() else ""
