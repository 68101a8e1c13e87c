"""The rule catalogue: the editions, their rules, and which rules cover each article."""

import re
from collections import Counter
from functools import lru_cache
from pathlib import Path
from typing import Any
from urllib.parse import quote

from fastapi import Request, Response
from markupsafe import Markup, escape
from starlette.exceptions import HTTPException

import engine
from api.http.settings import Settings
from api.render.catalogue import WORDS
from api.render.words import words
from api.web.pages import language, page, page_router
from engine.catalogue import Entry
from engine.coverage import coverage, within
from facts.model import Lang
from facts.spelling import fold

router = page_router("/normas")

_ARTICLE = re.compile(r"(?:(?:art[íi]culo|article|art|numeral|§)\.?\s*)?([0-9]+(?:\.[0-9]+)*)", re.IGNORECASE)
_TABLE = re.compile(r"(?:tabla|table)\s*(?:n\.?[°º]?\s*)?([0-9]+)", re.IGNORECASE)
_NAMED = re.compile(r"\[([^\[\]]+)\]")


def rule_address(edition: str, rule: str) -> str:
    return f"/normas/{quote(edition)}/{quote(rule)}"


@router.get("")
def editions(request: Request) -> Response:
    """The law first, and the newest first."""
    every = engine.editions(language(request))
    every.sort(key=lambda each: (each["enacted"], each["in_force_from"] or ""), reverse=True)
    return page(request, "editions.html", editions=every)


@router.get("/{edition}")
def rules(request: Request, edition: str, q: str = "") -> Response:
    shared = _about(request, edition)
    query = q.strip()[:200]
    found = [entry for entry in shared["entries"].values() if _matches(entry, query)]
    found.sort(key=lambda entry: (entry["local"], _in_order(entry["article"])))
    return page(request, "rules.html", **shared, query=query, found=found)


@router.get("/{edition}/cobertura")
def covered(request: Request, edition: str) -> Response:
    shared = _about(request, edition)
    rows = coverage(edition, lang=language(request), rules=Settings.from_environment().rules)
    return page(request, "coverage.html", **shared, rows=rows, counts=Counter(row["kind"] for row in rows))


@router.get("/{edition}/{name}")
def rule(request: Request, edition: str, name: str) -> Response:
    shared, lang = _about(request, edition), language(request)
    if not (entry := shared["entries"].get(name)):
        raise HTTPException(404)
    values = {use["title"]: use["name"] for use in entry["uses"] if use["kind"] == "value"}

    def term(title: str) -> Markup:
        if title not in values:
            return Markup('<span class="term">{}</span>').format(title)
        return Markup('<a class="term" href="{}">{}</a>').format(rule_address(edition, values[title]), title)

    def linked(text: str) -> Markup:
        """A formula whose [names] lead to their own rules."""
        parts = _NAMED.split(text)
        return Markup().join(term(part) if at % 2 else escape(part) for at, part in enumerate(parts))

    said = {key: text.say(lang) for key, text in WORDS.items()}
    return page(request, "rule.html", **shared, entry=entry, linked=linked, said=said, statuses=words(lang))


def _about(request: Request, edition: str) -> dict[str, Any]:
    lang = language(request)
    known = {each["id"]: each for each in engine.editions(lang)}
    if edition not in known:
        raise HTTPException(404)
    return {
        "edition": known[edition],
        "entries": _entries(edition, lang, Settings.from_environment().rules),
        "address": lambda name: rule_address(edition, name),
    }


@lru_cache(maxsize=32)
def _entries(edition: str, lang: Lang, folder: Path | None) -> dict[str, Entry]:
    return {entry["rule"]: entry for entry in engine.catalogue(edition, lang=lang, rules=folder)}


def _matches(entry: Entry, query: str) -> bool:
    """An article or a table by its number; anything else by its words, with or without accents."""
    if article := _ARTICLE.fullmatch(query):
        return within(entry["article"], article[1])
    if table := _TABLE.fullmatch(query):
        return entry["table"] == table[1]
    messages = [clause["message"] for clause in entry["clauses"]]
    text = " " + fold(" ".join(filter(None, [entry["rule"], entry["title"], entry["reading"], *messages])))
    return all(f" {word}" in text for word in fold(query).split())


def _in_order(article: str) -> tuple[bool, list[int], str]:
    """9 before 10, and annexes last."""
    return not article[:1].isdigit(), [int(number) for number in re.findall("[0-9]+", article)], article
