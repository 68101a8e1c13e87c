"""The example buildings, against their theses' figures and arithmetic from the text."""

from pathlib import Path

import pytest

import engine
import facts

EXAMPLES = Path(__file__).parents[2] / "examples"


def check(name):
    return engine.check(facts.load(EXAMPLES / f"{name}.yaml"))


def with_status(report, status):
    return {finding["rule"]: finding for finding in report["findings"] if finding["status"] == status}


def test_la_molina_fails_for_a_forbidden_irregularity_and_a_narrow_joint():
    report = check("la-molina")
    failures = with_status(report, "fail")
    assert report["verdict"] == "fails"
    assert {rule: finding["article"] for rule, finding in failures.items()} == {
        "irregularity.allowed": "3.7.1",
        "separation.gap": "5.3",
    }
    assert "esquinas entrantes" in failures["irregularity.allowed"]["message"]
    assert (failures["separation.gap"]["provided"], failures["separation.gap"]["required"]) == (
        0.05,
        0.0675,
    )  # 0.006 x 11.25
    assert with_status(report, "missing")["drift.limit"]["missing"] == ["storeys[].y.drift_max"]


@pytest.mark.parametrize(
    ("name", "V", "forces"),
    [("la-molina", 320.57, [70.78, 125.25, 124.54]), ("la-molina-block-1", 238.29, [47.64, 78.78, 111.86])],
)
def test_la_molina_static_forces_are_those_of_the_thesis(name, V, forces):
    x = check(name)["values"]["x"]
    assert (x["V"], x["forces"]) == (pytest.approx(V, abs=0.01), pytest.approx(forces, abs=0.01))


def test_cajamarca_gives_the_figures_of_its_thesis():
    report = check("cajamarca")
    values = report["values"]
    assert (values["irregularities"], values["x"]["R"], values["y"]["R"]) == (
        ["reentrant_corners", "non_parallel"],
        6.3,
        5.4,
    )
    assert (values["x"]["V"], values["y"]["V"]) == pytest.approx((1369.21, 1597.41), abs=0.01)
    assert (values["x"]["required_scale"], values["y"]["required_scale"]) == pytest.approx(
        (1.5067, 1.5244), abs=1e-4
    )
    assert values["y"]["drifts"] == pytest.approx([0.00178, 0.00327, 0.00387, 0.00388, 0.00352], abs=6e-6)
    assert (report["verdict"], with_status(report, "fail")) == ("incomplete", {})


def test_cajamarca_is_nearly_torsional():
    (miss,) = [miss for miss in check("cajamarca")["near_misses"] if miss["rule"] == "torsion_at"]
    assert (miss["direction"], miss["storeys"], miss["required"]) == ("y", ["5"], 1.3)
    assert miss["provided"] == pytest.approx(0.000766 / 0.000592)


def test_the_complete_building_complies():
    report = check("complete")
    # Vs30 = 500 is a quarter of the way along S2. V = 0.45 x 1 x 2.5 x 1.025 / 7 x 2810.
    assert [report["values"][name] for name in ("S", "TP", "TL")] == [1.025, 0.45, 2.375]
    assert report["values"]["x"]["V"] == pytest.approx(462.897, abs=1e-3)
    assert report["verdict"] == "complies"


def test_a_soft_storey_is_objected_to_with_its_arithmetic():
    data = facts.dump(facts.load(EXAMPLES / "complete.yaml"))
    data["storeys"][0]["x"]["stiffness"] = 120_000
    failure = with_status(engine.check(facts.parse(data)), "fail")["irregularity.allowed"]
    assert failure["storeys"] == ["1"]
    assert failure["trace"]["steps"] == [
        "Piso blando extremo: X, piso 1: 120\u00a0000 < 0,6 × 214\u00a0000 = 128\u00a0400"
    ]
