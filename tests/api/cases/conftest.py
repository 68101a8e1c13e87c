"""Each test has a database of its own: SQLite, or a schema of DICTAMEN_TEST_DATABASE_URL."""

from contextlib import ExitStack
from datetime import datetime

import pytest
from fastapi.testclient import TestClient

from api.cases import clock
from api.cases.store import configured
from api.cli import main
from api.http.app import create_app
from benchmarks.cases_support import Receiver, scratch_database
from tests.api.cases.office import Office


@pytest.fixture
def new_database():
    with ExitStack() as stack:
        yield lambda: stack.enter_context(scratch_database())


@pytest.fixture(autouse=True)
def store(new_database, monkeypatch):
    monkeypatch.setenv("DICTAMEN_DATABASE_URL", new_database())
    monkeypatch.delenv("DICTAMEN_WEBHOOK_HOSTS", raising=False)
    store = configured()
    yield store
    store.engine.dispose()


@pytest.fixture(autouse=True)
def set_time(monkeypatch):
    """It is Monday 14 September 2026 in Lima, until a test says otherwise."""

    def set_time(moment):
        moment = (
            datetime.fromisoformat(moment).replace(tzinfo=clock.PERU) if isinstance(moment, str) else moment
        )
        monkeypatch.setattr(clock, "now", lambda: moment)

    set_time("2026-09-14T10:00")
    return set_time


@pytest.fixture(scope="session")
def app():
    return create_app()


@pytest.fixture
def client(app):
    return TestClient(app)


@pytest.fixture
def lima(client, store):
    return Office(client, store, "Municipalidad de Lima")


@pytest.fixture
def cusco(client, store):
    return Office(client, store, "Municipalidad del Cusco")


@pytest.fixture
def receiver(monkeypatch):
    with Receiver() as receiver:
        monkeypatch.setenv("DICTAMEN_WEBHOOK_HOSTS", receiver.host)
        yield receiver


@pytest.fixture
def dictamen(capsys):
    """Runs a command, and gives its exit status, output and errors."""

    def run(*args):
        with pytest.raises(SystemExit) as exit:
            main([str(arg) for arg in args])
        return exit.value.code, *capsys.readouterr()

    return run
