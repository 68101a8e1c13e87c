"""The figures that would cure a failure."""

import math

from engine.language.nodes import View
from engine.language.values import TOLERANCE, Cell, pick
from engine.report import Change
from engine.rulebook import Check
from engine.run import Run
from engine.wording import quantity, unit_name
from facts.model.building import DRIFT_RATIO

_DIGITS = 4


def cures(check: Check, run: Run, failing: list[Cell], governing: View) -> tuple[list[Change], str]:
    """A change to the description for each failing cell, and the governing cell's first figure in words."""
    units = run.building.units
    changes: dict[str, float] = {}
    worded = ""
    for cell in failing:
        for column, to, when in check.cures:
            target = pick(to.evaluate(run), cell)
            if not math.isfinite(target) or (when and pick(when.evaluate(run), cell) != 1):
                continue
            now = pick(run.get(column.name), cell)
            if math.isclose(now, target, rel_tol=TOLERANCE):
                continue
            value = _rounded(target, up=target > now if now == now else check.measure.sense != 1)
            if cell == governing.cell and not worded:
                worded = quantity(value, unit_name(column.unit, units.force), governing.lang)
            changes[run.field(column, cell)] = (
                value / DRIFT_RATIO[units.drift] if column.unit == "drift" else value
            )
    listed: list[Change] = [
        {"field": field, "value": int(value) if value.is_integer() else float(f"{value:.12g}")}
        for field, value in changes.items()
    ]
    return listed, worded or "?"


def _rounded(value: float, up: bool) -> float:
    """Away from the failing side, so that the figure as printed still passes."""
    if not value:
        return 0.0
    scale = 10.0 ** (_DIGITS - 1 - math.floor(math.log10(abs(value))))
    scaled = round(value * scale, 7)
    return float(f"{(math.ceil(scaled) if up else math.floor(scaled)) / scale:.12g}")
