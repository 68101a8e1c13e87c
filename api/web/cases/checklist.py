"""The questions of the latest round, on one page and in one form."""

from fastapi import Response

from api.cases import queries, review
from api.cases.access import sha256
from api.cases.forms import Answer, Answers, OnItem
from api.cases.views import Item
from api.render.observations import Wording
from api.web.cases.folder import worded
from api.web.cases.form import Form
from api.web.cases.visit import SHOW_AND_SEND, Visit, Visiting, address, case_router, go
from api.web.cases.words import key
from facts.model import Text

router = case_router()
_CHOICES = {True: "yes", False: "no", None: "aside"}  # by a mark's answer
_ANY_DOCUMENT = Text("Expediente", "File")
_NO_ANSWER = Text("Marque una respuesta para guardar la nota.", "Choose an answer to save the note.")
_NO_GROUNDS = {
    "no": Text(
        "Un «No» es una observación: diga qué falta o qué está mal.",
        "A No is an observation: say what is missing or wrong.",
    ),
    "aside": Text("Diga por qué no aplica.", "Say why it does not apply."),
}


@router.api_route("/{case_id}/lista", methods=SHOW_AND_SEND)
def checklist(visit: Visiting, case_id: str) -> Response:
    case = visit.case(case_id, "review" if visit.posted else "read")
    items = queries.round_(visit.store, visit.actor, case.id, case.round).items
    questions = [item for item in items if item.kind == "question"]
    form = Form(visit.lang, {name: value for item in questions for name, value in _saved(item).items()})
    if visit.posted:
        with form.noting_faults():
            _save(visit, case.id, form, questions)
        if not form.errors:
            return go(address(case, "lista" if visit.typed.get("stay") else ""), "answered")
    documents: dict[str, list[tuple[Item, Wording]]] = {}
    for item, said in worded(questions, visit.reports(case, case.round), visit.lang):
        documents.setdefault(said.document or _ANY_DOCUMENT.say(visit.lang), []).append((item, said))
    return visit.page("checklist.html", form, case=case, questions=questions, documents=documents)


def _saved(item: Item) -> dict[str, str]:
    """An item's fields as they are stored. `shown` lets the form tell what its user has changed."""
    choice, note = (_CHOICES[item.mark.answer], item.mark.note or "") if item.mark else ("", "")
    name = key(item)
    return {f"answer-{name}": choice, f"note-{name}": note, f"shown-{name}": _digest(choice, note)}


def _digest(choice: str, note: str) -> str:
    return sha256(" ".join([choice, *note.split()]))[:12]


def _save(visit: Visit, case_id: str, form: Form, questions: list[Item]) -> None:
    """Only what this person changed, so that what a colleague answered meanwhile stays as it is."""
    typed, answers, set_asides = visit.form(), [], []
    round = typed.seen_round()
    for item in questions:
        choice_at, note_at, shown_at = _saved(item)
        choice, note = typed.get(choice_at), typed.text(note_at)
        if not (choice or note) or _digest(choice, note) == typed.get(shown_at):
            continue
        form.values |= {choice_at: choice, note_at: note}
        with form.noting_faults({"note": note_at, "reason": note_at}):
            if choice not in _CHOICES.values():
                form.fault(note_at, _NO_ANSWER)
            elif choice in _NO_GROUNDS and not note:
                form.fault(note_at, _NO_GROUNDS[choice])
            elif choice == "aside":
                set_asides.append(OnItem(round=round, item=item.id, reason=note))
            else:
                answers.append(Answer(item=item.id, answer=choice == "yes", note=note or None))
    if not form.errors:
        review.answer(visit.store, visit.actor, case_id, Answers(round=round, answers=answers))
        for set_aside in set_asides:
            review.set_aside(visit.store, visit.actor, case_id, set_aside)
