"""Kills the server at random moments while clients submit, then counts what was lost or doubled.

python -m benchmarks.cases_crash [SUBMISSIONS]
"""

import json
import random
import sys
import time
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from typing import Any

import httpx

import facts
from api import samples
from api.cases import audit, forms, intake, keys, queries, webhooks
from api.cases.store import Store
from benchmarks.cases_support import Receiver, Server, scratch_database

CLIENTS = 4
ROUNDS_PER_CASE = 5
MOST_SECONDS = 1500


def run(
    url: str, submissions: int, per_life: int, drain: Callable[[Store, Receiver], object]
) -> dict[str, int]:
    """The server lives for about `per_life` submissions. `drain` may let the outbox's leases run out."""
    store, chance = Store(url), random.Random(2019)
    key = keys.create(store, forms.Holder(municipality="Lima", role="admin", name="Sistema"))
    actor = keys.identify(store, key)
    assert actor
    building = facts.dump(facts.load(samples.path("complete")))
    acknowledged: dict[str, tuple[str, int]] = {}
    counts: Counter[str] = Counter()
    give_up = time.monotonic() + MOST_SECONDS

    with (
        Receiver() as receiver,
        Server(DICTAMEN_DATABASE_URL=url, DICTAMEN_WEBHOOK_HOSTS=receiver.host) as server,
    ):
        headers = {"Authorization": f"Bearer {key}"}
        client = httpx.Client(base_url=f"{server.url}/v1", headers=headers, timeout=60, trust_env=False)
        client.post("/webhooks", json={"url": receiver.url}).raise_for_status()
        new = {"modality": "C", "filed_on": "2026-09-14"}
        cases = [
            intake.open_case(store, actor, forms.NewCase.model_validate({"number": number, **new})).id
            for number in range(-(-submissions // ROUNDS_PER_CASE))
        ]

        def submit(number: int) -> None:
            name, case = f"Proyecto {number}", cases[number // ROUNDS_PER_CASE]
            request: dict[str, Any] = {
                "json": {**building, "name": name},
                "headers": {"Idempotency-Key": name},
            }
            while time.monotonic() < give_up:
                try:
                    answer = client.post(f"/cases/{case}/submissions", **request).raise_for_status().json()
                except httpx.TransportError as error:
                    counts["cut_off"] += not isinstance(error, httpx.ConnectError)
                    time.sleep(0.1)
                    continue
                counts["replayed"] += answer["replayed"]
                acknowledged[name] = (case, answer["round"])
                return

        with closing(client), ThreadPoolExecutor(CLIENTS) as pool:
            jobs = [pool.submit(submit, number) for number in range(submissions)]
            while not all(job.done() for job in jobs):
                enough = len(acknowledged) + chance.randint(1, 2 * per_life)
                while len(acknowledged) < enough and not all(job.done() for job in jobs):
                    time.sleep(0.005)
                time.sleep(chance.uniform(0, 0.05))
                server.kill()
                counts["kills"] += 1
                server.start()
            for job in jobs:
                job.result()
        drain(store, receiver)
        while webhooks.listing(store, actor)[0].pending and time.monotonic() < give_up:
            time.sleep(0.2)

    stored = [
        (queries.descriptions(store, actor, case, each.round)[0]["name"], (case, each.round))
        for case in cases
        for each in queries.case(store, actor, case).submissions
    ]
    logged = {event.seq for event in queries.events(store, actor, limit=10 * submissions)}
    arrived = [json.loads(body)["seq"] for _, _, body in receiver.requests]
    faults = sum(len(chain.faults) for chain in audit.verify(store))
    store.engine.dispose()
    return {
        **counts,
        "acknowledged": len(acknowledged),
        "lost": len(set(acknowledged.items()) - set(stored)),
        "doubled": len(stored) - len(dict(stored)),
        "events": len(logged),
        "events_missing": len(logged - set(arrived)),
        "events_repeated": len(arrived) - len(set(arrived)),
        "audit_faults": faults,
    }


if __name__ == "__main__":
    with scratch_database() as database:
        result = run(database, int(sys.argv[1]) if sys.argv[1:] else 1000, 25, lambda *_: None)
    print(json.dumps(result))
    sys.exit(any(result[name] for name in ("lost", "doubled", "events_missing", "audit_faults")))
