"""Turns the decisions of a check into findings."""

from collections.abc import Iterator
from functools import lru_cache

from engine.deciding import Decider, Decision
from engine.language.nodes import View, spread
from engine.language.values import Cell, decode
from engine.messages import DOES_NOT_APPLY, Speaker
from engine.missing import describe_gaps, gaps_of
from engine.remedies import cures
from engine.report import Finding
from engine.rulebook import Check, Citation, Outcome, Variant
from engine.run import Run
from engine.tracing import steps_of
from engine.wording import unit_name
from facts.columns import DIRECTIONS
from facts.model import Lang

_NO_CELLS = Decision((0, 0), Outcome(None, "not_applicable", []))  # of a check over an empty list


def findings(
    check: Check, run: Run, decider: Decider, lang: Lang, detail: bool
) -> Iterator[tuple[Finding, Cell]]:
    """Each finding, and the cell that governs it."""
    used = run.record()
    decisions = decider(check, run)
    if check.figures and any(decision.severity for decision in decisions):
        for node in check.figures:
            run.seen[node] = node.evaluate(run)
    run.record()
    assumes = run.assumptions(used)
    for key, group in _groups(check, decisions).items():
        worst = group if len(group) == 1 else _worst(check, run, group)
        view = View(run, worst[0].cell, lang)
        finding = _finding(check, run, worst, view)
        finding["assumes"] = sorted(assumes)
        finding["trace"] = {"steps": steps_of(check, run, worst, view, detail), "uses": list(used)}
        if key is not None:
            _place(finding, check, run, key)
        yield finding, view.cell


def _groups(check: Check, decisions: list[Decision]) -> dict[int | None, list[Decision]]:
    """The decisions of each direction or entry that has a finding of its own."""
    if not check.each:
        return {None: decisions}
    by_direction = check.each == "direction"
    groups: dict[int | None, list[Decision]] = {0: [], 1: []} if by_direction else {}
    for decision in decisions:
        groups.setdefault(decision.cell[not by_direction], []).append(decision)
    return groups or {None: []}


def _worst(check: Check, run: Run, decisions: list[Decision]) -> list[Decision]:
    """The decisions of the worst status, led by the one that is furthest out."""
    if not decisions:
        return [_NO_CELLS]
    most = max([decision.severity for decision in decisions])
    worst = [decision for decision in decisions if decision.severity == most]
    if most and check.measure.sense:
        margins = [check.measure.margin(run, decision.cell) for decision in worst]
        worst.insert(0, worst.pop(margins.index(min(margins))))
    return worst


def _finding(check: Check, run: Run, worst: list[Decision], view: View) -> Finding:
    outcome, lang, has_cells = worst[0].outcome, view.lang, worst[0] is not _NO_CELLS
    variant = _variant(check, view) if check.variants and has_cells else None
    finding = _blank(check, outcome, variant and variant.citation, lang, run.building.units.force).copy()
    status = finding["status"]
    finding["storeys"] = [] if status in ("pass", "not_applicable") else _storeys(check, run, worst)
    finding["missing"] = []
    if outcome and status == "not_applicable" and not (outcome.message or outcome.remedy):
        return finding
    provided, required, _ = check.measure
    if provided and status != "not_applicable":
        finding["provided"] = decode(provided.at(view), provided.type)
    if required and status != "not_applicable":
        finding["required"] = decode(required.at(view), required.type)

    speaker = Speaker(check, run, view, finding)
    if outcome is None:
        _ask_for_data(finding, check, run, worst, speaker)
    elif variant and variant.message and status == "fail" and not outcome.citation:
        finding["message"] = speaker.fill(variant.message)
    else:
        finding["message"] = speaker.fill(outcome.message) if outcome.message else speaker.plain()
    if outcome and outcome.remedy:
        finding["remedy"] = speaker.fill(outcome.remedy)
    elif status == "fail" and check.remedy:
        changes, speaker.cure = cures(check, run, sorted(each.cell for each in worst), view)
        finding["remedy"] = speaker.fill(check.remedy)
        if changes:
            finding["cure"] = changes
    if finding["status"] == "review":
        finding["document"] = ((outcome and outcome.document) or check.document).say(lang)
    return finding


@lru_cache(maxsize=4096)
def _blank(check: Check, outcome: Outcome | None, under: Citation | None, lang: Lang, force: str) -> Finding:
    """What a finding says whatever the building. Its lists are for the copy to replace."""
    citation = (outcome and outcome.citation) or under or check.citation
    status = outcome.status if outcome else "missing"
    finding: Finding = {
        "id": check.name,
        "rule": check.name,
        "title": check.title.say(lang),
        "status": status,
        "blocking": bool(outcome and outcome.blocking),
        "article": citation.article,
        "table": citation.table,
        "citation": citation.text.say(lang),
        "direction": None,
        "storeys": [],
        "provided": None,
        "required": None,
        "unit": unit_name(check.type.unit, force),
        "message": DOES_NOT_APPLY.say(lang),
        "remedy": None,
        "missing": [],
        "assumes": [],
        "trace": {"steps": [], "uses": []},
    }
    if check.reading and status != "not_applicable":
        finding["reading"] = check.reading.say(lang)
    return finding


def _variant(check: Check, view: View) -> Variant | None:
    return next((case for case in check.variants if case.when.at(view) == 1), None)


def _ask_for_data(
    finding: Finding, check: Check, run: Run, undecided: list[Decision], speaker: Speaker
) -> None:
    """Names the fields that would decide it. If none would, the rules leave the case to a person."""
    finding["missing"], finding["message"] = describe_gaps(gaps_of(check, run, undecided), run, speaker.lang)
    if not finding["missing"]:
        finding["status"], finding["blocking"] = "review", True
    elif check.if_missing:
        finding["message"] = f"{speaker.fill(check.if_missing)} {finding['message']}"


def _place(finding: Finding, check: Check, run: Run, key: int) -> None:
    """Says which direction or entry it is about."""
    if check.each == "direction":
        finding["direction"] = DIRECTIONS[key]
        finding["id"] += f":{DIRECTIONS[key]}"
    elif check.each and (entries := run.entries(check.each)):
        finding["item"] = name = run.entry_name(check.each, key)
        if check.each == "joint":
            finding["joint"] = name
        finding["direction"] = getattr(entries[key], "direction", None)
        has_namesake = any(run.entry_name(check.each, earlier) == name for earlier in range(key))
        finding["id"] += f":{name}#{key + 1}" if has_namesake else f":{name}"


def _storeys(check: Check, run: Run, decisions: list[Decision]) -> list[str]:
    if check.storeys:
        named = spread(check.storeys.evaluate(run), check.storeys.type, run) == 1
        if named.ndim == 2:
            named = named[decisions[0].cell[0]] if check.each == "direction" else named.any(axis=0)
        return [name for name, is_named in zip(run.storey_names, named.tolist(), strict=True) if is_named]
    if not check.type.over:
        return []
    named_ = {run.storey_at(check.type.over, each.cell[1]) for each in decisions}
    return [name for name in run.storey_names if name in named_]
