"""The Acta as a paper."""

from typing import Annotated

from fastapi import Query, Response

from api.cases import decisions, queries
from api.http.keyed import Database, Reader, keyed_router
from api.render.acta import acta_paper, file_name
from api.web.pages import download
from facts.model import Lang

router = keyed_router("Revisión")


@router.get(
    "/cases/{id}/acta",
    response_class=Response,
    responses={200: {"content": {"application/pdf": {}}}},
    summary="El Acta de Verificación y Dictamen, en PDF",
)
def acta_pdf(
    store: Database,
    actor: Reader,
    id: str,
    round: Annotated[int | None, Query(ge=1, description="Si falta, la última presentación.")] = None,
    lang: Lang = "es",
) -> Response:
    number = round or queries.case(store, actor, id).round
    acta = decisions.acta(store, actor, id, number)
    paper = acta_paper(acta, queries.reports(store, actor, id, number, lang), lang)
    return download(paper, file_name(acta), "application/pdf")
