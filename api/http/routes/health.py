"""For monitors and load balancers, which no rate limit holds back."""

from typing import Literal

from fastapi import APIRouter, Request
from typing_extensions import TypedDict

router = APIRouter(tags=["Servicio"])


class Health(TypedDict):
    status: Literal["ok"]
    version: str


@router.head("/health", include_in_schema=False)
@router.get("/health", summary="Estado del servicio")
async def health(request: Request) -> Health:
    return {"status": "ok", "version": request.app.version}
