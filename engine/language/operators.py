"""Arithmetic, comparisons, logic and choices."""

import math
import operator
from collections.abc import Callable, Sequence
from functools import lru_cache

import numpy as np

from engine.language import values
from engine.language.nodes import (
    AND,
    ASIDE,
    ATOM,
    CHOICE,
    COMPARISON,
    NO_GAPS,
    OR,
    POWER,
    PRODUCT,
    SUM,
    Constant,
    ExpressionError,
    Gap,
    Name,
    Node,
    Scope,
    Shown,
    View,
    Wrapper,
    common_kind,
    expect,
    tight,
)  # fmt: skip
from engine.language.values import UNKNOWN, Mask, Value
from engine.wording import digits_apart, said
from facts.model import Lang, Text

_Binary = Callable[[Value, Value], Value]

_ARITHMETIC: dict[str, tuple[_Binary, int]] = {
    "+": (operator.add, SUM),
    "−": (operator.sub, SUM),
    "×": (operator.mul, PRODUCT),
    "/": (values.divide, PRODUCT),
    "^": (lambda a, b: values.finite(np.power(a, b) + 0 * (a + b)), POWER),  # numpy has 1 ** NaN = 1
}

# Each comparison, and the sign that is true where it is false.
_COMPARISONS: dict[str, tuple[_Binary, str]] = {
    ">": (values.exceeds, "≤"),
    "≥": (values.reaches, "<"),
    "<": (values.is_under, "≥"),
    "≤": (values.is_within, ">"),
    "=": (values.equals, "≠"),
    "≠": (lambda a, b: 1 - values.equals(a, b), "="),
    "∈": (lambda a, b: _member(a, b), "∉"),
    "∉": (lambda a, b: 1 - _member(a, b), "∈"),
}


def _member(word: Value, words: Value) -> Value:
    def one(word: float, words: float) -> float:
        return (
            UNKNOWN if word != word or words != words else float(values.symbol(word) in values.symbol(words))
        )

    return cell_by_cell(one, word, words)


def cell_by_cell(function: Callable[..., float], *arguments: Value) -> Value:
    if np.ndarray not in map(type, arguments):
        return function(*arguments)
    grid = np.broadcast(*arguments)
    rows = np.empty((len(arguments), *grid.shape))
    for position, argument in enumerate(arguments):
        rows[position] = argument
    found = map(function, *rows.reshape(len(arguments), -1).tolist())
    return np.array(list(found), float).reshape(grid.shape)


def check_words(literal: Node, other: Node) -> None:
    """A word written in a rule must be one that the other side can take."""
    if isinstance(literal, Constant) and not isinstance(other, Constant):
        for word in literal.type.words:
            if word not in other.type.words:
                known = ", ".join(other.type.words)
                raise ExpressionError(f"«{word}» no es ninguno de: {known}", f"'{word}' is none of: {known}")
            literal.type.words[word] = other.type.words[word]  # type: ignore[index]


class Arithmetic(Node):
    def __init__(self, sign: str, left: Node, right: Node) -> None:
        expect("number", left, right)
        self.sign, self.left, self.right = sign, left, right
        self.apply, self.rank = _ARITHMETIC[sign]
        self.adopt("number", [left, right])

    def evaluate(self, scope: Scope) -> Value:
        scope.seen[self] = value = self.apply(self.left.evaluate(scope), self.right.evaluate(scope))
        return value

    def formula(self, lang: Lang) -> Shown:
        return self._written(self.left.formula(lang), self.right.formula(lang))

    def show(self, view: View) -> Shown:
        return self._written(self.left.show(view), self.right.show(view))

    def _written(self, left: Shown, right: Shown) -> Shown:
        if self.sign == "^":
            return f"{tight(left, ATOM)}^{tight(right, ATOM)}", POWER
        return (
            f"{tight(left, self.rank)} {self.sign} {tight(right, self.rank + (self.sign in '−/'))}",
            self.rank,
        )


class Comparison(Node):
    """False where it looks at a neighbour that does not exist: that is not the same as unknown."""

    def __init__(self, sign: str, left: Node, right: Node) -> None:
        if sign in "∈∉":
            expect("word", left)
            expect("set", right)
        elif common_kind([left, right]) != "date" and sign not in "=≠":
            expect("number", left, right)
        check_words(left, right)
        check_words(right, left)
        self.sign, self.left, self.right = sign, left, right
        self.apply, self.opposite = _COMPARISONS[sign]
        self.adopt("truth", [left, right])

    def evaluate(self, scope: Scope) -> Value:
        holds = self.apply(self.left.evaluate(scope), self.right.evaluate(scope))
        if self.reach:
            holds = np.where(has_neighbours(self, scope), holds, 0.0)
        scope.seen[self] = holds = holds if isinstance(holds, float) else values.compact(holds)
        return holds

    def formula(self, lang: Lang) -> Shown:
        left, right = (tight(side.formula(lang), SUM) for side in self.children)
        return f"{left} {self.sign} {right}", COMPARISON

    def show(self, view: View) -> Shown:
        a, b = self.left.at(view), self.right.at(view)
        digits = digits_apart(a, b)
        sides = []
        for side, value in ((self.left, a), (self.right, b)):
            text, rank = side.show(view)
            if side.type.kind == "number" and (rank < ATOM or digits > 4):
                result = said(value, side.type, view.lang, digits=digits)
                text = result if rank == ATOM else text if value != value else f"{text} = {result}"
            sides.append(text)
        if isinstance(self.right, Name) and self.sign in "∈∉":
            sides[1] = f"{self.right.title.say(view.lang)} {sides[1]}"
        is_argument = isinstance(self.left, Wrapper) and not self.left.rule
        if (isinstance(self.left, Name) or is_argument) and isinstance(self.right, Constant):
            sides[0] = f"{self.left.formula(view.lang)[0].strip('[]')}: {sides[0]}"
            if self.sign in "=≠" and values.equals(a, b) == 1:
                return sides[0], COMPARISON
        return f"{sides[0]} {self.opposite if self.apply(a, b) == 0 else self.sign} {sides[1]}", COMPARISON


def has_neighbours(node: Node, scope: Scope) -> Mask:
    """The entries of the node's list from which every neighbour that it looks at exists."""
    return _within_reach(node.reach, scope.size(node.type.over or ""))


@lru_cache(maxsize=64)
def _within_reach(reach: frozenset[int], size: int) -> Mask:
    exists = np.zeros(size, bool)
    exists[max(0, -min(reach)) : max(0, size - max(0, *reach))] = True
    exists.flags.writeable = False  # shared between runs
    return exists


class Reachable(Node):
    """True where another expression has all its neighbours."""

    def __init__(self, of: Node) -> None:
        self.of, self.type = of, values.Type("truth", over=of.type.over)

    def evaluate(self, scope: Scope) -> Value:
        return np.asarray(has_neighbours(self.of, scope), float)

    def formula(self, lang: Lang) -> Shown:
        return Text("hay piso vecino", "there is a neighbour").say(lang), ATOM


class Logic(Node):
    """`and`, or `or`. It shows only the operands that decide it."""

    def __init__(self, every: bool, operands: Sequence[Node]) -> None:
        expect("truth", *operands)
        self.combine = values.both if every else values.either
        self.decisive, self.rank = (0.0, AND) if every else (1.0, OR)
        self.word = Text(" y ", " and ") if every else Text(" o ", " or ")
        self.adopt("truth", operands)

    def evaluate(self, scope: Scope) -> Value:
        result: Value | None = None
        for operand in self.children:
            value = operand.evaluate(scope)
            if isinstance(value, float):
                if value == self.decisive:
                    scope.seen[self] = value
                    return value
                if value == value:
                    continue
            result = value if result is None else self.combine(result, value)
        scope.seen[self] = result = 1 - self.decisive if result is None else values.compact(result)
        return result

    def formula(self, lang: Lang) -> Shown:
        return self.word.say(lang).join(
            tight(child.formula(lang), COMPARISON) for child in self.children
        ), self.rank

    def show(self, view: View) -> Shown:
        for operand in self.children:
            if operand.at(view) == self.decisive:
                return operand.show(view)
        shown = dict(operand.show(view) for operand in self.children)
        return "; ".join([text for text, rank in shown.items() if rank != ASIDE] or shown), AND


class Not(Node):
    def __init__(self, operand: Node) -> None:
        expect("truth", operand)
        self.operand = operand
        self.adopt("truth", [operand])

    def evaluate(self, scope: Scope) -> Value:
        return 1 - self.operand.evaluate(scope)

    def formula(self, lang: Lang) -> Shown:
        return f"{'no' if lang == 'es' else 'not'} {tight(self.operand.formula(lang), ATOM)}", COMPARISON

    def show(self, view: View) -> Shown:
        return self.operand.show(view)  # what is shown is always what holds


class Choice(Node):
    """`yes if condition else no`. Only the branch that is taken is evaluated, and so rested on."""

    def __init__(self, condition: Node, yes: Node, no: Node) -> None:
        expect("truth", condition)
        self.condition, self.yes, self.no = condition, yes, no
        self.adopt(common_kind([yes, no]), [condition, yes, no], like=[yes, no])

    def evaluate(self, scope: Scope) -> Value:
        condition = self.condition.evaluate(scope)
        if isinstance(condition, float) and condition == condition:
            value = (self.yes if condition else self.no).evaluate(scope)
        else:
            value = values.choose(condition, self.yes.evaluate(scope), self.no.evaluate(scope))
        scope.seen[self] = value
        return value

    def causes(self, scope: Scope, unknown: Mask) -> frozenset[Gap]:
        condition = self.condition.recall(scope)
        return (
            self.condition.gaps(scope, unknown)
            | self.yes.gaps(scope, unknown & np.not_equal(condition, 0))
            | self.no.gaps(scope, unknown & np.not_equal(condition, 1))
        )

    def formula(self, lang: Lang) -> Shown:
        when, otherwise = ("si", "si no,") if lang == "es" else ("if", "else")
        text = f"{tight(self.yes.formula(lang), OR)} {when} {tight(self.condition.formula(lang), OR)}"
        if isinstance(self.no, Constant) and self.no.value != self.no.value:
            return text, CHOICE
        return f"{text}; {otherwise} {self.no.formula(lang)[0]}", CHOICE

    def show(self, view: View) -> Shown:
        condition = self.condition.at(view)
        return (
            super().show(view) if condition != condition else (self.yes if condition else self.no).show(view)
        )

    def step(self, view: View) -> str:
        condition = self.condition.at(view)
        # That an exception does not hold goes without saying; a limit that is not reached does not.
        is_limit = isinstance(self.condition, Comparison) and self.condition.sign in "<≤>≥"
        if condition == 0 and (isinstance(self.no, Choice) or not is_limit):
            return self.no.step(view)
        branch = self.yes if condition == 1 else self.no
        outcome = branch.step(view) if condition == condition else self.result(view)
        return f"{self.condition.show(view)[0]} → {outcome}"


class First(Node):
    """The first alternative that is known. With `assuming`, to fall back is to make the rule's assumption."""

    def __init__(self, alternatives: Sequence[Node], assuming: bool = False) -> None:
        self.assuming = assuming
        self.adopt(common_kind(alternatives), alternatives, like=alternatives)

    def evaluate(self, scope: Scope) -> Value:
        result = self.children[0].evaluate(scope)
        for alternative in self.children[1:]:
            if not values.any_unknown(result):
                break
            value, unknown = alternative.evaluate(scope), result != result
            if self.assuming and np.count_nonzero(unknown & (value == value)):
                scope.assume()
            result = value if isinstance(result, float) else np.where(unknown, value, result)
        scope.seen[self] = result
        return result

    def causes(self, scope: Scope, unknown: Mask) -> frozenset[Gap]:
        return first_curable(self.children, scope, unknown)

    def formula(self, lang: Lang) -> Shown:
        word = Text("; a falta de ello, ", "; failing that, ").say(lang)
        return word.join(tight(child.formula(lang), OR) for child in self.children), CHOICE

    def show(self, view: View) -> Shown:
        return self._taken(view).show(view)

    def step(self, view: View) -> str:
        return self._taken(view).step(view)

    def _taken(self, view: View) -> Node:
        return next((child for child in self.children if not math.isnan(child.at(view))), self.children[0])


def first_curable(alternatives: Sequence[Node], scope: Scope, unknown: Mask) -> frozenset[Gap]:
    """Any one alternative would do: the gaps of the first that more data would settle."""
    found = NO_GAPS
    for alternative in alternatives:
        gaps = alternative.gaps(scope, unknown)
        if gaps and all(gap.cell for gap in gaps):
            return gaps
        found |= gaps
    return found
