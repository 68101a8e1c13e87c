"""Shears and stiffness along one direction."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from itertools import pairwise

from facts.etabs import layouts
from facts.etabs.export import Export
from facts.etabs.names import key_of
from facts.etabs.results import Profile, Results, Run, run_of
from facts.etabs.table import Reading, largest


def read_shears(results: Results) -> Profile:
    """The case's own component at the foot of each storey; the head's, if only that was exported."""
    feet: defaultdict[str, list[Reading]] = defaultdict(list)
    heads: defaultdict[str, list[Reading]] = defaultdict(list)
    for row, shear in results.figures(layouts.FORCES, "v{}", "force"):
        at_head = key_of(shear.table.text(row, "location")) in ("top", "superior", "arriba")
        (heads if at_head else feet)[shear.table.storey(row)].append(shear)
    return {storey: largest(shears) for storey, shears in (heads | feet).items()}


def read_base_shear(results: Results, first: str, on_the_base: bool) -> Reading | None:
    """The shear of the storey `first` in the case that gives the least: each case must reach the minimum."""
    shears = []
    for case in results.cases:
        # Table by table, so that a second export of the case cannot raise the figure.
        parts = [replace(results, cases=[case], export=Export([table])) for table in results.export.tables]
        found = [shear for part in parts if (shear := read_shears(part).get(first))]
        if not found and on_the_base:
            found = [
                shear for part in parts for shear in part.worst(layouts.REACTIONS, "f{}", "force").values()
            ]
        if not found or not all(shear.value for shear in found):
            return None
        shears += found
    return min(shears, key=lambda shear: shear.value, default=None)


def read_stiffness(results: Results, order: Iterable[str]) -> Profile:
    """The whole profile of the run with the softest storey: mixing runs could hide it."""
    runs: defaultdict[Run, Profile] = defaultdict(dict)
    for row, stiffness in results.figures(layouts.STIFFNESS, "stiff{}", "stiffness"):
        if stiffness.value:
            runs[run_of(stiffness.table, row)].setdefault(stiffness.table.storey(row), stiffness)
    pairs = list(pairwise(order))

    def softest(profile: Profile) -> tuple[int, float]:
        ratios = (profile[key].value / profile[up].value for key, up in pairs if {key, up} <= profile.keys())
        return -len(profile), min(ratios, default=1)

    return min(runs.values(), key=softest, default={})
