"""What the reader looks for in a workbook. Stored workbooks carry these: add to them, never change them."""

import re

# The headings of a form, which has one field a row.
KEY, VALUE, UNIT = "Clave", "Valor", "Unidad"

# A table starts at the row with its own key, `joints[]`. Its entries follow the row of its columns' keys,
# `joints[].gap`. The column `joints[]#` numbers the entries, for a table inside them to refer to.
TABLE_KEY = re.compile(r"(\w+(\[\])?\.)*\w+\[\]")
COLUMN_KEY = re.compile(r"(\w+(\[\])?\.)*\w+\[\](#|(\.\w+)+)")

NONE = "no hay"  # an empty list, as against an unknown one
EMPTY = "sin datos"  # a section that is given, with nothing in it

# The headings of each drop-down list, which keep what its labels meant when the workbook was written.
LABELS, WORDS = "#etiqueta", "#palabra"

_DISGUISE = "\u2060"  # invisible, and trimmed when text is read
_UNWRITABLE = re.compile("[\x01-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_ESCAPED = re.compile("_x(00[01][0-9A-F]|005F|FFF[EF])_", re.IGNORECASE)


def escape(text: str) -> str:
    """A user's text as a cell can hold it, and so that it is not taken for a key."""
    text = _UNWRITABLE.sub(lambda found: f"_x{ord(found[0]):04X}_", text)
    return _DISGUISE + text if TABLE_KEY.fullmatch(text) or COLUMN_KEY.fullmatch(text) else text


def unescape(text: str) -> str:
    return _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text)
