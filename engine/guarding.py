"""Keeps local rules from hanging or crashing a check. The loader bounds their size, but not their cost."""

import time
from collections.abc import Callable
from typing import TypeVar

from engine.deciding import Decider, Decision
from engine.language.values import Value
from engine.loading.compiler import rulebook
from engine.loading.errors import RuleError, Source, problem
from engine.rulebook import Check
from engine.run import Run

MOST_SECONDS = 3  # of the processor, for one building or one example

_Result = TypeVar("_Result")


def guarded(run: Run, decider: Decider, work: Callable[[Decider], _Result]) -> _Result:
    """Does `work` on a run. If it overruns or breaks, a RuleError names the local rule at hand."""
    book, national = run.book, rulebook(run.book.edition)
    deadline = time.thread_time() + MOST_SECONDS
    get = run.get
    at_hand: Source | None = None

    def timed_get(name: str) -> Value:
        nonlocal at_hand
        if at_hand and time.thread_time() > deadline:
            raise TimeoutError
        if name in national.definitions or name not in book.definitions:
            return get(name)
        outer, at_hand = at_hand, book.definitions[name].source
        value = get(name)
        at_hand = outer or at_hand
        return value

    def noting(check: Check, run: Run) -> list[Decision]:
        nonlocal at_hand
        at_hand = None if check.name in national.checks else check.source
        return decider(check, run)

    run.get = timed_get  # type: ignore[method-assign]
    try:
        return work(noting)
    except (TimeoutError, ArithmeticError, LookupError, RecursionError, TypeError, ValueError) as error:
        if at_hand is None:
            raise
        if isinstance(error, TimeoutError):
            es = f"las reglas locales tardan más de {MOST_SECONDS} s: simplifíquelas"
            en = f"the local rules take over {MOST_SECONDS} s: simplify them"
        else:
            es = "no se puede evaluar con estos datos: revise sus listas, sus funciones y sus cifras"
            en = "cannot be evaluated on these data: check its lists, its functions and its figures"
        raise RuleError([problem(at_hand, es, en)]) from error
    finally:
        del run.get
