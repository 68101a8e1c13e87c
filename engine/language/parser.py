"""Text to expression. The syntax is a small part of Python's; nothing is ever run as Python."""

import ast
import importlib
import itertools
import pkgutil
from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any, Protocol

from engine import numerics
from engine.language import lists, sets  # noqa: F401  (they register their functions)
from engine.language.functions import FUNCTIONS
from engine.language.nodes import Constant, ExpressionError, Node
from engine.language.operators import Arithmetic, Choice, Comparison, Logic, Not
from engine.language.reductions import REDUCTIONS
from engine.language.tables import constant
from engine.language.values import Type
from facts.model import Text

for _module in pkgutil.iter_modules(numerics.__path__):
    importlib.import_module(f"{numerics.__name__}.{_module.name}")

LONGEST = 2000  # characters
DEEPEST = 40

_SIGNS: dict[type, str] = {
    ast.Add: "+", ast.Sub: "−", ast.Mult: "×", ast.Div: "/", ast.Pow: "^",
    ast.Gt: ">", ast.GtE: "≥", ast.Lt: "<", ast.LtE: "≤", ast.Eq: "=", ast.NotEq: "≠",
    ast.In: "∈", ast.NotIn: "∉",
}  # fmt: skip


class Names(Protocol):
    """What the names in an expression mean."""

    each: frozenset[str]
    labels: Mapping[str, Text]

    def value(self, name: str) -> Node: ...
    def call(self, name: str, arguments: Sequence[Node]) -> Node: ...


def parse(text: str, names: Names) -> Node:
    if len(text) > LONGEST:
        raise ExpressionError(
            f"la expresión pasa de {LONGEST} caracteres", f"the expression is over {LONGEST} characters"
        )
    try:
        if "#" in text or "\\" in text:
            raise ValueError
        tree = ast.parse(" ".join(text.split()), mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise ExpressionError(f"no se entiende «{text}»", f"cannot read '{text}'") from None
    return _build(tree.body, names, 0)


def _build(tree: ast.expr, names: Names, depth: int) -> Node:
    if depth > DEEPEST:
        raise ExpressionError("la expresión está demasiado anidada", "the expression is nested too deeply")

    def part(tree: ast.expr) -> Node:
        return _build(tree, names, depth + 1)

    match tree:
        case ast.Constant(None | bool() | int() | float() | str() as datum):
            return constant(datum, names.labels)
        case ast.Tuple(entries) | ast.List(entries):
            return constant([getattr(entry, "value", None) for entry in entries], names.labels)
        case ast.Name() | ast.Attribute() if name := _dotted(tree):
            return names.value(name)
        case ast.UnaryOp(ast.Not(), operand):
            return Not(part(operand))
        case ast.UnaryOp(ast.USub(), operand):
            return Arithmetic("×", constant(-1, {}), part(operand))
        case ast.BinOp(left, sign, right) if type(sign) in _SIGNS:
            return Arithmetic(_SIGNS[type(sign)], part(left), part(right))
        case ast.BoolOp(word, operands):
            return Logic(isinstance(word, ast.And), [part(operand) for operand in operands])
        case ast.Compare(left, signs, others) if all(type(sign) in _SIGNS for sign in signs):
            pairs = itertools.pairwise(map(part, [left, *others]))
            links = [Comparison(_SIGNS[type(sign)], *pair) for sign, pair in zip(signs, pairs, strict=True)]
            return links[0] if len(links) == 1 else Logic(True, links)
        case ast.IfExp(condition, yes, no):
            return Choice(part(condition), part(yes), part(no))
        case ast.Call(ast.Name("date"), [ast.Constant(str(day))], []):
            return _date(day)
        case ast.Call(ast.Name(name), arguments, keywords):
            options: dict[str, Any] = {
                str(keyword.arg): (_dotted(keyword.value) or "?")
                if keyword.arg == "over"
                else part(keyword.value)
                for keyword in keywords
            }
            return _call(name, [part(argument) for argument in arguments], options, names)
    raise ExpressionError("una regla no admite esa construcción", "a rule may not use that construction")


def _call(name: str, arguments: list[Node], options: dict[str, Any], names: Names) -> Node:
    if name not in FUNCTIONS and not options:
        return names.call(name, arguments)
    try:
        if name not in REDUCTIONS and options:
            raise TypeError
        return FUNCTIONS[name](*arguments, **options, **({"each": names.each} if name in REDUCTIONS else {}))
    except TypeError:
        raise ExpressionError(
            f"«{name}» no admite esos argumentos", f"'{name}' does not take those arguments"
        ) from None


def _date(text: str) -> Node:
    try:
        return Constant(float(date.fromisoformat(text).toordinal()), Type("date"))
    except ValueError:
        raise ExpressionError(
            f"«{text}» no es una fecha AAAA-MM-DD", f"'{text}' is not a YYYY-MM-DD date"
        ) from None


def _dotted(tree: ast.expr) -> str | None:
    """`storey.height` is one name, not an attribute of anything."""
    parts = []
    while isinstance(tree, ast.Attribute):
        parts.append(tree.attr)
        tree = tree.value
    return ".".join([tree.id, *reversed(parts)]) if isinstance(tree, ast.Name) else None
