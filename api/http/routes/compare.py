"""One building under several editions. Like a check, it stores nothing and needs no key."""

from typing import Annotated

from fastapi import APIRouter, Depends, Query, Request, Response
from pydantic_core import to_json
from starlette.concurrency import run_in_threadpool

from api.http.inputs import OPENAPI_DESCRIPTION_BODY, read_description
from api.http.limits import throttle
from api.http.problems import documented
from api.http.routes.check import LangQuery
from api.http.settings import Settings
from engine import comparison

router = APIRouter(prefix="/v1", tags=["Verificación"], dependencies=[Depends(throttle)])


@router.post(
    "/compare",
    summary="Comparar un edificio entre ediciones",
    response_model=comparison.Comparison,
    response_description="El informe de cada edición, y sus valores lado a lado.",
    responses=documented(400, 413, 422, 429),
    openapi_extra=OPENAPI_DESCRIPTION_BODY,
)
async def compare(
    request: Request,
    lang: LangQuery = "es",
    editions: Annotated[
        str, Query(max_length=400, description="Separadas por comas. Si faltan, todas las de E.030.")
    ] = "",
) -> Response:
    """No guarda nada ni necesita clave."""
    building, rules = await read_description(request), Settings.from_environment().rules
    compared = await run_in_threadpool(
        comparison.compare, building, editions.split(","), lang=lang, rules=rules
    )
    return Response(to_json(compared, inf_nan_mode="null"), media_type="application/json")
