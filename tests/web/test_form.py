"""The form, in a browser."""

import pytest
from playwright.sync_api import expect

import facts
from api import samples
from facts.model.salvador import SALVADOR_SYSTEMS, SALVADOR_USES
from tests.web.steps import field, open_form, open_report, paste, press, saved

ANSWER = {
    "rule": "drift.limit:x",
    "answer": False,
    "by": "Revisor 1",
    "role": "reviewer",
    "note": "Ver\nE-02",
}


def source(path):
    return {"field": path, "file": "modelo.xlsx", "table": "Story Definitions", "row": 4}


def test_a_short_form_by_keyboard_gives_a_report(page):
    page.goto("/revision/datos")
    field(page, "site.district").press_sequentially("la moli")
    expect(page.get_by_role("listbox").get_by_role("option")).to_have_text(["La Molina (Lima, Lima)"])
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(field(page, "site.ubigeo")).to_have_value("150114")
    field(page, "use").select_option(label="Vivienda")
    field(page, "count").fill("2")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    expect(field(page, "storeys[1].name")).to_be_focused()
    field(page, "storeys[0].height").focus()
    page.keyboard.type("3,2\n280 cm\n2,8")
    with page.expect_navigation():
        field(page, "name").press("Enter")
    expect(page.locator(".particulars")).to_contain_text("La Molina")
    assert [storey["height"] for storey in saved(page)["storeys"]] == [3.2, 2.8, 2.8]


def test_another_district_does_not_keep_the_last_one_s_code(page):
    open_form(page, {"site": {"ubigeo": "150114"}, "storeys": [{}]})
    field(page, "site.district").fill("Iquitos")
    page.get_by_role("listbox").get_by_role("option").first.click()
    assert saved(page)["site"]["ubigeo"] == "160101"


def test_a_missing_finding_leads_to_its_field_and_is_then_decided(page):
    data = facts.dump(facts.load(samples.path("complete")))
    drift = data["storeys"][4]["y"].pop("drift_max")
    open_report(page, data)
    expect(page.locator(".verdict .word")).to_have_text("Incompleto")
    with page.expect_navigation():
        page.locator(".gap").get_by_role("link", name="Deriva en el extremo más desfavorable").first.click()
    box = field(page, "storeys[4].y.drift_max")
    expect(box).to_be_focused()
    expect(box).to_be_in_viewport(ratio=1)
    expect(page.locator("[data-wanted]")).to_have_count(1)
    page.keyboard.type(f"{drift * 20:.5f}".replace(".", ","))
    press(page, "Verificar")
    expect(page.locator(".failure h3", has_text="Deriva de entrepiso")).to_contain_text("Y; piso 5")


def test_a_missing_list_in_a_folded_section_can_be_said_to_be_none(page):
    page.goto("/revision/ejemplos/la-molina")
    gap = page.locator(".gap").get_by_role("link", name="Transferencias", exact=True)
    with page.expect_navigation():
        gap.click()
    expect(field(page, "transfers")).to_be_focused()
    expect(field(page, "transfers")).to_be_in_viewport()
    page.keyboard.press("Space")
    press(page, "Verificar")
    expect(gap).to_have_count(0)
    assert saved(page)["transfers"] == []


@pytest.mark.parametrize("name", samples.names())
def test_an_example_goes_through_the_form_unchanged(page, name):
    page.goto(f"/revision/ejemplos/{name}")
    press(page, "Editar los datos")
    assert saved(page) == facts.dump(facts.load(samples.path(name)))


def test_errors_show_at_their_fields_and_nothing_is_lost(page, accessible):
    given = {
        "storeys": [{"height": 3, "weight": 1.234}],
        "site": {"study": {}},
        "joints": [],
        "light_roof": False,
        "declared": {"irregularities": []},
        "answers": [ANSWER],
        "sources": [source("storeys[0].height")],
    }
    open_form(page, given)
    field(page, "name").fill("Casa")
    field(page, "filed_on").fill("31/02/2026")
    page.get_by_text("Planta", exact=True).click()
    field(page, "plan.opening_ratio").fill("mucho")
    press(page, "Verificar")
    expect(page.get_by_role("alert").get_by_role("link")).to_have_count(2)
    accessible(page)
    page.get_by_role("alert").get_by_role("link", name="Aberturas").click()
    box = field(page, "plan.opening_ratio")
    expect(box).to_be_focused()
    expect(box).to_have_value("mucho")
    expect(box).to_have_accessible_description("«mucho» no es un número.")
    box.fill("25 %")
    field(page, "filed_on").fill("3/6/2026")
    press(page, "Verificar")
    typed = {"name": "Casa", "filed_on": "2026-06-03", "plan": {"opening_ratio": 0.25}}
    assert saved(page) == facts.dump(facts.parse(given | typed))


def test_sources_follow_their_storeys_and_go_with_an_edited_figure(page):
    storeys = [{"name": name, "height": height} for name, height in [("A", 4), ("B", 3), ("C", 2.5)]]
    sources = [source(f"storeys[{at}].height") | {"row": at + 1} for at in range(3)]
    open_form(page, {"storeys": storeys, "sources": sources})
    field(page, "storeys[1].height").fill("3,1")
    press(page, "Quitar Pisos, A")
    press(page, "Invertir el orden")
    data = saved(page)
    assert [(storey["name"], storey["height"]) for storey in data["storeys"]] == [("C", 2.5), ("B", 3.1)]
    assert data["sources"] == [source("storeys[0].height") | {"row": 3}]


def test_leaving_the_form_warns_and_back_restores_it(page):
    open_form(page, {"name": "Casa", "storeys": [{}]})
    field(page, "block").press_sequentially("Norte")
    warnings = []
    page.on("dialog", lambda dialog: (warnings.append(dialog.type), dialog.accept()))
    with page.expect_navigation():
        page.get_by_role("link", name="Normas").click()
    assert warnings == ["beforeunload"]
    page.go_back()
    expect(field(page, "name")).to_have_value("Casa")
    expect(field(page, "block")).to_have_value("Norte")


def test_a_question_is_found_by_its_title_and_a_no_fails_it(page):
    open_form(page, {"storeys": [{}]})
    page.get_by_role("heading", name="Respuestas a las preguntas").click()
    press(page, "Agregar una fila Respuestas")
    title = "Firma del proyecto estructural"
    field(page, "answers[0].rule").fill(
        page.locator("#preguntas option", has_text=title).get_attribute("value")
    )
    field(page, "answers[0].answer").select_option(label="No")
    field(page, "answers[0].by").fill("Revisor 1")
    field(page, "answers[0].role").select_option(label="Revisor")
    press(page, "Verificar")
    expect(page.locator(".failure h3")).to_contain_text(title)


def test_a_direction_can_have_two_systems(page):
    open_form(page, {"structure": {"x": {"system": "rc_walls"}}, "storeys": [{}]})
    press(page, "Agregar otro Sistema estructural, X")
    field(page, "structure.x.system").last.select_option("masonry")
    assert saved(page)["structure"] == {"x": {"system": ["rc_walls", "masonry"]}}


def test_another_country_s_edition_brings_its_own_fields(page):
    page.goto("/revision/datos")
    field(page, "name").fill("Torre")
    expect(field(page, "site.sds")).to_have_count(0)
    with page.expect_navigation():
        field(page, "edition").select_option("sv-marn-draft")
    expect(field(page, "site.district")).to_have_count(0)
    expect(field(page, "instrumentation.stations")).to_have_count(0)
    field(page, "site.sds").fill("1,2")
    press(page, "Verificar")
    expect(page.get_by_role("button", name="Comparar ediciones")).to_have_count(0)
    assert (saved(page)["name"], saved(page)["site"]) == ("Torre", {"sds": 1.2})


def offered(page, path):
    return set(field(page, path).evaluate("select => [...select.options].map(option => option.value)"))


def test_each_country_is_offered_its_own_systems_and_uses_and_keeps_what_was_chosen(page):
    page.goto("/revision/datos")
    assert offered(page, "structure.x.system") & {"rc_dual", "rc_smf"} == {"rc_dual"}
    field(page, "structure.y.system").select_option("rc_dual")
    with page.expect_navigation():
        field(page, "edition").select_option("sv-marn-draft")
    steel = {f"steel_{kind}" for kind in ("smf", "imf", "omf", "scbf", "ocbf", "ebf")}
    assert offered(page, "structure.x.system") == {"", *SALVADOR_SYSTEMS, *steel, "other"}
    assert offered(page, "use") >= {"housing", "other", *SALVADOR_USES}
    assert offered(page, "use").isdisjoint({"municipal_hall", "temporary", "state_archive"})
    expect(field(page, "structure.y.system")).to_have_value("rc_dual")


def test_changing_country_leaves_none_of_the_others_blank_fields(page, client):
    def names():
        return page.locator("#formulario [name]").evaluate_all("all => all.map(each => each.name)")

    page.goto("/revision/datos")
    peruvian = names()
    with page.expect_navigation():
        field(page, "edition").select_option("sv-marn-draft")
    direct = client.post("/revision/datos", data={"edition": "sv-marn-draft"}).text
    assert [name for name in names() if f'name="{name}"' not in direct] == []
    paste(page, "storeys[0].name", "1\t3\n2\t3\n")
    expect(page.locator('option[value="x.shear_area"]')).to_have_count(0)
    with page.expect_navigation():
        field(page, "edition").select_option("")
    assert names() == peruvian


def test_headings_follow_the_chosen_units(page):
    page.goto("/revision/datos")
    field(page, "units.force").select_option("kN")
    field(page, "units.drift").select_option("per_mille")
    expect(page.locator(".sheet thead").first).to_contain_text("Peso sísmico (kN)")
    expect(page.locator(".sheet thead").first).to_contain_text("X (‰)")


def test_storeys_pasted_top_down_with_decimal_commas(page, accessible):
    page.goto("/revision/datos")
    paste(
        page,
        "storeys[0].name",
        "Piso\tAltura (cm)\tPeso\r\nPiso 3\t280\t95,5\r\nPiso 2\t280\t120,250\r\nPiso 1\t320\t1.130,75\r\n",
    )
    expect(page.get_by_label("El más alto")).to_be_checked()
    accessible(page)
    press(page, "Pasar a la tabla")
    storeys = [(storey["name"], storey["height"], storey["weight"]) for storey in saved(page)["storeys"]]
    assert storeys == [("Piso 1", 3.2, 1130.75), ("Piso 2", 2.8, 120.25), ("Piso 3", 2.8, 95.5)]


def test_the_order_of_a_bare_column_is_asked_and_never_guessed(page):
    open_form(page, {"storeys": [{"height": 4}, {"height": 3}]})
    paste(page, "storeys[0].x.drift_max", "0,002\n0,005\n")
    press(page, "Pasar a la tabla")
    expect(page.get_by_role("alert")).to_contain_text("Indique qué piso va en la primera fila")
    page.get_by_label("El más alto").check()
    press(page, "Pasar a la tabla")
    assert [(each["height"], each["x"]["drift_max"]) for each in saved(page)["storeys"]] == [
        (4, 0.005),
        (3, 0.002),
    ]


def test_cells_left_in_the_paste_box_are_not_passed_over(page):
    page.goto("/revision/datos")
    page.get_by_role("heading", name="Pegar desde Excel").click()
    field(page, "pasted").fill("Piso\tAltura\n1\t3\n2\t3")
    press(page, "Verificar")
    expect(page.get_by_role("button", name="Pasar a la tabla")).to_be_in_viewport()
