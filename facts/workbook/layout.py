"""Where each field goes: one form for the single values, and a table for each list of sections."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from facts.model import Building, Section
from facts.model.shape import Shape, is_salvadoran, shapes


@dataclass(frozen=True)
class Slot:
    """A row of the form, or a column of a table."""

    key: str
    trail: tuple[Shape, ...]  # from the entry of its table down to the field

    @property
    def shape(self) -> Shape:
        return self.trail[-1]

    @property
    def group(self) -> str:
        return " · ".join(shape.about.label.es for shape in self.trail[:-1])

    def value(self, entry: Any) -> Any:
        for shape in self.trail:
            entry = entry.get(shape.name) if entry else None
        return entry


@dataclass
class Table:
    """The entries of a list, or, with no `place`, the description itself as the form's one entry."""

    place: Slot | None
    parent: "Table | None"
    entries: list[dict[str, Any]]
    owners: list[int] = field(default_factory=list)  # for each entry, its parent's number
    slots: list[Slot] = field(default_factory=list)
    numbered: bool = False

    @property
    def key(self) -> str:
        return f"{self.place.key}[]" if self.place else ""


def tables(data: dict[str, Any], salvadoran: bool) -> list[Table]:
    """The form and then every table. El Salvador's fields appear if `salvadoran`, or where they hold data."""
    return list(_filled(Table(None, None, [data]), Building, salvadoran))


def _filled(table: Table, section: type[Section], salvadoran: bool) -> Iterator[Table]:
    inner: list[Table] = []
    for slot in _slots(table, section, table.key, (), salvadoran):
        if slot.shape.many and slot.shape.section:
            lists = list(enumerate((slot.value(entry) or [] for entry in table.entries), 1))
            entries = [entry for _, each in lists for entry in each]
            child = Table(slot, table, entries, [number for number, each in lists for _ in each])
            inner += _filled(child, slot.shape.section, salvadoran)
            if not table.place:  # at the top, "none" is said at the head of the list's own table
                continue
        table.slots.append(slot)
    table.numbered = bool(inner) or not all(table.entries)
    yield table
    yield from inner


def _slots(
    table: Table, section: type[Section], key: str, trail: tuple[Shape, ...], salvadoran: bool
) -> Iterator[Slot]:
    for shape in sorted(shapes(section).values(), key=lambda shape: shape.section is not None):
        slot = Slot(f"{key}.{shape.name}".lstrip("."), (*trail, shape))
        values = [slot.value(entry) for entry in table.entries]
        if is_salvadoran(section, shape.name) and not salvadoran and all(value is None for value in values):
            continue
        if shape.many or not shape.section or {} in values:
            yield slot
        if shape.section and not shape.many:
            yield from _slots(table, shape.section, slot.key, slot.trail, salvadoran)
