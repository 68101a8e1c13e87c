"""The database: where it is, its transactions, and its migrations."""

import os
import sqlite3
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

from platformdirs import user_data_path
from sqlalchemy import URL, Connection, Engine, create_engine, event, make_url, text
from sqlalchemy.exc import ArgumentError, DBAPIError, IntegrityError
from sqlalchemy.exc import TimeoutError as PoolTimeout

from api.cases.errors import Refused
from facts.model import Lang

URL_VARIABLE = "DICTAMEN_DATABASE_URL"
WAIT_SECONDS = 30
_SETUP_LOCK = 0xD1C7A3E4  # PostgreSQL advisory lock
_MIGRATING = threading.Lock()  # Alembic keeps its context in globals


class Store:
    """One database. Nothing is created or migrated before the first transaction."""

    def __init__(self, url: str) -> None:
        self.url = _understood(url)
        self.file = Path(self.url.database or "") if self.url.drivername == "sqlite" else None
        self.engine = self._engine()
        self._migrated = False

    def exists(self) -> bool:
        return self.file is None or self.file.exists()

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        """A consistent snapshot."""
        self._prepare()
        options = {} if self.file else {"isolation_level": "REPEATABLE READ"}
        with self._transaction("BEGIN", **options) as db:
            yield db

    @contextmanager
    def writing(self) -> Iterator[Connection]:
        """All or nothing, and on disk when it ends."""
        self._prepare()
        with self._transaction("BEGIN IMMEDIATE") as db:
            yield db

    @contextmanager
    def setting_up(self) -> Iterator[Connection]:
        """A transaction on whatever schema there is, which one process holds at a time."""
        if self.file and not self.file.exists():
            try:
                self.file.parent.mkdir(parents=True, exist_ok=True)
                self.file.touch(mode=0o600)
            except OSError as error:
                raise self._unavailable(error) from error
        with self._transaction("BEGIN IMMEDIATE") as db:
            if not self.file:
                db.execute(text("SELECT pg_advisory_xact_lock(:key)"), {"key": _SETUP_LOCK})
            yield db

    def _prepare(self) -> None:
        if not self._migrated:
            with self.setting_up() as db:
                migrate(db)
            self._migrated = True

    @contextmanager
    def _transaction(self, sqlite_begin: str, **options: Any) -> Iterator[Connection]:
        try:
            with self.engine.connect() as db, db.execution_options(**options).begin():
                if self.file:
                    db.exec_driver_sql(sqlite_begin)
                yield db
        except IntegrityError:
            raise
        except (DBAPIError, PoolTimeout) as error:
            raise self._unavailable(getattr(error, "orig", error)) from error

    def _unavailable(self, cause: BaseException) -> "Unavailable":
        return Unavailable(f"{self.url.render_as_string()}: {cause}".strip())

    def _engine(self) -> Engine:
        if self.file:
            engine = create_engine(self.url, connect_args={"timeout": WAIT_SECONDS, "isolation_level": None})
            event.listen(engine, "connect", _configure_sqlite)
            return engine
        try:
            return create_engine(self.url, pool_pre_ping=True, connect_args={"connect_timeout": 10})
        except ImportError as error:
            raise Unavailable("PostgreSQL: pip install 'dictamen[postgres]'") from error


class Unavailable(Refused):
    """The database cannot be used. `cause` is for the operator, not for whoever calls the API."""

    def __init__(self, cause: str) -> None:
        super().__init__(503, "La base de datos no está disponible.", "The database is not available.")
        self.cause = cause

    def describe(self, lang: Lang) -> list[str]:
        return [self.detail.say(lang), *self.cause.splitlines()]


def configured() -> Store:
    """The store that the environment names, or the file in the user's data folder."""
    default = user_data_path("dictamen", appauthor=False) / "dictamen.sqlite3"
    return _store(
        os.environ.get(URL_VARIABLE) or URL.create("sqlite", database=str(default)).render_as_string()
    )


_store = cache(Store)


def migrate(db: Connection, revision: str = "head") -> None:
    from alembic import command
    from alembic.config import Config
    from alembic.util import CommandError

    config = Config(attributes={"connection": db})
    config.set_main_option("script_location", str(Path(__file__).parent / "migrations").replace("%", "%%"))
    try:
        with _MIGRATING:
            command.upgrade(config, revision)
    except CommandError as error:
        raise Refused(
            503,
            "Los datos son de una versión más reciente de Dictamen. Actualice el programa.",
            "The data are from a later version of Dictamen. Upgrade the program.",
        ) from error


def _understood(address: str) -> URL:
    try:
        url = make_url(address)
    except (ArgumentError, ValueError):
        url = URL.create("unreadable")
    if url.get_backend_name() in ("postgres", "postgresql"):
        return url.set(drivername="postgresql+psycopg")
    if url.get_backend_name() == "sqlite" and url.database not in (None, "", ":memory:"):
        return url.set(drivername="sqlite")
    raise Refused(
        503,
        f"{URL_VARIABLE} debe ser sqlite:///ARCHIVO o postgresql://USUARIO:CLAVE@SERVIDOR/BASE.",
        f"{URL_VARIABLE} must be sqlite:///FILE or postgresql://USER:PASSWORD@HOST/DATABASE.",
    )


def _configure_sqlite(connection: sqlite3.Connection, _: Any) -> None:
    connection.execute("PRAGMA foreign_keys = ON")
    # Changing the journal of a new file does not wait for other processes as statements do.
    give_up = time.monotonic() + WAIT_SECONDS
    while True:
        try:
            connection.execute("PRAGMA journal_mode = WAL")
            break
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode & 0xFF != sqlite3.SQLITE_BUSY or time.monotonic() > give_up:
                raise
            time.sleep(0.02)
    connection.execute("PRAGMA synchronous = FULL")
