"""The reviewer's acts: observing, overruling the program on an item, and deciding."""

from collections import Counter
from collections.abc import Callable

from fastapi import Response

from api.cases import clock, decisions, queries, review
from api.cases.access import Actor
from api.cases.errors import Refused
from api.cases.forms import NewDecision, NewObservation, OnItem
from api.cases.items import standing
from api.cases.store import Store
from api.cases.views import Round
from api.render.observations import wording
from api.web.cases.folder import worded
from api.web.cases.visit import SHOW_AND_SEND, Visit, Visiting, address, case_router, go
from facts.model import Text

router = case_router()
_CONFIRM = Text("Marque la casilla para registrar el dictamen.", "Tick the box to record the decision.")
_CHOOSE = Text("Elija el dictamen.", "Choose the outcome.")


@router.api_route("/{case_id}/observar", methods=SHOW_AND_SEND)
def observe(visit: Visiting, case_id: str) -> Response:
    case, form = visit.case(case_id, "review"), visit.form(kind="technical")
    if visit.posted:
        with form.noting_faults():
            review.observe(
                visit.store, visit.actor, case.id, form.read(NewObservation, round=form.seen_round())
            )
            return go(address(case), "observed")
    return visit.page("observe.html", form, case=case)


@router.api_route("/{case_id}/desestimar", methods=SHOW_AND_SEND)
def set_aside(visit: Visiting, case_id: str, item: str = "") -> Response:
    return _on_item(visit, case_id, item, review.set_aside)


@router.api_route("/{case_id}/restituir", methods=SHOW_AND_SEND)
def reinstate(visit: Visiting, case_id: str, item: str = "") -> Response:
    return _on_item(visit, case_id, item, review.reinstate)


@router.api_route("/{case_id}/levantar", methods=SHOW_AND_SEND)
def lift(visit: Visiting, case_id: str, item: str = "") -> Response:
    return _on_item(visit, case_id, item, review.lift)


def _on_item(
    visit: Visit, case_id: str, item_id: str, act: Callable[[Store, Actor, str, OnItem], Round]
) -> Response:
    case, form = visit.case(case_id, "review"), visit.form()
    if visit.posted:
        with form.noting_faults():
            act(visit.store, visit.actor, case.id, form.read(OnItem, item=item_id, round=form.seen_round()))
            return go(address(case), act.__name__)
    items = queries.round_(visit.store, visit.actor, case.id, case.round).items
    found = [item for item in items if item.id == item_id]
    if not found and not form.errors:
        raise Refused(
            404, "Ese punto no está en la última presentación.", "The latest round has no such item."
        )
    about = wording(found[0], visit.reports(case, case.round), visit.lang) if found else None
    return visit.page("grounds.html", form, case=case, act=act.__name__, about=about)


@router.api_route("/{case_id}/dictamen", methods=SHOW_AND_SEND)
def decide(visit: Visiting, case_id: str) -> Response:
    case, actor = visit.case(case_id, "review" if visit.posted else "read"), visit.actor
    form = visit.form(name=actor.name, colegiatura=actor.colegiatura, decided_on=clock.today())
    if visit.posted:
        for name, plea in (("outcome", _CHOOSE), ("confirmed", _CONFIRM)):
            if not form.get(name):
                form.fault(name, plea)
        if not form.errors:
            with form.noting_faults():
                decision = form.read(NewDecision, round=form.seen_round(), observations=[])
                decisions.decide(visit.store, actor, case.id, decision)
                return go(address(case), "decided")
        if form.status == 409:  # the case is not as it was when the box was ticked
            del form.values["confirmed"]
    round = queries.round_(visit.store, actor, case.id, case.round)
    observations = standing(round.items)
    return visit.page(
        "decide.html",
        form,
        case=case,
        round=round,
        observations=worded(observations, visit.reports(case, case.round), visit.lang),
        counts=Counter(item.kind for item in observations),
        unanswered=sum(item.status == "unanswered" for item in round.items),
    )
