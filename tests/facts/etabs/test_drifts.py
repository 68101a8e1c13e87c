import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.facts.etabs.exports import CASES, CENTRES, DRIFTS, STOREYS, along, imported, refused, said

DIAPHRAGM = "Story,Output Case,Item,Max Drift,Avg Drift,Ratio\n"


def test_an_envelope_keeps_the_worst_drift_and_the_worst_torsion():
    table = DIAPHRAGM + "P1,SX+,Diaph D1 X,0.002,0.0019,1.053\nP1,SX-,Diaph D1 X,0.0016,0.001,1.6\n"
    results = imported(table, case_x=["SX+", "SX-"]).building.storeys[0].x
    assert (results.drift_max, results.drift_avg, results.drift_avg_peak) == (0.002, 0.00125, 0.0019)


@settings(derandomize=True, max_examples=40, deadline=None)
@given(st.lists(st.tuples(st.integers(1, 9000), st.integers(50, 100)), min_size=1, max_size=5))
def test_no_case_is_worse_than_the_envelope(cases):
    rows = [f"P1,E{at},Diaph D1 X,{edge}e-6,{edge * share}e-8,\n" for at, (edge, share) in enumerate(cases)]
    results = (
        imported(DIAPHRAGM + "".join(rows), case_x=[f"E{at}" for at in range(len(cases))])
        .building.storeys[0]
        .x
    )
    assert results.drift_max == pytest.approx(max(edge for edge, _ in cases) * 1e-6)
    assert results.drift_avg / results.drift_max == pytest.approx(min(share for _, share in cases) / 100)


def test_the_printed_ratio_outranks_drifts_rounded_to_nothing():
    results = imported(DIAPHRAGM + "P1,SX,Diaph D1 X,0.002,0.002,1.25\n", case_x="SX").building.storeys[0].x
    assert results.drift_avg == 0.0016


def test_part_of_an_envelope_is_not_taken():
    drifts = "Story,Output Case,Direction,Drift\nP1,A,X,0.002\nP1,B,X,0.003\n"
    building, account = imported(drifts, DIAPHRAGM + "P1,A,Diaph D1 X,0.002,0.002,1\n", case_x="A,B")
    assert (building.storeys[0].x.drift_max, building.storeys[0].x.drift_avg) == (0.003, None)
    assert "Diaphragm Max Over Avg Drifts lacks B" in said(account.cautions)


def test_story_max_over_avg_drifts_are_lengths():
    table = "Story,Output Case,Direction,Max Drift,Avg Drift,Ratio\n,,,mm,mm,\nPiso 1,SX,X,6,4.8,1.25\n"
    results = imported(STOREYS, table, case_x="SX").building.storeys[0].x
    assert (results.drift_max, results.drift_avg) == (0.0015, 0.0012)
    assert imported(table, case_x="SX").building.storeys[0].x is None  # no height, so no ratio


def test_spectral_centre_displacements_give_no_drift_and_no_edge():
    building, _ = imported(STOREYS, CENTRES, **CASES)
    assert along(building, "x", "displacement_cm") == [0.0032, 0.0061, 0.0073]
    assert along(building, "x", "drift_cm") == along(building, "x", "displacement") == [None] * 3


def test_static_centre_displacements_are_subtracted():
    building, _ = imported(STOREYS, CENTRES.replace("LinRespSpec,Max", "LinStatic,"), **CASES)
    assert along(building, "x", "drift_cm") == pytest.approx([3.2 / 4000, 2.9 / 3000, 1.2 / 2500])


def test_the_centre_drift_keeps_the_worst_ratio_of_the_steps():
    head = "Story,OutputCase,CaseType,StepNumber"
    edges = f"{head},Direction,Drift\nP1,EX,LinStatic,1,X,0.003\nP1,EX,LinStatic,2,X,0.0024\n"
    centres = f"{head},Diaphragm,UX,UY\nP1,EX,LinStatic,1,D1,-0.0075,0\nP1,EX,LinStatic,2,D1,-0.0048,0\n"
    into = {"storeys": [{"name": "P1", "height": 3}]}
    results = imported(edges, centres, into=into, case_x="EX", units="tonf,m").building.storeys[0].x
    assert (results.drift_max, results.drift_cm) == (0.003, 0.002)  # step 2: 0.0024 / 0.0016 = 1.5


def test_stiffness_is_one_whole_case_the_one_with_the_softest_storey():
    rows = "P2,A,100,0\nP1,A,90,0\nP2,B,150,0\nP1,B,95,0\n"
    building, _ = imported("Story,Output Case,Stiff X,Stiff Y\n" + rows, case_x="A,B", units="tonf,m")
    assert along(building, "x", "stiffness") == [95, 150]


@pytest.mark.parametrize(
    "table",
    [
        "Story,Item,Load,Point,DriftX,DriftY\nP1,Max Drift X,EX,4,0.004,\nP1,Max Drift Y,EX,4,,0.001\n",
        "Story,Load Case/Combo,Direction,Drift\nP1,EX Max,X,0.003\nP1,EX Min,X,0.004\n",
        "Story,Load Case/Combo,Item,Drift\nP1,EX MAX,Max Drift X,0.004\n",
        "Story,OutputCase,StepType,StepNumber,Direction,Drift/,Drift\nP1,EX,Step By Step,1,X,1/333,0.003\n"
        "P1,EX,Step By Step,2,X,1/250,0.004\nP1,EX,None,None,Y,1/1000,0.001\n",
    ],
)
def test_each_generation(table):
    assert imported(table, case_x="EX").building.storeys[0].x.drift_max == 0.004


def test_drifts_that_are_all_zero_would_pass_any_limit():
    building, account = imported("Story,Output Case,Direction,Drift\nP1,SX,X,0\n", case_x="SX")
    assert building.storeys[0].x is None
    assert "only zeros in X" in said(account.cautions)


def test_an_impossible_drift_is_refused_at_its_row():
    assert "tabla1, line 8: storeys[1].x.drift_max" in refused(DRIFTS.replace("0.0011", "1.1"), **CASES)
