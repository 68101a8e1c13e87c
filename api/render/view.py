"""A report in the order in which a reviewer reads it. Text, HTML and PDF all print this one view."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from api.render.fields import Field, both, gather, storey_list
from api.render.figures import Column, Value, figure, figure_pair, language, main_values, storey_columns
from api.render.traces import merged_steps
from api.render.words import Words, words
from engine.report import Finding, NearMiss, Report, Status, Verdict
from engine.wording import runs
from facts.model import Lang

_WORST_FIRST: tuple[Status, ...] = ("fail", "missing", "review", "pass", "not_applicable")
_PRINTED = ("rule", "status", "blocking", "citation", "item", "storeys", "assumes", "document", "answered")
# The sentence that ends the message of a `missing` finding. An entry has its `fields` instead.
_LIST_OF_FIELDS = re.compile(r"[^.:]*: [^:]*$")


@dataclass(frozen=True)
class Entry:
    """A finding, or the two that are equal but for their direction."""

    ids: list[str]
    rule: str
    status: Status
    title: str
    where: str  # "X e Y; pisos 2 a 4"
    citation: str
    message: str
    provided: str
    required: str
    figures: list[tuple[str, str]]  # those of the two that are known, each after its label
    contrasts: bool  # both are known, and they differ
    remedy: str
    steps: list[str]
    uses: list[str]
    fields: list[Field]
    assumes: list[int]  # numbers of the view's assumptions, from 1
    assumed: str  # the same, for people: "1, 3 a 6"
    reading: str
    document: str
    blocking: bool  # it still keeps the verdict from `complies`
    answered: str  # who said what
    answer: bool | None


@dataclass(frozen=True)
class Gap:
    """Findings that lack the same fields."""

    fields: list[Field]
    entries: list[Entry]


@dataclass(frozen=True)
class Questions:
    """What to look for in one document."""

    document: str
    entries: list[Entry]


@dataclass(frozen=True)
class Margin:
    """A near miss."""

    rule: str
    title: str
    where: str
    citation: str
    provided: str
    required: str
    margin: str
    finding: str | None  # the first id of its entry; None for a condition, whose `rule` is a trace node


@dataclass(frozen=True)
class View:
    lang: Lang
    words: Words
    title: str
    particulars: list[tuple[str, str]]  # block, place and code
    edition: str
    verdict: Verdict
    meaning: str
    notice: str
    tally: list[tuple[Status, int]]
    failures: list[Entry]
    gaps: list[Gap]
    checklist: list[Questions]
    near_misses: list[Margin]
    values: list[Value]
    by_storey: list[Column]
    assumptions: list[str]
    passes: list[Entry]
    inapplicable: list[Entry]
    entries: list[Entry]  # all of them
    version: str
    input_hash: str
    rules_hash: str


def view_of(report: Report) -> View:
    lang = language(report)
    said = words(lang)
    every = entries(report, report["findings"])
    settled = [entry for entry in every if not entry.answered]
    questions = [
        e for e in every if e.status == "review" or (e.answered and e.status not in ("fail", "missing"))
    ]
    particulars = {"block": report["block"], "place": report["place"], "code": report["edition_title"]}
    return View(
        lang=lang,
        words=said,
        title=report["name"] or said["unnamed"],
        particulars=[(said[key], text) for key, text in particulars.items() if text],
        edition=report["edition"],
        verdict=report["verdict"],
        meaning=_meaning(report, every),
        notice=report["notice"] or "",
        tally=[(status, report["counts"][status]) for status in _WORST_FIRST if report["counts"].get(status)],
        failures=[entry for entry in every if entry.status == "fail"],
        gaps=_gaps([entry for entry in every if entry.status == "missing"]),
        checklist=_checklist(questions, said),
        near_misses=_margins(report, every),
        values=main_values(report),
        by_storey=storey_columns(report),
        assumptions=list(assumptions(report)),
        passes=[entry for entry in settled if entry.status == "pass"],
        inapplicable=[entry for entry in settled if entry.status == "not_applicable"],
        entries=every,
        version=report["version"],
        input_hash=report["input_hash"],
        rules_hash=report["rules_hash"],
    )


def entries(report: Report, findings: Iterable[Finding]) -> list[Entry]:
    groups: list[list[Finding]] = []
    waiting: dict[str, list[Finding]] = {}  # findings of one direction whose twin may yet come
    for finding in findings:
        likeness = _likeness(finding)
        group = waiting.get(likeness)
        if group and group[0]["direction"] != finding["direction"]:
            waiting.pop(likeness).append(finding)
        else:
            groups.append([finding])
            if finding["direction"]:
                waiting[likeness] = groups[-1]
    premises = list(assumptions(report).values())
    return [_entry(report, group, premises) for group in groups]


def assumptions(report: Report) -> dict[str, list[str]]:
    """Each sentence with its keys. Those that say the same of several things ("A: so", "B: so") are one."""
    alike: dict[str, dict[str, str]] = {}
    for key, text in report["assumptions"].items():
        subject, colon, rest = text.partition(": ")
        alike.setdefault(colon + rest or text, {})[key] = subject if colon else ""
    return {
        "; ".join(filter(None, subjects.values())) + rest: list(subjects) for rest, subjects in alike.items()
    }


def _likeness(finding: Finding) -> str:
    """All that is printed of a finding but its direction. Steps and fields may differ: they are merged."""
    figures = () if finding["status"] == "missing" else ("provided", "required")
    texts = [_redirected(text, finding, "\0") for text in (finding["message"], finding["remedy"])]
    return repr([texts, [finding.get(key) for key in (*_PRINTED, *figures)]])


def _redirected(text: str | None, finding: Finding, to: str) -> str:
    direction = finding["direction"]
    return re.sub(rf"\b{direction.upper()}\b", to, text or "") if direction else text or ""


def _entry(report: Report, group: list[Finding], premises: list[list[str]]) -> Entry:
    first, lang = group[0], language(report)
    directions = both((finding["direction"] for finding in group), lang)
    pairs = {figure_pair(each["provided"], each["required"], each["unit"], lang) for each in group}
    provided, required = pairs.pop() if len(pairs) == 1 else ("", "")
    labels = "provided", "required" if first["status"] == "fail" else "reference"
    assumes = [
        number for number, keys in enumerate(premises, 1) if not set(keys).isdisjoint(first["assumes"])
    ]
    message, answered = _redirected(first["message"], first, directions), first.get("answered")
    return Entry(
        ids=[finding["id"] for finding in group],
        rule=first["rule"],
        status=first["status"],
        title=first["title"],
        where=_where(report, first, directions),
        citation=first["citation"],
        message=_LIST_OF_FIELDS.sub("", message) if first["status"] == "missing" else message,
        provided=provided,
        required=required,
        figures=[
            (words(lang)[label], text)
            for label, text in zip(labels, (provided, required), strict=True)
            if text
        ],
        contrasts=bool(provided and required) and provided != required,
        remedy=_redirected(first["remedy"], first, directions),
        steps=merged_steps((step for finding in group for step in finding["trace"]["steps"]), lang),
        uses=list(dict.fromkeys(key for finding in group for key in finding["trace"]["uses"])),
        fields=gather((path for finding in group for path in finding["missing"]), report["storeys"], lang),
        assumes=assumes,
        assumed=runs([(number, str(number)) for number in assumes], lang),
        reading=first.get("reading", ""),
        document=first.get("document", ""),
        blocking=first["blocking"] and first["status"] == "review",
        answered=_answer(first, words(lang)),
        answer=answered["answer"] if answered else None,
    )


def _where(report: Report, about: Finding | NearMiss, directions: str) -> str:
    storeys = storey_list(about["storeys"], report["storeys"], language(report))
    return "; ".join(filter(None, [about.get("item"), directions, storeys]))


def _answer(finding: Finding, said: Words) -> str:
    if not (answered := finding.get("answered")):
        return ""
    line = said["answered"].format(
        answer=said["yes" if answered["answer"] else "no"].lower(),
        by=answered["by"],
        role=said.get(answered["role"], answered["role"]),
    )
    return f"{line}. {answered['note']}" if answered["note"] else f"{line}."


def _meaning(report: Report, every: list[Entry]) -> str:
    said = words(language(report))
    sentences = [said[f"{report['verdict']}_means"]]
    if report["counts"].get("missing"):
        sentences.append(said["some_missing"])
    if any(entry.blocking for entry in every):
        sentences.append(said["some_blocking"])
    if report["verdict"] == "complies" and (left := report["counts"].get("review")):
        sentences.append(said["one_review" if left == 1 else "many_reviews"].format(left))
    return " ".join(sentences)


def _gaps(missing: list[Entry]) -> list[Gap]:
    gaps: dict[frozenset[str], Gap] = {}
    for entry in missing:
        paths = frozenset(path for field in entry.fields for path in field.paths)
        gaps.setdefault(paths, Gap(entry.fields, [])).entries.append(entry)
    return list(gaps.values())


def _checklist(questions: list[Entry], said: Words) -> list[Questions]:
    """Blocking questions come first in their document, and bring it to the front."""
    documents: dict[str, list[Entry]] = {}
    for entry in sorted(questions, key=lambda entry: (not entry.blocking, bool(entry.answered))):
        documents.setdefault(entry.document or said["any_document"], []).append(entry)
    return [Questions(*group) for group in documents.items()]


def _margins(report: Report, every: list[Entry]) -> list[Margin]:
    lang = language(report)
    twins: dict[str, list[NearMiss]] = {}
    for near in report["near_misses"]:
        twins.setdefault(repr({**near, "direction": None}), []).append(near)
    anchors = {id: entry.ids[0] for entry in every for id in entry.ids}
    findings = {(f["rule"], f["direction"], f.get("item")): anchors[f["id"]] for f in report["findings"]}
    return [
        Margin(
            first["rule"],
            first["title"],
            _where(report, first, both(dict.fromkeys(near["direction"] for near in (first, *rest)), lang)),
            first["citation"],
            *figure_pair(first["provided"], first["required"], first["unit"], lang),
            figure(round(first["margin"], 3), "share", lang),
            findings.get((first["rule"], first["direction"], first.get("item"))),
        )
        for first, *rest in twins.values()
    ]
