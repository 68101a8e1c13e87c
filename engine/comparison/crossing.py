"""What crosses from a building's own edition into another, as the editions' `comparison.yaml` say."""

from collections.abc import Mapping
from dataclasses import replace
from fnmatch import fnmatchcase
from functools import cache, lru_cache
from typing import Any

from engine.language.nodes import Gap, spread
from engine.language.values import UNKNOWN, Mask
from engine.loading.compiler import compile_rules, rulebook
from engine.loading.errors import Source, name_of
from engine.loading.files import read_yaml
from engine.loading.shelf import Edition, installed
from engine.rulebook import Check, Outcome, Rulebook, Template
from engine.run import Run
from engine.tracing import plain
from facts.columns import DIRECTIONS

FILE = "comparison.yaml"

_BODY = ("value", "any", "all", "cases", "table")
_NOT_JUDGED = Template(
    es=[("Solo se juzga con la edición del proyecto.", None)],
    en=[("It is judged only under the project's own edition.", None)],
)


@cache
def terms(edition: Edition) -> dict[str, Any]:
    """An edition's file over those of the editions that it extends, entry by entry; empty with none."""
    merged = dict(terms(installed()[edition.extends])) if edition.extends else {}
    if (path := edition.folder / FILE).exists():
        for key, stated in read_yaml(path.resolve())[0].items():
            if isinstance(stated, dict):
                entries = merged.get(key, {}) | stated
                stated = {name: entry for name, entry in entries.items() if entry is not None}
            merged[key] = stated
    return merged


@lru_cache(maxsize=32)
def own_rules(book: Rulebook) -> Rulebook:
    """The edition's rules, with the values that a comparison shows or hands on."""
    stated = terms(book.edition)
    return compile_rules(book.edition, _overlaid(book, stated["values"], stated["carried"]))


@lru_cache(maxsize=32)
def foreign_rules(book: Rulebook) -> Rulebook:
    """The edition's rules for a building that was analysed under another."""
    stated = terms(book.edition)
    handed = {name: rule | {"value": "supplied()"} for name, rule in stated["carried"].items()}
    compiled = compile_rules(book.edition, _overlaid(book, stated["values"], handed, stated["estimates"]))
    checks = {
        name: _unjudged(check) if any(fnmatchcase(name, own) for own in stated["own_checks"]) else check
        for name, check in compiled.checks.items()
    }
    return replace(compiled, checks=checks)


def _overlaid(book: Rulebook, *layers: Mapping[str, Source]) -> list[Source]:
    sources = {source["define"]: source for source in book.sources if "define" in source}
    at = [str(book.edition.folder / FILE), None]
    for name, changes in (entry for layer in layers for entry in layer.items()):
        if "cited_as" in changes:
            cite = next(source["cite"] for source in book.sources if name_of(source) == changes["cited_as"])
            rule = {"define": name, "cite": cite, "at": at}
        elif "was" in changes:
            sources[changes["was"]] = sources[name] | {"define": changes["was"]}
            rule = {key: entry for key, entry in sources[name].items() if key != "assumes"}
        else:
            rule = sources[name]
        stale = ("examples", *_BODY) if "value" in changes else ("examples",)
        rule = {key: entry for key, entry in rule.items() if key not in stale} | changes
        sources[name] = {key: entry for key, entry in rule.items() if entry is not None}
    return [*sources.values(), *(source for source in book.sources if "check" in source)]


def _unjudged(check: Check) -> Check:
    return replace(check, outcomes=[Outcome(None, "not_applicable", [], _NOT_JUDGED)], variants=[])


def datum(run: Run, name: str) -> Any:
    return plain(run.get(name), run.type_of(name), run)


class Visit(Run):
    """The building of `own` under another edition. `soil` supposes its class there."""

    def __init__(self, own: Run, book: Rulebook, soil: str | None = None) -> None:
        self.own, self.terms = own, terms(book.edition)
        given = _crossed_facts(own, book.edition)
        if soil:
            given[self.terms["soil"]["fact"]] = soil
        for name in self.terms["carried"]:
            sides = spread(own.get(name), own.type_of(name), own).ravel().tolist()
            given[name] = dict(zip(DIRECTIONS, sides, strict=True))
        super().__init__(foreign_rules(book), own.building.model_copy(update={"answers": None}), given)
        self.values.update(dict.fromkeys(self.terms["own_facts"], UNKNOWN))

    def gaps(self, name: str, where: Mask) -> frozenset[Gap]:
        """A carried value is unknown for want of what the own edition lacked."""
        if name in self.terms["carried"]:
            fields = frozenset(gap for gap in self.own.gaps(name, where) if gap.cell)
            return fields or frozenset({Gap(name, None)})
        return super().gaps(name, where)

    def possible_soils(self) -> list[str]:
        """The classes that the declared one could be, where nothing settles it."""
        soil = self.terms["soil"]
        if datum(self, soil["value"]) is not None:
            return []
        return soil["could_be"].get(datum(self.own, soil["fact"]), [])  # type: ignore[no-any-return]


def _crossed_facts(own: Run, edition: Edition) -> dict[str, Any]:
    """The facts that change on the way into an edition. None: it does not cross."""
    here, there = terms(edition), terms(own.book.edition)
    foreign = [fact for fact, scale in here["scales"].items() if scale != there["scales"][fact]]
    given: dict[str, Any] = dict.fromkeys(foreign)
    soil = here["soil"]
    if "measured_as" in soil:
        measuring = installed()[soil["measured_as"]]
        run = Run(rulebook(measuring), own.building, _crossed_facts(own, measuring))
        given[soil["fact"]] = datum(run, soil["value"])
    elif soil["fact"] in foreign:
        given[soil["fact"]] = soil["stands"].get(datum(own, soil["fact"]))
    return given
