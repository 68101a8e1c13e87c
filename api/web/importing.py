"""ETABS tables: the questions that they cannot answer, and their way into the description in hand."""

import base64
import json
import re
from dataclasses import replace

from fastapi import Request, Response

import facts
from api.http.settings import Settings
from api.web.form.draft import Draft
from api.web.form.view import form_page
from api.web.pages import language, page
from api.web.sent import File, Posted, damaged
from facts import Building, etabs
from facts.model import Text
from facts.problems import refusal

ROLES = {
    "case_x": Text("Fuerzas en X", "Forces in X"),
    "case_y": Text("Fuerzas en Y", "Forces in Y"),
    "drift_case_x": Text("Derivas en X", "Drifts in X"),
    "drift_case_y": Text("Derivas en Y", "Drifts in Y"),
}
UNITS = {
    "force": ["tonf", "kN", "kgf", "N", "kip", "lb"],
    "length": ["m", "cm", "mm", "ft", "in"],
    "mass": ["kg", "ton", "lb"],
}

# The importer's messages name command-line options and file keys. Here they are questions on the page.
_OPTIONS = {
    r" (con|with) --into": Text("", ""),
    r"--drifts elastic (o|or) --drifts amplified": Text("«Tipo de derivas»", "'Kind of drifts'"),
    r"--drifts": Text("el tipo de derivas", "the kind of drifts"),
    r"--drift-case-x (y|and) --drift-case-y": Text(
        "otros casos para las derivas", "other cases for the drifts"
    ),
    r"--units (?=\w+,)": Text("unidades ", "units "),
    r"--units": Text("las unidades", "the units"),
    r"\(scale_factor\)": Text("en «Más datos», «Análisis»", "under 'More data', 'Analysis'"),
}
_QUESTIONS = {"--drifts": "drifts", "--units": "units"}


def choices_page(
    request: Request, files: list[File], into: Building | None, sent: Posted, problems: list[facts.Problem]
) -> Response:
    """Asks for the cases, the units and the kind of drifts. The tables travel in the page."""
    tables = json.dumps([(name, base64.urlsafe_b64encode(data).decode()) for name, data in files])
    description = into.model_dump_json(exclude_none=True) if into else ""
    if len(tables) + 2 * len(description) > 0.98e6 * Settings.from_environment().max_request_mb:
        raise refusal(
            "Las tablas son demasiado grandes para esta pantalla. Exporte solo los casos sísmicos.",
            "The tables are too large for this screen. Export only the seismic cases.",
        )
    export = etabs.read_tables(files)
    errors: dict[str, list[facts.Problem]] = {}
    for problem in problems:
        field = problem.field or ""
        question = "cases" if "case-" in field else _QUESTIONS.get(field, "")
        question = question or ("units" if "--units" in problem.message.en else "")
        reworded = replace(
            problem, message=_reworded(problem.message), field=None if field[:2] == "--" else field
        )
        errors.setdefault(question, []).append(reworded)
    return page(
        request,
        "etabs.html",
        status_code=422 if problems else 200,
        revisitable=True,
        tables=tables,
        description=description,
        into=into,
        files=[name for name, _ in files],
        found=list(dict.fromkeys(table.title for table in export.tables)),
        passed_over=export.passed_over,
        cases=etabs.list_cases(export),
        roles=ROLES,
        units=UNITS,
        chosen=sent.fields,
        errors=errors,
    )


def carried_tables(sent: Posted) -> list[File]:
    try:
        return [(str(name), base64.urlsafe_b64decode(data)) for name, data in json.loads(sent.text("tables"))]
    except (ValueError, TypeError, RecursionError):
        raise damaged() from None


def imported_page(request: Request, files: list[File], into: Building | None, sent: Posted) -> Response:
    """The form with the tables' figures in it, or the questions again."""
    try:
        building, account = _imported(etabs.read_tables(files), _options(sent), into)
    except facts.InputError as error:
        return choices_page(request, files, into, sent, error.problems)
    lines = (list(map(_reworded, each)) for each in (account.taken, account.missing, account.cautions))
    return form_page(request, Draft.of(building, language(request)), account=etabs.Account(*lines))


def _options(sent: Posted) -> etabs.Options:
    drifts, units = sent.text("drifts"), [sent.text(kind) for kind in UNITS]
    if drifts not in ("elastic", "amplified", "unknown"):
        raise refusal(
            "Indique si las derivas son elásticas o ya amplificadas.",
            "Say whether the drifts are elastic or already amplified.",
            field="--drifts",
        )
    if any(units) and not all(units[:2]):
        raise refusal(
            "Elija la unidad de fuerza y la de longitud, o ninguna.",
            "Choose the units of force and of length, or neither.",
            field="--units",
        )
    return etabs.Options(
        case_x=sent.fields.getlist("case_x"),
        case_y=sent.fields.getlist("case_y"),
        drift_case_x=sent.fields.getlist("drift_case_x"),
        drift_case_y=sent.fields.getlist("drift_case_y"),
        drifts="elastic" if drifts == "elastic" else "amplified" if drifts == "amplified" else None,
        units=",".join(filter(None, units)) or None,
    )


def _imported(export: etabs.Export, options: etabs.Options, into: Building | None) -> etabs.Imported:
    if into is None or Draft.of(into, "es").has_storeys():
        return etabs.import_tables(export, options, into)
    # The form's storeys are blank, so the tables give them.
    alone = etabs.import_tables(export, options)
    storeys = [{"name": storey.name, "kind": storey.kind} for storey in alone.building.storeys]
    building, account = etabs.import_tables(
        export, options, facts.parse(facts.dump(into) | {"storeys": storeys})
    )
    account.cautions[:0] = [text for text in alone.account.cautions if text not in account.cautions]
    # Only a first import doubts whether the lowest storey is a basement, and leaves the base shear out.
    doubtful = _base_shears(building) - _base_shears(alone.building)
    if not doubtful:
        return etabs.Imported(building, account)
    draft = Draft.of(building, "es")
    for path in doubtful:
        del draft.values[path]
    return etabs.Imported(draft.building(), replace(account, taken=alone.account.taken))


def _base_shears(building: Building) -> set[str]:
    """The paths of those that were imported."""
    return {each.field for each in building.sources or () if each.field.endswith(".base_shear")}


def _reworded(text: Text) -> Text:
    es, en = text
    for option, words in _OPTIONS.items():
        es, en = re.sub(option, words.es, es), re.sub(option, words.en, en)
    return Text(es, en)
