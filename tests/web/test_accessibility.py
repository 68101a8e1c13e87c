"""Every page, on a laptop and on a phone: no serious axe violation, and nothing wider than the screen."""

import pytest

from tests.facts.etabs import exports
from tests.web.steps import press, upload

ADDRESSES = [
    "/",
    "/revision/datos",
    "/revision/informe",
    "/normas",
    "/normas/e030-2026?q=deriva",
    "/normas/e030-2025-draft/cobertura",
    "/normas/e030-2026/drift.limit",
    "/normas/e030-2018/tabulated_S",
]
UNFOLD = "document.querySelectorAll('details:not(.menu)').forEach(each => each.open = true)"


@pytest.fixture(params=[(1366, 768), (360, 740)], ids=["laptop", "phone"])
def screen(new_page, request):
    return new_page(viewport=dict(zip(("width", "height"), request.param, strict=True)))


@pytest.fixture
def look(screen, accessible):
    def check():
        screen.evaluate(UNFOLD)
        accessible(screen)
        assert screen.evaluate("document.documentElement.scrollWidth - innerWidth") <= 0, screen.url

    return check


def test_pages_with_an_address(screen, look):
    for address in ADDRESSES:
        screen.goto(address)
        look()


def test_pages_that_carry_a_description(screen, look):
    screen.goto("/revision/ejemplos/la-molina")
    look()
    press(screen, "Comparar ediciones")
    look()
    press(screen, "Volver al informe")
    press(screen, "Editar los datos")
    screen.evaluate(UNFOLD)
    press(screen, "Agregar una fila Elementos no estructurales")
    look()
    press(screen, "Agregar tablas de ETABS")
    look()
    upload(screen, {"derivas.csv": exports.DRIFTS})
    look()
