"""The entries of a case's log, as sentences."""

from collections.abc import Mapping
from datetime import date, datetime
from typing import NamedTuple

from api.cases import clock
from api.cases.views import Event
from api.render.acta import OUTCOMES, written_day
from facts.model import Lang, Text

ACTS = {
    "case.opened": Text("Expediente abierto, con ingreso el {filed_on}", "Case opened, filed on {filed_on}"),
    "case.submitted": Text(
        "Presentación {round}, recibida el {received_on}", "Round {round}, received on {received_on}"
    ),
    "case.attached": Text("Archivo adjuntado", "File attached"),
    "case.answered": Text("Respuestas guardadas: {yes} sí, {no} no", "Answers saved: {yes} yes, {no} no"),
    "case.observed": Text("Observación formulada", "Observation made"),
    "case.lifted": Text("Observación levantada", "Observation lifted"),
    "case.set_aside": Text("Hallazgo desestimado: {about}", "Finding set aside: {about}"),
    "case.reinstated": Text("Hallazgo restituido: {about}", "Finding reinstated: {about}"),
    "case.decided": Text("Dictamen {outcome}, del {decided_on}", "Decided {outcome} on {decided_on}"),
    "case.cleared": Text("Observaciones gráficas subsanadas: Conforme", "Drawings corrected: Conforme"),
    "case.notified": Text("Dictamen notificado el {notified_on}", "Decision notified on {notified_on}"),
    "case.extended": Text("Plazo ampliado en {days} días hábiles", "Term extended by {days} working days"),
    "case.lapsed": Text("El plazo para subsanar venció el {due_on}", "The term to correct ended on {due_on}"),
    "case.rejected": Text("Improcedente ({citation})", "Ended by the last refusal ({citation})"),
    "case.closed": Text("Expediente archivado", "Case closed"),
}


class Act(NamedTuple):
    seq: int
    at: datetime  # in Peru
    by: str
    what: str
    detail: str


def told(event: Event, titles: Mapping[tuple[int, str], str], lang: Lang) -> Act:
    """`titles` are those of the items, by round and id."""
    data = event.data
    answers = [each["answer"] for each in data.get("answers", [])]
    blanks = {
        **data,
        **{k: written_day(date.fromisoformat(v), lang) for k, v in data.items() if k.endswith("_on") and v},
        "yes": answers.count(True),
        "no": answers.count(False),
        "about": titles.get((data["round"], data.get("item", ""))),
        "outcome": OUTCOMES.get(data.get("outcome", "")),
    }
    names = ", ".join(file["name"] for file in data.get("files", []))
    detail = data.get("reason") or data.get("text") or data.get("note") or names
    what = ACTS[event.type].say(lang).format_map(blanks)
    return Act(event.seq, event.timestamp.astimezone(clock.PERU), event.by.name, what, detail)
