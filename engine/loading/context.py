"""What the compiler knows while it is inside one rule: its names, its axes, and how to read its parts."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache
from typing import Any, Protocol

from engine.language.nodes import ExpressionError, Node, expect
from engine.language.operators import Logic
from engine.language.parser import parse
from engine.language.tables import constant
from engine.loading.errors import RuleError, Source, problem
from engine.loading.inheritance import listed
from engine.loading.shelf import Edition
from engine.rulebook import Citation, Measure, Template
from engine.run import AXES
from facts.columns import columns
from facts.model import Text

# What a finding puts in the places of a message that bear these names.
FINDING_WORDS = ("provided", "required", "cure", "storeys", "item")


class Compiler(Protocol):
    edition: Edition

    def value(self, name: str) -> Node: ...
    def call(self, name: str, arguments: Sequence[Node]) -> Node: ...
    def weigh(self, node: Node) -> None: ...


@cache
def fact_labels() -> dict[str, Text]:
    return {
        word: label for column in reversed(columns().values()) for word, label in (column.words or {}).items()
    }


def text(data: Mapping[str, str] | None) -> Text | None:
    return Text(data["es"].strip(), data["en"].strip()) if data else None


class Context:
    def __init__(
        self, compiler: Compiler, source: Source, arguments: Mapping[str, Node] | None = None
    ) -> None:
        self.compiler, self.source, self.arguments = compiler, source, arguments or {}
        self.each = frozenset(listed(source.get("each")))
        self.labels: Mapping[str, Text] = fact_labels()
        with self.reading("each"):
            if not self.each <= AXES.keys() or len(self.each - {"direction"}) > 1:
                known = ", ".join(AXES)
                raise ExpressionError(
                    f"admite «direction» y una sola lista, de entre: {known}",
                    f"takes 'direction' and one list at most, among: {known}",
                )

    def value(self, name: str) -> Node:
        return self.arguments.get(name) or self.compiler.value(name)

    def call(self, name: str, arguments: Sequence[Node]) -> Node:
        return self.compiler.call(name, arguments)

    @contextmanager
    def reading(self, key: str) -> Iterator[None]:
        """Places the faults of an expression at a key of the rule."""
        try:
            yield
        except ExpressionError as error:
            raise RuleError([problem(self.source, *error.text, key)]) from None

    def expression(self, written: Any, key: str) -> Node:
        with self.reading(key):
            node = parse(written, self) if isinstance(written, str) else constant(written, {})
            self.compiler.weigh(node)
            return node

    def condition(self, written: Any, key: str, every: bool = True) -> Node:
        """One condition, or all or any of a list of them."""
        nodes = [self.expression(each, key) for each in (written if isinstance(written, list) else [written])]
        with self.reading(key):
            expect("truth", *nodes)
            return nodes[0] if len(nodes) == 1 else Logic(every, nodes)

    def measure(self, data: Mapping[str, Any]) -> Measure:
        provided = self.expression(data["provided"], "provided") if "provided" in data else None
        for key, sense in (("at_most", 1), ("at_least", -1), ("required", 0)):
            if key in data:
                required = self.expression(data[key], key)
                if sense and provided:
                    with self.reading(key):
                        expect("number", provided, required)
                return Measure(provided, required, sense)
        return Measure(provided, None, 0)

    def template(self, data: Mapping[str, str] | None, key: str) -> Template | None:
        def parts(written: str) -> list[tuple[str, Node | str | None]]:
            pieces: list[Any] = [*re.split(r"\{([^{}]*)\}", written), None]
            return [(words, place(name)) for words, name in zip(pieces[::2], pieces[1::2], strict=True)]

        def place(name: str | None) -> Node | str | None:
            return name if name is None or name in FINDING_WORDS else self.compiler.value(name)

        with self.reading(key):
            written = text(data)
            return Template(parts(written.es), parts(written.en)) if written else None

    def citation(self, cite: Mapping[str, str]) -> Citation:
        edition, article, table = self.compiler.edition, cite["article"], cite.get("table")
        source = cite.get("source") or self.source["cite"].get("source")
        word = Text("art.", "art.") if source else edition.article_word
        said = [
            f"{source or edition.norm}, {f'{art} ' if article[0].isdigit() else ''}{article}"
            + (f", {tab} {table}" if table else "")
            for art, tab in zip(word, ("tabla", "table"), strict=True)
        ]
        return Citation(article, table, Text(*said))
