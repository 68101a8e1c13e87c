"""What people have answered, in the description, to the report's questions."""

from collections.abc import Sequence

from engine.report import Finding
from engine.rulebook import Rulebook
from facts import InputError, Problem
from facts.model import Lang, Text
from facts.model.notes import Answer
from facts.problems import quoted
from facts.spelling import nearest

_NO = Text("La respuesta es no ({}).", "The answer is no ({}).")
_REMEDY = Text("Corrija o complete lo indicado en: {}.", "Correct or complete what is asked for in: {}.")


def refuse_strays(answers: Sequence[Answer], book: Rulebook) -> None:
    problems = []
    for position, answer in enumerate(answers):
        rule = answer.rule.partition(":")[0]
        if rule not in book.checks:
            near = ", ".join(nearest(rule, book.checks))
            message = Text(
                f"No hay una regla {quoted(rule)} en {book.edition.id}."
                + (f" ¿Quiso decir {near}?" if near else ""),
                f"There is no rule {quoted(rule)} in {book.edition.id}."
                + (f" Did you mean {near}?" if near else ""),
            )
            problems.append(Problem(message, field=f"answers[{position}].rule"))
    if problems:
        raise InputError(problems)


def apply_answer(finding: Finding, answers: Sequence[Answer], lang: Lang) -> None:
    """The reviewer's word outranks the designer's, and a "no" outranks a "yes".

    Only a question can be answered, and only the reviewer's "yes" settles a blocking one.
    """
    own = [answer for answer in answers if answer.rule in (finding["rule"], finding["id"])]
    if finding["status"] != "review" or not own:
        return
    answer = max(own, key=lambda answer: (answer.role == "reviewer", not answer.answer))
    finding["answered"] = {"answer": answer.answer, "by": answer.by, "role": answer.role, "note": answer.note}
    if not answer.answer:
        finding["status"], finding["blocking"] = "fail", False
        finding["message"] += " " + _NO.say(lang).format(answer.by)
        finding["remedy"] = _REMEDY.say(lang).format(finding["document"])
    elif answer.role == "reviewer" or not finding["blocking"]:
        finding["status"], finding["blocking"] = "pass", False
