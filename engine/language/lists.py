"""Functions that look along a list, from one list into another, or from one direction to the other."""

from dataclasses import replace
from typing import Any

import numpy as np

from engine.language import values
from engine.language.functions import FUNCTIONS, Whole, called, list_of, whole
from engine.language.nodes import (
    Constant,
    ExpressionError,
    Gap,
    Node,
    Scope,
    Shown,
    expect,
    joined,
    spread,
)  # fmt: skip
from engine.language.operators import Arithmetic, Choice, Comparison
from engine.language.tables import constant
from engine.language.values import UNKNOWN, Array, Mask, Type, Value
from facts.model import Lang, Text

_FARTHEST = 10  # neighbours


class Neighbour(Node):
    """The value some entries up or down the list. Where there is no such entry, a condition is false."""

    def __init__(self, of: Node, offset: int) -> None:
        list_of(of)
        self.of, self.offset, self.children, self.type = of, offset, [of], of.type
        self.beyond = 0.0 if of.type.kind == "truth" else UNKNOWN
        if of.type.kind != "truth":
            self.reach = frozenset({offset, *(offset + further for further in of.reach)})

    def evaluate(self, scope: Scope) -> Value:
        return _shifted(spread(self.of.evaluate(scope), self.type, scope), self.offset, self.beyond)

    def causes(self, scope: Scope, unknown: Mask) -> frozenset[Gap]:
        return self.of.gaps(
            scope, _shifted(spread(np.asarray(unknown, float), self.type, scope), -self.offset, 0.0) == 1
        )

    def formula(self, lang: Lang) -> Shown:
        es, en = ("arriba", "above") if self.offset > 0 else ("abajo", "below")
        steps = [constant(abs(self.offset), {})] if abs(self.offset) > 1 else []
        return called(Text(es, en), [self.of, *steps], lang)


def _shifted(x: Array, offset: int, beyond: float) -> Array:
    moved = np.full(x.shape, beyond)
    if offset > 0:
        moved[..., :-offset] = x[..., offset:]
    else:
        moved[..., -offset:] = x[..., :offset]
    return moved


def _steps(count: Node | None) -> int:
    if count is None:
        return 1
    if not isinstance(count, Constant) or count.value not in range(1, _FARTHEST + 1):
        raise ExpressionError(
            f"la cantidad de pisos es un entero de 1 a {_FARTHEST}",
            f"the number of storeys is a whole number from 1 to {_FARTHEST}",
        )
    return int(count.value)


def _mean_above(of: Node, count: Node) -> Node:
    total: Node = Neighbour(of, 1)
    for offset in range(2, _steps(count) + 1):
        total = Arithmetic("+", total, Neighbour(of, offset))
    return Arithmetic("/", total, count)


@whole("acumulado hasta aquí", "sum up to here", over=0)
def sum_up_to(x: Array) -> Any:
    """From the first entry to each one."""
    return np.cumsum(x, axis=-1)


@whole("acumulado desde aquí", "sum from here on", over=0)
def sum_from(x: Array) -> Any:
    """From each entry to the last."""
    return np.cumsum(x[..., ::-1], axis=-1)[..., ::-1]


@whole("primero que alcanza", "first to reach", over=1, lists=[0])
def reaching(rising: Array, target: Array) -> Any:
    """The position, from 1, of the first entry that reaches each target; unknown if none does."""
    short = 1 - np.asarray(values.reaches(rising[..., None, :], target[..., None]))
    position = np.cumprod(np.nan_to_num(short), axis=-1).sum(axis=-1)
    ended = np.concatenate([short, np.full((*short.shape[:-1], 1), UNKNOWN)], axis=-1)
    return position + 1 + np.take_along_axis(ended, position[..., None].astype(int), -1)[..., 0]


@whole("veces que aparece", "times it occurs", over=0, lists=[1])
def among(x: Array, others: Array) -> Any:
    """How many of the known entries of another list equal each entry."""
    return np.sum(x[..., None] == others[..., None, :], axis=-1) + 0 * x


def _group_sum(of: Node, *keys: Node) -> Node:
    """For each entry, the sum over the entries that share its keys."""

    def compute(x: Array, *keys: Array) -> Any:
        x, *keys_ = np.broadcast_arrays(x, *keys)
        same: Value = 1.0
        for key in keys_:
            same = values.both(same, values.equals(key[..., None], key[..., None, :]))
        same = values.either(same, np.eye(x.shape[-1]))
        return np.sum(values.choose(same, x[..., None, :], 0.0), axis=-1)

    expect("number", of)
    list_of(of)
    type = joined("number", [of.type, *(key.type for key in keys)], [of.type])
    return Whole(Text("suma del grupo", "sum of the group"), compute, type, [of, *keys])


class At(Node):
    """The value at a position of its list, counted from 1: that of the storey which a transfer names, say."""

    def __init__(self, of: Node, position: Node) -> None:
        list_of(of)
        expect("number", position)
        self.of, self.position, self.children = of, position, [of, position]
        directional = of.type.directional or position.type.directional
        self.type = replace(of.type, directional=directional, over=position.type.over)

    def _indices(self, scope: Scope) -> Any:
        """Zero-based; one past the end where the position is unknown or outside the list."""
        size = scope.size(self.of.type.over or "")
        position = spread(self.position.evaluate(scope), self.type, scope)
        return np.where((position >= 1) & (position <= size), position - 1, size).astype(int)

    def evaluate(self, scope: Scope) -> Value:
        of, indices = spread(self.of.evaluate(scope), self.of.type, scope), self._indices(scope)
        padded = np.concatenate([of, np.full((*of.shape[:-1], 1), UNKNOWN)], axis=-1)
        return values.finite(np.take_along_axis(padded, indices, -1) if of.ndim == 2 else padded[indices])

    def causes(self, scope: Scope, unknown: Mask) -> frozenset[Gap]:
        indices = self._indices(scope)
        size = scope.size(self.of.type.over or "")
        wanted = np.zeros((2, size + 1), bool)
        asked = np.broadcast_to(unknown, indices.shape)
        for side in (0, 1):
            wanted[side, indices[side][asked[side]] if indices.ndim == 2 else indices[asked]] = True
        return self.position.gaps(scope, unknown) | self.of.gaps(scope, wanted[:, :size] | wanted[:, size:])

    def formula(self, lang: Lang) -> Shown:
        return called(Text("valor en", "value at"), self.children, lang)


class Side(Node):
    """A value in one given direction; with none given, in the direction across the rule's own."""

    def __init__(self, of: Node, side: int | None) -> None:
        if not of.type.directional:
            raise ExpressionError("el valor no tiene dirección", "the value has no direction")
        self.of, self.side, self.children = of, side, [of]
        self.type = replace(of.type, directional=side is None)

    def evaluate(self, scope: Scope) -> Value:
        of = spread(self.of.evaluate(scope), self.of.type, scope)
        if self.side is None:
            return of[::-1]
        return of[self.side] if self.type.over else of.item(self.side)

    def causes(self, scope: Scope, unknown: Mask) -> frozenset[Gap]:
        wanted = spread(np.asarray(unknown, float), self.of.type, scope) == 1
        return self.of.gaps(
            scope, wanted[::-1] if self.side is None else wanted & (np.arange(2)[:, None] == self.side)
        )

    def formula(self, lang: Lang) -> Shown:
        return called(Text("transversal", "across"), self.children, lang)


class Along(Choice):
    """The value in the direction that a word names: that of a joint, say."""

    def __init__(self, of: Node, direction: Node) -> None:
        self.arguments = [of, direction]
        x = Constant(values.code("x"), Type("word", words={"x": Text("X", "X")}))
        super().__init__(Comparison("=", direction, x), Side(of, 0), Side(of, 1))

    def formula(self, lang: Lang) -> Shown:
        return called(Text("en la dirección", "along"), self.arguments, lang)


FUNCTIONS.update(
    above=lambda of, count=None: Neighbour(of, _steps(count)),
    below=lambda of, count=None: Neighbour(of, -_steps(count)),
    mean_above=_mean_above,
    group_sum=_group_sum,
    at=At,
    along=Along,
    across=lambda of: Side(of, None),
)
