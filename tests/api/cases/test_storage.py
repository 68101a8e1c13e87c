import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from fastapi.testclient import TestClient
from sqlalchemy import text

from api.cases import keys, outbox, tables
from api.cases import store as stores
from benchmarks import cases_crash
from tests.api.cases.office import complying, drifting

NEW_KEY = ["key", "create", "--municipality", "Lima", "--role", "admin", "--name", "Sistema"]


def at_once(*jobs):
    barrier = threading.Barrier(len(jobs))

    def run(job):
        barrier.wait(30)
        return job()

    with ThreadPoolExecutor(len(jobs)) as pool:
        return list(pool.map(run, jobs))


def test_the_migrations_make_the_tables_that_the_code_expects(store):
    with store.reading() as db:
        assert compare_metadata(MigrationContext.configure(db), tables.metadata) == []


def test_several_processes_may_start_on_an_empty_database_at_once(store):
    processes = [
        subprocess.Popen([sys.executable, "-m", "api", *NEW_KEY], stdout=subprocess.PIPE) for _ in range(4)
    ]
    made = [process.communicate(timeout=180)[0].decode().strip() for process in processes]
    assert [process.returncode for process in processes] == [0] * 4
    assert len({keys.identify(store, key).municipality_id for key in made}) == 1


def test_the_default_file_is_in_the_data_folder_and_is_made_only_when_needed(
    app, dictamen, tmp_path, monkeypatch
):
    monkeypatch.delenv("DICTAMEN_DATABASE_URL")
    monkeypatch.setattr(stores, "user_data_path", lambda name, **_: tmp_path / "Peña 100% #1" / name)
    monkeypatch.setattr(outbox, "POLL_SECONDS", 0.01)
    with TestClient(app) as client:
        assert client.get("/health").status_code == 200
        assert client.get("/v1/cases", headers={"Authorization": "Bearer x"}).status_code == 401
        assert dictamen("audit", "verify")[0] == 2
        time.sleep(0.1)
        assert list(tmp_path.iterdir()) == []
        key = dictamen(*NEW_KEY)[1].strip()
        assert client.get("/v1/cases", headers={"Authorization": f"Bearer {key}"}).status_code == 200
    assert (tmp_path / "Peña 100% #1" / "dictamen" / "dictamen.sqlite3").is_file()


@pytest.mark.parametrize("url", ["expedientes.db", "sqlite://", "mysql://user:word@host/db"])
def test_an_address_that_is_not_understood_names_the_variable(dictamen, monkeypatch, url):
    monkeypatch.setenv("DICTAMEN_DATABASE_URL", url)
    status, _, err = dictamen(*NEW_KEY)
    assert (status, "DICTAMEN_DATABASE_URL" in err, "word" in err) == (2, True, False)


def test_a_file_that_is_no_database_is_a_503_and_is_left_alone(client, dictamen, tmp_path, monkeypatch):
    file = tmp_path / "planos.pdf"
    file.write_bytes(b"%PDF" * 1000)
    monkeypatch.setenv("DICTAMEN_DATABASE_URL", f"sqlite:///{file}")
    response = client.get("/v1/cases", headers={"Authorization": "Bearer x"})
    assert (response.status_code, "planos" in response.text) == (503, False)
    status, _, err = dictamen(*NEW_KEY)
    assert (status, "planos.pdf" in err, file.read_bytes()) == (2, True, b"%PDF" * 1000)


def test_a_database_of_a_later_version_is_refused(store):
    with store.writing() as db:
        db.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    restarted = stores.Store(store.url.render_as_string(False))
    with pytest.raises(Exception, match="later version"):
        keys.listing(restarted)
    restarted.engine.dispose()


def test_of_two_simultaneous_decisions_one_wins(lima):
    for _ in range(5):
        case, round = lima.in_review()
        lima.answer_all(case, round)
        refusal = {"outcome": "no_conforme", "observations": [{"text": "Sin firma.", "article": "9.1"}]}
        answers = at_once(
            *(
                lambda body=body, case=case: lima.request("POST", f"{case}/decisions", json=body)
                for body in ({"outcome": "conforme"}, refusal)
            )
        )
        winner, loser = sorted(answers, key=lambda answer: answer.status_code)
        assert (winner.status_code, loser.status_code) == (201, 409)
        assert lima.get(case)["state"] == winner.json()["state"]
        assert [event["type"] for event in lima.get(f"{case}/events")].count("case.decided") == 1


def test_simultaneous_submissions_get_a_round_each_unless_they_share_a_key(lima, dictamen):
    case = lima.open()
    same = at_once(*[lambda: lima.submit(case, complying(), headers={"Idempotency-Key": "k"})] * 4)
    assert sorted((each["round"], each["replayed"]) for each in same) == [(1, False)] + [(1, True)] * 3
    assert sorted(each["round"] for each in at_once(*[lambda: lima.submit(case, drifting())] * 4)) == [
        2,
        3,
        4,
        5,
    ]
    assert dictamen("audit", "verify")[0] == 0


def test_a_killed_server_loses_and_doubles_nothing(store, set_time, monkeypatch):
    def drain(store, receiver):
        monkeypatch.setenv("DICTAMEN_WEBHOOK_HOSTS", receiver.host)
        set_time(datetime.now(UTC) + outbox.LEASE)
        outbox.deliver_due(store)

    result = cases_crash.run(store.url.render_as_string(False), submissions=20, per_life=4, drain=drain)
    assert (result["acknowledged"], result["events"]) == (20, 24)
    assert result["cut_off"] > 0
    assert [result[name] for name in ("lost", "doubled", "events_missing", "audit_faults")] == [0, 0, 0, 0]
