import io
import re
from html.parser import HTMLParser

import pytest
from pypdf import PdfReader

import engine
import facts
from api import render
from api.render.page import report_body
from api.render.plots import plots_of
from tests.api.render.made_up import drift, report, values
from tests.api.ways_in import FAILS

MARKUP = '<script>"#panic() $x$ *y* ]'


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.elements, self.text = [], ""
        self.feed(str(html))

    def handle_starttag(self, tag, attrs):
        self.elements.append({"tag": tag, **dict(attrs)})

    def handle_data(self, data):
        self.text += data

    def all(self, attribute):
        return [element[attribute] for element in self.elements if attribute in element]


def pdf_text(data):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(io.BytesIO(data)).pages).split())


def paper_text(made, format):
    return pdf_text(render.pdf(made)) if format == "pdf" else " ".join(Page(report_body(made)).text.split())


def full_of(text):
    names = [text, "2", "3"]
    made = report(name=text, block=text, storeys=names, values={**values(), "levels": names})
    return {**made, "findings": [drift("x", item=text, storeys=[text], steps=[text])]}


@pytest.mark.parametrize("format", ["html", "pdf"])
def test_a_paper_has_its_parts_in_order(format):
    parts = [
        "No cumple",
        "no es ley",
        "art. 32, tabla 11",
        "0,0084",
        "0,007",
        "Rigidizar",
        "Rigidez lateral",
        "Decisiva",
        "Revisor 1",
        "Cerca del límite",
        "0,004",  # a tick of the drift plot
        "1 250,5 tonf",
        "no hay torsión",
        "Requisitos que se cumplen",
        "Quien decide es el revisor",
        "Ningún ingeniero colegiado",
        "9.9.9",
        "b" * 64,
        "a" * 64,
    ]
    assert re.search(".*".join(map(re.escape, parts)), paper_text(report(), format))


@pytest.mark.parametrize("format", ["html", "pdf"])
def test_users_text_stays_text(format):
    assert paper_text(full_of(MARKUP), format).count(MARKUP) >= 4


@pytest.mark.parametrize("format", ["html", "pdf"])
@pytest.mark.parametrize("text", ["a\x00\x1b\u202eb", "塔 🏢", "W" * 300], ids=["control", "foreign", "long"])
def test_any_name_gives_a_paper(format, text):
    assert "Rigidizar" in paper_text(full_of(text), format)


@pytest.mark.parametrize("paper", [render.html, render.pdf])
def test_the_same_report_gives_the_same_bytes(paper):
    assert paper(report()) == paper(report())


@pytest.mark.parametrize("status", ["fail", "review"])
def test_a_finding_longer_than_a_page_goes_on_to_the_next(status):
    long = {**drift("x", message="palabra " * 2000), "status": status}
    first, *rest = PdfReader(io.BytesIO(render.pdf(report(findings=[long])))).pages
    counts = [page.extract_text().count("palabra") for page in (first, *rest)]
    assert sum(counts) == 2000
    assert max(counts) < 1000


def test_a_finding_of_many_short_lines_goes_on_to_the_next_page():
    made = report(findings=[drift("x", steps=[f"paso{number}" for number in range(120)])])
    pages = PdfReader(io.BytesIO(render.pdf(made))).pages
    assert max(page.extract_text().count("paso") for page in pages) < 100


def test_the_pdf_is_a4():
    box = PdfReader(io.BytesIO(render.pdf(report()))).pages[0].mediabox
    assert (round(box.width / 72 * 25.4), round(box.height / 72 * 25.4)) == (210, 297)


def test_the_partial_needs_nothing_that_a_strict_policy_forbids():
    page = Page(report_body(full_of(MARKUP)))
    assert not {"script", "style", "link", "img"} & set(page.all("tag"))
    assert page.all("style") == page.all("src") == []


def test_the_file_is_self_contained_and_every_link_leads_somewhere():
    page = Page(render.html(report()))
    targets = {f"#{name}" for name in page.all("id")}
    assert set(page.all("href")) - targets == {"#closed"}
    assert {"#finding-drift.limit:x", "#value-V", "#value-drift_max"} <= set(page.all("href"))


def test_two_reports_on_a_page_share_no_id():
    ids = Page(report_body(report(), prefix="a-") + report_body(report(), prefix="b-")).all("id")
    assert len(ids) == len(set(ids))


def test_hooks_link_rules_and_missing_fields():
    body = report_body(report(), rule_url="/rules/{}".format, field_url="/form#{}".format)
    assert {"/rules/drift.limit", "/form#storeys[1].x.stiffness"} <= set(Page(body).all("href"))


def test_plots_say_in_words_what_they_show():
    captions = {plot.name: " ".join(plot.caption.split()) for plot in plots_of(report())}
    assert captions == {
        "drift": "Máxima en X e Y: 0,0084 (piso 2). Sin dato: piso 3. Límite: 0,007.",
        "spectrum": "Período, X e Y: 0,3 s.",
        "shear": "Cortante en la base. Análisis estático, X: 1 250,5 tonf. Análisis estático, Y: 980 tonf.",
        "elevation": "Altura: 9,5 m. Irregular: piso 2.",
    }


def test_a_plot_without_data_is_left_out():
    side = {"drifts": [None] * 3, "drift_limit": 0.007, "spectrum": None, "shears": [3, 2, 1]}
    made = report(values={**values(), "elevations": [3, None, None], "x": side, "y": {}})
    assert [plot.name for plot in plots_of(made)] == ["shear"]
    assert plots_of(report(values={})) == []


@pytest.mark.parametrize("edition", [edition["id"] for edition in engine.editions()])
def test_every_edition_renders_in_english_with_much_data_or_little(edition):
    for building in (facts.load(FAILS), facts.parse({"storeys": [{}]})):
        made = engine.check(building, edition, lang="en")
        for text in (render.text(made), paper_text(made, "html"), paper_text(made, "pdf")):
            assert "The reviewer decides" in text
            assert "None" not in text.split()
