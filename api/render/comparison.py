"""A comparison of editions for people: what its text and its page both say."""

from dataclasses import dataclass
from itertools import groupby
from typing import cast

from api.render.fields import word_label
from api.render.figures import symbol
from api.render.words import Words, words
from engine import wording
from engine.comparison.result import Cell, Column, Comparison, Point, Row
from facts.model import Lang, Text

_WORDS = {
    "comparison": Text("Comparación de ediciones", "Editions side by side"),
    "own": Text("edición del proyecto", "the project's edition"),
    "soil": Text("perfil", "profile"),
    "parameters": Text("Parámetros y resultados", "Parameters and results"),
    "verdict": Text("Resultado", "Verdict"),
    "estimate": Text("estimado", "estimate"),
    "new": Text("nuevo", "new"),
    "from": Text("por", "from"),
    "undecided": Text("Sin decidir", "Undecided"),
    "any_soil": Text(
        "Falta medir el suelo. Perfiles posibles: {1}; en todo caso, el resultado sería «{0}».",
        'The soil is yet to be measured. Possible profiles: {1}; in any case, the verdict would be "{0}".',
    ),
    "by_soil": Text(
        "Depende del suelo, que falta medir: {}.", "It depends on the soil, yet to be measured: {}."
    ),
    "newly": Text("Incumple además: {}.", "It also fails: {}."),
    "how": Text(
        "Bajo otra edición, las derivas, los desplazamientos y el cortante del análisis son estimaciones "
        "(≈): se escalan por la razón de los espectros y no reemplazan un nuevo análisis. El cortante de "
        "diseño, con el que se dimensionaron los elementos, no se escala.",
        "Under another edition, drifts, displacements and the shear of the analysis are estimates (≈): "
        "they are scaled by the ratio of the spectra and do not replace a new analysis. The design shear, "
        "which the members were sized for, is not scaled.",
    ),
    "table_hint": Text(
        "Bajo cada cifra que cambia van su diferencia con la edición del proyecto y su artículo (§).",
        "Under each figure that changes are its difference from the project's edition and its article (§).",
    ),
}


@dataclass(frozen=True)
class Answer:
    """What one edition comes to."""

    name: str
    verdict: str  # `incomplete` where it depends on the soil
    estimated: bool
    text: str
    notice: str


@dataclass(frozen=True)
class Figure:
    text: str
    change: str = ""  # these four are empty unless it differs from the own edition's
    article: str = ""
    citation: str = ""
    causes: str = ""


@dataclass(frozen=True)
class Line:
    label: str
    figures: list[Figure]


@dataclass(frozen=True)
class Remark:
    status: str
    title: str
    tags: list[str]
    citation: str
    message: str


@dataclass(frozen=True)
class Side:
    """A column of the table, and its findings."""

    name: str
    note: str
    verdict: str
    remarks: list[Remark]
    undecided: str

    @property
    def heading(self) -> str:
        return f"{self.name}, {self.note}" if self.note else self.name


@dataclass(frozen=True)
class ComparisonView:
    lang: Lang
    words: Words
    title: str
    answers: list[Answer]
    sides: list[Side]
    lines: list[Line]


def view_of(comparison: Comparison) -> ComparisonView:
    lang, columns = cast(Lang, comparison["lang"]), comparison["columns"]
    said = words(lang) | {key: text.say(lang) for key, text in _WORDS.items()}
    names = {row["name"]: symbol(row["name"]) or _lowered(row["title"]) for row in comparison["rows"]}
    return ComparisonView(
        lang=lang,
        words=said,
        title=", ".join(filter(None, [comparison["name"] or said["unnamed"], comparison["block"]])),
        answers=[_answer(list(own), said) for _, own in groupby(columns, lambda column: column["edition"])],
        sides=[_side(column, said) for column in columns],
        lines=[line for row in comparison["rows"] for line in _lines(row, names, lang)],
    )


def _lowered(title: str) -> str:
    return title[0].lower() + title[1:] if title[1:2].islower() else title


def _answer(columns: list[Column], said: Words) -> Answer:
    first, verdicts = columns[0], {column["verdict"] for column in columns}
    parts = []
    if len(verdicts) > 1:
        each = "; ".join(f"{column['soil']}, {said[column['verdict']].lower()}" for column in columns)
        parts.append(said["by_soil"].format(each))
    elif first["soil"]:
        soils = ", ".join(str(column["soil"]) for column in columns)
        parts.append(said["any_soil"].format(said[first["verdict"]].lower(), soils))
    soils_of: dict[str, dict[str, None]] = {}
    for column in columns:
        for point in filter(_is_new_failure, column["headlines"] + column["failures"]):
            soils_of.setdefault(_lowered(point["title"]), {})[column["soil"] or ""] = None
    if soils_of:
        listed = [
            title if len(soils) == len(columns) else f"{title} ({', '.join(soils)})"
            for title, soils in soils_of.items()
        ]
        parts.append(said["newly"].format("; ".join(listed)))
    # A supposed soil can show that a project fails, never that it complies.
    verdict = "incomplete" if first["soil"] and verdicts != {"fails"} else first["verdict"]
    name = f"{first['name']}, {said['own']}" if first["own"] else first["name"]
    return Answer(name, verdict, not first["own"], " ".join(parts), first["notice"] or "")


def _is_new_failure(point: Point) -> bool:
    return point["status"] == "fail" and point["own_status"] != "fail"


def _side(column: Column, said: Words) -> Side:
    remarks = [
        Remark(
            point["status"],
            _named(point),
            [said["new"]] * _is_new_failure(point) + [said["estimate"]] * point["estimated"],
            point["citation"],
            point["message"],
        )
        for point in column["headlines"] + column["failures"]
    ]
    note = said["own"] if column["own"] else f"{said['soil']} {column['soil']}" if column["soil"] else ""
    undecided = "; ".join(dict.fromkeys(_lowered(point["title"]) for point in column["undecided"]))
    return Side(column["name"], note, column["verdict"], remarks, undecided)


def _named(point: Point) -> str:
    where = point["item"] or (point["direction"] or "").upper()
    return f"{point['title']} ({where})" if where else point["title"]


def _lines(row: Row, names: dict[str, str], lang: Lang) -> list[Line]:
    """A set, such as that of the irregularities, takes a line for each member."""
    cells, said = row["cells"], words(lang)
    members = [word for cell in cells if cell and isinstance(cell["value"], list) for word in cell["value"]]
    if not members:
        unit = row["unit"] if row["unit"] not in ("drift", "share") else None
        notes = ", ".join(filter(None, [symbol(row["name"]), (row["direction"] or "").upper(), unit]))
        label = f"{row['title']} ({notes})" if notes else row["title"]
        return [Line(label, [_figure(cell, names, lang) for cell in cells])]
    lines = []
    for word in dict.fromkeys(members):
        has = [bool(cell and word in (cell["value"] or ())) for cell in cells]
        figures = [
            Figure(said["yes" if here else "no"], "", cell["article"], cell["citation"])
            if cell and here != has[0]
            else Figure(said["yes" if here else "no"])
            for cell, here in zip(cells, has, strict=True)
        ]
        lines.append(Line(f"{row['title']}: {word_label(word, lang)}", figures))
    return lines


def _figure(cell: Cell | None, names: dict[str, str], lang: Lang) -> Figure:
    if cell is None or cell["value"] is None:
        return Figure("—" if cell is None else words(lang)["unknown"])
    text = f"≈\u00a0{cell['text']}" if cell["estimated"] else cell["text"]
    if not cell["differs"] or cell["change"] == 0:
        return Figure(text)
    change = ""
    if percent := cell["change"]:
        size = round(abs(percent), 1 if abs(percent) >= 0.1 else 2)
        change = f"{'+' if percent > 0 else '−'}{wording.number(size, lang)}\u00a0%"
    causes = ", ".join(names[name] for name in cell["causes"] if name in names)
    return Figure(text, change, cell["article"], cell["citation"], causes)
