"""Changes each figure, table cell and comparison of the rules, one at a time, to see if a test notices.

  python -m benchmarks.mutation                              every edition
  python -m benchmarks.mutation -e e030-2026 -r 'drift*'     some rules of one

A figure moves 2 % up and 2 % down (0 by 0.01), a count by 1 and a date by a day. < and <=, > and >=,
== and !=, `in` and `not in`, true and false change places. A word becomes its neighbour, and a list or a
heading loses a member. Logic is mutated once, in the edition that writes it. A mutant that does not
compile is not counted.

A mutant is caught when an example no longer holds, in that edition or in one that inherits the logic: a
rule's own `examples`, or one in tests/rules/tables/ or tests/rules/limits/ (see tests/rules/further.py).

Survivors are printed. Those that no example can catch are explained in benchmarks/survivors/EDITION.yaml:

  - rule: amplification
    changes: [T <= TP → T < TP]
    why: Both branches give 2.5 at T = TP.

The exit status is 1 if a survivor is unexplained, an explanation is stale, or (without --rule) under 98 %
of the mutants are caught.
"""

import argparse
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

from benchmarks.mutants import Mutant, mutants
from engine import RuleError
from engine.examples import Example, failures
from engine.loading.checks import compile_check
from engine.loading.compiler import Compiler, rulebook
from engine.loading.context import Context
from engine.loading.errors import Source, name_of
from engine.loading.files import read_rules, read_yaml
from engine.loading.inheritance import inherit
from engine.loading.shelf import installed
from engine.loading.sources import rule_files
from engine.loading.written import mentioned
from engine.rulebook import Definition, Rule, Rulebook
from tests.rules import further

TARGET = 0.98
SURVIVORS = Path(__file__).parent / "survivors"


class Result(NamedTuple):
    rule: str
    change: str
    fate: Literal["caught", "survived", "invalid"]


class Watched(dict):
    """A rulebook's definitions, and the names that a run has asked them for."""

    def __init__(self, definitions: dict[str, Definition]) -> None:
        super().__init__(definitions)
        self.asked: list[str] = []

    def get(self, name: str) -> Definition | None:
        self.asked.append(name)
        return super().get(name)


class Bench:
    """An edition as it is shipped, with every example that the tests run on it."""

    def __init__(self, id: str) -> None:
        self.edition = installed()[id]
        self.book = rulebook(self.edition)
        self.rules: dict[str, Rule] = {**self.book.definitions, **self.book.checks}
        self.entries = [entry for path in rule_files(self.edition.folder) for entry in read_rules(path)]
        self.heirs = [other.id for other in installed().values() if other.extends == id]
        self.examples: dict[str, list[Example]] = {
            name: list(rule.source.get("examples", [])) for name, rule in self.rules.items()
        }
        for entry in further.tables(id) + further.limits(id):
            self.examples[entry["rule"]] += entry["examples"]
        self.mentions = {name: mentioned(rule.source) for name, rule in self.rules.items()}
        self.users = defaultdict(list)
        for name, mentions in self.mentions.items():
            for used in self.book.definitions.keys() & mentions:
                self.users[used].append(name)
        # What fails before anything is mutated would seem to catch everything.
        self.faults: list[str] = []
        # For each rule, the examples whose working goes through it, under the rule that they are examples of.
        self.witnesses: dict[str, dict[str, list[Example]]] = defaultdict(lambda: defaultdict(list))
        for name, examples in self.examples.items():
            for example in examples:
                watched = Watched(self.book.definitions)
                book = Rulebook(self.edition, watched, {}, [])
                self.faults += [
                    f"{id}: {f.describe('en')}" for f in failures(book, self.rules[name], [example])
                ]
                for reached in self.with_inlined([name, *watched.asked]):
                    self.witnesses[reached][name].append(example)

    def with_inlined(self, names: list[str]) -> list[str]:
        """Calls, and what `by_facts` and its like look into, are compiled into their callers."""
        names = [name for name in dict.fromkeys(names) if name in self.rules]
        for name in names:
            looks_in = {"by_facts", "decided", "undecided", "collect"}.intersection(self.mentions[name])
            for used in self.book.definitions.keys() & self.mentions[name]:
                if used not in names and (looks_in or self.book.definitions[used].takes_arguments):
                    names.append(used)
        return names

    def affected(self, name: str) -> list[str]:
        """The rule and all that rest on it, nearest first."""
        names = [name]
        for each in names:
            names += [user for user in self.users[each] if user not in names]
        return names

    def catches(self, name: str, sources: list[Source], of_words: bool) -> bool:
        """Only the rules that rest on the mutant are compiled again, each as its turn comes."""
        by_name = {name_of(source): source for source in sources}
        if name not in by_name or _logic(by_name[name]) == _logic(self.rules[name].source):
            return False  # this edition repeals or rewrites it
        affected = self.affected(name)
        compiler = Compiler(self.edition, sources)
        compiler.definitions = {n: rule for n, rule in self.book.definitions.items() if n not in affected}

        def compiled(names: Iterable[str]) -> Iterator[Rule]:
            for source in map(by_name.__getitem__, names):
                if "check" in source:
                    yield compile_check(Context(compiler, source))
                elif "of" not in source:
                    yield compiler.definition(source["define"])

        witnesses = self.witnesses[name]
        list(compiled(affected if of_words else affected[: 1 + ("of" in by_name[name])]))  # may refuse it
        for rule in compiled(each for each in affected if each in witnesses):
            book = Rulebook(self.edition, self.book.definitions | compiler.definitions, {}, sources)
            if any(failures(book, rule, witnesses[rule.name])):
                return True
        return any(
            heir.catches(name, inherit(sources, heir.entries, ""), of_words)
            for heir in map(bench, self.heirs)
        )

    def trial(self, entry: Source, mutant: Mutant) -> Result:
        name, extends = name_of(entry), self.edition.extends
        entries = [mutant.entry if each is entry else each for each in self.entries]
        try:
            sources = inherit(bench(extends).book.sources if extends else [], entries, "")
            return Result(
                name, mutant.change, "caught" if self.catches(name, sources, mutant.of_words) else "survived"
            )
        except RuleError:
            return Result(name, mutant.change, "invalid")


bench = cache(Bench)


def _logic(source: Source) -> Source:
    return {key: value for key, value in source.items() if key != "at"}


def trials(edition: str, position: int) -> list[Result]:
    own = bench(edition)
    entry = own.entries[position]
    return [own.trial(entry, mutant) for mutant in mutants(entry, own.book)]


def family(edition: str) -> Iterator[Bench]:
    yield bench(edition)
    for heir in bench(edition).heirs:
        yield from family(heir)


def explanations(edition: str) -> set[tuple[str, str]]:
    path = SURVIVORS / f"{edition}.yaml"
    entries = read_yaml(path)[0] if path.exists() else []
    return {(entry["rule"], change) for entry in entries if entry["why"] for change in entry["changes"]}


def main() -> int:
    parser = argparse.ArgumentParser(
        "python -m benchmarks.mutation", description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument(
        "-e", "--edition", action="append", help="an id or a pattern, as 'e030-*'; may be repeated"
    )
    parser.add_argument(
        "-r", "--rule", action="append", help="a name or a pattern, as 'drift*'; may be repeated"
    )
    parser.add_argument("-j", "--jobs", type=int, default=1, help="processes (default: 1)")
    parser.add_argument("-v", "--verbose", action="store_true", help="print every mutant and its fate")
    options = parser.parse_args()

    def chosen(name: str, patterns: list[str] | None) -> bool:
        return any(fnmatchcase(name, pattern) for pattern in patterns or ["*"])

    editions = [id for id in installed() if chosen(id, options.edition)]
    if faults := [fault for each in {b for id in editions for b in family(id)} for fault in each.faults]:
        sys.exit("\n".join(["These examples fail with no mutant:", *faults]))

    table, sound = {}, True
    with ProcessPoolExecutor(options.jobs) as pool:
        for id in editions:
            positions = [
                position
                for position, entry in enumerate(bench(id).entries)
                if entry.keys() & {"define", "check", "amend"} and chosen(name_of(entry), options.rule)
            ]
            batches = (pool.map if options.jobs > 1 else map)(trials, [id] * len(positions), positions)
            results = [result for batch in batches for result in batch]
            explained = {each for each in explanations(id) if chosen(each[0], options.rule)}
            for rule, change, fate in results:
                unexplained = fate == "survived" and (rule, change) not in explained
                sound &= not unexplained
                if unexplained or options.verbose:
                    print(f"{id}  {fate}  {rule}: {change}", flush=True)
            for rule, change in sorted(explained - {r[:2] for r in results if r.fate == "survived"}):
                sound = False
                print(f"{id}  explained, but no survivor  {rule}: {change}")
            table[id] = [result.fate for result in results]

    table["All"] = [fate for fates in table.values() for fate in fates]
    if not table["All"]:
        sys.exit("No mutants: no such edition or rule.")
    print(
        "\n| Edition | Mutants | Caught | Survived | Share caught | Did not compile |\n" + "| --- " * 6 + "|"
    )
    for id, fates in table.items():
        caught, survived, invalid = map(fates.count, ("caught", "survived", "invalid"))
        share = caught / (caught + survived) if caught + survived else 1
        print(f"| {id} | {caught + survived} | {caught} | {survived} | {100 * share:.1f} % | {invalid} |")
    return int(not sound or (share < TARGET and not options.rule))


if __name__ == "__main__":
    sys.exit(main())
