"""The description's field paths and closed words, by their labels."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from api.render.words import words
from engine.wording import runs
from facts.model import Building, Lang, Section
from facts.model.shape import Shape, shapes

_INDEX = re.compile(r"\[(\d*)\]")
_DIRECTION = re.compile(r"(?<=\.)[xy](?=\.|$)")


@dataclass(frozen=True)
class Field:
    """One field of the description, in one direction or both, and in any number of storeys or entries."""

    label: str  # "Rigidez lateral (X e Y; pisos 2 a 4)"
    path: str  # "storeys[].{x,y}.stiffness"
    paths: list[str]  # as the report names them


def gather(paths: Iterable[str], storeys: Sequence[str], lang: Lang) -> list[Field]:
    """Paths that differ only by direction or index, as one field."""
    kin: dict[str, list[str]] = {}
    for path in dict.fromkeys(paths):
        kin.setdefault(_DIRECTION.sub("{x,y}", _INDEX.sub("[]", path)), []).append(path)
    return [field for group in kin.values() for field in _fields(group, storeys, lang)]


def _fields(paths: list[str], storeys: Sequence[str], lang: Lang) -> Iterator[Field]:
    """X and Y go together only where they lack the same entries."""
    by_direction: dict[str, list[str]] = {}
    for path in paths:
        by_direction.setdefault("".join(_DIRECTION.findall(path)), []).append(path)
    by_entries: dict[tuple[str, ...], list[str]] = {}
    for direction, own in sorted(by_direction.items()):
        entries = tuple(sorted({index for path in own for index in _INDEX.findall(path)}))
        by_entries.setdefault(entries, []).append(direction)
    for entries, directions in by_entries.items():
        own = [path for direction in directions for path in by_direction[direction]]
        path = _DIRECTION.sub("{x,y}", own[0]) if len(directions) > 1 else own[0]
        path = _INDEX.sub("[]", path) if len(entries) > 1 else path
        notes = [both(directions, lang), _entries(path, entries, storeys, lang)]
        note = "; ".join(filter(None, notes))
        yield Field(label(path, lang) + (f" ({note})" if note else ""), path, own)


def _entries(path: str, entries: tuple[str, ...], storeys: Sequence[str], lang: Lang) -> str:
    of_storeys = path.startswith("storeys[")
    if not entries or "" in entries:
        return words(lang)["every_storey"] if of_storeys else ""
    indexes = sorted(map(int, entries))
    if of_storeys:
        return storey_list([storeys[index] for index in indexes], storeys, lang)
    return f"{words(lang)['number'].lower()} " + ", ".join(str(index + 1) for index in indexes)


def label(path: str, lang: Lang) -> str:
    """A field's label; after that of its list, unless that is the storeys. A path it does not know stays."""
    section: type[Section] | None = Building
    labels = []
    steps = _INDEX.sub("", path).split(".")
    for step in steps:
        shape = shapes(section).get("x" if step == "{x,y}" else step) if section else None
        if shape is None:
            return path
        if shape.name not in ("x", "y"):
            labels.append((shape, shape.about.label.say(lang)))
        section = shape.section
    lists = [text for shape, text in labels[:-1] if shape.many and shape.name != "storeys"]
    return ": ".join([*lists, labels[-1][1]])


def both(directions: Iterable[str | None], lang: Lang) -> str:
    """Reads "X", "X e Y", or nothing."""
    return f" {words(lang)['and']} ".join(each.upper() for each in directions if each)


def storey_list(names: Sequence[str], storeys: Sequence[str], lang: Lang) -> str:
    """Reads "piso 3", "pisos 1, 3 a 6", or nothing."""
    if not names:
        return ""
    said = words(lang)
    place = {name: index for index, name in enumerate(storeys)}
    listed = runs([(place.get(name, -1), name) for name in names], lang)
    noun = said["storey" if len(names) == 1 else "storeys"].lower()
    is_named = all(name.lower().startswith(said["storey"].lower()) for name in names)
    return listed if is_named else f"{noun} {listed}"


def word_label(word: str, lang: Lang) -> str:
    """`rc_dual` as its label. Classes such as `S2` and `B` are known by their letters, and stay."""
    return _word_labels(lang).get(word, word) if word.islower() else word


@cache
def _word_labels(lang: Lang) -> dict[str, str]:
    labels: dict[str, str] = {}
    for shape in _every_shape(Building):
        for word, text in (shape.choices.labels if shape.choices else {}).items():
            labels.setdefault(word, text.say(lang))
    return labels


def _every_shape(section: type[Section]) -> Iterator[Shape]:
    for shape in shapes(section).values():
        yield shape
        if shape.section:
            yield from _every_shape(shape.section)
