"""Limits that are met by little."""

from collections.abc import Iterator

import numpy as np

from engine.language.nodes import spread
from engine.language.values import TOLERANCE, Cell, divide, pick
from engine.report import Finding, NearMiss
from engine.rulebook import Check, Definition, Measure, Rule
from engine.run import Run
from engine.wording import unit_name
from facts.columns import DIRECTIONS
from facts.model import Lang

NEAR = 0.05 + TOLERANCE


def of_finding(check: Check, finding: Finding, cell: Cell, run: Run, lang: Lang) -> Iterator[NearMiss]:
    """A pass that is on its figures, and not by an exception, with little to spare."""
    if -0.01 < check.measure.margin(run, cell) <= NEAR:
        miss = _near_miss(check, check.measure, cell, run, lang)
        miss["direction"], miss["citation"], miss["unit"] = (
            finding["direction"],
            finding["citation"],
            finding["unit"],
        )
        if "item" in finding:
            miss["item"] = finding["item"]
        yield miss


def of_condition(rule: Definition, run: Run, lang: Lang) -> Iterator[NearMiss]:
    """A condition, such as an irregularity, that is false by little: its closest cell in each direction."""
    for provided, required, sense, guards in rule.near:
        limit = required.evaluate(run)
        margins = divide(sense * (limit - provided.evaluate(run)), np.abs(limit))
        near = (margins >= -TOLERANCE) & (margins <= NEAR)
        if not np.count_nonzero(near):
            continue
        for holds in (run.get(rule.name) == 0, *(guard.evaluate(run) == 1 for guard in guards)):
            near = near & holds
        for side, row in enumerate(np.atleast_2d(spread(np.where(near, margins, np.inf), rule.type, run))):
            if row.min() < np.inf:
                yield _near_miss(
                    rule, Measure(provided, required, sense), (side, int(row.argmin())), run, lang
                )


def _near_miss(rule: Rule, measure: Measure, cell: Cell, run: Run, lang: Lang) -> NearMiss:
    provided, required = (round(pick(node.recall(run), cell), 10) for node in measure[:2] if node)
    storey = run.storey_at(rule.type.over, cell[1])
    return {
        "rule": rule.name,
        "title": rule.title.say(lang),
        "citation": rule.citation.text.say(lang),
        "direction": DIRECTIONS[cell[0]] if rule.type.directional else None,
        "storeys": [storey] if storey else [],
        "provided": provided,
        "required": required,
        "unit": unit_name(measure.provided and measure.provided.type.unit, run.building.units.force),
        "margin": round(max(measure.margin(run, cell), 0.0), 6),
    }
