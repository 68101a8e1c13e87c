"""A municipality's own holidays. Changing them moves the deadlines of its running cases."""

from datetime import date

from sqlalchemy import Connection, delete, insert, select

from api.cases import log, tables
from api.cases.access import Actor
from api.cases.casefile import CLOCK_RUNS, CaseFile
from api.cases.errors import Refused
from api.cases.forms import Holiday
from api.cases.store import Store

_holidays = tables.holidays


def holidays(store: Store, actor: Actor) -> list[Holiday]:
    actor.require("read")
    own = select(_holidays).where(_holidays.c.municipality_id == actor.municipality_id)
    with store.reading() as db:
        return [Holiday(day=row.day, name=row.name) for row in db.execute(own.order_by(_holidays.c.day))]


def add_holiday(store: Store, actor: Actor, holiday: Holiday) -> Holiday:
    actor.require("configure")
    with log.transaction(store, actor) as db:
        _forget(db, actor, holiday.day)
        db.execute(insert(_holidays), {"municipality_id": actor.municipality_id, **dict(holiday)})
        log.append(db, actor, "holiday.added", dict(holiday))
        _recount(db, actor, holiday.day)
    return holiday


def remove_holiday(store: Store, actor: Actor, day: date) -> None:
    actor.require("configure")
    with log.transaction(store, actor) as db:
        if not _forget(db, actor, day):
            raise Refused(404, "Ese día no es un feriado local.", "That day is not a local holiday.")
        log.append(db, actor, "holiday.removed", {"day": day})
        _recount(db, actor, day)


def _forget(db: Connection, actor: Actor, day: date) -> bool:
    that = (_holidays.c.municipality_id == actor.municipality_id) & (_holidays.c.day == day)
    return db.execute(delete(_holidays).where(that)).rowcount > 0


def _recount(db: Connection, actor: Actor, day: date) -> None:
    case = tables.cases.c
    running = select(case.id).where(
        case.municipality_id == actor.municipality_id,
        case.state.in_((*CLOCK_RUNS, "correcting")),
        case.filed_on <= day,
        case.due_on >= day,
    )
    for case_id in db.scalars(running).all():
        CaseFile(db, actor, case_id).save()
