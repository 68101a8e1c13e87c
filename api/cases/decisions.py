"""The reviewer's decision, and the Acta that records it."""

from datetime import date

from sqlalchemy import select

from api.cases import tables
from api.cases.access import Actor
from api.cases.casefile import CaseFile, acting, past_day, reading
from api.cases.deadlines import add_months
from api.cases.errors import Reason, Refused
from api.cases.forms import NewDecision
from api.cases.items import standing
from api.cases.procedure import Outcome, figures
from api.cases.review import add_observation
from api.cases.rounds import round_of
from api.cases.store import Store
from api.cases.views import Acta, Decided, Decision, Flag, Item, NumberedObservation
from facts.model import Text

_OBSTACLES = {
    "failure": Text("No cumple", "Fails"),
    "missing": Text("Falta información", "Missing"),
    "question": Text("Respuesta negativa", "Answered no"),
    "unanswered": Text("Sin responder", "Unanswered"),
    "technical": Text("Sin levantar", "Not lifted"),
    "drawing": Text("Sin levantar", "Not lifted"),
}


def decide(store: Store, actor: Actor, case_id: str, form: NewDecision) -> Decided:
    with acting(store, actor, case_id, "review") as case:
        case.step("review", form.round)
        day = past_day("decided_on", form.decided_on, case.last_day())
        for place, observation in enumerate(form.observations):
            add_observation(case, observation, f"observations[{place}].")
        items = round_of(case, case.round).items
        _require_grounds(form.outcome, items)
        # One person's name never goes with another's number.
        colegiatura = form.colegiatura or (actor.colegiatura if form.name in (None, actor.name) else None)
        decision = Decision(
            round=case.round,
            outcome=form.outcome,
            decided_on=day,
            name=form.name or actor.name,
            colegiatura=colegiatura,
            note=form.note,
            observations=_numbered(items),
            set_aside=[item for item in items if item.status == "set_aside"],
            valid_until=None if form.outcome == "no_conforme" else _valid_until(case, day),
            flags=_flags(case, items, day, colegiatura),
        )
        case.step(form.outcome)
        case.record("case.decided", decision.model_dump())
        if case.state == "correcting" and len(case.refusals()) >= figures().refusals_to_end.value:
            case.step("reject")
            case.record("case.rejected", {"citation": figures().cite(figures().refusals_to_end)})
        case.lapse_if_late()
        return Decided(**dict(decision), state=case.state, deadline=case.summary().deadline)


def _require_grounds(outcome: Outcome, items: list[Item]) -> None:
    """Arts. 13.4 and 13.6."""
    objections = standing(items)
    if outcome == "no_conforme":
        if not any(item.kind != "drawing" and item.norm and item.article for item in objections):
            raise Refused(
                409,
                "No Conforme exige al menos una observación técnica que cite norma y artículo (art. 13.6).",
                "No Conforme needs a technical observation that cites norm and article (art. 13.6).",
            )
        return
    tolerated = "drawing" if outcome == "conforme_con_observaciones" else None
    obstacles = [item for item in objections if item.kind != tolerated]
    obstacles += [item for item in items if item.status == "unanswered"]
    if obstacles:
        raise Refused(
            409,
            f"No se puede dar conformidad mientras haya puntos pendientes: {len(obstacles)} (art. 13.4).",
            f"The project cannot be approved while items stand: {len(obstacles)} (art. 13.4).",
            [_obstacle(item) for item in obstacles],
        )
    if tolerated and not objections:
        raise Refused(
            409,
            "Conforme con Observaciones exige al menos una observación gráfica (art. 13.6).",
            "Conforme con Observaciones needs at least one observation on the drawings (art. 13.6).",
        )


def _obstacle(item: Item) -> Reason:
    why = _OBSTACLES["unanswered" if item.status == "unanswered" else item.kind]
    what = f"{item.title} ({item.citation})" if item.citation else item.title
    return Reason(Text(f"{why.es}: {what}", f"{why.en}: {what}"), "outcome", item.id)


def _numbered(items: list[Item]) -> list[NumberedObservation]:
    return [
        NumberedObservation(**dict(item), number=number) for number, item in enumerate(standing(items), 1)
    ]


def _valid_until(case: CaseFile, day: date) -> date:
    months = figures().months_valid_integral if case.row["integral"] else figures().months_valid
    return add_months(day, months.value)


def _flags(case: CaseFile, items: list[Item], day: date, colegiatura: str | None) -> list[Flag]:
    due = case.decision_due()
    raised: dict[Flag, bool] = {
        "no_colegiatura": colegiatura is None,  # art. 13.10
        "after_deadline": due is not None and day > due,
        "let_by_before": any(item.let_by for item in items),  # art. 10.2
        "unanswered_questions": any(
            item.status == "unanswered" for item in items
        ),  # observed once: art. 13.6
    }
    return [flag for flag, applies in raised.items() if applies]


def acta(store: Store, actor: Actor, case_id: str, number: int) -> Acta:
    """Of a decided round, what was decided; of any other, a draft with what stands now."""
    with reading(store, actor, case_id) as case:
        round, report = round_of(case, number), case.blocks(number)[0].report
        decision = round.decision
        entry = case.happened("case.submitted", "case.decided", round=number)[-1]
        log = tables.log
        hashed = select(log.c.hash).where(log.c.case_id == case.id, log.c.seq == entry.seq)
        extensions = [event for event in case.happened("case.extended") if event.data["round"] <= number]
        return Acta(
            municipality=actor.municipality,
            case=case.summary(),
            edition_title=report["edition_title"],
            notice=report["notice"],
            round=number,
            received_on=round.received_on,
            blocks=round.blocks,
            files=round.files,
            observations=decision.observations if decision else _numbered(round.items),
            set_aside=[item for item in round.items if item.status == "set_aside"],
            unanswered=sum(item.status == "unanswered" for item in round.items),
            extension=extensions[0].data["reason"] if extensions else None,
            decision=decision,
            log_seq=entry.seq,
            log_hash=case.db.execute(hashed).scalar_one(),
        )
