"""What must hold for any building, under every E.030 edition."""

import json
import random

import pytest

import engine
import facts
from tests.buildings import EDITIONS, changed, essence, paths, random_building, steps, swapped

pytestmark = pytest.mark.parametrize("edition", EDITIONS)

FORCES = {"weight", "stiffness", "strength", "shear", "base_shear"}
NOT_FACTS = {"edition", "storeys", "name"}


def check(data):
    return engine.check(facts.parse(data))


def by_id(report):
    return {finding["id"]: finding for finding in report["findings"]}


def statuses(report):
    return {finding["id"]: (finding["status"], finding["blocking"]) for finding in report["findings"]}


def pattern(path):
    """A path as the trace names it: storeys[].{x,y}.shear."""
    return "".join(
        "[]" if isinstance(step, int) else ".{x,y}" if step in "xy" else f".{step}" for step in path
    )[1:]


def fields_under(report, names):
    """The input fields that some values of the trace rest on."""
    seen, waiting = set(), list(names)
    while waiting:
        if (name := waiting.pop()) not in seen:
            seen.add(name)
            waiting += report["trace"][name].get("uses", [])
    return {report["trace"][name].get("field", "") for name in seen}


def test_taking_a_fact_away_never_turns_a_failure_into_a_pass_without_an_assumption_about_it(edition):
    flips = 0
    for seed in range(4):
        data = random_building(seed, edition, storeys=2 + seed % 3)
        failing = [name for name, finding in by_id(check(data)).items() if finding["status"] == "fail"]
        for path in paths(data):
            if path[-1] in NOT_FACTS or (path[0] == "storeys" and path[1] != seed % 2):
                continue
            report = check(changed(data, path, None))
            for name in failing:
                after = by_id(report).get(name)
                if after and after["status"] == "pass":
                    flips += 1
                    assert set(after["assumes"]) <= report["assumptions"].keys()
                    leaned_on = fields_under(report, after["assumes"])
                    assert any(field.startswith(pattern(path)) for field in leaned_on), (seed, path, name)
    assert flips, "no removal changed anything, so the property was not tried"


def test_a_missing_finding_names_absent_fields_and_giving_them_decides_it(edition):
    tried = 0
    for seed in range(25):
        whole = data = random_building(seed, edition)
        dice = random.Random(seed)
        removed = [
            path
            for path in paths(whole)
            if path[-1] not in NOT_FACTS and len(path) > 1 and dice.random() < 0.06
        ]
        removed = [path for path in removed if not isinstance(lookup(whole, path), dict | list)]
        for path in removed:
            data = changed(data, path, None)
        complete = statuses(check(whole))
        for name, finding in by_id(check(data)).items():
            if finding["status"] != "missing" or complete[name][0] == "missing":
                continue
            tried += 1
            named = [path for path in removed if any(names(field, path) for field in finding["missing"])]
            assert all(any(names(field, path) for path in named) for field in finding["missing"]), (
                seed,
                name,
            )
            mended = data
            for path in named:
                mended = changed(mended, path, lookup(whole, path))
            assert statuses(check(mended))[name][0] != "missing", (seed, name, finding["missing"])
    assert tried > 10


def lookup(data, path):
    for step in path:
        data = data[step]
    return data


def names(field, path):
    return steps(field) in (path, tuple(step for step in path if isinstance(step, str)))


def in_unit(data, factor):
    if isinstance(data, list):
        return [in_unit(entry, factor) for entry in data]
    if isinstance(data, dict):
        return {
            key: value * factor if key in FORCES else in_unit(value, factor) for key, value in data.items()
        }
    return data


@pytest.mark.parametrize(("unit", "factor"), [("kN", 9.80665), ("kgf", 1000)])
def test_the_unit_of_force_changes_no_status(edition, unit, factor):
    for seed in range(15):
        data = random_building(seed, edition)
        report, converted = check(data), check({**in_unit(data, factor), "units": {"force": unit}})
        assert statuses(converted) == statuses(report), seed
        assert converted["values"]["P"] == pytest.approx(report["values"]["P"] * factor)


def test_swapping_x_and_y_swaps_the_findings(edition):
    for seed in range(20):
        data = changed(
            random_building(seed, edition), ("storeys", 0, "x", "drift_max"), None if seed % 3 else 0.002
        )
        report, mirror = check(data), check(swapped(data))
        assert essence(mirror, swap=True) == essence(report, swap=False), seed
        assert (mirror["values"]["x"], mirror["values"]["y"]) == (
            report["values"]["y"],
            report["values"]["x"],
        )


def test_every_failure_has_a_remedy_and_its_figures_cure_it(edition):
    cured = set()
    for seed in range(25):
        data = random_building(seed, edition)
        report = check(data)
        for name, finding in by_id(report).items():
            if finding["status"] != "fail":
                continue
            assert finding["remedy"], (seed, name)
            assert "?" not in finding["remedy"] + finding["message"], (seed, name)
            if "cure" in finding:
                mended = data
                for change in finding["cure"]:
                    mended = changed(mended, steps(change["field"]), change["value"])
                if name.startswith("drift.limit"):
                    mended = without_torsion(mended)
                after = check(mended)
                # A lower R or drift can close the torsion threshold, which moves the code's own figure.
                if after["values"]["irregularities"] == report["values"]["irregularities"]:
                    # Once wide enough for its height, an isolated building's joint goes to the reviewer.
                    is_referred = data["protection"] == "isolation" and finding["rule"] == "separation.gap"
                    assert by_id(after)[name]["status"] == ("review" if is_referred else "pass"), (seed, name)
                    cured.add(finding["rule"])
    assert {"drift.limit", "separation.gap", "analysis.minimum_shear", "declared.R", "declared.Z"} <= cured


def without_torsion(data):
    """To stiffen a storey lowers its mean and centre drifts along with the edge's."""
    for results in (storey[side] for storey in data["storeys"] for side in "xy"):
        for key in ("drift_avg", "drift_cm"):
            results[key] = min(results[key], results["drift_max"])
    return data


def test_a_report_is_strict_json_whose_trace_is_closed_and_the_same_every_time(edition):
    for seed in range(5):
        data = random_building(seed, edition)
        report = check(data)
        assert json.dumps(report, allow_nan=False) == json.dumps(check(data))
        assert len(by_id(report)) == len(report["findings"])
        for owner in [*(finding["trace"] for finding in report["findings"]), *report["trace"].values()]:
            assert set(owner.get("uses", [])) <= report["trace"].keys()


def test_a_description_with_only_storeys_passes_nothing_in_silence(edition):
    report = check({"edition": edition, "storeys": [{}, {}, {}]})
    assert report["verdict"] == "incomplete"
    assert [
        each["id"] for each in report["findings"] if each["status"] == "pass" and not each["assumes"]
    ] == []
