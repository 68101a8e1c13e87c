"""Which outcome of a check holds in each of its cells, when some conditions may be unknown."""

from collections.abc import Callable, Sequence

from engine.language.nodes import cells
from engine.language.values import Cell, Value, pick
from engine.report import Status
from engine.rulebook import Check, Outcome
from engine.run import Run

_SEVERITY: dict[Status, int] = {"not_applicable": 0, "pass": 1, "review": 2, "missing": 4, "fail": 5}


class Decision:
    """What a check comes to in one cell."""

    __slots__ = ("cell", "doubts", "outcome", "severity")

    def __init__(self, cell: Cell, outcome: Outcome | None, doubts: Sequence[Outcome] = ()) -> None:
        self.cell = cell
        self.outcome = outcome  # None: it cannot be told
        self.doubts = doubts  # the outcomes whose condition is unknown
        self.severity = _SEVERITY[outcome.status] + outcome.blocking if outcome else _SEVERITY["missing"]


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
            holds = conditions[position]
            holds = holds if isinstance(holds, float) else pick(holds, cell)
            if holds == 1:
                break
            if holds != 0:
                doubts.append(outcome)
        decisions.append(_settle(cell, outcome, doubts) if doubts else Decision(cell, outcome))
    return decisions


def _settle(cell: Cell, certain: Outcome, doubts: Sequence[Outcome]) -> Decision:
    """`certain` holds unless a doubt does. Data are missing only where they could change the verdict."""
    possible = [certain, *doubts]
    if all((each.status, each.blocking) == (certain.status, certain.blocking) for each in doubts):
        return Decision(cell, certain)
    if any(each.status in ("fail", "missing") or each.blocking for each in possible):
        return Decision(cell, None, doubts)
    return Decision(cell, max(possible, key=lambda each: severity(each.status)))
