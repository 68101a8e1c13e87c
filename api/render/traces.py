"""A report's trace nodes, ready to print."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby, zip_longest
from typing import Any

from api.render.fields import both
from api.render.figures import DIRECTIONS, figure, language, symbol, table_cell
from api.render.words import words
from engine.report import Node, Report
from facts.model import Lang

_LABELLED = re.compile(r"([^:]+ )(\d+)(: .*)")


@dataclass(frozen=True)
class Working:
    """A trace node: a value with its arithmetic, or an input with its sources."""

    key: str
    title: str
    symbol: str
    figure: str  # empty for a list of different figures, which has a table
    table: list[list[str]]  # the first row is the heading
    citation: str
    formula: str
    steps: list[str]
    reading: str
    assumed: bool
    field: str
    sources: list[str]
    uses: list[str]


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
    for step in _gathered(dict.fromkeys(steps)):
        direction = _direction_of(step)
        kin.setdefault((bool(direction), step[len(direction) :]), []).append(direction)
    return [both(directions, lang) + rest for (_, rest), directions in kin.items()]


def _gathered(steps: Iterable[str]) -> Iterator[str]:
    """Those in a row that differ only in the number that ends their label: "X, piso 1, 2, 3: ..."."""
    parts = (_LABELLED.fullmatch(step) or step for step in steps)
    for kin, alike in groupby(parts, lambda part: part if isinstance(part, str) else (part[1], part[3])):
        names = ", ".join(part[2] for part in alike if not isinstance(part, str))
        yield kin if isinstance(kin, str) else f"{kin[0]}{names}{kin[1]}"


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
        symbol=symbol(key),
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
    if value is None and "formula" in node and not node.get("steps"):
        return ""  # a formula that other values call: it has no value of its own
    if "over" in node:
        value = {key: _once(side) for key, side in value.items()} if isinstance(value, dict) else _once(value)
    return figure(value, node.get("unit"), lang)


def _once(cells: Any) -> Any:
    """A list whose entries are all the same, as that entry."""
    is_even = isinstance(cells, list) and cells and all(cell == cells[0] for cell in cells)
    return cells[0] if is_even else cells


def _table(report: Report, node: Node, value: Any) -> list[list[str]]:
    lang = language(report)
    said = words(lang)
    columns = {key.upper(): side for key, side in value.items()} if isinstance(value, dict) else {"": value}
    columns = {key: side for key, side in columns.items() if isinstance(side, list)}
    if "over" not in node or all(not side or _once(side) is not side for side in columns.values()):
        return []
    if len(columns) == 2 and columns.get("X") == columns.get("Y"):
        columns = {both(DIRECTIONS, lang): columns["X"]}
    count = max(map(len, columns.values()))
    named = (report["storeys"], report["values"].get("levels") or [])
    names = next((each for each in named if len(each) == count), None)
    by_storey = node["over"] == "storey" and names is not None
    heading = [said["storey" if by_storey else "number"], *(key or said["value"] for key in columns)]
    labels = names if by_storey and names else [str(number) for number in range(1, count + 1)]
    return [heading] + [
        [name, *(table_cell(cell, node.get("unit"), lang) for cell in cells)]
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
