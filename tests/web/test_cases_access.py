"""Logins, CSRF, roles and municipalities, on every page of the cases."""

from datetime import timedelta

import pytest

from api.cases import clock, users
from api.web.cases import checklist, desk, folder, inbox, reviewing
from tests.api.cases.conftest import app, client, lima, new_database, set_time, store  # noqa: F401
from tests.api.cases.office import drifting
from tests.web.clerks import LOGIN, PASSWORD, Clerk, create_user, described, fields, page_of, questions

# ruff: noqa: F811
SECRET = "reservado-7Q"
REVIEWING = {"lista", "observar", "desestimar", "restituir", "levantar", "dictamen", "ampliar"}


@pytest.fixture
def clerk(app, store):
    def logged_in(username, *user):
        create_user(store, username, *user)
        clerk = Clerk(app)
        assert clerk.log_in(username).status_code == 303
        return clerk

    return logged_in


@pytest.fixture
def walk(lima):
    """Every route behind the login, as a request about a case of Lima's that holds a secret word."""
    case, round = lima.in_review(drifting(name=SECRET), number=SECRET)
    names = {"case_id": case.split("/")[-1], "number": 1, "place": 1, "file_id": round["files"][0]["id"]}
    return [
        (method, f"{route.path.format(**names)}?item=drift.limit:x")
        for module in (inbox, folder, desk, checklist, reviewing)
        for route in module.router.routes
        for method in sorted(route.methods)
    ]


def ask(clerk, method, address, csrf=None, **options):
    """A POST carries whatever any of the forms needs."""
    if method == "GET":
        return clerk.get(address)
    typed = {
        "number": "otro",
        "modality": "B",
        "round": "1",
        "reason": "Motivo.",
        "text": "Sin firma.",
        "article": "9.1",
        "outcome": "no_conforme",
        "confirmed": "true",
        **dict.fromkeys(("filed_on", "received_on", "notified_on"), "2026-09-14"),
    }
    files = {"blocks": described(drifting()), "attachments": ("plano.pdf", b"plano")}
    return clerk.post(
        address, data=typed | {"csrf": clerk.csrf if csrf is None else csrf}, files=files, **options
    )


def last_word(address):
    return address.split("?")[0].split("/")[-1]


def test_without_users_the_page_says_how_to_create_one(app, store):
    assert "dictamen user create" in Clerk(app).get(LOGIN).text
    create_user(store, "revisor1")
    assert "dictamen user create" not in Clerk(app).get(LOGIN).text


def test_without_a_login_no_page_shows_or_does_anything(app, lima, walk):
    stranger, before = Clerk(app), lima.get("/events")
    csrf = fields(stranger.get(LOGIN))["csrf"]
    assert len(walk) > 25
    for method, address in walk:
        answer = ask(stranger, method, address, csrf)
        assert answer.status_code == {"GET": 303, "POST": 401}[method], address
        assert SECRET not in answer.text
        assert method == "POST" or answer.headers["location"].startswith(f"{LOGIN}?next=%2Fexpedientes")
    assert lima.get("/events") == before


def test_no_page_gives_one_municipality_anothers_case(clerk, lima, walk):
    other, own, before = clerk("cusco", "Municipalidad del Cusco"), clerk("lima"), lima.get("/events")
    for method, address in walk:
        answer = ask(other, method, address)
        assert SECRET not in answer.text, address
        assert answer.status_code == 404 or last_word(address) in ("expedientes", "nuevo"), address
    assert SECRET not in other.get("/expedientes?q=reservado").text
    assert lima.get("/events") == before

    # The same addresses do show the case to its own municipality, and are never cached.
    for address in (address for method, address in walk if method == "GET"):
        answer = own.get(address)
        assert answer.status_code == 200, address
        assert SECRET in answer.text + answer.headers.get("content-disposition", "") or "nuevo" in address
        assert answer.headers["cache-control"] == "no-store"
        assert "default-src 'none'" in answer.headers["content-security-policy"]


@pytest.mark.parametrize(("role", "barred"), [("intake", {*REVIEWING, "archivar"}), ("admin", REVIEWING)])
def test_each_role_is_kept_to_its_own_acts(clerk, lima, walk, role, barred):
    person = clerk(role, "Municipalidad de Lima", role)
    summary = person.get(page_of(f"/cases/{lima.get('/cases')['cases'][0]['id']}")).text
    assert not any(f"/{act}" in summary for act in barred - {"lista", "dictamen"})
    posts = [address for method, address in walk if method == "POST"]
    assert {last_word(each) for each in posts if ask(person, "POST", each).status_code == 403} == barred


def test_no_form_is_taken_without_its_own_token_or_from_another_site(clerk, lima, walk):
    reviewer, colleague, before = clerk("revisor1"), clerk("revisor2"), lima.get("/events")
    for address in [*(address for method, address in walk if method == "POST"), "/expedientes/salir"]:
        for csrf in ("", "ñ", colleague.csrf):
            assert ask(reviewer, "POST", address, csrf).status_code == 403, address
        assert ask(reviewer, "POST", address, headers={"Sec-Fetch-Site": "cross-site"}).status_code == 403
    assert lima.get("/events") == before
    assert ask(reviewer, "POST", "/expedientes/nuevo").status_code == 303


def test_logging_in_needs_the_token_of_this_browser(app, store):
    create_user(store, "revisor1")
    browser, theirs = Clerk(app), fields(Clerk(app).get(LOGIN))["csrf"]
    for csrf in ("", theirs):  # with no cookie yet
        sent = {"username": "revisor1", "password": PASSWORD, "csrf": csrf}
        assert browser.post(LOGIN, data=sent).status_code == 403
    assert browser.log_in("revisor1", csrf=theirs).status_code == 403
    assert browser.get("/expedientes").status_code == 303


def test_guessing_is_throttled_and_the_password_is_never_shown(app, store, set_time):
    create_user(store, "revisor1")
    browser = Clerk(app)
    answers = [browser.log_in("revisor1", "no es la contraseña") for _ in range(6)]
    assert [answer.status_code for answer in answers] == [401] * 5 + [429]
    assert (fields(answers[0])["username"], fields(answers[0])["password"]) == ("revisor1", "")
    assert "Espere 15 minutos" in browser.log_in("revisor1").text
    set_time(clock.now() + timedelta(minutes=16))
    assert browser.log_in("revisor1").status_code == 303


@pytest.mark.parametrize("scheme", ["http", "https"])
def test_cookies_are_out_of_reach_of_scripts_and_other_sites(app, store, scheme):
    create_user(store, "revisor1")
    browser = Clerk(app, f"{scheme}://testserver")
    cookies = browser.log_in("revisor1").headers.get_list("set-cookie")
    assert len(cookies) == 2
    for cookie in cookies:
        assert {"HttpOnly", "SameSite=lax"} <= set(cookie.split("; "))
        assert ("Secure" in cookie.split("; ")) == cookie.startswith("__Host-") == (scheme == "https")
    assert browser.get("/expedientes").status_code == 200


def test_next_leads_only_to_a_page_of_the_cases(app, store):
    create_user(store, "revisor1")
    browser, own = Clerk(app), "/expedientes/nuevo?lang=en"
    assert browser.log_in("revisor1", next=own).headers["location"] == own
    for foreign in (
        *("//example.invalid", "https://example.invalid/expedientes", "/\\example.invalid", "javascript:1"),
        *("/expedientes/../v1", "/expedientes//x", "/expedientes\r\nX: y", "/expedientes/ingresar"),
    ):
        assert browser.get(LOGIN, params={"next": foreign}).headers["location"] == "/expedientes"


def test_logging_out_or_being_disabled_ends_the_login_on_the_server(app, clerk, store):
    first, second, copy = clerk("revisor1"), clerk("revisor2"), Clerk(app)
    copy.cookies.update(first.cookies)
    assert copy.get("/expedientes").status_code == 200
    first.post("/expedientes/salir", data={"csrf": first.csrf})
    users.disable(store, "revisor2")
    assert [each.get("/expedientes").status_code for each in (first, copy, second)] == [303] * 3


def test_what_was_typed_survives_the_end_of_a_login(clerk, lima, set_time):
    reviewer, (case, _) = clerk("revisor1"), lima.in_review()
    address = f"{page_of(case)}/lista"
    page = reviewer.get(address)
    key = questions(page)[0]
    set_time(clock.now() + timedelta(hours=11))
    asked = reviewer.post(address, data=fields(page) | {f"answer-{key}": "no", f"note-{key}": "Año & <b>"})
    resend = reviewer.post(LOGIN, data=fields(asked) | {"username": "revisor1", "password": PASSWORD})
    assert lima.get(f"{case}/events")[-1]["type"] == "case.submitted"
    assert reviewer.post(address, data=fields(resend)).status_code == 303
    assert lima.get(f"{case}/events")[-1]["data"]["answers"][0]["note"] == "Año & <b>"
