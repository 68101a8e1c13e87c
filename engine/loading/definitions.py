"""Compiles a `define`."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from engine.language.nodes import Constant, ExpressionError, Node
from engine.language.operators import Arithmetic, Choice, Comparison, First, Logic
from engine.language.tables import Table, constant
from engine.language.values import Type
from engine.loading.context import Context, text
from engine.rulebook import Definition, Limit
from facts.model import Text


def compile_definition(context: Context) -> Definition:
    source = context.source
    words = _words(context)
    context.labels = {**context.labels, **words}
    body = _body(context)
    if "otherwise" in source:
        fallback = context.expression(source["otherwise"], "otherwise")
        with context.reading("otherwise"):
            body = First([body, fallback], assuming=True)
    if "when" in source:
        when = context.condition(source["when"], "when")
        with context.reading("when"):
            body = Choice(when, body, constant(False if body.type.kind == "truth" else None, {}))
    with context.reading("words"):
        if words and (stray := [word for word in body.type.words if word not in words]):
            known = ", ".join(words)
            raise ExpressionError(
                f"«{stray[0]}» no es ninguno de: {known}", f"'{stray[0]}' is none of: {known}"
            )
    type = replace(body.type, words=words or body.type.words, unit=source.get("unit", body.type.unit))
    assumes = source.get("assumes", {})
    report = source.get("report")
    return Definition(
        name=source["define"],
        title=Text(**source["title"]),
        citation=context.citation(source["cite"]),
        reading=text(source.get("reading")),
        type=type if "of" in source else _declared_axes(context, type),
        source=source,
        body=body,
        assumption=text(assumes),
        assumes_when=context.condition(assumes["when"], "assumes") if "when" in assumes else None,
        near=list(_limits(body, [])) if source.get("near") else [],
        report=source["define"] if report is True else report or None,
        takes_arguments="of" in source,
    )


def _words(context: Context) -> dict[str, Text]:
    words = context.source.get("words", {})
    if isinstance(words, str):
        return dict(context.expression(words, "words").type.words)
    return {word: Text(**label) for word, label in words.items()}


def _body(context: Context) -> Node:
    source = context.source
    if "value" in source:
        return context.expression(source["value"], "value")
    if "table" in source:
        keys = [context.expression(key, "table.by") for key in source["table"]["by"]]
        with context.reading("table"):
            return Table(source["define"], keys, source["table"], context.labels)
    if "cases" in source:
        return _cases(context, source["cases"])
    key = "all" if "all" in source else "any"
    return context.condition(source[key], key, every=key == "all")


def _cases(context: Context, cases: list[dict[str, Any]]) -> Node:
    body: Node = constant(None, {})
    for position, case in reversed(list(enumerate(cases))):
        key = f"cases[{position}]"
        then = context.expression(case["then"], key)
        with context.reading(key):
            if "when" not in case and position < len(cases) - 1:
                raise ExpressionError(
                    "solo el último caso puede ir sin «when»", "only the last case may lack 'when'"
                )
            body = Choice(context.condition(case["when"], key), then, body) if "when" in case else then
            context.compiler.weigh(body)
    return body


def _declared_axes(context: Context, type: Type) -> Type:
    """A value runs over what its `each` says, and over nothing that it leaves unsaid."""
    with context.reading("each"):
        for axis in ("direction" if type.directional else None, type.over):
            if axis and axis not in context.each:
                raise ExpressionError(
                    f"el valor cambia con «{axis}»: agréguelo a «each», o use any, all, sum, min o max",
                    f"the value varies with '{axis}': add it to 'each', or use any, all, sum, min or max",
                )
    return replace(
        type, directional="direction" in context.each, over=next(iter(context.each - {"direction"}), None)
    )


def _limits(node: Node, guards: list[Node]) -> Iterator[Limit]:
    """Each comparison that can make a condition true, with what else must hold for it to do so."""
    if isinstance(node, Logic):
        for operand in node.children:
            others = [other for other in node.children if other is not operand and not node.decisive]
            yield from _limits(operand, guards + others)
    elif isinstance(node, Choice):
        yield from _limits(node.yes, [*guards, node.condition])
    elif isinstance(node, First):
        yield from _limits(node.children[0], guards)
    elif isinstance(node, Comparison) and node.sign in "<≤>≥":
        provided, required = node.left, node.right
        if isinstance(required, Arithmetic) and required.sign == "×" and isinstance(required.left, Constant):
            provided, required = Arithmetic("/", provided, required.right), required.left  # as a ratio
        yield Limit(provided, required, 1 if node.sign in ">≥" else -1, guards)
