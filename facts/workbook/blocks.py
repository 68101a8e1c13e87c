"""Finding the forms and tables of a sheet by their marks, wherever the user has moved them."""

import re
from dataclasses import dataclass, field

from facts.spelling import fold
from facts.workbook import marks
from facts.workbook.cells import Row, Sheet


@dataclass
class Block:
    sheet: Sheet
    row: int  # that of its columns' keys, or else of its title
    title: tuple[int, int] | None = None  # the row and column of a table's own key
    columns: dict[int, str] = field(default_factory=dict)  # the key of each, or a form's headings
    is_form: bool = False
    above: list[Row] = field(default_factory=list)  # the rows of labels
    rows: list[int] = field(default_factory=list)


def blocks(sheet: Sheet) -> list[Block]:
    found = [Block(sheet, 0)]
    for number, row in sheet.rows.items():
        block = found[-1]
        if titles := _keys(row, marks.TABLE_KEY):
            found.append(Block(sheet, number, title=(number, min(titles))))
        elif columns := _keys(row, marks.COLUMN_KEY):
            if block.columns:
                found.append(block := Block(sheet, number))
            block.row, block.columns = number, columns
        elif (block.is_form or not block.columns) and (headings := _form_headings(row)):
            found.append(Block(sheet, number, columns=headings, is_form=True))
        elif block.columns:
            block.rows.append(number)
        else:
            block.above.append(row)
    return [block for block in found if block.columns or block.title]


def glossary(sheets: list[Sheet]) -> dict[str, set[str]]:
    """The words that each label of the workbook's own drop-down lists stands for."""
    words: dict[str, set[str]] = {}
    for sheet in sheets:
        heading = next(iter(sheet.rows.values()), {})
        columns = {at for at, cell in heading.items() if str(cell.value).strip().lower() == marks.LABELS}
        for row in sheet.rows.values() if columns else ():
            for column in columns.intersection(row):
                if column + 1 in row:
                    words.setdefault(fold(str(row[column].value)), set()).add(str(row[column + 1].value))
    return words


def _keys(row: Row, pattern: re.Pattern[str]) -> dict[int, str]:
    texts = {at: cell.value.strip() for at, cell in row.items() if isinstance(cell.value, str)}
    return {
        at: text for at, text in texts.items() if "[]" in text and len(text) < 200 and pattern.fullmatch(text)
    }


def _form_headings(row: Row) -> dict[int, str]:
    names = {fold(name): name for name in (marks.KEY, marks.VALUE, marks.UNIT)}
    found = {at: names[text] for at, cell in row.items() if (text := fold(str(cell.value)[:40])) in names}
    return found if {marks.KEY, marks.VALUE} <= set(found.values()) else {}
