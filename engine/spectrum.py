"""An edition's design spectrum for a building, and acceleration records held against it.

Both are worked out by the edition's rules, which this module asks for by name on periods of its choosing.
"""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from typing_extensions import TypedDict

from engine.deciding import decide
from engine.findings import findings
from engine.language.nodes import spread
from engine.language.values import Array, any_unknown
from engine.loading.compiler import rulebook
from engine.loading.shelf import Edition, edition_for
from engine.missing import describe_gaps
from engine.numerics.response_spectra import pseudo_accelerations
from engine.report import Finding
from engine.rulebook import Rulebook
from engine.run import Run
from engine.tracing import plain
from engine.wording import unit_name
from facts import Building, InputError, Problem
from facts.model import Lang, Text
from facts.problems import refusal
from facts.records import Record

SPECTRUM_FORMAT = 1
MOST_RECORDS = 200

_PERIODS = np.concatenate([np.arange(0, 100, 2), np.arange(100, 300, 5), np.arange(300, 1001, 25)]) / 100
_SCALING_POINTS = 200
_SCALING = "time_history.scaling"
_OTHER_EDITION = Text(
    "La descripción se hizo para {}. Lo declarado, como la zona o el perfil de suelo, se toma tal cual, y "
    "puede significar otra cosa en esta edición.",
    "The description was made for {}. What it declares, such as the zone or the soil profile, is taken as it "
    "stands, and may mean something else in this edition.",
)


class Parameter(TypedDict):
    name: str
    title: str
    value: Any  # under "x" and "y" where it has a direction
    unit: str | None
    citation: str


class RecordSet(TypedDict):
    files: list[str]
    scale: float
    peaks: list[float]  # of each component, scaled
    spectrum: list[float]  # of the components together, scaled


class Scaling(TypedDict):
    finding: Finding
    factor: float | None  # by which the records, as scaled, would just comply
    periods: list[float]
    target: list[float]
    mean: list[float]
    sets: list[RecordSet]


class Spectrum(TypedDict):
    """Periods are in seconds, and accelerations in g."""

    format: int
    lang: str
    name: str | None
    edition: str
    edition_title: str
    notice: str | None
    unit: str
    parameters: list[Parameter]
    assumptions: list[str]
    periods: list[float]
    accelerations: dict[str, list[float]]  # "x", "y" and, where the edition has one, "vertical"
    citations: dict[str, str]  # of each of those
    scaling: Scaling | None


@np.errstate(all="ignore")
def spectrum(
    building: Building,
    edition: str | None = None,
    *,
    lang: Lang = "es",
    records: Sequence[Record] = (),
    scales: Sequence[float] = (),
) -> Spectrum:
    """`records` are the components of each set in turn; `scales` has one factor for all sets, or one each.

    Raises `facts.InputError` where the description does not settle the spectrum, naming what it lacks.
    """
    book = rulebook(edition_for(building, edition))
    _require_rule(book, "spectrum", Text("el espectro de diseño", "the design spectrum"))
    site = Run(book, building)
    _require_known(site, "spectrum")
    periods = _with_corners(_reaching(_PERIODS, _array(site, "spectrum_periods").max()), site)
    run = Run(book, building, {"spectrum_periods": periods.tolist()})
    names = {"x": "spectrum", "y": "spectrum", "vertical": "vertical_spectrum"}
    names = {side: name for side, name in names.items() if name in book.definitions}
    curves = {side: plain(run.get(name), run.type_of(name), run) for side, name in names.items()}
    scaling, leaning = _scaling(site, records, scales, lang) if records else (None, [])
    assumed = {*run.assumes.get("spectrum", ()), *leaning}
    return {
        "format": SPECTRUM_FORMAT,
        "lang": lang,
        "name": building.name,
        "edition": book.edition.id,
        "edition_title": book.edition.title.say(lang),
        "notice": _notice(building, book.edition, lang),
        "unit": "g",
        "parameters": _parameters(run, lang),
        "assumptions": [
            rule.assumption.say(lang)
            for rule in book.definitions.values()
            if rule.assumption and rule.name in assumed
        ],
        "periods": periods.tolist(),
        "accelerations": {
            side: each[side] if isinstance(each, dict) else each for side, each in curves.items()
        },
        "citations": {side: book.definitions[name].citation.text.say(lang) for side, name in names.items()},
        "scaling": scaling,
    }


def _notice(building: Building, edition: Edition, lang: Lang) -> str | None:
    notices = [edition.notice.say(lang)] if edition.notice else []
    if building.declared and (building.edition or building.filed_on) and edition_for(building) is not edition:
        notices.append(_OTHER_EDITION.say(lang).format(edition_for(building).norm))
    return " ".join(notices) or None


def _array(run: Run, name: str) -> Array:
    return spread(run.get(name), run.type_of(name), run)


def _require_rule(book: Rulebook, name: str, what: Text) -> None:
    if name not in book.definitions and name not in book.checks:
        edition = book.edition.id
        es, en = (
            f"Las reglas de {edition} no incluyen {what.es}.",
            f"The rules of {edition} do not include {what.en}.",
        )
        raise refusal(es, en, field="edition")


def _require_known(run: Run, name: str) -> None:
    if not any_unknown(run.get(name)):
        return
    gaps = run.gaps(name, True)
    (fields, es), (_, en) = describe_gaps(gaps, run, "es"), describe_gaps(gaps, run, "en")
    message = Text(f"No se puede trazar el espectro. {es}", f"The spectrum cannot be drawn. {en}")
    raise InputError([Problem(message, field=", ".join(fields) or None)])


def _reaching(periods: Array, longest: float) -> Array:
    return np.concatenate([periods, np.arange(periods[-1] + 1, longest + 1)])


def _with_corners(periods: Array, site: Run) -> Array:
    """With the periods at which the spectrum changes branch, so that no straight line cuts a corner off."""
    has_corners = "spectrum_corners" in site.book.definitions
    corners = _array(site, "spectrum_corners" if has_corners else "spectrum_periods")
    inside = corners[(corners > periods[0]) & (corners < periods[-1])]
    return np.unique(np.concatenate([periods, inside]).round(6))


def _parameters(run: Run, lang: Lang) -> list[Parameter]:
    """The reported figures that the spectrum is worked out from."""
    return [
        {
            "name": rule.name,
            "title": rule.title.say(lang),
            "value": plain(run.get(rule.name), rule.type, run),
            "unit": unit_name(rule.type.unit, run.building.units.force),
            "citation": rule.citation.text.say(lang),
        }
        for rule in run.book.definitions.values()
        if rule.name in run.uses["spectrum"] and rule.report and not rule.type.over
    ]


def _scaling(
    site: Run, records: Sequence[Record], scales: Sequence[float], lang: Lang
) -> tuple[Scaling, Iterable[str]]:
    """With the assumptions that it leans on."""
    book = site.book
    _require_rule(book, _SCALING, Text("el escalamiento de registros", "the scaling of records"))
    sets = _sets(records, int(site.get("scaling_components")), scales)
    grid = Run(book, site.building, {"point.number": list(range(1, _SCALING_POINTS + 1))})
    _require_known(grid, "scaling_periods")
    periods = _with_corners(np.maximum(_array(grid, "scaling_periods"), 1e-3), site)
    damping = float(site.get("scaling_damping"))

    def srss(components: Sequence[Record]) -> Array:
        each = [pseudo_accelerations(one.accelerations, one.step, periods, damping) for one in components]
        return np.sqrt(np.square(each).sum(axis=0))  # type: ignore[no-any-return]

    spectra = np.array([scale * srss(components) for components, scale in sets])
    peaks = [[scale * one.peak for one in components] for components, scale in sets]
    measured = {
        "scaling_periods": periods.tolist(),
        "scaling_sets": len(sets),
        "scaling_spectrum": spectra.mean(axis=0).round(8).tolist(),
        "scaling_peak": min(map(min, peaks)),
    }
    run = Run(
        book, site.building, {name: datum for name, datum in measured.items() if name in book.definitions}
    )
    [(finding, _)] = findings(book.checks[_SCALING], run, decide, lang, False)
    scaling: Scaling = {
        "finding": finding,
        "factor": plain(run.get("scaling_factor"), run.type_of("scaling_factor"), run),
        "periods": periods.tolist(),
        "target": _array(run, "scaling_target").round(8).tolist(),
        "mean": _array(run, "scaling_spectrum").tolist(),
        "sets": [
            {
                "files": [one.name for one in components],
                "scale": scale,
                "peaks": np.round(its_peaks, 8).tolist(),
                "spectrum": its_spectrum.round(8).tolist(),
            }
            for (components, scale), its_peaks, its_spectrum in zip(sets, peaks, spectra, strict=True)
        ],
    }
    return scaling, grid.assumes.get("scaling_periods", ())


def _sets(
    records: Sequence[Record], size: int, scales: Sequence[float]
) -> list[tuple[Sequence[Record], float]]:
    """The components of each set, and its factor."""
    if len(records) > MOST_RECORDS:
        raise refusal(f"Hay más de {MOST_RECORDS} registros.", f"There are over {MOST_RECORDS} records.")
    if len(records) % size:
        raise refusal(
            f"Cada conjunto tiene {size} componentes, un archivo cada una; se dieron {len(records)}.",
            f"Each set of records has {size} components, a file each; {len(records)} were given.",
        )
    sets = [records[start : start + size] for start in range(0, len(records), size)]
    if len(scales) not in (0, 1, len(sets)) or not all(0 < scale <= 1000 for scale in scales):
        raise refusal(
            f"Dé un factor para todos los conjuntos o uno para cada uno ({len(sets)}), entre 0 y 1000.",
            f"Give one factor for all the sets or one for each ({len(sets)}), between 0 and 1000.",
        )
    factors = scales if len(scales) == len(sets) else [scales[0] if scales else 1.0] * len(sets)
    return list(zip(sets, factors, strict=True))
