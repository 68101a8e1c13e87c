"""API keys. Only a key's hash is stored; a fast hash will do, since a key is 256 random bits."""

import secrets
from typing import Any

from sqlalchemy import Row, insert, update

from api.cases import clock, log, tables
from api.cases.access import Actor, actor_of, holders, operator, sha256
from api.cases.casefile import plain_id
from api.cases.errors import Refused
from api.cases.forms import Holder
from api.cases.store import Store

_keys = tables.keys


def create(store: Store, holder: Holder) -> str:
    """The key, which cannot be shown again."""
    key = f"dct_{secrets.token_urlsafe(32)}"
    with store.writing() as db:
        actor = operator(db, holder.municipality)
        known = {"id": tables.new_id(), **holder.model_dump(exclude={"municipality"})}
        log.append(db, actor, "key.created", known)
        row = {"municipality_id": actor.municipality_id, "created_at": clock.now(), "digest": sha256(key)}
        db.execute(insert(_keys), {**known, **row})
    return key


def identify(store: Store, key: str) -> Actor | None:
    if not store.exists():
        return None
    with store.reading() as db:
        row = db.execute(
            holders(_keys).where(_keys.c.digest == sha256(key), _keys.c.ended_at.is_(None))
        ).first()
    return actor_of("key", row) if row else None


def revoke(store: Store, key_or_id: str) -> None:
    that = (_keys.c.id == plain_id(key_or_id)) | (_keys.c.digest == sha256(key_or_id))
    with store.writing() as db:
        row = db.execute(holders(_keys).where(that)).first()
        if row is None:
            raise Refused(404, "No existe esa clave.", "There is no such key.")
        if row.ended_at is None:
            log.append(db, Actor("operator", row.municipality_id), "key.revoked", {"id": row.id})
            db.execute(update(_keys).where(that).values(ended_at=clock.now()))


def listing(store: Store) -> list[Row[Any]]:
    with store.reading() as db:
        return list(db.execute(holders(_keys).order_by(_keys.c.created_at)))
