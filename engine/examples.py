"""Runs the examples that stand beside the rules."""

import json
import math
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from typing import Any

import numpy as np

from engine.deciding import Decider, decide, severity
from engine.findings import findings
from engine.guarding import guarded
from engine.language.values import Type
from engine.loading.errors import RuleError, problem
from engine.rulebook import Check, Rule, Rulebook
from engine.run import Run, given_types
from engine.tracing import plain
from facts import Building, Problem
from facts.columns import DIRECTIONS
from facts.model import Text
from facts.model.structure import Storey
from facts.problems import quoted

LONGEST_LIST = 200  # entries that an example may give to one name

_TOLERANCE = 1e-4  # relative: expected figures are written rounded
_BLANK = Building(storeys=[Storey()])
_DISAGREE = Text(
    "no se puede evaluar con los datos de «given»: revise el largo de sus listas y sus cifras",
    "cannot be evaluated on the data in 'given': check the length of its lists, and its figures",
)

Example = Mapping[str, Any]


def failures(book: Rulebook, rule: Rule, examples: Sequence[Example] | None = None) -> Iterator[Problem]:
    """How examples, by default its own, depart from what they expect. What is not given is unknown."""
    for position, example in enumerate(rule.source.get("examples", []) if examples is None else examples):
        for fault in _faults(book, rule, example):
            yield problem(rule.source, *fault, f"examples[{position}]")


def _faults(book: Rulebook, rule: Rule, example: Example) -> Iterator[Text]:
    if "of" in rule.source:
        yield Text(
            "una regla con «of» se prueba en las que la llaman",
            "a rule with 'of' is tried through those that call it",
        )
        return
    if faults := list(_faults_of_given(book, example["given"])):
        yield from faults
        return
    try:
        run = Run(book, _BLANK, example["given"])
        outcome = guarded(run, decide, lambda decider: _outcome(rule, run, decider))
    except (RuleError, ValueError, TypeError, LookupError, ArithmeticError) as error:
        if isinstance(error.__cause__, TimeoutError):
            raise
        yield _DISAGREE
        return
    for key in (key for key in example if key not in ("name", "given")):
        if not _same(outcome.get(key), example[key]):
            got, wanted = (json.dumps(each.get(key), ensure_ascii=False)[:300] for each in (outcome, example))
            yield Text(f"{key} da {got}, y se esperaba {wanted}", f"{key} is {got}, not {wanted}")


def _faults_of_given(book: Rulebook, given: Mapping[str, Any]) -> Iterator[Text]:
    for name, datum in given.items():
        if name not in book.definitions and name not in given_types():
            from engine.loading.validation import did_you_mean

            es, en = did_you_mean(name, [*book.definitions, *given_types()])
            yield Text(f"no existe {quoted(name)}{es}", f"there is no {quoted(name)}{en}")
            return
        type = book.definitions[name].type if name in book.definitions else given_types()[name][1]
        if fault := next(_misfits(datum, type), None):
            yield Text(f"{name}: {fault.es}", f"{name}: {fault.en}")


def _misfits(datum: Any, type: Type) -> Iterator[Text]:
    """Of a cell, a list of cells, or either under `x` and `y`."""
    if isinstance(datum, dict) and not (type.directional and datum.keys() <= set(DIRECTIONS)):
        yield (
            Text("las direcciones son x e y", "the directions are x and y")
            if type.directional
            else Text("no tiene dirección", "has no direction")
        )
    for row in datum.values() if isinstance(datum, dict) else [datum]:
        row = row if type.over and isinstance(row, list) else [row]
        if len(row) > LONGEST_LIST:
            yield Text(f"pasa de {LONGEST_LIST} datos", f"has over {LONGEST_LIST} entries")
        for cell in row:
            if cell is not None and (wanted := _wanted(cell, type)):
                yield Text(f"{quoted(cell)} no es {wanted.es}", f"{quoted(cell)} is not {wanted.en}")


def _wanted(cell: Any, type: Type) -> Text | None:
    """What a cell should be, if it is not."""
    if type.kind == "number" and (isinstance(cell, bool) or not isinstance(cell, int | float)):
        return Text("un número (con punto decimal)", "a number")
    if type.kind == "truth" and not isinstance(cell, bool):
        return Text("true ni false", "true or false")
    if type.kind == "set" and not isinstance(cell, list):
        return Text("una lista de palabras", "a list of words")
    if type.kind in ("word", "set"):
        for word in cell if type.kind == "set" else [cell]:
            if not isinstance(word, str) or (type.words and word not in type.words):
                return Text(f"ninguno de: {', '.join(type.words)}", f"one of: {', '.join(type.words)}")
    if type.kind == "date":
        try:
            date.fromisoformat(str(cell))
        except ValueError:
            return Text("una fecha AAAA-MM-DD", "a YYYY-MM-DD date")
    return None


@np.errstate(all="ignore")
def _outcome(rule: Rule, run: Run, decider: Decider) -> Mapping[str, Any]:
    if isinstance(rule, Check):
        found = [finding for finding, _ in findings(rule, run, decider, "es", False)]
        return max(found, key=lambda finding: severity(finding["status"], finding["blocking"]))
    value = plain(run.get(rule.name), rule.type, run)
    return {"value": value, "assumes": rule.name in run.assumes.get(rule.name, ())}


def _same(got: Any, wanted: Any) -> bool:
    """One expected figure stands for both directions, and for a list of one."""
    if isinstance(got, dict):
        return all(_same(got[key], wanted.get(key) if isinstance(wanted, dict) else wanted) for key in got)
    if isinstance(got, list):
        wanted = wanted if isinstance(wanted, list) else [wanted]
        return len(got) == len(wanted) and all(map(_same, got, wanted))
    if isinstance(got, bool) or isinstance(wanted, bool):
        return got is wanted
    if isinstance(got, int | float) and isinstance(wanted, int | float):
        return abs(wanted) < 1e300 and math.isclose(got, wanted, rel_tol=_TOLERANCE)
    return bool(got == wanted)
