"""What the routes behind a key share: who is calling, and refusals as problem documents."""

import logging
from collections.abc import Callable, Coroutine
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Query, Request, Response
from fastapi.routing import APIRoute
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer

from api.cases import keys
from api.cases.access import Actor, Power
from api.cases.errors import Refused
from api.cases.store import Store, Unavailable, configured
from api.http.problems import HttpProblem, documented, language
from facts.model import Lang, Text

_bearer = HTTPBearer(auto_error=False, description="Una clave de `dictamen key create`.")
_NO_KEY = Text(
    "Envíe una clave válida: «Authorization: Bearer CLAVE».", "Send a valid key: 'Authorization: Bearer KEY'."
)


def as_http_problem(refusal: Refused, lang: Lang) -> HttpProblem:
    if isinstance(refusal, Unavailable):
        logging.getLogger("dictamen").error("Database: %s", refusal.cause)
    return HttpProblem(refusal.status, refusal.detail, errors=refusal.as_dicts(lang))


class _KeyedRoute(APIRoute):
    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle = super().get_route_handler()

        async def handler(request: Request) -> Response:
            try:
                response = await handle(request)
            except Refused as refusal:
                raise as_http_problem(refusal, language(request)) from refusal
            response.headers["Cache-Control"] = "no-store"
            return response

        return handler


def keyed_router(tag: str) -> APIRouter:
    return APIRouter(
        prefix="/v1", tags=[tag], route_class=_KeyedRoute, responses=documented(401, 403, 404, 503)
    )


async def _store() -> Store:
    return configured()


Database = Annotated[Store, Depends(_store)]


def _allowed_to(power: Power) -> Any:
    def caller(
        store: Database, sent: Annotated[HTTPAuthorizationCredentials | None, Depends(_bearer)]
    ) -> Actor:
        actor = keys.identify(store, sent.credentials) if sent else None
        if actor is None:
            raise HttpProblem(401, _NO_KEY, headers={"WWW-Authenticate": "Bearer"})
        actor.require(power)
        return actor

    return Depends(caller)


Reader = Annotated[Actor, _allowed_to("read")]
Receiver = Annotated[Actor, _allowed_to("receive")]
Reviewer = Annotated[Actor, _allowed_to("review")]
Closer = Annotated[Actor, _allowed_to("close")]
Admin = Annotated[Actor, _allowed_to("configure")]

After = Annotated[int, Query(ge=0, lt=2**31, description="El último `seq` recibido.")]
Limit = Annotated[int, Query(ge=1, le=500)]
