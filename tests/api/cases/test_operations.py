"""The operator's commands: audit, backup, restore and recheck."""

import io
import json
import zipfile

import pytest
from sqlalchemy import delete, select, text, update

from api.cases import log, tables, uploads
from api.cases.store import Store, configured
from tests.api.cases.office import complying, drifting


@pytest.fixture
def case(lima):
    case = lima.refused(title="Galería Ñaña")
    lima.post(f"{case}/files", None, files={"file": ("plano.dwg", bytes(range(256)))})
    lima.submit(case, complying())
    return case


def tamper(store, *statements):
    """As the owner of the database can: with the triggers out of the way."""
    with store.writing() as db:
        for table in ("log", "blocks", "files"):
            triggers = (
                [f"{table}_no_update", f"{table}_no_delete"]
                if store.file
                else [f"{table}_no_change ON {table}"]
            )
            for trigger in triggers:
                db.execute(text(f"DROP TRIGGER {trigger}"))
        for statement in statements:
            db.execute(text(statement) if isinstance(statement, str) else statement)


def everything(store):
    with store.reading() as db:
        return {
            t.name: db.execute(select(t).order_by(*t.primary_key)).all()
            for t in tables.metadata.sorted_tables
        }


@pytest.mark.parametrize("table", [tables.log, tables.blocks, tables.files], ids=str)
def test_the_database_refuses_to_change_the_record(case, store, table):
    for statement in (delete(table), update(table).values(case_id=table.c.case_id)):
        with pytest.raises(Exception, match="append-only"), store.engine.begin() as db:
            db.execute(statement)


def test_an_untouched_log_verifies(case, cusco, dictamen):
    status, out, _ = dictamen("audit", "verify")
    rows = sorted(line.split("\t")[:3] for line in out.splitlines())
    # Three keys each; and in Lima a case opened, submitted, decided, attached to and submitted again.
    assert rows == [["Municipalidad de Lima", "íntegro", "8"], ["Municipalidad del Cusco", "íntegro", "3"]]
    assert status == 0


@pytest.mark.parametrize(
    ("statement", "told"),
    [
        ("UPDATE log SET entry = replace(entry, 'no_conforme', 'conforme')", "Entry 6 "),
        ("DELETE FROM log WHERE seq = 5", "Entry 5 "),
        ("UPDATE log SET case_id = NULL WHERE seq = 6", "Entry 6 "),
        ("DELETE FROM log WHERE seq = 8", "does not end where it should"),
        ("UPDATE cases SET state = 'conforme'", "'cases'"),
        ("UPDATE cases SET filed_on = '2026-01-05'", "'cases'"),
        (update(tables.blocks).values(report={"verdict": "complies"}), "'blocks'"),
        ("DELETE FROM blocks WHERE round = 1", "'blocks'"),
        (update(tables.files).values(content=b"otro"), "'files'"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_tampering_is_found(case, store, dictamen, statement, told):
    tamper(store, statement)
    status, out, _ = dictamen("audit", "verify", "--lang", "en")
    assert (status, "ALTERED" in out, told in out) == (1, True, True)


def test_a_chain_written_anew_is_found_by_a_hash_kept_elsewhere(case, store, dictamen):
    kept = dictamen("audit", "verify")[1].split()[-1]
    head, rewrites = "", []
    for row in everything(store)["log"]:
        entry = row.entry.replace("reviewer 1", "reviewer 9")
        head = log.link(head, entry)
        rewrites.append(update(tables.log).filter_by(seq=row.seq).values(entry=entry, hash=head))
    tamper(store, *rewrites, update(tables.municipalities).values(log_head=head))
    assert dictamen("audit", "verify")[0] == 0
    assert dictamen("audit", "verify", "--expect", kept)[0] == 1


def test_a_backup_restores_whole_into_either_database(
    case, lima, receiver, store, dictamen, new_database, tmp_path, monkeypatch
):
    lima.post("/webhooks", {"url": receiver.url}, "admin")
    lima.post("/holidays", {"day": "2026-09-21", "name": "Aniversario"}, "admin")
    lima.open()
    before = lima.get(case)
    # On PostgreSQL, this goes to SQLite and back.
    for step, url in enumerate([f"sqlite:///{tmp_path / 'copia.sqlite3'}", new_database()]):
        assert dictamen("backup", tmp_path / f"{step}.zip")[0] == 0
        monkeypatch.setenv("DICTAMEN_DATABASE_URL", url)
        if step:
            everything(configured())  # a server has made the tables already
        assert dictamen("restore", tmp_path / f"{step}.zip")[0] == 0
        assert everything(configured()) == everything(store)
    assert lima.get(case) == before
    assert lima.submit(case, drifting())["round"] == 3
    assert dictamen("audit", "verify")[0] == 0
    configured().engine.dispose()


def test_a_backup_into_a_missing_folder_names_the_folder(lima, dictamen, tmp_path):
    status, _, err = dictamen("backup", tmp_path / "nada" / "copia.zip")
    assert (status, err.startswith(f"{tmp_path / 'nada'}: ")) == (2, True)


def test_neither_backup_nor_restore_overwrites(case, store, dictamen, tmp_path):
    file = tmp_path / "copia.zip"
    dictamen("backup", file)
    content, before = file.read_bytes(), everything(store)
    assert (dictamen("backup", file)[0], dictamen("restore", file)[0]) == (2, 2)
    assert (file.read_bytes(), everything(store), list(tmp_path.iterdir())) == (content, before, [file])


@pytest.mark.parametrize("damage", ["cut short", "a row lost"])
def test_a_damaged_backup_restores_nothing(case, dictamen, new_database, tmp_path, monkeypatch, damage):
    whole, damaged = tmp_path / "copia.zip", tmp_path / "dañada.zip"
    dictamen("backup", whole)
    damaged.write_bytes(whole.read_bytes()[:-200])
    if damage == "a row lost":
        with zipfile.ZipFile(whole) as source, zipfile.ZipFile(damaged, "w") as target:
            for name in source.namelist():
                target.writestr(
                    name, source.read(name).partition(b"\n")[2] if name == "log.jsonl" else source.read(name)
                )
    monkeypatch.setenv("DICTAMEN_DATABASE_URL", url := new_database())
    status, _, err = dictamen("restore", damaged)
    assert (status, "dañada.zip: no es una copia" in err) == (2, True)
    empty = Store(url)
    assert not any(everything(empty).values())
    for each in (empty, configured()):
        each.engine.dispose()


def test_recheck_lists_the_cases_whose_findings_would_change(lima, store, dictamen, monkeypatch):
    lima.in_review(drifting(), number="igual")
    check = uploads.run_check

    def by_older_rules(*args, **options):
        """They let the drift in X by, and worded everything else otherwise."""
        report = check(*args, **options)
        for finding in report["findings"]:
            finding["message"] = "Otra redacción."
            if finding["id"] == "drift.limit:x":
                finding["status"] = "pass"
        return {**report, "verdict": "complies"}

    with monkeypatch.context() as patch:
        patch.setattr(uploads, "run_check", by_older_rules)
        lima.in_review(number="solo la redacción")
    assert dictamen("recheck")[:2] == (0, "")
    with monkeypatch.context() as patch:
        patch.setattr(uploads, "run_check", by_older_rules)
        lima.in_review(drifting(), number="cambia")
    before = everything(store)
    status, out, _ = dictamen("recheck", "--format", "jsonl")
    [found] = map(json.loads, out.splitlines())
    assert (status, found["number"], found["verdict"]) == (1, "cambia", ["complies", "fails"])
    assert found["findings"] == {"drift.limit:x": {"status": ["pass", "fail"]}}
    assert "drift.limit:x\tstatus: pass → fail" in dictamen("recheck")[1]
    assert everything(store) == before


def test_the_operators_commands_speak_english_on_request(case, dictamen, new_database, tmp_path, monkeypatch):
    def said(*args):
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(b"a long enough password")))
        return "".join(dictamen(*args, "--lang", "en")[1:]).strip()

    holder = ("--municipality", "Lima", "--role", "admin", "--name", "Admin")
    assert said("key", "revoke", said("key", "create", *holder)) == "Key revoked."
    assert {line.split("\t")[-1] for line in said("key", "list").splitlines()} == {"current", "revoked"}
    assert said("user", "create", "admin1", *holder) == "User created."
    assert said("user", "password", "admin1") == "Password changed."
    assert said("user", "disable", "admin1") == "User disabled."
    assert said("user", "list").endswith("\tdisabled")
    assert said("recheck") == "Cases that would change: 0."
    assert said("backup", tmp_path / "a.zip").startswith("Backup made. Cases: 1; log entries: ")
    monkeypatch.setenv("DICTAMEN_DATABASE_URL", new_database())
    assert said("restore", tmp_path / "a.zip").startswith("Backup restored. Cases: 1; ")
    assert said("key", "revoke", "other") == "There is no such key."
    configured().engine.dispose()
