"""Whole descriptions that cross several rules."""

import pytest

from tests.rules.salvador.offices import by_id, check, example, ordinary


def status(data, name):
    return by_id(check(data))[name]["status"]


@pytest.mark.parametrize(
    "system",
    ["rc_frames", "rc_dual", "rc_walls", "rc_limited_ductility", "masonry", "timber", "earth", "other"],
)
def test_a_system_outside_the_table_is_never_passed(system):
    data = ordinary()
    data["structure"]["x"]["system"] = system
    report = check(data)
    assert report["verdict"] == "incomplete"
    for rule in ("system.allowed", "declared.R", "analysis.minimum_shear", "drift.limit"):
        assert by_id(report)[f"{rule}:x"]["blocking"], rule


def test_torsion_moves_the_drift_to_the_edge_and_bars_the_static_procedure():
    data = ordinary()
    data["storeys"][1]["x"]["drift_max"] = 0.003  # 1.36 times the mean
    data["analysis"]["method"] = "static"
    data["analysis"]["x"] = {"period": 0.85, "base_shear": 155}
    report = check(data)
    drift = by_id(report)["drift.limit:x"]
    assert report["values"]["irregularities"] == ["torsion"]
    assert (drift["status"], drift["storeys"], drift["provided"]) == ("fail", ["2"], pytest.approx(0.0165))
    assert report["values"]["x"]["Ax"][1] == pytest.approx((0.0052 / 0.0042 / 1.2) ** 2)
    assert by_id(report)["analysis.method"]["status"] == "fail"


def test_modal_drifts_are_scaled_where_the_minimum_by_s1_governs():
    data = ordinary()
    data["site"] = {"sds": 1.0, "sd1": 0.3, "s1": 0.8}
    data["analysis"]["x"] = {"period": 0.85, "base_shear": 60, "scale_factor": 1.25}
    x = check(data)["values"]["x"]
    assert x["V"] == pytest.approx(75)  # 0.5 × 0.8/8 × 1500, over 0.3/(0.791 × 8) × 1500 = 71
    assert x["drifts"][0] == pytest.approx(0.002 * 5.5 * 75 / 60)


def test_reliefs_apply_only_when_claimed_and_earned():
    data = example()
    data["analysis"]["x"]["period"] = 0.5
    assert check(data)["values"]["x"]["Cs"] == pytest.approx(1.08 / 8)
    data["reliefs"] = {"sds_cap": True}
    assert status(data, "analysis.sds_cap") == "fail"
    assert check(data)["values"]["x"]["Cs"] == pytest.approx(1.08 / 8)
    bays = {"condition": "perimeter_bays", "bays": 3}
    data["reliefs"] |= {"x": bays, "y": bays, "accommodates_drift": True}
    values = check(data)["values"]
    assert (values["x"]["Cs"], values["x"]["rho"], values["x"]["drift_limit"]) == (0.125, 1, 0.025)
    assert values["dead_factor_4"] == pytest.approx(1.4)


def test_a_combination_without_the_vertical_earthquake_or_rho_is_named():
    data = example()
    data["combinations"][3]["dead"] = 1.2
    data["combinations"][6]["seismic"]["y"] = 1
    finding = by_id(check(data, lang="en"))["loads.combinations"]
    assert finding["status"] == "fail"
    assert finding["message"].endswith(": 4, 5.")
    assert "1.416 D + 0.5 L" in finding["remedy"]


def test_an_incomplete_spectrum_is_not_used():
    data = example()
    del data["site"]["ordinates"][2]
    report = check(data)
    assert report["values"]["SDS"] is None
    assert report["verdict"] == "incomplete"
