"""A report's values and trace nodes, ready to print."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any, cast

from api.render.fields import both, word_label
from api.render.words import words
from engine import wording
from engine.report import Node, Report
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
class Working:
    """A trace node: a value with its arithmetic, or an input with its sources."""

    key: str
    title: str
    symbol: str
    figure: str  # empty for a list, which has a table
    table: list[list[str]]  # the first row is the heading
    citation: str
    formula: str
    steps: list[str]
    reading: str
    assumed: bool
    field: str
    sources: list[str]
    uses: list[str]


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
        return " · ".join(f"{key}: {text}" for key, text in sides.items())
    return wording.quantity(value, unit, lang, digits)


def figure_pair(provided: Any, required: Any, unit: str | None, lang: Lang) -> tuple[str, str]:
    """Both with enough digits to differ if they do; nothing for one that is absent."""
    are_numbers = isinstance(provided, int | float) and isinstance(required, int | float)
    digits = wording.digits_apart(provided, required) if are_numbers else 4
    first, second = (
        "" if each is None else figure(each, unit, lang, digits) for each in (provided, required)
    )
    return first, second


def main_values(report: Report) -> list[Value]:
    """Every known value that is one figure or a set of words, whatever the edition calls it."""
    values, lang = report["values"], language(report)
    found = {key: [value] for key, value in values.items() if key not in DIRECTIONS}
    for direction in DIRECTIONS:
        for key, value in (values.get(direction) or {}).items():
            found.setdefault(key, []).append(value)
    rows = []
    for key, sides in found.items():
        node = report["trace"].get(key)
        if node is None or "over" in node or all(side is None for side in sides):
            continue
        if any(isinstance(side, dict) or _is_series(side) for side in sides):
            continue
        value = dict(zip(DIRECTIONS, sides, strict=True)) if len(sides) == 2 else sides[0]
        shown = figure(value, node.get("unit"), lang)
        rows.append(
            Value(
                key, node["title"], _symbol(key), shown, node.get("citation", ""), node.get("assumed", False)
            )
        )
    return rows


def workings(report: Report, roots: Iterable[str], direction: str | None = None) -> dict[str, Working]:
    """The nodes that `roots` rest on, each once and after those that it uses."""
    done: dict[str, Working] = {}
    seen: set[str] = set()

    def visit(key: str) -> None:
        if key in report["trace"] and key not in seen:
            seen.add(key)
            for used in report["trace"][key].get("uses", []):
                visit(used)
            done[key] = _working(report, key, direction)

    for root in roots:
        visit(root)
    return done


def merged_steps(steps: Iterable[str], lang: Lang) -> list[str]:
    """A step that reads the same in X and in Y is said once, for both."""
    kin: dict[tuple[bool, str], list[str]] = {}
    for step in dict.fromkeys(steps):
        direction = _direction_of(step)
        kin.setdefault((bool(direction), step[len(direction) :]), []).append(direction)
    return [both(directions, lang) + rest for (_, rest), directions in kin.items()]


def _working(report: Report, key: str, direction: str | None) -> Working:
    node, lang = report["trace"][key], language(report)
    value, steps, sources = node["value"], node.get("steps", []), node.get("sources", [])
    field = node.get("field", "")
    if direction:
        other = "y" if direction == "x" else "x"
        value = value[direction] if isinstance(value, dict) and direction in value else value
        steps = [step for step in steps if _direction_of(step) != other]
        sources = [source for source in sources if other not in source["field"].split(".")]
        field = field.replace("{x,y}", direction)
    table = _table(report, node, value)
    return Working(
        key=key,
        title=node["title"],
        symbol=_symbol(key),
        figure="" if table else _sole_figure(node, value, lang),
        table=table,
        citation=node.get("citation", ""),
        formula=node.get("formula", ""),
        steps=merged_steps(steps, lang),
        reading=node.get("reading", ""),
        assumed=node.get("assumed", False),
        field=field,
        sources=_sources(sources, lang),
        uses=[used for used in node.get("uses", []) if used in report["trace"]],
    )


def _sole_figure(node: Node, value: Any, lang: Lang) -> str:
    """A list of which nothing is known reads as unknown, once."""
    sides = value.values() if isinstance(value, dict) else [value]
    is_blank = all(side and isinstance(side, list) and all(cell is None for cell in side) for side in sides)
    return figure(None if is_blank else value, node.get("unit"), lang)


def _table(report: Report, node: Node, value: Any) -> list[list[str]]:
    lang = language(report)
    said = words(lang)
    columns = {key.upper(): side for key, side in value.items()} if isinstance(value, dict) else {"": value}
    columns = {key: side for key, side in columns.items() if isinstance(side, list)}
    if "over" not in node or all(cell is None for side in columns.values() for cell in side):
        return []
    if len(columns) == 2 and columns.get("X") == columns.get("Y"):
        columns = {both(DIRECTIONS, lang): columns["X"]}
    count = max(map(len, columns.values()))
    named = (report["storeys"], report["values"].get("levels") or [])
    names = next((each for each in named if len(each) == count), None)
    by_storey = node["over"] in ("storey", "level") and names is not None
    heading = [said["storey" if by_storey else "number"], *(key or said["value"] for key in columns)]
    labels = names if by_storey and names else [str(number) for number in range(1, count + 1)]
    return [heading] + [
        [name, *("—" if cell is None else figure(cell, node.get("unit"), lang) for cell in cells)]
        for name, *cells in zip_longest(labels, *columns.values())
    ]


def _sources(sources: list[dict[str, Any]], lang: Lang) -> list[str]:
    """A line for each table, with its rows."""
    rows: dict[str, list[str]] = {}
    for source in sources:
        table = ", ".join(str(source[part]) for part in ("file", "table") if source.get(part))
        rows.setdefault(table, []).extend([str(source["row"])] if source.get("row") else [])
    said = words(lang)
    return [
        f"{table}, {said['row' if len(own) == 1 else 'rows']} {', '.join(own)}" if own else table
        for table, own in ((table, sorted(set(own), key=int)) for table, own in rows.items())
    ]


def _direction_of(step: str) -> str:
    return step[0].lower() if step[:2] in ("X,", "X:", "Y,", "Y:") else ""


def _is_series(value: Any) -> bool:
    return isinstance(value, list) and not all(isinstance(entry, str) for entry in value)


def _symbol(key: str) -> str:
    return key if len(key) <= _LONGEST_SYMBOL and not key.islower() else ""
