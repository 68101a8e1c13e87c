"""What every command needs to speak to a terminal or a pipe."""

import errno
import io
import re
import sys
from collections.abc import Iterable
from typing import Protocol, runtime_checkable

from facts.model.base import Lang, Text

BAD_INPUT = 2

# Control characters, line and paragraph separators, overrides of text direction, and lone surrogates.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")

_OS_CAUSES = {
    errno.ENOENT: Text("no existe el archivo o su carpeta.", "no such file or folder."),
    errno.EACCES: Text(
        "sin permiso; puede estar abierto en otro programa.",
        "no permission; another program may have it open.",
    ),
    errno.EISDIR: Text("es una carpeta.", "it is a folder."),
    errno.ENOSPC: Text("no queda espacio en el disco.", "the disk is full."),
}
_OWN_FAULT = Text(
    "Error interno de Dictamen ({}). Con DICTAMEN_DEBUG=1 se muestra el detalle.",
    "Internal error in Dictamen ({}). DICTAMEN_DEBUG=1 shows the detail.",
)


@runtime_checkable
class Refusal(Protocol):
    """An error that is written for users, such as `facts.InputError` and `engine.RuleError`."""

    def describe(self, lang: Lang) -> list[str]: ...


def printable(text: str) -> str:
    """One line that cannot move the cursor, recolour the screen or pose as another line."""
    return _UNPRINTABLE.sub(lambda found: " " if found[0].isspace() else "\ufffd", text)


def complain(lines: Iterable[str]) -> None:
    for line in lines:
        print(printable(line), file=sys.stderr)


def use_utf8() -> None:
    """Windows gives a pipe its ANSI code page, which has no ≤ and no ×."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")


def explain_failure(error: Exception, lang: Lang) -> list[str]:
    """Why a job could not be done, a line for each cause."""
    if isinstance(error, Refusal):
        return error.describe(lang)
    if isinstance(error, OSError):
        cause = _OS_CAUSES[error.errno].say(lang) if error.errno in _OS_CAUSES else error.strerror or error
        return [f"{error.filename}: {cause}" if error.filename else str(cause)]
    return [_OWN_FAULT.say(lang).format(f"{type(error).__name__}: {error}")]
