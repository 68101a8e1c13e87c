"""Drifts and displacements along one direction, enveloped over the chosen cases."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from facts.etabs import layouts
from facts.etabs.layouts import Layout
from facts.etabs.results import Profile, Results, Run, run_of
from facts.etabs.table import Reading, largest
from facts.etabs.units import Given, Kind

FIELDS = ("drift_max", "drift_avg", "drift_avg_peak", "drift_cm", "displacement", "displacement_cm")

_ROUNDING = 1.005  # how far a printed ratio may be from that of the printed drifts

Heights = dict[str, float | None]  # of every storey of the description, bottom up


def read_drifts(results: Results, heights: Heights) -> dict[str, Profile]:
    """The worst edge drift, with the mean and centre drifts that keep the worst ratio of any case."""
    edges = _edges(results, heights)
    worst = {storey: largest(runs.values()) for storey, runs in edges.items()}
    torsion = _torsion(results, layouts.STOREY_SWAYS, "length") | _torsion(
        results, layouts.DIAPHRAGM_DRIFTS, "ratio"
    )
    means: Profile = {}
    peaks: Profile = {}
    for storey in (storey for storey in torsion if storey in worst):
        rows, edge = torsion[storey], worst[storey].value
        least = min((share for _, share in rows), key=lambda share: share.value)
        means[storey] = least.worth(edge * least.value)
        its_edge, share = max(rows, key=lambda row: row[0] * row[1].value)
        peak = edge * share.value * its_edge / max(row[0] for row in rows)
        if peak > _ROUNDING * means[storey].value:
            peaks[storey] = share.worth(peak)
    profiles = {
        "drift_max": worst,
        "drift_avg": means,
        "drift_avg_peak": peaks,
        "drift_cm": dict(_centres(results, heights, edges)),
        "displacement": results.worst(layouts.EDGE_DISPLACEMENTS, "maximum", "length"),
        "displacement_cm": results.worst(layouts.CENTRE_DISPLACEMENTS, "u{}", "length"),
    }
    for name, profile in profiles.items():
        if profile and not any(reading.value for reading in profile.values()):
            axis, title = results.axis.upper(), largest(profile.values()).table.layout.title
            results.account.caution(
                f"{title} solo da ceros en {axis}, y un sismo no deja quieto un edificio: no se tomaron. "
                "Revise el caso, su masa y los decimales de la tabla.",
                f"{title} gives only zeros in {axis}, and no earthquake leaves a building still: they were "
                "not taken. Check the case, its mass and the table's decimals.",
            )
            profiles[name] = {}
    return profiles


def _edges(results: Results, heights: Heights) -> dict[str, dict[Run, Reading]]:
    """The worst edge drift of each storey in each run."""
    edges: defaultdict[str, dict[Run, Reading]] = defaultdict(dict)

    def keep(storey: str, run: Run, drift: Reading) -> None:
        edges[storey][run] = largest([edges[storey].get(run, drift), drift])

    for layout, column in ((layouts.DRIFTS, "drift"), (layouts.DIAPHRAGM_DRIFTS, "maxdrift")):
        for row, drift in results.figures(layout, column, "ratio"):
            keep(drift.table.storey(row), run_of(drift.table, row), drift)
    as_ratios = set(edges)
    for table, row in results.rows(layouts.STOREY_SWAYS):  # here Max Drift is a length
        storey = table.storey(row)
        if storey not in as_ratios and (height := heights.get(storey)):
            sway = table.size(row, "maxdrift", "length", results.given)
            keep(storey, run_of(table, row), sway.worth(sway.value / height))
    return edges


def _torsion(results: Results, layout: Layout, kind: Kind) -> dict[str, list[tuple[float, Reading]]]:
    """For each storey, every row's edge drift and the share of it that the mean drift is."""
    any_units = Given("N", "m", "kg")  # they cancel out
    shares: dict[str, list[tuple[float, Reading]]] = {}
    for table, row in results.rows(layout):
        edge, mean = (table.size(row, column, kind, any_units) for column in ("maxdrift", "avgdrift"))
        if edge.value:
            share = mean.value / edge.value
            if table.text(row, "ratio")[:1].isdigit():
                printed = table.size(row, "ratio", "ratio").value
                share = 1 / printed if printed * share > _ROUNDING else share
            shares.setdefault(table.storey(row), []).append((edge.value, mean.worth(share)))
    return shares


def _centres(
    results: Results, heights: Heights, edges: dict[str, dict[Run, Reading]]
) -> Iterator[tuple[str, Reading]]:
    for storey, runs in _centre_drifts(results, heights).items():
        edge = {run: drift.value for run, drift in edges.get(storey, {}).items() if drift.value}
        if not edge:
            yield storey, largest(runs.values())
        elif set(edge) <= set(runs):
            run = min(edge, key=lambda run: runs[run].value / edge[run])
            yield storey, runs[run].worth(max(edge.values()) * runs[run].value / edge[run])


def _centre_drifts(results: Results, heights: Heights) -> dict[str, dict[Run, Reading]]:
    """Only static displacements can be subtracted: spectral ones are peaks that do not happen together."""
    if any(case.kind != "static" for case in results.cases):
        return {}
    moves: defaultdict[Run, defaultdict[str, list[Reading]]] = defaultdict(lambda: defaultdict(list))
    for table, row in results.rows(layouts.CENTRE_DISPLACEMENTS):
        move = table.read(row, f"u{results.axis}", "length", results.given)
        moves[run_of(table, row)][table.storey(row)].append(move)
    drifts: defaultdict[str, dict[Run, Reading]] = defaultdict(dict)
    for run, floors in moves.items():
        # With several diaphragms on a floor, nothing says which stands on which.
        single = {storey: each[0] for storey, each in floors.items() if len({m.value for m in each}) == 1}
        for below, storey in pairwise([None, *heights]):
            if storey in single and (below is None or below in single) and (height := heights[storey]):
                sway = single[storey].value - (single[below].value if below else 0)
                drifts[storey][run] = single[storey].worth(abs(sway) / height)
    return drifts
