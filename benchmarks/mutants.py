"""The small changes that the mutation run makes to a rule, one at a time."""

import ast
import copy
import json
from collections.abc import Iterator
from datetime import date, timedelta
from typing import Any, NamedTuple

import facts
from engine.loading.errors import Source, name_of
from engine.loading.written import expressions, mentioned, syntax
from engine.rulebook import Rulebook
from engine.run import given_types
from facts.columns import columns
from facts.model.shape import shapes
from facts.problems import Path

STEP = 0.02  # of a figure
FROM_ZERO = 0.01

_SIGNS = {
    ast.Lt: ast.LtE, ast.LtE: ast.Lt, ast.Gt: ast.GtE, ast.GtE: ast.Gt,
    ast.Eq: ast.NotEq, ast.NotEq: ast.Eq, ast.In: ast.NotIn, ast.NotIn: ast.In,
}  # fmt: skip
_COUNTING = ("count", "size", "among", "reaching")
_CHOOSING = ("first", "max", "min", "max_known", "min_known")
_STEPPING = ("above", "below", "mean_above")


class Mutant(NamedTuple):
    change: str  # "hn <= 30 → hn <= 30.6"
    entry: Source  # the entry of the file, changed
    of_words: bool  # it may keep other rules from compiling


def mutants(entry: Source, book: Rulebook) -> Iterator[Mutant]:
    """Of the logic that an entry of a file writes. What it inherits is mutated where that was written."""
    rule = _Rule(name_of(entry), book)
    for path, written in expressions(entry):
        for change, tree, of_words in rule.expression(syntax(written), path):
            yield Mutant(change, _with(entry, path, ast.unparse(tree)), of_words)
    if entry.get("table"):
        for change, rows in rule.table(entry["table"]):
            yield Mutant(change, _with(entry, ("table", "rows"), rows), rule.kind in ("word", "set"))


def _with(part: Any, path: Path, value: Any) -> Any:
    if not path:
        return value
    changed = copy.copy(part)
    changed[path[0]] = _with(part[path[0]], path[1:], value)
    return changed


class _Rule:
    def __init__(self, name: str, book: Rulebook) -> None:
        self.book = book
        rule = book.definitions.get(name) or book.checks[name]
        self.kind = rule.type.kind
        self.whole = self._is_count(ast.Name(name))
        types = [
            book.definitions[each].type if each in book.definitions else given_types()[each][1]
            for each in mentioned(rule.source)
            if each in book.definitions or each in given_types()
        ]
        self.vocabularies = [list(type.words) for type in (*types, rule.type) if len(type.words) > 1]

    def expression(self, tree: ast.expr, path: Path) -> Iterator[tuple[str, ast.expr, bool]]:
        """Each change is made in the tree, and undone after it is yielded."""
        parents = {child: node for node in ast.walk(tree) for child in ast.iter_child_nodes(node)}
        for node in list(ast.walk(tree)):
            around = node if isinstance(node, ast.Compare) else parents.get(node, node)
            before = ast.unparse(around)
            for field, value, of_words in list(self._changes(node, parents, path)):
                original = getattr(node, field)
                setattr(node, field, value)
                yield f"{before} → {ast.unparse(around)}", tree, of_words
                setattr(node, field, original)

    def _changes(
        self, node: ast.AST, parents: dict[ast.AST, ast.AST], path: Path
    ) -> Iterator[tuple[str, Any, bool]]:
        match node, parents.get(node):
            case ast.Compare(ops=signs), _:
                for i, sign in enumerate(signs):
                    yield "ops", [*signs[:i], _SIGNS[type(sign)](), *signs[i + 1 :]], False
            case ((ast.Tuple(members) | ast.List(members)), _):
                yield from (("elts", [m for m in members if m is not member], True) for member in members)
            case ast.Constant(str(day)), ast.Call(ast.Name("date")):
                for days in (-1, 1):
                    yield "value", (date.fromisoformat(day) + timedelta(days)).isoformat(), False
            case ast.Constant(), (ast.Tuple() | ast.List()):
                pass
            case ast.Constant(datum), _:
                whole = self._counts(node, parents, path)
                yield from (("value", other, isinstance(other, str)) for other in self._others(datum, whole))

    def table(self, table: dict[str, Any]) -> Iterator[tuple[str, dict[str, Any]]]:
        rows, headings = table["rows"], table.get("columns")
        every = [cell for row in rows.values() for cell in (row if headings else [row]) if cell is not None]
        for heading, row in rows.items():
            for i, cell in enumerate(row if headings else [row]):
                place = f"{heading}, {headings[i]}" if headings else heading
                for other in every[:1] if cell is None else self._others(cell, self.whole):
                    yield (
                        f"[{place}] {json.dumps(cell)} → {json.dumps(other)}",
                        _with(rows, (heading, i) if headings else (heading,), other),
                    )
            keys = [key.strip() for key in heading.split("|")]
            for key in keys if len(keys) > 1 else []:
                rest = " | ".join(other for other in keys if other != key)
                yield f"[{key}] dropped", {rest if h == heading else h: r for h, r in rows.items()}

    def _others(self, datum: Any, whole: bool) -> list[Any]:
        if isinstance(datum, bool):
            return [not datum]
        if isinstance(datum, int | float):
            step = 1 if whole and isinstance(datum, int) else abs(datum) * STEP or FROM_ZERO
            return [round(datum - step, 12), round(datum + step, 12)]
        if isinstance(datum, list):
            return [[word for word in datum if word != dropped] for dropped in datum]
        words = next((words for words in self.vocabularies if datum in words), None)
        return [words[words.index(datum) - 1]] if words else []

    def _counts(self, node: ast.AST, parents: dict[ast.AST, ast.AST], path: Path) -> bool:
        """Whether a number is a count, a zone or a rank, which moves by one."""
        while parent := parents.get(node):
            match parent:
                case ast.Compare(left, [ast.Eq() | ast.NotEq()]) if (
                    getattr(left, "id", None) in self._arguments()
                ):
                    return True
                case ast.BinOp(ast.Name() | ast.Attribute() as left, ast.Add() | ast.Sub()) if self._is_count(
                    left
                ):
                    return True
                case ast.Compare(left, _, others):
                    return all(map(self._is_count, [left, *others]))
                case ast.Call(ast.Name(name), [_, steps]) if name in _STEPPING and steps is node:
                    return True
            node = parent
        return self.whole and path[-1] != "when"

    def _arguments(self) -> set[str]:
        return {name for rule in self.book.definitions.values() for name in rule.source.get("of", [])} - {
            *self.book.definitions
        }

    def _is_count(self, tree: ast.expr) -> bool:
        match tree:
            case ast.Constant(datum):
                return datum is None or type(datum) is int
            case ast.IfExp(_, a, b) | ast.BinOp(a, ast.Add() | ast.Sub(), b):
                return self._is_count(a) and self._is_count(b)
            case ast.Call(ast.Name(name) as callee, arguments):
                return name in _COUNTING or all(
                    map(self._is_count, arguments if name in _CHOOSING else [callee])
                )
            case ast.Name() | ast.Attribute():
                return self._names_a_count(ast.unparse(tree))
        return False

    def _names_a_count(self, name: str) -> bool:
        if name not in self.book.definitions:
            return name in given_types() and _is_whole_fact(name)
        rule = self.book.definitions[name]
        results = [w for path, w in expressions(rule.source) if path[-1] in ("value", "then", "otherwise")]
        for row in rule.source.get("table", {}).get("rows", {}).values():
            results += row if isinstance(row, list) else [row]
        is_number = rule.type.kind == "number" and not rule.type.unit
        return is_number and all(self._is_count(syntax(each)) for each in results)


def _is_whole_fact(name: str) -> bool:
    column = columns().get(name)
    if column is None or column.kind == "storey" or name.startswith("place."):
        return True
    section: Any = facts.Building
    for step in (*(column.over.steps if column.over else ()), *column.steps):
        shape = shapes(section)["x" if step == "{x,y}" else step]
        section = shape.section
    return shape.kind == "integer"
