"""A file's bytes as grids of cells: one for each sheet of a workbook, or one for a text file."""

import csv
import io
import re
import zipfile
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from facts import limits
from facts.decoding import decode
from facts.etabs.layouts import heading
from facts.problems import InputError, refusal

# An export is far larger than a description: 100,000 rows unpack to about 50 MB.
FILE_BYTES = 64 * 2**20
UNPACKED_BYTES = 256 * 2**20
CELLS = 8_000_000

_LONGEST_LINE = 4000  # a longer one is no heading, and no row lined up with spaces
_SEPARATORS = "\t;,|"
_PAIR = re.compile(r'(?:"([^"]*)"|(?<!\S)([^\s="]+))=(?:"([^"]*)"|(\S*))')
_WORDS = re.compile(r"\S+(?: \S+)*")  # what stands between gaps of two spaces
_UNUSUAL_CELL = re.compile(rb'<(?:c(?! r=")|row(?! r=")|\w{1,40}:(?:c|row))[\s>/]')
_UNPLACED = re.compile(rb"<(?:\w{1,40}:)?(?:(?P<row>row)|c)(?=[\s>/])(?P<placed>[^<>]{0,200}?\sr\s*=)?")
_CHUNK = 2**22  # bytes searched at a time, which keeps the lists of matches short

Line = tuple[int, list[Any]]  # a row's number, from 1, and its cells


class Grid(NamedTuple):
    sheet: str | None
    lines: Iterable[Line]


def read_grids(data: bytes) -> Iterator[Grid]:
    if len(data) > FILE_BYTES:
        raise _over(FILE_BYTES // 2**20, "MB por archivo", "MB for a file")
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        yield from _sheets(data)
    else:
        yield Grid(None, _text(decode(data)))


def _sheets(data: bytes) -> Iterator[Grid]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum

    try:
        if data.startswith(b"PK"):
            _check_archive(data)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for about in book.sheets_metadata:
            if about.typ == SheetTypeEnum.WorkSheet:
                rows = book.get_sheet_by_name(about.name).to_python(skip_empty_area=False)
                yield Grid(about.name, enumerate(rows, 1))
    except (InputError, KeyboardInterrupt, GeneratorExit):
        raise
    except BaseException as error:  # on a damaged file calamine may panic, which is no Exception
        raise refusal(
            "El libro está dañado, tiene contraseña o no es .xlsx ni .xls. Ábralo y guárdelo como .xlsx.",
            "The workbook is damaged, has a password, or is neither .xlsx nor .xls. Save it as .xlsx.",
        ) from error


def _check_archive(data: bytes) -> None:
    """Calamine lays each sheet out as a full rectangle, so one far cell could take all the memory."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        archive.getinfo("xl/workbook.xml")
        if len(parts) > limits.WORKBOOK_PARTS:
            raise _over(limits.WORKBOOK_PARTS, "partes en el libro", "parts in the workbook")
        if sum(part.file_size for part in parts) > UNPACKED_BYTES:
            raise _over(UNPACKED_BYTES // 2**20, "MB de libro descomprimido", "MB of unpacked workbook")
        if sum(_extent(archive.read(part)) for part in parts) > CELLS:
            raise _over(CELLS, "celdas", "cells")


def _extent(xml: bytes) -> int:
    """No fewer than the cells of a sheet's rectangle."""
    if b"sheetData" not in xml:
        return 0
    rows = columns = 0
    reference = rb' r="'
    if _UNUSUAL_CELL.search(xml):  # a row or cell without a reference follows the one before it
        reference = rb"""\sr\s*=\s*["']"""
        in_row = 0
        for tag in _UNPLACED.finditer(xml):
            in_row = 0 if tag["row"] else in_row + (not tag["placed"])
            rows, columns = rows + bool(tag["row"] and not tag["placed"]), max(columns, in_row)
            if rows * columns > CELLS or columns > CELLS:
                return CELLS + 1
    numbers: set[bytes] = set()
    names: set[bytes] = set()
    for start in range(0, len(xml), _CHUNK):
        chunk = xml[start : start + _CHUNK + 100]
        numbers.update(re.findall(reference + rb"[A-Za-z]*0*([0-9]{1,12})", chunk))
        names.update(re.findall(reference + rb"([A-Za-z]{1,7})", chunk))
    letters = max(map(bytes.upper, names), key=lambda name: (len(name), name), default=b"")
    columns += sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters)))
    return (rows + max(map(int, numbers), default=0)) * columns


def _text(text: str) -> Iterable[Line]:
    if sum(map(text.count, _SEPARATORS + "\n")) > CELLS:
        raise _over(CELLS, "celdas", "cells")
    lines = text.split("\n")
    for line in lines:
        if len(line) > _LONGEST_LINE:
            continue
        if sum(bool(heading(quoted or bare)) for quoted, bare, *_ in _PAIR.findall(line) if "=" in line) > 1:
            return _pairs(lines)
        for separator in _SEPARATORS:
            if _is_header(line.split(separator)):
                return _separated(lines, separator)
        if _is_header(_WORDS.findall(line)):
            return _aligned(lines)
    return []


def _is_header(cells: list[str]) -> bool:
    return len(cells) > 1 and len({heading(cell) for cell in cells} - {None}) > 1


def _separated(lines: list[str], separator: str) -> Iterator[Line]:
    reader = csv.reader((f"{line}\n" for line in lines), delimiter=separator, skipinitialspace=True)
    number = 1
    try:
        for cells in reader:
            if reader.line_num > number + 3:  # an open quote is swallowing the rows below it
                raise csv.Error
            yield number, cells
            number = reader.line_num + 1
    except csv.Error:
        raise refusal(
            "Hay unas comillas sin cerrar, o una celda demasiado larga.",
            "A quotation mark is left open, or a cell is too long.",
            line=number,
        ) from None


def _aligned(lines: list[str]) -> Iterator[Line]:
    """Columns lined up with spaces. In a row with blanks, each value goes to the heading that it is under."""
    spans: list[tuple[int, int]] = []
    for number, line in enumerate(lines, 1):
        words = list(_WORDS.finditer(line)) if len(line) <= _LONGEST_LINE else []
        cells = [word[0] for word in words]
        if _is_header(cells) and not any(cell[0].isdigit() for cell in cells):
            spans = [word.span() for word in words]
        elif 0 < len(cells) < len(spans) and not line.lstrip().upper().startswith("TABLE:"):
            cells = [""] * len(spans)
            for word in words:
                overlaps = [min(end, word.end()) - max(start, word.start()) for start, end in spans]
                under = overlaps.index(max(overlaps))
                cells[under] = f"{cells[under]} / {word[0]}" if cells[under] else word[0]
        elif len(cells) < len(spans):
            cells = [line]
        yield number, cells


def _pairs(lines: list[str]) -> Iterator[Line]:
    """CSI's own text format: `TABLE:  "NAME"`, then `Key=Value` rows that continue after a `_`."""
    rows: list[tuple[int, dict[str, str]]] = []
    continued = False
    for number, line in enumerate([*lines, "TABLE:"], 1):
        if line.lstrip().upper().startswith("TABLE:"):
            keys = list(dict.fromkeys(key for _, row in rows for key in row if heading(key)))
            if rows:
                yield rows[0][0], list(keys)
            yield from ((at, [row.get(key, "") for key in keys]) for at, row in rows)
            yield number, [line]
            rows = []
        elif "=" in line:
            if not (continued and rows):
                rows.append((number, {}))
            rows[-1][1].update((a or b, c or d) for a, b, c, d in _PAIR.findall(line))
        continued = line.rstrip().endswith(" _")


def _over(limit: int, es: str, en: str) -> InputError:
    over = limits.exceeded(limit, es, en)
    return refusal(f"{over.es} Exporte solo los casos sísmicos.", f"{over.en} Export only the seismic cases.")
