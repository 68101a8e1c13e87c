"""Reading: the inbox, a case, its rounds, and the events."""

from datetime import timedelta
from typing import Any

from sqlalchemy import ColumnElement, func, select

import facts
from api.cases import clock, log, tables, uploads
from api.cases.access import Actor, fold
from api.cases.casefile import CaseFile, calendar_of, end_lapsed, place_in_inbox, reading, summarise
from api.cases.deadlines import Calendar
from api.cases.files import attachments
from api.cases.forms import Filters
from api.cases.procedure import TRANSITIONS, figures
from api.cases.rounds import round_of
from api.cases.store import Store
from api.cases.views import Case, CaseList, Event, Round
from engine.report import Report
from facts.model import Lang

_AUTOMATIC = ("lapse", "reject", "clear", "revive")


def inbox(store: Store, actor: Actor, filters: Filters) -> CaseList:
    actor.require("read")
    end_lapsed(store, actor.municipality_id)
    cases = tables.cases
    newest = filters.sort == "newest"
    order = (cases.c.opened_at.desc(), cases.c.id.desc()) if newest else (cases.c.place_in_inbox, cases.c.id)
    with store.reading() as db:
        calendar = calendar_of(db, actor.municipality_id)
        matching = [cases.c.municipality_id == actor.municipality_id, *_conditions(filters, calendar)]
        page = select(cases.c.id).where(*matching).order_by(*order)
        ids = db.scalars(page.limit(filters.limit).offset(filters.offset)).all()
        total = filters.offset + len(ids)
        if len(ids) == filters.limit or (filters.offset and not ids):  # otherwise this page holds the last
            total = db.execute(select(func.count()).select_from(cases).where(*matching)).scalar_one()
        rows = db.execute(select(cases).where(cases.c.id.in_(ids)).order_by(*order)).mappings()
        return CaseList(total=total, cases=[summarise(row, calendar) for row in rows])


def _conditions(filters: Filters, calendar: Calendar) -> list[ColumnElement[bool]]:
    case = tables.cases.c
    conditions = [case.words.contains(word, autoescape=True) for word in fold(filters.q or "").split()]
    if filters.state:
        conditions.append(case.state.in_(filters.state))
    if filters.modality:
        conditions.append(case.modality == filters.modality)
    if filters.number:
        conditions.append(case.number == filters.number)
    if filters.filed_from:
        conditions.append(case.filed_on >= filters.filed_from)
    if filters.filed_to:
        conditions.append(case.filed_on <= filters.filed_to)
    if filters.near_silence:
        horizon = calendar.add(clock.today(), figures().days_of_warning + 1) - timedelta(days=1)
        conditions += [case.place_in_inbox <= place_in_inbox("open", horizon), ~case.heritage]
    return conditions


def case(store: Store, actor: Actor, case_id: str) -> Case:
    with reading(store, actor, case_id) as file:
        return case_view(file)


def case_view(case: CaseFile) -> Case:
    return Case(
        **dict(case.summary()),
        municipality=case.actor.municipality,
        refusals=len(case.refusals()),
        steps=[step for step in TRANSITIONS[case.state] if step not in _AUTOMATIC],
        submissions=[case.submission(number) for number in range(1, case.round + 1)],
        attachments=attachments(case),
    )


def round_(store: Store, actor: Actor, case_id: str, number: int) -> Round:
    with reading(store, actor, case_id) as case:
        return round_of(case, number)


def descriptions(store: Store, actor: Actor, case_id: str, number: int) -> list[dict[str, Any]]:
    with reading(store, actor, case_id) as case:
        return [block.description for block in case.blocks(number)]


def reports(store: Store, actor: Actor, case_id: str, number: int, lang: Lang = "es") -> list[Report]:
    """One for each block. The record is in Spanish; only the rules that wrote it may translate it."""
    with reading(store, actor, case_id) as case:
        blocks = case.blocks(number)
    found = []
    for _, description, report in blocks:
        again = report
        if lang != report["lang"]:
            again = uploads.check(facts.parse(description), case.row["edition"], case.row["filed_on"], lang)
        same = (again["rules_hash"], again["version"]) == (report["rules_hash"], report["version"])
        found.append(again if same else report)
    return found


def events(
    store: Store, actor: Actor, case_id: str | None = None, after: int = 0, limit: int = 100
) -> list[Event]:
    """Of one case or of all, in order. Poll with `after` set to the last `seq` seen."""
    if case_id is not None:
        with reading(store, actor, case_id) as case:
            return [event for event in case.events if event.seq > after][:limit]
    actor.require("read")
    end_lapsed(store, actor.municipality_id)
    entry = tables.log.c
    later = select(entry.entry).where(
        entry.municipality_id == actor.municipality_id, entry.seq > after, entry.case_id.is_not(None)
    )
    with store.reading() as db:
        return [log.read(text) for text in db.scalars(later.order_by(entry.seq).limit(limit))]
