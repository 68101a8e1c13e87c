"""The questions of the latest round, on one page and in one form."""

from fastapi import Response

from api.cases import queries, review
from api.cases.access import sha256
from api.cases.forms import Answer, Answers
from api.cases.views import Item
from api.render.observations import Wording
from api.web.cases.folder import worded
from api.web.cases.form import Form
from api.web.cases.visit import SHOW_AND_SEND, Visiting, address, case_router, go
from api.web.cases.words import key
from facts.model import Text

router = case_router()
_ANSWERS = {"yes": True, "no": False}
_ANY_DOCUMENT = Text("Expediente", "File")
_NO_ANSWER = Text("Marque «Sí» o «No» para guardar la nota.", "Choose Yes or No to save the note.")
_NO_GROUNDS = Text(
    "Un «No» es una observación: diga qué falta o qué está mal.",
    "A No is an observation: say what is missing or wrong.",
)


@router.api_route("/{case_id}/lista", methods=SHOW_AND_SEND)
def checklist(visit: Visiting, case_id: str) -> Response:
    case = visit.case(case_id, "review" if visit.posted else "read")
    items = queries.round_(visit.store, visit.actor, case.id, case.round).items
    questions = [item for item in items if item.kind == "question"]
    form = Form(visit.lang, {name: value for item in questions for name, value in _saved(item).items()})
    if visit.posted:
        answers = _new_answers(form, visit.typed, questions)
        if not form.errors:
            with form.noting_faults():
                review.answer(
                    visit.store, visit.actor, case.id, Answers(round=form.seen_round(), answers=answers)
                )
                return go(address(case, "lista" if form.get("stay") else ""), "answered")
    documents: dict[str, list[tuple[Item, Wording]]] = {}
    for item, said in worded(questions, visit.reports(case, case.round), visit.lang):
        documents.setdefault(said.document or _ANY_DOCUMENT.say(visit.lang), []).append((item, said))
    return visit.page("checklist.html", form, case=case, questions=questions, documents=documents)


def _saved(item: Item) -> dict[str, str]:
    """An item's fields as they are stored."""
    answer, note = "", ""
    if item.mark and item.mark.answer is not None:
        answer, note = "yes" if item.mark.answer else "no", item.mark.note or ""
    name = key(item)
    return {f"answer-{name}": answer, f"note-{name}": note, f"shown-{name}": _digest(answer, note)}


def _digest(answer: str, note: str) -> str:
    return sha256(" ".join([answer, *note.split()]))[:12]


def _new_answers(form: Form, typed: dict[str, str], questions: list[Item]) -> list[Answer]:
    """Only what this person changed, so that a colleague's answers of meanwhile stay as they are."""
    form.values |= {name: typed.get(name, "") for name in ("round", "stay")}
    answers = []
    for item in questions:
        answer_at, note_at, shown_at = _saved(item)
        answer, note = typed.get(answer_at, ""), typed.get(note_at, "").replace("\r\n", "\n").strip()
        if not (answer or note) or _digest(answer, note) == typed.get(shown_at):
            continue
        form.values |= {answer_at: answer, note_at: note}
        if answer not in _ANSWERS:
            form.fault(note_at, _NO_ANSWER)
        elif answer == "no" and not note:
            form.fault(note_at, _NO_GROUNDS)
        else:
            with form.noting_faults({"note": note_at}):
                answers.append(Answer(item=item.id, answer=_ANSWERS[answer], note=note or None))
    return answers
