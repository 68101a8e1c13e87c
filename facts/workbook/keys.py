"""From a key in a workbook, such as `storeys[].x.shear`, to the fields that it passes through."""

from functools import cache

from facts.model import Building, Section
from facts.model.shape import Shape, shapes
from facts.problems import Misread, quoted
from facts.spelling import fold
from facts.vocabulary import find_field, unknown_field
from facts.workbook.layout import Table, tables

Trail = tuple[Shape, ...]


def trail_of(key: str) -> Trail:
    """Raises Misread if the key is not a field's."""
    trail: list[Shape] = []
    section: type[Section] | None = Building
    steps = key.split(".")
    for depth, step in enumerate(steps, 1):
        if section is None:
            break
        name = find_field(step[:80].removesuffix("[]"), section)
        if name is None:
            raise Misread(*unknown_field(step[:80], section))
        shape = shapes(section)[name]
        is_table = shape.many and shape.section is not None
        # A list's key without brackets is the cell that says "none".
        if step.endswith("[]") != is_table and not (is_table and depth == len(steps)):
            break
        trail.append(shape)
        section = shape.section
    if len(trail) < len(steps):
        raise Misread(f"No existe la clave {quoted(key)}.", f"There is no key {quoted(key)}.")
    return tuple(trail)


def within_entry(trail: Trail) -> Trail:
    """The part of a trail that lies inside an entry of its innermost table."""
    lists = [depth for depth, shape in enumerate(trail[:-1], 1) if shape.many]
    return trail[max(lists, default=0) :]


def lost_key(label: str, table_key: str, present: set[str]) -> str | None:
    """The key that a column with this label should have, if the table has no such column."""
    slots = [slot for table in _every_table() if table.key == table_key for slot in table.slots]
    text = f"{fold(label)} "
    labelled = (slot.key for slot in slots if text.startswith(f"{fold(slot.shape.about.label.es)} "))
    return next((key for key in labelled if key not in present), None)


@cache
def _every_table() -> list[Table]:
    return tables({}, salvadoran=True)
