"""From a file to a verdict and its papers, in a browser."""

import io
import re
import zipfile

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

import facts
from api import samples
from facts import limits
from tests.facts.etabs import exports
from tests.web.steps import download, field, open_report, press, saved, upload

LA_MOLINA = facts.load(samples.path("la-molina"))
NAME = '<script>alert(1)</script> "Ñ" & <img src=x onerror=alert(2)>/../a'


def test_a_workbook_gives_a_verdict_and_a_pdf(page):
    page.goto("/")
    upload(page, {"pabellón.xlsx": facts.dumps(LA_MOLINA, "xlsx")})
    expect(page.locator(".verdict .word")).to_have_text("No cumple")
    # The joint is 11.25 m high, and needs 0.006 of that.
    expect(page.locator(".failure", has_text="Junta de separación")).to_contain_text("0,0675")
    name, content = download(page, "Descargar el PDF")
    assert name.endswith("La Molina - informe.pdf")
    text = "".join(sheet.extract_text() for sheet in PdfReader(io.BytesIO(content)).pages)
    assert "No cumple" in text
    assert "0,0675" in text
    assert "0,0675" in download(page, "Informe en HTML")[1].decode()


def test_a_file_can_be_dropped_anywhere(page):
    page.goto("/")
    drop = """text => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], "a.yaml"));
        document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
    }"""
    page.evaluate(drop, facts.dumps(LA_MOLINA).decode())
    expect(page.locator(".verdict .word")).to_have_text("No cumple", timeout=30_000)


@pytest.mark.parametrize("format", ["Excel", "YAML", "JSON"])
def test_the_description_downloads_as_it_came(page, format):
    page.goto("/revision/ejemplos/la-molina")
    name, content = download(page, f"Datos en {format}")
    assert facts.loads(content, name) == LA_MOLINA


def test_the_templates_download(client):
    example = client.get("/revision/plantilla.xlsx?example=true").content
    assert facts.loads(example) == facts.load(samples.path("complete"))
    blank = client.post(
        "/revision/archivo", files={"files": ("p.xlsx", client.get("/revision/plantilla.xlsx").content)}
    )
    assert blank.status_code == 422
    assert "Falta «Pisos»" in blank.text


def test_a_bad_file_is_refused_with_its_line_and_field(page, accessible):
    page.goto("/")
    upload(page, {"malo.yaml": "name: A\nstoreys:\n  - height: alto\n"})
    expect(page.get_by_role("alert")).to_contain_text("malo.yaml, línea 3: storeys[0].height: «alto»")
    expect(page.get_by_role("alert")).to_be_focused()
    accessible(page)
    upload(page, {"memoria.pdf": b"%PDF-1.7"})
    expect(page.get_by_role("alert")).to_contain_text("memoria.pdf: Dictamen no lee memorias")
    upload(page, {"notas.txt": "Revisar el lunes"})
    expect(page.get_by_role("alert")).to_contain_text("notas.txt: No se pudo leer")
    upload(page, {"a.yaml": "storeys: [{}]", "b.yaml": "storeys: [{}]"})
    expect(page.get_by_role("alert")).to_contain_text("Hay varias descripciones")


def test_a_workbook_over_a_limit_is_told_so_unless_it_holds_etabs_tables(client):
    def padded(name, workbook):
        data = io.BytesIO(workbook)
        with zipfile.ZipFile(data, "a", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("xl/media/plano.bmp", b"x" * limits.UNPACKED_WORKBOOK_BYTES)
        return "files", (name, data.getvalue())

    description = padded("pesado.xlsx", facts.dumps(LA_MOLINA, "xlsx"))
    tables = padded("modelo.xlsx", exports.xlsx(exports.sheets(*exports.EVERYTHING)))
    for files in ([description], [description, tables]):
        refused = client.post("/revision/archivo", files=files)
        assert refused.status_code == 422
        assert "pesado.xlsx: Supera el límite de 20 MB" in refused.text
        assert "tabla conocida" not in refused.text
    assert "Fuerzas en X" in client.post("/revision/archivo", files=[tables]).text


def test_a_figure_opens_its_trace_and_escape_gives_the_keyboard_back(page):
    page.goto("/revision/ejemplos/la-molina")
    figure = page.locator(".failure").get_by_role("link", name="0,0675 m")
    figure.press("Enter")
    expect(page.locator(".panel:target")).to_contain_text("0,05 < 0,0675")
    page.keyboard.press("Escape")
    expect(page.locator(".panel:target")).to_have_count(0)
    expect(figure).to_be_focused()


def test_a_finding_leads_to_its_rule_and_back_keeps_the_report(page):
    open_report(page, facts.dump(LA_MOLINA))
    page.locator(".failure", has_text="Junta de separación").locator(".citation a").click()
    expect(page).to_have_url(re.compile("/normas/e030-2016/separation.gap$"))
    expect(page.get_by_role("heading", level=1)).to_contain_text("Junta")
    page.go_back()
    expect(page.locator(".verdict .word")).to_have_text("No cumple")


def test_one_click_compares_editions(page):
    page.goto("/revision/ejemplos/la-molina")
    press(page, "Comparar ediciones")
    for year in ("2003", "2016", "2018", "2026"):
        expect(page.locator("thead").first).to_contain_text(year)
    assert "2003" in download(page, "Descargar en HTML")[1].decode()
    press(page, "Volver al informe")
    assert saved(page) == facts.dump(LA_MOLINA)


def test_the_language_changes_without_losing_the_report(page):
    open_report(page, facts.dump(LA_MOLINA))
    press(page, "English")
    expect(page.locator(".verdict .word")).to_have_text("Fails")
    press(page, "Edit the data")
    expect(field(page, "storeys[0].height")).to_have_value("4.75")


def test_a_project_named_script_stays_text(page):
    page.on("dialog", lambda dialog: pytest.fail(dialog.message))
    storeys = [{"name": NAME, "height": 3, "weight": 100}]
    open_report(page, {"name": NAME, "site": {"ubigeo": "150114"}, "storeys": storeys})
    expect(page.get_by_role("heading", level=1)).to_have_text(NAME)
    assert NAME in page.title()
    name, content = download(page, "Informe en HTML")
    assert b"<script" not in content
    assert not set(name) & set('<>"/')
    for button in ("Comparar ediciones", "Volver al informe", "Editar los datos"):
        press(page, button)
        expect(page.locator("body script, main img")).to_have_count(0)
    expect(field(page, "name")).to_have_value(NAME)
    field(page, "site.vs30").fill(NAME)
    press(page, "Verificar")
    expect(page.get_by_role("alert")).to_contain_text("<script>")
    expect(page.locator("body script, main img")).to_have_count(0)


def test_the_whole_check_works_without_script(new_page):
    page = new_page(java_script_enabled=False)
    page.goto("/")
    page.set_input_files("#archivos", samples.path("la-molina"))
    press(page, "Abrir")
    expect(page.locator(".gap code")).to_have_count(0)  # a link needs no key beside it
    page.locator(".gap").get_by_role("link", name="Área techada del bloque").first.click()
    press(page, "Abrir el dato en el formulario")
    expect(field(page, "roofed_area")).to_be_focused()
    page.keyboard.type("1250,5")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    expect(page.locator(".verdict")).to_be_visible()
    assert saved(page)["roofed_area"] == 1250.5


@pytest.mark.parametrize(
    ("address", "data", "status"),
    [
        ("/revision/informe", {}, 422),
        ("/revision/informe", {"description": "{"}, 422),
        ("/revision/informe", {"size:storeys": "x"}, 400),
        ("/revision/informe", {"size:joints": "999999999"}, 400),
        ("/revision/informe", {"sources": "[1]"}, 400),
        ("/revision/datos", {"do": "remove:]["}, 200),
        ("/revision/datos", {"do": "focus:" + "[" * 5000}, 200),
        ("/revision/datos", {"do": "apply", "pasted": '"a\tb'}, 200),
        ("/revision/etabs", {"tables": "[[1, 2]]"}, 400),
        ("/revision/archivo", {}, 422),
        ("/revision/descripcion.exe", {}, 422),
        ("/revision/informe.exe", {}, 404),
    ],
)
def test_what_no_page_would_send_gets_a_page_and_no_crash(client, address, data, status):
    response = client.post(address, data=data or {"size:storeys": "0"})
    assert (response.status_code, response.headers["content-type"]) == (status, "text/html; charset=utf-8")


def test_the_address_of_a_report_says_that_nothing_was_kept(client):
    assert "no se guardó" in client.get("/revision/informe").text
