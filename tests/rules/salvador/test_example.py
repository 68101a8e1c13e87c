"""The example building, worked out from the text."""

import json
from functools import partial

import pytest

from tests.rules.salvador.offices import by_id, check, example, ordinary

near = partial(pytest.approx, rel=2e-4)


@pytest.fixture(scope="module")
def report():
    return check(example())


def test_hazard_and_categories(report):
    values = report["values"]
    assert values["SDS"] == near(1.08)  # 0.9 × 2/3 × 1.8, at 0.2 s
    assert values["SD1"] == near(0.65)  # 2/3 × 1.5 × 0.65 at 1 s, over 0.9 × 1.5 × 0.40
    assert values["S1"] == 0.65
    assert [values[key] for key in ("site_class", "risk_category", "Ie", "sdc")] == ["CD", "II", 1, "D"]
    assert values["near_fault"] is False  # magnitude 6.8 reaches 10 km, not 12
    assert values["irregularities"] == []


def test_moment_frames_in_x(report):
    x = report["values"]["x"]
    assert (x["R"], x["Omega0"], x["Cd"], x["rho"]) == (8, 3, 5.5, 1.3)
    assert x["Ta"] == near(0.56506)  # 0.0466 × 16^0.9
    assert x["T"] == near(0.79108)  # 1.4 Ta, under the model's 0.85 s
    assert x["Cs"] == near(0.102707)  # 0.65/(0.79108 × 8), over 0.0475 and 0.0406
    assert x["V"] == near(154.06)  # W = 1500, the dead load alone
    # k = 1.14554, so w·h^k is 1957.7, 4331.0, 6891.3 and 7186.0, of 20366.
    assert x["forces"] == near([14.809, 32.762, 52.130, 54.359])
    assert x["required_scale"] == near(1.14119)  # 154.06/135
    assert x["drifts"] == near([0.011, 0.0121, 0.0099, 0.0066])  # 5.5 × that of the centre of mass
    assert x["drift_limit"] == near(0.020 / 1.3)
    assert x["theta"][0] == near(0.028593)  # 1930 × 0.002/135


def test_dual_system_in_y(report):
    y = report["values"]["y"]
    assert (y["R"], y["Omega0"], y["Cd"]) == (7, 2.5, 5.5)
    assert y["Ta"] == near(0.3904)  # 0.0488 × 16^0.75
    assert y["T"] == 0.45
    assert y["Sa"] == near(1.0775)  # three quarters of the way from 1.19 to 1.04
    assert y["V"] == near(231.43)  # 1.08/7 × 1500
    assert y["forces"] == near([25.714, 51.429, 77.143, 77.143])  # as 1 : 2 : 3 : 3
    assert y["shears"] == near([231.43, 205.71, 154.29, 77.143])
    assert y["overturning"] == near(2674.3)
    assert y["drift_limit"] == 0.020


def test_joints_loads_and_risk(report):
    found, values = by_id(report), report["values"]
    assert found["separation.gap:Lindero oriente"]["required"] == near(0.1738)  # 5.5 × 0.0316
    assert found["separation.gap:Bodega"]["required"] == near(0.05242)  # √(0.03388² + 0.04²)
    assert found["loads.reduction:Columna B-2"]["required"] == near(0.119625)  # 0.25 × (0.25 + 4.57/20)
    assert (values["dead_factor_4"], values["dead_factor_5"]) == near((1.416, 0.684))
    assert values["SMT"] == near(1.8)
    assert values["collapse_probability"] == near(0.015537)  # a hazard that falls with the cube
    assert values["risk_targeted_SMT"] == near(2.0867)


def test_it_complies_and_says_that_the_text_is_not_law(report):
    assert report["verdict"] == "complies"
    assert "No es ley" in report["notice"]


def test_an_ordinary_building_has_a_short_checklist_of_questions():
    report = check(ordinary())
    asked = [finding for finding in report["findings"] if finding["status"] == "review"]
    assert report["verdict"] == "complies"
    assert len(asked) <= 20
    assert all(each["message"].endswith("?") and each["message"].count("?") == 1 for each in asked)


def test_nothing_peruvian_is_asked_for_or_named():
    report = check({"edition": "sv-marn-draft", "storeys": [{}, {}, {}]})
    wanted = {field for finding in report["findings"] for field in finding["missing"]}
    assert report["verdict"] == "incomplete"
    assert {field for field in wanted if field.startswith(("site.", "declared."))} == {
        "site.sds",
        "site.sd1",
        "site.s1",
    }
    assert [
        each["id"] for each in report["findings"] if each["status"] == "pass" and not each["assumes"]
    ] == []
    said = json.dumps([check(example())["findings"], report["findings"]], ensure_ascii=False).lower()
    assert [
        word for word in ("e.030", "ubigeo", "pórtico", "albañilería", "cimentación", "muro") if word in said
    ] == []
