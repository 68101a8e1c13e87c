"""What is wrong with an input, and where."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from facts.model.base import Lang, Text

Path = tuple[str | int, ...]
Fault = tuple[Path, Text]  # a problem that is yet to be placed in its file

INVALID: Any = object()  # stands for a value whose fault has been noted, so that it causes no other

_LINE = Text("línea", "line")
# Control characters and marks that reorder text would let a file write on the terminal.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Problem:
    """One fault of an input. `field` is a path such as `storeys[2].height`; `cell` is `Pisos!B7`."""

    message: Text
    field: str | None = None
    file: str | None = None
    line: int | None = None
    cell: str | None = None

    def describe(self, lang: Lang = "es") -> str:
        place = self.cell or (f"{_LINE.say(lang)} {self.line}" if self.line else None)
        where = ", ".join(part for part in (self.file, place) if part)
        return printable(": ".join(part for part in (where, self.field, self.message.say(lang)) if part))


class InputError(Exception):
    """An input that cannot be used, with everything that is wrong with it."""

    def __init__(self, problems: list[Problem]) -> None:
        super().__init__(problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(self.describe())

    def describe(self, lang: Lang = "es") -> list[str]:
        return [problem.describe(lang) for problem in self.problems]

    def as_dicts(self, lang: Lang = "es") -> list[dict[str, Any]]:
        return [
            {"file": p.file, "field": p.field, "line": p.line, "cell": p.cell, "message": p.message.say(lang)}
            for p in self.problems
        ]


class Misread(Exception):
    """A typed value that cannot be read; whoever catches it knows where it stands."""

    def __init__(self, es: str, en: str) -> None:
        super().__init__(es, en)
        self.message = Text(es, en)


def refusal(es: str, en: str, **where: Any) -> InputError:
    """An error with a single problem."""
    return InputError([Problem(Text(es, en), **where)])


def field_name(path: Iterable[str | int]) -> str:
    """`("storeys", 2, "height")` as `storeys[2].height`."""
    return "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in path).removeprefix(".")


def figure(value: float) -> Text:
    """A number for a message, with each language's decimal mark."""
    digits = f"{value:.14g}" if abs(value) < 1e300 else "∞"
    return Text(digits.replace(".", ","), digits)


def printable(text: str) -> str:
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text)


def quoted(value: object) -> str:
    """What the user wrote, short and safe to show in a message."""
    text = str(value)
    return f"«{printable(text if len(text) <= 60 else text[:59] + '…')}»"
