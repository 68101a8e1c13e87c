"""The parts that the form is drawn from."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

from api.web.form.draft import NONE, Draft
from facts.model import Lang, Text
from facts.model.shape import Shape

Widget = Literal["text", "figure", "area", "select", "selects", "checks", "tick"]

_UNKNOWN = Text("Sin dato", "Not known")
_ANSWERS = {"yes": Text("Sí", "Yes"), "no": Text("No", "No")}
_NONE = Text("No hay", "There are none")
_SEVERAL = Text(
    "Separe varios con punto y coma, o escriba «no hay».", "Part several with semicolons, or write 'none'."
)
_DATE = Text("Día/mes/año.", "Day/month/year.")
_SYMBOLS = {"degrees": "°", "minutes": "min", "percent": "%", "per_mille": "‰"}
_WORDS = {"share": Text("0 a 1", "0 to 1"), "ratio": Text("fracción", "ratio")}


@dataclass
class Control:
    name: str  # the field's path
    label: str
    widget: Widget
    values: list[str]
    help: str = ""
    unit: str = ""
    unit_pattern: str = ""  # "force/m": for the script, where the unit follows the chosen ones
    options: dict[str, str] = field(default_factory=dict)
    place: str = ""  # the row or section, for whoever meets the control out of context
    errors: list[str] = field(default_factory=list)
    focused: bool = False
    wanted: bool = False  # the last report lacked it

    @property
    def value(self) -> str:
        return next(iter(self.values), "")

    @property
    def title(self) -> str:
        return f"{self.label} ({self.place})" if self.place else self.label

    @property
    def is_long(self) -> bool:
        """Whether what it holds would be cut short in a box of the usual width."""
        return self.name == "name" or any(len(label) > 34 for label in self.options.values())

    def controls(self) -> Iterator["Control"]:
        yield self


@dataclass
class Block:
    """A group of controls; or a list, whose children are its entries, as table rows or as cards."""

    kind: Literal["group", "table", "cards"]
    name: str
    label: str
    children: list["Control | Block"]
    help: str = ""
    tick: Control | None = None  # says that the list is empty, or that the section exists
    resizable: bool = False

    def controls(self) -> Iterator[Control]:
        if self.tick:
            yield self.tick
        for child in self.children:
            yield from child.controls()

    def has(self, state: str) -> bool:
        return any(getattr(control, state) for control in self.controls())

    @property
    def filled(self) -> int:
        return sum(any(control.values) for control in self.controls())


def control(shape: Shape, path: str, draft: Draft, lang: Lang, place: str = "") -> Control:
    values = draft.values.get(path) or ([shape.info.default] if isinstance(shape.info.default, str) else [])
    made = Control(path, shape.about.label.say(lang), "text", values, place=place)
    made.help = shape.about.help.say(lang) if shape.about.help else ""
    made.unit = unit(shape, draft, lang)
    made.unit_pattern = shape.about.unit or "" if re.search("force|drift", shape.about.unit or "") else ""
    if shape.choices or (shape.kind == "boolean" and not shape.many):
        labels = shape.choices.labels if shape.choices else _ANSWERS
        made.options = {word: capitalised(text.say(lang), shape) for word, text in labels.items()}
        made.widget = "selects" if shape.or_one else "checks" if shape.many else "select"
        if made.widget == "checks":
            made.options = {NONE: _NONE.say(lang)} | made.options
        elif not isinstance(shape.info.default, str):
            made.options = {"": _UNKNOWN.say(lang)} | made.options
    elif shape.many:
        made.help = f"{made.help} {_SEVERAL.say(lang)}".strip()
    elif shape.kind == "date":  # typed, since a browser's date box sends a half-filled date as blank
        made.help = f"{made.help} {_DATE.say(lang)}".strip()
    elif shape.kind != "text":
        made.widget = "figure"
    if "\n" in made.value:  # a one-line box would drop the line breaks
        made.widget = "area"
    return made


def none_tick(path: str, draft: Draft, lang: Lang, place: str) -> Control:
    label = _NONE.say(lang)
    return Control(path, label, "tick", draft.values.get(path, []), options={NONE: label}, place=place)


def unit(shape: Shape, draft: Draft, lang: Lang) -> str:
    name: str = shape.about.unit or ""
    name = draft.text("units.drift") or "ratio" if name == "drift" else name
    if name in _WORDS:
        return _WORDS[name].say(lang)
    name = name.replace("force", draft.text("units.force") or "tonf")
    return _SYMBOLS.get(name, name.replace("m2", "m²").replace("*", "·"))


def capitalised(label: str, shape: Shape) -> str:
    """Symbols of units keep their case."""
    return label if shape.name == "force" else label[:1].upper() + label[1:]
