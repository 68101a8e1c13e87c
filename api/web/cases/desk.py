"""What happens at the desk: rounds and files come in, and terms are noted, extended or ended."""

import secrets

from fastapi import Response
from pydantic import BaseModel

import engine
import facts
from api.cases import clock, files, intake
from api.cases.forms import Day, Grounds, Notice, Upload
from api.cases.procedure import figures
from api.cases.views import Case
from api.http.settings import Settings
from api.web.cases.form import Form
from api.web.cases.visit import SHOW_AND_SEND, Visit, Visiting, address, case_router, go
from api.web.pages import download
from facts.model import Text

router = case_router()
_CHOOSE = Text("Elija al menos un archivo.", "Choose at least one file.")


class _Receipt(BaseModel):
    received_on: Day


@router.api_route("/{case_id}/presentar", methods=SHOW_AND_SEND)
def submit(visit: Visiting, case_id: str) -> Response:
    case = visit.case(case_id, "receive")
    form = visit.form(received_on=clock.today())
    if visit.posted:
        blocks, attachments = _uploads(visit, form, "blocks"), _uploads(visit, form, "attachments", False)
        with form.noting_faults():
            day = form.read(_Receipt).received_on
            if not form.errors and _submitted(visit, case, form, blocks, day):
                _attach(visit, case, attachments)
                return go(address(case), "submitted")
    # With `once`, a form that is sent twice makes one round.
    return visit.page("submit.html", form, case=case, once=secrets.token_hex(16), megabytes=_megabytes())


def _submitted(visit: Visit, case: Case, form: Form, blocks: list[Upload], day: Day) -> bool:
    try:
        intake.submit(
            visit.store, visit.actor, case.id, blocks, received_on=day, idempotency_key=form.get("once")
        )
    except engine.RuleError:  # the server's fault, and not the description's
        raise
    except facts.InputError as error:
        form.errors["blocks"], form.status = error.describe(visit.lang), 422
    return not form.errors


@router.api_route("/{case_id}/archivos", methods=SHOW_AND_SEND)
def case_files(visit: Visiting, case_id: str) -> Response:
    case = visit.case(case_id, "receive" if visit.posted else "read")
    form = visit.form()
    if visit.posted:
        attachments = _uploads(visit, form, "attachments")
        if not form.errors:
            _attach(visit, case, attachments)
            return go(address(case, "archivos"), "attached")
    listed = files.listing(visit.store, visit.actor, case.id)
    return visit.page("files.html", form, case=case, files=listed[::-1], megabytes=_megabytes())


@router.get("/{case_id}/archivos/{file_id}")
def case_file(visit: Visiting, case_id: str, file_id: str) -> Response:
    name, content = files.download(visit.store, visit.actor, case_id, file_id)
    return download(content, name, "application/octet-stream")


def _uploads(visit: Visit, form: Form, name: str, required: bool = True) -> list[Upload]:
    """Faults are found before anything is stored, so that a form is kept whole or not at all."""
    sent = visit.files.get(name, [])
    if required and not sent:
        form.fault(name, _CHOOSE)
    for upload in sent:
        if not upload.content:
            form.fault(name, Text(f"El archivo «{upload.name}» está vacío.", f"{upload.name} is empty."))
    return sent


def _attach(visit: Visit, case: Case, attachments: list[Upload]) -> None:
    for upload in attachments:
        files.attach(visit.store, visit.actor, case.id, upload)


def _megabytes() -> float:
    return Settings.from_environment().max_request_mb


@router.api_route("/{case_id}/notificacion", methods=SHOW_AND_SEND)
def notify(visit: Visiting, case_id: str) -> Response:
    case, form = visit.case(case_id, "receive"), visit.form(notified_on=clock.today())
    if visit.posted:
        with form.noting_faults():
            intake.notify(visit.store, visit.actor, case.id, form.read(Notice))
            return go(address(case), "notified")
    return visit.page("notify.html", form, case=case, term=figures().days_to_correct)


@router.api_route("/{case_id}/ampliar", methods=SHOW_AND_SEND)
def extend(visit: Visiting, case_id: str) -> Response:
    case, form = visit.case(case_id, "review"), visit.form()
    if visit.posted:
        with form.noting_faults():
            intake.extend(visit.store, visit.actor, case.id, form.read(Grounds))
            return go(address(case), "extended")
    return visit.page("grounds.html", form, case=case, act="extend", about=None)


@router.api_route("/{case_id}/archivar", methods=SHOW_AND_SEND)
def close(visit: Visiting, case_id: str) -> Response:
    case, form = visit.case(case_id, "close"), visit.form()
    if visit.posted:
        with form.noting_faults():
            intake.close(visit.store, visit.actor, case.id, form.read(Grounds))
            return go(address(case), "closed")
    return visit.page("grounds.html", form, case=case, act="close", about=None)
