"""Which fields and words of the description an edition's form offers."""

from collections.abc import Iterator
from functools import cache

import engine
from api.web.form.paths import AXES, generic, holders
from engine.loading.compiler import rulebook
from engine.loading.shelf import edition_for, installed
from facts.model import Section
from facts.model.shape import Shape, is_salvadoran, salvadoran_words, shapes
from facts.model.site import Place

# The lists that the two countries share, and the table whose rows are El Salvador's words for each.
_SALVADORAN_TABLES = {"use": "use_category", "system": "each_R"}


class Scope:
    def __init__(self, edition: str) -> None:
        """An edition that is blank or unknown is Peru's."""
        self.edition = edition
        self.salvadoran = edition in installed() and installed()[edition].country.lower() == "sv"

    def asks_for(self, section: type[Section], shape: Shape, path: str) -> bool:
        if is_salvadoran(section, shape.name) == self.salvadoran:
            return True
        if not self.salvadoran or (path.startswith("site.") and shape.name in shapes(Place)):
            return False
        # The shared sections were made for Peru: El Salvador gets the part that its rules read.
        is_for_no_rule = shape.kind in ("text", "date") or path.startswith(("units.", "answers"))
        return is_for_no_rule or generic(path) in _read_by(self.edition)

    def foreign_words(self, shape: Shape) -> set[str]:
        """The choices of a field that belong to the other country."""
        if not self.salvadoran:
            return salvadoran_words()
        if not shape.choices or shape.name not in _SALVADORAN_TABLES:
            return set()
        return set(shape.choices.labels) - {"other", *_rows(self.edition, _SALVADORAN_TABLES[shape.name])}


@cache
def _read_by(edition: str) -> set[str]:
    """The fields that an edition's rules read, and whatever holds them."""
    fields = {use["field"] for rule in engine.catalogue(edition) for use in rule["uses"] if use["field"]}
    fields |= {"use", "storeys[].kind"}
    return {holder for path in fields for axis in AXES for holder in holders(path.replace("{x,y}", axis))}


def _rows(edition: str, table: str) -> Iterator[str]:
    rule = rulebook(edition_for(None, edition)).definitions[table]
    return (word.strip() for row in rule.source["table"]["rows"] for word in row.split("|"))
