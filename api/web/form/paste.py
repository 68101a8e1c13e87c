"""Storeys pasted from a spreadsheet. The user confirms what each column is, and which way the rows run."""

import csv
import io
import re
from collections import Counter
from dataclasses import dataclass
from functools import cache
from itertools import pairwise, zip_longest

from api.render.fields import label
from api.web.form.draft import Draft
from api.web.form.paths import leaves
from facts import limits
from facts.figures import measure, read_figure
from facts.model import Lang
from facts.model.structure import Storey
from facts.problems import Misread
from facts.spelling import fold
from facts.vocabulary import find_word

FIELDS = dict(leaves(Storey))

_MOST_COLUMNS = 60
_UNIT = re.compile(r"(.*?)\s*[(\[]([^()\[\]]+)[)\]]\s*|(.*?)\s*([%‰])\s*", re.DOTALL)
_THREE_DECIMALS = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
_NUMBERED = re.compile(r"(?:piso|nivel|techo|story|storey|level|floor|p|n)?\s*([0-9]{1,4})", re.IGNORECASE)
_USUAL_HEADINGS = {
    "name": "nivel, story, nombre, level",
    "height": "altura, height, h entrepiso",
    "weight": "peso, weight",
    "kind": "tipo",
    **{f"{axis}.drift_max": f"deriva {axis}, drift {axis}, deriva maxima {axis}" for axis in "xy"},
    **{f"{axis}.stiffness": f"rigidez {axis}, stiffness {axis}" for axis in "xy"},
    **{f"{axis}.shear": f"cortante {axis}, shear {axis}" for axis in "xy"},
}


@dataclass
class Paste:
    text: str
    headings: list[str]  # empty, if the first row is a storey
    rows: list[list[str]]
    columns: list[str]  # a field of a storey for each, or "" to leave it out
    order: str = ""  # "up" if the first row is the lowest storey, "down" if the highest

    @classmethod
    def read(cls, text: str, under: list[str]) -> "Paste":
        """`under` are the form's columns from the cell that was pasted on. Raises Misread."""
        rows = _cells(text)
        has_headings = any(map(_field_of, rows[0])) and not any(map(_is_figure, rows[0]))
        headings = rows.pop(0) if has_headings else []
        if not rows:
            raise Misread(
                "Solo hay encabezados. Copie también los pisos.",
                "There are only headings. Copy the storeys too.",
            )
        if len(rows) > (most := limits.list_length("storeys")):
            raise Misread(*limits.exceeded(most, "pisos", "storeys"))
        paste = cls(text, headings, rows, [])
        paste.assign([_field_of(heading) for heading in headings] or under)
        numbers = [int(found[1]) for name in paste.cells("name") if (found := _NUMBERED.fullmatch(name))]
        steps = {(later > earlier) - (later < earlier) for earlier, later in pairwise(numbers)}
        paste.order = "up" if steps == {1} or len(rows) == 1 else "down" if steps == {-1} else ""
        return paste

    def assign(self, columns: list[str]) -> None:
        known = [column if column in FIELDS else "" for column in columns]
        self.columns = (known + [""] * _MOST_COLUMNS)[: len(self.rows[0])]

    def cells(self, column: str) -> list[str]:
        return [row[self.columns.index(column)] for row in self.rows] if column in self.columns else []

    def apply(self, draft: Draft, *, replace: bool) -> None:
        """Writes the cells into the storeys. Raises Misread, and then changes nothing."""
        used = Counter(filter(None, self.columns))
        if not used:
            raise Misread("Indique qué dato trae cada columna.", "Say what each column holds.")
        if max(used.values()) > 1:
            raise Misread("Dos columnas tienen el mismo dato.", "Two columns have the same field.")
        if self.order not in ("up", "down"):
            raise Misread("Indique qué piso va en la primera fila.", "Say which storey the first row is.")
        is_fresh = replace or not draft.has_storeys()
        places = self._in_order() if is_fresh else self._matched(draft)
        if is_fresh:
            draft.rearrange("storeys", [])
            draft.add("storeys", len(self.rows))
        mark = self._decimal_mark()
        for column in used:
            heading = self.headings[self.columns.index(column)] if self.headings else ""
            for at, cell in zip(places, self.cells(column), strict=True):
                path = f"storeys[{at}].{column}"
                if cell and not (column == "name" and fold(cell) == fold(draft.text(path))):
                    draft.values[path] = [_typed(cell, column, heading, mark)]

    def _in_order(self) -> list[int]:
        return list(range(len(self.rows)))[:: 1 if self.order == "up" else -1]

    def _matched(self, draft: Draft) -> list[int]:
        """Each row's place among the storeys already there: by name, or else by order."""
        size = draft.size("storeys")
        known = {fold(draft.text(f"storeys[{at}].name")): at for at in range(size)}
        names = [fold(name) for name in self.cells("name")]
        found = {row: known[name] for row, name in enumerate(names) if name and name in known}
        if len(set(found.values())) == len(self.rows):
            return list(found.values())
        if len(self.rows) == size and found.items() <= dict(enumerate(self._in_order())).items():
            return self._in_order()
        raise Misread(
            f"Las filas pegadas ({len(self.rows)}) no corresponden a los pisos del formulario ({size}). "
            "Pegue una fila por piso, con sus mismos nombres, o marque «Reemplazar».",
            f"The pasted rows ({len(self.rows)}) do not match the form's storeys ({size}). "
            "Paste a row for each storey, with the same names, or tick 'Replace'.",
        )

    def _decimal_mark(self) -> str:
        """The one that the sheet shows itself to use, if it shows just one."""
        figures = [cell for column in self.columns if _is_numeric(column) for cell in self.cells(column)]
        plain = [cell for cell in figures if _is_figure(cell) and not _THREE_DECIMALS.fullmatch(cell)]
        marks = {read_figure(cell).mark for cell in plain} - {""}
        return marks.pop() if len(marks) == 1 else ""


def column_labels(lang: Lang) -> dict[str, str]:
    return {
        path: label(f"storeys[].{path}", lang)
        + "".join(f", {step.upper()}" for step in path.split(".") if step in "xy")
        for path in FIELDS
    }


def _cells(text: str) -> list[list[str]]:
    lines = io.StringIO(text, newline=None)
    try:
        read = csv.reader(lines, delimiter="\t" if "\t" in text else ";", strict=True)
        rows = [[cell.strip() for cell in row] for row in read]
    except csv.Error:
        raise Misread("Hay unas comillas sin cerrar.", "A quotation mark is left open.") from None
    filled = [at for at, row in enumerate(rows) if any(row)]
    if not filled:
        raise Misread("Pegue aquí las celdas copiadas de Excel.", "Paste the cells copied from Excel here.")
    rows = rows[filled[0] : filled[-1] + 1]  # a blank row among the others is a storey with no figure
    if max(map(len, rows)) > _MOST_COLUMNS:
        raise Misread(*limits.exceeded(_MOST_COLUMNS, "columnas", "columns"))
    if len(rows) > (most := limits.list_length("storeys")) + 1:
        raise Misread(*limits.exceeded(most, "pisos", "storeys"))
    return [list(row) for row in zip(*zip_longest(*rows, fillvalue=""), strict=True)]


def _typed(cell: str, column: str, heading: str, mark: str) -> str:
    """The cell as it would be typed: a word of the list, or a figure with its heading's unit."""
    if choices := FIELDS[column].choices:
        return find_word(cell, choices) or cell
    if not _is_numeric(column):
        return cell
    if (doubtful := _THREE_DECIMALS.fullmatch(cell)) and doubtful[1] == mark:
        cell += "0"
    unit = _split(heading)[1]
    is_bare = cell[-1].isdigit()
    return f"{cell} {unit}" if is_bare and unit and unit != FIELDS[column].about.unit else cell


def _split(heading: str) -> tuple[str, str]:
    """A heading's words and its unit. What is in brackets and is no unit, such as "(X)", stays a word."""
    found = _UNIT.fullmatch(heading[:200])
    if not found:
        return heading, ""
    words, unit = found[1] or found[3] or "", found[2] or found[4]
    if measure(unit):
        return words, unit
    is_word = fold(unit) in ("x", "y", "fraccion")
    return (heading if len(unit) == 1 else words, "") if is_word else (words, unit)


def _field_of(heading: str) -> str:
    return _headings().get(fold(_split(heading)[0]), "")


@cache
def _headings() -> dict[str, str]:
    usual = [
        (heading, path) for path, headings in _USUAL_HEADINGS.items() for heading in headings.split(", ")
    ]
    own = [(text, path) for lang in ("es", "en") for path, text in column_labels(lang).items()]
    return {fold(heading): path for heading, path in [*usual, *own]}


def _is_numeric(column: str) -> bool:
    return column in FIELDS and FIELDS[column].kind in ("number", "integer")


def _is_figure(cell: str) -> bool:
    try:
        read_figure(cell)
    except Misread:
        return bool(_THREE_DECIMALS.fullmatch(cell))
    return True
