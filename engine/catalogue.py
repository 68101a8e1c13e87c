"""The editions, and the rules of each, for people to read."""

from pathlib import Path
from typing import Any

from engine.loading.compiler import rulebook
from engine.loading.errors import name_of
from engine.loading.shelf import edition_for, installed
from engine.rulebook import Check, Rule
from facts.model import Lang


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
    edition: str | None = None, *, lang: Lang = "es", rules: str | Path | None = None
) -> list[dict[str, Any]]:
    book = rulebook(edition_for(None, edition), rules)
    every: dict[str, Rule] = {**book.definitions, **book.checks}
    return [_entry(every[name_of(source)], lang) for source in book.sources]


def _entry(rule: Rule, lang: Lang) -> dict[str, Any]:
    return {
        "rule": rule.name,
        "kind": "check" if isinstance(rule, Check) else "value",
        "title": rule.title.say(lang),
        "article": rule.citation.article,
        "table": rule.citation.table,
        "citation": rule.citation.text.say(lang),
        "reading": rule.reading.say(lang) if rule.reading else None,
    }
