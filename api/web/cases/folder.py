"""Reading a case: its rounds, their reports and Actas, and its history."""

from functools import partial

from fastapi import Response

from api import render
from api.cases import decisions, queries
from api.cases.errors import Refused
from api.cases.items import standing
from api.cases.views import Case, Change, Item, Round
from api.render.acta import acta_paper, file_name
from api.render.fields import gather
from api.render.figures import figure
from api.render.observations import Wording, wording
from api.render.page import report_body
from api.web.cases import history
from api.web.cases.visit import Visit, Visiting, case_router
from api.web.catalogue import rule_address
from api.web.pages import download
from engine.report import Report
from facts.model import Lang, Text

router = case_router()
_WHOLE_BLOCK = Text("Todo el bloque", "The whole block")


@router.get("/{case_id}")
def latest_round(visit: Visiting, case_id: str) -> Response:
    case = visit.case(case_id)
    return (
        _round_page(visit, case, case.round) if case.round else visit.page("case.html", case=case, round=None)
    )


@router.get("/{case_id}/presentaciones/{number}")
def one_round(visit: Visiting, case_id: str, number: int) -> Response:
    return _round_page(visit, visit.case(case_id), number)


def _round_page(visit: Visit, case: Case, number: int) -> Response:
    round = queries.round_(visit.store, visit.actor, case.id, number)
    reports, lang = visit.reports(case, number), visit.lang
    cured, changes = [], []
    if round.comparison:
        earlier = visit.reports(case, round.comparison.round)
        cured = worded(round.comparison.cured, earlier, lang)
        storeys = _storeys(earlier, reports)
        changes = [_change(each, storeys.get(each.block, []), lang) for each in round.comparison.changes]
    waiting = [item for item in round.items if item.status == "unanswered"]
    return visit.page(
        "case.html",
        case=case,
        round=round,
        observations=worded(standing(round.items), reports, lang),
        numbers=numbers(round),
        unanswered=len(waiting),
        to_ask_again=worded([item for item in waiting if item.history == "open"], reports, lang),
        withdrawn=worded([i for i in round.items if i.status in ("set_aside", "lifted")], reports, lang),
        cured=cured,
        changes=changes,
    )


def worded(items: list[Item], reports: dict[str, Report], lang: Lang) -> list[tuple[Item, Wording]]:
    return [(item, wording(item, reports, lang)) for item in items]


def numbers(round: Round) -> dict[str, int]:
    """Each observation's number in the Acta."""
    observations = round.decision.observations if round.decision else standing(round.items)
    return {item.id: number for number, item in enumerate(observations, 1)}


def _storeys(earlier: dict[str, Report], later: dict[str, Report]) -> dict[str, list[str]]:
    """Each block's storeys, followed by those that it has lost."""
    only = next(iter(earlier.values()))  # a project's only block may have been renamed
    return {
        block: report["storeys"] + earlier.get(block, only)["storeys"][len(report["storeys"]) :]
        for block, report in later.items()
    }


def _change(change: Change, storeys: list[str], lang: Lang) -> tuple[str, ...]:
    """Block, field, before and after. The figures are those typed, unrounded."""
    label = gather([change.field], storeys, lang)[0].label if change.field else _WHOLE_BLOCK.say(lang)
    values = ("—" if each is None else figure(each, None, lang, 12) for each in (change.before, change.after))
    return change.block, label, *values


@router.get("/{case_id}/presentaciones/{number}/informes/{place}")
def report_page(visit: Visiting, case_id: str, number: int, place: int) -> Response:
    case = visit.case(case_id)
    body = report_body(_report(visit, case, number, place), rule_url=partial(rule_address, case.edition))
    return visit.page("report.html", case=case, number=number, place=place, body=body)


@router.get("/{case_id}/presentaciones/{number}/informes/{place}/pdf")
def report_paper(visit: Visiting, case_id: str, number: int, place: int) -> Response:
    case = visit.case(case_id)
    paper = render.pdf(_report(visit, case, number, place))
    return download(paper, f"informe-{case.number}-{number}-{place}.pdf", "application/pdf")


def _report(visit: Visit, case: Case, number: int, place: int) -> Report:
    reports = queries.reports(visit.store, visit.actor, case.id, number, visit.lang)
    if not 1 <= place <= len(reports):
        raise Refused(404, "No existe ese bloque.", "There is no such block.")
    return reports[place - 1]


@router.get("/{case_id}/presentaciones/{number}/acta")
def acta(visit: Visiting, case_id: str, number: int) -> Response:
    acta = decisions.acta(visit.store, visit.actor, case_id, number)
    reports = queries.reports(visit.store, visit.actor, case_id, number, visit.lang)
    return download(acta_paper(acta, reports, visit.lang), file_name(acta), "application/pdf")


@router.get("/{case_id}/historial")
def history_page(visit: Visiting, case_id: str) -> Response:
    case = visit.case(case_id)
    events = queries.events(visit.store, visit.actor, case.id, limit=10**9)
    titles = {
        (number, item.id): item.title
        for number in {event.data["round"] for event in events if "item" in event.data}
        for item in queries.round_(visit.store, visit.actor, case.id, number).items
    }
    acts = [history.told(event, titles, visit.lang) for event in reversed(events)]
    return visit.page("history.html", case=case, acts=acts)
