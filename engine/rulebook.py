"""Compiled rules: the values that an edition defines, and the checks that it makes."""

import hashlib
import json
import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from engine.language.nodes import Node, Scope
from engine.language.operators import Arithmetic
from engine.language.tables import Table
from engine.language.values import Cell, Type, pick
from engine.loading.errors import Source
from engine.loading.shelf import Edition
from engine.report import Node as TraceNode
from engine.report import Status
from facts.columns import Column
from facts.model import Text


class Citation(NamedTuple):
    article: str
    table: str | None
    text: Text  # "E.030 (2018), art. 32, tabla 11"


class Template(NamedTuple):
    """A text with places for values. A place is a name of the rules, or a word that the finding fills."""

    es: list[tuple[str, Node | str | None]]
    en: list[tuple[str, Node | str | None]]


class Measure(NamedTuple):
    provided: Node | None
    required: Node | None
    sense: int  # 1: at most; -1: at least; 0: no limit to come near

    def margin(self, scope: Scope, cell: Cell) -> float:
        """How far inside its limit the figure is, as a fraction of the limit; infinite if unknown."""
        if not (self.sense and self.provided and self.required):
            return math.inf
        provided, required = pick(self.provided.recall(scope), cell), pick(self.required.recall(scope), cell)
        return (
            self.sense * (required - provided) / abs(required)
            if required and math.isfinite(provided + required)
            else math.inf
        )


class Limit(NamedTuple):
    """A comparison that would make a condition true, where its guards hold."""

    provided: Node
    required: Node
    sense: int
    guards: list[Node]


class Cure(NamedTuple):
    column: Column
    to: Node
    when: Node | None


@dataclass(frozen=True, eq=False)
class Rule:
    name: str
    title: Text
    citation: Citation
    reading: Text | None
    type: Type
    source: Source


@dataclass(frozen=True, eq=False)
class Definition(Rule):
    body: Node
    assumption: Text | None = None
    assumes_when: Node | None = None
    near: list[Limit] = field(default_factory=list)
    report: str | None = None
    takes_arguments: bool = False

    @cached_property
    def is_telling(self) -> bool:
        """Every report shows its steps. Of the rest, such as ranks, the formula and the values say enough."""
        type = self.type
        if self.near or (self.report and not type.over):
            return True
        is_quantity = type.kind == "number" and bool(type.unit or type.directional)
        return is_quantity and type.over != "point" and _has_arithmetic(self.body)

    @cached_property
    def formula(self) -> Text:
        return Text(self.body.formula("es")[0], self.body.formula("en")[0])


@dataclass(frozen=True, eq=False)
class Outcome:
    """A check is an ordered list of these, and the first whose condition holds is its result."""

    condition: Node | None  # None: always
    status: Status
    shown: list[Node]  # what its trace shows
    message: Template | None = None
    blocking: bool = False
    citation: Citation | None = None
    document: Text | None = None
    remedy: Template | None = None  # in place of the check's own


class Variant(NamedTuple):
    when: Node
    citation: Citation
    message: Template | None


@dataclass(frozen=True, eq=False)
class Check(Rule):
    """Its `type` is that of its cells; it gives a finding for `each` direction or entry, or one in all."""

    each: str | None
    outcomes: list[Outcome]
    variants: list[Variant]
    measure: Measure
    storeys: Node | None
    evidence: Node | None
    if_missing: Template | None
    remedy: Template | None
    cures: list[Cure]
    document: Text

    @cached_property
    def figures(self) -> list[Node]:
        """What a finding rests on besides its outcomes."""
        return [node for node in (*self.measure[:2], *(variant.when for variant in self.variants)) if node]


@dataclass(frozen=True, eq=False)
class Rulebook:
    edition: Edition
    definitions: dict[str, Definition]
    checks: dict[str, Check]
    sources: list[Source]

    @cached_property
    def reported(self) -> list[Definition]:
        """Those that go in a report's `values`."""
        return [rule for rule in self.definitions.values() if rule.report]

    @cached_property
    def remarked(self) -> list[Definition]:
        """Those that can add a near miss or an assumption to a report."""
        return [rule for rule in self.definitions.values() if rule.near or rule.assumption]

    @cached_property
    def blank_nodes(self) -> dict[tuple[str, str], dict[str, tuple[TraceNode, Type, Definition | None]]]:
        """The fixed part of each trace node, by language and unit of force; filled as reports need them."""
        return {}

    @cached_property
    def hash(self) -> str:
        """Of all that can change a report; not of examples, comments or where the files are."""
        logic = [{key: rule[key] for key in rule if key not in ("at", "examples")} for rule in self.sources]
        return hashlib.sha256(json.dumps([self.edition.id, logic]).encode()).hexdigest()


def _has_arithmetic(node: Node) -> bool:
    return isinstance(node, Arithmetic | Table) or any(map(_has_arithmetic, node.children))
