"""Compiles the rules marked `categorical` to rulesets of durable-rules. It does not need that library.

A fact is one attribute with a string. What is unknown is no fact, so it fires nothing. Logic, tables and the
choice among a check's outcomes become productions; arithmetic stays with the built-in evaluator, whose
comparisons come in as facts.
"""

import itertools
from collections.abc import Iterable
from typing import Any

from engine.language.nodes import Constant, Name, Node
from engine.language.operators import Choice, Comparison, Logic, Not
from engine.language.tables import Table
from engine.language.values import Type, code, decode
from engine.loading.compiler import rulebook
from engine.loading.shelf import edition_for
from engine.rulebook import Check, Definition, Rulebook

RESULT = "result"  # the attribute that a ruleset ends in: a value, or the position of a check's outcome

Premises = dict[str, frozenset[str]]  # for each attribute, the strings that it may have
Ways = list[tuple[float, Premises]]  # each value that an expression can take, and a way for it to do so


def written(cell: float, type: Type) -> str:
    datum = decode(cell, type)
    return (
        "|".join(datum) or "none"
        if isinstance(datum, list)
        else str(datum).lower()
        if type.kind == "truth"
        else str(datum)
    )


class Ruleset:
    """One categorical rule, with the categorical values that it uses chained before it."""

    def __init__(self, book: Rulebook, rule: Check | Definition) -> None:
        self.book, self.rule = book, rule
        self.inputs: dict[str, Node] = {}
        self.productions: list[tuple[Premises, str, str]] = []
        self.results: dict[str, float] = {}
        self._attributes: dict[Node | str, Ways] = {}
        if isinstance(rule, Definition):
            ways = self._ways(rule.body)
            self.results = {written(value, rule.type): value for value, _ in ways}
            self._derive(RESULT, ways, rule.type)
            return
        earlier: Premises = {}
        for position, outcome in enumerate(rule.outcomes):
            name, holds = f"condition{position}", {}
            if outcome.condition:
                self._derive(name, self._ways(outcome.condition), outcome.condition.type)
                holds = {name: frozenset({"true"})}
            self.productions.append((earlier | holds, RESULT, str(position)))
            earlier = earlier | {name: frozenset({"false"})}

    def definition(self) -> dict[str, Any]:
        """In the JSON of durable-rules. An action `a=b` asserts the fact {"a": "b"}."""
        return {
            f"r{number}": {
                "all": [{f"m{i}": _pattern(*premise)} for i, premise in enumerate(premises.items())],
                "run": f"{attribute}={value}",
            }
            for number, (premises, attribute, value) in enumerate(self.productions)
        }

    def _derive(self, attribute: str, ways: Ways, type: Type) -> Ways:
        """Makes an attribute of an expression."""
        self.productions += [(premises, attribute, written(value, type)) for value, premises in ways]
        return _of_attribute(attribute, dict.fromkeys(value for value, _ in ways), type)

    def _ways(self, node: Node, numbers: Iterable[float] = ()) -> Ways:
        match node:
            case Constant():
                return [(node.value, {})] if node.value == node.value else []
            case Not():
                return [(1 - value, premises) for value, premises in self._ways(node.operand)]
            case Logic():
                each = [self._ways(operand) for operand in node.children]
                deciding = [way for ways in each for way in ways if way[0] == node.decisive]
                others = _joined([[way for way in ways if way[0] != node.decisive] for ways in each])
                return deciding + [(1 - node.decisive, premises) for _, premises in others]
            case Choice():
                condition = self._ways(node.condition)
                return [
                    (values[1], premises)
                    for truth, branch in ((1, node.yes), (0, node.no))
                    for values, premises in _joined(
                        [[way for way in condition if way[0] == truth], self._ways(branch)]
                    )
                ]
            case Table():
                keys = _joined(
                    [self._ways(*key) for key in zip(node.children, map(sorted, node.domains), strict=True)]
                )
                cells = [(node.cells.get(key), premises) for key, premises in keys]
                return _merged(
                    [(cell, premises) for cell, premises in cells if cell is not None and cell == cell]
                )
            case Comparison() if node.left.type.kind == "word" and node.left is not node.right:
                pairs = _joined([self._ways(node.left), self._ways(node.right)])
                return _merged([(float(node.apply(*pair)), premises) for pair, premises in pairs])
        return self._attribute(node, numbers)

    def _attribute(self, node: Node, numbers: Iterable[float]) -> Ways:
        key = node.name if isinstance(node, Name) else node
        if key not in self._attributes:
            name = key.replace(".", "_") if isinstance(key, str) else f"test{len(self._attributes)}"
            rule = self.book.definitions.get(name)
            if rule and rule.source.get("categorical"):
                self._attributes[key] = self._derive(name, self._ways(rule.body), rule.type)
            else:
                self._attributes[key], self.inputs[name] = [], node
                domain = (
                    (0.0, 1.0) if node.type.kind == "truth" else [code(w) for w in node.type.words] or numbers
                )
                self._attributes[key] = _of_attribute(name, domain, node.type)
        return self._attributes[key]


def _of_attribute(name: str, values: Iterable[float], type: Type) -> Ways:
    return [(value, {name: frozenset({written(value, type)})}) for value in values]


def _joined(each: list[Ways]) -> list[tuple[tuple[float, ...], Premises]]:
    """Every consistent choice of one way for each expression."""
    found = []
    for choice in itertools.product(*each):
        premises: Premises = {}
        for attribute, strings in (premise for _, own in choice for premise in own.items()):
            premises[attribute] = premises.get(attribute, strings) & strings
        if all(premises.values()):
            found.append((tuple(value for value, _ in choice), premises))
    return found


def _merged(ways: Ways) -> Ways:
    """Ways that give one value and differ only in their first attribute become one."""
    merged: dict[Any, tuple[float, Premises]] = {}
    for value, premises in ways:
        (first, strings), *rest = premises.items()
        _, kept = merged.setdefault((value, first, *rest), (value, dict(premises)))
        kept[first] |= strings
    return list(merged.values())


def _pattern(attribute: str, strings: frozenset[str]) -> dict[str, Any]:
    options = [{attribute: string} for string in sorted(strings)]
    return options[0] if len(options) == 1 else {"$or": options}


def rulesets(book: Rulebook) -> dict[str, Ruleset]:
    every: list[Check | Definition] = [*book.definitions.values(), *book.checks.values()]
    return {rule.name: Ruleset(book, rule) for rule in every if rule.source.get("categorical")}


def export(edition: str | None = None) -> dict[str, Any]:
    """An edition's rulesets, and what their input facts and results mean."""
    book = rulebook(edition_for(None, edition))
    compiled = rulesets(book)
    return {
        "edition": book.edition.id,
        "rules_hash": book.hash,
        "rulesets": {name: ruleset.definition() for name, ruleset in compiled.items()},
        "legend": {name: _legend(ruleset) for name, ruleset in compiled.items()},
    }


def _legend(ruleset: Ruleset) -> dict[str, Any]:
    rule = ruleset.rule
    legend: dict[str, Any] = {
        "citation": rule.citation.text.en,
        "inputs": {name: node.formula("en")[0] for name, node in ruleset.inputs.items()},
    }
    if isinstance(rule, Check):
        legend["results"] = {
            str(position): {
                "status": each.status,
                "blocking": each.blocking,
                "article": (each.citation or rule.citation).article,
            }
            for position, each in enumerate(rule.outcomes)
        }
    return legend
