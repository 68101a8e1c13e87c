"""The values of a comparison side by side, with how each differs from the own edition's, and why."""

import math
from collections.abc import Sequence
from typing import Any

from engine.comparison.crossing import terms
from engine.comparison.result import Cell, Row
from engine.language.values import decode, pick
from engine.run import Run
from engine.wording import said, unit_name
from facts.columns import DIRECTIONS
from facts.model import Lang


def rows(runs: Sequence[Run], lang: Lang) -> list[Row]:
    """The first run is the own edition's. A value that no edition can work out has no row."""
    own, found = runs[0], []
    names = terms(own.book.edition)["rows"]
    for name in names:
        rule = next((run.book.definitions[name] for run in runs if name in run.book.definitions), None)
        if rule is None:
            continue
        x, y = ([_cell(run, own, name, side, names, lang) for run in runs] for side in (0, 1))
        by_side: dict[str | None, list[Cell | None]] = dict(zip(DIRECTIONS, (x, y), strict=True))
        if not rule.type.directional or list(map(_value, x)) == list(map(_value, y)):
            by_side = {None: x}
        found += [
            Row(
                name=name,
                title=rule.title.say(lang),
                unit=unit_name(rule.type.unit, own.building.units.force),
                direction=direction,
                cells=cells,
            )
            for direction, cells in by_side.items()
            if any(_value(cell) is not None for cell in cells)
        ]
    return found


def _value(cell: Cell | None) -> Any:
    return cell["value"] if cell else None


def _figure(run: Run, name: str, side: int) -> float:
    return pick(run.get(name), (side, 0)) if name in run.book.definitions else math.nan


def _differs(run: Run, own: Run, name: str, side: int) -> bool:
    here, there = _figure(run, name, side), _figure(own, name, side)
    return not (math.isclose(here, there, rel_tol=1e-7) or (math.isnan(here) and math.isnan(there)))


def _cell(run: Run, own: Run, name: str, side: int, names: Sequence[str], lang: Lang) -> Cell | None:
    if (rule := run.book.definitions.get(name)) is None:
        return None
    stated = terms(run.book.edition)
    figure, before = _figure(run, name, side), _figure(own, name, side)
    differs = _differs(run, own, name, side)
    is_quantity = rule.type.kind == "number" and name not in stated["class_rows"]
    change = 100 * (figure / before - 1) if is_quantity and before else math.nan
    sources = _sources(run, name, names) if differs else set()
    return {
        "value": decode(figure, rule.type),
        "text": said(figure, rule.type, lang)
        if rule.type.kind != "word"
        else decode(figure, rule.type) or "?",
        "article": rule.citation.article,
        "citation": rule.citation.text.say(lang),
        "estimated": run is not own and name in stated["estimated_rows"],
        "differs": differs,
        "change": round(change, 2) + 0 if math.isfinite(change) else None,
        "causes": [each for each in names if each in sources and _differs(run, own, each, side)],
    }


def _sources(run: Run, name: str, names: Sequence[str]) -> set[str]:
    """The nearest rows that a value is worked out from."""
    seen, waiting = set(), list(run.uses.get(name, ()))
    for used in waiting:  # grows as it goes
        if used not in seen and used not in names:
            waiting += run.uses.get(used, ())
        seen.add(used)
    return seen.intersection(names)
