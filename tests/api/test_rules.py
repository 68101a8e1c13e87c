"""`dictamen rules`, and the same over HTTP."""

import json
import shutil

import pytest
from fastapi.testclient import TestClient

import engine
from api.cli import main
from api.http.app import create_app
from engine import durable
from engine.coverage import coverage
from tests.api.ways_in import FAILS, ROOT
from tests.engine.local_folders import check, text, value, write

ORDINANCE = ROOT / "examples" / "local-rules"


@pytest.fixture
def dictamen(capsys):
    def run(*args):
        with pytest.raises(SystemExit) as stop:
            main(list(map(str, args)))
        out, err = capsys.readouterr()
        return stop.value.code, out + err

    return run


def test_the_list_has_checks_and_values(dictamen):
    status, out = dictamen("rules", "--edition", "e030-2018", "--lang", "en")
    assert status == 0
    assert out.index("Checks") < out.index("\ndrift.limit ") < out.index("Values") < out.index("\nZ ")


def test_json_is_a_list_with_or_without_a_rule(dictamen):
    every = json.loads(dictamen("rules", "--format", "json")[1])
    assert every == engine.catalogue("e030-2026")
    [one] = json.loads(dictamen("rules", "--format", "json", "drift.limit")[1])
    assert (one["rule"], one["article"]) == ("drift.limit", "51")
    assert one in every


def test_one_rule_is_explained(dictamen):
    status, out = dictamen("rules", "system.allowed")
    assert status == 0
    for part in (
        "art. 21.1, tabla 9",
        "Exige:",
        "→ cumple; E.030 (2026), art. 21.2",
        "Cómo subsanar",
        "Ejemplos",
    ):
        assert part in out
    rows = [
        line.replace(" ", "")
        for line in dictamen("rules", "tabulated_S", "--edition", "e030-2016")[1].splitlines()
    ]
    assert "1│0,8│1│1,6│2" in rows


def test_a_wide_table_is_told_row_by_row(dictamen):
    out = dictamen("rules", "allowed_systems")[1]
    assert "• A1, A2\n  → acero SCBF" in out
    assert max(map(len, out.splitlines())) <= 100


def test_unknown_names_exit_2_with_a_hint(dictamen):
    status, out = dictamen("rules", "drift.limt")
    assert (status, "¿Quiso decir drift.limit" in out) == (2, True)
    status, out = dictamen("rules", "--edition", "e030-1977")
    assert (status, "e030-2003" in out) == (2, True)


def test_a_local_rule_cannot_write_on_the_terminal(dictamen, tmp_path):
    escape = text("\x1b[2J|<b>")
    write(tmp_path, [value("v", title=escape, table={"by": ["zone"], "rows": {4: "\x1b[2J"}})])
    for args in ((), ("v",), ("coverage",), ("coverage", "--format", "markdown")):
        status, out = dictamen("rules", *args, "--rules", tmp_path)
        assert (status, "\x1b" in out, "2J" in out) == (0, False, True)


def test_coverage(dictamen):
    rows = json.loads(dictamen("rules", "coverage", "--edition", "e030-2018", "--format", "json")[1])
    assert rows == coverage("e030-2018")
    [line] = [line for line in dictamen("rules", "coverage")[1].splitlines() if line.startswith("51 ")]
    assert "calculado" in line
    assert "drift.limit" in line


def test_the_example_folder_passes_and_shows_in_a_report(dictamen):
    status, out = dictamen("rules", "test", ORDINANCE)
    assert (status, "e030-2026: reglas, 4; ejemplos, 15." in out) == (0, True)
    assert "Ordenanza ficticia 000-EJEMPLO" in dictamen("check", FAILS, "--rules", ORDINANCE)[1]


def test_an_example_that_fails_exits_1_and_is_told_once(dictamen, tmp_path):
    write(
        tmp_path,
        [check(editions=["e030-2018", "e030-2026"], examples=[{"given": {"hn": 16}, "status": "pass"}])],
    )
    status, out = dictamen("rules", "test", tmp_path)
    assert status == 1
    assert (
        out.count('reglas.yaml, línea 1: local.a, examples[0]: status da "fail", y se esperaba "pass"\n') == 1
    )


def test_a_check_with_no_examples_is_a_warning(dictamen, tmp_path):
    status, out = dictamen("rules", "test", write(tmp_path, [check(require="roofed_area < 100")]))
    assert (status, "línea 1: local.a: no tiene ejemplos" in out) == (0, True)


def test_a_rule_is_tried_under_each_edition_that_it_applies_to(dictamen, tmp_path):
    write(tmp_path, [check(require="declared.TL >= TL", editions=["e030-2003", "e030-2026"])])
    status, out = dictamen("rules", "test", tmp_path)
    assert (status, "no existe «TL»" in out, "solo con e030-2003" in out) == (2, True, True)
    assert dictamen("rules", "test", tmp_path, "--edition", "e030-2026")[0] == 0
    assert dictamen("rules", "test", tmp_path, "--edition", "e030-2018")[0] == 2
    assert dictamen("rules", "test", tmp_path / "nowhere")[0] == 2


def test_export_writes_the_ruleset(dictamen, tmp_path):
    assert (
        dictamen("rules", "export", "--to", "durable", "--edition", "e030-2018", "-o", tmp_path / "r.json")[0]
        == 0
    )
    assert json.loads((tmp_path / "r.json").read_bytes()) == durable.export("e030-2018")


@pytest.fixture
def client():
    return TestClient(create_app(), raise_server_exceptions=False)


def test_the_routes_give_what_the_command_gives(client):
    entries = engine.catalogue("e030-2018", lang="en")
    assert client.get("/v1/editions/e030-2018/rules?lang=en").json() == entries
    assert client.get("/v1/editions/e030-2018/rules/drift.limit?lang=en").json() in entries
    assert client.get("/v1/editions/e030-2018/coverage").json() == coverage("e030-2018")


@pytest.mark.parametrize(
    ("path", "hint"),
    [
        ("e030-1977/rules", "e030-2003"),
        ("x/coverage", "e030-2003"),
        ("e030-2026/rules/drift.limt", "drift.limit"),
    ],
)
def test_what_does_not_exist_is_a_404_with_a_hint(client, path, hint):
    response = client.get(f"/v1/editions/{path}")
    assert (response.status_code, response.headers["content-type"]) == (404, "application/problem+json")
    assert hint in response.json()["detail"]


def test_the_routes_show_the_servers_local_rules(client, monkeypatch, tmp_path):
    assert client.get("/v1/editions/e030-2026/rules/local.altura").status_code == 404
    monkeypatch.setenv("DICTAMEN_RULES", str(shutil.copytree(ORDINANCE, tmp_path / "rules")))
    response = client.get("/v1/editions/e030-2026/rules/local.altura")
    assert response.json()["local"]
    assert str(tmp_path) not in response.text
    assert client.get("/v1/editions/e030-2026/coverage").json()[-1]["rules"] == ["local.altura"]
