"""What a reviewer does with the latest round before deciding. Each act returns the round."""

from statistics import mode

from api.cases.access import Actor
from api.cases.casefile import CaseFile, acting
from api.cases.errors import Reason, Refused, invalid
from api.cases.forms import Answers, NewObservation, Observation, OnItem
from api.cases.items import items_of, norm_of, standing
from api.cases.rounds import round_of
from api.cases.store import Store
from api.cases.views import Item, Round
from facts.model import Text

_NO_QUESTION = Text("No es una pregunta de esta presentación.", "It is not a question of this round.")


def answer(store: Store, actor: Actor, case_id: str, form: Answers) -> Round:
    """Answer one question or many, all or none. A later answer replaces an earlier one."""
    with acting(store, actor, case_id, "review") as case:
        case.step("review", form.round)
        questions = {item.id for item in items_of(case, case.round) if item.kind == "question"}
        strays = [
            Reason(_NO_QUESTION, f"answers[{place}].item", given.item)
            for place, given in enumerate(form.answers)
            if given.item not in questions
        ]
        if strays:
            raise Refused(422, "Solo se responden las preguntas.", "Only questions are answered.", strays)
        if form.answers:
            case.record("case.answered", {"answers": form.answers})
        return round_of(case, case.round)


def set_aside(store: Store, actor: Actor, case_id: str, form: OnItem) -> Round:
    """Overrule the program on one item of this round. The Acta shows the reason."""
    with acting(store, actor, case_id, "review") as case:
        case.step("review", form.round)
        if _item(case, form).kind in ("technical", "drawing"):
            raise invalid(
                "item", "Una observación propia se levanta.", "A reviewer's own observation is lifted."
            )
        case.record("case.set_aside", dict(form))
        return round_of(case, case.round)


def reinstate(store: Store, actor: Actor, case_id: str, form: OnItem) -> Round:
    with acting(store, actor, case_id, "review") as case:
        case.step("review", form.round)
        if _item(case, form).status != "set_aside":
            raise invalid("item", "No está desestimado.", "It is not set aside.", 409)
        case.record("case.reinstated", dict(form))
        return round_of(case, case.round)


def observe(store: Store, actor: Actor, case_id: str, form: NewObservation) -> Round:
    with acting(store, actor, case_id, "review") as case:
        case.step("review", form.round)
        add_observation(case, form)
        return round_of(case, case.round)


def add_observation(case: CaseFile, form: Observation, place: str = "") -> None:
    blocks = case.blocks(case.round)
    if form.kind == "technical" and form.article is None:
        es, en = "Una observación técnica cita su artículo", "A technical observation cites its article"
        raise invalid(f"{place}article", f"{es} (art. 13.6).", f"{en} (art. 13.6).")
    if form.block not in (None, *(block.label for block in blocks)):
        raise invalid(
            f"{place}block", "No es un bloque de esta presentación.", "It is not a block of this round."
        )
    edition = mode(map(norm_of, blocks[0].report["findings"]))  # as its citations name it
    made = {
        **form.model_dump(),
        "item": f"observation-{len(case.happened('case.observed')) + 1}",
        "norm": form.norm or (edition if form.article else None),
    }
    case.record("case.observed", made)


def lift(store: Store, actor: Actor, case_id: str, form: OnItem) -> Round:
    """A reviewer's own observation is cured or withdrawn. The last one clears Conforme con Observaciones."""
    with acting(store, actor, case_id, "review") as case:
        case.step("lift", form.round)
        item = _item(case, form)
        if item.kind not in ("technical", "drawing"):
            raise invalid(
                "item", "Solo se levanta una observación propia.", "Only a reviewer's own is lifted."
            )
        if item.status == "lifted":
            raise invalid("item", "Ya está levantada.", "It is lifted already.", 409)
        case.record("case.lifted", dict(form))
        if case.state == "conforme_con_observaciones" and not standing(items_of(case, case.round)):
            case.step("clear")
            case.record("case.cleared", {})
        return round_of(case, case.round)


def _item(case: CaseFile, form: OnItem) -> Item:
    for item in items_of(case, case.round):
        if item.id == form.item:
            return item
    raise invalid("item", "No es un punto de esta presentación.", "It is not an item of this round.")
