"""The import of ETABS tables, in a browser."""

import json

from playwright.sync_api import expect

from tests.facts.etabs import exports
from tests.web.steps import field, open_report, press, saved, upload

MODEL = {"modelo.xlsx": exports.xlsx(exports.sheets(*exports.EVERYTHING))}


def choose(page, drifts="Elásticos"):
    page.get_by_label("Fuerzas en X: SX").check()
    page.get_by_label("Fuerzas en Y: SY").check()
    page.get_by_label(drifts).check()


def test_tables_give_a_description_once_the_questions_are_answered(page, accessible):
    page.goto("/")
    upload(page, MODEL)
    expect(page.locator("input:checked")).to_have_count(0)
    press(page, "Importar")
    expect(page.locator("#drifts .error")).to_contain_text("elásticas o ya amplificadas")
    page.get_by_label("Elásticos").check()
    press(page, "Importar")
    expect(page.locator("#cases .error")).to_contain_text("Elija el caso")
    accessible(page)
    choose(page)
    press(page, "Importar")
    expect(page.locator(".import")).to_contain_text("Se importaron")
    expect(page.locator(".import")).not_to_contain_text("scale_factor")
    accessible(page)
    press(page, "Verificar")
    data = saved(page)
    assert [storey["name"] for storey in data["storeys"]] == ["Piso 1", "Piso 2", "Azotea"]
    assert [storey["x"]["drift_max"] for storey in data["storeys"]] == [0.0009, 0.0011, 0.0006]
    assert (data["analysis"]["drifts"], data["analysis"]["x"]["base_shear"]) == ("elastic", 51.25)
    assert {
        "field": "storeys[0].height",
        "file": "modelo.xlsx",
        "table": "Story Definitions",
        "row": 6,
    } in data["sources"]


def test_tables_merge_into_the_description_in_hand(page):
    storeys = [{"name": name, "x": {"strength": 900}} for name in ("Piso 1", "Piso 2", "Azotea")]
    open_report(page, {"name": "Casa", "storeys": storeys})
    page.get_by_text("Más opciones").click()
    press(page, "Agregar tablas de ETABS")
    upload(page, {"vacío.csv": "a,b"})
    expect(page.get_by_role("alert")).to_contain_text("vacío.csv")
    upload(page, {"derivas.csv": exports.DRIFTS})
    choose(page, "No lo sé")
    press(page, "Importar")
    expect(page.locator(".import")).not_to_contain_text("--")
    data = saved(page)
    assert (data["name"], data["storeys"][1]["x"]) == ("Casa", {"strength": 900, "drift_max": 0.0011})
    assert "drifts" not in data.get("analysis", {})


def test_a_description_and_its_tables_can_come_together(page):
    page.goto("/")
    upload(page, MODEL | {"casa.json": json.dumps({"name": "Casa", "storeys": [{}]})})
    choose(page, "Ya amplificados")
    press(page, "Importar")
    data = saved(page)
    assert (data["name"], data["analysis"]["drifts"], len(data["storeys"])) == ("Casa", "amplified", 3)
    assert data["analysis"]["y"]["base_shear"] == 55


def test_a_blank_form_does_not_settle_whether_a_storey_is_a_basement(page):
    page.goto("/revision/datos")
    field(page, "name").fill("Casa")
    press(page, "Agregar tablas de ETABS")
    upload(page, {"t.csv": (exports.STOREYS + exports.FORCES).replace("Piso 1", "S1")})
    choose(page)
    press(page, "Importar")
    expect(page.locator(".import")).to_contain_text("puede ser un sótano")
    data = saved(page)
    assert (data["name"], data["storeys"][0]["x"]["shear"]) == ("Casa", 51.25)
    assert "base_shear" not in json.dumps(data)


def test_units_are_asked_for_where_the_tables_state_none(page):
    page.goto("/")
    upload(page, {"pisos.csv": exports.STOREYS.replace(",,m,,,\n", "").replace(",4,", ",400,")})
    page.get_by_label("No lo sé").check()
    press(page, "Importar")
    expect(page.locator("#units .error")).to_contain_text("no dice sus unidades")
    page.get_by_label("Fuerza", exact=True).select_option("kgf")
    page.get_by_label("Longitud").select_option("cm")
    press(page, "Importar")
    expect(field(page, "storeys[0].height")).to_have_value("4")
