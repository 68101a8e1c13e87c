"""Where a municipality wants its events sent, and how the sending has gone."""

import base64
import os
import secrets
from typing import Any

import httpx
from sqlalchemy import Connection, Row, delete, func, insert, select, update

from api.cases import clock, log, tables
from api.cases.access import Actor
from api.cases.casefile import plain_id
from api.cases.errors import Refused, invalid
from api.cases.forms import NewWebhook, Paging
from api.cases.store import Store
from api.cases.views import CreatedWebhook, Delivery, Webhook

HOSTS_VARIABLE = "DICTAMEN_WEBHOOK_HOSTS"
_USUAL_PORTS = {"http": 80, "https": 443}
_hooks, _deliveries = tables.webhooks, tables.deliveries


def is_listed(url: str, hosts: str) -> bool:
    """Whether a URL leads to one of `hosts`: `name` or `name:port`, separated by commas. Connects to nothing.

    The URL is read by the library that will connect to it, so the two cannot disagree.
    """
    try:
        target = httpx.URL(url)
        host = target.raw_host.decode()
    except (httpx.InvalidURL, ValueError):
        return False
    if target.scheme not in _USUAL_PORTS or target.userinfo or not host:
        return False
    host = f"[{host}]" if ":" in host else host
    usual = _USUAL_PORTS[target.scheme]
    names = {f"{host}:{usual}", host} if target.port in (None, usual) else {f"{host}:{target.port}"}
    return any(entry.strip().lower() in names for entry in hosts.split(","))


def may_receive(url: str) -> bool:
    return is_listed(url, os.environ.get(HOSTS_VARIABLE, ""))


def create(store: Store, actor: Actor, form: NewWebhook) -> CreatedWebhook:
    actor.require("configure")
    if not may_receive(form.url):
        raise invalid(
            "url",
            f"Debe ser una dirección http o https, sin usuario, de un servidor incluido en {HOSTS_VARIABLE}.",
            f"It must be an http or https address, without a user, of a host listed in {HOSTS_VARIABLE}.",
        )
    secret = f"whsec_{base64.b64encode(secrets.token_bytes(32)).decode()}"
    hook = CreatedWebhook(id=tables.new_id(), created_at=clock.now(), secret=secret, **form.model_dump())
    with log.transaction(store, actor) as db:
        row = hook.model_dump(exclude={"pending", "dead"})
        db.execute(insert(_hooks), {**row, "municipality_id": actor.municipality_id})
        log.append(db, actor, "webhook.created", {"id": hook.id, **form.model_dump()})
    return hook


def listing(store: Store, actor: Actor) -> list[Webhook]:
    actor.require("configure")
    counts = [
        select(func.count())
        .where(_deliveries.c.webhook_id == _hooks.c.id, _deliveries.c.state == state)
        .scalar_subquery()
        .label(state)
        for state in ("pending", "dead")
    ]
    with store.reading() as db:
        rows = db.execute(select(_hooks, *counts).where(*_live(actor)).order_by(_hooks.c.created_at))
        return [Webhook.model_validate(row._asdict()) for row in rows]


def remove(store: Store, actor: Actor, webhook_id: str) -> None:
    actor.require("configure")
    with log.transaction(store, actor) as db:
        hook = _own(db, actor, webhook_id)
        db.execute(update(_hooks).where(_hooks.c.id == hook.id).values(ended_at=clock.now(), secret=""))
        db.execute(delete(_deliveries).where(_deliveries.c.webhook_id == hook.id))
        log.append(db, actor, "webhook.removed", {"id": hook.id})


def deliveries(
    store: Store, actor: Actor, webhook_id: str, state: str | None, paging: Paging
) -> list[Delivery]:
    """Newest first. Those whose state is `dead` are the dead letter."""
    actor.require("configure")
    with store.reading() as db:
        query = select(_deliveries).where(_deliveries.c.webhook_id == _own(db, actor, webhook_id).id)
        query = query.where(_deliveries.c.state == state) if state else query
        rows = db.execute(query.order_by(_deliveries.c.seq.desc()).limit(paging.limit).offset(paging.offset))
        return [Delivery.model_validate(row._asdict()) for row in rows]


def retry(store: Store, actor: Actor, webhook_id: str) -> int:
    """Start afresh on whatever has not been delivered, dead or waiting. Returns how many there are."""
    actor.require("configure")
    with log.transaction(store, actor) as db:
        hook = _own(db, actor, webhook_id)
        undelivered = (_deliveries.c.webhook_id == hook.id) & (_deliveries.c.state != "delivered")
        afresh = {"state": "pending", "attempts": 0, "next_attempt_at": clock.now()}
        count = db.execute(update(_deliveries).where(undelivered).values(afresh)).rowcount
        log.append(db, actor, "webhook.retried", {"id": hook.id, "deliveries": count})
        return count


def _live(actor: Actor) -> list[Any]:
    return [_hooks.c.municipality_id == actor.municipality_id, _hooks.c.ended_at.is_(None)]


def _own(db: Connection, actor: Actor, webhook_id: str) -> Row[Any]:
    hook = db.execute(select(_hooks).where(_hooks.c.id == plain_id(webhook_id), *_live(actor))).first()
    if hook is None:
        raise Refused(404, "No existe ese webhook.", "There is no such webhook.")
    return hook
