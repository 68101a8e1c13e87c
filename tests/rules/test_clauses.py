"""E.030's clauses outside the core, on whole buildings. Expected figures are worked out from the text."""

import re
from pathlib import Path

import pytest

import engine
import facts
from engine.loading.compiler import rulebook
from engine.loading.shelf import installed
from facts.model.clauses import ClausesBuilding

EXAMPLES = Path(__file__).parents[2] / "examples"
EDITIONS = [name for name in installed() if name.startswith("e030-")]
CLAUSE_FILES = ("project", "studies", "materials", "modelling", "time-history", "redundancy")
CLAUSE_FILES += ("nonstructural", "foundations", "repair", "installation")
MODAL = {
    "method": "modal",
    "modes": [{"period": 0.128, "ux": 0.95, "uy": 0}, {"period": 0.105, "ux": 0, "uy": 0.95}],
}


def described(name, **changes):
    data = facts.dump(facts.load(EXAMPLES / f"{name}.yaml")) | changes
    return {key: value for key, value in data.items() if value is not None}


def checked(data, edition="e030-2026"):
    report = engine.check(facts.parse(data), edition)
    return report, {finding["id"]: finding for finding in report["findings"]}


def clause_checks(edition):
    checks = rulebook(installed()[edition]).checks
    return {
        name
        for name, check in checks.items()
        if any(word in Path(check.source["at"][0]).name for word in CLAUSE_FILES)
    }


def questions(report):
    return [finding for finding in report["findings"] if finding["status"] == "review"]


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize("system", ["masonry", "rc_frames", "rc_dual"])
def test_a_house_gets_twenty_questions_at_most(edition, system):
    structure = {side: {"system": system} for side in "xy"}
    report, _ = checked(described("house", filed_on=None, structure=structure), edition)
    assert 10 < len({finding["rule"] for finding in questions(report)}) <= 20


@pytest.mark.parametrize("edition", EDITIONS)
def test_a_modal_analysis_with_its_partitions_keeps_the_house_within_twenty_questions(edition):
    data = described("house", filed_on=None, structure={side: {"system": "rc_dual"} for side in "xy"})
    data["declared"] |= {side: {"R": 7} for side in "xy"}
    data["analysis"] |= MODAL | {"partitions": "modelled"}
    for side in "xy":
        data["analysis"][side]["base_shear"] *= 3 / 7
    report, found = checked(data, edition)
    assert len(questions(report)) <= 20
    assert ("modelling.bare_structure" in found) == (edition in ("e030-2025-draft", "e030-2026"))


@pytest.mark.parametrize("edition", EDITIONS)
def test_the_house_complies_and_each_item_is_one_question_about_one_document(edition):
    report, _ = checked(described("house", filed_on=None), edition)
    assert report["verdict"] == "complies"
    assert len(questions(report)) <= 20
    for finding in questions(report):
        assert re.fullmatch(r"[^¿?]*¿[^¿?]+\?", finding["message"]), finding["id"]
        assert finding["document"]


@pytest.mark.parametrize("edition", EDITIONS)
def test_absent_sections_are_never_missing_nor_blocking(edition):
    report, _ = checked({"storeys": [{"height": 3}]}, edition)
    own = [finding for finding in report["findings"] if finding["rule"] in clause_checks(edition)]
    assert {(finding["status"], finding["blocking"]) for finding in own} == {
        ("review", False),
        ("not_applicable", False),
    }


def test_the_full_example_complies_and_without_its_sections_asks_for_what_they_settled():
    report, full = checked(described("complete-clauses"))
    bare_report, bare = checked(described("complete-clauses", **dict.fromkeys(ClausesBuilding.model_fields)))
    assert report["verdict"] == bare_report["verdict"] == "complies"
    for rule in (
        "documents.signatures",
        "documents.drawings",
        "analysis.vertical",
        "time_history.records",
        "foundation.overturning",
        "foundation.ties",
        "instrumentation.pedestal",
    ):
        assert (full[rule]["status"], bare[rule]["status"]) == ("pass", "review"), rule


# Z U S = 0.45 x 1.3 x 1.15 = 0.67275, V = 840.9375, F = 336.375 and 504.5625, Fi/Pi = 0.1681875 and 0.336375.
@pytest.mark.parametrize(
    ("finding", "required", "article"),
    [
        ("nonstructural.force:Tanque", 0.336375 * 3 * 10, "57"),
        ("nonstructural.vertical:Tanque", 2 / 3 * 0.336375 * 3 * 10, "59.1"),
        ("nonstructural.load:Tabique", (0.1681875 + 0.336375) / 2 * 2 * 4 / 16, "57.3"),
        ("nonstructural.force:Cerco", 0.8 * 0.5 * 0.67275 * 2, "60"),
        ("analysis.vertical", 2 / 3 * 0.67275, "38.1"),
        ("time_history.drift_limit:x", 1.25 * 0.007, "49.2"),
        ("foundation.tie_force:Z-1", 17.5, "65.1"),
        ("foundation.pile_tension:P-1", 6, "65.2"),
    ],
)
def test_figures_of_the_full_example(finding, required, article):
    found = checked(described("complete-clauses"))[1][finding]
    assert (found["status"], found["required"], found["article"]) == (
        "pass",
        pytest.approx(required),
        article,
    )


def test_an_understated_static_overturning_moment_does_not_pass():
    side = {"overturning_moment": 5000, "resisting_moment": 8000}
    _, found = checked(described("complete-clauses", foundation={"depth": 2, "x": side, "y": side}))
    assert found["foundation.overturning"]["status"] == "fail"
    assert found["foundation.overturning"]["provided"] == pytest.approx(8000 / (336.375 * 6 + 504.5625 * 10))


@pytest.mark.parametrize(
    "side", [{"resisting_moment": 20}, {"resisting_moment": 20, "overturning_moment": 10}]
)
def test_a_modal_house_far_short_of_its_static_overturning_moment_does_not_comply(side):
    data = described("house", foundation={"depth": 1, "x": side, "y": side})
    data["analysis"] |= MODAL
    report, found = checked(data)
    assert (report["verdict"], found["foundation.overturning"]["blocking"]) == ("incomplete", True)


@pytest.mark.parametrize("element", [{"kind": "fence"}, {"kind": "tank", "acceleration": 0.01}])
def test_an_element_on_the_roof_does_not_get_by_with_the_least_force(element):
    # V = 0.45 x 2.5 / 3 x 195 = 73.125, of which the roof, of 85 tonf, takes 442 / 728.
    element = element | {"name": "E", "storey": "2", "weight": 1, "design_force": 0.23}
    found = checked(described("house", nonstructural=[element]))[1]["nonstructural.force:E"]
    assert (found["status"], found["required"]) == ("fail", pytest.approx(73.125 * 442 / 728 / 85 * 3))


@pytest.mark.parametrize("edition", EDITIONS)
def test_empty_lists_do_not_excuse_piles_from_their_forces(edition):
    foundation = {"kind": "piles", "tie_beams": "both_ways", "piles": [], "footings": []}
    data = described("house", site={"district": "San Borja"}, declared={"soil": "S3"}, foundation=foundation)
    found = checked(data, edition)[1]
    assert "10 %" in found["foundation.ties"]["message"]
    assert "15 %" in found["foundation.deep"]["message"]


@pytest.mark.parametrize(("use", "article"), [("hospital", "Anexo 3, 1"), ("office", "4")])
def test_dampers_in_2003_cite_the_annex_for_hospitals_only(use, article):
    found = checked(described("house", use=use, protection="dampers"), "e030-2003")[1]
    assert found["dampers.design"]["article"] == article


def test_the_stability_index_of_2003():
    # Storey 1 along X: 195 tonf above it, a drift of 0.00047 x 0.75 x 3, a shear of 73.13 tonf, and R = 3.
    found = checked(described("house"), "e030-2003")[1]["analysis.p_delta"]
    assert found["provided"] == pytest.approx(195 * 0.00047 * 2.25 / (73.13 * 3))


@pytest.mark.parametrize(
    ("path", "wrong", "finding"),
    [
        ("modelling.vertical_coefficient", 0.3, "analysis.vertical"),
        ("modelling.allowable_stress_factor", 0.7, "analysis.allowable_stress"),
        ("main_elements.0.design_factor", 1, "strength.redundancy:Muro del eje A"),
        ("time_history.record_sets", 3, "time_history.records"),
        ("time_history.damping", 0.07, "time_history.viscous_damping"),
        ("time_history.y.drift", 0.01, "time_history.drift_limit:y"),
        ("time_history.deformation_ratio", 0.9, "time_history.deformation"),
        ("time_history.strength_divisor", 7, "time_history.strength"),
        ("nonstructural.0.design_force", 3, "nonstructural.force:Tanque"),
        ("nonstructural.0.vertical_force", 0, "nonstructural.vertical:Tanque"),
        ("nonstructural.1.design_load", 0.05, "nonstructural.load:Tabique"),
        ("foundation.y.resisting_moment", 7100, "foundation.overturning"),
        ("foundation.footings.0.tie_force", 12, "foundation.tie_force:Z-1"),
        ("foundation.piles.0.tension", 2, "foundation.pile_tension:P-1"),
        ("station.pedestal.depth", 0.5, "instrumentation.pedestal"),
    ],
)
def test_one_wrong_figure_fails_its_rule_and_the_cure_mends_it(path, wrong, finding):
    data = described("complete-clauses")
    put(data, path, wrong)
    report, found = checked(data)
    assert (report["verdict"], found[finding]["status"]) == ("fails", "fail")
    for change in found[finding]["cure"]:
        put(data, change["field"], change["value"])
    assert checked(data)[0]["verdict"] == "complies"


def put(data, path, value):
    *steps, last = re.findall(r"\w+", path)
    for step in steps:
        data = data[int(step) if step.isdigit() else step]
    data[last] = value


@pytest.mark.parametrize("edition", EDITIONS)
def test_an_earth_house_never_complies_unseen_and_fails_on_forbidden_soil(edition):
    structure = {side: {"system": "earth"} for side in "xy"}
    data = described("house", filed_on=None, structure=structure)
    report, found = checked(data, edition)
    assert (report["verdict"], found["earth.design"]["blocking"]) == ("incomplete", True)
    _, found = checked(data | {"site": {"district": "San Borja"}, "declared": {"soil": "S4"}}, edition)
    assert found["earth.soil"]["status"] == "fail"


def test_an_answer_of_no_turns_a_question_into_an_objection():
    answer = {"rule": "documents.signatures", "answer": False, "by": "Revisor 1", "role": "reviewer"}
    report, found = checked(described("house", answers=[answer]))
    assert (report["verdict"], found["documents.signatures"]["article"]) == ("fails", "9.1")
