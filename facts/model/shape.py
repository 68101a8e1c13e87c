"""The models as plain data, so that readers, workbooks, forms and rules cannot drift from them."""

from dataclasses import dataclass
from datetime import date
from functools import cache
from inspect import get_annotations
from math import inf
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic.fields import FieldInfo

from facts.model import salvador
from facts.model.base import About, Choices, Section

Kind = Literal["section", "number", "integer", "boolean", "choice", "text", "date"]

_KINDS: dict[Any, Kind] = {float: "number", int: "integer", bool: "boolean", str: "text", date: "date"}


@dataclass(frozen=True)
class Shape:
    """One field of a section."""

    name: str
    about: About
    info: FieldInfo
    kind: Kind
    many: bool  # a list of that kind
    or_one: bool  # a list for which one bare entry will do
    section: type[Section] | None
    choices: Choices | None

    @property
    def least(self) -> float:
        """The lower bound of a number, which may itself be excluded."""
        return max(self._bounds("gt", "ge"), default=-inf)

    @property
    def most(self) -> float:
        return min(self._bounds("lt", "le"), default=inf)

    def _bounds(self, *names: str) -> list[float]:
        return [getattr(note, name) for note in self.info.metadata for name in names if hasattr(note, name)]


@cache
def shapes(section: type[Section]) -> dict[str, Shape]:
    """The fields of a section, in their order."""
    return {name: _shape(name, info) for name, info in section.model_fields.items()}


@cache
def is_salvadoran(section: type[Section], name: str) -> bool:
    """Whether only El Salvador's provisions ask for a field."""
    owner = next(base for base in section.__mro__ if name in get_annotations(base))
    return owner.__module__.startswith("facts.model.salvador")


def salvadoran_words() -> set[str]:
    """The words that only El Salvador's provisions add to the shared lists."""
    added = [words for name, words in vars(salvador).items() if name.startswith("SALVADOR_")]
    return {word for words in added for word in words}


def _shape(name: str, info: FieldInfo) -> Shape:
    union = get_origin(info.annotation) in (Union, UnionType)
    options = [option for option in get_args(info.annotation) if option is not NoneType]
    options = options if union else [info.annotation]
    many = get_origin(options[-1]) is list
    entry = get_args(options[-1])[0] if many else options[-1]
    notes = list(info.metadata)
    if get_origin(entry) is Annotated:
        entry, *more = get_args(entry)
        notes += more
    about = next(note for note in notes if isinstance(note, About))
    choices = next((note for note in notes if isinstance(note, Choices)), None)
    section = entry if isinstance(entry, type) and issubclass(entry, Section) else None
    kind: Kind = "section" if section else "choice" if choices else _KINDS.get(entry, "integer")
    return Shape(name, about, info, kind, many, len(options) > 1, section, choices)
