"""Runs the examples that stand beside the rules."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from engine.deciding import decide, severity
from engine.findings import findings
from engine.loading.errors import problem
from engine.rulebook import Check, Rule, Rulebook
from engine.run import Run, given_types
from engine.tracing import plain
from facts import Building, Problem
from facts.columns import DIRECTIONS
from facts.model.structure import Storey

_TOLERANCE = 1e-4  # relative: expected figures are worked by hand
_BLANK = Building(storeys=[Storey()])


def failures(book: Rulebook, rule: Rule) -> Iterator[Problem]:
    """How a rule's examples depart from what they expect. Whatever an example does not give is unknown."""
    for position, example in enumerate(rule.source.get("examples", [])):
        key = f"examples[{position}]"
        try:
            if fault := next(_faults(book, example["given"]), None):
                yield problem(rule.source, *fault, key)
                continue
            outcome = _outcome(rule, Run(book, _BLANK, example["given"]))
        except (ValueError, TypeError, IndexError, OverflowError):
            es = "los datos de «given» no tienen el tipo o el largo que corresponde"
            yield problem(rule.source, es, "the data in 'given' are of the wrong type or length", key)
            continue
        for name, got in outcome.items():
            if name in example and not _same(got, example[name]):
                es, en = (
                    f"{name} da {got}, y se esperaba {example[name]}",
                    f"{name} is {got}, not {example[name]}",
                )
                yield problem(rule.source, es, en, key)


def _faults(book: Rulebook, given: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    from engine.loading.validation import did_you_mean

    for name, datum in given.items():
        if name not in book.definitions and name not in given_types():
            es, en = did_you_mean(name, [*book.definitions, *given_types()])
            yield f"no existe «{name}»{es}", f"there is no '{name}'{en}"
            continue
        type = book.definitions[name].type if name in book.definitions else given_types()[name][1]
        for word in _leaves(datum):
            if type.words and word is not None and word not in type.words:
                yield (
                    f"«{word}» no es ninguno de: {', '.join(type.words)}",
                    f"'{word}' is none of: {', '.join(type.words)}",
                )


def _leaves(datum: Any) -> Iterator[Any]:
    if isinstance(datum, dict | list):
        for entry in datum.values() if isinstance(datum, dict) else datum:
            yield from _leaves(entry)
    else:
        yield datum


@np.errstate(all="ignore")
def _outcome(rule: Rule, run: Run) -> Mapping[str, Any]:
    if isinstance(rule, Check):
        found = [finding for finding, _ in findings(rule, run, decide, "es", False)]
        return max(found, key=lambda finding: severity(finding["status"], finding["blocking"]))
    if "of" in rule.source:
        raise TypeError("a rule with arguments is tried through those that call it")
    value = plain(run.get(rule.name), rule.type, run)
    return {"value": value, "assumes": rule.name in run.assumes.get(rule.name, ())}


def _same(got: Any, wanted: Any) -> bool:
    """One expected figure stands for both directions, and for a list of one."""
    if isinstance(got, dict):
        return all(
            _same(got[side], wanted.get(side) if isinstance(wanted, dict) else wanted) for side in DIRECTIONS
        )
    if isinstance(got, list):
        wanted = wanted if isinstance(wanted, list) else [wanted]
        return len(got) == len(wanted) and all(map(_same, got, wanted))
    if isinstance(got, bool) or isinstance(wanted, bool):
        return got is wanted
    if isinstance(got, int | float) and isinstance(wanted, int | float):
        return math.isclose(got, wanted, rel_tol=_TOLERANCE)
    return bool(got == wanted)
