"""A description as it stands in the form: text, right or wrong, under the path of each field."""

import json
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

import facts
from api.web.sent import damaged
from facts import limits
from facts.model import Building, Lang, Section, Text
from facts.model.shape import Shape, shapes

NONE = "[]"  # a list that is known to be empty, which is not the same as one left blank
PRESENT = "{}"  # a section that exists, though nothing is said of it
SIZE = "size:"  # starts the name of the hidden field that counts a list's entries
CARRIED = ("format", "sources")  # of the description, but not for people to type

_THOUSANDS_OR_DECIMALS = re.compile(r"-?[1-9][0-9]{0,2}\.[0-9]{3}")
_NONE_AND_SOME = Text(
    "Está marcado que no hay, y también hay datos. Quite la marca o los datos.",
    "It is marked as having none, and it has some too. Remove the mark or the data.",
)


@dataclass
class Draft:
    values: dict[str, list[str]] = field(default_factory=dict)
    sizes: dict[str, int] = field(default_factory=lambda: {"storeys": 1})
    # Each source with its field's text when it was imported. Once that is edited, the source is untrue.
    sources: list[tuple[dict[str, Any], list[str] | None]] = field(default_factory=list)

    @classmethod
    def of(cls, building: Building, lang: Lang) -> "Draft":
        draft, data = cls(), facts.dump(building)
        draft._show(Building, "", data, lang)
        draft.sources = [(source, draft.values.get(source["field"])) for source in data.get("sources", [])]
        return draft

    @classmethod
    def posted(cls, fields: Iterable[tuple[str, str]]) -> "Draft":
        draft = cls()
        try:
            for name, text in fields:
                if name.startswith(SIZE):
                    draft.sizes[name.removeprefix(SIZE)] = max(int(text), 0)
                elif name == "sources":
                    draft.sources = [
                        ({**each, "field": str(each["field"])}, was) for each, was in json.loads(text)
                    ]
                else:
                    draft.values.setdefault(name, []).append(text.replace("\r\n", "\n"))
        except (ValueError, TypeError, KeyError, RecursionError):
            raise damaged() from None
        too_long = any(size > limits.list_length(path) for path, size in draft.sizes.items())
        if too_long or sum(draft.sizes.values()) > limits.ENTRIES:
            raise damaged()
        return draft

    def text(self, path: str) -> str:
        return next(iter(self.values.get(path, [])), "")

    def size(self, path: str) -> int:
        return self.sizes.get(path, 0)

    def building(self) -> Building:
        """Raises InputError, with the path of each field at fault."""
        problems: list[facts.Problem] = []
        data = self._read(Building, "", problems)
        if sources := [each for each, was in self.sources if was in (None, self.values.get(each["field"]))]:
            data["sources"] = sources
        try:
            building = facts.parse({"storeys": [], **data})
        except facts.InputError as error:
            raise facts.InputError(problems + error.problems) from None
        if problems:
            raise facts.InputError(problems)
        return building

    def has_storeys(self) -> bool:
        """Whether anything is said of any storey."""
        said = ((path, "".join(texts).strip()) for path, texts in self.values.items())
        return any(path.startswith("storeys[") and text not in ("", "normal") for path, text in said)

    def add(self, path: str, count: int = 1) -> None:
        """Blank entries at the end of a list, which thereby stops being "none"."""
        self.sizes[path] = min(self.size(path) + count, limits.list_length(path))
        self.values.pop(path, None)

    def rearrange(self, path: str, order: Sequence[int]) -> None:
        """Keeps the entries of a list that `order` names, in that order, with their sources."""
        places = {str(old): new for new, old in enumerate(order)}

        def moved(name: str) -> str | None:
            if not name.startswith(f"{path}["):
                return name
            index, _, rest = name[len(path) + 1 :].partition("]")
            return f"{path}[{places[index]}]{rest}" if index in places else None

        self.values = {new: texts for name, texts in self.values.items() if (new := moved(name))}
        self.sizes = {new: size for name, size in self.sizes.items() if (new := moved(name))}
        self.sizes[path] = len(order)
        self.sources = [
            (each | {"field": new}, was) for each, was in self.sources if (new := moved(each["field"]))
        ]

    def _show(self, section: type[Section], prefix: str, data: dict[str, Any], lang: Lang) -> None:
        for name, value in data.items():
            shape, path = shapes(section)[name], prefix + name
            if path in CARRIED:
                continue
            if value in ([], {}):
                self.values[path] = [NONE if shape.many else PRESENT]
                if shape.many and not (shape.section or shape.choices):
                    self.values[path] = [Text("no hay", "none").say(lang)]
            elif shape.section and shape.many:
                self.sizes[path] = len(value)
                for at, entry in enumerate(value):
                    self._show(shape.section, f"{path}[{at}].", entry, lang)
            elif shape.section:
                self._show(shape.section, f"{path}.", value, lang)
            else:
                texts = [shown(each, lang) for each in (value if isinstance(value, list) else [value])]
                if shape.kind == "date":
                    texts = ["/".join(reversed(text.split("-"))) for text in texts]
                self.values[path] = texts if shape.choices or not shape.many else [_joined(texts)]

    def _read(self, section: type[Section], prefix: str, problems: list[facts.Problem]) -> dict[str, Any]:
        fields = ((name, shape) for name, shape in shapes(section).items() if prefix + name not in CARRIED)
        read = {name: self._field(shape, prefix + name, problems) for name, shape in fields}
        return {name: value for name, value in read.items() if value is not None}

    def _field(self, shape: Shape, path: str, problems: list[facts.Problem]) -> Any:
        texts = [text for text in self.values.get(path, []) if text.strip()]
        entries: list[Any]
        if shape.section and shape.many:
            entries = [self._read(shape.section, f"{path}[{at}].", problems) for at in range(self.size(path))]
        elif shape.section:
            return self._read(shape.section, f"{path}.", problems) or ({} if texts else None)
        elif shape.many and shape.choices:
            entries = [text for text in texts if text != NONE]
        else:
            return texts[0] if texts else None
        if entries and NONE in texts:
            problems.append(facts.Problem(_NONE_AND_SOME, path))
        if shape.or_one and len(entries) == 1:
            return entries[0]
        return entries or ([] if NONE in texts else None)


def shown(value: object, lang: Lang) -> str:
    """A value as text that reads back exactly. 1.234 gets a zero, or it could be taken for thousands."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, float):
        return str(value)
    digits = f"{Decimal(repr(value)):f}".removesuffix(".0")
    digits = repr(value) if len(digits) > 30 else digits
    digits += "0" if _THOUSANDS_OR_DECIMALS.fullmatch(digits) else ""
    return digits.replace(".", ",") if lang == "es" else digits


def _joined(texts: list[str]) -> str:
    return "; ".join(
        '"' + text.replace('"', '""') + '"' if re.search('[;"\n]', text) else text for text in texts
    )
