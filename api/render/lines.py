"""Text for a terminal, wrapped to its width. All of it passes through here, where it is made harmless."""

import re
import textwrap
from typing import Any

import typer

from facts.problems import printable

_BREAKS = re.compile(r"[ \t\r\n]+")
_COLOURS = {
    "fails": "red",
    "fail": "red",
    "incomplete": "yellow",
    "missing": "yellow",
    "complies": "green",
    "pass": "green",
}


def _harmless(text: str) -> str:
    return printable(_BREAKS.sub(" ", text))


class Lines:
    def __init__(self, colour: bool, width: int) -> None:
        self.colour = colour
        self.width = width
        self.lines: list[str] = []

    def add(self, text: str, lead: str = "", hang: str | None = None, *, tone: str | None = None) -> None:
        """A paragraph, if there is one. `lead` starts its first line and `hang` the rest.

        With a `tone` it is bold, and takes the colour of that status or verdict if it has one.
        """
        if not text:
            return
        hang = " " * len(lead) if hang is None else hang
        text = _harmless(text)
        room = max(self.width - len(lead), 20)
        parts = [text] if len(text) <= room else textwrap.wrap(text, room, break_on_hyphens=False)
        style: dict[str, Any] = {"bold": True, "fg": _COLOURS.get(tone or "")}
        for number, part in enumerate(parts):
            shown = typer.style(part, **style) if tone and self.colour else part
            self.lines.append((hang if number else lead) + shown)

    def gap(self) -> None:
        if self.lines and self.lines[-1]:
            self.lines.append("")

    def heading(self, text: str, rule: str = "─") -> None:
        self.gap()
        self.add(text, rule * 2 + " ", tone="heading")
        if (room := self.width - len(_harmless(text)) - 4) > 0:
            self.lines[-1] += " " + rule * room

    def __str__(self) -> str:
        return "\n".join(self.lines) + "\n"
