"""One table of an export: its rows, and the figures in them."""

import math
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from facts.etabs.grids import Line
from facts.etabs.layouts import Layout
from facts.etabs.names import key_of, text_of
from facts.etabs.units import Given, Kind, size_of
from facts.figures import read_figure
from facts.problems import InputError, Misread, quoted, refusal

_ENVELOPE = re.compile(r"\s+(max|min)$", re.IGNORECASE)
_PLAIN = re.compile(r"-?[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]{1,2})?")
_EITHER_WAY = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}([.,])[0-9]{3}(?![0-9.,eE])")


class Reading(NamedTuple):
    """A figure in m, N, kg and s, and where it stood."""

    value: float
    table: "Table"
    row: int

    def worth(self, value: float) -> "Reading":
        """A figure worked out from this one."""
        return self._replace(value=value)


@dataclass(eq=False)
class Table:
    layout: Layout
    file: str
    sheet: str | None
    columns: dict[str, int]
    units: dict[str, str]
    rows: list[Line] = field(default_factory=list)

    @property
    def title(self) -> str:
        title = self.layout.title
        same = not self.sheet or self.sheet.casefold() == title[:31].casefold()
        return title if same else f"{title} [{self.sheet}]"

    @cached_property
    def cases(self) -> dict[str, list[Line]]:
        """The rows of each case, by its key."""
        written: dict[str, list[Line]] = {}
        for row in self.rows:
            written.setdefault(self.text(row, "case"), []).append(row)
        cases: dict[str, list[Line]] = {}
        for name, rows in written.items():
            cases.setdefault(key_of(without_envelope(name)), []).extend(rows)
        return cases

    def cell(self, row: Line, column: str) -> Any:
        at = self.columns.get(column)
        return row[1][at] if at is not None and at < len(row[1]) else ""

    def text(self, row: Line, column: str) -> str:
        return text_of(self.cell(row, column))

    def storey(self, row: Line) -> str:
        return key_of(self.text(row, "story"))

    def can_measure(self, column: str, given: Given | None) -> bool:
        return bool(given or self.units.get(column))

    def read(self, row: Line, column: str, kind: Kind, given: Given | None = None) -> Reading:
        """A cell in SI, by its own unit, its column's, or the one given. Raises InputError."""
        try:
            value, unit = self._figure(self.cell(row, column))
        except Misread as misread:
            raise self.refusal(row, column, *misread.message) from None
        unit = unit or self.units.get(column, "")
        if not unit and kind not in ("ratio", "time"):
            if given is None:
                raise refusal(
                    f"La tabla {self.title} no dice sus unidades. Indíquelas, por ejemplo: --units tonf,m",
                    f"The table {self.title} does not state its units. Give them, such as: --units tonf,m",
                    file=self.file,
                )
            unit = given.unit(kind)
        size = size_of(unit, kind) if unit else 1.0
        if size is None:
            raise self.refusal(
                row,
                column,
                f"La unidad {quoted(unit)} no corresponde a esta columna de {self.layout.title}.",
                f"The unit {quoted(unit)} does not fit this column of {self.layout.title}.",
            )
        return Reading(value * size, self, row[0])

    def size(self, row: Line, column: str, kind: Kind, given: Given | None = None) -> Reading:
        """The same, without its sign."""
        reading = self.read(row, column, kind, given)
        return reading.worth(abs(reading.value))

    def refusal(self, row: Line, column: str, es: str, en: str) -> InputError:
        at = self.columns.get(column, 0)
        if self.sheet is None:
            return refusal(f"Columna {at + 1}: {es}", f"Column {at + 1}: {en}", file=self.file, line=row[0])
        from openpyxl.utils import get_column_letter

        return refusal(es, en, file=self.file, cell=f"{self.sheet}!{get_column_letter(at + 1)}{row[0]}")

    def _figure(self, cell: Any) -> tuple[float, str]:
        if type(cell) in (int, float) and math.isfinite(cell):
            return cell, ""
        text = str(cell).strip()
        if text in ("", "None"):
            raise Misread(
                "La celda está vacía o muestra un error, y debe tener un número.",
                "The cell is empty or shows an error, and must hold a number.",
            )
        if doubt := _EITHER_WAY.search(text):
            text = self._settled(text, doubt[1])
        if len(text) < 40 and _PLAIN.fullmatch(text):
            return float(text), ""
        figure = read_figure(text)
        if not math.isfinite(figure.value):
            raise Misread(f"{quoted(text)} es demasiado grande.", f"{quoted(text)} is too large.")
        return float(figure.value), figure.unit

    def _settled(self, text: str, mark: str) -> str:
        """A figure such as `1,250`, spelt so that it has the one reading that the rest of the table shows."""
        marks = self._decimal_marks
        if marks == {mark} or (mark == "." and not marks):
            return _EITHER_WAY.sub(lambda found: found[0].replace(",", ".") + "0", text)
        if len(marks) == 1:
            return text.replace(mark, "", 1)
        raise Misread(
            f"{quoted(text)} es ambiguo: las demás cifras no aclaran si el signo separa miles o decimales. "
            "Guarde la tabla sin separador de miles y con un solo signo decimal.",
            f"{quoted(text)} is ambiguous: the other figures do not show whether the mark is for thousands "
            "or decimals. Save the table with no thousands separator and one decimal mark.",
        )

    @cached_property
    def _decimal_marks(self) -> set[str]:
        names = {self.columns.get(column) for column in ("story", "case")}
        marks = set()
        for _, cells in self.rows:
            for at, cell in enumerate(cells):
                if type(cell) is str and at not in names and ("," in cell or "." in cell):
                    mark = "," if cell.rfind(",") > cell.rfind(".") else "."
                    if mark not in marks and cell.lstrip(" -")[:1].isdigit():
                        with suppress(Misread):
                            marks |= {read_figure(cell).mark} - {""}
        return marks


def without_envelope(case: str) -> str:
    """Before version 18, ETABS adds Max or Min to the name of the case."""
    return _ENVELOPE.sub("", case)


def largest(readings: Iterable[Reading]) -> Reading:
    return max(readings, key=lambda reading: reading.value)
