"""Functions on sets of words."""

import functools
import math
from collections.abc import Callable, Sequence
from dataclasses import replace

from engine.language import values
from engine.language.functions import FUNCTIONS, Call, Known, by_facts, called
from engine.language.nodes import COMPARISON, ExpressionError, Name, Node, Scope, Shown, View, expect
from engine.language.operators import Not, cell_by_cell, check_words
from engine.language.values import UNKNOWN, Value
from engine.wording import NOTHING
from facts.model import Lang, Text


class Collection(Node):
    """The set of those names whose condition is true."""

    def __init__(self, title: Text, names: Sequence[Name], conditions: Sequence[Node]) -> None:
        expect("truth", *conditions)
        self.title, self.names = title, names
        self.adopt("set", conditions)
        labels = {name.name: Text(*(text[0].lower() + text[1:] for text in name.title)) for name in names}
        self.type = replace(self.type, words=labels)

    def evaluate(self, scope: Scope) -> Value:
        return cell_by_cell(self._true_names, *(condition.evaluate(scope) for condition in self.children))

    def _true_names(self, *truths: float) -> float:
        if math.isnan(sum(truths)):
            return UNKNOWN
        return values.code(
            frozenset(name.name for name, truth in zip(self.names, truths, strict=True) if truth)
        )

    def formula(self, lang: Lang) -> Shown:
        return called(self.title, self.names, lang)


def _collect(first: Node, *more: Node) -> Node:
    names = [name for name in (first, *more) if isinstance(name, Name)]
    if len(names) <= len(more):
        raise ExpressionError("«collect» solo admite nombres", "'collect' takes names only")
    return Collection(Text("las que se dan de", "those that hold of"), names, names)


def _members(collection: Node) -> Sequence[Name]:
    if not (isinstance(collection, Name) and isinstance(collection.body, Collection)):
        raise ExpressionError(
            "debe nombrar un valor hecho con «collect»", "must name a value made with 'collect'"
        )
    return collection.body.names


def _decided(collection: Node) -> Node:
    """A collection by the facts alone: unknown if any member needed its stand-in."""
    names = _members(collection)
    return Collection(Text("según los datos", "by the facts"), names, [by_facts(name) for name in names])


def _undecided(collection: Node) -> Node:
    """The members of a collection that needed their stand-in."""
    names = _members(collection)
    return Collection(Text("sin decidir", "undecided"), names, [Not(Known(by_facts(name))) for name in names])


def _size(words: Node) -> Node:
    def one(cell: float) -> float:
        return UNKNOWN if cell != cell else float(len(values.symbol(cell)))

    expect("set", words)
    return Call(Text("cantidad", "size"), functools.partial(cell_by_cell, one), "number", [words])


class Empty(Node):
    def __init__(self, words: Node) -> None:
        expect("set", words)
        self.words = words
        self.adopt("truth", [words])

    def evaluate(self, scope: Scope) -> Value:
        return values.equals(self.words.evaluate(scope), values.code(frozenset()))

    def formula(self, lang: Lang) -> Shown:
        return f"{self.words.formula(lang)[0]} = {NOTHING.say(lang)}", COMPARISON

    def show(self, view: View) -> Shown:
        return f"{self.words.formula(view.lang)[0].strip('[]')}: {self.words.result(view)}", COMPARISON


def _on_two(
    title: Text, compute: Callable[[frozenset[str], frozenset[str]], frozenset[str]]
) -> Callable[..., Node]:
    def one(a: float, b: float) -> float:
        return UNKNOWN if a != a or b != b else values.code(compute(values.symbol(a), values.symbol(b)))

    def build(a: Node, b: Node) -> Node:
        expect("set", a, b)
        check_words(b, a)
        return Call(title, functools.partial(cell_by_cell, one), "set", [a, b])

    return build


FUNCTIONS.update(
    collect=_collect,
    decided=_decided,
    undecided=_undecided,
    size=_size,
    empty=Empty,
    union=_on_two(Text("unión", "union"), frozenset.union),
    common=_on_two(Text("comunes", "common"), frozenset.intersection),
    without=_on_two(Text("diferencia", "without"), frozenset.difference),
)
