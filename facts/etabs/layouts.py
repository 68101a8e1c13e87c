"""The tables that Dictamen knows, told apart by their columns: titles are often absent or cut."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from functools import lru_cache

from facts.etabs.names import INVISIBLE
from facts.spelling import fold

# Each column, and what the generations of ETABS, SAP2000 and their users call it.
_SPELLINGS = {
    "story": "storey storyname piso nivel",
    "case": "outputcase load loadcase loadcasecombo loadcombo combo caso casodecarga",
    "casetype": "tipodecaso",
    "step": "stepnumber stepnum",
    "direction": "direccion dir",
    "drift": "deriva",
    "height": "storyheight altura",
    "elevation": "elevacion",
    "location": "loc ubicacion",
    "mode": "modo",
    "period": "periodo",
    "diaphragm": "diafragma",
    "z": "maxlocz",
    "fx": "globalfx",
    "fy": "globalfy",
    "stiffx": "stiffnessx",
    "stiffy": "stiffnessy",
    "label": "point joint uniquename pointelm",
}
_AS_WRITTEN = """name tower masterstory similarto steptype item driftx drifty maxdrift avgdrift ratio maximum
    average ux uy rx sumux sumuy vx vy massx massy globalfz"""
_COLUMNS = {
    spelling: column for column, others in _SPELLINGS.items() for spelling in (column, *others.split())
} | {column: column for column in _AS_WRITTEN.split()}
_WITH_UNIT = re.compile(r"(.+?)\s*(?:\((.+)\)|\[(.+)\]|\n(.+))", re.DOTALL)

KEYS = ("story", "case")


@dataclass(frozen=True, eq=False)
class Layout:
    title: str
    needs: str  # columns; `a|b` is either
    marks: str = ""  # without the title, one of these must be there too
    without: str = ""  # columns that only a look-alike has

    def is_titled(self, title: str) -> bool:
        return fold(self.title[:31]) == fold(title.strip(' "')[:31])

    def lacking(self, columns: Collection[str]) -> list[str]:
        needs = [need.split("|") for need in self.needs.split()]
        return list(dict.fromkeys(names[0] for names in needs if not any(name in columns for name in names)))

    def fits(self, columns: Collection[str], title: str) -> bool:
        marked = (
            not self.marks or self.is_titled(title) or any(name in columns for name in self.marks.split())
        )
        return (
            marked and not self.lacking(columns) and not any(name in columns for name in self.without.split())
        )


STOREYS = Layout("Story Definitions", "story|name height", "masterstory similarto elevation", "case label")
MASSES = Layout("Mass Summary by Story", "story ux uy", without="case mode label diaphragm rx")
DIAPHRAGM_MASSES = Layout("Centers of Mass and Rigidity", "story diaphragm massx massy")
DIAPHRAGM_DRIFTS = Layout("Diaphragm Max Over Avg Drifts", "story case item maxdrift avgdrift")
STOREY_SWAYS = Layout("Story Max Over Avg Drifts", "story case direction maxdrift avgdrift")
STIFFNESS = Layout("Story Stiffness", "story case stiffx stiffy")
DRIFTS = Layout("Story Drifts", "story case direction|item drift|driftx drift|drifty")
EDGE_DISPLACEMENTS = Layout("Story Max Over Avg Displacements", "story case direction maximum average")
CENTRE_DISPLACEMENTS = Layout("Diaphragm Center of Mass Displacements", "story diaphragm case ux uy")
FORCES = Layout("Story Forces", "story case vx vy")
REACTIONS = Layout("Base Reactions", "case fx fy", without="story label name")
MODES = Layout("Modal Participating Mass Ratios", "mode|step period ux uy", "sumux sumuy")

WITH_CASES = (
    DIAPHRAGM_DRIFTS,
    STOREY_SWAYS,
    STIFFNESS,
    DRIFTS,
    EDGE_DISPLACEMENTS,
    CENTRE_DISPLACEMENTS,
    FORCES,
    REACTIONS,
)
LAYOUTS = (STOREYS, MASSES, DIAPHRAGM_MASSES, *WITH_CASES, MODES)


def recognise(columns: Collection[str], title: str) -> Layout | None:
    return next((layout for layout in LAYOUTS if layout.fits(columns, title)), None)


def resembled(columns: Collection[str], title: str) -> Layout | None:
    """The table that these columns would be with one more: that of the title, or the likeliest."""
    near = [layout for layout in LAYOUTS if len(layout.lacking(columns)) == 1]
    if title:
        return next((layout for layout in near if layout.is_titled(title)), None)
    near = [layout for layout in near if layout.fits([*columns, *layout.lacking(columns)], title)]
    return max(near, key=lambda layout: len(layout.needs.split()), default=None)


@lru_cache(maxsize=4096)
def heading(text: str) -> tuple[str, str] | None:
    """The column that a cell names, and any unit written with it: `Height (m)`."""
    if len(text) > 60:
        return None
    text = INVISIBLE.sub("", text)
    if column := _COLUMNS.get(fold(text).replace(" ", "")):
        # `Drift/` is the drift as 1/389; in `Drift %` the sign is the unit.
        return None if text.rstrip().endswith("/") else (column, "".join(re.findall("[%‰]", text)))
    found = _WITH_UNIT.fullmatch(text.strip())
    if found and (column := _COLUMNS.get(fold(found[1]).replace(" ", ""))):
        return column, (found[2] or found[3] or found[4]).strip()
    return None
