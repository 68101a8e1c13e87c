"""The one step, shared by every format, that turns data as people type it into data as the models take it."""

import re
from collections.abc import Mapping
from functools import cache
from typing import Any

from facts import limits
from facts.document import Bare, as_typed
from facts.model import Building, Section, Text
from facts.model.building import Units
from facts.model.shape import Shape, shapes
from facts.problems import INVALID, Fault, Misread, Path
from facts.values import Values, is_blank, split
from facts.vocabulary import find_field, find_word, says_none, says_unknown, unknown_field

_READY_TYPES: dict[str, tuple[type, ...]] = {"number": (float, int), "integer": (int,), "boolean": (bool,)}
_PLAIN_FIGURE = re.compile(r"0\.[0-9]+|[0-9]+(\.([0-9]{1,2}|[0-9]{4,}))?").fullmatch  # but not 1.250


class Tidying:
    """Tidies one description into `data`. What cannot be read is noted in `faults`, and left as INVALID."""

    def __init__(self, typed: Mapping[Any, Any]) -> None:
        self.faults: list[Fault] = []
        self._values = Values()
        self._keys: dict[Path, str] = {}  # those not typed as the models spell them
        self._storey_references: list[dict[str, Any]] = []
        units_first = sorted(typed.items(), key=lambda item: find_field(str(item[0]), Building) != "units")
        self.data = self._section(dict(units_first), Building, ())
        self.faults += self._values.doubts()
        self._match_storeys()

    def as_typed(self, path: Path) -> Path:
        return tuple(self._keys.get(path[:depth], step) for depth, step in enumerate(path, 1))

    def _section(self, typed: Mapping[Any, Any], section: type[Section], path: Path) -> dict[str, Any]:
        fields, ready, inner = _plan(section)
        data: dict[str, Any] = {}
        for key, value in typed.items():
            if type(value) in ready.get(key, ()):
                data[key] = value
            elif type(value) is dict and key in inner:
                data[key] = self._section(value, inner[key], (*path, key))
            elif type(value) is Bare and float in ready.get(key, ()) and _PLAIN_FIGURE(value):
                data[key] = float(value)
            elif name := key if key in fields else self._name(key, typed, section, path):
                tidy = self._field(value, fields[name], (*path, name))
                if tidy is not None:
                    data[name] = tidy
        if section is Units:
            self._adopt(data)
        if "storey" in data:
            self._storey_references.append(data)
        return data

    def _name(self, key: object, typed: Mapping[Any, Any], section: type[Section], path: Path) -> str | None:
        """The field of a key that is not spelt exactly as one."""
        if len(self.faults) > limits.PROBLEMS:
            return None
        name = find_field(as_typed(key), section)
        if name is None:
            self.faults.append(((*path, str(key)), unknown_field(as_typed(key), section)))
        elif name in typed or (*path, name) in self._keys:
            repeated = Text("El campo está repetido; deje solo uno.", "The field is repeated; keep only one.")
            self.faults.append(((*path, str(key)), repeated))
        else:
            self._keys[(*path, name)] = str(key)
            return name
        return None

    def _field(self, value: object, shape: Shape, path: Path, entry: bool = False) -> Any:
        try:
            if is_blank(value):
                if entry:
                    raise Misread("Este elemento de la lista está vacío.", "This entry of the list is empty.")
                return None
            return (
                self._list(value, shape, path) if shape.many and not entry else self._one(value, shape, path)
            )
        except Misread as misread:
            if not entry and shape.info.default is None and says_unknown(value):
                return None
            self.faults.append((path, misread.message))
            return INVALID

    def _one(self, value: object, shape: Shape, path: Path) -> Any:
        if shape.section is None:
            return self._values.read(value, shape, path)
        if isinstance(value, Section):
            value = value.model_dump()
        if not isinstance(value, dict | Mapping):
            names = ", ".join(list(shapes(shape.section))[:4])
            raise Misread(
                f"Aquí van campos con su valor, como {names}.",
                f"Fields with their values go here, such as {names}.",
            )
        return self._section(value, shape.section, path)

    def _list(self, value: object, shape: Shape, path: Path) -> Any:
        if isinstance(value, list | tuple):
            entries = list(value)
        elif says_none(value) and not (shape.choices and find_word(str(value), shape.choices)):
            entries = []
        elif shape.section or says_unknown(value):
            raise Misread(
                "Aquí va una lista, con un guion ante cada elemento, o [] si no hay ninguno.",
                "A list goes here, with a dash before each entry, or [] if there is none.",
            )
        else:
            entries = list(split(value, shape)) if isinstance(value, str) else [value]
            if not entries:  # only separators, which is not the same as saying "none"
                return None
            if shape.or_one and len(entries) == 1 and ";" not in str(value):
                return self._one(entries[0], shape, path)
        if len(entries) > limits.list_length(shape.name):
            raise Misread(*limits.exceeded(limits.list_length(shape.name), "elementos", "entries"))
        return [
            self._section(entry, shape.section, (*path, at))
            if shape.section and type(entry) is dict
            else self._field(entry, shape, (*path, at), entry=True)
            for at, entry in enumerate(entries)
        ]

    def _adopt(self, units: dict[str, Any]) -> None:
        for name in ("force", "drift"):
            if isinstance(units.get(name), str):
                setattr(self._values, name, units[name])

    def _match_storeys(self) -> None:
        """Lets a reference to a storey differ from its name in letter case."""
        storeys = self.data.get("storeys")
        if not self._storey_references or not isinstance(storeys, list):
            return
        names: dict[str, list[str]] = {}
        for storey in storeys:
            if isinstance(storey, dict) and isinstance(storey.get("name"), str):
                names.setdefault(storey["name"].casefold(), []).append(storey["name"])
        for entry in self._storey_references:
            if len(found := names.get(str(entry["storey"]).casefold(), [])) == 1:
                entry["storey"] = found[0]


@cache
def _plan(
    section: type[Section],
) -> tuple[dict[str, Shape], dict[str, tuple[type, ...]], dict[str, type[Section]]]:
    """The fields and, for a clean file's fast path, the types that need no tidying and the subsections."""
    single = {name: shape for name, shape in shapes(section).items() if not shape.many}
    ready = {name: _READY_TYPES.get(shape.kind, ()) for name, shape in single.items()}
    return shapes(section), ready, {name: shape.section for name, shape in single.items() if shape.section}
