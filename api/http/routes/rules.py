"""The open routes of the catalogue, with the local rules that the server was started with."""

from typing import Annotated, Any

from fastapi import APIRouter, Depends, Path

import engine
import facts
from api.http.limits import throttle
from api.http.problems import HttpProblem, documented
from api.http.routes.check import LangQuery
from api.http.settings import Settings
from engine.catalogue import Entry
from engine.coverage import Covered, coverage

router = APIRouter(
    prefix="/v1/editions/{id}",
    tags=["Reglas"],
    dependencies=[Depends(throttle)],
    responses=documented(404, 422, 429),
)

EditionId = Annotated[str, Path(description="La edición.", examples=["e030-2026"])]


@router.get("/rules", summary="Reglas de una edición", response_model=list[Entry])
def rules(id: EditionId, lang: LangQuery = "es") -> Any:
    """Valores y verificaciones, en el orden de la norma."""
    return _found(engine.catalogue, id, lang=lang)


@router.get("/rules/{rule}", summary="Una regla, explicada", response_model=Entry)
def rule(id: EditionId, rule: Annotated[str, Path(examples=["drift.limit"])], lang: LangQuery = "es") -> Any:
    return _found(engine.catalogue, id, lang=lang, rule=rule)[0]


@router.get("/coverage", summary="Qué reglas cubren cada artículo", response_model=list[Covered])
def covered(id: EditionId, lang: LangQuery = "es") -> Any:
    return _found(coverage, id, lang=lang)


def _found(look_up: Any, id: str, **options: Any) -> Any:
    """An unknown edition or rule is a 404 that suggests the known ones."""
    folder = Settings.from_environment().rules
    try:
        return look_up(id, rules=folder, **options)
    except engine.RuleError:
        raise
    except facts.InputError as error:
        raise HttpProblem(404, error.problems[0].message) from None
