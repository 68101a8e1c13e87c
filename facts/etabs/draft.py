"""The description being filled in: a new one, or the one that the tables are merged into."""

import re
from dataclasses import replace
from typing import Any

from facts.etabs.account import Account, listed
from facts.etabs.names import key_of
from facts.etabs.storeys import Storeys
from facts.etabs.table import Reading
from facts.etabs.units import NEWTONS
from facts.model import Building
from facts.model.building import DRIFT_RATIO
from facts.problems import InputError, Path, Problem, field_name, refusal
from facts.reading import parse
from facts.writing import dump

_BASEMENT = re.compile(r"(semi[-_]?)?(s[oó]t(ano|\b|[0-9])|basement)")
_FORCES = ("weight", "shear", "stiffness", "base_shear")


class Draft:
    def __init__(self, storeys: Storeys, into: Building | None, force: str, account: Account) -> None:
        self.data: dict[str, Any] = dump(into) if into else _new(storeys, force, account)
        self.places = (
            _matched(storeys, into, account) if into else {key: at for at, key in enumerate(storeys.names)}
        )
        self.storeys: list[dict[str, Any]] = self.data["storeys"]
        self.brought: dict[Path, Reading] = {}
        self.changed: list[Path] = []
        keys = {at: key for key, at in self.places.items()}
        self.keys = [keys.get(at, f" {at}") for at in range(len(self.storeys))]  # no key has a space

    def name(self, at: int) -> str:
        return str(self.storeys[at].get("name") or at + 1)

    def get(self, *path: str | int) -> Any:
        value: Any = self.data
        for step in path:
            value = None if value is None else value[step] if isinstance(step, int) else value.get(step)
        return value

    def put(self, path: Path, reading: Reading) -> None:
        """Writes a figure in the description's units."""
        *steps, name = path
        units = self.data["units"]
        size = NEWTONS[units["force"]] if name in _FORCES else 1.0
        size = DRIFT_RATIO[units["drift"]] if str(name).startswith("drift_") else size
        value = float(f"{reading.value / size:.10g}")
        section: Any = self.data
        for step in steps:
            section = section[step] if isinstance(step, int) else section.setdefault(step, {})
        if section.get(name, value) != value:
            self.changed.append(path)
        section[name] = value
        self.brought[path] = reading

    def put_profile(self, tail: tuple[str, ...], profile: dict[str, Reading]) -> None:
        for key, at in self.places.items():
            if key in profile:
                self.put(("storeys", at, *tail), profile[key])

    def put_modes(self, modes: list[dict[str, Reading]]) -> None:
        if self.get("analysis", "modes"):
            self.changed.append(("analysis", "modes"))
        self.data.setdefault("analysis", {})["modes"] = [{} for _ in modes]
        sources = self.data.get("sources", [])
        self.data["sources"] = [each for each in sources if not each["field"].startswith("analysis.modes[")]
        for at, mode in enumerate(modes):
            for name, reading in mode.items():
                self.put(("analysis", "modes", at, name), reading)

    def building(self) -> Building:
        """The description, with its sources. A figure that it cannot hold is refused at its row."""
        readings = {field_name(path): reading for path, reading in self.brought.items()}
        sources = [source for source in self.data.get("sources", []) if source["field"] not in readings]
        sources += [
            {"field": field, "file": reading.table.file, "table": reading.table.title, "row": reading.row}
            for field, reading in readings.items()
        ]
        try:
            return parse(self.data | {"sources": sources} if sources else self.data)
        except InputError as error:
            raise InputError([_at_its_row(problem, readings) for problem in error.problems]) from None


def _at_its_row(problem: Problem, readings: dict[str, Reading]) -> Problem:
    reading = readings.get(problem.field or "") or readings.get(f"{problem.field}[0].period")
    if reading is None:
        return problem
    _, table, row = reading
    if table.sheet:
        return replace(problem, file=table.file, cell=f"{table.sheet}!{row}:{row}")
    return replace(problem, file=table.file, line=row)


def _new(storeys: Storeys, force: str, account: Account) -> dict[str, Any]:
    if not storeys.names:
        raise refusal(
            "Estas tablas no tienen pisos. Agréguelas a una descripción con --into, o exporte también "
            "Story Definitions (SAP2000 no tiene tablas por piso).",
            "These tables have no storeys. Add them to a description with --into, or export "
            "Story Definitions too (SAP2000 has no storey tables).",
        )
    entries = [{"name": name} for name in storeys.names.values()]
    for key, entry in zip(storeys.names, entries, strict=True):
        if not (found := _BASEMENT.match(key)):
            break
        entry["kind"] = "semi_basement" if found[1] else "basement"
    if marked := listed(entry["name"] for entry in entries if "kind" in entry):
        account.caution(
            f"Por su nombre, se marcó como sótano o semisótano: {marked}. Un sótano está enterrado por "
            "todos sus lados; si no es así, corrija su tipo e importe de nuevo con --into.",
            f"Marked as a basement or semi-basement, by its name: {marked}. A basement is buried on all "
            "sides; if it is not, correct its kind and import again with --into.",
        )
    return {"units": {"force": force, "drift": "ratio"}, "storeys": entries}


def _matched(storeys: Storeys, into: Building, account: Account) -> dict[str, int]:
    """Where each storey of the tables stands in the description: by name, or else by order."""
    names = into.storey_names()
    known = {key_of(name): at for at, name in enumerate(names)}
    places = {key: known[key] for key in storeys.names if key in known}
    in_order = {key: at for at, key in enumerate(storeys.names)}
    theirs, ours = listed(storeys.names.values()), listed(names)
    if len(places) == len(in_order) and list(places.values()) == sorted(places.values()):
        return places
    if len(in_order) == len(names) and places.items() <= in_order.items():
        pairs = listed(f"{name} → {own}" for name, own in zip(storeys.names.values(), names, strict=True))
        account.caution(
            f"Los nombres de los pisos no coinciden; se emparejaron en orden, desde abajo: {pairs}.",
            f"The storeys' names differ; they were matched in order, from the bottom: {pairs}.",
        )
        return in_order
    raise refusal(
        f"Los {len(in_order)} pisos de las tablas ({theirs}) no se pueden emparejar con los {len(names)} de "
        f"la descripción ({ours}). Deles los mismos nombres, en el mismo orden, de abajo hacia arriba.",
        f"The tables' {len(in_order)} storeys ({theirs}) cannot be matched with the description's "
        f"{len(names)} ({ours}). Give them the same names, in the same order, bottom up.",
        field="--into",
    )
