"""What every expression can do: give its value, name the fields that it lacks, and show its arithmetic."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple, Protocol

import numpy as np

from engine.language.values import Array, Cell, Kind, Mask, Type, Value, any_unknown, pick
from engine.wording import said
from facts.model import Lang, Text


class Gap(NamedTuple):
    """Why a cell is unknown: an absent field or, with no cell, a case that a rule does not cover."""

    name: str
    cell: Cell | None


class Scope(Protocol):
    """What expressions ask of the building that they are evaluated for."""

    seen: dict["Node", Value]  # what the costlier operations came to, for when they are explained

    def get(self, name: str) -> Value: ...
    def gaps(self, name: str, where: Mask) -> frozenset[Gap]: ...
    def size(self, over: str) -> int: ...
    def label(self, type: Type, cell: Cell, lang: Lang) -> str: ...
    def rests_on(self, name: str) -> None: ...
    def assume(self) -> None: ...


@dataclass(slots=True)
class View:
    """Where an expression is shown with its numbers."""

    scope: Scope
    cell: Cell
    lang: Lang


class ExpressionError(Exception):
    def __init__(self, es: str, en: str) -> None:
        super().__init__(en)
        self.text = Text(es, en)


# Text, and how tightly it binds.
Shown = tuple[str, int]
ASIDE, CHOICE, OR, AND, COMPARISON, SUM, PRODUCT, POWER, ATOM = range(
    9
)  # an aside says only that a condition holds
NO_GAPS: frozenset[Gap] = frozenset()


def tight(shown: Shown, rank: int) -> str:
    return shown[0] if shown[1] >= rank else f"({shown[0]})"


class Node:
    type: Type
    children: Sequence["Node"] = ()
    reach: frozenset[int] = frozenset()  # how many entries up or down the list it looks

    def evaluate(self, scope: Scope) -> Value:
        raise NotImplementedError

    def formula(self, lang: Lang) -> Shown:
        """The expression in names."""
        raise NotImplementedError

    def show(self, view: View) -> Shown:
        """The expression in the numbers of one cell."""
        return self.result(view), ATOM

    def step(self, view: View) -> str:
        """A line of a trace."""
        shown, result = self.show(view)[0], self.result(view)
        if shown == result or self.type.kind == "truth":
            return shown
        return f"{shown} = {result}"

    def recall(self, scope: Scope) -> Value:
        value = scope.seen.get(self)
        if value is None:
            value = scope.seen[self] = self.evaluate(scope)
        return value

    def at(self, view: View) -> float:
        value = view.scope.seen.get(self)
        if value is None:
            value = self.recall(view.scope)
        return value if isinstance(value, float) else pick(value, view.cell)

    def result(self, view: View) -> str:
        return said(self.at(view), self.type, view.lang)

    def gaps(self, scope: Scope, where: Mask) -> frozenset[Gap]:
        """What would decide the cells in `where` that are unknown."""
        value = self.recall(scope)
        if not any_unknown(value):
            return NO_GAPS
        unknown = fit(where, self.type) & np.isnan(value)
        return self.causes(scope, unknown) if np.count_nonzero(unknown) else NO_GAPS

    def causes(self, scope: Scope, unknown: Mask) -> frozenset[Gap]:
        return NO_GAPS.union(*(child.gaps(scope, unknown) for child in self.children))

    def adopt(self, kind: Kind, children: Sequence["Node"], like: Sequence["Node"] = ()) -> None:
        """Takes the children's axes, and the words and unit of those that it is `like`."""
        self.children = children
        self.reach = frozenset().union(*(child.reach for child in children))
        self.type = joined(kind, [child.type for child in children], [node.type for node in like])


def joined(kind: Kind, types: Sequence[Type], like: Sequence[Type] = ()) -> Type:
    lists = sorted({type.over for type in types if type.over})
    if len(lists) > 1:
        raise ExpressionError(
            f"mezcla las listas {' y '.join(lists)}", f"mixes the lists {' and '.join(lists)}"
        )
    words = {word: label for type in like for word, label in type.words.items()}
    unit = next((type.unit for type in like if type.unit), None)
    return Type(kind, any(type.directional for type in types), lists[0] if lists else None, words, unit)


_KIND_NAMES = {
    "number": Text("un número", "a number"),
    "truth": Text("una condición", "a condition"),
    "word": Text("una palabra", "a word"),
    "set": Text("un conjunto de palabras", "a set of words"),
    "date": Text("una fecha", "a date"),
    "unknown": Text("un valor desconocido", "an unknown"),
}


def expect(kind: Kind, *nodes: Node) -> None:
    for node in nodes:
        if node.type.kind not in (kind, "unknown"):
            wanted, found = _KIND_NAMES[kind], _KIND_NAMES[node.type.kind]
            raise ExpressionError(
                f"se esperaba {wanted.es}, y «{node.formula('es')[0]}» es {found.es}",
                f"{wanted.en} is needed, and '{node.formula('en')[0]}' is {found.en}",
            )


def common_kind(nodes: Sequence[Node]) -> Kind:
    kind = next((node.type.kind for node in nodes if node.type.kind != "unknown"), nodes[0].type.kind)
    expect(kind, *nodes)
    return kind


def fit(where: Mask, type: Type) -> Mask:
    """Folds the axes of a mask that the type does not have."""
    if not isinstance(where, np.ndarray):
        return where
    if where.ndim == 2 and not type.directional:
        where = where.any(axis=0) if where.shape[1] != 1 else where.any()
    if isinstance(where, np.ndarray) and not type.over:
        return where.any(axis=-1, keepdims=True) if where.ndim == 2 else where.any()
    return where


def shape_of(type: Type, scope: Scope) -> tuple[int, ...]:
    if type.over:
        return (2, scope.size(type.over)) if type.directional else (scope.size(type.over),)
    return (2, 1) if type.directional else ()


def spread(value: Value, type: Type, scope: Scope) -> Array:
    """The value with a cell for everything that the type runs over."""
    shape = shape_of(type, scope)
    if not isinstance(value, float) and value.shape == shape:
        return value
    array = np.empty(shape)
    array[...] = value
    return array


def cells(type: Type, scope: Scope) -> Sequence[Cell]:
    return _cells(type.directional, scope.size(type.over) if type.over else 1)


@lru_cache(maxsize=64)
def _cells(directional: bool, size: int) -> Sequence[Cell]:
    return tuple(itertools.product(range(1 + directional), range(size)))


class Constant(Node):
    def __init__(self, value: float, type: Type) -> None:
        self.value, self.type = value, type
        self._written: dict[Lang, Shown] = {}

    def evaluate(self, scope: Scope) -> Value:
        return self.value

    def at(self, view: View) -> float:
        return self.value

    def formula(self, lang: Lang) -> Shown:
        if lang not in self._written:
            text = said(self.value, self.type, lang, digits=8)
            self._written[lang] = f"{{{text}}}" if self.type.kind == "set" else text, ATOM
        return self._written[lang]

    def show(self, view: View) -> Shown:
        return self.formula(view.lang)


class Name(Node):
    """A fact, or a value that a rule defines."""

    def __init__(
        self, name: str, type: Type, title: Text, symbol: str | None = None, body: Node | None = None
    ) -> None:
        self.name, self.type, self.title, self.symbol, self.body = name, type, title, symbol, body

    def evaluate(self, scope: Scope) -> Value:
        return scope.get(self.name)

    def causes(self, scope: Scope, unknown: Mask) -> frozenset[Gap]:
        return scope.gaps(self.name, unknown)

    def formula(self, lang: Lang) -> Shown:
        return self.symbol or f"[{self.title.say(lang)}]", ATOM

    def show(self, view: View) -> Shown:
        value = self.at(view)
        text = said(value, self.type, view.lang)
        if self.type.kind == "truth":
            return f"{self.title.say(view.lang)}: {text}", ASIDE if value == 1 else COMPARISON
        return f"{{{text}}}" if self.type.kind == "set" else text, ATOM

    def step(self, view: View) -> str:
        """A value that is only passed on is told by where it comes from."""
        if self.body and self.at(view) == self.body.at(view):
            return self.body.step(view)
        return f"{self.title.say(view.lang)}: {self.result(view)}"


class Wrapper(Node):
    """Another expression under a name: an argument of a rule that takes some, or the call of such a rule."""

    def __init__(self, inner: Node, text: Text, rule: str | None = None) -> None:
        self.inner, self.text, self.rule = inner, text, rule
        self.type, self.children, self.reach = inner.type, [inner], inner.reach

    def evaluate(self, scope: Scope) -> Value:
        if self.rule:
            scope.rests_on(self.rule)
        return self.inner.evaluate(scope)

    def formula(self, lang: Lang) -> Shown:
        return self.text.say(lang), ATOM

    def show(self, view: View) -> Shown:
        return self.inner.show(view)

    def step(self, view: View) -> str:
        return self.inner.step(view)
