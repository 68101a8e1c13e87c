import asyncio
import json
import re

import jsonschema
import pytest
from fastapi.testclient import TestClient

import engine
import facts
from api.http.app import create_app
from api.http.limits import RateLimit, SizeLimit
from api.http.problems import HttpProblem
from tests.api.ways_in import COMPLIES, FAILS, INCOMPLETE, REFUSED


@pytest.fixture(scope="module")
def client():
    return TestClient(create_app(), raise_server_exceptions=False)


def problem(response, status):
    assert (response.status_code, response.headers["content-type"]) == (status, "application/problem+json")
    document = response.json()
    assert document["status"] == status
    assert document["title"]
    assert document["detail"]
    return document


@pytest.mark.parametrize("format", ["json", "yaml", "xlsx"])
def test_every_kind_of_body_gives_the_same_report(client, format):
    data = facts.dumps(facts.load(FAILS), format)
    raw = client.post(
        "/v1/check", content=data, headers={"content-type": "application/x-www-form-urlencoded"}
    )
    uploaded = client.post("/v1/check", files={"file": (f"pabellón.{format}", data)})
    assert (raw.status_code, raw.json()["verdict"]) == (200, "fails")
    assert raw.content == uploaded.content == client.post("/v1/check", content=FAILS.read_bytes()).content


def test_language_and_edition_come_from_the_query(client):
    report = client.post("/v1/check?lang=en&edition=e030-2003", content=INCOMPLETE).json()
    assert (report["lang"], report["edition"]) == ("en", "e030-2003")


def test_a_check_runs_with_the_servers_settings(client, monkeypatch, tmp_path):
    monkeypatch.setenv("DICTAMEN_ENGINE", "durable")
    monkeypatch.setenv("DICTAMEN_RULES", str(tmp_path))
    monkeypatch.setattr(engine, "check", lambda *_, rules, engine, **rest: [str(rules), engine])
    assert client.post("/v1/check", content=INCOMPLETE).json() == [str(tmp_path), "durable"]


@pytest.mark.parametrize(
    ("request_", "field"),
    [
        ({"url": "/v1/check", "content": REFUSED}, "storeys[0].height"),
        ({"url": "/v1/check?lang=fr", "content": INCOMPLETE}, "lang"),
        ({"url": "/v1/check?edition=e030-1900", "content": INCOMPLETE}, "edition"),
        ({"url": "/v1/check", "files": {"a": ("a.yaml", INCOMPLETE), "b": ("b.yaml", INCOMPLETE)}}, "file"),
    ],
)
def test_bad_input_names_the_field(client, request_, field):
    assert [error["field"] for error in problem(client.post(**request_), 422)["errors"]] == [field]


@pytest.mark.parametrize("body", [b"", b"{", b"\xff\xfe\x00", b"PK\x03\x04", b'{"\\ud800": 1}', b"[]"])
def test_a_body_that_is_no_description_is_refused(client, body):
    assert problem(client.post("/v1/check", content=body), 422)["errors"]


def test_errors_are_in_the_language_asked_for(client):
    assert problem(client.get("/v1/places"), 422)["errors"] == [{"field": "q", "message": "falta este campo"}]
    assert problem(client.get("/v1/nothing?lang=en"), 404)["title"] == "Not found"


def test_wrong_method_and_broken_upload(client):
    response = client.get("/v1/check")
    problem(response, 405)
    assert response.headers["allow"] == "POST"
    problem(client.post("/v1/check", content=b"x", headers={"content-type": "multipart/form-data"}), 400)
    broken = {"content-type": "multipart/form-data; boundary=b"}
    problem(client.post("/v1/check", content=b"no parts here", headers=broken), 400)


def test_a_fault_of_the_server_tells_nothing_of_its_inside(client, monkeypatch):
    monkeypatch.setattr(engine, "check", lambda *_, **__: {}["secret"])
    assert "secret" not in json.dumps(problem(client.post("/v1/check", content=INCOMPLETE), 500))


def test_a_fault_in_the_servers_rules_is_not_blamed_on_the_request(client, monkeypatch, tmp_path, caplog):
    (tmp_path / "broken.yaml").write_text("- check: [")
    monkeypatch.setenv("DICTAMEN_RULES", str(tmp_path))
    assert "errors" not in problem(client.post("/v1/check", content=INCOMPLETE), 500)
    assert "broken.yaml" in caplog.text


def test_editions_places_schema_and_health(client):
    assert {"e030-2003", "e030-2026"} <= {edition["id"] for edition in client.get("/v1/editions").json()}
    [place] = client.get("/v1/places?q=la molina&limit=1").json()
    assert (place["ubigeo"], place["zone_2026"], place["label"]) == ("150114", 4, "La Molina (Lima, Lima)")
    keys = {"ubigeo", "label", "department", "province", "district", "confidence"}
    keys |= {"zone_2003", "zone_2016", "zone_2026"}
    assert (
        set(place)
        == keys
        == set(client.get("/openapi.json").json()["components"]["schemas"]["Place"]["required"])
    )
    assert client.get("/v1/schema").json()["required"] == ["storeys"]
    assert client.get("/health").json()["status"] == "ok"
    assert client.head("/health").status_code == 200


def test_the_docs_page_loads_only_from_this_server(client):
    addresses = re.findall(r'(?:src|href)="([^"]+)"', client.get("/docs").text)
    assert len(addresses) >= 2
    assert all(address.startswith("/") and client.get(address).is_success for address in addresses)


@pytest.mark.parametrize(
    ("body", "status"),
    [(COMPLIES.read_bytes(), 200), (FAILS.read_bytes(), 200), (INCOMPLETE, 200), (REFUSED, 422)],
    ids=["complies", "fails", "incomplete", "refused"],
)
def test_responses_fit_the_openapi_document(client, body, status):
    document = client.get("/openapi.json").json()
    response = client.post("/v1/check", content=body)
    content = document["paths"]["/v1/check"]["post"]["responses"][str(status)]["content"]
    schema = {**content[response.headers["content-type"]]["schema"], "components": document["components"]}
    jsonschema.validate(response.json(), schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({}, schema)


def test_the_example_in_the_docs_can_be_sent_as_it_is(client):
    body = client.get("/openapi.json").json()["paths"]["/v1/check"]["post"]["requestBody"]
    report = client.post("/v1/check", json=body["content"]["application/json"]["example"]).json()
    assert report["values"]["P"] == 210


def test_every_reference_of_the_openapi_document_leads_somewhere(client):
    response = client.get("/openapi.json")
    named = set(re.findall(r'"\$ref":"#/components/schemas/([^"]+)"', response.text))
    assert "Building" in named
    assert named <= response.json()["components"]["schemas"].keys()


@pytest.mark.parametrize("sent", ["announced", "streamed", "uploaded"])
def test_a_request_over_the_size_limit_is_refused(monkeypatch, sent):
    monkeypatch.setenv("DICTAMEN_MAX_REQUEST_MB", "0.001")
    client = TestClient(create_app())
    fits, too_much = INCOMPLETE.encode().ljust(1000), INCOMPLETE.encode().ljust(1001)
    request = {
        "announced": {"content": too_much},
        "streamed": {"content": iter([too_much])},
        "uploaded": {"files": {"file": ("a.yaml", too_much)}},
    }
    assert "0,001 MB" in problem(client.post("/v1/check", **request[sent]), 413)["detail"]
    assert client.post("/v1/check", content=fits).status_code == 200


def test_an_endless_body_is_read_no_further_than_the_limit():
    chunks = []

    async def receive():
        chunks.append(b"#" * 400)
        return {"type": "http.request", "body": chunks[-1], "more_body": True}

    async def read_all(scope, receive, send):
        for _ in range(100):
            await receive()

    with pytest.raises(HttpProblem):
        asyncio.run(SizeLimit(read_all, 0.001)({"type": "http", "headers": []}, receive, None))
    assert len(chunks) == 3


def test_too_many_requests_wait_but_health_does_not(monkeypatch):
    monkeypatch.setenv("DICTAMEN_REQUESTS_PER_MINUTE", "2")
    client = TestClient(create_app())
    assert [client.get("/v1/places?q=lima").status_code for _ in range(2)] == [200, 200]
    response = client.post("/v1/check", content=INCOMPLETE)
    problem(response, 429)
    assert 0 < int(response.headers["retry-after"]) <= 60
    assert client.get("/health").status_code == 200


def test_the_rate_is_counted_for_each_client_and_each_minute():
    times = iter([0, 1, 45, 60])
    limit = RateLimit(1, lambda: next(times))
    limit.admit("a")
    limit.admit("b")
    with pytest.raises(HttpProblem) as refused:
        limit.admit("a")
    assert refused.value.headers == {"Retry-After": "15"}
    limit.admit("a")
    assert limit.counts == {"a": 1}
