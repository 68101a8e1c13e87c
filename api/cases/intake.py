"""What happens at the desk: a case is opened, receives its rounds, and has its dates noted."""

from collections.abc import Sequence
from datetime import date
from typing import Any

from sqlalchemy import insert, select

import engine
from api.cases import clock, files, log, tables, uploads
from api.cases.access import Actor, fold, sha256
from api.cases.casefile import CaseFile, StoredBlock, acting, day_of, past_day, reading
from api.cases.errors import Refused, invalid
from api.cases.forms import Grounds, NewCase, Notice, Upload
from api.cases.procedure import figures
from api.cases.queries import case_view
from api.cases.rounds import absent_blocks, round_of
from api.cases.store import Store
from api.cases.views import Block, Case, Submission, Submitted


def open_case(store: Store, actor: Actor, form: NewCase) -> Case:
    actor.require("receive")
    if form.filed_on > clock.today():  # a slip that could not be corrected afterwards
        raise invalid("filed_on", "No puede ser posterior a hoy.", "It cannot be later than today.")
    given = {**form.model_dump(), "edition": _edition(form)}
    cases = tables.cases
    with log.transaction(store, actor) as db:
        twins = select(cases.c.id, cases.c.state).where(
            cases.c.municipality_id == actor.municipality_id, cases.c.number == form.number
        )
        for twin, state in db.execute(twins).all():
            if state != "closed":
                es, en = "Ya hay un expediente con ese número", "A case has that number already"
                raise invalid("number", f"{es}: {twin}.", f"{en}: {twin}.", 409)
        identity = {"id": tables.new_id(), "municipality_id": actor.municipality_id}
        start = {"opened_at": clock.now(), "state": "open", "round": 0, "place_in_inbox": 0}
        words = fold(f"{form.number} {form.title or ''}")
        db.execute(insert(cases), {**given, **identity, **start, "words": words})
        case = CaseFile(db, actor, identity["id"])
        case.record("case.opened", given)
        return case_view(case)


def _edition(form: NewCase) -> str:
    editions = engine.editions()
    known = [str(edition["id"]) for edition in editions]
    if form.edition in known:
        return form.edition
    if form.edition is not None:
        names = ", ".join(known)
        raise invalid("edition", f"Debe ser una de: {names}.", f"It must be one of: {names}.")
    enacted = [(e["in_force_from"] or "", e["id"]) for e in editions if e["enacted"] and e["country"] == "PE"]
    in_force = [edition for edition in enacted if edition[0] <= form.filed_on.isoformat()]
    return str(max(in_force, default=min(enacted))[1])


def submit(
    store: Store,
    actor: Actor,
    case_id: str,
    sent: Sequence[Upload],
    *,
    received_on: date | None = None,
    idempotency_key: str | None = None,
) -> Submitted:
    """Check and keep a new round. Raises `facts.InputError`, and stores nothing, if a file cannot be read."""
    actor.require("receive")
    request = {
        "idempotency_sha256": sha256(idempotency_key) if idempotency_key else None,
        "request_sha256": sha256(log.canonical([str(received_on), *(sha256(each.content) for each in sent)])),
    }
    with reading(store, actor, case_id) as case:
        if replay := _replay(case, request):
            return replay
    # Checking is the slow part, and holds no lock.
    checked = uploads.check_blocks(uploads.read_blocks(sent), case.row["edition"], case.row["filed_on"])
    with acting(store, actor, case_id, "receive") as case:
        if replay := _replay(case, request):
            return replay
        _add_round(case, sent, checked, received_on, request)
        return _submitted(case, case.round, replayed=False)


def _replay(case: CaseFile, request: dict[str, Any]) -> Submitted | None:
    for event in case.happened("case.submitted") if request["idempotency_sha256"] else []:
        if event.data["idempotency_sha256"] == request["idempotency_sha256"]:
            if event.data["request_sha256"] != request["request_sha256"]:
                es, en = "Esa clave ya se usó con otro contenido.", "That key was used with other content."
                raise invalid("Idempotency-Key", es, en)
            return _submitted(case, event.data["round"], replayed=True)
    return None


def _add_round(
    case: CaseFile,
    sent: Sequence[Upload],
    checked: list[tuple[Block, StoredBlock]],
    received_on: date | None,
    request: dict[str, Any],
) -> None:
    day = past_day("received_on", received_on, case.last_day())
    if case.state == "lapsed" and day <= case.correction_due():
        case.step("revive")
    case.step("submit")
    summaries = [summary for summary, _ in checked]
    absent = absent_blocks(case, [summary.block for summary in summaries])
    case.row["round"] += 1
    case.row["verdict"] = uploads.worst([summary.verdict for summary in summaries])
    case.keep_blocks([stored for _, stored in checked])
    submission = Submission(
        round=case.round,
        received_on=day,
        verdict=case.row["verdict"],
        blocks=summaries,
        absent_blocks=absent,
        files=[files.keep(case, upload, submitted=True) for upload in sent],
    )
    case.record("case.submitted", {**submission.model_dump(exclude={"decision"}), **request})


def _submitted(case: CaseFile, number: int, replayed: bool) -> Submitted:
    round = round_of(case, number)
    report = next(block.report for block in case.blocks(number) if block.report["verdict"] == round.verdict)
    return Submitted(**dict(round), case_id=case.id, state=case.state, replayed=replayed, report=dict(report))


def notify(store: Store, actor: Actor, case_id: str, form: Notice) -> Case:
    """Note when the applicant received the No Conforme: the term to correct runs from then (art. 13.7)."""
    with acting(store, actor, case_id, "receive") as case:
        if case.state == "lapsed":
            case.step("revive")
        case.step("notify")
        past_day("notified_on", form.notified_on, day_of(case.refusals()[-1], "decided_on"))
        case.record("case.notified", form.model_dump())
        case.lapse_if_late()
        return case_view(case)


def extend(store: Store, actor: Actor, case_id: str, form: Grounds) -> Case:
    """The Comisión Técnica's one extension of its term (art. 12.1 c)."""
    with acting(store, actor, case_id, "review") as case:
        case.step("extend")
        figure, due = figures().days_of_extension.get(case.row["modality"]), case.decision_due()
        if figure is None or due is None or due < clock.today() or case.happened("case.extended"):
            raise Refused(
                409,
                "El plazo se amplía una sola vez, en las modalidades C y D, y antes de que venza.",
                "The term is extended only once, in modalities C and D, and before it runs out.",
            )
        case.record("case.extended", {"days": figure.value, "reason": form.reason})
        return case_view(case)


def close(store: Store, actor: Actor, case_id: str, form: Grounds) -> Case:
    """End a case without a decision: it was withdrawn, approved by silence, or opened by mistake."""
    with acting(store, actor, case_id, "close") as case:
        case.step("close")
        case.record("case.closed", form.model_dump())
        return case_view(case)
