"""The account's list of what was taken and what is still lacking, with the table that gives each thing."""

from collections.abc import Iterator

from facts.etabs import layouts
from facts.etabs.account import Account, listed
from facts.etabs.cases import AXES
from facts.etabs.draft import Draft
from facts.etabs.table import Reading
from facts.model import Text
from facts.model.analysis import Analysis, AnalysisResults
from facts.model.shape import shapes
from facts.model.structure import Storey, StoreyResults
from facts.problems import figure

_TABLES = {
    "height": layouts.STOREYS,
    "weight": layouts.MASSES,
    "stiffness": layouts.STIFFNESS,
    "shear": layouts.FORCES,
    "drift_max": layouts.DRIFTS,
    "drift_avg": layouts.DIAPHRAGM_DRIFTS,
    "drift_cm": layouts.CENTRE_DISPLACEMENTS,
    "displacement": layouts.EDGE_DISPLACEMENTS,
    "displacement_cm": layouts.CENTRE_DISPLACEMENTS,
    "base_shear": layouts.FORCES,
    "modes": layouts.MODES,
}
_HINTS = {
    "height": Text(
        ", o indique --units si las tablas traen la cota Z", ", or give --units if the tables have Z"
    ),
    "drift_cm": Text(
        " de un caso estático; los desplazamientos espectrales no se pueden restar",
        " of a static case; spectral displacements cannot be subtracted",
    ),
    "base_shear": Text(" o, sin sótanos, Base Reactions", " or, with no basements, Base Reactions"),
}
_LABELS = {
    name: shape.about.label
    for section in (Analysis, AnalysisResults, Storey, StoreyResults)
    for name, shape in shapes(section).items()
}


def summarise(draft: Draft, account: Account) -> None:
    if draft.places:
        lowest, highest = (draft.name(end(draft.places.values())) for end in (min, max))
        count = len(draft.places)
        account.taken.insert(
            0,
            Text(
                f"Pisos: {count}, de {lowest} a {highest}.", f"Storeys: {count}, from {lowest} to {highest}."
            ),
        )
    for name, layout in _TABLES.items():
        label, hint = _LABELS[name], _HINTS.get(name, Text("", ""))
        field = "period" if name == "modes" else name
        if readings := [reading for path, reading in draft.brought.items() if path[-1] == field]:
            what, where = (
                _what(draft, name, readings),
                listed(f"{r.table.title} ({r.table.file})" for r in readings),
            )
            account.take(f"{label.es}: {what.es}, de {where}.", f"{label.en}: {what.en}, from {where}.")
        if gaps := list(_gaps(draft, name)):
            places = f" ({'; '.join(gaps)})" if any(gaps) else ""
            account.missing.append(
                Text(
                    f"{label.es}{places}: exporte {layout.title}{hint.es}.",
                    f"{label.en}{places}: export {layout.title}{hint.en}.",
                )
            )
    if not all(draft.get(name) for name in ("site", "structure", "declared")):
        account.missing.append(
            Text(
                "Ninguna tabla da la ubicación, el suelo, el uso, el sistema estructural, la resistencia "
                "de los pisos ni el R del análisis: escríbalos en la descripción.",
                "No table gives the place, the soil, the use, the structural system, the storeys' strength "
                "or the analysis's R: write them in the description.",
            )
        )


def _what(draft: Draft, name: str, readings: list[Reading]) -> Text:
    """A count, or the figure that a reviewer can hold against the designer's report."""
    unit = draft.data["units"]["force"]
    values = {path: draft.get(*path) for path in draft.brought if path[-1] == name}
    if name == "weight":
        total = figure(round(sum(values.values()), 2))
        return Text(f"{total.es} {unit} en total", f"{total.en} {unit} in all")
    if name == "base_shear":
        shears = {str(path[1]).upper(): figure(round(value, 2)) for path, value in values.items()}
        return Text(
            *("; ".join(f"{axis} {shear[at]} {unit}" for axis, shear in shears.items()) for at in (0, 1))
        )
    count = len(readings)
    if name == "modes":
        return Text(str(count), str(count))
    return Text("1 valor", "1 figure") if count == 1 else Text(f"{count} valores", f"{count} figures")


def _gaps(draft: Draft, name: str) -> Iterator[str]:
    """Where the description still lacks a field; one empty text if it does everywhere."""
    if name == "modes":
        yield from [] if draft.get("analysis", name) else [""]
        return
    if name == "base_shear":
        yield from (axis.upper() for axis in AXES if draft.get("analysis", axis, name) is None)
        return
    for within in [()] if name in shapes(Storey) else [(axis,) for axis in AXES]:
        lacking = [
            draft.name(at)
            for at, storey in enumerate(draft.storeys)
            if draft.get("storeys", at, *within, name) is None and not (name == "weight" and "dead" in storey)
        ]
        if lacking:
            some = [] if len(lacking) == len(draft.storeys) else [listed(lacking)]
            yield ": ".join([*(axis.upper() for axis in within), *some])
