"""How the workbook looks."""

from textwrap import wrap

from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

_DARK, _LIGHT, _INPUT, _GREY = "1F3A5F", "DCE6F1", "FFF9DB", "666666"


def named_styles() -> list[NamedStyle]:
    line = Side(style="thin", color="C8C8C8")
    box = Border(left=line, right=line, top=line, bottom=line)
    wrapped = Alignment(wrap_text=True, vertical="center")

    def style(
        name: str, size: int = 10, color: str = "000000", bold: bool = False, fill: str = ""
    ) -> NamedStyle:
        made = NamedStyle(name, font=Font(name="Arial", size=size, color=color, bold=bold))
        made.alignment = Alignment(vertical="center")
        if fill:
            made.fill = PatternFill("solid", fgColor=fill)
        return made

    styles = [
        style("title", 14, _DARK, bold=True),
        style("note"),
        style("warning", 11, "B00020", bold=True),
        style("group", 11, _DARK, bold=True, fill=_LIGHT),
        style("aside", 8, _GREY),
    ]
    boxed = [
        style("heading", 10, "FFFFFF", bold=True, fill=_DARK),
        style("label"),
        style("help", 9, _GREY),
        style("key", 8, _GREY, fill="F2F2F2"),
    ]
    for name, number_format in (("input", "General"), ("text input", "@"), ("date input", "dd/mm/yyyy")):
        boxed.append(style(name, fill=_INPUT))
        boxed[-1].number_format = number_format
    for each in boxed:
        each.border = box
        each.alignment = (
            Alignment(wrap_text=True, vertical="center", horizontal="left")
            if "input" in each.name
            else wrapped
        )
    return styles + boxed


def fit_rows(sheet: Worksheet) -> None:
    """Makes each row as tall as its wrapped text needs, which a spreadsheet does not do on opening."""
    for row in sheet.iter_rows():
        height = 15.0
        for cell in row:
            if isinstance(cell.value, str) and cell.font.sz:
                size = cell.font.sz
                room = sheet.column_dimensions[get_column_letter(cell.column)].width * (
                    9.5 if cell.font.b else 10.5
                )
                lines = len(wrap(cell.value[:400], int(room / size))) if cell.alignment.wrap_text else 1
                height = max(height, lines * size * 1.25 + 4)
        sheet.row_dimensions[row[0].row or 1].height = height
