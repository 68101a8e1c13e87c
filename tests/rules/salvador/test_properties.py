"""What must hold for any building in El Salvador."""

import json
import random

import pytest

from facts.model.salvador import SALVADOR_SYSTEMS
from tests.buildings import changed, essence, paths, steps, swapped
from tests.rules.salvador.offices import by_id, check, example, statuses

SYSTEMS = [*SALVADOR_SYSTEMS, "steel_smf", "steel_imf", "steel_omf", "steel_scbf", "steel_ocbf", "steel_ebf"]
FORCES = {
    "dead",
    "live",
    "stiffness",
    "strength",
    "base_shear",
    "concentrated",
    "blocks",
    "partitions",
    "reduced_live",
    "load",
    "line_load",
}
VARIED = FORCES | {"height", "gap", "displacement", "length"}


def mapped(data, change):
    """With `change(key, figure)` for every figure but the factors of the combinations."""
    if isinstance(data, list):
        return [mapped(entry, change) for entry in data]
    if isinstance(data, dict):
        return {
            key: value
            if key == "combinations"
            else change(key, value)
            if type(value) in (int, float)
            else mapped(value, change)
            for key, value in data.items()
        }
    return data


def random_building(seed):
    dice = random.Random(seed)
    data = mapped(example(), lambda key, value: value * dice.uniform(0.8, 1.25) if key in VARIED else value)
    hazard = dice.choice([0.1, 0.25, 0.4, 1, 1, 1.3])
    for ordinate in data["site"]["ordinates"]:
        ordinate["acceleration"] *= hazard
    data["use"] = dice.choice(["office", "warehouse", "school", "hospital"])
    data["analysis"]["method"] = dice.choice(["static", "modal"])
    for side in "xy":
        data["structure"][side]["system"] = dice.sample(SYSTEMS, dice.choice([1, 1, 2]))
        for storey in data["storeys"]:
            centre = dice.uniform(0.0005, 0.004)
            storey[side] |= {
                "drift_cm": centre,
                "drift_avg": centre,
                "drift_max": centre * dice.uniform(1, 1.23),
            }
    return data


@pytest.mark.parametrize(("unit", "factor"), [("kN", 9.80665), ("kgf", 1000)])
def test_the_unit_of_force_changes_no_status(unit, factor):
    seen = set()
    for seed in range(20):
        data = random_building(seed)
        converted = mapped(data, lambda key, value: value * factor if key in FORCES else value)
        report, other = check(data), check({**converted, "units": {"force": unit}})
        assert statuses(other) == statuses(report), seed
        assert other["values"]["x"]["V"] == pytest.approx(report["values"]["x"]["V"] * factor)
        seen |= {(each["rule"], each["status"]) for each in report["findings"]}
    assert {(rule, status) for rule in ("loads.live", "drift.limit") for status in ("pass", "fail")} <= seen


def test_swapping_x_and_y_swaps_the_findings():
    for seed in range(20):
        data = random_building(seed)
        if seed % 3 == 0:
            del data["analysis"]["x"]["base_shear"]
        report, mirror = check(data), check(swapped(data))
        assert essence(mirror, swap=True) == essence(report, swap=False), seed
        assert (mirror["values"]["x"], mirror["values"]["y"]) == (
            report["values"]["y"],
            report["values"]["x"],
        )


def test_every_failure_has_a_remedy_and_its_figures_cure_it():
    cured = set()
    for seed in range(12):
        data = random_building(seed)
        report = check(data)
        json.dumps(report, allow_nan=False)
        for name, finding in by_id(report).items():
            if finding["status"] != "fail":
                continue
            assert finding["remedy"], (seed, name)
            assert "?" not in finding["remedy"] + finding["message"], (seed, name)
            if finding.get("cure") and not (name.startswith("drift") and report["values"]["irregularities"]):
                mended = data
                for change in finding["cure"]:
                    mended = changed(mended, steps(change["field"]), change["value"])
                assert by_id(check(mended))[name]["status"] != "fail", (seed, name)
                cured.add(finding["rule"])
    assert {
        "separation.gap",
        "analysis.minimum_shear",
        "declared.R",
        "loads.live",
        "loads.reduction",
    } <= cured


def test_taking_a_fact_away_never_turns_a_failure_into_a_pass_without_an_assumption():
    undecided = 0
    data = random_building(1)
    failing = [name for name, (status, _) in statuses(check(data)).items() if status == "fail"]
    for path in paths(data):
        is_entry = any(isinstance(step, int) and step > 0 for step in path) or isinstance(path[-1], int)
        if is_entry or path[-1] in ("edition", "storeys", "name"):
            continue
        found = by_id(check(changed(data, path, None)))
        for after in (found[name] for name in failing if name in found):
            undecided += after["status"] == "missing"
            assert after["status"] != "pass" or after["assumes"], (path, after["id"])
    assert undecided > 10
