"""Turns the decisions of a check into findings: message, figures, remedy, missing fields and trace."""

import math
from collections.abc import Iterator

import numpy as np

from engine.deciding import Decider, Decision
from engine.language.nodes import NO_GAPS, Gap, Node, View, shape_of, spread
from engine.language.values import Cell, decode, pick
from engine.missing import describe_gaps
from engine.remedies import cures
from engine.report import Finding, Status
from engine.rulebook import Check, Measure, Outcome, Template
from engine.run import Run
from engine.wording import digits_apart, said, unit_name
from facts.columns import DIRECTIONS
from facts.model import Lang, Text

MOST_STEPS = 6  # cells whose arithmetic a finding shows, unless all are asked for

_PASSES, _DOES_NOT_APPLY = Text("Cumple.", "Complies."), Text("No aplica.", "Does not apply.")
_PASSES_WITH = {
    1: Text("Cumple: {}, con un máximo de {}.", "Complies: {}, for a maximum of {}."),
    -1: Text("Cumple: {}, con un mínimo de {}.", "Complies: {}, for a minimum of {}."),
    0: Text("Cumple: {}; corresponde {}.", "Complies: {}; the code gives {}."),
}


def margin(measure: Measure, run: Run, cell: Cell) -> float:
    """How far inside its limit the figure is, as a fraction of the limit; infinite where that is unknown."""
    if not (measure.sense and measure.provided and measure.required):
        return math.inf
    provided, required = (
        pick(measure.provided.evaluate(run), cell),
        pick(measure.required.evaluate(run), cell),
    )
    return (
        measure.sense * (required - provided) / abs(required)
        if required and provided + required == provided + required
        else math.inf
    )


def findings(
    check: Check, run: Run, decider: Decider, lang: Lang, detail: bool
) -> Iterator[tuple[Finding, Cell]]:
    """Each finding, and the cell that governs it."""
    used = run.record()
    decisions = decider(check, run)
    if any(decision.severity for decision in decisions):
        for node in (*check.measure[:2], *(variant.when for variant in check.variants)):
            if node:
                node.evaluate(run)
    run.record()
    assumes = sorted(run.assumptions(used))
    groups: dict[int | None, list[Decision]] = {0: [], 1: []} if check.each == "direction" else {}
    for decision in decisions:
        key = decision.cell[check.each != "direction"] if check.each else None
        groups.setdefault(key, []).append(decision)
    for key, group in (groups or {None: []}).items():
        writer = _Writer(check, run, lang, group)
        finding = writer.finding(key, detail)
        finding["assumes"], finding["trace"]["uses"] = list(assumes), list(used)
        yield finding, writer.cell


class _Writer:
    """One finding: the worst of some cells' decisions, told through the cell that is furthest out."""

    def __init__(self, check: Check, run: Run, lang: Lang, decisions: list[Decision]) -> None:
        self.check, self.run, self.lang = check, run, lang
        self.unit = unit_name(check.type.unit, run.building.units.force)
        self.worst = decisions
        if len(decisions) > 1:
            most = max(decision.severity for decision in decisions)
            self.worst = [decision for decision in decisions if decision.severity == most]
        # A check over an empty list has no cells.
        self.governing = self.worst[0] if decisions else Decision((0, 0), Outcome(None, "not_applicable", []))
        if len(self.worst) > 1 and check.measure.sense and self.governing.severity:
            self.governing = min(self.worst, key=lambda decision: margin(check.measure, run, decision.cell))
        self.cell, self.outcome = self.governing.cell, self.governing.outcome
        self.view = View(run, self.cell, lang)
        self.words = {"provided": "?", "required": "?", "cure": "?", "item": "", "storeys": ""}

    def finding(self, key: int | None, detail: bool) -> Finding:
        check, outcome, lang = self.check, self.outcome, self.lang
        status: Status = outcome.status if outcome else "missing"
        variant = next((case for case in check.variants if self.worst and case.when.at(self.view) == 1), None)
        citation = (outcome and outcome.citation) or (variant and variant.citation) or check.citation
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
            "storeys": self._storeys() if status in ("fail", "review", "missing") else [],
            "provided": None,
            "required": None,
            "unit": self.unit,
            "message": "",
            "remedy": None,
            "missing": [],
            "assumes": [],
            "trace": {"steps": self._steps(status, detail), "uses": []},
        }
        self.words["storeys"] = ", ".join(finding["storeys"])
        self._place(finding, key)
        if status != "not_applicable":
            self._measure(finding)
            if check.reading:
                finding["reading"] = check.reading.say(lang)
        if outcome is None:
            self._ask_for_data(finding)
        else:
            template = (
                variant and status == "fail" and not outcome.citation and variant.message
            ) or outcome.message
            finding["message"] = self._fill(template) if template else self._plain(finding)
        if outcome and outcome.remedy:
            finding["remedy"] = self._fill(outcome.remedy)
        elif status == "fail" and check.remedy:
            if check.cures:
                finding["cure"], self.words["cure"] = cures(
                    check, self.run, [each.cell for each in self.worst], self.view
                )
            finding["remedy"] = self._fill(check.remedy)
        if finding["status"] == "review":
            finding["document"] = ((outcome and outcome.document) or check.document).say(lang)
        return finding

    def _place(self, finding: Finding, key: int | None) -> None:
        check, run = self.check, self.run
        if check.type.over and self.worst and run.entries(check.type.over):
            self.words["item"] = run.entry_name(check.type.over, self.cell[1])
        if key is not None and check.each == "direction":
            finding["direction"] = DIRECTIONS[key]
            finding["id"] += f":{DIRECTIONS[key]}"
        elif key is not None and check.each and (entries := run.entries(check.each)):
            finding["item"] = self.words["item"]
            if check.each == "joint":
                finding["joint"] = finding["item"]
            finding["direction"] = getattr(entries[key], "direction", None)
            namesakes = [
                entry for entry in range(key) if run.entry_name(check.each, entry) == finding["item"]
            ]
            finding["id"] += f":{finding['item']}" + (f"#{key + 1}" if namesakes else "")

    def _storeys(self) -> list[str]:
        check, run = self.check, self.run
        if check.storeys:
            named = spread(check.storeys.evaluate(run), check.storeys.type, run) == 1
            named = (
                named
                if named.ndim == 1
                else named[self.cell[0]]
                if check.each == "direction"
                else named.any(axis=0)
            )
            return [name for name, is_named in zip(run.storey_names, named.tolist(), strict=True) if is_named]
        if not check.type.over:
            return []
        names = (
            run.storey_at(check.type.over, entry) for entry in sorted({each.cell[1] for each in self.worst})
        )
        return list(dict.fromkeys(name for name in names if name))

    def _measure(self, finding: Finding) -> None:
        provided, required = (node.at(self.view) if node else math.nan for node in self.check.measure[:2])
        digits = digits_apart(provided, required) if finding["status"] == "fail" else 4
        if node := self.check.measure.provided:
            finding["provided"] = decode(provided, node.type)
            self.words["provided"] = said(provided, node.type, self.lang, self.unit, digits)
        if node := self.check.measure.required:
            finding["required"] = decode(required, node.type)
            self.words["required"] = said(required, node.type, self.lang, self.unit, digits)

    def _steps(self, status: Status, detail: bool) -> list[str]:
        if status == "fail" and (steps := self._evidence()):
            return steps
        decisions = self.worst if detail or status == "fail" else [self.governing] if self.worst else []
        if len(decisions) > MOST_STEPS and not detail:
            decisions = [self.governing, *(each for each in decisions if each is not self.governing)][
                :MOST_STEPS
            ]
        steps = []
        for cell, outcome, doubts in decisions:
            label, view = self.run.label(self.check.type, cell, self.lang), View(self.run, cell, self.lang)
            for node in outcome.shown if outcome else [node for doubt in doubts for node in doubt.shown]:
                text = node.show(view)[0]
                steps.append(
                    f"{label}: {text}" if label and (node.type.directional or node.type.over) else text
                )
        return list(dict.fromkeys(steps))

    def _evidence(self) -> list[str]:
        """Why each member of the check's `evidence` holds."""
        node, definitions = self.check.evidence, self.run.book.definitions
        names = (node and decode(node.at(self.view), node.type)) or []
        rules = [definitions[name] for name in names if name in definitions]
        view = View(self.run, (0, 0), self.lang)
        return [
            f"{rule.title.say(self.lang)}: {rule.body.step(view)}"
            for rule in rules
            if not (rule.type.directional or rule.type.over)
        ]

    def _plain(self, finding: Finding) -> str:
        if finding["status"] == "not_applicable":
            return _DOES_NOT_APPLY.say(self.lang)
        if (
            finding["provided"] is None
            or finding["required"] is None
            or isinstance(finding["required"], list)
        ):
            return _PASSES.say(self.lang)
        return (
            _PASSES_WITH[self.check.measure.sense]
            .say(self.lang)
            .format(self.words["provided"], self.words["required"])
        )

    def _ask_for_data(self, finding: Finding) -> None:
        """Names the fields that would decide it. If none would, the rules do not cover the case, and a person must."""
        gaps: frozenset[Gap] = NO_GAPS
        for outcome in self.check.outcomes:
            if outcome.condition and (
                doubted := [each.cell for each in self.worst if outcome in each.doubts]
            ):
                mask = np.zeros((2, (shape_of(self.check.type, self.run) or (1,))[-1]), bool)
                mask[tuple(zip(*doubted, strict=True))] = True
                gaps |= outcome.condition.gaps(self.run, mask)
        finding["missing"], finding["message"] = describe_gaps(gaps, self.run, self.lang)
        if not finding["missing"]:
            finding["status"], finding["blocking"] = "review", True
        elif self.check.if_missing:
            finding["message"] = f"{self._fill(self.check.if_missing)} {finding['message']}"

    def _fill(self, template: Template) -> str:
        return "".join(
            words + self._word(place) for words, place in (template.es if self.lang == "es" else template.en)
        )

    def _word(self, place: Node | str | None) -> str:
        if isinstance(place, Node):
            return said(
                place.at(self.view),
                place.type,
                self.lang,
                unit_name(place.type.unit, self.run.building.units.force),
            )
        return self.words[place] if place else ""
