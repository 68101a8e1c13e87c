import pytest

import facts
from tests.facts.etabs.exports import (
    CASES,
    DRIFTS,
    EVERYTHING,
    FORCES,
    MASSES,
    MODES,
    along,
    imported,
    refused,
    said,
)

NAMES = ("piso 1", "PISO2", "Azotea")


def described(names=NAMES, storey=(), **more):
    return {"storeys": [{"name": name, **dict(storey)} for name in names], **more}


def test_facts_that_the_import_does_not_bring_are_kept():
    into = described(
        storey={"height": 3.5, "x": {"strength": 900}}, use="school", analysis={"orthogonal": True}
    )
    building, account = imported(DRIFTS, into=into, **CASES)
    assert (building.use, building.analysis.orthogonal, building.storey_names()) == (
        "school",
        True,
        list(NAMES),
    )
    assert along(building, "x", "strength") == [900] * 3
    assert along(building, "x", "drift_max") == [0.0009, 0.0011, 0.0006]
    assert [storey.height for storey in building.storeys] == [3.5, 3, 2.5]  # the lowest is only an assumption
    assert "Earlier values changed in: storeys.height." in said(account.cautions)


def test_figures_take_the_descriptions_units():
    building, _ = imported(*EVERYTHING, into=described(units={"force": "kN", "drift": "per_mille"}), **CASES)
    storey = building.storeys[1]
    assert (storey.weight, storey.y.shear, storey.x.stiffness) == pytest.approx(
        (120 * 9.80665, 44 * 9.80665, 13500 * 9.80665)
    )
    assert (storey.x.drift_max, storey.x.drift_avg, storey.x.displacement) == (1.1, 1, 0.0068)
    assert building.analysis.y.base_shear == pytest.approx(55 * 9.80665)


def test_importing_again_changes_nothing():
    first, _ = imported(*EVERYTHING, **CASES)
    assert imported(*EVERYTHING, into=facts.dump(first), **CASES).building == first


def test_sources_of_replaced_modes_go_and_the_others_stay():
    first, _ = imported(MASSES, MODES)
    second, _ = imported(MODES.rsplit("Modal,2", 1)[0], into=facts.dump(first))
    assert [source.field for source in second.sources if not source.field.endswith("weight")] == [
        "analysis.modes[0].period",
        "analysis.modes[0].ux",
        "analysis.modes[0].uy",
    ]
    assert len(second.sources) == 6


def test_storeys_are_matched_by_order_when_the_counts_agree():
    building, account = imported(MASSES, into=described("123"))
    assert [(s.name, s.weight) for s in building.storeys] == [("1", 125), ("2", 120), ("3", 80.5005)]
    assert "Piso 1 → 1" in said(account.cautions)


def test_the_description_may_have_more_storeys():
    building, _ = imported(DRIFTS, into=described(("Piso 1", "Mezanine", "Piso 2", "Azotea")), **CASES)
    assert [storey.height for storey in building.storeys] == [4, None, None, 2.5]


@pytest.mark.parametrize("names", ["12", "1234", ("Azotea", "B", "C"), ("Azotea", "Piso 1", "Piso 2")])
def test_storeys_that_cannot_be_matched(names):
    assert "cannot be matched" in refused(MASSES, into=described(names))


def test_the_old_kind_is_not_lent_to_new_drifts():
    into = described(analysis={"drifts": "amplified"})
    building, account = imported(DRIFTS, into=into, case_x="SX", case_y="SY")
    assert building.analysis is None or building.analysis.drifts is None
    assert "(amplified) was removed" in said(account.cautions)
    assert imported(FORCES, into=into, **CASES).building.analysis.drifts == "amplified"


def test_the_new_kind_is_not_lent_to_old_displacements():
    into = described(storey={"x": {"displacement": 0.01}}, analysis={"drifts": "elastic"})
    assert "(x.displacement), as elastic" in refused(DRIFTS, into=into, case_x="SX", drifts="amplified")
    assert "Earlier values of x.displacement are kept" in said(
        imported(DRIFTS, into=into, **CASES).account.cautions
    )


def test_old_factors_are_named_and_a_design_case_is_not_scaled_twice():
    into = described(analysis={"x": {"scale_factor": 1.25, "drift_scale": 1.1}})
    cautions = said(imported(DRIFTS, FORCES, into=into, **CASES).account.cautions)
    assert "analysis.x.scale_factor = 1.25 is kept" in cautions
    assert "analysis.x.drift_scale = 1.1 is kept" in cautions
    assert "multiply it again by 1.25" in refused(
        FORCES.replace("SX", "SX ESCALADO"), into=into, case_x="SX ESCALADO"
    )


def test_a_static_shear_does_not_pass_for_a_modal_one():
    static = FORCES.replace("LinRespSpec,Max", "LinStatic,")
    assert (
        imported(static, into=described(analysis={"method": "modal"}), **CASES).building.analysis.method
        == "static"
    )
