"""What every page shares."""

from fastapi.testclient import TestClient
from playwright.sync_api import expect

from api.http.app import create_app


def test_spanish_unless_english_is_asked_for_and_then_it_is_remembered(page):
    page.goto("/")
    expect(page.locator("html")).to_have_attribute("lang", "es")
    page.get_by_role("link", name="English").click()
    page.goto("/")
    expect(page.get_by_role("navigation").first).to_contain_text("Quick check")


def test_an_unknown_address_is_a_page_for_browsers_and_json_for_the_rest(page, client, accessible):
    assert page.goto("/no-existe").status == 404
    expect(page.get_by_role("heading", level=1)).to_have_text("No existe")
    accessible(page)
    assert client.get("/no-existe").json()["status"] == 404
    assert client.get("/v1/no-existe", headers={"Accept": "text/html"}).json()["status"] == 404


def test_pages_allow_nothing_inline_or_foreign(client):
    headers = client.get("/").headers
    assert "default-src 'none'" in headers["content-security-policy"]
    assert "unsafe" not in headers["content-security-policy"]
    assert headers["x-content-type-options"] == "nosniff"


def test_pages_are_not_in_the_service_schema(client):
    paths = client.get("/openapi.json").json()["paths"]
    assert [path for path in paths if not path.startswith("/v1/")] == ["/health"]


def test_pages_keep_to_the_service_s_limits_and_say_so_as_pages(monkeypatch):
    monkeypatch.setenv("DICTAMEN_MAX_REQUEST_MB", "0.01")
    monkeypatch.setenv("DICTAMEN_REQUESTS_PER_MINUTE", "1")
    client = TestClient(create_app())
    too_large = client.post("/revision/archivo", files={"files": ("a.yaml", b" " * 10_001)})
    assert (too_large.status_code, "<h1>Solicitud demasiado grande</h1>" in too_large.text) == (413, True)
    too_many = client.get("/normas")
    assert (too_many.status_code, "<h1>Demasiadas solicitudes</h1>" in too_many.text) == (429, True)
    assert "retry-after" in too_many.headers
