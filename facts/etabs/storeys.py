"""The storeys of an export: their order, heights and weights."""

import math
import re
from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise

from facts import limits
from facts.etabs import layouts
from facts.etabs.account import Account, listed
from facts.etabs.export import Export
from facts.etabs.names import key_of
from facts.etabs.table import Reading, Table, largest
from facts.etabs.units import GRAVITY, Given
from facts.problems import InputError, Problem, figure, quoted, refusal

_BASE = re.compile("base|cimentaci[oó]n|cimiento|fundaci[oó]n|foundation")
_NUMBERED = re.compile(r"(\D*)([0-9]{1,4})(\D*)")
_COUNTED_DOWN = re.compile(r"^(s|ss|b|sub.*)[-_.]?$|s[oó]t|basem|-$")
_TALLEST = 30.0  # m; elevations further apart than this are not those of neighbouring storeys
_LOWEST = 0.5
_USUAL = 3.0


@dataclass(frozen=True)
class Storeys:
    names: dict[str, str]  # by key, bottom up
    heights: dict[str, Reading]
    weights: dict[str, Reading]
    base_assumed: bool  # the lowest height rests on taking the base at elevation 0
    buried: list[str]  # the keys of those whose floor is not above elevation 0


def read_storeys(export: Export, given: Given | None, account: Account) -> Storeys:
    tables = [table for table in export.tables if "story" in table.columns]
    stated = _stated_heights(export, given)
    names = _top_down(tables)
    bases = _bases(export, names, stated)
    levels = _elevations(tables, given)
    order = [key for key in reversed(names) if key not in bases]
    by_level = sorted(order, key=lambda key: levels[key].value) if set(order) <= set(levels) else order
    if _are_storeys(by_level, levels):
        order = by_level
    elif not stated:
        account.caution(
            "Las cotas Z de las tablas no son las de pisos consecutivos: no se dedujeron alturas, y se "
            "mantuvo el orden de las filas. Compruebe que no falten pisos.",
            "The tables' Z elevations are not those of consecutive storeys: no heights were derived, and "
            "the order of the rows was kept. Check that no storey is missing.",
        )
        levels = {}
    heights = {
        key: levels[key].worth(levels[key].value - levels[below].value)
        for below, key in pairwise(order)
        if key in levels and below in levels
    }
    assumed = False
    if order and order[0] in levels and order[0] not in stated:
        base = next((levels[key].value for key in bases if key in levels), None)
        lowest = _lowest_height(names[order[0]], levels[order[0]], base, heights, account)
        heights |= {order[0]: lowest} if lowest else {}
        assumed = bool(lowest) and base is None
    heights = {key: height for key, height in (heights | stated).items() if key in order}
    _check_heights(heights)
    weights = {key: weight for key, weight in _weights(export, given, account).items() if key in order}
    buried = [key for key in order if key in levels and levels[key].value <= 0]
    return Storeys({key: names[key] for key in order}, heights, weights, assumed, buried)


def _top_down(tables: list[Table]) -> dict[str, str]:
    """Every storey that the tables name. A case may lack some, so each is fitted into the longest list."""
    names: dict[str, str] = {}
    lists: dict[tuple[str, ...], Table] = {}
    owned: defaultdict[Table, set[str]] = defaultdict(set)
    for table in tables:
        for rows in table.cases.values():
            written = {key_of(name): name for name in dict.fromkeys(table.text(row, "story") for row in rows)}
            names.update((key, name) for key, name in written.items() if key not in names)
            owned[table].update(written)
            lists.setdefault(tuple(written), table)
    if len(names) > (most := limits.list_length("storeys")):
        raise InputError([Problem(limits.exceeded(most, "pisos", "storeys"), file=tables[0].file)])
    order: list[str] = []
    for keys, table in sorted(lists.items(), key=lambda item: -len(item[0])):
        own = owned[table]
        if order and all(_BASE.fullmatch(key) for key in own.intersection(order)) and own - set(order):
            raise refusal(
                f"Sus pisos ({listed(names[key] for key in keys)}) no son los de las otras tablas "
                f"({listed(names[key] for key in order)}). Importe un solo modelo a la vez.",
                f"Its storeys ({listed(names[key] for key in keys)}) are not those of the other tables "
                f"({listed(names[key] for key in order)}). Import one model at a time.",
                file=table.file,
            )
        if not set(keys) <= set(order):
            _fit(_downwards(list(keys)), order)
    return {key: names[key] for key in _downwards(order)}


def _fit(keys: list[str], order: list[str]) -> None:
    at = next((order.index(key) for key in keys if key in order), len(order))
    for key in keys:
        if key not in order:
            order.insert(at, key)
        at = order.index(key) + 1


def _downwards(keys: list[str]) -> list[str]:
    """ETABS lists storeys top down; their numbers show when a user has sorted them another way."""
    families: defaultdict[tuple[str, str], dict[str, int]] = defaultdict(dict)
    for key in keys:
        if (found := _NUMBERED.fullmatch(key)) and not _COUNTED_DOWN.search(found[1] + found[3]):
            families[found[1], found[3]][key] = int(found[2])
    numbers = max(families.values(), key=len, default={})
    if all(above > below for above, below in pairwise(numbers.values())):
        return keys[::-1] if keys and _BASE.fullmatch(keys[0]) else keys
    if all(below < above for below, above in pairwise(numbers.values())):
        keys = keys[::-1]
    ranked = iter(sorted(numbers, key=numbers.__getitem__, reverse=True))
    return [next(ranked) if key in numbers else key for key in keys]


def _bases(export: Export, names: dict[str, str], stated: dict[str, Reading]) -> set[str]:
    """The base is no storey. It may have been renamed: then it has no height, or only a mass."""
    bases = {key for key in names if _BASE.fullmatch(key)} - {key for key in stated if stated[key].value}
    bases |= {key for key in stated if not stated[key].value}
    complete = export.of(layouts.STOREYS, layouts.FORCES)
    if complete and not bases:
        lowest = list(names)[-1]
        if all(table.storey(row) != lowest for table in export.of(*layouts.WITH_CASES, layouts.STOREYS)
               for row in table.rows):  # fmt: skip
            bases.add(lowest)
    return bases


def _stated_heights(export: Export, given: Given | None) -> dict[str, Reading]:
    heights: dict[str, Reading] = {}
    for table in export.of(layouts.STOREYS):
        if len(towers := {table.text(row, "tower") for row in table.rows} - {""}) > 1:
            raise refusal(
                f"El modelo tiene varias torres ({listed(sorted(towers))}), y una descripción es un solo "
                "bloque. Exporte las tablas de una torre.",
                f"The model has several towers ({listed(sorted(towers))}), and a description is one block. "
                "Export the tables of one tower.",
                file=table.file,
            )
        for row in table.rows:
            if table.text(row, "height") or not _BASE.fullmatch(table.storey(row)):
                name = table.text(row, "story")
                keep_once(heights, key_of(name), name, table.read(row, "height", "length", given))
    return heights


def _elevations(tables: list[Table], given: Given | None) -> dict[str, Reading]:
    """The highest point that the tables place in each storey."""
    points: defaultdict[str, list[Reading]] = defaultdict(list)
    for table in tables:
        column = "elevation" if "elevation" in table.columns else "z"
        if column in table.columns and table.can_measure(column, given):
            distinct = {(table.cell(row, "story"), table.cell(row, column)): row for row in table.rows[::-1]}
            for row in distinct.values():
                if table.text(row, column):
                    points[table.storey(row)].append(table.read(row, column, "length", given))
    return {key: largest(readings) for key, readings in points.items()}


def _are_storeys(order: list[str], levels: dict[str, Reading]) -> bool:
    pairs = [(below, key) for below, key in pairwise(order) if below in levels and key in levels]
    return all(0 < levels[key].value - levels[below].value <= _TALLEST for below, key in pairs)


def _lowest_height(
    name: str, level: Reading, base: float | None, heights: dict[str, Reading], account: Account
) -> Reading | None:
    if base is not None:
        return level.worth(level.value - base)
    # At twice the tallest storey, the table more likely lacks the storeys below.
    if 0 < level.value < 2 * max((height.value for height in heights.values()), default=_USUAL):
        return level
    z = figure(level.value)
    account.caution(
        f"El piso más bajo, {quoted(name)}, está en la cota {z.es} m y las tablas no dan la de la base: "
        "no se dedujo su altura. Compruebe que no falten pisos debajo.",
        f"The lowest storey, {quoted(name)}, is at elevation {z.en} m and the tables do not give the "
        "base's: its height was not derived. Check that no storey is missing below it.",
    )
    return None


def _check_heights(heights: dict[str, Reading]) -> None:
    if heights and (tallest := largest(heights.values())).value < _LOWEST:
        height = figure(round(tallest.value, 6))
        raise refusal(
            f"Con esas unidades, el piso más alto mediría {height.es} m. Revise la unidad de longitud.",
            f"In those units, the tallest storey would be {height.en} m high. Check the unit of length.",
            file=tallest.table.file,
            line=tallest.row,
        )


def _weights(export: Export, given: Given | None, account: Account) -> dict[str, Reading]:
    tables = export.of(layouts.MASSES) or export.of(layouts.DIAPHRAGM_MASSES)
    weights: dict[str, Reading] = {}
    for table in tables:
        columns = ("ux", "uy") if table.layout is layouts.MASSES else ("massx", "massy")
        parts: defaultdict[str, dict[str, Reading]] = defaultdict(dict)
        for row in table.rows:
            mass = largest(table.read(row, column, "mass", given) for column in columns)
            keep_once(parts[table.storey(row)], table.text(row, "diaphragm"), table.text(row, "story"), mass)
        for key, masses in parts.items():
            weight = GRAVITY * sum(mass.value for mass in masses.values())
            keep_once(weights, key, key, largest(masses.values()).worth(weight))
        if given and "/" in given.mass and not table.units.get(columns[0]):
            account.caution(
                f"Las masas, sin unidad en la tabla, se leyeron en {given.mass}. Si están en kg: "
                f"--units {given.force},{given.length},kg",
                f"The masses, which state no unit, were read as {given.mass}. If they are in kg: "
                f"--units {given.force},{given.length},kg",
            )
        if table.layout is layouts.DIAPHRAGM_MASSES:
            account.caution(
                "Los pesos son los de los diafragmas, que omiten la masa no unida a ellos y pueden quedar "
                f"cortos. Exporte {layouts.MASSES.title}.",
                "The weights are those of the diaphragms, which leave out the mass not tied to them and may "
                f"fall short. Export {layouts.MASSES.title}.",
            )
    return {key: weight for key, weight in weights.items() if weight.value}


def keep_once(figures: dict[str, Reading], key: str, name: str, reading: Reading) -> None:
    """A figure may be repeated, but not contradicted."""
    first = figures.setdefault(key, reading)
    if not math.isclose(first.value, reading.value, rel_tol=1e-4):
        raise refusal(
            f"{quoted(name)} ya tiene otro valor en {first.table.file}, fila {first.row}. "
            "Importe un solo modelo a la vez.",
            f"{quoted(name)} already has another value in {first.table.file}, row {first.row}. "
            "Import one model at a time.",
            file=reading.table.file,
            line=reading.row,
        )
