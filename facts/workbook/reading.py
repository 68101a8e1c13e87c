"""From a workbook to plain data, remembering the cell of each value."""

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from facts import limits
from facts.document import Document
from facts.figures import Figure, measure, read_figure
from facts.model import Text
from facts.model.shape import Shape
from facts.problems import InputError, Misread, Path, Problem, quoted, refusal
from facts.spelling import fold
from facts.vocabulary import says_none, says_unknown
from facts.workbook import marks
from facts.workbook.blocks import Block, blocks, glossary
from facts.workbook.cells import Cell, Row, read_sheets
from facts.workbook.keys import Trail, lost_key, trail_of, within_entry

Entry = tuple[dict[str, Any], Path]

_UNIT_IN_LABEL = re.compile(r"[(\[]([^()\[\]]{1,12})[)\]]\s*$")
_TOTALS = {"total", "totales", "suma", "sumatoria", "promedio", "sum"}


def read(data: bytes) -> Document:
    sheets = read_sheets(data)
    found = [block for sheet in sheets for block in blocks(sheet)]
    if not found:
        raise refusal(
            "El libro no tiene las claves de la plantilla. Créela con «dictamen template»; "
            "las tablas de ETABS se leen con «dictamen import».",
            "The workbook lacks the template's keys. Make one with 'dictamen template'; "
            "ETABS tables are read with 'dictamen import'.",
        )
    reader = _Reader(glossary(sheets))
    # A table inside another's entries is read after it.
    for block in sorted(
        found, key=lambda block: max((key.count("[]") for key in block.columns.values()), default=0)
    ):
        if block.is_form:
            reader.form(block)
        else:
            reader.table(block)
    return Document(reader.data, lambda: reader.cells, reader.problems)


@dataclass(frozen=True)
class _Column:
    trail: Trail  # from the entry down to the field
    unit: str = ""  # one that the user wrote in its heading


class _Reader:
    def __init__(self, glossary: dict[str, set[str]]) -> None:
        self.data: dict[str, Any] = {}
        self.cells: dict[Path, str] = {}
        self.problems: list[Problem] = []
        self._glossary = glossary
        self._entries: dict[str, dict[str, Entry]] = {}  # of each table, by their numbers

    def form(self, block: Block) -> None:
        at = {name: column for column, name in block.columns.items()}
        for number in block.rows:
            row, address = block.sheet.rows[number], block.sheet.address(number, at[marks.VALUE])
            key, value, unit = (row.get(at.get(name, 0)) for name in (marks.KEY, marks.VALUE, marks.UNIT))
            if key is None:
                if value:
                    self._complain(
                        address, "Este valor no tiene clave en su fila.", "This value has no key in its row."
                    )
            elif trail := self._trail(str(key.value).strip(), block.sheet.address(number, at[marks.KEY])):
                self._put((self.data, ()), _Column(trail, str(unit.value) if unit else ""), value, address)

    def table(self, block: Block) -> None:
        sheet = block.sheet
        if not block.columns:
            self._complain(
                sheet.address(block.row, 1),
                "A esta tabla le falta su fila de claves. Cópiela de una plantilla nueva.",
                "This table lacks its row of keys. Copy it from a new template.",
            )
            return
        keys = {at: key.casefold() for at, key in block.columns.items()}
        own = max((key[: key.rindex("[]") + 2] for key in keys.values()), key=lambda key: key.count("[]"))
        parent = own[: own[:-2].rfind("[]") + 2] if own.count("[]") > 1 else ""
        start = sheet.address(block.row + 1, min(keys))
        trail = self._trail(own, sheet.address(block.row, min(keys)))
        if not trail:
            return
        if own in self._entries:
            self._complain(
                start, "Esta tabla está repetida; deje solo una.", "This table is repeated; keep only one."
            )
            return
        numbered = self._entries[own] = dict[str, Entry]()
        place, columns = _Column(within_entry(trail)), self._columns(block, own, parent)
        if not parent:
            title = sheet.rows[block.title[0]] if block.title else {}
            none = next((cell for cell in title.values() if says_none(cell.value)), None)
            self._put((self.data, ()), place, none, start)
        at = {key: column for column, key in keys.items()}
        for number in block.rows:
            row = sheet.rows[number]
            if not any(column in row for column in (*columns, at.get(f"{own}#"))):
                continue
            address = sheet.address(number, min(keys))
            try:
                if own == "storeys[]":
                    _require_storey(row, columns)
                entry = self._append(self._owner(parent, row.get(at.get(f"{parent}#", 0))), place.trail)
                label = _number(row.get(at.get(f"{own}#", 0))) or str(len(numbered) + 1)
                if numbered.setdefault(label, entry) is not entry:
                    raise Misread(
                        f"El N.º {quoted(label)} está repetido.", f"The number {quoted(label)} is repeated."
                    )
            except Misread as misread:
                self._complain(address, *misread.message)
                continue
            self.cells[entry[1]] = address
            for column, field in columns.items():
                self._put(entry, field, row.get(column), sheet.address(number, column))

    def _columns(self, block: Block, own: str, parent: str) -> dict[int, _Column]:
        columns = {}
        for at, key in block.columns.items():
            address = block.sheet.address(block.row, at)
            if key.casefold() in (f"{own}#", f"{parent}#"):
                continue
            if not key.casefold().startswith(f"{own}."):
                self._complain(address, "Esta clave es de otra tabla.", "This key belongs to another table.")
            elif trail := self._trail(key, address):
                units = [_UNIT_IN_LABEL.search(str(row[at].value)) for row in block.above[-2:] if at in row]
                columns[at] = _Column(within_entry(trail), next((unit[1] for unit in units if unit), ""))
        # A column without a key is the user's own working, unless it is one of ours that has lost it.
        for row in block.above[-2:-1]:
            for at in row.keys() - block.columns.keys():
                if lost := lost_key(str(row[at].value), own, set(block.columns.values())):
                    address = block.sheet.address(block.row, at)
                    self._complain(
                        address,
                        f"A esta columna le falta su clave, {lost}.",
                        f"This column lacks its key, {lost}.",
                    )
        return columns

    def _trail(self, key: str, address: str) -> Trail:
        """The fields that a key passes through, or nothing, with a complaint, if it is not a field's."""
        try:
            return trail_of(key)
        except Misread as misread:
            self._complain(address, *misread.message)
            return ()

    def _owner(self, parent: str, link: Cell | None) -> Entry:
        owner = self._entries.get(parent, {}).get(_number(link)) if parent else (self.data, ())
        if owner is None:
            raise Misread(
                "Indique el N.º de la fila a la que pertenece; debe existir en su tabla.",
                "Give the number of the row that this belongs to; it must exist in its table.",
            )
        return owner

    def _append(self, owner: Entry, trail: Trail) -> Entry:
        entries = _holder(owner[0], trail).setdefault(trail[-1].name, [])
        if not isinstance(entries, list):
            raise Misread(
                f"Se indicó «{marks.NONE}», pero la tabla tiene datos. Borre una de las dos cosas.",
                f"'{marks.NONE}' was chosen, but the table has data. Remove one of the two.",
            )
        entries.append({})
        return entries[-1], (*owner[1], *(shape.name for shape in trail), len(entries) - 1)

    def _put(self, entry: Entry, column: _Column, cell: Cell | None, address: str) -> None:
        shape = column.trail[-1]
        path = (*entry[1], *(step.name for step in column.trail))
        if cell is None:
            self.cells.setdefault(path, address)
        elif cell.fault:
            self._complain(address, *cell.fault)
        elif any(step.many for step in column.trail[:-1]):
            self._complain(address, "Este dato va en su tabla.", "This value goes in its table.")
        elif shape.section and not shape.many:
            _holder(entry[0], column.trail).setdefault(shape.name, {})
            if not says_unknown(cell.value):
                self._complain(
                    address, f"Aquí solo cabe «{marks.EMPTY}».", f"Only '{marks.EMPTY}' fits here."
                )
        elif shape.name in (holder := _holder(entry[0], column.trail)):
            self._complain(
                address, "El campo está repetido; deje solo uno.", "The field is repeated; keep only one."
            )
        else:
            holder[shape.name], self.cells[path] = self._value(cell, shape, column.unit), address

    def _value(self, cell: Cell, shape: Shape, heading_unit: str) -> Any:
        if shape.choices and isinstance(cell.value, str):
            return ";".join(self._word(label, shape) for label in cell.value.split(";"))
        if shape.kind != "number" or isinstance(cell.value, bool):
            return cell.value
        changed = shape.about.unit and measure(heading_unit) not in (None, measure(shape.about.unit))
        unit = cell.unit or (heading_unit if changed else "")
        if unit and isinstance(cell.value, str):
            return ";".join(_with_unit(text, unit) for text in cell.value.split(";"))
        return (
            Figure(Decimal(repr(cell.value)), unit, "")
            if unit and isinstance(cell.value, float | int)
            else cell.value
        )

    def _word(self, label: str, shape: Shape) -> str:
        assert shape.choices
        words = self._glossary.get(fold(label), set()) & shape.choices.labels.keys()
        return words.pop() if len(words) == 1 else label

    def _complain(self, address: str, es: str, en: str) -> None:
        self.problems.append(Problem(Text(es, en), cell=address))
        if len(self.problems) >= limits.PROBLEMS:
            raise InputError(self.problems)


def _holder(entry: dict[str, Any], trail: Trail) -> dict[str, Any]:
    for shape in trail[:-1]:
        entry = entry.setdefault(shape.name, {})
    return entry


def _number(cell: Cell | None) -> str:
    return str(cell.value).strip().removesuffix(".0") if cell else ""


def _with_unit(text: str, unit: str) -> str:
    try:
        return text if read_figure(text).unit else f"{text} {unit}"
    except Misread:
        return text


def _require_storey(row: Row, columns: dict[int, _Column]) -> None:
    """A total or a note under the table would otherwise count as one more storey."""
    filled = {field.trail[-1].name: row[at].value for at, field in columns.items() if at in row}
    if list(filled) == ["name"] or ("kind" not in filled and fold(str(filled.get("name"))) in _TOTALS):
        name = quoted(filled["name"])
        raise Misread(
            f"La fila {name} parece una nota o un total, no un piso. Bórrela, o complete sus datos.",
            f"The row {name} looks like a note or a total, not a storey. Delete it, or fill in its data.",
        )
