"""A description as rules see it: named columns, each over the directions, over one list, both or neither.

`storeys[].x.stiffness` is the column `storey.stiffness`; `declared.x.R` is `declared.R`. A section or a list
is a column too, true where it is given. The columns come from the models, so a new field is a new fact.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from operator import attrgetter
from typing import Any, Literal

from facts import places
from facts.model import Building, Section, Text, Unit
from facts.model.building import DRIFT_RATIO, UseArea
from facts.model.shape import Shape, shapes

DIRECTIONS = ("x", "y")
_SIDE = "{x,y}"

Kind = Literal["number", "truth", "word", "set", "date", "storey"]
_KINDS: dict[str, Kind] = {"number": "number", "integer": "number", "boolean": "truth", "date": "date"}


@dataclass(frozen=True)
class Listing:
    """A list of the description, whose entries rules go over."""

    name: str
    steps: tuple[str, ...]
    label: Text

    def entries(self, building: Building) -> Sequence[Any] | None:
        """None where the list is absent. A list in each direction gives pairs."""
        if self.name == "part" and building.use:
            return [UseArea(use=building.use)]
        if _SIDE not in self.steps:
            return _follow(building, self.steps)  # type: ignore[no-any-return]
        # The shorter list repeats its last entry, which changes no least, greatest, any or all.
        sides = [_follow(building, self.steps, side) for side in DIRECTIONS]
        x, y = (side if isinstance(side, list) and side else [side or None] for side in sides)
        return [(x[min(i, len(x) - 1)], y[min(i, len(y) - 1)]) for i in range(max(len(x), len(y)))]


@dataclass(frozen=True, eq=False)
class Column:
    name: str
    label: Text
    kind: Kind
    steps: tuple[str, ...]  # from the building, or from an entry of `over`
    over: Listing | None = None
    unit: Unit | None = None
    words: Mapping[str, Text] | None = None
    default: Any = None
    presence: bool = False  # only says whether a section or a list is given

    @property
    def directional(self) -> bool:
        return _SIDE in self.steps or (self.over is not None and _SIDE in self.over.steps)

    def read(self, building: Building, entries: Sequence[Any]) -> list[list[Any]]:
        """A row for each direction, or one row; in it a cell for each of `entries`. None is unknown."""
        if self.over and _SIDE in self.over.steps:
            return [[pair and pair[side] for pair in entries] for side in (0, 1)]
        rows = []
        for side, getter in self._getters:
            try:
                row = list(map(getter, entries))
            except AttributeError:  # a section on the way is absent
                row = [_follow(entry, self.steps, side) for entry in entries]
            rows.append(self._converted(row, building))
        return rows

    @cached_property
    def _getters(self) -> list[tuple[str, Callable[[Any], Any]]]:
        sides = DIRECTIONS if self.directional else ("",)
        return [(side, attrgetter(".".join(self.steps).replace(_SIDE, side))) for side in sides]

    def _converted(self, row: list[Any], building: Building) -> list[Any]:
        if self.presence:
            return [None if cell is None else True for cell in row]
        if self.kind == "storey":
            number = {name: number for number, name in enumerate(building.storey_names(), 1)}
            return [number.get(cell) for cell in row]
        if self.unit == "drift" and building.units.drift != "ratio":
            return [cell and cell * DRIFT_RATIO[building.units.drift] for cell in row]
        return row if self.default is None else [self.default if cell is None else cell for cell in row]

    def path(self, side: str = _SIDE, entry: int | str = "") -> str:
        """The field as users write it: `storeys[2].x.drift_max`."""
        steps = list(self.steps)
        if self.over and _SIDE in self.over.steps:
            steps = list(self.over.steps)
        elif self.over:
            steps.insert(0, f"{'.'.join(self.over.steps)}[{entry}]")
        return ".".join(side if step == _SIDE else step for step in steps)

    def absent_label(self) -> Text:
        """What to ask for where the whole list is absent."""
        if self.over is None:
            return self.label
        return columns()["use"].label if self.over.name == "part" else self.over.label

    def absent_path(self, side: str) -> str:
        """The field to ask for where the whole list is absent."""
        if self.over is None or _SIDE in self.over.steps:
            return self.path(side)
        return "use" if self.over.name == "part" else ".".join(self.over.steps)


class PlaceColumn(Column):
    """What the table of districts says of the site."""

    def read(self, building: Building, entries: Sequence[Any]) -> list[list[Any]]:
        district = places.locate(building.site) if building.site else None
        if district is None or self.presence:
            return [[district and True]]
        datum = getattr(district, self.steps[0])
        # Namesakes in one zone share a District, which then has no single code.
        return [[None if isinstance(datum, str) and not datum.isdigit() else datum]]

    def path(self, side: str = _SIDE, entry: int | str = "") -> str:
        return "site.ubigeo"


@cache
def columns() -> dict[str, Column]:
    found = list(_walk(Building, (), (), None, None))
    found.append(
        PlaceColumn("place", Text("Distrito o ubigeo", "District or ubigeo"), "truth", (), presence=True)
    )
    found.append(PlaceColumn("place.ubigeo", Text("Ubigeo", "Ubigeo"), "number", ("ubigeo",)))
    for year in ("2003", "2016", "2026"):
        label = Text(f"Zona del distrito ({year})", f"Zone of the district ({year})")
        found.append(PlaceColumn(f"place.zone_{year}", label, "number", (f"zone_{year}",)))
    return {column.name: column for column in found}


@cache
def listings() -> dict[str, Listing]:
    return {column.over.name: column.over for column in columns().values() if column.over}


def _walk(
    section: type[Section],
    name: tuple[str, ...],
    steps: tuple[str, ...],
    over: Listing | None,
    label: Text | None,
) -> Iterator[Column]:
    for shape in shapes(section).values():
        if shape.name == "x":
            yield from _field(shape, name, (*steps, _SIDE), over, label or shape.about.label)
        elif shape.name != "y":
            yield from _field(shape, (*name, shape.name), (*steps, shape.name), over, shape.about.label)


def _field(
    shape: Shape, name: tuple[str, ...], steps: tuple[str, ...], over: Listing | None, label: Text
) -> Iterator[Column]:
    dotted, item = ".".join(name), shape.about.item
    if shape.many and item and over is None:
        if not shape.or_one:
            yield Column(dotted, label, "truth", steps, presence=True)
            name = (item,)
        over, steps = Listing(item, steps, label), ()
    elif shape.many:
        if shape.choices:
            yield Column(dotted, label, "set", steps, over, words=shape.choices.labels)
        return
    elif shape.section and steps[-1] != _SIDE:
        yield Column(dotted, label, "truth", steps, over, presence=True)

    if shape.section:
        yield from _walk(shape.section, name, steps, over, label)
    elif shape.choices:
        default = shape.info.default if isinstance(shape.info.default, str) else None
        yield Column(".".join(name), label, "word", steps, over, words=shape.choices.labels, default=default)
    elif shape.kind != "text":
        yield Column(".".join(name), label, _KINDS[shape.kind], steps, over, shape.about.unit)
    elif shape.name == "storey":
        yield Column(dotted, label, "storey", steps, over)


def _follow(owner: Any, steps: Sequence[str], side: str = "") -> Any:
    for step in steps:
        if owner is None:
            break
        owner = getattr(owner, side if step == _SIDE else step)
    return owner
