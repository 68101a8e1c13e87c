"""Which outcome of a check holds in each of its cells, when some conditions may be unknown."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from engine.language.nodes import cells
from engine.language.values import Cell, Value, pick
from engine.report import Status
from engine.rulebook import Check, Outcome
from engine.run import Run

_SEVERITY: dict[Status, int] = {"not_applicable": 0, "pass": 1, "review": 2, "missing": 4, "fail": 5}


class Decision(NamedTuple):
    cell: Cell
    outcome: Outcome | None  # None: it cannot be told
    doubts: Sequence[Outcome] = ()  # those whose condition is unknown

    @property
    def severity(self) -> int:
        return severity(self.outcome.status, self.outcome.blocking) if self.outcome else _SEVERITY["missing"]


Decider = Callable[[Check, Run], list[Decision]]


def severity(status: Status, blocking: bool = False) -> int:
    return _SEVERITY[status] + blocking


def decide(check: Check, run: Run) -> list[Decision]:
    conditions: list[Value] = []  # evaluated only as far down the list as some cell gets
    decisions = []
    for cell in cells(check.type, run):
        doubts = []
        for position, outcome in enumerate(check.outcomes):
            if position == len(conditions):
                conditions.append(outcome.condition.evaluate(run) if outcome.condition else 1.0)
            holds = pick(conditions[position], cell)
            if holds == 1:
                break
            if holds != 0:
                doubts.append(outcome)
        decisions.append(settle(cell, outcome, doubts))
    return decisions


def settle(cell: Cell, certain: Outcome, doubts: Sequence[Outcome]) -> Decision:
    """`certain` holds unless one of the `doubts` does. Data are missing only where they could change the verdict."""
    if not doubts:
        return Decision(cell, certain)
    possible = [certain, *doubts]
    if all((each.status, each.blocking) == (certain.status, certain.blocking) for each in doubts):
        return Decision(cell, certain)
    if any(each.status in ("fail", "missing") or each.blocking for each in possible):
        return Decision(cell, None, doubts)
    return Decision(cell, max(possible, key=lambda each: severity(each.status)))
