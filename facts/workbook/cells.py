"""A workbook's cells as their user sees them, read within the limits."""

import io
import re
import warnings
import zipfile
from bisect import bisect_right
from typing import Any, NamedTuple
from xml.etree import ElementTree

from openpyxl import load_workbook
from openpyxl.utils import coordinate_to_tuple, get_column_letter, range_boundaries

from facts import limits
from facts.figures import measure
from facts.model.base import Text
from facts.problems import InputError, Problem, quoted, refusal
from facts.values import is_blank
from facts.workbook.marks import unescape

_UNCALCULATED = Text(
    "La fórmula no tiene un resultado guardado. Abra el libro en Excel y guárdelo.",
    "The formula has no stored result. Open the workbook in Excel and save it.",
)


class Cell(NamedTuple):
    value: Any
    unit: str = ""  # one that the number format shows: 0.55 shown as 55 % is 55 with "%"
    fault: Text | None = None


Row = dict[int, Cell]


class Sheet(NamedTuple):
    name: str
    rows: dict[int, Row]  # those with something in them, in order, by number

    def address(self, row: int, column: int) -> str:
        return f"{self.name}!{get_column_letter(column)}{row}"


def read_sheets(data: bytes) -> list[Sheet]:
    try:
        _check_archive(data)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about features that only a rewrite would lose
            book = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
            budget = _Budget()
            return [_sheet(sheet, budget) for sheet in book.worksheets]
    except InputError:
        raise
    except Exception as error:  # a damaged file fails anywhere in zipfile, XML or openpyxl
        raise refusal(
            "El libro está dañado o no es de Excel. Ábralo y guárdelo como «Libro de Excel (.xlsx)».",
            "The workbook is damaged or is not Excel's. Open it and save it as an Excel workbook (.xlsx).",
        ) from error


def _check_archive(data: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        if len(parts) > limits.WORKBOOK_PARTS:
            raise _over(limits.WORKBOOK_PARTS, "partes en el libro", "parts in the workbook")
        if sum(part.file_size for part in parts) > limits.UNPACKED_WORKBOOK_BYTES:
            raise _too_large()
        budget = _Budget()
        for part in parts:
            content = archive.read(part).replace(b"\0", b"")
            budget.spend(
                xml=content if content.lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").startswith(b"<") else b""
            )
            if b"<!ENTITY" in content:
                raise ValueError("Excel never declares XML entities, which can expand without bound")


class _Budget:
    def __init__(self) -> None:
        self._cells = self._bytes = self._elements = 0

    def spend(self, cells: int = 0, xml: bytes = b"") -> None:
        """openpyxl builds an object for each element, so they are counted before it sees them."""
        self._cells += cells
        self._bytes += len(xml)
        self._elements += xml.count(b"<") - xml.count(b"</")
        if self._elements > limits.WORKBOOK_ELEMENTS:
            raise _over(
                limits.WORKBOOK_ELEMENTS,
                "elementos en el libro (celdas, textos y formatos): borre las hojas y filas que sobren",
                "elements in the workbook (cells, texts and formats): delete the sheets and rows not needed",
            )
        if self._cells > limits.WORKBOOK_CELLS:
            raise _over(limits.WORKBOOK_CELLS, "celdas en el libro", "cells in the workbook")
        if self._bytes > limits.UNPACKED_WORKBOOK_BYTES:
            raise _too_large()


def _sheet(sheet: Any, budget: _Budget) -> Sheet:
    with sheet._get_source() as source:  # openpyxl shows neither merges nor formulas when it streams values
        xml = source.read()
    budget.spend(xml=xml)  # again, since many sheets may name one part
    sheet.reset_dimensions()  # other programs misstate them
    rows: dict[int, Row] = {}
    for number, cells in enumerate(sheet.iter_rows(), 1):
        budget.spend(len(cells) + 1)
        if row := {cell.column: _cell(cell) for cell in cells if not is_blank(cell.value)}:
            rows[number] = row
    if re.search(rb"[<:](f[ />]|mergeCell )", xml):
        rows = _with_formulas_and_merges(rows, xml, budget)
    return Sheet(sheet.title, rows)


def _cell(cell: Any) -> Cell:
    value = cell.value
    if cell.data_type == "e":
        fault = Text(
            f"La celda muestra el error {quoted(value)}.", f"The cell shows the error {quoted(value)}."
        )
        return Cell(value, fault=fault)
    if isinstance(value, str):
        return Cell(unescape(value))
    shown = (cell.number_format or "")[:255].partition(";")[0]
    if type(value) not in (int, float) or shown == "General":
        return Cell(value)
    literal = re.compile(r'"([^"]*)"|\\(.)|([‰°])')
    if "%" in literal.sub("", shown):
        return Cell(float(f"{value * 100:.15g}"), "%")
    suffix = "".join("".join(parts) for parts in literal.findall(shown)).strip()
    return Cell(value, suffix if measure(suffix) else "")


def _with_formulas_and_merges(rows: dict[int, Row], xml: bytes, budget: _Budget) -> dict[int, Row]:
    """Marks formulas that were never calculated, and repeats a merged value in the filled rows it spans."""
    filled = list(rows)
    for _, element in ElementTree.iterparse(io.BytesIO(xml)):
        tag = element.tag.rpartition("}")[2]
        if tag == "c" and element.find("{*}f") is not None and element.get("t") != "str":
            if not element.findtext("{*}v") and element.get("r"):
                row, column = coordinate_to_tuple(element.attrib["r"])
                rows.setdefault(row, {})[column] = Cell("=", fault=_UNCALCULATED)
        elif tag == "mergeCell":
            left, top, _, bottom = (bound or 0 for bound in range_boundaries(element.attrib["ref"]))
            spanned = filled[bisect_right(filled, top) : bisect_right(filled, bottom)]
            budget.spend(len(spanned))
            for row in spanned if left in rows.get(top, ()) else ():
                rows[row][left] = rows[top][left]
        elif tag == "row":
            element.clear()
    return dict(sorted(rows.items()))


def _over(limit: int, es: str, en: str) -> InputError:
    return InputError([Problem(limits.exceeded(limit, es, en))])


def _too_large() -> InputError:
    return _over(
        limits.UNPACKED_WORKBOOK_BYTES // 2**20, "MB de libro descomprimido", "MB of unpacked workbook"
    )
