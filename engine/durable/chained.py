"""A run whose categorical values and checks are what durable-rules derives.

The built-in evaluator still goes first: it works out the input facts and records the trace. Its answer stays
only where no production fires, which is where something is unknown.
"""

import threading
from functools import cache
from typing import TYPE_CHECKING

import numpy as np

from engine.deciding import Decision, decide
from engine.durable.productions import RESULT, Ruleset, rulesets, written
from engine.language.nodes import cells, shape_of
from engine.language.values import Cell, Value, pick
from engine.loading.compiler import rulebook
from engine.loading.shelf import installed
from engine.rulebook import Check, Rulebook
from engine.run import Run
from facts import Building
from facts.problems import refusal

if TYPE_CHECKING:
    from engine.durable.host import Chainer

_STARTING = threading.Lock()


@cache
def loaded() -> tuple["Chainer", dict[str, Ruleset]]:
    """The host, and the rulesets of every installed edition that it holds."""
    try:
        from engine.durable.host import Chainer
    except ImportError:
        raise refusal(
            "El motor «durable» no está instalado. Desde la carpeta de Dictamen, ejecute: "
            'pip install ".[durable]" '
            "(necesita un compilador de C y Python 3.11 o 3.12). El motor «builtin» da el mismo informe.",
            'The durable engine is not installed. In the Dictamen folder, run: pip install ".[durable]" '
            "(it needs a C compiler, and Python 3.11 or 3.12). The builtin engine gives the same report.",
            field="engine",
        ) from None
    compiled = {
        f"{edition.id}/{name}": ruleset
        for edition in installed().values()
        for name, ruleset in rulesets(rulebook(edition)).items()
    }
    return Chainer({name: ruleset.definition() for name, ruleset in compiled.items()}), compiled


class ChainedRun(Run):
    def __init__(self, book: Rulebook, building: Building) -> None:
        super().__init__(book, building)
        with _STARTING:
            self._chainer, self._rulesets = loaded()

    def work_out(self, name: str) -> Value:
        value = super().work_out(name)
        ruleset = self._rulesets.get(f"{self.book.edition.id}/{name}")
        if ruleset is None or name not in self.book.definitions:
            return value
        type = ruleset.rule.type
        derived = [
            ruleset.results.get(self.result(name, cell) or "", pick(value, cell))
            for cell in cells(type, self)
        ]
        return np.reshape(derived, shape_of(type, self)) if type.directional or type.over else derived[0]

    def result(self, name: str, cell: Cell) -> str | None:
        """What durable-rules derives for one cell of a rule, if that is categorical and anything fires."""
        key = f"{self.book.edition.id}/{name}"
        if key not in self._rulesets:
            return None
        inputs = [
            (attribute, pick(self.aside(node), cell), node.type)
            for attribute, node in self._rulesets[key].inputs.items()
        ]
        facts = {attribute: written(value, type) for attribute, value, type in inputs if value == value}
        return self._chainer.chain(key, facts).get(RESULT)


def decide_by_chaining(check: Check, run: Run) -> list[Decision]:
    assert isinstance(run, ChainedRun)
    decisions = []
    for decision in decide(check, run):
        position = run.result(check.name, decision.cell)
        decisions.append(
            decision if position is None else Decision(decision.cell, check.outcomes[int(position)])
        )
    return decisions
