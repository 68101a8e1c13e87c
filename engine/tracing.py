"""The trace graph: each value and input once, with what it rests on."""

import math
from collections.abc import Iterable
from typing import Any

import numpy as np

from engine.language.nodes import View, cells, spread
from engine.language.values import Cell, Type, Value, decode, pick
from engine.report import Node
from engine.rulebook import Definition
from engine.run import Run, given_types
from engine.wording import unit_name
from facts.columns import DIRECTIONS, Column, columns
from facts.model import Lang

MOST_STEPS = 6  # entries of a list whose arithmetic is shown, unless all are asked for
_BOTH_UNKNOWN = dict.fromkeys(DIRECTIONS)


def plain(value: Value, type: Type, run: Run) -> Any:
    """A value as JSON data: a list over its entries, under "x" and "y" where it has a direction."""
    if not type.over:
        if not type.directional:
            return decode(pick(value, (0, 0)), type)
        x, y = (value, value) if isinstance(value, float) else value.ravel().tolist()
        return {"x": decode(x, type), "y": decode(y, type)}
    if isinstance(value, float):
        size = run.size(type.over)
        rows = [None if value != value and size else [decode(value, type)] * size for _ in range(2)]
    else:
        array = spread(value.round(10) if type.kind == "number" else value, type, run)
        rows = [_row(row, type) for row in (array.tolist() if type.directional else [array.tolist()])]
    return dict(zip(DIRECTIONS, rows, strict=True)) if type.directional else rows[0]


def _row(row: list[float], type: Type) -> list[Any] | None:
    total = sum(row)
    if total != total and all(cell != cell for cell in row):
        return None
    if math.isfinite(total) and type.kind in ("number", "truth"):
        return row if type.kind == "number" else [cell == 1 for cell in row]
    return [decode(cell, type) for cell in row]


def graph(roots: Iterable[str], run: Run, lang: Lang, detail: bool) -> dict[str, Node]:
    sources: dict[str, list[dict[str, Any]]] = {}
    for source in run.building.sources or ():
        head, _, tail = source.field.partition("[")
        sources.setdefault(f"{head}[]{tail.partition(']')[2]}" if tail else head, []).append(
            source.model_dump()
        )
    nodes: dict[str, Node] = {}
    waiting = list(roots)
    for name in waiting:  # grows as it goes
        if name in nodes:
            continue
        rule = run.book.definitions.get(name)
        title, type = (rule.title, rule.type) if rule else given_types()[name]
        node = nodes[name] = {"title": title.say(lang), "value": None}
        if name in run.values:
            node["value"] = plain(run.values[name], type, run)
            if type.over:
                node["over"] = type.over
        if unit := unit_name(type.unit, run.building.units.force):
            node["unit"] = unit
        if rule:
            _explain(node, rule, run, lang, detail)
            waiting += node["uses"]
        elif column := columns().get(name):
            node["field"] = _field(column, run)
            if found := sources and [
                each for path in dict.fromkeys(map(column.path, DIRECTIONS)) for each in sources.get(path, ())
            ]:
                node["sources"] = found
    return nodes


def _field(column: Column, run: Run) -> str:
    return "use" if column.name == "part.use" and not run.building.uses else column.path()


def _explain(node: Node, rule: Definition, run: Run, lang: Lang, detail: bool) -> None:
    node["article"], node["citation"] = rule.citation.article, rule.citation.text.say(lang)
    node["formula"] = rule.formula.say(lang)
    node["steps"] = steps = []
    if rule.name in run.uses and (detail or _is_worth_steps(rule, node)):
        for cell in _telling_cells(rule, run, detail):
            label, step = run.label(rule.type, cell, lang), rule.body.step(View(run, cell, lang))
            steps.append(f"{label}: {step}" if label else step)
    node["uses"] = list(run.uses.get(rule.name, ()))
    if rule.reading:
        node["reading"] = rule.reading.say(lang)
    if rule.name in run.assumes.get(rule.name, ()):
        node["assumed"] = True


def _is_worth_steps(rule: Definition, node: Node) -> bool:
    """Of the rest, such as ranks and which storeys count, the formula and the values say enough."""
    if rule.report or rule.near:
        return True
    return (
        rule.type.kind == "number"
        and bool(rule.type.unit or rule.type.directional)
        and rule.computes
        and node["value"] not in (None, _BOTH_UNKNOWN)
    )


def _telling_cells(rule: Definition, run: Run, detail: bool) -> list[Cell]:
    """Of a long list: the entries where a condition holds, or else the one with the greatest value."""
    if not rule.type.over or detail:
        return cells(rule.type, run)
    array = spread(run.values[rule.name], rule.type, run)
    if not array.size:
        return []
    size = array.shape[-1]
    if rule.type.kind == "truth" and (true := np.flatnonzero(array == 1).tolist()):
        return [divmod(position, size) for position in (true[:MOST_STEPS] if rule.near else true[:1])]
    return [divmod(int(np.fmax(array, -np.inf).argmax()) if rule.type.kind == "number" else 0, size)]
