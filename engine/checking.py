"""A building and an edition in, a report out."""

import hashlib
from itertools import chain
from pathlib import Path
from typing import Any, Literal, get_args

import numpy as np

from engine import near_misses
from engine.answers import apply_answer, refuse_strays
from engine.deciding import Decider, decide
from engine.findings import findings
from engine.language.nodes import spread
from engine.loading.compiler import rulebook
from engine.loading.shelf import edition_for
from engine.report import REPORT_FORMAT, Finding, NearMiss, Node, Report, Status, Verdict
from engine.run import Run
from engine.tracing import graph
from engine.version import VERSION
from facts import Building, places
from facts.columns import DIRECTIONS
from facts.model import Lang
from facts.problems import quoted, refusal


def check(
    building: Building,
    edition: str | None = None,
    *,
    lang: Lang = "es",
    rules: str | Path | None = None,
    engine: Literal["builtin", "durable"] = "builtin",
    detail: bool = False,
) -> Report:
    """Checks a building under `edition`; by default, its own or the one in force on its filing date.

    `rules` is a folder of local rules to lay over it. `detail` traces every value and storey.
    Raises `facts.InputError` for an unknown edition, and `RuleError` for a bad folder.
    """
    book = rulebook(edition_for(building, edition), rules)
    if building.answers and book.edition is edition_for(building):
        refuse_strays(building.answers, book)

    def reported(run: Run, decider: Decider) -> Report:
        if rules is None:
            return report(run, lang, decider, detail)
        from engine.guarding import guarded

        return guarded(run, decider, lambda noting: report(run, lang, noting, detail))

    if engine == "builtin":
        return reported(Run(book, building), decide)
    if engine == "durable":
        from engine.durable.chained import ChainedRun, decide_by_chaining

        return reported(ChainedRun(book, building), decide_by_chaining)
    raise refusal(
        f"No existe el motor {quoted(engine)}.", f"There is no engine {quoted(engine)}.", field="engine"
    )


@np.errstate(all="ignore")
def report(run: Run, lang: Lang = "es", decider: Decider = decide, detail: bool = False) -> Report:
    book, building, edition = run.book, run.building, run.book.edition
    found: list[Finding] = []
    near: list[NearMiss] = []
    for rule in book.checks.values():
        for finding, cell in findings(rule, run, decider, lang, detail):
            if rule.measure.sense and finding["status"] == "pass":
                near += near_misses.of_finding(rule, finding, cell, run, lang)
            if building.answers:
                apply_answer(finding, building.answers, lang)
            found.append(finding)
    rules = book.definitions.values() if detail else book.reported
    wanted = [rule.name for rule in rules if not rule.takes_arguments]
    for name in wanted:
        run.get(name)
    trace = graph(chain(wanted, *[finding["trace"]["uses"] for finding in found]), run, lang, detail)
    traced = [rule for rule in book.remarked if rule.name in trace]
    near += [miss for rule in traced if rule.near for miss in near_misses.of_condition(rule, run, lang)]
    district = places.locate(building.site)
    statuses = [finding["status"] for finding in found]
    return {
        "format": REPORT_FORMAT,
        "version": VERSION,
        "rules_hash": book.hash,
        "input_hash": hashlib.sha256(building.model_dump_json(exclude_defaults=True).encode()).hexdigest(),
        "lang": lang,
        "name": building.name,
        "block": building.block,
        "place": district.label if district else None,
        "edition": edition.id,
        "edition_title": edition.title.say(lang),
        "notice": edition.notice.say(lang) if edition.notice else None,
        "force_unit": building.units.force,
        "storeys": run.storey_names,
        "verdict": verdict(found),
        "counts": {status: statuses.count(status) for status in get_args(Status)},
        "values": _values(run, trace),
        "findings": found,
        "near_misses": sorted(near, key=lambda miss: miss["margin"]),
        "assumptions": {
            rule.name: rule.assumption.say(lang)
            for rule in traced
            if rule.assumption and "assumed" in trace[rule.name]
        },
        "trace": trace,
    }


def verdict(found: list[Finding]) -> Verdict:
    if any(finding["status"] == "fail" for finding in found):
        return "fails"
    return (
        "incomplete" if any(each["status"] == "missing" or each["blocking"] for each in found) else "complies"
    )


def _values(run: Run, trace: dict[str, Node]) -> dict[str, Any]:
    """The values marked `report`. Lists over the storeys run over the edition's `levels` only."""
    levels = run.book.edition.levels
    kept = np.flatnonzero(spread(run.get(levels), run.type_of(levels), run) == 1).tolist()
    values: dict[str, Any] = {"levels": [run.storey_names[level] for level in kept]}
    sides: dict[str, Any] = {side: {} for side in DIRECTIONS}
    for rule in run.book.reported:
        *groups, key = str(rule.report).split(".")
        value = trace[rule.name]["value"]
        for owner, datum in (
            [(sides[side], value[side]) for side in DIRECTIONS]
            if rule.type.directional
            else [(values, value)]
        ):
            for group in groups:
                owner = owner.setdefault(group, {})
            owner[key] = [datum[level] for level in kept] if datum and rule.type.over == "storey" else datum
    return values | sides
