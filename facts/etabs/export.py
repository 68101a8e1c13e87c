"""Finds the tables in an export: under titles, among the user's own cells, stacked or side by side."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from facts.etabs.grids import Grid, Line, read_grids
from facts.etabs.layouts import KEYS, LAYOUTS, MODES, Layout, heading, recognise, resembled
from facts.etabs.names import text_of
from facts.etabs.table import Table
from facts.model import Text
from facts.problems import InputError, Problem, quoted, refusal

_TITLE = re.compile(r'\s*"?table\s*:(.*)', re.IGNORECASE | re.DOTALL)
_NUMERIC = frozenset("0123456789-+.")
_NO_UNIT = ("text", "unitless", "-")
_SUMMARY = re.compile(r"(sub)?total(es)?\b.*|suma?|promedio|average|m[aá]x(imo|imum)?", re.IGNORECASE)
_LABELS = (*KEYS, "name", "label")
_WIDEST = 512  # columns searched for headings

Head = dict[int, tuple[str, str]]  # each known heading and its unit, by position


@dataclass(frozen=True)
class Export:
    """The known tables of some files, and a line for each thing in them that was passed over."""

    tables: list[Table] = field(default_factory=list)
    passed_over: list[Text] = field(default_factory=list)

    def of(self, *layouts: Layout) -> list[Table]:
        return [table for layout in layouts for table in self.tables if table.layout is layout]


def read_tables(files: Iterable[tuple[str, bytes]]) -> Export:
    """The tables in files given as (name, bytes): xlsx, xls, CSV or text. Raises InputError."""
    export, problems, barren = Export(), [], []
    for name, data in files:
        before = len(export.tables)
        try:
            for grid in read_grids(data):
                _scan(name, grid, export)
        except InputError as error:
            problems += [replace(problem, file=name) for problem in error.problems]
        if len(export.tables) == before:
            barren.append(name)
    if problems:
        raise InputError(problems)
    if not export.tables:
        known = ", ".join(layout.title for layout in LAYOUTS)
        none = Text(
            f"No hay ninguna tabla conocida con sus encabezados y sus filas. Se leen: {known}.",
            f"There is no known table with its headings and rows. These are read: {known}.",
        )
        raise InputError([Problem(none, file=", ".join(barren) or None), *map(Problem, export.passed_over)])
    export.passed_over.extend(
        Text(f"{quoted(name)} no tiene ninguna tabla conocida.", f"{quoted(name)} holds no known table.")
        for name in barren
    )
    return export


def _scan(file: str, grid: Grid, export: Export) -> None:
    found: list[Table] = []
    open_tables: list[Table] = []
    title, width = "", 0
    for line in grid.lines:
        number, cells = line
        words = [cell for cell in cells if type(cell) is str and cell and cell[0] not in _NUMERIC]
        if len(set(filter(None, map(heading, words)))) > 1 and (heads := _heads(cells)):
            tables = [table for head in heads if (table := _table(head, title, file, grid.sheet))]
            if not tables:
                export.passed_over.extend(
                    _near_miss(heads[0], title, f"{file} [{grid.sheet}]" if grid.sheet else file)
                )
            if tables or max(map(len, heads)) > 2:  # another table's heading also ends those above it
                taken = [at for head in heads for at in head]
                open_tables = [each for each in open_tables if not _spans(each, min(taken), max(taken))]
                open_tables += tables
                found += tables
                title, width = "", len(cells)
                if not open_tables or tables:
                    continue
        if len(words) < 4 and (named := next(filter(None, map(_TITLE.match, words)), None)):
            title, at = named[1], cells.index(named.string)
            open_tables = [each for each in open_tables if not _spans(each, at, at + 1)]
        if open_tables and len(cells) > width and any(map(text_of, cells[width:])):
            raise refusal(
                "La fila tiene más celdas que el encabezado. Si la coma es a la vez separador y signo "
                "decimal, guarde la tabla como .xlsx o separada por punto y coma.",
                "The row has more cells than the heading. If the comma is both the separator and the "
                "decimal mark, save the table as .xlsx or with semicolons.",
                line=number,
            )
        for table in open_tables:
            table.rows.append(line)
    for table in found:
        table.rows = list(_data(table, export.passed_over))
        if table.rows:
            export.tables.append(table)
        else:
            where = f"{table.title} ({file})"
            export.passed_over.append(Text(f"{where} no tiene filas.", f"{where} has no rows."))


def _heads(cells: list[Any]) -> list[Head]:
    """The known headings of a row, by position. A second `Story` or case column starts another table."""
    heads: list[Head] = [{}]
    gap = 0
    for at, cell in enumerate(cells[:_WIDEST]):
        named = heading(cell) if isinstance(cell, str) else None
        gap = gap if text_of(cell) else at
        if named is None:
            continue
        earlier = [place for place, (column, _) in heads[-1].items() if column == named[0]]
        if earlier and named[0] in KEYS:
            moved = [place for place in heads[-1] if place > gap > earlier[0]]
            heads.append({place: heads[-1].pop(place) for place in moved})
        heads[-1][at] = named
    return [head for head in heads if head]


def _table(head: Head, title: str, file: str, sheet: str | None) -> Table | None:
    columns = {column: at for at, (column, _) in reversed(head.items())}  # of namesakes, the first
    layout = recognise(columns, title or sheet or "")
    if layout is None:
        return None
    if "story|name" in layout.needs:
        columns.setdefault("story", columns.get("name", 0))
    return Table(layout, file, sheet, columns, {column: head[at][1] for column, at in columns.items()})


def _near_miss(head: Head, title: str, where: str) -> Iterator[Text]:
    columns = [column for column, _ in head.values()]
    if layout := resembled(columns, title):
        [column] = layout.lacking(columns)
        yield Text(
            f"{where}: no se leyó una tabla que parece {layout.title}, pues le falta la columna «{column}».",
            f"{where}: a table that looks like {layout.title} was not read: it lacks the column «{column}».",
        )


def _spans(table: Table, first: int, last: int) -> bool:
    return min(table.columns.values()) <= last and first <= max(table.columns.values())


def _data(table: Table, passed_over: list[Text]) -> Iterator[Line]:
    """The rows that ETABS wrote: not the units, blanks, totals, nor the notes below the table."""
    keys = [column for column in KEYS if column in table.columns and table.layout is not MODES]
    keys = keys or ["mode" if "mode" in table.columns else "step"]
    others = [column for column in table.columns if column not in (*_LABELS, *keys)]
    started = False
    unnamed: list[Line] = []
    for row in table.rows:
        names = [table.text(row, column) for column in keys]
        if not started and not any(_is_figure(table.cell(row, column)) for column in others):
            started = _take_units(table, row, names)
            if started or not all(names):
                continue
        if (len(names) == 1 or not names[1]) and _is_summary(table, row):
            continue
        if all(names) and any(table.cell(row, column) != "" for column in others):
            if unnamed:
                blank = next(column for column in keys if not table.text(unnamed[0], column))
                raise table.refusal(
                    unnamed[0],
                    blank,
                    "La fila tiene cifras, pero no dice a qué piso, caso o modo pertenecen.",
                    "The row has figures, but does not say of which storey, case or mode.",
                )
            started = True
            yield row
        elif any(_is_figure(table.cell(row, column)) for column in others):
            unnamed.append(row)
    if unnamed:
        where = f"{table.title} ({table.file})"
        passed_over.append(
            Text(
                f"{where}: se omitieron las filas sin piso o sin caso que hay desde la {unnamed[0][0]}.",
                f"{where}: the rows with no storey or no case, from row {unnamed[0][0]} on, were left out.",
            )
        )


def _take_units(table: Table, row: Line, names: list[str]) -> bool:
    """Whether this is the row of units: words under the figures, and no storey or case."""
    units = {column: table.text(row, column) for column in table.columns}
    if not any(units.values()) or any(name and name.lower() not in _NO_UNIT for name in names):
        return False
    table.units |= {column: unit for column, unit in units.items() if unit and unit.lower() not in _NO_UNIT}
    return True


def _is_summary(table: Table, row: Line) -> bool:
    first = next(filter(None, map(text_of, row[1][min(table.columns.values()) :])), "")
    return bool(_SUMMARY.fullmatch(first.rstrip(":")))


def _is_figure(cell: Any) -> bool:
    return type(cell) in (int, float) or (type(cell) is str and cell.strip().lstrip("-+.")[:1].isdigit())
