"""Checks a building under each edition, and sums up what each comes to."""

from collections.abc import Iterable, Sequence
from functools import partial
from pathlib import Path

import numpy as np

from engine.checking import check, report
from engine.comparison.crossing import Visit, own_rules, terms
from engine.comparison.result import COMPARISON_FORMAT, Column, Comparison, Point
from engine.comparison.table import rows
from engine.deciding import decide
from engine.guarding import guarded
from engine.loading.compiler import rulebook
from engine.loading.shelf import Edition, edition_for, installed
from engine.report import Finding, Report
from engine.run import Run
from facts import Building
from facts.model import Lang, Text
from facts.problems import refusal

_ESTIMATE = Text(
    "Estimación: el proyecto se analizó con {}. Sus derivas, desplazamientos y cortantes se escalaron a "
    "esta edición; el cortante de diseño, no. No reemplaza un nuevo análisis.",
    "Estimate: the project was analysed under {}. Its drifts, displacements and shears were rescaled to "
    "this edition; the design shear was not. It does not replace a new analysis.",
)
_SUPPOSED = Text("Se supone el perfil de suelo {}.", "Soil profile {} is supposed.")


@np.errstate(all="ignore")
def compare(
    building: Building,
    editions: Sequence[str] | None = None,
    *,
    lang: Lang = "es",
    rules: str | Path | None = None,
) -> Comparison:
    """A building under `editions`; by default, under every edition of its own code.

    Its own edition is checked as `check` does. Raises `facts.InputError` for an edition that is unknown or
    cannot be compared with the building's, and `RuleError` for a bad folder of `rules`.
    """
    edition = edition_for(building)
    asked = _comparable(edition, editions)
    own_report = check(building, lang=lang, rules=rules)
    own = Run(own_rules(rulebook(edition, rules)), building)
    reports: dict[str, Report] = {}
    by_soil: dict[str, dict[str, Report]] = {}
    runs, columns = [own], [_column(own, own_report, own_report)]
    for other in asked:
        if other is edition:
            reports[other.id] = own_report
            continue
        book = rulebook(other, rules)
        visit = Visit(own, book)
        reports[other.id] = _report(visit, own_report, lang, rules)
        supposed = {soil: Visit(own, book, soil) for soil in visit.possible_soils()}
        for soil, run in supposed.items():
            by_soil.setdefault(other.id, {})[soil] = found = _report(run, own_report, lang, rules, soil)
            columns.append(_column(run, found, own_report, soil))
        if not supposed:
            columns.append(_column(visit, reports[other.id], own_report))
        runs += supposed.values() or [visit]
    return {
        "format": COMPARISON_FORMAT,
        "lang": lang,
        "name": building.name,
        "block": building.block,
        "own_edition": edition.id,
        "reports": reports,
        "by_soil": by_soil,
        "columns": columns,
        "rows": rows(runs, lang),
    }


def _comparable(own: Edition, names: Sequence[str] | None) -> list[Edition]:
    family = [each for each in installed().values() if terms(each) and _root(each) is _root(own)]
    if own not in family:
        raise refusal(
            f"{own.id} no tiene otras ediciones con las que compararse.",
            f"{own.id} has no other editions to be compared with.",
            field="edition",
        )
    asked = [edition_for(None, name) for name in names or () if name.strip()]
    if strays := [edition.id for edition in asked if edition not in family]:
        known = ", ".join(edition.id for edition in family)
        raise refusal(
            f"{strays[0]} no se puede comparar con {own.id}. Se pueden comparar: {known}.",
            f"{strays[0]} cannot be compared with {own.id}. These can: {known}.",
            field="editions",
        )
    return list(dict.fromkeys(asked)) or family


def _root(edition: Edition) -> Edition:
    return _root(installed()[edition.extends]) if edition.extends else edition


def _report(
    visit: Visit, own_report: Report, lang: Lang, rules: str | Path | None, soil: str | None = None
) -> Report:
    found = guarded(visit, decide, partial(report, visit, lang)) if rules else report(visit, lang)
    notices = [
        found["notice"],
        _ESTIMATE.say(lang).format(visit.own.book.edition.norm),
        soil and _SUPPOSED.say(lang).format(soil),
    ]
    found["notice"] = " ".join(filter(None, notices))
    found["input_hash"] = own_report["input_hash"]
    for name in visit.terms["carried"].keys() & found["trace"].keys():
        rule, node = visit.own.book.definitions[name], found["trace"][name]
        node["formula"] = rule.formula.say(lang)
        node["article"], node["citation"] = rule.citation.article, rule.citation.text.say(lang)
    return found


def _column(run: Run, found: Report, own_report: Report, soil: str | None = None) -> Column:
    edition, is_own = run.book.edition, found is own_report
    stated = terms(edition)
    before = {finding["id"]: finding["status"] for finding in own_report["findings"]}

    def points(findings: Iterable[Finding]) -> list[Point]:
        return [
            {
                "id": finding["id"],
                "rule": finding["rule"],
                "title": finding["title"],
                "direction": finding["direction"],
                "item": finding.get("item"),
                "status": finding["status"],
                "citation": finding["citation"],
                "message": finding["message"],
                "remedy": finding["remedy"],
                "estimated": not is_own and finding["rule"] in stated["estimated_checks"],
                "own_status": before.get(finding["id"]),
            }
            for finding in findings
        ]

    others = [finding for finding in found["findings"] if finding["rule"] not in stated["headlines"]]
    return {
        "edition": edition.id,
        "name": edition.norm,
        "notice": edition.notice.say(found["lang"]) if edition.notice else None,  # type: ignore[arg-type]
        "own": is_own,
        "soil": soil,
        "verdict": found["verdict"],
        "headlines": points(each for each in found["findings"] if each["rule"] in stated["headlines"]),
        "failures": points(each for each in others if each["status"] == "fail"),
        "undecided": points(each for each in others if each["status"] == "missing" or each["blocking"]),
    }
