"""The open routes: a check that stores nothing, and what a client needs to describe a building."""

from dataclasses import dataclass
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Query, Request, Response
from pydantic import computed_field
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
from facts.places import District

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


@dataclass(frozen=True)
class Place(District):
    """Un distrito y sus zonas sísmicas."""

    @computed_field  # type: ignore[prop-decorator]
    @property
    def label(self) -> str:
        return super().label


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


@router.get("/places", summary="Buscar distritos del Perú")
def places(
    q: Annotated[str, Query(max_length=200, description="Nombre, o comienzo del ubigeo.")],
    limit: Annotated[int, Query(ge=1, le=100)] = 10,
) -> list[Place]:
    return [Place(**vars(district)) for district in facts.places.search(q, limit)]


@router.get("/schema", summary="Esquema JSON de la descripción")
def schema() -> dict[str, Any]:
    return facts.schema()
