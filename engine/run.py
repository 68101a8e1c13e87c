"""One building under one rulebook. Each value is worked out on demand, and remembers what it used."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

import numpy as np

from engine.language.nodes import Gap, Node, cells, spread
from engine.language.values import Cell, Mask, Type, Value, code, compact, encode, pick
from engine.rulebook import Rulebook
from facts import Building
from facts.columns import DIRECTIONS, Column, columns, listings
from facts.model import Lang, Text

POINTS = 25  # entries of the list `point`, on which rules sample a curve

AXES = {"direction": Text("Dirección", "Direction"), "point": Text("Punto", "Point")} | {
    name: listing.label for name, listing in listings().items()
}

_NOTHING: frozenset[str] = frozenset()


@cache
def given_types() -> dict[str, tuple[Text, Type]]:
    """The names that no rule defines: the facts, `direction`, and each list entry's `number`, from 1."""
    types = {
        name: (
            column.label,
            Type(
                "number" if column.kind == "storey" else column.kind,
                column.directional,
                column.over.name if column.over else None,
                column.words or {},
                column.unit,
            ),
        )
        for name, column in columns().items()
    }
    types["direction"] = (
        AXES["direction"],
        Type("word", True, words={s: Text(s.upper(), s.upper()) for s in DIRECTIONS}),
    )
    for axis in AXES.keys() - {"direction"}:
        types.setdefault(f"{axis}.number", (Text("Número de orden", "Position"), Type("number", over=axis)))
    return types


class Run:
    """`given` puts plain data in the place of any facts or values: a figure, a list, or {x: ..., y: ...}."""

    def __init__(self, book: Rulebook, building: Building, given: Mapping[str, Any] | None = None) -> None:
        self.book, self.building = book, building
        self.values: dict[str, Value] = {}
        self.seen: dict[Node, Value] = {}
        self.uses: dict[str, dict[str, None]] = {}
        self.assumes: dict[str, frozenset[str]] = {}  # of each value that leans on any assumption
        self.storey_names = building.storey_names()
        self._used: dict[str, None] = {}
        self._assumed = False
        self._entries: dict[str, Sequence[Any] | None] = {"point": [None] * POINTS}
        self._sizes: dict[str, int] = {}
        self._gaps: dict[tuple[str, bytes], frozenset[Gap]] = {}
        self._given = given or {}
        self._put_given()

    def get(self, name: str) -> Value:
        self._used[name] = None
        value = self.values.get(name)
        if value is None:
            value = self.work_out(name)
            self.values[name] = value = value if isinstance(value, float) else compact(value)
        return value

    def rests_on(self, name: str) -> None:
        self._used[name] = None

    def assume(self) -> None:
        self._assumed = True

    def record(self) -> dict[str, None]:
        """Starts a new list of the names used."""
        self._used = {}
        return self._used

    def aside(self, node: Node) -> Value:
        """Evaluates an expression without it counting among what the rule in hand rests on."""
        outer = self._used, self._assumed
        self.record()
        value = node.evaluate(self)
        self._used, self._assumed = outer
        return value

    def assumptions(self, names: Mapping[str, None]) -> frozenset[str]:
        if not self.assumes:
            return _NOTHING
        return _NOTHING.union(*map(self.assumes.__getitem__, self.assumes.keys() & names.keys()))

    def type_of(self, name: str) -> Type:
        return self.book.definitions[name].type if name in self.book.definitions else given_types()[name][1]

    def work_out(self, name: str) -> Value:
        rule = self.book.definitions.get(name)
        if rule is None:
            return self._fact(name)
        outer = self._used, self._assumed
        self._assumed = False
        self.uses[name] = used = self.record()
        value = rule.body.evaluate(self)
        assumed, self._used = self.assumptions(used), {}
        if self._assumed or (rule.assumes_when and np.count_nonzero(rule.assumes_when.evaluate(self) == 1)):
            assumed |= {name}
        if assumed:
            self.assumes[name] = assumed
        self._used, self._assumed = outer
        return value

    def _fact(self, name: str) -> Value:
        type = given_types()[name][1]
        column = columns().get(name)
        if name == "direction":
            return np.array([[code(side)] for side in DIRECTIONS])
        if column is None:
            return np.arange(1.0, self.size(type.over or "") + 1)
        entries = self.entries(type.over) if type.over else (self.building,)
        return np.nan if entries is None else _array(column.read(self.building, entries), type)

    def entries(self, over: str) -> Sequence[Any] | None:
        if over not in self._entries:
            self._entries[over] = listings()[over].entries(self.building)
        return self._entries[over]

    def size(self, over: str) -> int:
        """An absent list has one entry, of which nothing is known."""
        if over not in self._sizes:
            entries = self.entries(over)
            self._sizes[over] = 1 if entries is None else len(entries)
        return self._sizes[over]

    def gaps(self, name: str, where: Mask) -> frozenset[Gap]:
        type = self.type_of(name)
        mask = spread(np.asarray(where, float), type, self)
        key = name, mask.tobytes()
        if key not in self._gaps:
            if name in columns():
                found = frozenset(
                    Gap(name, cell) for cell in cells(type, self) if pick(mask if mask.ndim else 1.0, cell)
                )
            elif name in self._given:
                found = frozenset({Gap(name, (0, 0))})
            else:
                found = self.book.definitions[name].body.gaps(self, mask == 1) or frozenset({Gap(name, None)})
            self._gaps[key] = found
        return self._gaps[key]

    def field(self, column: Column, cell: Cell) -> str:
        side = DIRECTIONS[cell[0]]
        return (
            column.absent_path(side)
            if column.over and self.entries(column.over.name) is None
            else column.path(side, cell[1])
        )

    def entry_name(self, over: str, entry: int) -> str:
        entries = self.entries(over)
        if over == "storey":
            return self.storey_names[entry]
        return str((entries and getattr(entries[entry], "name", None)) or entry + 1)

    def storey_at(self, over: str | None, entry: int) -> str | None:
        """The storey that an entry is, or is in."""
        if over == "storey":
            return self.storey_names[entry]
        if f"{over}.storey" not in columns():
            return None
        number = pick(self.get(f"{over}.storey"), (0, entry))
        return self.storey_names[int(number) - 1] if number <= len(self.storey_names) else None

    def label(self, type: Type, cell: Cell, lang: Lang) -> str:
        """Where a cell is: "X, piso 3"."""
        parts = [DIRECTIONS[cell[0]].upper()] if type.directional else []
        if type.over == "storey":
            parts.append(f"{'piso' if lang == 'es' else 'storey'} {self.storey_names[cell[1]]}")
        elif type.over and (entries := self.entries(type.over)):
            if name := getattr(entries[cell[1]], "name", None):
                parts.append(name)
            elif len(entries) > 1:
                parts.append(f"{'n.º' if lang == 'es' else 'no.'} {cell[1] + 1}")
        return ", ".join(parts)

    def _put_given(self) -> None:
        sizes: dict[str, int] = {}
        for name, datum in self._given.items():
            type = self.type_of(name)
            rows: list[Any] = (
                [datum.get(side) for side in DIRECTIONS]
                if isinstance(datum, dict)
                else [datum] * (1 + type.directional)
            )
            lengths = [len(row) for row in rows if type.over and isinstance(row, list)]
            rows = [
                row if type.over and isinstance(row, list) else [row] * max(lengths, default=1)
                for row in rows
            ]
            if type.over and (lengths or self.entries(type.over) is None):
                sizes[type.over] = lengths[0] if lengths else sizes.get(type.over, 1)
            value = _array(rows, type)
            self.values[name] = (
                value if lengths or isinstance(value, float) or value.ndim == 2 else value.item(0)
            )
        for over, size in sizes.items():
            if len(self.entries(over) or ()) != size or not size:
                self._entries[over] = [None] * size
            if over in listings():  # to give a list's entries is to give the list
                self.values.setdefault(".".join(listings()[over].steps), 1.0)
        if sizes.get("storey", len(self.storey_names)) != len(self.storey_names):
            self.storey_names = [str(number + 1) for number in range(sizes["storey"])]


def _array(rows: list[list[Any]], type: Type) -> Value:
    if not type.over and not type.directional:
        return encode(rows[0][0], type.kind)
    if rows[0] == rows[-1] and rows[0] and rows[0].count(rows[0][0]) == len(rows[0]):
        return encode(rows[0][0], type.kind)
    if type.kind not in ("number", "truth"):
        rows = [[encode(datum, type.kind) for datum in row] for row in rows]
    return np.array(rows if type.directional else rows[0], float)
