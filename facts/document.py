"""What the reader of each format hands over: plain data as it was typed, and where each part stands."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from facts.problems import Path, Problem


class Bare(str):
    """A value that the file did not quote. Only its field can tell whether `01` is a name or a number."""

    __slots__ = ()


@dataclass(frozen=True)
class Document:
    data: object
    # Each path's line, or its sheet and cell. Called only when there is something to report.
    positions: Callable[[], Mapping[Path, int | str]] = dict
    problems: list[Problem] = field(default_factory=list)


def free_key(key: str, mapping: Mapping[str, Any]) -> str:
    """A key under which a value can join a mapping without hiding an earlier one of the same name."""
    return f"{key}\0{len(mapping)}" if key in mapping else key


def as_typed(key: object) -> str:
    """The key that `free_key` was given, cut to a length that no field has."""
    return str(key)[:80].partition("\0")[0]
