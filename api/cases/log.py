"""The append-only log: one hash chain for each municipality. Its entries about cases are the events."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from sqlalchemy import Connection, Row, insert, select, update

from api.cases import clock, tables
from api.cases.access import Actor, sha256
from api.cases.store import Store
from api.cases.views import Author, Event


def canonical(data: object) -> str:
    return json.dumps(data, sort_keys=True, separators=(",", ":"))


def link(previous_hash: str, entry: str) -> str:
    return sha256(previous_hash + entry)


def lock(db: Connection, municipality_id: str) -> Row[Any]:
    """Make other acts of this municipality wait until the transaction ends.

    That one lock orders the chain, numbers the rounds, and lets one of two decisions win.
    SQLite has a single writer anyway.
    """
    table = tables.municipalities
    return db.execute(
        select(table).where(table.c.id == municipality_id).with_for_update(key_share=True)
    ).one()


@contextmanager
def transaction(store: Store, actor: Actor) -> Iterator[Connection]:
    with store.writing() as db:
        lock(db, actor.municipality_id)
        yield db


def append(
    db: Connection, actor: Actor, kind: str, data: dict[str, Any], case_id: str | None = None
) -> Event:
    """Write an act down and, if it is about a case, queue it for the municipality's webhooks."""
    head = lock(db, actor.municipality_id)
    author = Author(kind=actor.kind, id=actor.id, name=actor.name, role=actor.role)
    event = Event(
        seq=head.log_length + 1, type=kind, timestamp=clock.now(), case_id=case_id, by=author, data=data
    )
    entry = canonical(event.model_dump(mode="json"))
    digest = link(head.log_head, entry)
    db.execute(
        insert(tables.log),
        {"municipality_id": head.id, "seq": event.seq, "case_id": case_id, "entry": entry, "hash": digest},
    )
    db.execute(
        update(tables.municipalities)
        .where(tables.municipalities.c.id == head.id)
        .values(log_length=event.seq, log_head=digest)
    )
    if case_id:
        _queue(db, head.id, event)
    return read(entry)


def read(entry: str) -> Event:
    return Event.model_validate(json.loads(entry))


def _queue(db: Connection, municipality_id: str, event: Event) -> None:
    hooks = tables.webhooks
    live = select(hooks).where(hooks.c.municipality_id == municipality_id, hooks.c.ended_at.is_(None))
    for hook in db.execute(live).all():
        if not hook.events or event.type in hook.events:
            delivery = {"id": tables.new_id(), "webhook_id": hook.id, "seq": event.seq, "state": "pending"}
            db.execute(
                insert(tables.deliveries), {**delivery, "attempts": 0, "next_attempt_at": event.timestamp}
            )
