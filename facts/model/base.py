"""What every section of a description is made of: labelled fields, units and closed lists of words."""

from collections.abc import Callable
from typing import Any, Literal, NamedTuple

from pydantic import BaseModel, ConfigDict, Field, GetCoreSchemaHandler
from pydantic_core import CoreSchema, core_schema

Lang = Literal["es", "en"]

# `force` is the description's `units.force`; `drift` is its `units.drift`; `share` is a fraction of one.
Unit = Literal[
    "m", "m2", "m/s", "s", "g", "kPa", "MPa", "degrees", "minutes", "percent",
    "force", "force/m", "force/m2", "force*m", "drift", "share",
]  # fmt: skip


class Text(NamedTuple):
    """Something that users read, in both languages."""

    es: str
    en: str

    def say(self, lang: Lang) -> str:
        return self.es if lang == "es" else self.en


class About(NamedTuple):
    """What a field is, for errors, forms, workbooks and traces."""

    label: Text
    help: Text | None = None
    unit: Unit | None = None
    item: str | None = None  # for a list: what rules call one of its entries


class Choices:
    """A closed list of words, each with its labels: `Annotated[str, Choices(x=("X", "X"))]`."""

    def __init__(self, **labels: tuple[str, str]) -> None:
        self.labels = {word: Text(*label) for word, label in labels.items()}

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.literal_schema(list(self.labels))


def fact(
    es: str,
    en: str,
    unit: Unit | None = None,
    *,
    help: tuple[str, str] | None = None,
    item: str | None = None,
    **field: Any,
) -> Any:
    """A field of the description. Unless it has a default, it may be absent, and is then unknown."""
    if "default_factory" not in field:
        field.setdefault("default", None)
    if unit == "share":
        field = {"ge": 0, "le": 1, **field}
    info = Field(title=es, description=help[0] if help else None, **field)
    info.metadata.append(About(Text(es, en), Text(*help) if help else None, unit, item))
    return info


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)

    def model_post_init(self, context: Any, /) -> None:
        if context is not CHECKED_APART and (check := CROSS_CHECKS.get(type(self))):
            check(self)


# Checks across the fields of a section, which raise ValueError; `facts.consistency` adds the building's.
CROSS_CHECKS: dict[type[Section], Callable[[Section], None]] = {}
# The validation context of the readers, which run those checks themselves to report every error at once.
CHECKED_APART = object()
