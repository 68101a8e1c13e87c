"""A backup is a zip file with a JSON Lines member for each table. It restores into either database."""

import base64
import json
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from datetime import date, datetime
from pathlib import Path
from typing import IO, Any

from sqlalchemy import Connection, MetaData, Table, insert, inspect, select, text

from api.cases import tables
from api.cases.errors import Refused
from api.cases.store import Store, migrate

FORMAT = 1
_MANIFEST = "dictamen.json"
_TRANSIENT = ("logins", "login_attempts")
_BATCH_BYTES = 2_000_000
_READERS: dict[type, Any] = {
    bytes: base64.b64decode,
    date: date.fromisoformat,
    datetime: datetime.fromisoformat,
}


def back_up(store: Store, target: Path) -> dict[str, int]:
    """Copy one consistent snapshot, while the server runs. Returns the rows of each table."""
    if target.exists():
        raise Refused(
            409, f"{target}: ya existe; elija otro nombre.", f"{target}: it exists; choose another name."
        )
    target.parent.stat()  # if the folder is missing, the error names it
    # Written beside the target and renamed, so that a file with the target's name is always whole.
    with tempfile.TemporaryDirectory(dir=target.parent) as folder:
        draft = Path(folder) / target.name
        draft.touch(mode=0o600)
        with store.reading() as db, zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED) as archive:
            rows = {table.name: _write(db, table, archive) for table in _tables(db)}
            revision = db.scalar(text("SELECT version_num FROM alembic_version"))
            archive.writestr(_MANIFEST, json.dumps({"format": FORMAT, "revision": revision, "rows": rows}))
        draft.replace(target)
    return rows


def restore(store: Store, source: Path) -> dict[str, int]:
    """Load a backup into a database that holds no data: all of it, or nothing."""
    try:
        with zipfile.ZipFile(source) as archive:
            manifest = json.loads(archive.read(_MANIFEST))
            with store.setting_up() as db:
                _clear(db)
                migrate(db, manifest["revision"])
                rows = {table.name: _load(db, table, archive) for table in _tables(db)}
                if rows != manifest["rows"]:
                    raise ValueError("rows are missing")
                migrate(db)
    except (zipfile.BadZipFile, zlib.error, EOFError, KeyError, TypeError, ValueError) as error:
        es, en = "no es una copia de Dictamen, o está dañada", "it is not a Dictamen backup, or is damaged"
        raise Refused(422, f"{source}: {es}.", f"{source}: {en}.") from error
    return rows


def _tables(db: Connection) -> list[Table]:
    """As they are in the database, which during a restore is at the backup's revision."""
    found = MetaData()
    found.reflect(db, only=lambda name, _: name in tables.metadata.tables and name not in _TRANSIENT)
    return found.sorted_tables


def _clear(db: Connection) -> None:
    """A server may have created the tables already."""
    if inspect(db).has_table("municipalities"):
        if db.scalar(select(tables.municipalities.c.id).limit(1)):
            raise Refused(
                409,
                "La base de datos ya tiene datos. Restaure en una vacía.",
                "The database holds data already. Restore into an empty one.",
            )
        tables.metadata.drop_all(db)
        db.execute(text("DROP TABLE alembic_version"))


def _write(db: Connection, table: Table, archive: zipfile.ZipFile) -> int:
    count = 0
    batch = 2 if table.name in ("files", "blocks") else 500
    with archive.open(f"{table.name}.jsonl", "w", force_zip64=True) as member:
        for row in db.execute(select(table), execution_options={"yield_per": batch}).mappings():
            member.write(json.dumps(dict(row), default=_plain).encode() + b"\n")
            count += 1
    return count


def _plain(value: bytes | date) -> str:
    return value.isoformat() if isinstance(value, date) else base64.b64encode(value).decode()


def _load(db: Connection, table: Table, archive: zipfile.ZipFile) -> int:
    count = 0
    with archive.open(f"{table.name}.jsonl") as member:
        for batch in _batches(member):
            for column in table.columns:
                if read := _READERS.get(column.type.python_type):
                    for row in batch:
                        row[column.name] = None if row[column.name] is None else read(row[column.name])
            db.execute(insert(table), batch)
            count += len(batch)
    return count


def _batches(member: IO[bytes]) -> Iterator[list[dict[str, Any]]]:
    while lines := member.readlines(_BATCH_BYTES):
        yield [json.loads(line) for line in lines]
