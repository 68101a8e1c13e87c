"""Cases, their rounds and their files."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from copy import deepcopy
from typing import Annotated, Any
from urllib.parse import quote

from fastapi import Depends, FastAPI, Header, Query, Request, Response, UploadFile
from starlette import datastructures

from api.cases import files, forms, intake, outbox, queries, views
from api.http.inputs import OPENAPI_DESCRIPTION_BODY
from api.http.keyed import After, Closer, Database, Limit, Reader, Receiver, keyed_router
from api.http.problems import documented
from facts.model import Lang

router = keyed_router("Expedientes")
_ACT = documented(400, 409, 413)


@asynccontextmanager
async def lifespan(app: FastAPI) -> AsyncIterator[None]:
    with outbox.in_background():
        yield


@router.post("/cases", status_code=201, responses=_ACT, summary="Abrir un expediente")
def open_case(store: Database, actor: Receiver, form: forms.NewCase, response: Response) -> views.Case:
    case = intake.open_case(store, actor, form)
    response.headers["Location"] = f"/v1/cases/{case.id}"
    return case


@router.get("/cases", summary="Listar los expedientes")
def list_cases(store: Database, actor: Reader, filters: Annotated[forms.Filters, Query()]) -> views.CaseList:
    return queries.inbox(store, actor, filters)


@router.get("/cases/{id}", summary="Ver un expediente")
def get_case(store: Database, actor: Reader, id: str) -> views.Case:
    return queries.case(store, actor, id)


async def _sent_files(request: Request, _: Receiver) -> list[forms.Upload]:
    """The body, or each file of an upload. Nothing is read before the key is known."""
    if not request.headers.get("content-type", "").lower().startswith("multipart/form-data"):
        return [forms.Upload("", await request.body())]
    async with request.form() as form:
        sent = [value for _, value in form.multi_items() if isinstance(value, datastructures.UploadFile)]
        return [forms.Upload(file.filename or "", await file.read()) for file in sent]


def _submission_body() -> dict[str, Any]:
    body = deepcopy(OPENAPI_DESCRIPTION_BODY)
    content = body["requestBody"]["content"]
    one = content["application/json"]["schema"]
    blocks = {"blocks": {"type": "array", "items": one, "minItems": 1}}
    several = {"type": "object", "properties": blocks, "required": ["blocks"], "additionalProperties": False}
    content["application/json"] = {"schema": {"anyOf": [one, several]}}
    return body


@router.post(
    "/cases/{id}/submissions",
    status_code=201,
    responses=_ACT,
    openapi_extra=_submission_body(),
    summary="Presentar el proyecto o su subsanación",
)
def submit(
    store: Database,
    actor: Receiver,
    id: str,
    sent: Annotated[list[forms.Upload], Depends(_sent_files)],
    received_on: Annotated[forms.Day | None, Query(description="Si falta, hoy.")] = None,
    idempotency_key: Annotated[str | None, Header(max_length=255)] = None,
) -> views.Submitted:
    return intake.submit(store, actor, id, sent, received_on=received_on, idempotency_key=idempotency_key)


@router.get("/cases/{id}/submissions/{round}", summary="Ver una presentación, sus puntos y sus cambios")
def get_round(store: Database, actor: Reader, id: str, round: int) -> views.Round:
    return queries.round_(store, actor, id, round)


@router.get("/cases/{id}/submissions/{round}/reports", summary="El informe de cada bloque")
def get_reports(
    store: Database, actor: Reader, id: str, round: int, lang: Lang = "es"
) -> list[dict[str, Any]]:
    return [dict(report) for report in queries.reports(store, actor, id, round, lang)]


@router.post("/cases/{id}/notification", responses=_ACT, summary="Anotar la notificación del No Conforme")
def notify(store: Database, actor: Receiver, id: str, form: forms.Notice) -> views.Case:
    return intake.notify(store, actor, id, form)


@router.post("/cases/{id}/closure", responses=_ACT, summary="Archivar un expediente sin dictamen")
def close(store: Database, actor: Closer, id: str, form: forms.Grounds) -> views.Case:
    return intake.close(store, actor, id, form)


@router.post("/cases/{id}/files", status_code=201, responses=_ACT, summary="Adjuntar un archivo")
def attach(store: Database, actor: Receiver, id: str, file: UploadFile) -> views.File:
    return files.attach(store, actor, id, forms.Upload(file.filename or "", file.file.read()))


@router.get("/cases/{id}/files", summary="Listar los archivos")
def list_files(store: Database, actor: Reader, id: str) -> list[views.File]:
    return files.listing(store, actor, id)


@router.get(
    "/cases/{id}/files/{file_id}",
    response_class=Response,
    responses={200: {"content": {"application/octet-stream": {}}}},
    summary="Descargar un archivo",
)
def download(store: Database, actor: Reader, id: str, file_id: str) -> Response:
    name, content = files.download(store, actor, id, file_id)
    headers = {
        "Content-Disposition": f"attachment; filename*=UTF-8''{quote(name, safe='')}",
        "X-Content-Type-Options": "nosniff",
    }
    return Response(content, headers=headers, media_type="application/octet-stream")


@router.get("/cases/{id}/events", summary="Los actos de un expediente")
def case_events(
    store: Database, actor: Reader, id: str, after: After = 0, limit: Limit = 100
) -> list[views.Event]:
    return queries.events(store, actor, id, after, limit)


@router.get("/events", summary="Los actos de todos los expedientes")
def all_events(store: Database, actor: Reader, after: After = 0, limit: Limit = 100) -> list[views.Event]:
    return queries.events(store, actor, None, after, limit)
