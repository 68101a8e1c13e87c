"""The register of the functions that rules call by name, and those that work cell by cell."""

import functools
import inspect
import math
from collections.abc import Callable, Sequence
from typing import Any, TypeVar

import numpy as np

from engine.language import values
from engine.language.nodes import (
    ASIDE,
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
    Wrapper,
    expect,
    joined,
    spread,
)  # fmt: skip
from engine.language.operators import First, first_curable
from engine.language.values import Kind, Mask, Type, Value
from facts.model import Lang, Text

# Each takes its arguments as nodes, and gives a node. A reduction also takes `each`, the axes of its rule.
FUNCTIONS: dict[str, Callable[..., Node]] = {}

_Compute = TypeVar("_Compute", bound=Callable[..., Any])


class Call(Node):
    """A function whose every cell depends on the same cell of its arguments."""

    def __init__(
        self, title: Text, compute: Callable[..., Any], kind: Kind, arguments: Sequence[Node]
    ) -> None:
        self.title, self.compute = title, compute
        self.adopt(kind, arguments, like=arguments if kind == "set" else ())

    def evaluate(self, scope: Scope) -> Value:
        arguments = [child.evaluate(scope) for child in self.children]
        scope.seen[self] = value = values.finite(self.compute(*arguments))
        return value

    def formula(self, lang: Lang) -> Shown:
        return called(self.title, self.children, lang)

    def show(self, view: View) -> Shown:
        shown = "; ".join(child.show(view)[0] for child in self.children)
        return f"{self.title.say(view.lang)}({shown})", ATOM - 1


def called(title: Text, arguments: Sequence[Node], lang: Lang) -> Shown:
    return f"{title.say(lang)}({'; '.join(argument.formula(lang)[0] for argument in arguments)})", ATOM


class OfKnown(Call):
    """Leaves unknown arguments out, so any one of them would settle it."""

    def causes(self, scope: Scope, unknown: Mask) -> frozenset[Gap]:
        return first_curable(self.children, scope, unknown)

    def show(self, view: View) -> Shown:
        known = [child.show(view) for child in self.children if not math.isnan(child.at(view))]
        if len(known) < 2:
            return known[0] if known else (self.result(view), ATOM)
        return f"{self.title.say(view.lang)}({'; '.join(text for text, _ in known)})", ATOM - 1


class Known(Node):
    def __init__(self, of: Node) -> None:
        self.of = of
        self.adopt("truth", [of])

    def evaluate(self, scope: Scope) -> Value:
        value = self.of.evaluate(scope)
        return float(value == value) if isinstance(value, float) else values.compact(1.0 * (value == value))

    def formula(self, lang: Lang) -> Shown:
        return f"{Text('se conoce', 'known').say(lang)}({self.of.formula(lang)[0]})", ATOM

    def show(self, view: View) -> Shown:
        state = Text("se conoce", "known") if self.at(view) else Text("sin dato", "not given")
        return f"{self.of.formula(view.lang)[0].strip('[]')}: {state.say(view.lang)}", ASIDE if self.at(
            view
        ) else COMPARISON


class Whole(Node):
    """A function of whole arrays. Each argument comes with every cell of its own type."""

    def __init__(
        self, title: Text, compute: Callable[..., Any], type: Type, arguments: Sequence[Node]
    ) -> None:
        self.title, self.compute, self.type, self.children = title, compute, type, arguments

    def evaluate(self, scope: Scope) -> Value:
        arguments = [spread(child.evaluate(scope), child.type, scope) for child in self.children]
        scope.seen[self] = value = values.compact(values.finite(self.compute(*arguments)))
        return value

    def causes(self, scope: Scope, unknown: Mask) -> frozenset[Gap]:
        sides = np.any(unknown, axis=-1, keepdims=True) if np.ndim(unknown) == 2 else True
        return NO_GAPS.union(*(child.gaps(scope, sides) for child in self.children))

    def formula(self, lang: Lang) -> Shown:
        return called(self.title, self.children, lang)


def cellwise(es: str, en: str) -> Callable[[_Compute], _Compute]:
    """Lets rules call a numpy function of numbers, under its own name. NaN in must give NaN out."""

    def register(compute: _Compute) -> _Compute:
        def build(*arguments: Node) -> Node:
            inspect.signature(compute).bind(*arguments)
            expect("number", *arguments)
            return Call(Text(es, en), compute, "number", arguments)

        FUNCTIONS[compute.__name__] = build
        return compute

    return register


def whole(es: str, en: str, *, over: int | None, lists: Sequence[int] = ()) -> Callable[[_Compute], _Compute]:
    """Lets rules call a numpy function of whole arrays of numbers, under its own name.

    Its arguments may run over different lists. Its result has a direction if any argument has, and runs over
    the list of the argument at position `over`, or over none. What it cannot work out it must leave NaN.
    The arguments at the positions in `lists` must run over a list too.
    """

    def register(compute: _Compute) -> _Compute:
        def build(*arguments: Node) -> Node:
            inspect.signature(compute).bind(*arguments)
            expect("number", *arguments)
            for position in lists:
                list_of(arguments[position])
            directional = any(argument.type.directional for argument in arguments)
            type = Type("number", directional, None if over is None else list_of(arguments[over]))
            return Whole(Text(es, en), compute, type, arguments)

        FUNCTIONS[compute.__name__] = build
        return compute

    return register


def list_of(node: Node) -> str:
    if not node.type.over:
        raise ExpressionError(
            f"«{node.formula('es')[0]}» no recorre ninguna lista",
            f"'{node.formula('en')[0]}' runs over no list",
        )
    return node.type.over


def extreme(title: Text, pairwise: np.ufunc, arguments: Sequence[Node], node: type[Call] = Call) -> Node:
    expect("number", *arguments)
    found = node(title, lambda *each: functools.reduce(pairwise, each), "number", arguments)
    found.type = joined("number", [found.type], [argument.type for argument in arguments])
    return found


@cellwise("interpolar", "interpolate")
def interpolate(x: Value, x0: Value, x1: Value, y0: Value, y1: Value) -> Any:
    """The line through (x0, y0) and (x1, y1), level beyond them."""
    return y0 + (y1 - y0) * np.minimum(np.maximum(np.divide(x - x0, x1 - x0), 0.0), 1.0)


def _unary(name: str, es: str, compute: np.ufunc) -> None:
    def build(x: Node) -> Node:
        expect("number", x)
        return Call(Text(es, name), compute, "number", [x])

    FUNCTIONS[name] = build


_unary("abs", "abs", np.abs)
_unary("sqrt", "raíz", np.sqrt)
_unary("exp", "exp", np.exp)
_unary("log", "ln", np.log)


def by_facts(name: Node) -> Node:
    """A value without its `otherwise`: unknown where the stand-in was needed."""
    if not (isinstance(name, Name) and isinstance(name.body, First) and name.body.assuming):
        raise ExpressionError("debe nombrar un valor con «otherwise»", "must name a value with 'otherwise'")
    title = Text(f"[{name.title.es}, según los datos]", f"[{name.title.en}, by the facts]")
    return Wrapper(name.body.children[0], title)


FUNCTIONS.update(
    by_facts=by_facts,
    known=Known,
    first=lambda a, b, *more: First([a, b, *more]),
    max_known=lambda a, b, *more: extreme(Text("máx", "max"), np.fmax, [a, b, *more], OfKnown),
    min_known=lambda a, b, *more: extreme(Text("mín", "min"), np.fmin, [a, b, *more], OfKnown),
)
