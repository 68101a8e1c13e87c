"""The example building, and others made from it."""

from pathlib import Path

import engine
import facts

EXAMPLE = Path(__file__).parents[3] / "examples" / "el-salvador.yaml"


def example():
    return facts.dump(facts.load(EXAMPLE))


def ordinary():
    """The example with nothing but the fields that every edition shares, and its hazard given directly."""
    data = example()
    shared = (
        "edition",
        "use",
        "structure",
        "storeys",
        "plan",
        "discontinuities",
        "joints",
        "analysis",
        "declared",
    )
    return {key: data[key] for key in shared} | {"site": {"sds": 1.08, "sd1": 0.65, "s1": 0.65}}


def check(data, **options):
    return engine.check(facts.parse(data), **options)


def by_id(report):
    return {finding["id"]: finding for finding in report["findings"]}


def statuses(report):
    return {finding["id"]: (finding["status"], finding["blocking"]) for finding in report["findings"]}
