"""Logging in and out."""

import re
from urllib.parse import parse_qsl

from fastapi import Response

from api.cases import users
from api.web.cases.visit import (
    CSRF_COOKIE,
    LOGIN_COOKIE,
    LOGIN_PAGE,
    ROOT,
    SHOW_AND_SEND,
    Visit,
    Visiting,
    case_router,
    go,
)

router = case_router()
_OWN_PAGE = re.compile(rf"{ROOT}(/(?!ingresar|salir)[\w-]+)*(\?[\w=&%+.~-]*)?", re.ASCII)


@router.api_route("/ingresar", methods=SHOW_AND_SEND)
def log_in(visit: Visiting) -> Response:
    form = visit.form(next=visit.request.query_params.get("next"))
    target = form.get("next") if _OWN_PAGE.fullmatch(form.get("next")) else ROOT
    if visit.posted:
        with form.noting_faults():
            client = visit.request.client
            password = form.values.pop("password", "")
            login = users.log_in(visit.store, form.get("username"), password, client.host if client else "")
            return _enter(visit, login, target, form.get("unsent"))
    elif visit.login:
        return go(target)
    has_users = visit.store.exists() and bool(users.listing(visit.store))
    return visit.page("login.html", form, has_users=has_users)


def _enter(visit: Visit, login: users.Login, target: str, unsent: str) -> Response:
    if visit.login:
        users.log_out(visit.store, visit.login.token)
    visit.login = login
    if unsent and target != ROOT:
        response = visit.page("resend.html", target=target, unsent=parse_qsl(unsent))
    else:
        response = go(target)
        visit.set_cookie(response, CSRF_COOKIE, login.csrf)
    visit.set_cookie(response, LOGIN_COOKIE, login.token)
    return response


@router.post("/salir")
def log_out(visit: Visiting) -> Response:
    if visit.login:
        users.log_out(visit.store, visit.login.token)
    response = go(LOGIN_PAGE, "logged_out")
    for cookie in (LOGIN_COOKIE, CSRF_COOKIE):
        visit.set_cookie(response, cookie, "")
    return response
