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


def by_weight(data):
    for storey in data["storeys"]:
        storey["weight"] = storey.pop("dead")
        del storey["live"]
    return data


def test_stability_does_not_pass_on_the_seismic_weight_where_the_live_load_could_fail_it():
    data = ordinary()
    for storey in data["storeys"]:
        del storey["x"]["strength"]  # so that the limit is 0.5/5.5 = 0.0909
    data["analysis"]["x"] = {"period": 0.85, "base_shear": 38, "scale_factor": 4.1}
    assert status(data, "stability.p_delta:x") == "fail"  # 1930 × 0.002/38 = 0.102
    finding = by_id(check(by_weight(data)))["stability.p_delta:x"]  # 1500 × 0.002/38 = 0.079
    assert finding["status"] == "missing"
    assert finding["missing"] == ["storeys[].dead", "storeys[].live"]
    assert status(data, "stability.p_delta:y") == "pass"  # 1500 × 0.0006/205 = 0.004


@pytest.mark.parametrize("rigid", [None, False])
def test_a_declaration_does_not_excuse_the_torsion_that_the_drifts_show(rigid):
    data = ordinary()
    data["storeys"][0]["y"]["drift_max"] = 0.0009  # 1.5 times the mean
    data["plan"]["rigid_diaphragms"] = rigid
    assert check(data)["verdict"] == "incomplete"
    data["diaphragms"] = {"construction": "bare_deck"}
    assert check(data)["verdict"] == "complies"


def test_a_lower_declared_r_does_not_shrink_the_drifts():
    data = ordinary()
    data["declared"]["x"]["R"] = 5
    data["storeys"][1]["x"] |= {"drift_cm": 0.003, "drift_avg": 0.003, "drift_max": 0.0033}
    report = check(data)
    assert report["values"]["x"]["drifts"][1] == pytest.approx(0.0165)  # over 0.020/1.3, but not 5/8 of it
    assert by_id(report)["drift.limit:x"]["status"] == "review"
    assert report["verdict"] == "incomplete"


def test_a_tall_regular_building_is_told_the_period_that_bars_the_static_procedure():
    data = ordinary()
    for storey in data["storeys"]:
        storey["height"] = 15
    data["analysis"] = {"method": "static", "x": {"period": 2.2}, "y": {"period": 1}}
    finding = by_id(check(data, lang="en"))["analysis.method"]
    assert finding["status"] == "fail"
    assert "3.5 TS = 2.106 s" in finding["message"]  # 3.5 × 0.65/1.08


def test_one_inconsistent_storey_does_not_hide_the_torsion_of_another():
    data = ordinary()
    data["site"]["s1"] = 0.8  # category E
    data["storeys"][1]["y"]["drift_max"] = 0.0013  # 1.63 times the mean
    data["storeys"][3]["y"]["drift_cm"] = 0.00078  # over its edge's 0.00077
    assert status(data, "irregularity.allowed") == "fail"


def test_an_edge_far_beyond_the_centre_is_torsion_without_the_mean_drift():
    data = ordinary()
    for storey in data["storeys"]:
        del storey["x"]["drift_avg"]
    data["storeys"][1]["x"]["drift_max"] = 0.0036  # the mean is at most 0.0029, so the ratio is at least 1.24
    drift = by_id(check(data))["drift.limit:x"]
    assert (drift["status"], drift["provided"]) == ("fail", pytest.approx(0.0036 * 5.5))


def test_modes_that_leave_out_their_zero_masses_still_give_the_period():
    data = ordinary()
    data["analysis"]["modes"] = [{"period": 0.85, "ux": 0.92}, {"period": 0.45, "uy": 0.92}]
    data["analysis"]["y"]["period"] = 0.9
    assert check(data)["values"]["y"]["T"] == pytest.approx(0.45)
