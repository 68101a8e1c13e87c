"""The editions, and the rules of each, as plain data for people to read."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Literal

from typing_extensions import TypedDict

from engine.describing import (
    Case,
    Clause,
    Example,
    Grid,
    cases,
    clauses,
    examples,
    formula,
    grid,
    worded,
)
from engine.loading.compiler import Compiler, rulebook
from engine.loading.context import Context
from engine.loading.errors import name_of
from engine.loading.inheritance import listed
from engine.loading.shelf import edition_for, installed
from engine.loading.written import mentioned
from engine.rulebook import Check, Definition, Rule, Rulebook
from engine.run import AXES, given_types
from facts.columns import columns
from facts.model import Lang
from facts.problems import quoted, refusal
from facts.spelling import fold, nearest


class Use(TypedDict):
    name: str
    title: str
    kind: Literal["value", "fact"]
    field: str | None  # of a fact, in the description: "storeys[].{x,y}.stiffness"


class Entry(TypedDict):
    """A rule. What does not apply to it is null or empty."""

    rule: str
    kind: Literal["check", "value"]
    title: str
    article: str
    table: str | None  # the printed table's number
    citation: str
    local: bool  # it comes from a folder of local rules
    each: list[str]  # what it runs over: "Dirección", "Pisos"
    arguments: list[str]
    unit: str | None
    formula: str | None  # a value's whole formula; what a check requires
    # Of a value:
    cases: list[Case]
    grid: Grid | None
    assumes: str | None
    # Of a check:
    clauses: list[Clause]
    message: str | None
    remedy: str | None
    reading: str | None
    uses: list[Use]
    used_by: list[str]
    examples: list[Example]


def editions(lang: Lang = "es") -> list[dict[str, Any]]:
    return [
        {
            "id": edition.id,
            "title": edition.title.say(lang),
            "instrument": edition.instrument,
            "country": edition.country,
            "enacted": edition.enacted,
            "in_force_from": edition.in_force_from,
            "notice": edition.notice.say(lang) if edition.notice else None,
        }
        for edition in installed().values()
    ]


def catalogue(
    edition: str | None = None,
    *,
    lang: Lang = "es",
    rules: str | Path | None = None,
    rule: str | None = None,
) -> list[Entry]:
    """An edition's rules in the order of its files, with the local ones of the folder `rules` last.

    With `rule`, only that one. Raises `facts.InputError` for an unknown edition or rule.
    """
    book = rulebook(edition_for(None, edition), rules)
    every = rules_of(book)
    national = rules_of(rulebook(book.edition))
    uses = {name: list(_uses(each, book, lang)) for name, each in every.items()}
    users = defaultdict(list)
    for name in every:
        for use in uses[name]:
            users[use["name"]].append(name)
    compiler = Compiler(book.edition, book.sources)
    compiler.definitions = dict(book.definitions)

    def entry(rule: Rule) -> Entry:
        value = rule if isinstance(rule, Definition) else None
        check = rule if isinstance(rule, Check) else None
        own = list(clauses(check, Context(compiler, rule.source), lang)) if check else []
        required = [clause for clause in own if clause["role"] == "require"]
        return {
            "rule": rule.name,
            "kind": "check" if check else "value",
            "title": rule.title.say(lang),
            "article": rule.citation.article,
            "table": rule.citation.table,
            "citation": rule.citation.text.say(lang),
            "local": rule.name not in national,
            "each": [AXES[axis].say(lang) for axis in listed(rule.source.get("each"))],
            "arguments": listed(rule.source.get("of")),
            "unit": rule.type.unit,
            "formula": formula(value.body, lang)
            if value
            else "; ".join(str(clause["condition"]) for clause in required) or None,
            "cases": list(cases(value, lang)) if value else [],
            "grid": grid(value, lang) if value else None,
            "assumes": value.assumption.say(lang) if value and value.assumption else None,
            "clauses": own,
            "message": required[0]["message"] if required else None,
            "remedy": worded(check.remedy, lang) if check else None,
            "reading": rule.reading.say(lang) if rule.reading else None,
            "uses": uses[rule.name],
            "used_by": users[rule.name] if value else [],
            "examples": list(examples(rule, book, lang)),
        }

    return [entry(each) for each in (every.values() if rule is None else [_named(rule, every, book)])]


def rules_of(book: Rulebook) -> dict[str, Rule]:
    """Values and checks alike, as they are written."""
    every: dict[str, Rule] = {**book.definitions, **book.checks}
    return {name: every[name] for name in map(name_of, book.sources)}


def _uses(rule: Rule, book: Rulebook, lang: Lang) -> Iterator[Use]:
    for name in mentioned(rule.source):
        if name in listed(rule.source.get("of")):
            continue
        if name in book.definitions:
            title = book.definitions[name].title.say(lang)
            yield {"name": name, "title": title, "kind": "value", "field": None}
        elif name in columns():
            title = given_types()[name][0].say(lang)
            yield {"name": name, "title": title, "kind": "fact", "field": columns()[name].path()}


def _named(name: str, every: dict[str, Rule], book: Rulebook) -> Rule:
    """A finding's id, `drift.limit:x`, names its rule too."""
    if found := every.get(name.partition(":")[0]):
        return found
    wanted = fold(name[:200])
    folded = {fold(each): each for each in every}
    near = [each for each in every if fold(each) == wanted]
    near += [folded[each] for each in nearest(name, folded, limit=3, cutoff=75)]
    # Then those whose name or title holds the words: checks first, and the shortest text first.
    holding = [
        (not isinstance(rule, Check), len(text), rule.name)
        for rule in every.values()
        for text in (rule.name, *rule.title)
        if wanted and f" {wanted}" in f" {fold(text)}"
    ]
    near += [each for *_, each in sorted(holding)]
    hints = ", ".join(list(dict.fromkeys(near))[:5])
    es, en = (f" ¿Quiso decir {hints}?", f" Did you mean {hints}?") if hints else ("", "")
    raise refusal(
        f"No hay una regla {quoted(name)} en {book.edition.id}.{es}",
        f"There is no rule {quoted(name)} in {book.edition.id}.{en}",
    )
