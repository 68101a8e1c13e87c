"""Functions that fold a list, the two directions, or both, into one value."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from engine.language import values
from engine.language.functions import FUNCTIONS, Whole, extreme, list_of
from engine.language.nodes import (
    ATOM,
    COMPARISON,
    NO_GAPS,
    ExpressionError,
    Gap,
    Name,
    Node,
    Scope,
    Shown,
    View,
    cells,
    expect,
    joined,
    spread,
)  # fmt: skip
from engine.language.operators import Choice, Logic, Not
from engine.language.tables import constant
from engine.language.values import UNKNOWN, Array, Cell, Kind, Mask, Value
from engine.wording import number
from facts.model import Lang, Text

_Axis = int | tuple[int, ...] | None
_MOST_TERMS = 12


def _any(x: Array, axis: _Axis) -> Any:
    found = np.fmax.reduce(x, axis, initial=0.0)
    return np.where(found == 1, 1.0, np.add.reduce(x, axis))


def _all(x: Array, axis: _Axis) -> Any:
    return 1 - _any(1 - x, axis)


def _max(x: Array, axis: _Axis) -> Any:
    return np.maximum.reduce(x, axis, initial=-np.inf)


def _min(x: Array, axis: _Axis) -> Any:
    return np.minimum.reduce(x, axis, initial=np.inf)


# name: title, what it takes, what it gives, how, and what stands for an entry that `where` leaves out
_REDUCTIONS: dict[str, tuple[Text, Kind, Kind, Callable[[Array, _Axis], Any], float]] = {
    "any": (Text("alguno", "any"), "truth", "truth", _any, 0.0),
    "all": (Text("todos", "all"), "truth", "truth", _all, 1.0),
    "count": (Text("cuántos", "count"), "truth", "number", np.add.reduce, 0.0),
    "sum": (Text("suma", "sum"), "number", "number", np.add.reduce, 0.0),
    "max": (Text("máx", "max"), "number", "number", _max, -np.inf),
    "min": (Text("mín", "min"), "number", "number", _min, np.inf),
}


class Reduction(Node):
    """Folds the axes that `over` names or, without it, all those that its rule is not for `each` of.

    The greatest or least of nothing is unknown.
    """

    def __init__(
        self, name: str, of: Node, where: Node | None, over: str | None, each: frozenset[str]
    ) -> None:
        self.title, takes, gives, self.fold, neutral = _REDUCTIONS[name]
        expect(takes, of)
        self.adds = name in ("sum", "count")
        self.of, self.where, self.entries = of, where, of
        self.told = (isinstance(of, Name) and of.body) or of  # a named condition is told by its arithmetic
        if where and name == "all":
            self.entries = Logic(False, [Not(where), of])
        elif where and takes == "truth":
            self.entries = Logic(True, [where, of])
        elif where:
            left_out = constant(0, {})
            left_out.value = neutral
            self.entries = Choice(where, of, left_out)
        self.children = [self.entries]
        whole = self.entries.type
        axes = {axis for axis in ("direction" if whole.directional else None, whole.over) if axis}
        folded = axes & {over} if over else axes - each
        if not folded:
            raise ExpressionError(
                f"«{name}» no tiene qué recorrer aquí; indique la lista con over=",
                f"'{name}' has nothing to go over here; name the list with over=",
            )
        directional, remains = whole.directional and "direction" not in folded, whole.over not in folded
        unit = of.type.unit if takes == "number" else None
        self.type = values.Type(gives, directional, whole.over if remains else None, unit=unit)
        self.axis = -1 if directional else 0 if self.type.over else None
        self.folded = replace(whole, directional=whole.directional and not directional)  # labels an entry

    def evaluate(self, scope: Scope) -> Value:
        entries, over = self.entries.evaluate(scope), self.entries.type.over
        if isinstance(entries, float) and not self.adds and (not over or scope.size(over)):
            value = values.finite(entries)
        else:
            folded = self.fold(spread(entries, self.entries.type, scope), self.axis)
            value = values.compact(values.finite(folded[:, None] if self.type.directional else folded))
        scope.seen[self] = value
        return value

    def formula(self, lang: Lang) -> Shown:
        where = f", {Text('donde', 'where').say(lang)} {self.where.formula(lang)[0]}" if self.where else ""
        return f"{self.title.say(lang)}({self.of.formula(lang)[0]}{where})", ATOM

    def show(self, view: View) -> Shown:
        if self.type.kind != "truth":
            return super().show(view)
        # The entry that settles it or, with few entries, all of them.
        own, terms = self._terms(view)
        settling = float(self.fold is _any)
        shown = [own[terms.index(settling)]] if settling in terms else own
        if not 0 < len(shown) <= 2:
            return f"{self.formula(view.lang)[0]}: {self.result(view)}", COMPARISON
        lines = []
        for cell in shown:
            label = view.scope.label(self.folded, cell, view.lang)
            text = self.told.show(View(view.scope, cell, view.lang))[0]
            lines.append(f"{label}: {text}" if label else text)
        return "; ".join(lines), COMPARISON

    def step(self, view: View) -> str:
        """A short sum is written out, and the least or greatest is told by the entry that it is."""
        total = self.at(view)
        if self.of.type.kind != "number" or total != total:
            return super().step(view)
        own, terms = self._terms(view)
        if not self.adds:
            return self.of.step(View(view.scope, own[terms.index(total)], view.lang))
        terms = [term for term in terms if term]
        if not 1 < len(terms) <= _MOST_TERMS:
            return self.result(view)
        return f"{' + '.join([number(term, view.lang) for term in terms])} = {self.result(view)}"

    def _terms(self, view: View) -> tuple[Sequence[Cell], list[float]]:
        """The entries that fold into the cell in view, and their values."""
        type, (side, entry) = self.entries.type, view.cell
        every = cells(type, view.scope)
        size = len(every) // (1 + type.directional)
        own = slice(None)
        if self.type.directional:
            own = slice(side * size, (side + 1) * size)
        elif self.type.over:
            own = slice(entry, None, size)
        return every[own], spread(self.entries.recall(view.scope), type, view.scope).ravel()[own].tolist()


class Pick(Whole):
    """`at_max(value, key)`: the value of the first entry whose key is greatest; `at_min`, least."""

    def __init__(self, title: Text, find: Callable[..., Any], value: Node, key: Node) -> None:
        def compute(value: Array, key: Array) -> Any:
            value, key = np.broadcast_arrays(value, key)
            if not key.shape[-1]:
                return UNKNOWN
            picked = np.take_along_axis(value, find(key, axis=-1, keepdims=True), -1)
            picked = picked + 0 * key.sum(axis=-1, keepdims=True)
            return picked if picked.ndim == 2 else picked[0]

        expect("number", key)
        list_of(key)
        type = replace(joined(value.type.kind, [value.type, key.type], [value.type]), over=None)
        super().__init__(title, compute, type, [value, key])

    def causes(self, scope: Scope, unknown: Mask) -> frozenset[Gap]:
        return NO_GAPS.union(*(child.gaps(scope, unknown) for child in self.children))


def _register(name: str, pairwise: np.ufunc | None = None) -> None:
    def build(
        of: Node, *more: Node, each: frozenset[str], where: Node | None = None, over: str | None = None
    ) -> Node:
        if not more:
            return Reduction(name, of, where, over, each)
        if pairwise is None or where or over:
            raise TypeError
        return extreme(_REDUCTIONS[name][0], pairwise, [of, *more])

    FUNCTIONS[name] = build


REDUCTIONS = frozenset(_REDUCTIONS)
for _name in _REDUCTIONS:
    _register(_name, {"max": np.maximum, "min": np.minimum}.get(_name))
FUNCTIONS.update(
    at_max=lambda value, key: Pick(Text("el del mayor", "that of the greatest"), np.argmax, value, key),
    at_min=lambda value, key: Pick(Text("el del menor", "that of the least"), np.argmin, value, key),
)
