"""The report's plots. They read nothing but the report, and each is left out when its data are unknown."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from api.render.fields import both, storey_list
from api.render.figures import DIRECTIONS, figure, language
from api.render.svg import GREY, INK, RED, as_svg, drawing, new_axes
from api.render.words import words
from engine.report import Report
from facts.model import Text
from facts.problems import printable

_BLUE, _ORANGE, _PALE, _PALE_RED = "#1d4f91", "#a85a00", "#eef1f5", "#f7dcda"
# Directions differ by dash and marker too, for print in grey.
_STYLES: dict[str, dict[str, Any]] = {
    "x": {"color": _BLUE, "marker": "o", "linestyle": "-"},
    "y": {"color": _ORANGE, "marker": "s", "linestyle": "--"},
}
_NOT_AT_THE_EDGE = Text(
    "Donde falta la deriva del extremo se traza la promedio o la del centro de masas, que es menor.",
    "Where the edge drift is lacking, the mean or centre-of-mass drift is drawn, which is lower.",
)
_MOST_LABELS, _LONGEST_LABEL = 12, 9


@dataclass(frozen=True)
class Plot:
    name: str
    title: str
    caption: str  # what it shows, in words
    svg: str


def plots_of(report: Report, prefix: str = "") -> list[Plot]:
    """`prefix` starts every id, for a page that shows several reports."""
    sheet, plots = _Sheet(report), []
    kinds = {"drift": _drifts, "spectrum": _spectrum, "shear": _shears, "elevation": _elevation}
    with drawing():
        for name, draw in kinds.items():
            if drawn := draw(sheet):
                axes, caption = drawn
                plots.append(
                    Plot(name, sheet.said[f"{name}_plot"], caption, as_svg(axes, f"{prefix}{name}-"))
                )
    return plots


class _Sheet:
    """The report's values, as the plots ask for them."""

    def __init__(self, report: Report) -> None:
        self.values = report["values"]
        self.force_unit = report["force_unit"]
        self.lang = language(report)
        self.said = words(self.lang)
        self.levels: list[str] = self.values.get("levels") or []

    def series(self, *path: str) -> dict[str, Any]:
        """What is known in each direction. Directions that agree are one entry, "xy"."""
        found = {}
        for direction in DIRECTIONS:
            value = self.values.get(direction)
            for key in path:
                value = value.get(key) if isinstance(value, dict) else None
            if any(cell is not None for cell in (value if isinstance(value, list) else [value])):
                found[direction] = value
        return {"xy": found["x"]} if len(found) == 2 and found["x"] == found["y"] else found

    def by_storey(self, *path: str) -> dict[str, list[float | None]]:
        return {key: cells for key, cells in self.series(*path).items() if len(cells) == len(self.levels)}

    def name(self, directions: str) -> str:
        return both(directions, self.lang)

    def figure(self, value: float | None, unit: str | None = None) -> str:
        return figure(value, unit, self.lang)

    def storeys(self, chosen: Sequence[bool | None]) -> str:
        names = [name for name, is_chosen in zip(self.levels, chosen, strict=True) if is_chosen]
        return storey_list(names, self.levels, self.lang)

    def storey_axes(self, label: str) -> Axes:
        axes = new_axes(self.lang, label)
        self.label_storeys(axes, range(len(self.levels)))
        axes.set_ylim(-0.6, len(self.levels) - 0.4)
        return axes

    def label_storeys(self, axes: Axes, places: Sequence[float]) -> None:
        step = -(-len(self.levels) // _MOST_LABELS)
        names = [printable(name) for name in self.levels[::step]]
        short = [name if len(name) <= _LONGEST_LABEL else f"{name[:4]}…{name[-4:]}" for name in names]
        axes.set_yticks(places[::step], short)
        axes.set_ylabel(
            self.said["storey"] if max(map(len, short)) <= 4 else ""
        )  # longer names need its room


def _drifts(sheet: _Sheet) -> tuple[Axes, str] | None:
    if not (drifts := sheet.by_storey("known_drifts") or sheet.by_storey("drifts")):
        return None
    said, limits = sheet.said, sheet.series("drift_limit")
    axes, notes = sheet.storey_axes(said["drift"]), []
    for key, cells in drifts.items():
        size = 4 if len(cells) <= 30 else 1.5
        axes.plot(
            _floats(cells), range(len(cells)), label=sheet.name(key), markersize=size, **_STYLES[key[0]]
        )
        worst, storey = max((cell, index) for index, cell in enumerate(cells) if cell is not None)
        where = storey_list([sheet.levels[storey]], sheet.levels, sheet.lang)
        notes.append(f"{said['largest']} {sheet.name(key)}: {sheet.figure(worst)} ({where}).")
        if unknown := sheet.storeys([cell is None for cell in cells]):
            notes.append(f"{said['unknown'].capitalize()}: {unknown}.")
    for key, limit in limits.items():
        label = said["limit"] if key == "xy" else f"{said['limit']} {sheet.name(key)}"
        if isinstance(limit, list):  # an edition may set it by storey
            axes.plot(_floats(limit), range(len(limit)), color=RED, label=label)
        else:
            axes.axvline(limit, color=RED, linestyle=":" if key == "y" else "-", label=label)
            notes.append(f"{label}: {sheet.figure(limit)}.")
    if drifts != sheet.by_storey("drifts"):
        notes.append(_NOT_AT_THE_EDGE.say(sheet.lang))
    axes.set_xlim(0, 1.08 * max(axes.dataLim.x1, 1e-6))
    return axes, " ".join(notes)


def _spectrum(sheet: _Sheet) -> tuple[Axes, str] | None:
    periods, spectra = sheet.values.get("spectrum_periods"), sheet.series("spectrum")
    if not periods or not spectra:
        return None
    axes, notes = new_axes(sheet.lang, f"{sheet.said['period']} (s)", "Sa/g"), []
    for key, cells in spectra.items():
        axes.plot(periods, _floats(cells), label=sheet.name(key), **{**_STYLES[key[0]], "marker": ""})
    for key, period in sheet.series("T").items():
        label = f"T ({sheet.name(key)})"
        axes.axvline(period, color=GREY, linestyle="-." if key == "y" else ":", linewidth=1.3, label=label)
        notes.append(f"{sheet.said['period']}, {sheet.name(key)}: {sheet.figure(period, 's')}.")
    for key, modes in sheet.series("independent", "periods").items():
        notes.append(f"{sheet.said['independent']}, {sheet.name(key)}: {sheet.figure(modes[0], 's')}.")
    axes.set_xlim(0, axes.dataLim.x1)
    axes.set_ylim(0, 1.1 * max(axes.dataLim.y1, 1e-6))
    return axes, " ".join(notes)


def _shears(sheet: _Sheet) -> tuple[Axes, str] | None:
    if not (shears := sheet.by_storey("shears")):
        return None
    said, notes = sheet.said, []
    axes = sheet.storey_axes(f"{said['shear']} ({sheet.force_unit})")
    floors = [edge for index in range(len(sheet.levels)) for edge in (index - 0.5, index + 0.5)]
    for source, series in (("static", shears), ("independent", sheet.by_storey("independent", "shears"))):
        for key, cells in series.items():
            style = {**_STYLES[key[0]], "marker": ""}
            label = sheet.name(key)
            if source == "independent":
                style |= {"linewidth": 1, "linestyle": ":" if key[0] == "x" else "-."}
                label += f" ({said['model']})"
            axes.plot([cell for cell in _floats(cells) for _ in range(2)], floors, label=label, **style)
            notes.append(f"{said[source]}, {sheet.name(key)}: {sheet.figure(cells[0], sheet.force_unit)}.")
    axes.set_xlim(0, 1.08 * max(axes.dataLim.x1, 1e-6))
    return axes, f"{said['at_base']} {' '.join(notes)}"


def _elevation(sheet: _Sheet) -> tuple[Axes, str] | None:
    tops, marks = sheet.values.get("elevations"), sheet.values.get("irregular_storeys")
    if not tops or not marks or None in tops or not len(tops) == len(marks) == len(sheet.levels):
        return None
    said = sheet.said
    axes, bottoms = new_axes(sheet.lang), [0, *tops[:-1]]
    looks: dict[bool | None, dict[str, Any]] = {
        True: {"facecolor": _PALE_RED, "edgecolor": RED, "zorder": 3},
        False: {"facecolor": _PALE, "edgecolor": GREY},
        None: {"facecolor": "white", "edgecolor": GREY, "linestyle": "--"},
    }
    flagged = []
    for bottom, top, mark in zip(bottoms, tops, marks, strict=True):
        axes.add_patch(
            Rectangle((0.1, bottom), 0.8, top - bottom, linewidth=min(0.8, 20 / len(tops)), **looks[mark])
        )
        if mark:
            flagged.append((bottom + top) / 2)
    if flagged:
        axes.plot([0.95] * len(flagged), flagged, "<", color=RED, label=said["irregular"])
    if None in marks:
        axes.add_patch(Rectangle((0, 0), 0, 0, label=said["undecided"], **looks[None]))
    axes.set(xlim=(0, 1), ylim=(0, 1.02 * tops[-1]), xticks=[])
    axes.grid(False)
    axes.spines["left"].set_visible(False)
    axes.spines["bottom"].set(color=INK, linewidth=2)
    sheet.label_storeys(axes, [(bottom + top) / 2 for bottom, top in zip(bottoms, tops, strict=True)])
    note = f"{said['irregular']}: {sheet.storeys(marks)}." if flagged else said["none_marked"]
    if found := sheet.values.get("irregularities"):
        note += f" {said['irregularities']}: {figure(found, None, sheet.lang)}."
    return axes, f"{said['height']}: {sheet.figure(tops[-1], 'm')}. {note}"


def _floats(cells: Sequence[float | None]) -> list[float]:
    """An unknown cell leaves a gap in the line."""
    return [float("nan") if cell is None else cell for cell in cells]
