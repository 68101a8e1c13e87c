import io
import re
from datetime import timedelta

import pytest
from sqlalchemy import select

from api.cases import clock, decisions, forms, intake, keys, tables, users
from api.cases.errors import Refused
from tests.api.cases.office import ROLES, drifting, with_status

SECRET = "reservado-7Q"
PASSWORD = "contraseña de prueba"
HOLDER = forms.Holder(
    municipality="Municipalidad de Lima", role="reviewer", name="Revisor 2", colegiatura="42"
)
NEW_USER = (
    "user",
    "create",
    "revisor2",
    "--municipality",
    "Lima",
    "--role",
    "reviewer",
    "--name",
    "Revisor 2",
)


def operations(app):
    for path, methods in app.openapi()["paths"].items():
        for method, operation in methods.items():
            yield method.upper(), path.removeprefix("/v1"), operation


@pytest.fixture
def walk(app, lima, receiver):
    """Every keyed route as a valid request for things of Lima's, all of which hold a secret word."""
    case, round = lima.in_review(drifting(name=SECRET), number=SECRET)
    hook = lima.post("/webhooks", {"url": f"{receiver.url}/{SECRET}"}, "admin")
    lima.post("/holidays", {"day": "2026-09-21", "name": SECRET}, "admin")
    on_item = {"item": "drift.limit:x", "reason": "Motivo."}
    bodies = {
        "cases": {"number": "otro", "modality": "B", "filed_on": "2026-09-14"},
        "submissions": drifting(),
        "notification": {"notified_on": "2026-09-14"},
        "answers": {"answers": [{"item": with_status(round, "unanswered")[0]["id"], "answer": True}]},
        "observations": {"text": "Sin firma.", "article": "9.1"},
        "decisions": {"outcome": "no_conforme"},
        "holidays": {"day": "2026-09-22", "name": "Otro"},
        "webhooks": {"url": receiver.url},
        **dict.fromkeys(("closure", "extension"), {"reason": "Motivo."}),  # noqa: RUF024
        **dict.fromkeys(("lifts", "set-asides", "reinstatements"), on_item),
    }
    requests = []
    for method, path, operation in operations(app):
        if "security" in operation:
            owner = hook["id"] if "webhooks" in path else case.split("/")[-1]
            url = path.format(id=owner, round=1, file_id=round["files"][0]["id"], day="2026-09-21")
            last = path.split("/")[-1]
            sent = {"files": {"file": ("a.txt", b"a")}} if last == "files" else {"json": bodies.get(last)}
            requests.append((method, url, "{" in path, sent if method == "POST" else {}))
    return sorted(requests, key=lambda request: request[0] == "DELETE")


def test_every_route_about_cases_needs_a_key(app):
    about_cases = re.compile("/(cases|events|holidays|webhooks)")
    guarded = ["security" in operation for _, path, operation in operations(app) if about_cases.match(path)]
    assert len(guarded) > 25
    assert all(guarded)


@pytest.mark.parametrize(
    "headers", [{}, {"Authorization": "Bearer dct_unknown"}, {"Authorization": "Basic YTpi"}]
)
def test_without_a_valid_key_every_route_is_401(client, walk, headers):
    for method, url, _, sent in walk:
        response = client.request(method, f"/v1{url}", headers=headers, **sent)
        assert (response.status_code, response.headers["www-authenticate"]) == (401, "Bearer"), url


def test_no_route_gives_one_municipality_anothers_data(lima, cusco, walk):
    log_before = lima.get("/events")
    for method, url, names_a_thing, sent in walk:
        answers = [cusco.request(method, url, role, **sent) for role in ROLES]
        assert not any(SECRET in answer.text for answer in answers), url
        if names_a_thing:
            assert {answer.status_code for answer in answers} - {403} == {404}, url
    assert lima.get("/events") == log_before

    # The same requests do reach Lima's things, and show the secret, when Lima makes them.
    shown = 0
    for method, url, _, sent in walk:
        role = "admin" if re.match("/(holidays|webhooks)", url) else "reviewer"
        answer = lima.request(method, url, role, **sent)
        assert answer.status_code not in (401, 403, 404), url
        shown += SECRET in answer.text
    assert shown >= 10


def test_each_role_is_kept_to_its_own_acts(lima, walk):
    reviewing = {"answers", "observations", "lifts", "set-asides", "reinstatements", "extension", "decisions"}
    for method, url, _, sent in walk:
        last = url.split("/")[-1]
        configuring = "webhooks" in url or ("holidays" in url and method != "GET")
        allowed = {"admin"} if configuring else {"reviewer"} if last in reviewing else set(ROLES)
        for role in set(ROLES) - allowed | ({"intake"} if last == "closure" else set()):
            assert lima.request(method, url, role, **sent).status_code == 403, (role, url)


def test_the_service_checks_roles_by_itself(lima, store):
    case, _ = lima.in_review(drifting())
    with pytest.raises(Refused) as refusal:
        decisions.decide(
            store, lima.actor("admin"), case.split("/")[-1], forms.NewDecision(outcome="no_conforme")
        )
    assert refusal.value.status == 403


def test_a_key_is_printed_alone_stored_as_a_hash_and_revocable(dictamen, client, store):
    status, out, _ = dictamen("key", "create", "--municipality", "Ñaña", "--role", "intake", "--name", "Mesa")
    [key] = out.split()
    headers = {"Authorization": f"Bearer {key}"}
    assert (status, client.get("/v1/cases", headers=headers).status_code) == (0, 200)
    with store.reading() as db:
        assert key not in str([db.execute(select(table)).all() for table in tables.metadata.sorted_tables])
    key_id, *listed = dictamen("key", "list")[1].split()
    assert listed == ["Ñaña", "intake", "Mesa", "-", "vigente"]
    assert dictamen("key", "revoke", key_id)[0] == 0
    assert client.get("/v1/cases", headers=headers).status_code == 401
    assert dictamen("key", "revoke", "otra") == (2, "", "No existe esa clave.\n")


def test_a_key_needs_a_name(dictamen):
    status, out, err = dictamen("key", "create", "--municipality", "Lima", "--role", "admin", "--name", " ")
    assert (status, out, "--name" in err) == (2, "", True)


def status_of_login(store, username="revisor2", password=PASSWORD, address="a"):
    try:
        users.log_in(store, username, password, address)
    except Refused as refusal:
        return refusal.status
    return 200


def test_a_user_is_created_and_disabled_from_the_command_line(dictamen, store, monkeypatch):
    def with_password(password, *args):
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(f"{password}\r\n".encode())))
        return dictamen(*args)[0]

    assert with_password("corta", *NEW_USER) == 2
    assert with_password(PASSWORD, *NEW_USER) == 0
    assert with_password(PASSWORD, *NEW_USER) == 2
    assert users.listing(store)[0].password.startswith("$argon2id$")
    login = users.log_in(store, " Revisor2", PASSWORD, "a")
    assert dictamen("user", "disable", "revisor2")[0] == 0
    assert (users.resume(store, login.token), status_of_login(store)) == (None, 401)
    assert "deshabilitado" in dictamen("user", "list")[1]
    assert with_password("otra contraseña larga", "user", "password", "revisor2") == 0
    assert (status_of_login(store), status_of_login(store, password="otra contraseña larga")) == (401, 200)


def test_a_user_acts_on_the_same_cases_as_a_key(lima, store):
    users.create(store, "revisor2", PASSWORD, HOLDER)
    actor = users.log_in(store, "revisor2", PASSWORD, "a").actor
    case, _ = lima.in_review(drifting())
    decision = decisions.decide(store, actor, case.split("/")[-1], forms.NewDecision(outcome="no_conforme"))
    assert (decision.name, decision.colegiatura) == ("Revisor 2", "42")
    intake.open_case(store, actor, forms.NewCase(number="2", modality="B", filed_on=clock.today()))
    assert lima.get("/events")[-1]["by"]["kind"] == "user"


def test_a_login_ends_on_logging_out_or_after_ten_hours(store, set_time):
    users.create(store, "revisor2", PASSWORD, HOLDER)
    first, second = (users.log_in(store, "revisor2", PASSWORD, "a") for _ in range(2))
    users.log_out(store, first.token)
    assert (users.resume(store, first.token), users.resume(store, second.token)) == (None, second)
    assert keys.identify(store, second.token) is None
    set_time(clock.now() + timedelta(hours=10))
    assert users.resume(store, second.token) is None


@pytest.mark.parametrize("username", ["revisor2", "nadie", "\0\ud800"])
def test_guessing_is_throttled_alike_for_known_and_unknown_users(store, set_time, username):
    users.create(store, "revisor2", PASSWORD, HOLDER)
    assert [status_of_login(store, username, "mala", str(n)) for n in range(6)] == [401] * 5 + [429]
    set_time(clock.now() + timedelta(minutes=14))
    assert [status_of_login(store, username) for _ in range(6)] == [429] * 6
    set_time(clock.now() + timedelta(minutes=2))
    assert status_of_login(store, username) == (200 if username == "revisor2" else 401)


def test_one_address_cannot_try_many_users(store, monkeypatch):
    monkeypatch.setitem(users.MOST_FAILURES, "address_digest", 2)
    users.create(store, "revisor2", PASSWORD, HOLDER)
    assert [status_of_login(store, f"usuario{n}") for n in range(3)] == [401, 401, 429]
    assert status_of_login(store, address="b") == 200
