"""Sends queued events as Standard Webhooks, at least once each, from any number of processes."""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from typing import Any

import httpx
from sqlalchemy import Row, select, update
from standardwebhooks.webhooks import Webhook

from api.cases import clock, tables, webhooks
from api.cases.casefile import end_lapsed
from api.cases.errors import Refused
from api.cases.store import Store, configured

# The waits that the specification suggests. After the last, a delivery is dead.
WAITS = [timedelta(seconds=5), *(timedelta(minutes=minutes) for minutes in (5, 30))]
WAITS += [timedelta(hours=hours) for hours in (2, 5, 10, 14, 20, 24)]
TIMEOUT_SECONDS = 15
LEASE = timedelta(seconds=60)  # after this, what a dead process had claimed is sent again
POLL_SECONDS = 1.0

_hooks, _deliveries, _log = tables.webhooks, tables.deliveries, tables.log
_logger = logging.getLogger("dictamen")


def deliver_due(store: Store, stop: threading.Event | None = None) -> int:
    """One attempt at what is due. A receiver that fails waits for the next pass, so others get their turn."""
    delivered = 0
    failing: list[str] = []
    if _next_due(store, failing) is None:
        return 0
    with httpx.Client(
        timeout=TIMEOUT_SECONDS, follow_redirects=False, trust_env=False, verify=_trust()
    ) as client:
        while not (stop and stop.is_set()) and (due := _next_due(store, failing)):
            if not _claim(store, due):
                continue
            error = _send(client, due)
            _settle(store, due, error)
            if error:
                failing.append(due.webhook_id)
            else:
                delivered += 1
    return delivered


def _trust() -> Any:
    """The usual authorities, or those of SSL_CERT_FILE: an intranet often has its own."""
    return httpx.create_ssl_context(trust_env=True)


def _next_due(store: Store, failing: list[str]) -> Row[Any] | None:
    entry = (_log.c.municipality_id == _hooks.c.municipality_id) & (_log.c.seq == _deliveries.c.seq)
    due = (
        select(_deliveries, _hooks.c.url, _hooks.c.secret, _log.c.entry)
        .select_from(_deliveries.join(_hooks).join(_log, entry))
        .where(_deliveries.c.state == "pending", _deliveries.c.next_attempt_at <= clock.now())
        .where(_deliveries.c.webhook_id.not_in(failing))
    )
    with store.reading() as db:
        return db.execute(due.order_by(_deliveries.c.next_attempt_at, _deliveries.c.seq).limit(1)).first()


def _claim(store: Store, due: Row[Any]) -> bool:
    as_read = {name: getattr(due, name) for name in ("id", "state", "attempts", "next_attempt_at")}
    claim = update(_deliveries).filter_by(**as_read).values(next_attempt_at=clock.now() + LEASE)
    with store.writing() as db:
        return db.execute(claim).rowcount > 0


def _send(client: httpx.Client, due: Row[Any]) -> str | None:
    """What went wrong, if anything. The answer's body is never read."""
    if not webhooks.may_receive(due.url):
        return f"host not in {webhooks.HOSTS_VARIABLE}"
    now = clock.now()
    headers = {
        "content-type": "application/json",
        "webhook-id": due.id,
        "webhook-timestamp": str(int(now.timestamp())),
        "webhook-signature": Webhook(due.secret).sign(due.id, now, due.entry),
    }
    try:
        with client.stream("POST", due.url, content=due.entry, headers=headers) as response:
            return None if response.is_success else f"HTTP {response.status_code}"
    except (httpx.HTTPError, httpx.InvalidURL, UnicodeError) as error:
        return type(error).__name__


def _settle(store: Store, due: Row[Any], error: str | None) -> None:
    outcome: dict[str, Any] = {
        "attempts": due.attempts + 1,
        "last_error": error,
        "next_attempt_at": clock.now(),
    }
    if error is None:
        outcome["state"] = "delivered"
    elif due.attempts < len(WAITS):
        outcome["next_attempt_at"] += WAITS[due.attempts]
    else:
        outcome["state"] = "dead"
        _logger.warning("Webhook %s: event %s is undeliverable (%s)", due.webhook_id, due.seq, error)
    with store.writing() as db:
        db.execute(update(_deliveries).filter_by(id=due.id, state="pending").values(outcome))


@contextmanager
def in_background() -> Iterator[None]:
    """While the server runs: end lapsed cases and send events. It creates no database file."""
    stop = threading.Event()
    worker = threading.Thread(target=_work, args=(stop,), name="outbox", daemon=True)
    worker.start()
    try:
        yield
    finally:
        stop.set()
        worker.join(2)


def _work(stop: threading.Event) -> None:
    wait = POLL_SECONDS
    while not stop.wait(wait):
        try:
            if (store := configured()).exists():
                end_lapsed(store)
                deliver_due(store, stop)
            wait = POLL_SECONDS
        except Exception as error:  # the database may be back at the next pass
            cause = " ".join(error.describe("en")) if isinstance(error, Refused) else repr(error)
            _logger.error("Outbox: %s", cause)
            wait = min(2 * wait, 60)
