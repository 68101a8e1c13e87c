"""The list of cases, and opening one."""

from math import ceil
from urllib.parse import urlencode

from fastapi import Response

import engine
from api.cases import clock, intake, queries
from api.cases.forms import Filters, NewCase
from api.cases.views import CaseList
from api.web.cases.form import Form
from api.web.cases.visit import ROOT, SHOW_AND_SEND, Visiting, address, case_router, go
from facts.model import Text

router = case_router()
PAGE_SIZE = 25
_FILTERS = ("q", "state", "modality", "filed_from", "filed_to", "near_silence", "sort")
_TAKEN = Text(
    "Ya hay un expediente con ese número. Búsquelo en la bandeja.",
    "A case has that number already. Search the inbox for it.",
)


@router.get("")
def inbox(visit: Visiting) -> Response:
    actor, asked = visit.actor, visit.request.query_params
    form = Form(visit.lang, {name: asked[name] for name in _FILTERS if asked.get(name)})
    wanted = asked.get("page", "")
    page = max(int(wanted), 1) if wanted.isdecimal() and len(wanted) < 7 else 1
    found = CaseList(total=0, cases=[])
    with form.noting_faults():
        paging = {"limit": PAGE_SIZE, "offset": (page - 1) * PAGE_SIZE}
        found = queries.inbox(
            visit.store, actor, form.read(Filters, state=form.get("state").split(), **paging)
        )

    def page_address(number: int) -> str:
        return f"{ROOT}?{urlencode({**form.values, 'page': number})}"

    pages = max(ceil(found.total / PAGE_SIZE), 1)
    if page > pages and not form.errors:
        return go(page_address(pages))
    urgent = queries.inbox(visit.store, actor, Filters(near_silence=True, limit=1)).total
    return visit.page(
        "inbox.html", form, found=found, urgent=urgent, page=page, pages=pages, page_address=page_address
    )


@router.api_route("/nuevo", methods=SHOW_AND_SEND)
def open_case(visit: Visiting) -> Response:
    visit.require("receive")
    form = visit.form(filed_on=clock.today())
    if visit.posted:
        with form.noting_faults():
            ticks = {name: bool(form.get(name)) for name in ("heritage", "integral")}
            new = form.read(NewCase, **ticks)
            case = intake.open_case(visit.store, visit.actor, new)
            return go(address(case, "presentar"), "opened")
        if form.status == 409:  # the service's message names the other case by its id
            form.errors["number"] = [_TAKEN.say(visit.lang)]
    return visit.page("open.html", form, editions=engine.editions(visit.lang))
