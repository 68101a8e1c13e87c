"""Traces: the steps of a finding, and the graph that holds each value and input once."""

import math
import re
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from engine.deciding import Decision
from engine.language.nodes import Node as Expression
from engine.language.nodes import View, cells, spread
from engine.language.values import Cell, Type, Value, decode
from engine.report import Node
from engine.rulebook import Check, Definition
from engine.run import Run, given_types
from engine.wording import unit_name
from facts.columns import DIRECTIONS, columns
from facts.model import Lang
from facts.model.notes import Source

MOST_STEPS = 6  # entries of a list whose arithmetic is shown, unless all are asked for


def plain(value: Value, type: Type, run: Run) -> Any:
    """A value as JSON data: a list over its entries, under "x" and "y" where it has a direction."""
    if not type.over:
        if not type.directional:
            return decode(value if isinstance(value, float) else value.item(0), type)
        x, y = (value, value) if isinstance(value, float) else value.ravel().tolist()
        return {"x": decode(x, type), "y": decode(y, type)}
    if isinstance(value, float):
        size = run.size(type.over)
        row = None if value != value and size else [decode(value, type)] * size
        return {"x": row, "y": row and row.copy()} if type.directional else row
    rows = spread(value.round(10) if type.kind == "number" else value, type, run).tolist()
    return {"x": _row(rows[0], type), "y": _row(rows[1], type)} if type.directional else _row(rows, type)


def _row(row: list[float], type: Type) -> list[Any] | None:
    total = sum(row)
    if math.isfinite(total) and type.kind in ("number", "truth"):
        return row if type.kind == "number" else list(map(bool, row))
    if total != total and all(map(math.isnan, row)):
        return None
    return [decode(cell, type) for cell in row]


def steps_of(check: Check, run: Run, worst: list[Decision], governing: View, detail: bool) -> list[str]:
    """The comparisons behind a finding: of its governing cell, and of a few more where it fails."""
    lang, fails = governing.lang, worst[0].outcome is not None and worst[0].outcome.status == "fail"
    if fails and check.evidence and (evidence := _evidence(check.evidence, run, lang)):
        return evidence
    told = worst if detail else worst[: MOST_STEPS if fails else 1]
    steps = []
    for decision in sorted(told, key=lambda each: each.cell) if len(told) > 1 else told:
        view = governing if decision is worst[0] else View(run, decision.cell, lang)
        for outcome in [decision.outcome] if decision.outcome else decision.doubts:
            for shown in outcome.shown:
                label = (shown.type.directional or shown.type.over) and run.label(check.type, view.cell, lang)
                steps.append(f"{label}: {shown.show(view)[0]}" if label else shown.show(view)[0])
    return list(dict.fromkeys(steps)) if len(steps) > 1 else steps


def _evidence(names: Expression, run: Run, lang: Lang) -> list[str]:
    """Why each member of a set of conditions holds."""
    view, definitions = View(run, (0, 0), lang), run.book.definitions
    rules = [definitions[name] for name in decode(names.at(view), names.type) or () if name in definitions]
    return [
        f"{rule.title.say(lang)}: {rule.body.step(view)}"
        for rule in rules
        if not (rule.type.directional or rule.type.over)
    ]


def graph(roots: Iterable[str], run: Run, lang: Lang, detail: bool) -> dict[str, Node]:
    values, force = run.values, run.building.units.force
    blanks = run.book.blank_nodes.setdefault((lang, force), {})
    nodes: dict[str, Node] = {}
    waiting = list(roots)
    for name in waiting:  # grows as it goes
        if name in nodes:
            continue
        if name not in blanks:
            rule = run.book.definitions.get(name)
            blanks[name] = _blank(name, rule, lang, force), run.type_of(name), rule
        blank, type, rule = blanks[name]
        node = nodes[name] = blank.copy()
        if (value := values.get(name)) is not None:
            node["value"] = plain(value, type, run)
        if rule:
            node["uses"] = uses = list(run.uses.get(name, ()))
            is_told = detail or (rule.is_telling and not (isinstance(value, float) and value != value))
            node["steps"] = _steps(rule, run, lang, detail) if is_told and name in run.uses else []
            waiting += uses
            if name in run.assumes.get(name, ()):
                node["assumed"] = True
    if "part.use" in nodes and not run.building.uses:
        nodes["part.use"]["field"] = "use"
    if run.building.sources:
        _add_sources(nodes, run.building.sources)
    return nodes


def _blank(name: str, rule: Definition | None, lang: Lang, force: str) -> Node:
    """What a node says whatever the building."""
    title, type = (rule.title, rule.type) if rule else given_types()[name]
    node: Node = {"title": title.say(lang), "value": None}
    if type.over and not (rule and rule.takes_arguments):
        node["over"] = type.over
    if unit := unit_name(type.unit, force):
        node["unit"] = unit
    if rule:
        node["article"], node["citation"] = rule.citation.article, rule.citation.text.say(lang)
        node["formula"] = rule.formula.say(lang)
        if rule.reading:
            node["reading"] = rule.reading.say(lang)
    elif name in columns():
        node["field"] = columns()[name].path()
    return node


def _add_sources(nodes: dict[str, Node], sources: list[Source]) -> None:
    by_field: dict[str, list[dict[str, Any]]] = {}
    for source in sources:
        by_field.setdefault(re.sub(r"\[\d+\]", "[]", source.field), []).append(source.model_dump())
    for node in nodes.values():
        fields = dict.fromkeys(node.get("field", "").replace("{x,y}", side) for side in DIRECTIONS)
        if found := [source for field in fields for source in by_field.get(field, ())]:
            node["sources"] = found


def _steps(rule: Definition, run: Run, lang: Lang, detail: bool) -> list[str]:
    steps = []
    for cell in _telling_cells(rule, run, detail):
        label, step = run.label(rule.type, cell, lang), rule.body.step(View(run, cell, lang))
        steps.append(f"{label}: {step}" if label else step)
    return steps


def _telling_cells(rule: Definition, run: Run, detail: bool) -> Sequence[Cell]:
    """Of a long list: the entries where a condition holds, or else the one with the greatest value."""
    if not rule.type.over or detail:
        return cells(rule.type, run)
    array = spread(run.values[rule.name], rule.type, run)
    if not array.size:
        return []
    size = array.shape[-1]
    if rule.type.kind == "truth" and (true := (array.ravel() == 1).nonzero()[0].tolist()):
        return [divmod(position, size) for position in (true[:MOST_STEPS] if rule.near else true[:1])]
    return [divmod(int(np.fmax(array, -np.inf).argmax()) if rule.type.kind == "number" else 0, size)]
