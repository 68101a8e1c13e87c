"""What every command needs to speak to a terminal or a pipe."""

import errno
import io
import os
import shutil
import sys
from collections.abc import Iterable
from typing import Protocol, runtime_checkable

from facts.model.base import Lang, Text
from facts.problems import printable

BAD_INPUT = 2
WIDTH = 100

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


def complain(lines: Iterable[str]) -> None:
    for line in lines:
        print(printable(line), file=sys.stderr)


def screen() -> tuple[bool, int]:
    """Whether standard output takes colour, and how wide its lines may be."""
    if not sys.stdout.isatty():
        return False, WIDTH
    colour = not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
    return colour, max(40, min(WIDTH, shutil.get_terminal_size().columns - 1))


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
