"""The open routes: a check that stores nothing, and what a client needs to describe a building."""

from typing import Annotated, Any

from fastapi import APIRouter, Depends, Query, Request, Response
from pydantic_core import to_json
from starlette.concurrency import run_in_threadpool
from typing_extensions import TypedDict

import engine
import facts
from api.http.checking import run_check
from api.http.inputs import OPENAPI_DESCRIPTION_BODY, read_description
from api.http.limits import throttle
from api.http.problems import documented
from engine.report import Report
from facts.model import Lang

router = APIRouter(
    prefix="/v1", tags=["Verificación"], dependencies=[Depends(throttle)], responses=documented(429)
)

LangQuery = Annotated[Lang, Query(description="Idioma de los textos y de los errores.")]


class Edition(TypedDict):
    id: str
    title: str
    instrument: str | None
    country: str
    enacted: bool
    in_force_from: str | None
    notice: str | None


class Place(TypedDict):
    ubigeo: str
    label: str
    department: str
    province: str
    district: str
    zone_2003: int | None
    zone_2016: int | None
    zone_2026: int | None
    confidence: str


@router.post(
    "/check",
    summary="Verificar un edificio",
    response_model=Report,
    response_description="El informe, sea cual sea el veredicto.",
    responses=documented(400, 413, 422),
    openapi_extra=OPENAPI_DESCRIPTION_BODY,
)
async def check(
    request: Request,
    lang: LangQuery = "es",
    edition: Annotated[
        str | None, Query(max_length=100, description="Prevalece sobre la edición de la descripción.")
    ] = None,
) -> Response:
    """No guarda nada ni necesita clave."""
    building = await read_description(request)
    report = await run_in_threadpool(run_check, building, edition or None, lang=lang)
    return Response(to_json(report, inf_nan_mode="null"), media_type="application/json")


@router.get("/editions", summary="Ediciones de la norma", response_model=list[Edition])
def editions(lang: LangQuery = "es") -> Any:
    return engine.editions(lang)


@router.get("/places", summary="Buscar distritos del Perú", response_model=list[Place])
def places(
    q: Annotated[str, Query(max_length=200, description="Nombre, o comienzo del ubigeo.")],
    limit: Annotated[int, Query(ge=1, le=100)] = 10,
) -> Any:
    found = facts.places.search(q, limit)
    return [{field: getattr(district, field) for field in Place.__annotations__} for district in found]


@router.get("/schema", summary="Esquema JSON de la descripción")
def schema() -> dict[str, Any]:
    return facts.schema()
