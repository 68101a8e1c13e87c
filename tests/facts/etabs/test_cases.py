import pytest

from facts import etabs
from tests.facts.etabs.exports import DRIFTS, FORCES, imported, read, refused, said


def suggestions(*cases):
    table = "Story,Output Case,Case Type,Direction,Drift\n" + "".join(
        f"P1,{case},X,0.001\n" for case in cases
    )
    return {case.name: case.suggested for case in etabs.list_cases(read(table)) if case.suggested}


def test_modal_cases_are_not_offered():
    assert [(c.name, c.kind, c.direction) for c in etabs.list_cases(read(DRIFTS, FORCES))] == [
        ("SX", "spectrum", "x"),
        ("SY", "spectrum", "y"),
        ("Muerta", "static", None),
    ]
    assert "no load case «Modal»" in refused(DRIFTS, case_x="Modal")


def test_the_unscaled_spectrum_is_suggested():
    assert suggestions(
        "Ex,LinStatic",
        "SX DISEÑO,LinRespSpec",
        "SX DINAMICO,LinRespSpec",
        "DERIVA X,Combination",
        "Viento Y,LinStatic",
        "U1_DYN,Combination",
        "Max,Combination",
    ) == {"SX DINAMICO": ("case_x",), "DERIVA X": ("drift_case_x",)}


@pytest.mark.parametrize(
    "names", [("EQYP", "EQYN"), ("SY+e", "SY-e"), ("Sismo Y +", "Sismo Y -"), ("SDYY 1", "SDYY 2")]
)
def test_eccentricity_cases_are_suggested_together(names):
    assert suggestions(*(f"{name}," for name in names)) == dict.fromkeys(names, ("case_y",))


def test_a_misspelt_case_lists_the_real_ones():
    assert refused(DRIFTS, case_y="SYY") == "--case-y: The tables have no load case «SYY». They have: SY, SX."


def test_a_name_may_hold_a_comma():
    table = 'Story,Output Case,Direction,Drift\nP1,"SX+0,3SY",X,0.002\n'
    assert imported(table, case_x="SX+0,3SY").building.storeys[0].x.drift_max == 0.002


@pytest.mark.parametrize(
    ("table", "options"),
    [
        (FORCES, {"case_x": "SY"}),
        (FORCES, {"case_y": "SX"}),
        (FORCES, {"case_x": "Muerta"}),
        (FORCES, {"case_x": "SX", "case_y": "SX"}),
        (DRIFTS, {"drift_case_y": "SX"}),
        (FORCES.replace("SY", "B"), {"case_x": "B"}),
    ],
)
def test_a_case_of_the_wrong_direction_is_refused(table, options):
    assert "hardly acts along" in refused(table, **options)


def test_a_doubtful_direction_is_questioned_unless_one_case_serves_both():
    table = "Story,Output Case,Direction,Drift\nP1,ENV,X,0.002\nP1,ENV,Y,0.006\n"
    assert "does not look like" in said(imported(table, case_x="ENV").account.cautions)
    assert "does not look like" not in said(imported(table, case_x="ENV", case_y="ENV").account.cautions)
