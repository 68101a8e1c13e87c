"""Compiles an edition's rules once. The order comes from what each rule needs; cycles are refused."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from pathlib import Path

from engine.language.functions import FUNCTIONS
from engine.language.nodes import ExpressionError, Name, Node, Wrapper
from engine.loading.checks import compile_check
from engine.loading.context import Context
from engine.loading.definitions import compile_definition
from engine.loading.errors import RuleError, Source, name_of, problem
from engine.loading.inheritance import listed
from engine.loading.shelf import Edition
from engine.loading.sources import edition_sources, local_sources, rule_files
from engine.rulebook import Check, Definition, Rulebook
from engine.run import given_types
from facts import Problem
from facts.model import Text

# Far above the shipped rules, and low enough that no folder can exhaust the stack or hang a check.
LONGEST_CHAIN = 40  # rules that wait on each other while they compile
DEEPEST = 190  # operations, down through the values that an expression uses
HEAVIEST = 2000  # operations in one expression, with its calls written out
MOST_OPERATIONS = 100_000  # in an edition and its local rules


def rulebook(edition: Edition, local: str | Path | None = None) -> Rulebook:
    if local is None:
        return _national(edition)
    folder = Path(local)
    files = [(path.name, path.lstat()) for path in rule_files(folder)] if folder.is_dir() else []
    return _with_local(edition, folder, tuple((name, stat.st_mtime_ns, stat.st_size) for name, stat in files))


@cache
def _national(edition: Edition) -> Rulebook:
    return compile_rules(edition, edition_sources(edition))


@lru_cache(maxsize=16)
def _with_local(edition: Edition, folder: Path, state: object) -> Rulebook:
    local = [rule for rule in local_sources(folder) if edition.id in rule.get("editions", [edition.id])]
    return compile_rules(edition, _national(edition).sources + local)


def compile_rules(edition: Edition, sources: list[Source]) -> Rulebook:
    """Raises RuleError with the faults of every rule."""
    compiler = Compiler(edition, sources)
    checks: dict[str, Check] = {}
    for name, source in compiler.sources.items():
        try:
            if "of" not in source:
                compiler.definition(name)
        except RuleError as error:
            compiler.problems += error.problems
    for source in sources:
        try:
            if source.get("check") in checks:
                raise RuleError([_taken(source)])
            if "check" in source:
                checks[source["check"]] = compile_check(Context(compiler, source))
        except RuleError as error:
            compiler.problems += error.problems
    for name, source in compiler.sources.items():
        if name not in compiler.definitions and not compiler.problems:
            compiler.problems.append(problem(source, "ninguna regla la llama", "no rule calls it"))
    if compiler.problems:
        raise RuleError(list(dict.fromkeys(compiler.problems)))
    return Rulebook(edition, {name: compiler.definitions[name] for name in compiler.sources}, checks, sources)


def _taken(source: Source) -> Problem:
    return problem(source, "ese nombre ya está en uso", "that name is already in use")


class Compiler:
    def __init__(self, edition: Edition, sources: list[Source]) -> None:
        self.edition = edition
        self.sources: dict[str, Source] = {}
        self.definitions: dict[str, Definition] = {}
        self.problems: list[Problem] = []
        self._failed: dict[str, RuleError] = {}
        self._names: dict[str, Node] = {}
        self._open: list[str] = []
        self._weights: dict[Node, tuple[int, int]] = {}
        self._operations = 0
        for source in (source for source in sources if "define" in source):
            name = name_of(source)
            if name in self.sources or name in given_types() or name in FUNCTIONS:
                self.problems.append(_taken(source))
            else:
                self.sources[name] = source

    def definition(self, name: str, arguments: dict[str, Node] | None = None) -> Definition:
        if name in self._failed:
            raise self._failed[name]
        if name in self.definitions and arguments is None:
            return self.definitions[name]
        if name in self._open:
            cycle = " → ".join([*self._open[self._open.index(name) :], name])
            raise ExpressionError(f"depende de sí misma: {cycle}", f"depends on itself: {cycle}")
        if len(self._open) >= LONGEST_CHAIN:
            raise _too_complex()
        self._open.append(name)
        try:
            compiled = compile_definition(Context(self, self.sources[name], arguments))
        except RecursionError:
            raise RuleError([problem(self.sources[name], *_too_complex().text)]) from None
        except RuleError as error:
            self._failed[name] = error
            raise
        finally:
            self._open.pop()
        self.definitions.setdefault(name, compiled)
        return compiled

    def value(self, name: str) -> Node:
        if name not in self._names:
            self._names[name] = self._name(name)
        return self._names[name]

    def _name(self, name: str) -> Node:
        if name in given_types():
            title, type = given_types()[name]
            return Name(name, type, title)
        source = self._source(name)
        if "of" in source:
            raise ExpressionError(f"«{name}» necesita argumentos", f"'{name}' needs arguments")
        rule = self.definition(name)
        node = Name(
            name,
            rule.type,
            rule.title,
            source.get("symbol", name if re.fullmatch("[A-Z].{0,3}", name) else None),
            rule.body,
        )
        self._weights[node] = (1, self._weight(rule.body)[1] + 1)
        return node

    def call(self, name: str, arguments: Sequence[Node]) -> Node:
        names = listed(self._source(name).get("of"))
        if not names or len(names) != len(arguments):
            raise ExpressionError(
                f"«{name}» toma {len(names)} argumentos", f"'{name}' takes {len(names)} arguments"
            )
        rule = self.definition(
            name,
            {each: Wrapper(node, self._argument(each)) for each, node in zip(names, arguments, strict=True)},
        )
        written = (
            f"[{rule.title.say(lang)}]({'; '.join(node.formula(lang)[0] for node in arguments)})"
            for lang in ("es", "en")
        )
        node = Wrapper(rule.body, Text(*written), name)
        node.type = rule.type
        self.weigh(node)
        return node

    def _argument(self, name: str) -> Text:
        """An argument that is named like a value is written like it."""
        if name not in self.sources or name[0].isupper():
            return Text(name, name)
        return Text(*(f"[{title}]" for title in Text(**self.sources[name]["title"])))

    def weigh(self, node: Node) -> None:
        size, depth = self._weight(node)
        self._operations += size
        if size > HEAVIEST or depth > DEEPEST or self._operations > MOST_OPERATIONS:
            raise _too_complex()

    def _weight(self, node: Node) -> tuple[int, int]:
        if node not in self._weights:
            size, depth = 1, 1
            for child in node.children:
                child_size, child_depth = self._weight(child)
                size, depth = size + child_size, max(depth, child_depth + 1)
            self._weights[node] = size, depth
        return self._weights[node]

    def _source(self, name: str) -> Source:
        if name not in self.sources:
            from engine.loading.validation import did_you_mean

            es, en = did_you_mean(name, [*self.sources, *given_types(), *FUNCTIONS])
            raise ExpressionError(f"no existe «{name}»{es}", f"there is no '{name}'{en}")
        return self.sources[name]


def _too_complex() -> ExpressionError:
    return ExpressionError("las reglas son demasiado largas o complejas", "the rules are too long or complex")
