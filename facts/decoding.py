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
_OTHER_SCRIPT = re.compile(rb"[\x81-\x9f\xa1-\xff]{4}")  # no Western word has four accents in a row
_MISPLACED_SIGN = re.compile(r"\ufffd|[^\W\d][‚¡¢£¤¥‡Žœ\xa0’—–][a-z]")  # another code page's accents
_SPANISH_LETTERS = "áéíóúüñÁÉÍÓÚÜÑ"


def decode(data: bytes) -> str:
    """The text of a file in UTF-8, UTF-16, UTF-32 or a Western code page, with "\\n" ending its lines.

    Raises InputError if it is not text.
    """
    try:
        text = _decode(data).rstrip("\0\x1a")  # padding, and DOS's end-of-file mark
    except UnicodeDecodeError as error:
        raise refusal(
            "El texto está dañado, mezcla codificaciones o usa una que no es occidental. "
            "Guárdelo como UTF-8.",
            "The text is damaged, mixes encodings or uses one that is not Western. Save it as UTF-8.",
            line=data.count(b"\n", 0, error.start) + 1,
        ) from None
    if "\0" in text:
        raise refusal("El archivo no es de texto, o está dañado.", "The file is not text, or is damaged.")
    text = text.lstrip("\ufeff")
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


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
        if data.startswith(codecs.BOM_UTF8) or _SPANISH_IN_UTF8.search(data) or _OTHER_SCRIPT.search(data):
            raise
    windows = data.decode("cp1252", "replace")
    if not _MISPLACED_SIGN.search(windows):
        return windows
    readings = (windows, data.decode("cp850"), data.decode("mac_roman"))  # DOS, and the old Mac
    return max(readings, key=lambda text: sum(map(text.count, _SPANISH_LETTERS)))
