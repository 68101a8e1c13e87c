"""Bytes to text, however Windows saved them."""

import codecs
import re

from facts.problems import refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SPANISH_IN_UTF8 = re.compile(rb"\xc3[\x81\x89\x8d\x91\x93\x9a\xa1\xa9\xad\xb1\xb3\xba]")
_SPANISH_LETTERS = "áéíóúüñÁÉÍÓÚÜÑ"


def decode(data: bytes) -> str:
    """The text of a file in UTF-8, UTF-16, UTF-32 or a Western code page, with "\\n" ending its lines.

    Raises InputError if it is not text.
    """
    try:
        text = _decode(data)
    except UnicodeError:
        text = "\0"
    text = text.rstrip("\0\x1a") if text.strip("\0") else text  # padding, and DOS's end-of-file mark
    if "\0" in text:
        raise refusal(
            "El archivo no es de texto, está dañado o mezcla codificaciones. Guárdelo como UTF-8.",
            "The file is not text, is damaged or mixes encodings. Save it as UTF-8.",
        )
    text = text.lstrip("\ufeff")
    return re.sub("\r+\n|\r", "\n", text) if "\r" in text else text


def _decode(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    start = data[:400]
    if start.count(0) > len(start) // 4:  # UTF-16 without its mark: every other byte is zero
        return data.decode("utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        if data.startswith(codecs.BOM_UTF8) or _SPANISH_IN_UTF8.search(data):
            raise
    # Windows, DOS or the old Mac: the first that gives the most Spanish letters.
    readings = [data.decode(page, "replace") for page in ("cp1252", "cp850", "mac_roman")]
    best = max(readings, key=lambda text: sum(map(text.count, _SPANISH_LETTERS)))
    windows = readings[0]
    return windows if _reads_well(windows) else best


def _reads_well(text: str) -> bool:
    """Whether the words are free of the signs that another code page's accents turn into."""
    return not re.search(r"\ufffd|[^\W\d][‚¡¢£¤¥‡Žœ\xa0’—–][a-z]", text)
