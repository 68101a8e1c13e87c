"""The files of a case, kept as they came."""

import re

from sqlalchemy import insert, select

from api.cases import tables
from api.cases.access import Actor, sha256
from api.cases.casefile import CaseFile, acting, reading
from api.cases.errors import Refused, invalid
from api.cases.forms import Upload
from api.cases.store import Store
from api.cases.views import File
from facts.problems import printable


def attach(store: Store, actor: Actor, case_id: str, upload: Upload) -> File:
    """Keep a source file, such as a drawing or an ETABS export. Sending it twice in a round keeps it once."""
    with acting(store, actor, case_id, "receive") as case:
        if not upload.content:
            raise invalid("file", "El archivo está vacío.", "The file is empty.")
        same = (_plain_name(upload.name), sha256(upload.content), case.round)
        for file in attachments(case):
            if (file.name, file.sha256, file.round) == same:
                return file
        file = keep(case, upload, submitted=False)
        case.record("case.attached", {"files": [file]})
        return file


def listing(store: Store, actor: Actor, case_id: str) -> list[File]:
    with reading(store, actor, case_id) as case:
        return _all(case)


def download(store: Store, actor: Actor, case_id: str, file_id: str) -> Upload:
    with reading(store, actor, case_id) as case:
        for file in _all(case):
            if file.id == file_id:
                content = select(tables.files.c.content).where(tables.files.c.id == file.id)
                return Upload(file.name, case.db.execute(content).scalar_one())
    raise Refused(404, "No existe ese archivo.", "There is no such file.")


def keep(case: CaseFile, upload: Upload, submitted: bool) -> File:
    """Store the content. What is known of the file goes into the caller's log entry."""
    file = File(
        id=tables.new_id(),
        name=_plain_name(upload.name),
        size=len(upload.content),
        sha256=sha256(upload.content),
        round=case.round,
        submitted=submitted,
    )
    case.db.execute(insert(tables.files), {"id": file.id, "case_id": case.id, "content": upload.content})
    return file


def attachments(case: CaseFile) -> list[File]:
    return [file for file in _all(case) if not file.submitted]


def _all(case: CaseFile) -> list[File]:
    events = case.happened("case.submitted", "case.attached")
    return [File.model_validate(file) for event in events for file in event.data["files"]]


def _plain_name(name: str) -> str:
    return printable(re.split(r"[/\\]", name)[-1]).strip()[-200:].lstrip(".") or "archivo"
