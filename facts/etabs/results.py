"""The rows of the chosen cases along one direction."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

from facts.etabs import layouts
from facts.etabs.account import Account, listed
from facts.etabs.cases import Axis, Case
from facts.etabs.export import Export
from facts.etabs.grids import Line
from facts.etabs.layouts import Layout
from facts.etabs.names import key_of
from facts.etabs.table import Reading, Table, largest
from facts.etabs.units import Given, Kind
from facts.problems import quoted, refusal
from facts.spelling import fold

Profile = dict[str, Reading]  # by the storey's key
Run = tuple[str, str]  # a case as it is written, and its step

_ALONG = re.compile(r"\b([xyz])$")  # X, Max Drift X, Diaph D1 X
# A case is refused when its own component is under this share of the other one. A stiff direction
# moves little, and a case named for both directions may be uneven, so those get the lower bar.
# One whose name points the other way is refused as soon as its figures agree with its name.
_LEAST_FORCE, _LEAST_MOTION = 0.5, 0.2


@dataclass(frozen=True)
class Results:
    export: Export
    cases: list[Case]
    axis: Axis
    given: Given | None
    account: Account

    def rows(self, layout: Layout) -> Iterator[tuple[Table, Line]]:
        """None unless every case is there: part of an envelope would understate it."""
        tables = self.export.of(layout)
        keys = {key_of(case.name): case.name for case in self.cases}
        absent = [name for key, name in keys.items() if not any(key in table.cases for table in tables)]
        if tables and absent:
            self.account.caution(
                f"{layout.title} no tiene {listed(absent)}: no se usó en {self.axis.upper()}.",
                f"{layout.title} lacks {listed(absent)}: it was not used in {self.axis.upper()}.",
            )
            return
        for table in tables:
            directed = "direction" in table.columns or "item" in table.columns
            for key in keys:
                for row in table.cases.get(key, ()):
                    if not directed or _direction(table, row) == self.axis:
                        yield table, row

    def figures(self, layout: Layout, column: str, kind: Kind) -> Iterator[tuple[Line, Reading]]:
        """The size of the figure in each row. `v{}` is the column `vx` or `vy`."""
        for table, row in self.rows(layout):
            yield row, table.size(row, self._column(table, column), kind, self.given)

    def worst(self, layout: Layout, column: str, kind: Kind) -> Profile:
        readings = defaultdict(list)
        for row, reading in self.figures(layout, column, kind):
            readings[reading.table.storey(row)].append(reading)
        return {storey: largest(each) for storey, each in readings.items()}

    def check_direction(self, option: str, shared: list[Case]) -> None:
        """Refuses a case that hardly acts along this direction: its small results would pass every limit."""
        for case in self.cases:
            alone = replace(self, cases=[case], account=Account())
            across = replace(alone, axis="y" if self.axis == "x" else "x")
            name, axis = quoted(case.name), self.axis.upper()
            doubtful = case.direction == across.axis or not case.seems_seismic
            for layout, column in _EVIDENCE:
                own, other = alone._peak(layout, column), across._peak(layout, column)
                if own is None:
                    continue
                is_force = layout in (layouts.FORCES, layouts.REACTIONS)
                least = _LEAST_FORCE if is_force and case not in shared else _LEAST_MOTION
                least = 1 if case.direction == across.axis else least
                if own < least * (other or 0) or (is_force and not own):
                    raise refusal(
                        f"El caso {name} casi no actúa en {axis}, según {layout.title}. "
                        f"Elija el sismo en {axis}.",
                        f"The case {name} hardly acts along {axis}, by {layout.title}. "
                        f"Choose the earthquake along {axis}.",
                        field=option,
                    )
                doubtful = doubtful or (own < (other or 0) and case not in shared)
                break
            if doubtful:
                self.account.caution(
                    f"El caso {name} no parece ser el sismo en {axis}. Confírmelo.",
                    f"The case {name} does not look like the earthquake along {axis}. Confirm it.",
                )

    def _peak(self, layout: Layout, column: str) -> float | None:
        # Only a proportion is wanted, so any units will do.
        kind: Kind = "force" if layout in (layouts.FORCES, layouts.REACTIONS) else "length"
        kind = "ratio" if layout in (layouts.DRIFTS, layouts.DIAPHRAGM_DRIFTS) else kind
        measured = replace(self, given=self.given or Given("N", "m", "kg"))
        return max((reading.value for _, reading in measured.figures(layout, column, kind)), default=None)

    def _column(self, table: Table, column: str) -> str:
        """ETABS 9 has DriftX and DriftY where later versions have Drift."""
        name = column.format(self.axis)
        return name if name in table.columns else f"{name}{self.axis}"


_EVIDENCE = (
    (layouts.FORCES, "v{}"),
    (layouts.REACTIONS, "f{}"),
    (layouts.CENTRE_DISPLACEMENTS, "u{}"),
    (layouts.DRIFTS, "drift"),
    (layouts.DIAPHRAGM_DRIFTS, "maxdrift"),
    (layouts.STOREY_SWAYS, "maxdrift"),
    (layouts.EDGE_DISPLACEMENTS, "maximum"),
)


def run_of(table: Table, row: Line) -> Run:
    return key_of(table.text(row, "case")), table.text(row, "step")


def _direction(table: Table, row: Line) -> str:
    column = "direction" if "direction" in table.columns else "item"
    written = table.text(row, column)
    if found := _ALONG.search(fold(written)):
        return found[1]
    filled = [axis for axis in "xy" if table.text(row, f"drift{axis}")]
    if len(filled) == 1:
        return filled[0]
    raise table.refusal(
        row,
        column,
        f"{quoted(written)} no es la dirección X ni la Y.",
        f"{quoted(written)} is neither X nor Y.",
    )
