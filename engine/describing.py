"""The parts of a rule, in words: its cases, its table, its clauses and its examples."""

from collections.abc import Iterator, Mapping
from typing import Any, Literal

from typing_extensions import TypedDict

from engine.language.nodes import Node
from engine.language.operators import Choice
from engine.language.values import Type
from engine.loading.context import Context
from engine.loading.inheritance import listed
from engine.report import Status
from engine.rulebook import Check, Definition, Rule, Rulebook, Template
from engine.run import given_types
from engine.wording import NOTHING, number, quantity
from facts.model import Lang, Text

Role = Literal["applies", "instead", "needs", "require", "unless", "review", "ask", "under"]

_PLACES = {
    "provided": Text("valor del proyecto", "the project's figure"),
    "required": Text("valor exigido", "the figure required"),
    "cure": Text("valor que subsana", "the figure that cures it"),
    "storeys": Text("pisos", "storeys"),
    "item": Text("elemento", "item"),
}


class Case(TypedDict):
    """`only`: where a value exists. `case`: the first that holds gives it. `otherwise`: its stand-in."""

    role: Literal["only", "case", "otherwise"]
    condition: str | None
    value: str | None


class Row(TypedDict):
    heading: str
    cells: list[str]


class Grid(TypedDict):
    by: list[str]  # what the rows go by, then the columns
    columns: list[str]  # with one key, the rule's title
    rows: list[Row]


class Clause(TypedDict):
    """A check is decided by its clauses, in their order; `under` only changes the article cited."""

    role: Role
    condition: str | None
    status: Status | None  # where the condition holds; of `applies`, `needs` and `require`, where it does not
    blocking: bool
    message: str | None
    citation: str | None  # where it is not the rule's own
    document: str | None
    remedy: str | None


class Given(TypedDict):
    name: str
    title: str
    value: str


class Example(TypedDict):
    name: str | None
    given: list[Given]
    value: str | None
    status: Status | None
    blocking: bool


def formula(node: Node, lang: Lang) -> str:
    return node.formula(lang)[0]


def worded(template: Template | None, lang: Lang) -> str | None:
    """A message, with what goes in each of its places named in brackets."""

    def place(what: Node | str | None) -> str:
        if isinstance(what, Node):
            return f"[{formula(what, lang).strip('[]')}]"
        return f"[{_PLACES[what].say(lang) if what in _PLACES else what}]" if what else ""

    return "".join(words + place(what) for words, what in getattr(template, lang)) if template else None


def _layers(rule: Definition) -> tuple[Node | None, Node, Node | None]:
    """A value's `when`, its own body, and its `otherwise`."""
    when, body, otherwise = None, rule.body, None
    if "when" in rule.source:
        when, body, _ = body.children
    if "otherwise" in rule.source:
        body, otherwise = body.children
    return when, body, otherwise


def cases(rule: Definition, lang: Lang) -> Iterator[Case]:
    when, body, otherwise = _layers(rule)
    if when:
        yield {"role": "only", "condition": formula(when, lang), "value": None}
    for case in rule.source.get("cases", [] if "table" in rule.source else [{}]):
        if "when" in case and isinstance(body, Choice):
            yield {
                "role": "case",
                "condition": formula(body.condition, lang),
                "value": formula(body.yes, lang),
            }
            body = body.no
        else:
            yield {"role": "case", "condition": None, "value": formula(body, lang)}
    if otherwise:
        yield {"role": "otherwise", "condition": None, "value": formula(otherwise, lang)}


def grid(rule: Definition, lang: Lang) -> Grid | None:
    if not (table := rule.source.get("table")):
        return None
    keys = _layers(rule)[1].children

    def heading(written: Any, key: Node) -> str:
        parts = [part.strip() for part in str(written).split("|")]
        if key.type.kind == "truth":
            return ", ".join(quantity(part.lower() in ("true", "1"), None, lang) for part in parts)
        if key.type.kind == "word":
            return ", ".join(_said(part, key.type, lang) for part in parts)
        return ", ".join(part.replace(".", ",") if lang == "es" else part for part in parts)

    columns = table.get("columns")
    return {
        "by": [formula(key, lang).strip("[]") for key in keys],
        "columns": [heading(each, keys[1]) for each in columns] if columns else [rule.title.say(lang)],
        "rows": [
            {
                "heading": heading(written, keys[0]),
                "cells": [
                    "—" if cell is None else _said(cell, rule.type, lang)
                    for cell in (row if columns else [row])
                ],
            }
            for written, row in table["rows"].items()
        ],
    }


def clauses(check: Check, context: Context, lang: Lang) -> Iterator[Clause]:
    source = check.source

    def clause(role: Role, condition: Any, status: Status | None, data: Mapping[str, Any]) -> Clause:
        asks = "ask" in data
        cited = context.citation(data["cite"]) if "cite" in data else check.citation
        document = context.compiler.edition.documents.get(data.get("document", ""), check.document)
        return {
            "role": role,
            "condition": None if condition is None else formula(context.expression(condition, role), lang),
            "status": "review" if asks else data.get("status", status),
            "blocking": data.get("blocking", False),
            "message": worded(context.template(data.get("ask") or data.get("message"), role), lang),
            "citation": None if cited == check.citation else cited.text.say(lang),
            "document": document.say(lang) if asks else None,
            "remedy": worded(context.template(data.get("remedy"), role), lang),
        }

    def of(role: Role, status: Status | None) -> Iterator[Clause]:
        return (clause(role, data["when"], status, data) for data in source.get(role, []))

    if "when" in source:
        yield clause("applies", source["when"], "not_applicable", {})
    yield from of("instead", "not_applicable")
    yield from (clause("needs", needed, "missing", {}) for needed in listed(source.get("needs")))
    required = source.get("require", [])
    for condition in required if isinstance(required, list) else [required]:
        yield clause("require", condition, "fail", {"message": source["message"]})
    yield from of("unless", "pass")
    yield from of("review", "pass")
    if "ask" in source:
        yield clause(
            "ask", None, "review", {key: source[key] for key in ("ask", "blocking") if key in source}
        )
    yield from of("under", None)


def examples(rule: Rule, book: Rulebook, lang: Lang) -> Iterator[Example]:
    def given(name: str, datum: Any) -> Given:
        if value := book.definitions.get(name):
            title, type = value.title, value.type
        else:  # a local rule's examples may be wrong, until they are tested
            title, type = given_types().get(name, (Text(name, name), Type("unknown")))
        return {"name": name, "title": title.say(lang), "value": _said(datum, type, lang)}

    for example in rule.source.get("examples", []):
        yield {
            "name": example.get("name"),
            "given": [given(name, datum) for name, datum in example["given"].items()],
            "value": _said(example["value"], rule.type, lang) if "value" in example else None,
            "status": example.get("status"),
            "blocking": example.get("blocking", False),
        }


def _said(datum: Any, type: Type, lang: Lang) -> str:
    """Data as a rule file writes them: a cell, a list, or either for each direction."""
    if isinstance(datum, dict):
        return " · ".join(f"{side.upper()}: {_said(each, type, lang)}" for side, each in datum.items())
    if isinstance(datum, list):
        entries = [_said(each, type, lang) for each in datum]
        return (", " if type.kind == "set" else "; ").join(entries) or NOTHING.say(lang)
    if isinstance(datum, str):
        return type.words[datum].say(lang) if datum in type.words else datum
    if isinstance(datum, int) and not isinstance(datum, bool):
        return str(datum)
    return number(datum, lang, 8) if isinstance(datum, float) else quantity(datum, None, lang)
