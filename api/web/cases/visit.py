"""One request to the pages of the cases: who makes it, and that it comes from a form of ours."""

import secrets
from collections.abc import Callable, Coroutine
from dataclasses import dataclass, field
from typing import Annotated, Any
from urllib.parse import urlencode

from fastapi import APIRouter, Depends, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.routing import APIRoute
from starlette.datastructures import UploadFile

from api.cases import clock, queries, users
from api.cases.access import Actor, Power
from api.cases.errors import Refused
from api.cases.forms import Upload
from api.cases.store import Store
from api.cases.views import Case
from api.http.keyed import Database, as_http_problem
from api.http.limits import throttle
from api.render.acta import written_day
from api.web import pages
from api.web.cases import words
from api.web.cases.form import Form
from engine.report import Report
from facts.model import Lang

ROOT = "/expedientes"
LOGIN_PAGE = f"{ROOT}/ingresar"
SHOW_AND_SEND = ["GET", "POST"]
LOGIN_COOKIE, CSRF_COOKIE = "dictamen_login", "dictamen_csrf"
_MOST_FIELDS = 20_000  # the checklist of a round of many blocks


@dataclass
class Visit:
    request: Request
    store: Store
    login: users.Login | None
    typed: dict[str, str] = field(default_factory=dict)
    files: dict[str, list[Upload]] = field(default_factory=dict)

    @property
    def actor(self) -> Actor:
        if self.login is None:
            raise _Detour(self._ask_to_log_in())
        return self.login.actor

    @property
    def lang(self) -> Lang:
        return pages.language(self.request)

    @property
    def posted(self) -> bool:
        return self.request.method == "POST"

    def cookie(self, name: str) -> str:
        return self.request.cookies.get(self._cookie_name(name), "")

    def set_cookie(self, response: Response, name: str, value: str) -> None:
        """Until the browser closes. No value removes it."""
        response.set_cookie(
            self._cookie_name(name),
            value,
            max_age=None if value else 0,
            secure=self.request.url.scheme == "https",
            httponly=True,
            samesite="lax",
        )

    def _cookie_name(self, name: str) -> str:
        """Browsers let no other host of the same domain set a cookie with this prefix."""
        return f"__Host-{name}" if self.request.url.scheme == "https" else name

    def require(self, power: Power) -> None:
        if not self.actor.may(power):
            role = words.ROLES[self.actor.role or "intake"]
            raise Refused(
                403,
                f"Su rol, «{role.es}», no permite este acto.",
                f"Your role, {role.en}, does not allow this.",
            )

    def case(self, case_id: str, power: Power = "read") -> Case:
        self.require(power)
        return queries.case(self.store, self.actor, case_id)

    def reports(self, case: Case, round: int) -> dict[str, Report]:
        """By block."""
        reports = queries.reports(self.store, self.actor, case.id, round, self.lang)
        return dict(zip((block.block for block in case.submissions[round - 1].blocks), reports, strict=True))

    def form(self, **defaults: object) -> Form:
        start = {name: str(value) for name, value in defaults.items() if value is not None}
        return Form(self.lang, self.typed if self.posted else start)

    def page(self, template: str, form: Form | None = None, **context: Any) -> Response:
        """Its forms carry the login's CSRF token or, before there is one, that of a cookie."""
        csrf = self.login.csrf if self.login else self.cookie(CSRF_COOKIE)
        csrf = csrf if csrf.isascii() and len(csrf) >= 32 else secrets.token_urlsafe(32)
        response = pages.page(
            self.request,
            f"cases/{template}",
            status_code=form.status if form else 200,
            actor=self.login and self.login.actor,
            csrf=csrf,
            form=form or self.form(),
            words=words,
            day=lambda day: written_day(day, self.lang),
            today=clock.today(),
            **context,
        )
        if csrf != self.cookie(CSRF_COOKIE):
            self.set_cookie(response, CSRF_COOKIE, csrf)
        return response

    def check_origin(self) -> None:
        expected = self.login.csrf if self.login else self.cookie(CSRF_COOKIE)
        sent = self.typed.pop("csrf", "")
        matches = secrets.compare_digest(sent.encode(errors="replace"), expected.encode(errors="replace"))
        site = self.request.headers.get("sec-fetch-site")
        if self.login and not matches and site == "same-origin" and "password" not in self.typed:
            # The browser vouches for the form: it was opened before its user logged in again, in another tab.
            form = Form(self.lang, {}, status=403)
            raise _Detour(self.page("resend.html", form, target=self._target, unsent=self.typed.items()))
        if site in ("cross-site", "same-site") or not expected or not matches:
            raise Refused(
                403,
                "El formulario caducó o no es de este sitio, y no se guardó nada. Ábralo de nuevo.",
                "The form has expired or is not from this site, and nothing was saved. Open it again.",
            )

    @property
    def _target(self) -> str:
        return f"{self.request.url.path}?{self.request.url.query}".rstrip("?")

    def _ask_to_log_in(self) -> Response:
        """A form that was sent after its login ran out travels through the login page, and is not lost."""
        if not self.posted:
            return go(
                LOGIN_PAGE if self._target == ROOT else f"{LOGIN_PAGE}?{urlencode({'next': self._target})}"
            )
        form = Form(self.lang, {"next": self._target, "unsent": urlencode(self.typed)}, status=401)
        return self.page("login.html", form, has_users=True)


def go(address: str, done: str | None = None) -> Response:
    """`done` names a notice of `words.DONE`."""
    location = f"{address}?hecho={done}" if done else address
    return Response(status_code=303, headers={"Location": location, "Cache-Control": "no-store"})


def address(case: Case, page: str = "") -> str:
    return f"{ROOT}/{case.id}/{page}".rstrip("/")


async def _visit(request: Request, store: Database) -> Visit:
    visit = Visit(request, store, None)
    if token := visit.cookie(LOGIN_COOKIE):
        visit.login = await run_in_threadpool(users.resume, store, token)
    if visit.posted:
        async with request.form(max_fields=_MOST_FIELDS) as sent:
            for name, value in sent.multi_items():
                if not isinstance(value, UploadFile):
                    visit.typed[name] = value
                elif value.filename:
                    visit.files.setdefault(name, []).append(Upload(value.filename, await value.read()))
        visit.check_origin()
    return visit


Visiting = Annotated[Visit, Depends(_visit)]


class _Detour(Exception):
    """Answers with another page than the one asked for."""

    def __init__(self, response: Response) -> None:
        self.response = response


class _RefusingRoute(APIRoute):
    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle = super().get_route_handler()

        async def handle_or_refuse(request: Request) -> Response:
            try:
                return await handle(request)
            except _Detour as detour:
                return detour.response
            except Refused as refusal:
                raise as_http_problem(refusal, pages.language(request)) from refusal

        return handle_or_refuse


class _CaseRoute(pages.PageRoute, _RefusingRoute):
    """Refusals become problems, and problems become pages."""


def case_router() -> APIRouter:
    """Every route of it checks the CSRF token of a POST, whether or not it asks for the visit."""
    guards = [Depends(throttle), Depends(_visit)]
    return APIRouter(prefix=ROOT, route_class=_CaseRoute, include_in_schema=False, dependencies=guards)
