"""The cases in a real browser."""

import io
import re
import secrets

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from api.cases.store import Store
from tests.api.cases.office import complying, drifting
from tests.web.clerks import PASSWORD, create_user, described

SCRIPT = "<script>console.error(1)</script>"
PHONE = {"width": 360, "height": 740}


@pytest.fixture
def username(server):
    """A reviewer of a municipality that no other test uses."""
    name, store = secrets.token_hex(4), Store(server.database_url)
    create_user(store, name, f"Municipalidad {name}")
    store.engine.dispose()
    return name


def press(page, name, role="button"):
    with page.expect_navigation():
        page.get_by_role("main").get_by_role(role, name=name, exact=True).first.click()


def follow(page, name):
    press(page, name, "link")


def log_in(page, username):
    page.goto("/expedientes")
    page.get_by_label("Usuario").fill(username)
    page.get_by_label("Contraseña").fill(PASSWORD)
    press(page, "Ingresar")


def choose(page, label, *files):
    chosen = [{"name": name, "mimeType": "application/octet-stream", "buffer": data} for name, data in files]
    page.get_by_label(label).set_input_files(chosen)


def open_case(page, number, title):
    follow(page, "Abrir un expediente")
    page.get_by_label("Número de expediente").fill(number)
    page.get_by_role("textbox", name="Proyecto").fill(title)
    page.get_by_label("Modalidad").select_option("C")
    press(page, "Abrir el expediente")


def submit(page, *buildings):
    choose(page, "Descripción del edificio", *map(described, buildings))
    press(page, "Registrar y verificar")


def answer_the_rest(page):
    unanswered = page.locator(".answers:not(:has(:checked)) [value=yes]")
    unanswered.evaluate_all("radios => radios.forEach(yes => yes.click())")
    expect(page.locator(".savebar output")).to_have_text(re.compile(r"(\d+) de \1 respondidas"))
    press(page, "Guardar y volver")


def observe(page, text, article):
    follow(page, "Agregar una observación")
    page.get_by_role("textbox", name="Observación").fill(text)
    page.get_by_role("textbox", name="Artículo").fill(article)
    press(page, "Agregar la observación")


def decide(page, outcome):
    follow(page, "Dictamen")
    page.get_by_role("radio", name=outcome, exact=True).check()
    page.get_by_label("Este dictamen es mío").check()
    press(page, "Registrar el dictamen")


def acta(page):
    with page.expect_download() as download:
        page.get_by_role("link", name="Descargar el acta para firmar").click()
    pages = PdfReader(io.BytesIO(download.value.path().read_bytes())).pages
    return " ".join(" ".join(each.extract_text() for each in pages).split())


def test_a_case_goes_through_two_rounds_to_conforme(page, username):
    log_in(page, username)
    open_case(page, "EXP-2026-0142", "Edificio de oficinas")
    submit(page, drifting())
    expect(page.locator("#observaciones")).to_contain_text("1. Deriva de entrepiso (dirección X")
    observe(page, "Los planos no llevan firma.", "9.1")
    follow(page, "Responder la lista")
    page.get_by_role("radio", name="No").first.check()
    page.get_by_label("Nota").first.fill("No consta en la memoria.")
    answer_the_rest(page)

    decide(page, "Conforme")
    expect(page.get_by_role("alert")).to_contain_text("No se puede dar conformidad")
    expect(page.locator(".obstacles li")).to_contain_text(
        ["no se cumplen", "con «No»", "técnicas del revisor"]
    )
    decide(page, "No Conforme")
    expect(page.locator(".folder")).to_contain_text("Plazo para subsanar")
    first = acta(page)
    for said in (
        "Dictamen: No Conforme",
        "Los planos no llevan firma.",
        "No consta en la memoria.",
        "000001",
    ):
        assert said in first

    follow(page, "Registrar la subsanación")
    submit(page, complying())
    expect(page.locator(".score li")).to_contain_text(["1 Subsanadas", "2 Siguen abiertas", "0 Nuevas"])
    expect(page.locator("#cambios")).to_contain_text("Deriva")
    follow(page, "Levantar")
    page.get_by_label("Motivo").fill("Los nuevos planos están firmados.")
    press(page, "Levantar la observación")
    follow(page, "Responder la lista")
    page.get_by_role("button", name="Marcar «Sí» donde antes").click()
    expect(page.locator(".answers:not(:has(:checked))")).to_have_count(1)  # the one that was answered no
    answer_the_rest(page)
    expect(page.locator(".score li").first).to_have_text("3 Subsanadas")

    decide(page, "Conforme")
    assert "Dictamen: Conforme El proyecto cumple" in acta(page)
    page.goto("/expedientes")
    expect(page.get_by_role("row", name="EXP-2026-0142").locator(".badge")).to_have_text("Conforme")
    with page.expect_navigation():
        page.get_by_role("button", name="Salir").click()
    page.go_back()
    expect(page.get_by_role("heading", level=1)).to_have_text("Ingresar a los expedientes")


def test_every_page_is_accessible_fits_a_phone_and_shows_script_as_text(page, username, accessible):
    def check(shows_script=True):
        accessible(page)
        assert page.locator("body script").count() == 0
        assert (SCRIPT in page.locator("main").inner_text()) == shows_script, page.url
        laptop = page.viewport_size
        page.set_viewport_size(PHONE)
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"], page.url
        page.set_viewport_size(laptop)

    page.goto("/expedientes")
    press(page, "Ingresar")
    check(False)
    log_in(page, username)
    check(False)
    follow(page, "Abrir un expediente")
    press(page, "Abrir el expediente")
    check(False)
    follow(page, "Cancelar")
    open_case(page, SCRIPT, SCRIPT)
    case = page.url.split("/presentar")[0]
    check()
    choose(page, "Adjuntos", (f"{SCRIPT}.pdf", b"plano"))
    submit(page, drifting(name=SCRIPT, block=SCRIPT), drifting("y", block="B"))
    observe(page, SCRIPT, SCRIPT)
    follow(page, "Desestimar")
    check()
    page.get_by_label("Motivo").fill(SCRIPT)
    press(page, "Desestimar el hallazgo")
    decide(page, "No Conforme")
    assert f"Expediente {SCRIPT} Proyecto {SCRIPT}" in acta(page)
    for address in ("", "/lista", "/dictamen", "/notificacion", "/presentar"):
        page.goto(case + address)
        check()
    submit(page, drifting(name=SCRIPT, block=SCRIPT), complying(block="B"))
    for address in (
        *("", "/lista", "/dictamen", "/observar", "/archivos", "/historial", "/ampliar", "/archivar"),
        *("/presentaciones/1", "/presentaciones/2/informes/1", "?lang=en"),
    ):
        page.goto(case + address)
        check()
    page.goto("/expedientes")
    check()


def test_a_faulty_description_leaves_the_attachments_chosen(page, username):
    log_in(page, username)
    open_case(page, "EXP-1", "Colegio")
    choose(page, "Descripción del edificio", ("a.yaml", b"storeys: [{height: alto}]"))
    choose(page, "Adjuntos", ("plano.pdf", b"plano"))
    page.get_by_role("button", name="Registrar y verificar").click()
    expect(page.get_by_role("alert")).to_be_focused()
    expect(page.locator("#blocks-notes")).to_contain_text("«alto» no es un número")
    submit(page, complying())
    follow(page, "Archivos")
    expect(page.get_by_role("link", name="plano.pdf")).to_be_visible()


def test_a_form_outlives_logging_in_again_in_another_tab(page, username, accessible):
    log_in(page, username)
    follow(page, "Abrir un expediente")
    page.get_by_label("Número de expediente").fill("EXP-1")
    page.get_by_label("Modalidad").select_option("B")
    page.context.clear_cookies()
    log_in(page.context.new_page(), username)
    press(page, "Abrir el expediente")
    accessible(page)
    press(page, "Enviar lo que escribí")
    expect(page.get_by_role("heading", level=1)).to_have_text("EXP-1")


def test_it_works_by_keyboard_and_without_script(new_page, username):
    page = new_page(java_script_enabled=False)
    log_in(page, username)
    open_case(page, "EXP-1", "Colegio")
    submit(page, complying())
    follow(page, "Responder la lista")
    page.get_by_role("radio", name="Sí").first.focus()
    for _ in range(page.locator(".answers").count()):
        for key in ("Space", "Tab", "Tab"):  # yes, past its note, and on to the next
            page.keyboard.press(key)
    with page.expect_navigation():
        page.keyboard.press("Enter")
    expect(page.get_by_role("main")).to_contain_text("No quedan preguntas ni observaciones")
