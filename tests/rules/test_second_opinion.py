"""The independent model on whole buildings."""

import numpy as np
import pytest

import engine
import facts
from api import samples
from tests.buildings import EDITIONS

CHECKS = ["plausibility.period", "plausibility.base_shear", "plausibility.stiffness", "plausibility.weight"]


def described(name):
    return facts.dump(facts.load(samples.path(name)))


def statuses(report):
    return {rule: {each["status"] for each in report["findings"] if each["rule"] == rule} for rule in CHECKS}


def check(data, edition=None):
    return engine.check(facts.parse(data), edition)


@pytest.mark.parametrize(
    ("edition", "shears", "factors"),
    [
        ("e030-2018", (817.85, 943.13), (6.3, 5.4)),
        ("e030-2016", (981.42, 1131.76), (5.25, 4.5)),
        ("e030-2003", (1145.71, 1304.37), (5.25, 4.5)),
    ],
)
def test_the_gallery_raises_no_alarm_with_the_published_shears_of_each_edition(edition, shears, factors):
    data = described("cajamarca")
    for side, shear, factor in zip("xy", shears, factors, strict=True):
        for storey in data["storeys"]:
            storey[side]["drift_avg"] *= shear / data["analysis"][side]["base_shear"]
        data["analysis"][side]["base_shear"], data["declared"][side]["R"] = shear, factor
    report = check(data, edition)
    assert statuses(report) == {rule: {"pass"} for rule in CHECKS}
    periods = [report["values"][side]["independent"]["periods"][0] for side in "xy"]
    assert periods == pytest.approx([0.362, 0.365], abs=6e-4)


@pytest.mark.parametrize("factor", [1 / 9.81, 9.81, 1000])
def test_a_weight_in_the_wrong_unit_raises_alarms_that_do_not_block(factor):
    data = described("cajamarca")
    for storey in data["storeys"]:
        storey["weight"] *= factor
    report = check(data)
    assert statuses(report) == {rule: {"review"} for rule in CHECKS} | {"plausibility.stiffness": {"pass"}}
    assert not any(each["blocking"] for each in report["findings"] if each["rule"] in CHECKS)


@pytest.mark.parametrize(("unit", "factor"), [("tonf", 1), ("kN", 9.80665), ("kgf", 1000)])
def test_the_complete_example_raises_none_in_any_unit(unit, factor):
    data = described("complete") | {"units": {"force": unit}}
    for storey in data["storeys"]:
        storey["weight"] *= factor
        for side in "xy":
            storey[side] |= {key: storey[side][key] * factor for key in ("stiffness", "shear")}
    for side in "xy":
        data["analysis"][side]["base_shear"] *= factor
    assert statuses(check(data)) == {rule: {"pass"} for rule in CHECKS}


def test_drifts_that_were_amplified_and_called_elastic_disagree_with_the_stiffness():
    data = described("complete")
    data["storeys"][2]["x"] |= {"drift_cm": 0.0031, "drift_avg": 0.0031, "drift_max": 0.0035}
    [finding] = [each for each in check(data)["findings"] if each["id"] == "plausibility.stiffness:x"]
    assert (finding["status"], finding["storeys"]) == ("review", ["3"])
    assert finding["provided"] == pytest.approx(196_000 * 0.0031 * 2.9 / 336.8)


def test_one_storey_over_a_basement_worked_by_hand():
    data = described("cajamarca")
    data["storeys"] = [
        {"kind": "basement", "height": 3, "weight": 5000},
        {"height": 4, "weight": 100, "x": {"stiffness": 5000}},
    ]
    values = check(data)["values"]
    shear = 0.35 * 1.3 * 2.5 * 1.2 / 6.3 * 100
    assert values["x"]["independent"] == {
        "periods": [pytest.approx(2 * np.pi * np.sqrt(100 / 9.80665 / 5000))],
        "masses": [1],
        "base_shear": pytest.approx(shear),
        "shears": [pytest.approx(shear)],
        "drifts": [pytest.approx(shear / 5000 / 4 * 0.85 * 6.3)],
    }
    assert set(values["y"]["independent"].values()) == {None}


@pytest.mark.parametrize("edition", EDITIONS)
def test_without_data_nothing_applies_and_nothing_is_missing(edition):
    assert statuses(check(described("la-molina"), edition)) == {rule: {"not_applicable"} for rule in CHECKS}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("weight", [1e-300, 1e13])
@pytest.mark.parametrize("stiffness", [1e-300, 1e13])
def test_extreme_figures_only_ask(weight, stiffness):
    data = described("complete")
    data["storeys"][1]["weight"], data["storeys"][3]["x"]["stiffness"] = weight, stiffness
    assert set().union(*statuses(check(data)).values()) <= {"pass", "review", "not_applicable"}
