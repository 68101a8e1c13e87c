"""The quick check. Nothing is stored: the description travels in each page, and comes back with each form."""

import re
from collections.abc import Callable, Sequence
from functools import cache

from fastapi import Request, Response
from starlette.exceptions import HTTPException

import engine
import facts
from api import render, samples
from api.commands.template import workbook
from api.http.checking import run_check
from api.http.inputs import XLSX
from api.http.settings import Settings
from api.render.comparison_page import comparison_body, comparison_page
from api.render.page import report_body
from api.web import importing, uploads
from api.web.catalogue import rule_address
from api.web.form.draft import Draft
from api.web.form.view import edited_page, form_page
from api.web.pages import download, language, page, page_router
from api.web.sent import Posted, Sent
from engine.comparison import Comparison, compare
from engine.loading.shelf import edition_for
from facts import Building
from facts.etabs.layouts import LAYOUTS
from facts.model import Text
from facts.writing import Format

router = page_router()

_FORMATS: dict[Format, str] = {"xlsx": XLSX, "yaml": "application/yaml", "json": "application/json"}
_REPORT, _EDITIONS = Text("informe", "report"), Text("ediciones", "editions")


@router.get("/")
def home(request: Request) -> Response:
    return _home(request)


@router.get("/revision/plantilla.xlsx")
def template(edition: str = "", example: bool = False) -> Response:
    return download(workbook(edition or None, blank=not example), "plantilla.xlsx", XLSX)


@router.get("/revision/ejemplos/{name}")
def example(request: Request, name: str) -> Response:
    if name not in samples.names():
        raise HTTPException(404)
    return _report(request, facts.load(samples.path(name)))


@router.post("/revision/archivo")
def open_files(request: Request, sent: Sent) -> Response:
    in_hand = _carried(sent)
    try:
        building, tables = uploads.sort_out(sent.files)
        if tables:
            return importing.choices_page(request, tables, building or in_hand, sent, [])
    except facts.InputError as error:
        return _tables_page(request, in_hand, error.problems) if in_hand else _home(request, error.problems)
    assert building
    return _or_errors(request, sent, building, lambda building: _report(request, building))


@router.get("/revision/datos")
def blank_form(request: Request) -> Response:
    return form_page(request, Draft())


@router.post("/revision/datos")
def form(request: Request, sent: Sent) -> Response:
    building = _carried(sent)
    draft = Draft.of(building, language(request)) if building else Draft.posted(sent.fields.multi_items())
    return edited_page(request, draft, sent, sent.text("do"))


@router.post("/revision/informe")
def report(request: Request, sent: Sent) -> Response:
    if sent.text("pasted").strip():  # cells that are not yet in the table would go unchecked, and be lost
        return edited_page(request, Draft.posted(sent.fields.multi_items()), sent, "paste")
    return _or_errors(request, sent, _carried(sent), lambda building: _report(request, building))


@router.post("/revision/tablas")
def ask_for_tables(request: Request, sent: Sent) -> Response:
    return _or_errors(request, sent, _carried(sent), lambda building: _tables_page(request, building))


@router.post("/revision/etabs")
def import_tables(request: Request, sent: Sent) -> Response:
    tables, into = importing.carried_tables(sent), _carried(sent)
    if sent.text("do") == "import":
        return importing.imported_page(request, tables, into, sent)
    return importing.choices_page(request, tables, into, sent, [])


@router.post("/revision/descripcion.{format}")
def description_file(request: Request, sent: Sent, format: Format) -> Response:
    def save(building: Building) -> Response:
        return download(facts.dumps(building, format), f"{_stem(building)}.{format}", _FORMATS[format])

    return _or_errors(request, sent, _carried(sent), save)


@router.post("/revision/informe.{format}")
def report_file(request: Request, sent: Sent, format: str) -> Response:
    if format not in ("pdf", "html"):
        raise HTTPException(404)

    def save(building: Building) -> Response:
        report = run_check(building, lang=language(request))
        name = f"{_stem(building)} - {_REPORT.say(language(request))}.{format}"
        if format == "pdf":
            return download(render.pdf(report), name, "application/pdf")
        return download(render.html(report).encode(), name, "text/html")

    return _or_errors(request, sent, _carried(sent), save)


@router.post("/revision/comparacion")
def comparison(request: Request, sent: Sent) -> Response:
    def show(building: Building) -> Response:
        body = comparison_body(_compared(request, building))
        return page(request, "comparison.html", revisitable=True, body=body, description=_hidden(building))

    return _or_errors(request, sent, _carried(sent), show)


@router.post("/revision/comparacion.html")
def comparison_file(request: Request, sent: Sent) -> Response:
    def save(building: Building) -> Response:
        name = f"{_stem(building)} - {_EDITIONS.say(language(request))}.html"
        return download(comparison_page(_compared(request, building)).encode(), name, "text/html")

    return _or_errors(request, sent, _carried(sent), save)


@router.get("/revision/{step}")
def expired(request: Request, step: str) -> Response:
    """A bookmark of a page that was posted."""
    return page(request, "expired.html", status_code=404)


def _carried(sent: Posted) -> Building | None:
    """The description in a page's hidden field. The form has none: it has a field for each fact."""
    return facts.loads(text.encode(errors="replace")) if (text := sent.text("description")) else None


def _or_errors(
    request: Request, sent: Posted, building: Building | None, then: Callable[[Building], Response]
) -> Response:
    """Goes on with the description in hand, or else with the form's; or shows the form with its errors."""
    draft = Draft.of(building, language(request)) if building else Draft.posted(sent.fields.multi_items())
    try:
        return then(building or draft.building())
    except engine.RuleError:  # the server's fault, and not the description's
        raise
    except facts.InputError as error:
        return form_page(request, draft, problems=error.problems, wanted=sent.text("wanted"))


def _home(request: Request, problems: Sequence[facts.Problem] = ()) -> Response:
    editions = engine.editions(language(request))
    return page(
        request,
        "home.html",
        status_code=422 if problems else 200,
        problems=problems,
        examples=_examples(),
        edition_of=edition_for,
        abroad=[edition for edition in editions if edition["country"].lower() != "pe"],
        most_mb=Settings.from_environment().max_request_mb,
    )


def _tables_page(request: Request, building: Building, problems: Sequence[facts.Problem] = ()) -> Response:
    return page(
        request,
        "tables.html",
        status_code=422 if problems else 200,
        revisitable=True,
        problems=problems,
        description=_hidden(building),
        titles=[layout.title for layout in LAYOUTS],
        most_mb=Settings.from_environment().max_request_mb,
    )


def _report(request: Request, building: Building) -> Response:
    report = run_check(building, lang=language(request))
    linked: dict[str, str] = {}  # a link cannot post, so each leads to a button that does
    body = report_body(
        report,
        rule_url=lambda rule: rule_address(report["edition"], rule),
        field_url=lambda path: "#" + linked.setdefault(path, f"dato-{len(linked)}"),
    )
    countries = {edition["id"]: edition["country"] for edition in engine.editions()}
    lacking = [path for each in report["findings"] if each["status"] == "missing" for path in each["missing"]]
    return page(
        request,
        "report.html",
        revisitable=True,
        report=report,
        body=body,
        linked=linked,
        comparable=list(countries.values()).count(countries[report["edition"]]) > 1,
        description=_hidden(building),
        wanted=" ".join(dict.fromkeys(lacking)),
    )


def _compared(request: Request, building: Building) -> Comparison:
    return compare(building, lang=language(request), rules=Settings.from_environment().rules)


def _hidden(building: Building) -> str:
    return building.model_dump_json(exclude_none=True)


def _stem(building: Building) -> str:
    return re.sub(r"\s+", " ", " ".join(filter(None, [building.name, building.block])))[:80] or "proyecto"


@cache
def _examples() -> dict[str, Building]:
    return {name: facts.load(samples.path(name)) for name in samples.names()}
