"""What a round leaves to the reviewer, and what the reviewer has made of each item."""

from typing import Any

from api.cases.casefile import CaseFile, StoredBlock
from api.cases.procedure import figures
from api.cases.views import Event, Item, Mark
from engine.report import Finding

_KINDS = {"fail": "failure", "missing": "missing", "review": "question"}
_ORDER = ("failure", "missing", "technical", "question", "drawing")


def items_of(case: CaseFile, round: int) -> list[Item]:
    blocks = case.blocks(round)
    found = [
        _from_finding(finding, block, several=len(blocks) > 1)
        for block in blocks
        for finding in block.report["findings"]
        if finding["status"] in _KINDS
    ]
    found += map(_from_absent_block, case.submission(round).absent_blocks)
    _apply_marks(case, round, {item.id: item for item in found})
    return sorted([*found, *_observations(case, round)], key=lambda item: _ORDER.index(item.kind))


def standing(items: list[Item]) -> list[Item]:
    return [item for item in items if item.status == "standing"]


def absence_id(block: str | None) -> str:
    return f"{block}/absent"


def norm_of(finding: Finding) -> str:
    return finding["citation"].split(", ")[0]


def _from_finding(finding: Finding, block: StoredBlock, several: bool) -> Item:
    said = {answer["rule"]: answer for answer in block.description.get("answers", [])}
    designers = said.get(finding["id"]) or said.get(finding["rule"])
    return Item.model_validate(
        {
            **finding,
            "id": f"{block.label}/{finding['id']}" if several else finding["id"],
            "kind": _KINDS[finding["status"]],
            "status": "unanswered" if finding["status"] == "review" else "standing",
            "block": block.label,
            "finding": finding["id"],
            "title": _title(finding),
            "text": finding["message"],
            "norm": norm_of(finding),
            "fields": finding["missing"],
            "designer_mark": designers,
        }
    )


def _title(finding: Finding) -> str:
    """Two findings of one rule must read differently in an Acta."""
    if name := finding.get("item"):
        return f"{finding['title']}: {name}"
    direction = finding["direction"]
    return f"{finding['title']}, dirección {direction.upper()}" if direction else finding["title"]


def _from_absent_block(label: str) -> Item:
    """Leaving out a block must not be a way to lose its observations."""
    law = figures()
    return Item(
        id=absence_id(label),
        kind="missing",
        status="standing",
        block=label,
        title="Bloque no presentado",
        text=f"El bloque «{label}» figura en una presentación anterior y falta en esta.",
        remedy="Presente todos los bloques del proyecto.",
        norm=law.norm,
        article=law.days_to_correct.article,
        citation=law.cite(law.days_to_correct),
    )


def _apply_marks(case: CaseFile, round: int, items: dict[str, Item]) -> None:
    """The last word on an item holds. An earlier round's was about other documents: it is only shown."""
    for event in case.happened("case.answered", "case.set_aside", "case.reinstated"):
        for said in event.data.get("answers", [event.data]):
            item = items.get(said["item"])
            if item is None or event.data["round"] > round:
                continue
            mark = None if event.type == "case.reinstated" else _mark(event, said)
            if event.data["round"] < round:
                item.earlier_mark = mark
            else:
                item.mark = mark
    for item in items.values():
        if item.mark and item.mark.answer is None:
            item.status = "set_aside"
        elif item.mark:
            item.status = "conforms" if item.mark.answer else "standing"
        if item.kind == "question" and item.status == "standing" and item.mark:
            item.text = f"{item.text} No. {item.mark.note or ''}".strip()


def _mark(event: Event, said: dict[str, Any]) -> Mark:
    note = said.get("note") or said.get("reason")
    return Mark(by=event.by.name, note=note, answer=said.get("answer"), round=event.data["round"])


def _observations(case: CaseFile, round: int) -> list[Item]:
    """The reviewer's own. Each stands, round after round, until a reviewer lifts it."""
    lifts = {
        event.data["item"]: event for event in case.happened("case.lifted") if event.data["round"] <= round
    }
    items = []
    for event in case.happened("case.observed"):
        made, lift = event.data, lifts.get(event.data["item"])
        if made["round"] > round or (lift and lift.data["round"] < round):
            continue
        items.append(
            Item(
                id=made["item"],
                kind=made["kind"],
                status="lifted" if lift else "standing",
                block=made["block"],
                title="Observación gráfica" if made["kind"] == "drawing" else "Observación del revisor",
                text=made["text"],
                norm=made["norm"],
                article=made["article"],
                citation=f"{made['norm']}, art. {made['article']}" if made["article"] else made["norm"],
                fields=[made["field"]] if made["field"] else [],
                mark=_mark(lift, lift.data) if lift else None,
            )
        )
    return items
