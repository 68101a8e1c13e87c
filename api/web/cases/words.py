"""The service's codes, as the pages say them."""

import engine
from api.cases.access import sha256
from api.cases.views import Deadline, Item
from api.render.acta import OUTCOMES as OUTCOMES
from engine.wording import number
from facts.model import Lang, Text

ROLES = {
    "intake": Text("Mesa de partes", "Intake desk"),
    "reviewer": Text("Revisor", "Reviewer"),
    "admin": Text("Administrador", "Administrator"),
}
STATES = {
    "open": Text("En espera del proyecto", "Awaiting the project"),
    "in_review": Text("En revisión", "In review"),
    "correcting": Text("En subsanación", "Being corrected"),
    "conforme": Text("Conforme", "Conforme"),
    "conforme_con_observaciones": Text("Conforme con Observaciones", "Conforme con Observaciones"),
    "lapsed": Text("Improcedente por plazo", "Ended: not corrected"),
    "rejected": Text("Improcedente", "Ended: last refusal"),
    "closed": Text("Archivado", "Closed"),
}
# The stylesheet's tone for a state or an outcome.
TONES = {
    "in_review": "active",
    "conforme": "good",
    "conforme_con_observaciones": "warn",
    "no_conforme": "bad",
    "lapsed": "bad",
    "rejected": "bad",
}
VERDICTS = {
    "complies": Text("Cumple", "Complies"),
    "fails": Text("No cumple", "Fails"),
    "incomplete": Text("Incompleto", "Incomplete"),
}
KINDS = {
    "failure": Text("No cumple", "Fails"),
    "missing": Text("Falta información", "Data missing"),
    "question": Text("Respuesta negativa", "Answered no"),
    "technical": Text("Del revisor", "The reviewer's"),
    "drawing": Text("Gráfica", "On the drawings"),
}
FLAGS = {
    "no_colegiatura": Text(
        "Falta el número de colegiatura: escríbalo en el acta (art. 13.10).",
        "The colegiatura number is missing: write it on the Acta (art. 13.10).",
    ),
    "after_deadline": Text("Se dictaminó con el plazo vencido.", "It was decided after the deadline."),
    "let_by_before": Text(
        "Observa aspectos que la revisión anterior no objetó (art. 10.2).",
        "It objects to things that the previous review let by (art. 10.2).",
    ),
    "unanswered_questions": Text("Quedaron preguntas sin responder.", "Questions were left unanswered."),
}
DONE = {
    "logged_out": Text("Cerró su sesión.", "You have logged out."),
    "opened": Text("El expediente está abierto.", "The case is open."),
    "submitted": Text("Se registró y verificó la presentación.", "The round was recorded and checked."),
    "attached": Text("Se adjuntaron los archivos.", "The files were attached."),
    "answered": Text("Se guardaron las respuestas.", "The answers were saved."),
    "observed": Text("Se agregó la observación.", "The observation was added."),
    "set_aside": Text("Se desestimó el hallazgo.", "The finding was set aside."),
    "reinstate": Text("Se restituyó el hallazgo.", "The finding was reinstated."),
    "lift": Text("Se levantó la observación.", "The observation was lifted."),
    "decided": Text("Se registró el dictamen.", "The decision was recorded."),
    "notified": Text("Se anotó la notificación.", "The notification was noted."),
    "extended": Text("Se amplió el plazo.", "The term was extended."),
    "closed": Text("Se archivó el expediente.", "The case was closed."),
}


def key(item: Item) -> str:
    """Names an item's fields. Its id may hold anything that a designer typed."""
    return sha256(item.id)[:12]


def edition(edition_id: str, lang: Lang) -> str:
    return next(
        (str(each["title"]) for each in engine.editions(lang) if each["id"] == edition_id), edition_id
    )


def time_left(deadline: Deadline, is_past: bool) -> Text:
    """On the weekend after a deadline no working day has gone by, and yet it has passed."""
    days = abs(deadline.days_left)
    es, en = (
        ("1 día hábil", "1 working day") if days == 1 else (f"{days} días hábiles", f"{days} working days")
    )
    if is_past:
        return Text(f"venció hace {es}", f"ended {en} ago") if days else Text("venció", "has ended")
    if not days:
        return Text("vence hoy", "ends today")
    return Text(f"{'queda' if days == 1 else 'quedan'} {es}", f"{en} left")


def size(octets: float, lang: Lang) -> str:
    if octets < 1e6:
        return f"{max(round(octets / 1e3), 1)} kB"
    return f"{number(round(octets / 1e6, 1), lang)} MB"
