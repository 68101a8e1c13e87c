"""The same real rules on the same buildings, with trace, here and in zen-engine.

    pip install zen-engine==2.1.3
    python -m benchmarks.against_zen

Every value of E.030 (2026) is tried in zen-engine; those that it can work out, and that come to the
same figures on every building, are the rules compared. zen-engine gets its inputs ready flattened; this
engine reads the building.
"""

import math
import statistics
import time

import numpy as np
import zen

import facts
from benchmarks.zen_rules import Translator, Untranslatable, key
from engine.loading.compiler import rulebook
from engine.loading.shelf import edition_for
from engine.run import AXES, Run
from engine.tracing import graph, plain
from tests.buildings import random_building

BUILDINGS, STOREYS, ROUNDS = 20, 20, 15
BOOK = rulebook(edition_for(None, "e030-2026"))


def flattened(run, names):
    flat = {}
    for name in names:
        type = run.type_of(name)
        value = plain(run.get(name), type, run)
        for side in "xy":
            own = value[side] if type.directional else value
            flat[key(name, type, side)] = [None] * run.size(type.over) if type.over and own is None else own
    return flat


def context(run, inputs):
    positions = {axis: list(range(run.size(axis))) for axis in AXES if axis != "direction"}
    return {"positions": positions, **flattened(run, inputs)}


def same(a, b):
    if isinstance(a, list):
        return isinstance(b, list) and len(a) == len(b) and all(map(same, a, b))
    numbers = all(isinstance(each, int | float) for each in (a, b))
    return math.isclose(a, b, rel_tol=1e-6, abs_tol=1e-9) if numbers else a == b


def translated(names):
    translator = Translator(BOOK, names)
    for name in names:
        translator.define(name)
    return translator, zen.ZenEngine().create_decision(translator.graph())


def agrees(names, runs):
    try:
        translator, decision = translated(names)
        for run in runs:
            result = decision.evaluate(context(run, translator.inputs))["result"]
            if not all(same(value, result.get(name)) for name, value in flattened(run, names).items()):
                return False
    except (Untranslatable, RuntimeError):
        return False
    return True


def median_ms(function, arguments):
    best = [math.inf] * len(arguments)
    for _ in range(ROUNDS):
        for position, argument in enumerate(arguments):
            start = time.perf_counter()
            function(argument)
            best[position] = min(best[position], time.perf_counter() - start)
    return 1000 * statistics.median(best)


@np.errstate(all="ignore")
def main():
    buildings = [facts.parse(random_building(seed, storeys=STOREYS)) for seed in range(BUILDINGS)]
    runs = [Run(BOOK, building) for building in buildings]
    names = [
        name for name, rule in BOOK.definitions.items() if not rule.takes_arguments and agrees([name], runs)
    ]
    assert agrees(names, runs)
    translator, decision = translated(names)
    worked_out = translator.inputs & BOOK.definitions.keys()

    def here(prepared):
        building, given = prepared
        run = Run(BOOK, building)
        run.values.update(given)
        for name in names:
            run.get(name)
        return graph(names, run, "es", False)

    ours = median_ms(here, [(run.building, {name: run.get(name) for name in worked_out}) for run in runs])
    theirs = median_ms(
        lambda given: decision.evaluate(given, {"trace": True}),
        [context(run, translator.inputs) for run in runs],
    )
    print(f"{len(names)} rules, {BUILDINGS} buildings of {STOREYS} storeys, median of the best of {ROUNDS}")
    print(
        f"Dictamen {ours:.2f} ms, zen-engine {theirs:.2f} ms: {theirs / ours:.2f} times as fast (target: 2)"
    )


if __name__ == "__main__":
    main()
