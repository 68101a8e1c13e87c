"""The pages that need no login."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from fastapi import APIRouter, FastAPI, Request
from starlette.exceptions import HTTPException
from starlette.types import Receive, Scope, Send

from api.web import assets, catalogue, quick
from api.web.pages import error_page

router = APIRouter(include_in_schema=False)
router.add_api_route("/estatico/{name}", assets.serve)
router.include_router(quick.router)
router.include_router(catalogue.router)


@asynccontextmanager
async def lifespan(app: FastAPI) -> AsyncIterator[None]:
    """A browser at an unknown address gets a page. Other clients, and all of /v1, get the service's error."""
    not_found = app.router.default

    async def not_found_page(scope: Scope, receive: Receive, send: Send) -> None:
        request = Request(scope) if scope["type"] == "http" else None
        if request and "text/html" in request.headers.get("accept", "") and scope["path"][:4] != "/v1/":
            return await error_page(request, HTTPException(404))(scope, receive, send)
        await not_found(scope, receive, send)

    app.router.default = not_found_page
    yield
    app.router.default = not_found
