"""A rule as it is written: where its expressions are, and which names they mention."""

import ast
from collections.abc import Iterator
from typing import Any

from engine.loading.errors import Source
from facts.problems import Path

# The keys that hold an expression, a list of them, or blocks with more of these keys.
_LOGIC = frozenset({
    "when", "value", "any", "all", "cases", "then", "table", "by", "otherwise", "assumes", "instead",
    "needs", "require", "unless", "review", "under", "provided", "at_most", "at_least", "required", "storeys",
    "evidence", "cure", "to",
})  # fmt: skip


def expressions(part: Any, path: Path = ()) -> Iterator[tuple[Path, str | float | bool]]:
    """Each expression of a rule, with its place: `("cases", 0, "when")`. A table's cells are none."""
    if isinstance(part, dict):
        for key in (key for key in part if key in _LOGIC):
            yield from expressions(part[key], (*path, key))
    elif isinstance(part, list):
        for position, entry in enumerate(part):
            yield from expressions(entry, (*path, position))
    elif part is not None:
        yield path, part


def syntax(written: str | float | bool) -> ast.expr:
    """Of an expression that is known to compile."""
    return ast.parse(" ".join(str(written).split()), mode="eval").body


def mentioned(source: Source) -> list[str]:
    """The facts, values, functions and lists that a rule's expressions name."""
    names = (name for _, written in expressions(source) for name in _names(syntax(written)))
    return list(dict.fromkeys(names))


def _names(tree: ast.AST) -> Iterator[str]:
    if isinstance(tree, ast.Name | ast.Attribute):
        yield ast.unparse(tree)
    elif not (isinstance(tree, ast.keyword) and tree.arg == "over"):
        for child in ast.iter_child_nodes(tree):
            yield from _names(child)
