"""A case's items, worded for the applicant. The screen and the Acta print the same words."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from api.cases.views import Item
from api.render.view import entries
from engine.report import Report
from facts.model import Lang, Text

_OWN = {
    "technical": Text("Observación técnica", "Technical observation"),
    "drawing": Text("Observación a la representación gráfica", "Observation on the drawings"),
}
_BLOCK = Text("Bloque: {}", "Block: {}")
_DIRECTION = Text("dirección ", "direction ")
_LACKS_DATA = Text(
    "El proyecto no aporta los datos necesarios para verificar este requisito.",
    "The project does not give the data needed to verify this requirement.",
)
_SUPPLY = Text(
    "Complete en la descripción del edificio, con su sustento, los siguientes datos:",
    "Give the following in the description of the building, with its evidence:",
)
_NOT_SHOWN = Text("Revisados los documentos, la respuesta es no.", "On the documents, the answer is no.")
_SHOW = Text(
    "Corrija o complete el proyecto hasta acreditar este punto.",
    "Correct or complete the project until it shows this.",
)


@dataclass(frozen=True)
class Wording:
    title: str
    where: str  # "Bloque: Torre B; dirección X; pisos 2 a 4"
    citation: str
    text: str
    reply: str = ""  # of a question that was answered no
    figures: list[tuple[str, str]] = field(default_factory=list)
    steps: list[str] = field(default_factory=list)
    remedy: str = ""
    wanted: list[str] = field(default_factory=list)  # the missing data, by their labels
    document: str = ""


def wording(item: Item, reports: Mapping[str, Report], lang: Lang) -> Wording:
    """`reports` are those of the item's round, by block."""
    block = _BLOCK.say(lang).format(item.block) if item.block and len(reports) > 1 else ""
    report = reports.get(item.block or "")
    findings = [each for each in report["findings"] if each["id"] == item.finding] if report else []
    if not report or not findings:
        title = _OWN[item.kind].say(lang) if item.kind in _OWN else item.title
        return Wording(title, block, item.citation or "", item.text, remedy=item.remedy or "")

    [entry] = entries(report, findings)
    places = entry.where.split("; ")
    places = [_DIRECTION.say(lang) + each if each.lower() == item.direction else each for each in places]
    text, reply, remedy = entry.message, "", entry.remedy
    if item.kind == "missing":
        text = f"{_LACKS_DATA.say(lang)} {text}".strip()
        remedy = _SUPPLY.say(lang) if entry.fields else remedy
    elif item.mark and item.mark.answer is False:
        reply = f"{_NOT_SHOWN.say(lang)} {item.mark.note or ''}".strip()
        remedy = remedy or _SHOW.say(lang)
    fails = item.kind == "failure"
    return Wording(
        title=entry.title,
        where="; ".join(filter(None, [block, *places])),
        citation=entry.citation,
        text=text,
        reply=reply,
        figures=entry.figures if fails and entry.contrasts else [],
        steps=entry.steps if fails else [],
        remedy=remedy,
        wanted=[each.label for each in entry.fields] if item.kind == "missing" else [],
        document=entry.document,
    )
