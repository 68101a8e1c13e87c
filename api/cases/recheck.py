"""Which stored cases would get other findings under the rules that are installed now. Changes nothing."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from sqlalchemy import select

import facts
from api.cases import tables, uploads
from api.cases.access import Actor
from api.cases.casefile import CaseFile, StoredBlock
from api.cases.store import Store
from engine.report import Report
from facts.model import Lang

_SUBSTANCE = ("status", "provided", "required", "storeys", "article")  # a reworded message is no change


class Difference(NamedTuple):
    municipality: str
    case_id: str
    number: str
    state: str
    round: int
    block: str
    verdict: tuple[str, str | None]  # stored and now; None if the description can no longer be checked
    findings: dict[str, dict[str, tuple[Any, Any]]]  # by id, what differs: stored and now
    errors: list[str]


def differences(store: Store, lang: Lang) -> Iterator[Difference]:
    """For the latest round of every case."""
    cases, offices = tables.cases, tables.municipalities
    with store.reading() as db:
        submitted = select(cases.c.id, offices.c.id, offices.c.name).join_from(cases, offices)
        found = db.execute(
            submitted.where(cases.c.round > 0).order_by(offices.c.name, cases.c.opened_at)
        ).all()
    for case_id, municipality_id, municipality in found:
        with store.reading() as db:
            case = CaseFile(db, Actor("operator", municipality_id, municipality), case_id)
            blocks = case.blocks(case.round)
        yield from filter(None, (_difference(case, block, lang) for block in blocks))


def _difference(case: CaseFile, block: StoredBlock, lang: Lang) -> Difference | None:
    where = (case.actor.municipality, case.id, case.row["number"], case.state, case.round, block.label)
    try:
        now = uploads.check(facts.parse(block.description), case.row["edition"], case.row["filed_on"])
    except facts.InputError as error:
        return Difference(*where, (block.report["verdict"], None), {}, error.describe(lang))
    old, new = _substance(block.report), _substance(now)
    findings = {}
    for name in {**old, **new}:
        was, is_now = old.get(name, {}), new.get(name, {})
        if was and is_now:
            changed = {key: (was[key], is_now[key]) for key in _SUBSTANCE if was[key] != is_now[key]}
        else:
            changed = {"status": (was.get("status"), is_now.get("status"))}
        if changed:
            findings[name] = changed
    return Difference(*where, (block.report["verdict"], now["verdict"]), findings, []) if findings else None


def _substance(report: Report) -> dict[str, dict[str, Any]]:
    """A check that does not apply is as good as none."""
    return {f["id"]: dict(f) for f in report["findings"] if f["status"] != "not_applicable"}
