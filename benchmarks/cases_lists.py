"""Times the list of cases over HTTP, with 100,000 cases in one municipality.

python -m benchmarks.cases_lists [CASES]
"""

import random
import statistics
import sys
import time
from datetime import timedelta
from typing import Any

import httpx
from sqlalchemy import insert

from api.cases import clock, keys, tables
from api.cases.access import fold
from api.cases.casefile import place_in_inbox
from api.cases.forms import Holder
from api.cases.procedure import State
from api.cases.store import Store
from benchmarks.cases_support import Server, scratch_database

REPEATS = 30
LIMIT_MS = 100
STATES: dict[State, int] = {"open": 2, "in_review": 8, "correcting": 5, "conforme": 75, "lapsed": 10}
WORKS = ("Vivienda multifamiliar", "Colegio", "Galería comercial", "Hotel", "Almacén")


def queries(cases: int) -> list[str]:
    return [
        "",
        "limit=200",
        f"offset={cases - 50}",
        "sort=newest",
        f"sort=newest&offset={cases - 50}",
        "state=in_review&state=open",
        "state=conforme&modality=D",
        "state=correcting&sort=newest",
        "near_silence=true",
        "number=EXP-000777",
        "q=galeria",
        f"q=EXP-{cases - 1:06}",
        "q=EXP-000001&sort=newest",
        "filed_from=2024-01-01&filed_to=2024-12-31",
    ]


def made_up(number: int, cases: int, municipality_id: str, chance: random.Random) -> dict[str, Any]:
    """Only the row: a list reads nothing else of a case."""
    [state] = chance.choices(list(STATES), list(STATES.values()))
    soonest = {"open": -5, "in_review": -5, "correcting": 2}.get(state)
    due_on = None if soonest is None else clock.today() + timedelta(chance.randint(soonest, 35))
    opened_at = clock.now() - timedelta(days=3650) * (1 - number / cases)
    name, title = f"EXP-{number:06}", f"{chance.choice(WORKS)}, calle {chance.randint(1, 900)}"
    return {
        "id": tables.new_id(),
        "municipality_id": municipality_id,
        "number": name,
        "title": title,
        "modality": chance.choice("BCD"),
        "filed_on": opened_at.date(),
        "edition": "e030-2026",
        "heritage": False,
        "integral": False,
        "opened_at": opened_at,
        "words": fold(f"{name} {title}"),
        "state": state,
        "round": 1,
        "verdict": "fails",
        "due_on": due_on,
        "place_in_inbox": place_in_inbox(state, due_on),
    }


def main(cases: int) -> bool:
    with scratch_database() as url:
        store, chance = Store(url), random.Random(29)
        key = keys.create(store, Holder(municipality="Lima", role="reviewer", name="Revisor 1"))
        actor = keys.identify(store, key)
        assert actor
        with store.writing() as db:
            db.execute(
                insert(tables.cases), [made_up(n, cases, actor.municipality_id, chance) for n in range(cases)]
            )
        if not store.file:  # what autovacuum would have done while the cases came in
            with store.engine.connect().execution_options(isolation_level="AUTOCOMMIT") as db:
                db.exec_driver_sql("VACUUM ANALYZE cases")
        store.engine.dispose()
        medians = []
        headers = {"Authorization": f"Bearer {key}"}
        with (
            Server(DICTAMEN_DATABASE_URL=url) as server,
            httpx.Client(headers=headers, trust_env=False) as client,
        ):
            print(f"{store.engine.name:45}{'matches':>8}{'median ms':>11}{'worst ms':>10}")
            for query in queries(cases):
                times = []
                for _ in range(REPEATS + 1):
                    start = time.perf_counter()
                    total = client.get(f"{server.url}/v1/cases?{query}", timeout=60).json()["total"]
                    times.append(1000 * (time.perf_counter() - start))
                medians.append(statistics.median(times[1:]))
                print(f"{query or '(inbox)':45}{total:8}{medians[-1]:11.1f}{max(times[1:]):10.1f}")
    return max(medians) < LIMIT_MS


if __name__ == "__main__":
    sys.exit(not main(int(sys.argv[1]) if sys.argv[1:] else 100_000))
