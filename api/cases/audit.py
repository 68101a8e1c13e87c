"""Checks the log's hash chains, and that what is stored beside the log is what the log says."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

from sqlalchemy import Connection, Row, Table, cast, select
from sqlalchemy import Text as TextColumn

from api.cases import log, tables
from api.cases.access import sha256
from api.cases.forms import NewCase
from api.cases.store import Store
from facts.model import Text

_STREAM = {"yield_per": 20}


@dataclass
class Chain:
    municipality: str
    length: int = 0
    head: str = ""
    faults: list[Text] = field(default_factory=list)


def verify(store: Store) -> list[Chain]:
    with store.reading() as db:
        offices = db.execute(select(tables.municipalities).order_by(tables.municipalities.c.name)).all()
        return [_verify(db, office) for office in offices]


def holds(store: Store, digest: str) -> bool:
    """Whether an entry has this hash. A hash kept elsewhere shows that the chain was not written anew."""
    with store.reading() as db:
        return digest.isalnum() and bool(
            db.scalar(select(tables.log.c.seq).where(tables.log.c.hash == digest))
        )


def _verify(db: Connection, office: Row[Any]) -> Chain:
    chain, entries = Chain(office.name), tables.log
    own = select(entries).where(entries.c.municipality_id == office.id)
    with db.execute(own.order_by(entries.c.seq), execution_options=_STREAM) as rows:
        for row in rows:
            chain.length += 1
            if row.seq != chain.length or row.hash != log.link(chain.head, row.entry) or _misfiled(row):
                es, en = "fue alterada o falta", "was altered or is missing"
                chain.faults.append(Text(f"La entrada {chain.length} {es}.", f"Entry {chain.length} {en}."))
                return chain
            chain.head = row.hash
    if (chain.length, chain.head) != (office.log_length, office.log_head):
        es, en = (
            "El registro no termina donde debe: en la entrada",
            "The log does not end where it should: at entry",
        )
        chain.faults.append(Text(f"{es} {office.log_length}.", f"{en} {office.log_length}."))
    by_case = own.where(entries.c.case_id.is_not(None)).order_by(entries.c.case_id, entries.c.seq)
    logged = set()
    for case_id, rows_of_case in groupby(
        db.execute(by_case, execution_options=_STREAM), lambda row: row.case_id
    ):
        logged.add(case_id)
        events = [json.loads(row.entry) for row in rows_of_case]
        chain.faults += [
            _differs(events[0]["data"]["number"], what) for what in _mismatches(db, office.id, events)
        ]
    cases = db.execute(select(tables.cases.c.id, tables.cases.c.number).filter_by(municipality_id=office.id))
    chain.faults += [_differs(case.number, "cases") for case in cases if case.id not in logged]
    return chain


def _misfiled(row: Row[Any]) -> bool:
    try:
        return bool(log.read(row.entry).case_id != row.case_id)
    except ValueError:
        return True


def _differs(number: str, what: str) -> Text:
    return Text(
        f"Expediente {number}: lo guardado en «{what}» no coincide con el registro.",
        f"Case {number}: what is stored in '{what}' does not match the log.",
    )


def _mismatches(db: Connection, municipality_id: str, events: list[dict[str, Any]]) -> Iterator[str]:
    """The tables whose rows for a case are not those that its events describe."""
    case_id, acts = events[0]["case_id"], [event["data"] for event in events]
    rounds = [event["data"] for event in events if event["type"] == "case.submitted"]
    expected = {name: acts[0][name] for name in NewCase.model_fields if name in acts[0]}
    expected |= {"state": acts[-1]["state"], "round": len(rounds), "municipality_id": municipality_id}
    expected["verdict"] = rounds[-1]["verdict"] if rounds else None
    row = db.execute(select(tables.cases).filter_by(id=case_id)).mappings().first()
    if row is None or any(str(row[name]) != str(value) for name, value in expected.items()):
        yield "cases"

    blocks = {
        (round["round"], position): (block["description_sha256"], block["report_sha256"])
        for round in rounds
        for position, block in enumerate(round["blocks"])
    }
    column = tables.blocks.c
    as_text = [cast(each, TextColumn) for each in (column.description, column.report)]
    stored = _rows(db, tables.blocks, case_id, column.round, column.position, *as_text)
    if blocks != {
        (number, position): tuple(map(_hash_of_json, texts)) for number, position, *texts in stored
    }:
        yield "blocks"

    files = {file["id"]: file["sha256"] for act in acts for file in act.get("files", [])}
    contents = _rows(db, tables.files, case_id, tables.files.c.id, tables.files.c.content)
    if files != {file_id: sha256(content) for file_id, content in contents}:
        yield "files"


def _rows(db: Connection, table: Table, case_id: str, *columns: Any) -> Iterator[Any]:
    return iter(
        db.execute(select(*columns).where(table.c.case_id == case_id), execution_options={"yield_per": 2})
    )


def _hash_of_json(text: str) -> str:
    try:
        return sha256(log.canonical(json.loads(text)))
    except ValueError:
        return ""
