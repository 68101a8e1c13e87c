"""What every page shares: its language, its templates, its security headers, and errors as pages."""

import logging
import re
from collections.abc import Callable, Coroutine
from pathlib import Path
from typing import Any
from urllib.parse import quote, urlencode

from fastapi import APIRouter, Depends, Request, Response
from fastapi.routing import APIRoute
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from api.http import problems
from api.http.limits import throttle
from api.web import assets
from engine.version import VERSION
from facts.model import Lang, Text

LANGUAGE_COOKIE = "lang"
SECURITY_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "Cross-Origin-Opener-Policy": "same-origin",
    "Permissions-Policy": "camera=(), geolocation=(), microphone=()",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
}

_HERE = Path(__file__).parent
_TEMPLATES = Environment(
    loader=FileSystemLoader([_HERE / "templates", _HERE / "cases" / "templates"]),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
# The service's own words for these speak of routes and JSON.
_FOR_PEOPLE = {
    404: Text("Esta página no existe. Revise la dirección.", "There is no such page. Check the address."),
    422: Text("No se pudieron usar los datos enviados.", "The data that was sent could not be used."),
}


def language(request: Request) -> Lang:
    """The one that the address asks for, or else the one remembered, or else Spanish."""
    asked = request.query_params.get("lang")
    chosen = asked if asked in ("es", "en") else request.cookies.get(LANGUAGE_COOKIE)
    return "en" if chosen == "en" else "es"


def page(
    request: Request, template: str, /, *, status_code: int = 200, revisitable: bool = False, **context: Any
) -> Response:
    """A template as a response.

    Besides `context` it sees `request`, `lang`, `t("español", "English")`, `say(text)` and `static(name)`.
    The browser keeps no copy, unless the page is `revisitable`: then Back shows it without posting again.
    """
    lang = language(request)
    other = "en" if lang == "es" else "es"
    shared = {
        "request": request,
        "lang": lang,
        "other_lang": other,
        "other_lang_url": "?" + urlencode({**request.query_params, "lang": other}),
        "t": lambda es, en: es if lang == "es" else en,
        "say": lambda text: text.say(lang),
        "static": assets.address,
        "version": VERSION,
    }
    html = _TEMPLATES.get_template(template).render(shared | context)
    headers = {**SECURITY_HEADERS, "Cache-Control": "private, no-cache" if revisitable else "no-store"}
    response = Response(html.encode(errors="replace"), status_code, headers, "text/html")
    if request.query_params.get("lang") == lang:
        response.set_cookie(LANGUAGE_COOKIE, lang, max_age=365 * 86400, httponly=True, samesite="lax")
    return response


def download(content: bytes, name: str, media_type: str) -> Response:
    """A file to save, under a name that may hold anything a user typed."""
    name = re.sub(r"[^\w.() -]+", "-", name).strip("-. ")[-120:]
    plain = re.sub(r"[^\w.() -]", "_", name, flags=re.ASCII)
    disposition = f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(name)}"
    headers = {**SECURITY_HEADERS, "Cache-Control": "no-store", "Content-Disposition": disposition}
    return Response(content, headers=headers, media_type=media_type)


def error_page(request: Request, error: Exception) -> Response:
    problem = problems.as_problem(error, language(request))
    if problem.status == 500:
        logging.getLogger(__name__).error("%s %s", request.method, request.url.path, exc_info=error)
    detail = problem.detail if problem is error else _FOR_PEOPLE.get(problem.status, problem.detail)
    response = page(
        request,
        "error.html",
        status_code=problem.status,
        status=problem.status,
        title=problems.title(problem.status),
        detail=detail,
        errors=problem.errors or [],
    )
    response.headers.update(problem.headers or {})
    return response


class PageRoute(APIRoute):
    """A route whose errors are pages, where those of the service are JSON."""

    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle = super().get_route_handler()

        async def handle_or_explain(request: Request) -> Response:
            try:
                return await handle(request)
            except Exception as error:
                return error_page(request, error)

        return handle_or_explain


def page_router(prefix: str = "") -> APIRouter:
    """A router for pages: out of the OpenAPI schema, under the open routes' rate limit."""
    return APIRouter(
        prefix=prefix, route_class=PageRoute, include_in_schema=False, dependencies=[Depends(throttle)]
    )
