"""Which rules account for each article of an edition. Its `coverage.yaml` lists the articles."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, Literal, NamedTuple

from typing_extensions import TypedDict

from engine.catalogue import rules_of
from engine.loading.compiler import rulebook
from engine.loading.files import read_yaml
from engine.loading.shelf import Edition, edition_for
from engine.rulebook import Rule
from facts.model import Lang

Kind = Literal["computed", "review", "informative", "unaccounted"]

_CLAUSES = ("instead", "unless", "review", "under")


class Covered(TypedDict):
    edition: str
    article: str
    title: str
    kind: Kind
    rules: list[str]  # checks first
    reason: str | None  # why it is informative
    local: bool  # an article of a local instrument, which `article` then names


class Citing(NamedTuple):
    """A rule, or one of its clauses, and the article of the edition's own text that it cites."""

    article: str
    rule: str
    only_asks: bool


def coverage(
    edition: str | None = None, *, lang: Lang = "es", rules: str | Path | None = None
) -> list[Covered]:
    """A row for each article of an edition, then one for each that the local `rules` cite."""
    chosen = edition_for(None, edition)
    national = rules_of(rulebook(chosen))
    cited = [citing for rule in national.values() for citing in citings(rule)]

    def row(article: str, title: str, found: list[Citing], reason: str | None, local: bool) -> Covered:
        names = dict.fromkeys(citing.rule for citing in sorted(found, key=lambda each: "." not in each.rule))
        return {
            "edition": chosen.id,
            "article": article,
            "title": title,
            "kind": _kind(found) if found else "informative" if reason else "unaccounted",
            "rules": list(names),
            "reason": reason,
            "local": local,
        }

    rows = []
    for entry in articles(chosen):
        article = entry["article"]
        found = [citing for citing in cited if within(citing.article, article)]
        named = [national[name] for name in entry.get("rules", []) if name in national]
        found += [Citing(article, rule.name, _only_asks(rule.source)) for rule in named]
        rows.append(row(article, entry["title"][lang], found, entry.get("informative", {}).get(lang), False))

    local = defaultdict(list)
    for rule in rules_of(rulebook(chosen, rules)).values():
        if rule.name not in national:
            local[rule.citation.text.say(lang)].append(rule)
    for citation, own in local.items():
        found = [Citing(citation, rule.name, _only_asks(rule.source)) for rule in own]
        rows.append(row(citation, own[-1].title.say(lang), found, None, True))
    return rows


def articles(edition: Edition) -> list[dict[str, Any]]:
    path = (edition.folder / "coverage.yaml").resolve()
    return read_yaml(path)[0] if path.exists() else []


def within(article: str, whole: str) -> bool:
    """ "28.4.1" and "28.4 b" are within "28.4", and "28.41" is not."""
    return article.startswith(whole) and article[len(whole) :][:1] in ("", ".", " ", ",")


def citings(rule: Rule) -> Iterator[Citing]:
    source = rule.source
    if "source" in source["cite"]:
        return  # it cites another instrument
    cites = [(source["cite"], _only_asks(source))]
    for clause in (clause for key in _CLAUSES for clause in source.get(key, [])):
        if "cite" in clause and "source" not in clause["cite"]:
            cites.append(
                (clause["cite"], "ask" in clause or ("message" not in clause and _only_asks(source)))
            )
    for cite, only_asks in cites:
        for article in cite["article"].split(" y "):  # "21.1 y 8" cites two
            yield Citing(article, rule.name, only_asks)


def _only_asks(source: Mapping[str, Any]) -> bool:
    """A check that cannot fail, and that ends in a question or does nothing but choose one."""
    clauses = [clause for key in _CLAUSES for clause in source.get(key, [])]
    fails = "require" in source or any(clause.get("status") == "fail" for clause in clauses)
    works_out = "needs" in source or "provided" in source
    return not fails and ("ask" in source or (not works_out and any("ask" in each for each in clauses)))


def _kind(found: list[Citing]) -> Kind:
    """The checks decide, where there are any: a value that only serves a question computes no verdict."""
    checks = [citing for citing in found if "." in citing.rule]
    return "review" if checks and all(citing.only_asks for citing in checks) else "computed"
