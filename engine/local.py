"""Tries a folder of local rules, as its author would before anyone relies on it."""

from collections import defaultdict
from dataclasses import dataclass, field, replace
from pathlib import Path

from engine.catalogue import rules_of
from engine.examples import failures
from engine.loading.compiler import rulebook
from engine.loading.errors import RuleError, name_of, problem
from engine.loading.shelf import edition_for, installed
from engine.loading.sources import local_sources
from facts import Problem
from facts.model import Text


@dataclass
class Trial:
    editions: dict[str, tuple[int, int]] = field(
        default_factory=dict
    )  # how many rules, and examples, in each
    failures: list[Problem] = field(default_factory=list)  # examples that do not give what they expect
    untested: list[Problem] = field(default_factory=list)  # checks with no examples


def try_folder(folder: str | Path, edition: str | None = None) -> Trial:
    """Under `edition`, or else each that it applies to. Raises RuleError if it cannot be used under one."""
    sources = local_sources(Path(folder))
    trial = Trial()
    faults: dict[Problem, list[str]] = defaultdict(list)
    failed: dict[Problem, list[str]] = defaultdict(list)
    tried = []
    for each in [edition_for(None, edition)] if edition else installed().values():
        names = [name_of(source) for source in sources if each.id in source.get("editions", [each.id])]
        if not names:
            continue
        tried.append(each.id)
        try:
            book = rulebook(each, folder)
        except RuleError as error:
            for fault in error.problems:
                faults[fault].append(each.id)
            continue
        every = rules_of(book)
        for fault in (fault for name in names for fault in failures(book, every[name])):
            failed[fault].append(each.id)
        trial.editions[each.id] = (
            len(names),
            sum(len(every[name].source.get("examples", [])) for name in names),
        )

    if not tried:
        message = Text(f"ninguna regla se aplica a {edition}", f"no rule applies to {edition}")
        raise RuleError([Problem(message, file=str(folder))])
    if faults:
        raise RuleError([_placed(fault, ids, tried) for fault, ids in faults.items()])
    trial.failures = [_placed(fault, ids, tried) for fault, ids in failed.items()]
    trial.untested = [
        problem(source, "no tiene ejemplos: agregue «examples»", "has no examples: add 'examples'")
        for source in sources
        if "check" in source and "examples" not in source
    ]
    return trial


def _placed(fault: Problem, editions: list[str], tried: list[str]) -> Problem:
    """A fault that only some editions show says which."""
    if editions == tried:
        return fault
    ids = ", ".join(editions)
    es = f"{fault.message.es} (solo con {ids}; «editions» limita una regla a ciertas ediciones)"
    en = f"{fault.message.en} (only under {ids}; 'editions' keeps a rule to some editions)"
    return replace(fault, message=Text(es, en))
