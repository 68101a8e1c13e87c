"""The paths that name the form's fields, such as `storeys[2].x.drift_max`."""

import re
from collections.abc import Iterator

from facts.model import Section
from facts.model.shape import Shape, shapes

AXES = ("x", "y")

_INDEX = re.compile(r"\[[0-9]+\]")
_LAST_STEP = re.compile(r"(\.[^.\[]*|\[[^.\[]*|^[^.\[]*)$")


def generic(path: str) -> str:
    return _INDEX.sub("[]", path)


def locate(section: type[Section], path: str) -> tuple[type[Section], Shape]:
    """The field at a path with no indexes, and the section that holds it."""
    first, _, rest = path.partition(".")
    shape = shapes(section)[first]
    return locate(shape.section, rest) if rest and shape.section else (section, shape)


def leaves(section: type[Section]) -> Iterator[tuple[str, Shape]]:
    """The fields, however deep, that one cell of a table can hold."""
    for name, shape in shapes(section).items():
        if shape.section and not shape.many:
            yield from ((f"{name}.{path}", leaf) for path, leaf in leaves(shape.section))
        elif not shape.section and not (shape.many and shape.choices):
            yield name, shape


def holders(path: str) -> Iterator[str]:
    """`a[0].b`, `a[0]`, `a`."""
    path = path[:300]
    while path:
        yield path
        path = _LAST_STEP.sub("", path, count=1)
