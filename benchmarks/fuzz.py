"""Fuzzes the project's own parsers with atheris. Anything but a clear refusal is a crash. Linux only.

python -m benchmarks.fuzz [expressions figures tables descriptions] [--seconds 180]
"""

import argparse
import contextlib
import functools
import json
import math
import os
import random
import re
import subprocess
import sys
import tempfile
import traceback
import warnings
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["facts", "engine"]):
    import engine
    import facts
    import facts.formats.yaml
    from engine.checking import report
    from engine.language.functions import FUNCTIONS
    from engine.loading.compiler import compile_rules
    from engine.run import Run, given_types
    from facts import etabs
    from facts.dates import read_date
    from facts.figures import convert, read_figure
    from facts.problems import Misread

from tests.engine import toy
from tests.facts.etabs import exports
from tests.facts.helpers import everything

EXAMPLES = Path(__file__).parents[1] / "examples"
FOUND = "CRASH "
ODD_VALUES = [
    "", "0", "-1", "1e308", "1e-320", "1e999", "nan", "inf", "9" * 400, "1,250", "1.250", "²", "٣", "[]",
    "{}", "[[1]]", "[{}]", "null", "true", '"\\ud800"', "*a", "&a 1", "2026-02-30", "1/0", "5 %",
    "3 kN", "x;y",
]  # fmt: skip


@functools.cache
def buildings():
    """With everything known, with little, with empty lists, and with lists of unlike lengths."""
    empty = {"joints": [], "transfers": [], "analysis": {"modes": []}, "site": {"layers": []}}
    uneven = {"storeys": [{"height": 3}, {}, {"weight": 9}], "joints": [{}, {"gap": 1}], "transfers": [{}]}
    full = facts.load(EXAMPLES / "complete.yaml")
    return [full, toy.building(), toy.building(**empty), toy.building(**uneven)]


def expressions(data):
    """As a value and as a check: compiled, evaluated, shown, and asked for what it lacks."""
    text = data.decode(errors="replace")
    axes = ["direction", *sorted({name.partition(".")[0] for name in re.findall(r"\w+\.\w", text)})]
    counted, labels = toy.sources("[]"), {"cite": {"article": "1"}, "title": toy.TEXT, "at": ["toy.yaml", 1]}
    for each in ([], axes[:1], axes[1:2], axes[:2]):
        value = {**labels, "define": "it", "each": each, "value": text, "report": "it"}
        check = {**labels, "check": "it.holds", "each": each, "message": toy.TEXT}
        for rules in (
            [{**check, "require": text}],
            [value, {**check, "require": "it > 1"}],
            [value, {**check, "require": "it == it"}],
            [value],
        ):
            with contextlib.suppress(engine.RuleError):
                book = compile_rules(toy.EDITION, counted + rules)
                for number, building in enumerate(buildings()):
                    reported(Run(book, building), detail=number > 0)
                return


def reported(run, detail):
    """Without the guard of local rules, which would hide a fault of the language behind a refusal."""
    try:
        json.dumps(report(run, detail=detail), allow_nan=False)
    except (IndexError, ValueError) as error:
        # A numerical model takes its lists on trust, and there the guard's refusal is the intended answer.
        if not any("numerics" in frame.filename for frame in traceback.extract_tb(error.__traceback__)):
            raise


def figures(data):
    text = data.decode(errors="replace")
    with contextlib.suppress(Misread):
        read_date(text)
    for unit in (None, "m", "tonf/m", "percent", "s"):
        with contextlib.suppress(Misread):
            assert not math.isnan(convert(read_figure(text), unit))


def tables(data):
    """Files are parted by a form feed."""
    export = etabs.read_tables([(f"{at}.csv", file) for at, file in enumerate(data.split(b"\f"))])
    cases = [case.name for case in etabs.list_cases(export)]
    units = "tonf,m" if len(data) % 2 else None
    options = etabs.Options(case_x=cases[:1], case_y=cases[1:2], drifts="elastic", units=units)
    building = etabs.import_tables(export, options).building
    assert facts.parse(facts.dump(building)) == building


def descriptions(data):
    """What is accepted must be written back as it is, and must check."""
    building = facts.loads(data)
    assert facts.loads(facts.dumps(building, "json")) == building
    json.dumps(engine.check(building), allow_nan=False, ensure_ascii=False).encode()


def expression_seeds():
    return [
        "storey.height > mean_above(storey.height, 3)", "sum(storey.weight, where=storey.number > 1) < 900",
        "3 if roofed_area > 1 else max(1, plan.length)", "use in ('school', 'hospital') and not light_roof",
        "reaching(sum_up_to(storey.height), joint.height) >= 2", "at(storey.height, transfer.storey) == 3",
        "along(plan.length, joint.direction) < 2 ** 3", "filed_on > date('2026-05-03')",
        "interpolate(site.vs30, 550, 350, 1.0, 1.1)",
        "shear_building_periods(storey.weight, storey.stiffness)",
    ]  # fmt: skip


def figure_seeds():
    return [
        "1 250,5 kN/m", "1'250,000.5", "-2,5e-3", "3 x 10^4 cm", "1/250", "4,2 ‰", "14/09/2026", "46279",
        "14 de setiembre de 2026", "2026-09-14T10:00", "sep 14 2026", "20260914",
    ]  # fmt: skip


def table_seeds():
    texts = [text for name, text in vars(exports).items() if name.isupper() and isinstance(text, str)]
    parted = [text.replace(",", mark) for text in texts for mark in (",", ";", "\t", "    ")]
    pairs = 'TABLE:  "STORY DRIFTS"\n Story=P1 OutputCase=SX Direction=X _\n Drift=0.001\n'
    return [*parted, "\f".join(texts), *(f"{a}\f{b}" for a in texts for b in texts if a < b), pairs]


def description_seeds():
    written = [facts.dumps(facts.parse(everything()), format).decode() for format in ("yaml", "json")]
    short = "storeys:\n- &a {height: '2,8 m', weight: 90}\n- {<<: *a, name: B}\nsite: {district: Cusco}\n"
    return [*(file.read_text("utf-8") for file in EXAMPLES.glob("*.yaml")), *written, short]


def expression_part(dice):
    """A name, a constant, or a call or an operation on more of these."""
    common = ["storey.height", "storey.stiffness", "storey.number", "joint.gap", "plan.length", "direction"]
    constants = ["0", "1", "-1", "2.5", "1e308", "1e999", "9" * 400, "None", "True", "'x'", "()", "(1, 'a')"]
    if dice.random() < 0.6:
        return dice.choice(dice.choice([common, common, constants, sorted(given_types())]))
    parts = [expression_part(dice) for _ in range(dice.choice([1, 1, 2, 2, 3]))]
    if dice.random() < 0.3:
        return "(" + f" {dice.choice(['+', '/', '**', '<', '==', 'in', 'and', 'or'])} ".join(parts) + ")"
    option = dice.choice(["", "", "", ", where=storey.height > 3", ", over=storey", ", over=direction"])
    return f"{dice.choice(sorted(FUNCTIONS))}({', '.join(parts)}{option})"


def odd_value(dice):
    return dice.choice(ODD_VALUES)


TARGETS = {
    "expressions": (
        expressions,
        expression_seeds,
        expression_part,
        r"^.+$|[\w.]+\([^()]*\)|[\w.]+(?![\w.(=])",
    ),
    "figures": (figures, figure_seeds, odd_value, r"\d+"),
    "tables": (tables, table_seeds, odd_value, r"[^,;\t\n\f]+"),
    "descriptions": (descriptions, description_seeds, odd_value, r"(?<=: )[^,{}\[\]\n]+"),
}


def fuzz(name, seconds, folder):
    """Never returns. Prints the first input of each kind of crash, and goes on."""
    target, seeds, replacement, token = TARGETS[name]
    for number, seed in enumerate(seeds()):
        Path(folder, f"seed-{number}").write_text(seed, "utf-8")
    seen = set()

    def attempt(data):
        try:
            try:
                target(data)
            except facts.InputError as error:
                "".join(error.describe("es") + error.describe("en")).encode()  # it must be printable
        except Exception as error:
            place = traceback.extract_tb(error.__traceback__)[-1]
            if (kind := f"{type(error).__name__} at {place.filename}:{place.lineno}") not in seen:
                seen.add(kind)
                print(f"{FOUND}{kind}: {str(error)[:200]!r}: {data!r}", flush=True)

    def mutate(data, longest, seed):
        """Half of the time a whole word or value is replaced, which changes of bytes seldom achieve."""
        dice, text = random.Random(seed), data.decode(errors="replace")
        tokens = list(re.finditer(dice.choice(token.split("|")), text))
        if dice.random() < 0.5 or not tokens:
            return atheris.Mutate(data, longest)
        start, end = dice.choice(tokens).span()
        return (text[:start] + replacement(dice) + text[end:]).encode()[:longest]

    warnings.simplefilter("error", RuntimeWarning)
    flags = [f"-max_total_time={seconds}", "-timeout=30", "-len_control=0", f"-artifact_prefix={folder}/"]
    atheris.Setup([sys.argv[0], folder, *flags], attempt, custom_mutator=mutate)
    atheris.Fuzz()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("targets", nargs="*", default=list(TARGETS))
    parser.add_argument("--seconds", type=int, default=180, help="for each target")
    parser.add_argument("--corpus", help=argparse.SUPPRESS)  # given to the process that does the fuzzing
    options = parser.parse_args()
    if unknown := set(options.targets) - TARGETS.keys():
        parser.error(f"no such target: {', '.join(unknown)}")
    if options.corpus:
        fuzz(options.targets[0], options.seconds, options.corpus)
    failed = False
    for name in options.targets:
        with tempfile.TemporaryDirectory() as folder:
            arguments = [name, f"--seconds={options.seconds}", f"--corpus={folder}"]
            run = subprocess.run(
                [sys.executable, "-m", "benchmarks.fuzz", *arguments],
                capture_output=True,
                text=True,
                errors="replace",
                env={**os.environ, "OPENBLAS_NUM_THREADS": "1"},
                check=False,
            )
        crashes = [line for line in run.stdout.split("\n") if line.startswith(FOUND)]
        done = re.search(r"Done (\d+) runs", run.stderr)  # absent after a hang, or out of memory
        summary = f"{name}: {done[1]} inputs, {len(crashes)} crashes" if done else run.stderr[-3000:]
        print(*crashes, summary, sep="\n", flush=True)
        failed |= bool(crashes) or not done
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
