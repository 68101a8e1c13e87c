"""Checks that span several fields. They work on plain data, so they run beside every other error."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from typing import Any

from facts import limits, places
from facts.model import Building, Section, Text
from facts.model.base import CROSS_CHECKS
from facts.model.building import DRIFT_RATIO
from facts.model.shape import Shape, is_salvadoran, shapes
from facts.model.site import Site
from facts.problems import INVALID, Fault, InputError, Path, field_name, figure, quoted

Data = dict[str, Any]

_MOST_DRIFT = 0.1
_MOST_MODAL_MASS = 1.05  # the whole mass, and room for each mode's rounding
_LEVELS = {"basement": 0, "semi_basement": 1, "normal": 2, "rooftop": 3}
_NUMBERED = re.compile(r"(?:piso|nivel|techo|story|storey|level|floor|p|n)?\s*([0-9]{1,4})", re.IGNORECASE)


def inconsistencies(data: Data) -> list[Fault]:
    checks = (_storey_order, _names, _drifts_and_references, _use, _areas, _modal_masses, _place)
    return [fault for check in checks for fault in check(data)]


def _storey_order(data: Data) -> Iterator[Fault]:
    storeys = _entries(data, "storeys")
    levels = [(at, _LEVELS.get(storey.get("kind", "normal"))) for at, storey in storeys]
    if len(storeys) > (most := limits.list_length("storeys")):
        yield ("storeys",), limits.exceeded(most, "pisos", "storeys")
    for (below, lower), (at, level) in pairwise((at, level) for at, level in levels if level is not None):
        if level < lower:
            yield (
                ("storeys", below if lower == _LEVELS["rooftop"] else at, "kind"),
                Text(
                    "Los pisos van de abajo hacia arriba: sótanos, semisótanos, "
                    "pisos normales y casetas de azotea.",
                    "Storeys go bottom up: basements, semi-basements, normal storeys and rooftops.",
                ),
            )
    if levels and all(level in (_LEVELS["basement"], _LEVELS["rooftop"]) for _, level in levels):
        yield (
            ("storeys",),
            Text(
                "Debe haber al menos un piso que no sea sótano ni caseta de azotea.",
                "There must be at least one storey that is neither a basement nor a rooftop.",
            ),
        )
    named = [
        _NUMBERED.fullmatch(str(each.get("name"))) for _, each in storeys if each.get("kind") != "basement"
    ]
    numbers = [int(found[1]) for found in named if found]
    if len(numbers) > 1 and all(lower > upper for lower, upper in pairwise(numbers)):
        yield (
            ("storeys",),
            Text(
                f"Los pisos van del {numbers[0]} al {numbers[-1]}, y deben ir de abajo hacia arriba. "
                "Invierta su orden.",
                f"The storeys run from {numbers[0]} to {numbers[-1]}, and must go bottom up. "
                "Reverse their order.",
            ),
        )


def _names(data: Data) -> Iterator[Fault]:
    for field in ("storeys", "joints"):
        seen: set[str] = set()
        for at, entry in _entries(data, field):
            name = entry.get("name") or str(at + 1)
            if name in seen and name is not INVALID:
                yield (
                    (field, at, "name"),
                    Text(f"El nombre {quoted(name)} está repetido.", f"The name {quoted(name)} is repeated."),
                )
            seen.add(name)


def _drifts_and_references(data: Data) -> Iterator[Fault]:
    units = data.get("units", {})
    ratio = DRIFT_RATIO.get(units.get("drift", "ratio"), 0) if isinstance(units, dict) else 0
    storeys = _entries(data, "storeys")
    names = dict.fromkeys(storey.get("name") or str(at + 1) for at, storey in storeys)
    names_known = bool(names) and INVALID not in names and len(storeys) == len(data["storeys"])
    for path, value in _watched(data, Building, (), []):
        if isinstance(value, str) and names_known and value not in names:
            listed = ", ".join(quoted(name) for name in list(names)[:30]) + ("…" if len(names) > 30 else "")
            yield (
                path,
                Text(
                    f"No existe el piso {quoted(value)}. Los pisos son: {listed}.",
                    f"There is no storey {quoted(value)}. The storeys are: {listed}.",
                ),
            )
        elif isinstance(value, float | int) and ratio and value > _MOST_DRIFT / ratio:
            drift = figure(value * ratio)
            yield (
                path,
                Text(
                    f"Una deriva de {drift.es} supera 0,1 de la altura del piso. Si está en % o en ‰, "
                    "escriba el signo o indíquelo en units.drift.",
                    f"A drift ratio of {drift.en} is over 0.1. If it is in % or ‰, "
                    "write the sign or say so in units.drift.",
                ),
            )


def _use(data: Data) -> Iterator[Fault]:
    if "use" in data and "uses" in data:
        yield (
            ("uses",),
            Text(
                "Indique un solo uso (use) o varios (uses), no ambos.",
                "Give one use or several uses, not both.",
            ),
        )
    lists: dict[Path, Any] = {
        ("structure", axis, "system"): _at(data, "structure", axis, "system") for axis in "xy"
    }
    lists["uses",] = None if "use" in data else data.get("uses")
    for path, value in lists.items():
        if value == []:
            yield (
                path,
                Text(
                    "No puede ser «ninguno»: indique al menos uno, o déjelo en blanco si no se conoce.",
                    "It cannot be 'none': give at least one, or leave it out if it is unknown.",
                ),
            )


def _areas(data: Data) -> Iterator[Fault]:
    block, project = data.get("roofed_area"), data.get("project_roofed_area")
    if isinstance(block, float | int) and isinstance(project, float | int) and project < block:
        whole, part = figure(project), figure(block)
        yield (
            ("project_roofed_area",),
            Text(
                f"El área de todos los bloques ({whole.es} m²) es menor que la de este ({part.es} m²).",
                f"The area of all the blocks ({whole.en} m²) is less than this one's ({part.en} m²).",
            ),
        )


def _modal_masses(data: Data) -> Iterator[Fault]:
    modes = _entries(data, "analysis", "modes")
    for name in ("ux", "uy"):
        mass = sum(mode[name] for _, mode in modes if isinstance(mode.get(name), float | int))
        if mass > _MOST_MODAL_MASS:
            total = figure(round(mass, 3))
            yield (
                ("analysis", "modes"),
                Text(
                    f"Las masas efectivas {name} suman {total.es}, más que 1. Use la de cada modo, "
                    "no la acumulada.",
                    f"The effective masses {name} add up to {total.en}, over 1. Give each mode's, "
                    "not the cumulated.",
                ),
            )


def _place(data: Data) -> Iterator[Fault]:
    site, edition = data.get("site"), data.get("edition")
    if not isinstance(site, dict):
        return
    names = [site.get(name) for name in ("ubigeo", "district", "province", "department")]
    abroad = str(edition).startswith("sv-") if edition else any(is_salvadoran(Site, name) for name in site)
    if abroad or INVALID in names:
        return
    try:
        places.find(*names)
    except InputError as error:
        yield from ((tuple(str(problem.field).split(".")), problem.message) for problem in error.problems)


def _at(data: Any, *path: str) -> Any:
    for name in path:
        data = data.get(name) if isinstance(data, dict) else None
    return data


def _entries(data: Data, *path: str) -> list[tuple[int, Data]]:
    entries = _at(data, *path)
    return (
        [item for item in enumerate(entries) if isinstance(item[1], dict)]
        if isinstance(entries, list)
        else []
    )


def _watched(
    data: Data, section: type[Section], path: Path, found: list[tuple[Path, Any]]
) -> list[tuple[Path, Any]]:
    """Adds to `found` every reference to a storey, and every drift that may be too large."""
    for name, shape in _leading_to_watched(section):
        value = data.get(name)
        if value is None or (type(value) is float and value <= _MOST_DRIFT):
            continue
        many = isinstance(value, list)
        for at, entry in enumerate(value if many else [value]):
            where = (*path, name, at) if many else (*path, name)
            if shape.section is None:
                found.append((where, entry))
            elif isinstance(entry, dict):
                _watched(entry, shape.section, where, found)
    return found


@cache
def _leading_to_watched(section: type[Section]) -> list[tuple[str, Shape]]:
    return [
        (name, shape)
        for name, shape in shapes(section).items()
        if (name == "storey" and shape.kind == "text")
        or shape.about.unit == "drift"
        or (shape.section and _leading_to_watched(shape.section))
    ]


def _require_consistent(building: Section) -> None:
    if faults := inconsistencies(building.model_dump(exclude_none=True)):
        raise ValueError("\n".join(f"{field_name(path)}: {message.es}" for path, message in faults))


CROSS_CHECKS[Building] = _require_consistent
