"""Compiles a `check` to an ordered list of outcomes."""

from collections.abc import Iterator, Mapping
from typing import Any

from engine.language.nodes import ExpressionError, Node, expect, joined
from engine.language.operators import Comparison, Logic, Not, Reachable
from engine.language.values import Type
from engine.loading.context import Context, text
from engine.loading.inheritance import listed
from engine.report import Status
from engine.rulebook import Check, Cure, Outcome, Template, Variant
from facts.columns import columns
from facts.model import Text


def compile_check(context: Context) -> Check:
    source = context.source
    with context.reading("require"):
        outcomes = list(_outcomes(context))
    variants = [
        Variant(
            context.condition(case["when"], "under"),
            context.citation(case["cite"]),
            context.template(case.get("message"), "under"),
        )
        for case in source.get("under", [])
    ]
    measure = context.measure(source)
    cures = [_cure(context, cure) for cure in source.get("cure", [])]
    remedy, if_missing = (context.template(source.get(key), key) for key in ("remedy", "if_missing"))
    storeys = context.condition(source["storeys"], "storeys") if "storeys" in source else None

    templates = [
        remedy,
        if_missing,
        *(each for case in outcomes for each in (case.message, case.remedy)),
        *(case.message for case in variants),
    ]
    parts = [
        measure.provided,
        measure.required,
        *(outcome.condition for outcome in outcomes),
        *(case.when for case in variants),
    ]
    parts += [node for cure in cures for node in (cure.to, cure.when)]
    parts += [place for template in templates for place in _places(template)]
    each = next(iter(context.each), None)
    with context.reading("each"):
        if len(context.each) > 1 or (storeys and storeys.type.over != "storey"):
            raise ExpressionError(
                "una verificación va por dirección o por una lista, y «storeys» recorre los pisos",
                "a check goes by direction or by one list, and 'storeys' runs over the storeys",
            )
        own = Type("truth", each == "direction", None if each == "direction" else each)
        cell = joined("truth", [own, *(part.type for part in parts if part)])
    unit = source.get("unit") or next(
        (node.type.unit for node in measure[:2] if node and node.type.unit), None
    )
    return Check(
        name=source["check"],
        title=Text(**source["title"]),
        citation=context.citation(source["cite"]),
        reading=text(source.get("reading")),
        type=Type("truth", cell.directional, cell.over, unit=unit),
        source=source,
        each=each,
        outcomes=outcomes,
        variants=variants,
        measure=measure,
        storeys=storeys,
        evidence=_evidence(context),
        if_missing=if_missing,
        remedy=remedy,
        cures=cures,
        document=_document(context, source),
    )


def _outcomes(context: Context) -> Iterator[Outcome]:
    source = context.source
    applies = [context.condition(source["when"], "when")] if "when" in source else []
    require = [context.condition(source["require"], "require")] if "require" in source else []
    if applies:
        yield Outcome(Not(applies[0]), "not_applicable", applies)
    if require and require[0].reach:
        yield Outcome(Not(Reachable(require[0])), "not_applicable", [])
    for clause in source.get("instead", []):
        yield _clause(context, clause, "instead", "not_applicable", [])
    for written in listed(source.get("needs")):
        needed = context.expression(written, "needs")
        yield Outcome(Comparison("≠", needed, needed), "missing", [])  # false where known, else unknown
    if require:
        unmet = Not(require[0])
        exceptions = [
            _clause(context, clause, "unless", "pass", [unmet]) for clause in source.get("unless", [])
        ]
        yield from exceptions
        unexcused = (
            Logic(True, [unmet, *(Not(case.shown[-1]) for case in exceptions)]) if exceptions else unmet
        )
        yield Outcome(unexcused, "fail", require, context.template(source["message"], "message"))
    reviews = [_clause(context, clause, "review", "pass", []) for clause in source.get("review", [])]
    yield from reviews
    shown = require or [case.shown[-1] for case in reviews] or applies
    if "ask" in source:
        yield Outcome(
            None, "review", shown, context.template(source["ask"], "ask"), source.get("blocking", False)
        )
    else:
        yield Outcome(None, "pass", shown)


def _clause(
    context: Context, clause: Mapping[str, Any], key: str, status: Status, given: list[Node]
) -> Outcome:
    when = context.condition(clause["when"], key)
    return Outcome(
        condition=Logic(True, [*given, when]) if given else when,
        status="review" if "ask" in clause else clause.get("status", status),
        shown=[*given, when],
        message=context.template(clause.get("ask") or clause["message"], key),
        blocking=clause.get("blocking", False),
        citation=context.citation(clause["cite"]) if "cite" in clause else None,
        document=_document(context, clause) if "document" in clause else None,
        remedy=context.template(clause.get("remedy"), key),
    )


def _document(context: Context, data: Mapping[str, Any]) -> Text:
    documents = context.compiler.edition.documents
    name = data.get("document", next(iter(documents)))
    with context.reading("document"):
        if name not in documents:
            known = ", ".join(documents)
            raise ExpressionError(f"«{name}» no es ninguno de: {known}", f"'{name}' is none of: {known}")
    return documents[name]


def _cure(context: Context, cure: Mapping[str, Any]) -> Cure:
    fact, to = context.expression(cure["set"], "cure"), context.expression(cure["to"], "cure")
    with context.reading("cure"):
        if cure["set"] not in columns():
            raise ExpressionError("«set» debe nombrar un dato", "'set' must name a fact")
        expect("number", fact, to)
    return Cure(
        columns()[cure["set"]], to, context.condition(cure["when"], "cure") if "when" in cure else None
    )


def _evidence(context: Context) -> Node | None:
    if "evidence" not in context.source:
        return None
    names = context.expression(context.source["evidence"], "evidence")
    with context.reading("evidence"):
        expect("set", names)
        if names.type.directional or names.type.over:
            raise ExpressionError("debe ser un solo conjunto", "must be a single set")
    return names


def _places(template: Template | None) -> list[Node]:
    return [place for parts in template or () for _, place in parts if isinstance(place, Node)]
