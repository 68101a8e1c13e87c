"""One case inside one transaction: its row, its events, and the state and deadline that follow from them."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from datetime import date
from functools import cached_property
from typing import Any, NamedTuple

from sqlalchemy import Connection, insert, select, update

from api.cases import clock, log, procedure, tables
from api.cases.access import Actor, Power
from api.cases.deadlines import Calendar
from api.cases.errors import Refused, invalid
from api.cases.forms import EventType
from api.cases.procedure import State, figures
from api.cases.store import Store
from api.cases.views import CaseSummary, Deadline, Decision, Event, Submission
from engine.report import Report

CLOCK_RUNS: tuple[State, ...] = ("open", "in_review")
_GROUP = 1_000_000  # more than any date's ordinal


class StoredBlock(NamedTuple):
    label: str
    description: dict[str, Any]
    report: Report


class CaseFile:
    def __init__(self, db: Connection, actor: Actor, case_id: str) -> None:
        cases = tables.cases
        owned = select(cases).where(
            cases.c.id == plain_id(case_id), cases.c.municipality_id == actor.municipality_id
        )
        row = db.execute(owned).first()
        if row is None:
            raise Refused(404, "No existe ese expediente.", "There is no such case.")
        self.db, self.actor, self.id = db, actor, case_id
        self.row: dict[str, Any] = row._asdict()
        entries = select(tables.log.c.entry).where(tables.log.c.case_id == case_id).order_by(tables.log.c.seq)
        self.events = [log.read(entry) for entry in db.scalars(entries)]
        self._blocks: dict[int, list[StoredBlock]] = {}

    @property
    def state(self) -> State:
        state: State = self.row["state"]
        return state

    @property
    def round(self) -> int:
        return int(self.row["round"])

    @cached_property
    def calendar(self) -> Calendar:
        return calendar_of(self.db, self.actor.municipality_id)

    def happened(self, *kinds: EventType, round: int | None = None) -> list[Event]:
        return [e for e in self.events if e.type in kinds and round in (None, e.data["round"])]

    def decisions(self) -> dict[int, Decision]:
        return {e.data["round"]: Decision.model_validate(e.data) for e in self.happened("case.decided")}

    def refusals(self) -> list[Event]:
        return [e for e in self.happened("case.decided") if e.data["outcome"] == "no_conforme"]

    def submission(self, round: int) -> Submission:
        for event in self.happened("case.submitted", round=round):
            decided = self.happened("case.decided", round=round)
            return Submission.model_validate({**event.data, "decision": decided[0].data if decided else None})
        raise Refused(404, "No existe esa presentación.", "There is no such round.")

    def blocks(self, round: int) -> list[StoredBlock]:
        if round not in self._blocks:
            labels, table = [block.block for block in self.submission(round).blocks], tables.blocks
            stored = select(table).where(table.c.case_id == self.id, table.c.round == round)
            rows = self.db.execute(stored.order_by(table.c.position))
            self._blocks[round] = [StoredBlock(labels[r.position], r.description, r.report) for r in rows]
        return self._blocks[round]

    def keep_blocks(self, blocks: list[StoredBlock]) -> None:
        self._blocks[self.round] = blocks
        for position, (_, description, report) in enumerate(blocks):
            place = {"case_id": self.id, "round": self.round, "position": position}
            self.db.execute(insert(tables.blocks), {**place, "description": description, "report": report})

    def last_day(self) -> date:
        """The day of the latest filing, round or decision. The next cannot be dated before it."""
        received = [day_of(event, "received_on") for event in self.happened("case.submitted")]
        decided = [day_of(event, "decided_on") for event in self.happened("case.decided")]
        return max([*received, *decided], default=self.row["filed_on"])

    def step(self, step: str, seen_round: int | None = None) -> None:
        self.row["state"] = procedure.after(self.state, step)
        if seen_round not in (None, self.round):
            raise invalid(
                "round",
                f"La presentación vigente es la {self.round}, no la {seen_round}.",
                f"The current round is {self.round}, not {seen_round}.",
                409,
            )

    def record(self, kind: EventType, data: Mapping[str, Any]) -> None:
        """Log an act, and bring the row up to date with it."""
        heading = {"number": self.row["number"], "state": self.state, "round": self.round}
        self.events.append(log.append(self.db, self.actor, kind, {**data, **heading}, self.id))
        self.save()

    def save(self) -> None:
        due = self.row["due_on"] = self.due_on()
        self.row["place_in_inbox"] = place_in_inbox(self.state, due)
        changing = {
            name: self.row[name] for name in ("state", "round", "verdict", "due_on", "place_in_inbox")
        }
        self.db.execute(update(tables.cases).where(tables.cases.c.id == self.id).values(changing))

    def due_on(self) -> date | None:
        if self.state == "correcting":
            return self.correction_due()
        return self.decision_due() if self.state in CLOCK_RUNS else None

    def decision_due(self) -> date | None:
        modality = self.row["modality"]
        days = sum(figure.value for figure in figures().days_to_decide[modality])
        if not days:
            return None
        days += sum(event.data["days"] for event in self.happened("case.extended"))
        pauses = [
            (day_of(refusal, "decided_on"), day_of(correction, "received_on"))
            for refusal in self.refusals()
            for correction in self.happened("case.submitted", round=refusal.data["round"] + 1)
        ]
        return self.calendar.due(self.row["filed_on"], days, pauses)

    def correction_due(self) -> date:
        notices = self.happened("case.notified", round=self.round)
        start = day_of(notices[-1], "notified_on") if notices else day_of(self.refusals()[-1], "decided_on")
        return self.calendar.add(start, figures().days_to_correct.value)

    def lapse_if_late(self) -> None:
        if self.state == "correcting" and (due := self.correction_due()) < clock.today():
            self.step("lapse")
            self.record("case.lapsed", {"due_on": due})

    def summary(self) -> CaseSummary:
        return summarise(self.row, self.calendar)


@contextmanager
def reading(store: Store, actor: Actor, case_id: str) -> Iterator[CaseFile]:
    actor.require("read")
    end_lapsed(store, actor.municipality_id)
    with store.reading() as db:
        yield CaseFile(db, actor, case_id)


@contextmanager
def acting(store: Store, actor: Actor, case_id: str, power: Power) -> Iterator[CaseFile]:
    actor.require(power)
    end_lapsed(store, actor.municipality_id)
    with log.transaction(store, actor) as db:
        yield CaseFile(db, actor, case_id)


def end_lapsed(store: Store, municipality_id: str | None = None) -> None:
    """End the cases whose correction did not come in time (art. 13.9)."""
    cases = tables.cases
    late = select(cases.c.id, cases.c.municipality_id).where(
        cases.c.state == "correcting", cases.c.due_on < clock.today()
    )
    with store.reading() as db:
        found = [row for row in db.execute(late) if municipality_id in (None, row.municipality_id)]
    for case_id, owner in found:
        system = Actor("system", owner)
        with log.transaction(store, system) as db:
            case = CaseFile(db, system, case_id)
            case.lapse_if_late()
            case.save()


def calendar_of(db: Connection, municipality_id: str) -> Calendar:
    table = tables.holidays
    return Calendar(db.scalars(select(table.c.day).where(table.c.municipality_id == municipality_id)))


def place_in_inbox(state: State, due_on: date | None) -> int:
    """First what the municipality owes, by deadline; then what applicants owe; then what has ended."""
    group = 0 if state in CLOCK_RUNS else 1 if state in ("correcting", "conforme_con_observaciones") else 2
    return group * _GROUP + (due_on.toordinal() if due_on else _GROUP - 1)


def summarise(row: Mapping[Any, Any], calendar: Calendar) -> CaseSummary:
    return CaseSummary.model_validate({**row, "deadline": row["due_on"] and _deadline(row, calendar)})


def _deadline(row: Mapping[Any, Any], calendar: Calendar) -> Deadline:
    law, today, due = figures(), clock.today(), row["due_on"]
    left = calendar.between(today, due)
    if row["state"] == "correcting":
        return Deadline(
            to="correct", due_on=due, days_left=left, silence=None, citation=law.cite(law.days_to_correct)
        )
    citation = law.cite(*law.days_to_decide[row["modality"]])
    deadline = Deadline(to="decide", due_on=due, days_left=left, silence=None, citation=citation)
    if not row["heritage"] and left <= law.days_of_warning:  # art. 67.3
        deadline.silence = "passed" if due < today else "near"
    return deadline


def day_of(event: Event, name: str) -> date:
    return date.fromisoformat(event.data[name])


def past_day(field: str, day: date | None, earliest: date) -> date:
    """The day on which something happened at the desk: today, unless the caller says otherwise."""
    if day is not None and not earliest <= day <= clock.today():
        raise invalid(
            field,
            f"La fecha debe estar entre el {earliest:%d/%m/%Y} y hoy.",
            f"The date must be between {earliest} and today.",
        )
    return day or clock.today()


def plain_id(given: str) -> str:
    """An id that is safe to look up: PostgreSQL refuses some characters outright."""
    return given if re.fullmatch(r"[0-9a-f]{24}", given) else ""
