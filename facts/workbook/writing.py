"""From plain data to a workbook."""

import io
from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any

from openpyxl import Workbook
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from facts.model.building import Units
from facts.model.shape import Shape, salvadoran_words
from facts.problems import refusal
from facts.workbook import captions, marks
from facts.workbook.layout import Slot, Table, tables
from facts.workbook.styles import fit_rows, named_styles

# Lists that run long get a sheet and this many spare rows. The others share a sheet.
_OWN_SHEETS = {"storeys[]": ("Pisos", 30), "analysis.modes[]": ("Modos", 30), "sources[]": ("Origen", 0)}
_SHARED_SHEET = ("Tablas", 4)
# Lists for which "none" would say nothing about the building.
_NEVER_NONE = {"storeys", "uses", "site.layers", "analysis.modes", "answers", "sources"}
_FORM_WIDTHS = (50, 36, 23, 62, 32)
_TABLE_WIDTH = 22
_CELL_LENGTH = 32_767  # Excel's own limit


def write(data: dict[str, Any], *, editions: Sequence[str] = (), example: bool = False) -> bytes:
    """A workbook that holds `data`, as `facts.dump` gives it, with room for every field it leaves out."""
    writer = _Writer(data, editions)
    form, *lists = tables(data, writer.salvadoran)
    writer.form(form, example)
    for table in sorted(lists, key=lambda table: (table.key != "storeys[]", table.key == "sources[]")):
        name, spare = _OWN_SHEETS.get(table.key, _SHARED_SHEET)
        if spare or table.entries or data.get(table.key[:-2]) == []:
            writer.table(table, name, spare)
    return writer.saved()


class _Writer:
    def __init__(self, data: dict[str, Any], editions: Sequence[str]) -> None:
        self.salvadoran = data.get("edition", "").startswith("sv-")
        self._units = data.get("units") or Units().model_dump()
        self._editions = editions
        self._book = Workbook()
        self._book.properties.creator = "Dictamen"
        for style in named_styles():
            self._book.add_named_style(style)
        self._options = self._book.worksheets[0]
        self._options.title = "Opciones"
        self._ranges: dict[tuple[tuple[str, str], ...], str] = {}

    def saved(self) -> bytes:
        for sheet in self._book.worksheets[1:]:
            fit_rows(sheet)
        self._book.move_sheet(self._options, len(self._book.worksheets) - 1)
        self._options.sheet_state = "hidden"
        self._options.sheet_view.tabSelected = False
        self._book.active = 0
        file = io.BytesIO()
        self._book.save(file)
        return file.getvalue()

    def form(self, form: Table, example: bool) -> None:
        sheet = self._sheet("Proyecto", _FORM_WIDTHS)
        _put(sheet, 1, 1, "Dictamen: descripción del edificio", "title")
        _put(sheet, 2, 1, captions.EXAMPLE_WARNING if example else None, "warning")
        for row, line in enumerate(captions.INSTRUCTIONS, 3):
            _put(sheet, row, 1, line, "note")
        row, group = sheet.max_row + 2, ""
        for column, heading in enumerate(("Dato", marks.VALUE, marks.UNIT, "Ayuda", marks.KEY), 1):
            _put(sheet, row, column, heading, "heading")
        for slot in form.slots:
            row += 1
            if slot.group != group:
                group = slot.group
                for column in range(1, len(_FORM_WIDTHS) + 1):
                    _put(sheet, row, column, group if column == 1 else None, "group")
                row += 1
            _put(sheet, row, 1, slot.shape.about.label.es, "label")
            self._inputs(sheet, row, 2, slot, [slot.value(form.entries[0])])
            _put(sheet, row, 3, captions.unit(slot.shape, self._units), "help")
            _put(sheet, row, 4, captions.help_line(slot.shape), "help")
            _put(sheet, row, 5, slot.key, "key")

    def table(self, table: Table, name: str, spare: int) -> None:
        assert table.place
        assert table.parent
        first_here = name not in self._book
        sheet = self._sheet(name, [_TABLE_WIDTH] * 6) if first_here else self._book[name]
        row = self._title(sheet, 1 if first_here else sheet.max_row + 3, table.place, table.parent)
        row += any(slot.group for slot in table.slots)
        first, count = row + 3, len(table.entries) + spare
        numbers = [(table, list(range(1, len(table.entries) + 1)))] if table.numbered else []
        links = [(table.parent, table.owners)] if table.parent.place else []
        for column, (owner, values) in enumerate([*links, *numbers], 1):
            assert owner.place
            help_line = "Numere las filas." if owner is table else "El de su fila en esa tabla."
            label = "N.º" if owner is table else f"N.º en «{owner.place.shape.about.label.es}»"
            _head(sheet, row, column, label, help_line, f"{owner.key}#")
            for at in range(count):
                _put(sheet, first + at, column, values[at] if at < len(values) else None, "input")
        group = ""
        for column, slot in enumerate(table.slots, len(links + numbers) + 1):
            if slot.group:
                _put(sheet, row - 1, column, slot.group if slot.group != group else None, "group")
            group, label, unit = slot.group, slot.shape.about.label.es, captions.unit(slot.shape, self._units)
            label += f" en {group[-1]}" if group in ("Dirección X", "Dirección Y") else ""
            _head(
                sheet,
                row,
                column,
                f"{label} ({unit})" if unit else label,
                captions.help_line(slot.shape),
                slot.key,
            )
            self._inputs(
                sheet, first, column, slot, [slot.value(entry) for entry in table.entries] + [None] * spare
            )
        if name != _SHARED_SHEET[0]:
            sheet.freeze_panes = f"{'B' if len(table.slots) > 6 else 'A'}{first}"

    def _title(self, sheet: Worksheet, row: int, place: Slot, parent: Table) -> int:
        """Writes a table's title, and returns the next row."""
        about = place.shape.about
        within = [parent.place.shape.about.label.es] if parent.place else []
        help_line = about.help.es if about.help else ""
        _put(sheet, row, 1, about.label.es, "title")
        none = not parent.place and place.value(parent.entries[0]) == []
        if none or not (parent.place or place.key in _NEVER_NONE):
            _put(sheet, row, 4, "Si no hay, elíjalo aquí:", "note")
            _put(sheet, row, 5, marks.NONE if none else None, "input")
            self._drop_down(sheet, f"E{row}", {marks.NONE: ""}, "stop")
        _put(sheet, row, 6, f"{place.key}[]", "aside")
        context = " · ".join(part for part in (*within, place.group) if part)
        _put(sheet, row + 1, 1, f"De «{context}». {help_line}" if context else help_line, "note")
        return row + 1 + bool(context or help_line)

    def _inputs(self, sheet: Worksheet, row: int, column: int, slot: Slot, values: list[Any]) -> None:
        shape = slot.shape
        style = (
            "text input"
            if shape.many or shape.kind == "text"
            else "date input"
            if shape.kind == "date"
            else "input"
        )
        for at, value in enumerate(values):
            _put(sheet, row + at, column, _shown(value, shape), style)
        if values and (options := self._options_of(slot, values)):
            letter = get_column_letter(column)
            cells = f"{letter}{row}:{letter}{row + len(values) - 1}"
            self._drop_down(sheet, cells, options, None if shape.many else "warning")

    def _options_of(self, slot: Slot, values: list[Any]) -> dict[str, str]:
        """Each label of a field's drop-down list, with the word that it stands for."""
        shape = slot.shape
        none = {marks.NONE: ""} if shape.many and not shape.or_one else {}
        if shape.choices:
            given = {word for value in values for word in (value if isinstance(value, list) else [value])}
            hidden = set() if self.salvadoran else salvadoran_words() - given
            return none | {_label(word, shape): word for word in shape.choices.labels if word not in hidden}
        if shape.kind == "boolean":
            return none | {"sí": "", "no": ""}
        return dict.fromkeys(self._editions, "") if slot.key == "edition" else none

    def _drop_down(self, sheet: Worksheet, cells: str, options: Mapping[str, str], alert: Any) -> None:
        pairs = tuple(options.items())
        if pairs not in self._ranges:
            column = 2 * len(self._ranges) + 1
            for row, (label, word) in enumerate([(marks.LABELS, marks.WORDS), *pairs], 1):
                _put(self._options, row, column, label, "note")
                _put(self._options, row, column + 1, word, "note")
            letter = get_column_letter(column)
            self._ranges[pairs] = f"{self._options.title}!${letter}$2:${letter}${len(pairs) + 1}"
        rule = DataValidation(type="list", formula1=self._ranges[pairs], allow_blank=True)
        rule.showErrorMessage, rule.errorStyle, rule.error = bool(alert), alert, "Elija un valor de la lista."
        rule.add(cells)
        sheet.add_data_validation(rule)

    def _sheet(self, name: str, widths: Sequence[int]) -> Worksheet:
        sheet: Worksheet = self._book.create_sheet(name)
        sheet.sheet_view.showGridLines = False
        sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
        sheet.page_setup.paperSize = sheet.PAPERSIZE_A4
        for column, width in enumerate(widths, 1):
            sheet.column_dimensions[get_column_letter(column)].width = width
        return sheet


def _head(sheet: Worksheet, row: int, column: int, label: str, help_line: str, key: str) -> None:
    sheet.column_dimensions[get_column_letter(column)].width = _TABLE_WIDTH
    for at, (text, style) in enumerate(((label, "heading"), (help_line, "help"), (key, "key"))):
        _put(sheet, row + at, column, text, style)


def _put(sheet: Worksheet, row: int, column: int, value: Any, style: str) -> None:
    cell = sheet.cell(row, column)
    cell.style = style
    if isinstance(value, float):
        cell.value, cell.data_type = repr(value).removesuffix(".0"), "n"  # openpyxl would round to 16 digits
    elif isinstance(value, str) and value:
        if len(value) > _CELL_LENGTH:
            raise refusal(
                "El dato no cabe en una celda de Excel. Use YAML o JSON.",
                "The value does not fit in an Excel cell. Use YAML or JSON.",
                cell=f"{sheet.title}!{cell.coordinate}",
            )
        cell.value, cell.data_type = value, "s"  # never a formula
        if value[0] in "=+-@":
            cell.quotePrefix = True
    elif value != "":
        cell.value = value


def _shown(value: Any, shape: Shape) -> Any:
    if value is None or (shape.section and value):
        return None
    if shape.section or value == []:
        return marks.NONE if shape.many else marks.EMPTY
    if isinstance(value, list):
        # The closing semicolon tells a list of one from a bare entry, and a text from the word for "none".
        closing = ";" if len(value) == 1 and (shape.or_one or shape.kind == "text") else ""
        return "; ".join(_listed(entry, shape) for entry in value) + closing
    if shape.choices:
        return _label(value, shape)
    if shape.kind == "boolean":
        return "sí" if value else "no"
    if shape.kind == "date" and value >= "1901":  # Excel has no earlier dates
        return date.fromisoformat(value)
    return marks.escape(value) if isinstance(value, str) else value


def _listed(entry: Any, shape: Shape) -> str:
    if isinstance(entry, float):
        digits = repr(entry).removesuffix(".0")
        return f"{digits}0" if digits[-4:-3] == "." else digits  # 1.250 would have two readings
    text = entry if shape.kind == "date" else str(_shown(entry, shape))
    return '"{}"'.format(text.replace('"', '""')) if shape.kind == "text" else text


def _label(word: str, shape: Shape) -> str:
    """A word's label, unless that could stand for something else."""
    assert shape.choices
    label = shape.choices.labels[word].es
    shared = sum(other.es == label for other in shape.choices.labels.values()) > 1
    return word if shared or ";" in label else label
