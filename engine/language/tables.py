"""A printed table. A cell that it lacks is never a default."""

import itertools
import math
from collections.abc import Mapping, Sequence
from typing import Any

from engine.language.nodes import (
    ATOM,
    Constant,
    ExpressionError,
    Gap,
    Node,
    Scope,
    Shown,
    View,
    common_kind,
    joined,
)
from engine.language.operators import cell_by_cell, check_words
from engine.language.values import UNKNOWN, Mask, Type, Value, code, encode
from facts.model import Lang, Text


def constant(datum: Any, labels: Mapping[str, Text]) -> Constant:
    """A number, truth, word or list of words written in a rule."""
    if datum is None:
        return Constant(UNKNOWN, Type("unknown"))
    if isinstance(datum, bool | int | float):
        if abs(datum) > 1e15:
            raise ExpressionError("hay un número demasiado grande", "a number is too large")
        return Constant(float(datum), Type("truth" if isinstance(datum, bool) else "number"))
    words = [datum] if isinstance(datum, str) else list(datum)
    if not all(isinstance(word, str) for word in words):
        raise ExpressionError("una lista solo admite palabras", "a list holds words only")
    type = Type(
        "word" if isinstance(datum, str) else "set", words={w: labels.get(w, Text(w, w)) for w in words}
    )
    return Constant(encode(datum, type.kind), type)


class Table(Node):
    """Rows by the first key and columns by the second. A heading may name several keys: `4 | 3 | 2`."""

    def __init__(
        self, rule: str, keys: Sequence[Node], table: Mapping[str, Any], labels: Mapping[str, Text]
    ) -> None:
        self.rule, self.children = rule, keys
        self.cells: dict[tuple[float, ...], float] = {}
        columns = table.get("columns")
        if len(keys) != (2 if columns else 1):
            raise ExpressionError(
                "«columns» va con dos claves en «by»", "'columns' goes with two keys in 'by'"
            )
        entries = []
        for heading, row in table["rows"].items():
            if columns and (not isinstance(row, list) or len(row) != len(columns)):
                raise ExpressionError(
                    f"la fila «{heading}» debe tener {len(columns)} celdas",
                    f"the row '{heading}' must have {len(columns)} cells",
                )
            for column, datum in zip(columns, row, strict=True) if columns else [(None, row)]:
                entries.append(constant(datum, labels))
                for key in itertools.product(*map(_headings, keys, (heading, column))):
                    if key in self.cells:
                        raise ExpressionError(f"«{heading}» se repite", f"'{heading}' is repeated")
                    self.cells[key] = entries[-1].value
        self.type = joined(
            common_kind(entries), [key.type for key in keys], [entry.type for entry in entries]
        )
        # What each key can be: its words, or else the table's own headings.
        self.domains = [
            {code(word) for word in key.type.words} or {cell[i] for cell in self.cells}
            for i, key in enumerate(keys)
        ]

    def evaluate(self, scope: Scope) -> Value:
        return cell_by_cell(self._look_up, *(key.evaluate(scope) for key in self.children))

    def _look_up(self, *key: float) -> float:
        if key in self.cells:
            return self.cells[key]
        # An unknown key does not matter where every cell that it could pick is the same.
        options = (domain if part != part else [part] for part, domain in zip(key, self.domains, strict=True))
        found = {self.cells.get(cell, UNKNOWN) for cell in itertools.product(*options)}
        return found.pop() if len(found) == 1 else UNKNOWN

    def causes(self, scope: Scope, unknown: Mask) -> frozenset[Gap]:
        return super().causes(scope, unknown) or frozenset({Gap(self.rule, None)})

    def formula(self, lang: Lang) -> Shown:
        keys = ", ".join(key.formula(lang)[0] for key in self.children)
        return f"{Text('tabla según', 'table by').say(lang)} {keys}", ATOM

    def step(self, view: View) -> str:
        keys = ", ".join(
            f"{key.formula(view.lang)[0].strip('[]')}: {key.result(view)}" for key in self.children
        )
        return f"{keys} → {self.result(view)}"


def _headings(key: Node, heading: Any) -> list[float]:
    parts = [part.strip() for part in str(heading).split("|")]
    if key.type.kind == "word":
        check_words(constant(parts, {}), key)
        return [code(part) for part in parts]
    try:
        numbers = [{"true": 1.0, "false": 0.0}.get(part.lower()) for part in parts]
        found = [
            float(part) if number is None else number for part, number in zip(parts, numbers, strict=True)
        ]
    except ValueError:
        found = [UNKNOWN]
    if not all(map(math.isfinite, found)):
        raise ExpressionError(f"«{heading}» debe ser un número", f"'{heading}' must be a number")
    return found
