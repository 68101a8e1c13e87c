"""E.030's site, category and system rules on whole buildings of which only part is known."""

import pytest

import engine
import facts

SOIL_TESTED = ["e030-2016", "e030-2018", "e030-2025-draft", "e030-2026"]
MIXED_USE_ARTICLES = {"e030-2025-draft": "19.3", "e030-2026": "19.2"}


def checked(edition, **fields):
    data = {"site": {"ubigeo": "150122"}, "storeys": [{"height": 3}] * 4} | fields
    report = engine.check(facts.parse(data), edition)
    return report["values"], {finding["rule"]: finding for finding in report["findings"]}


@pytest.mark.parametrize("edition", SOIL_TESTED)
@pytest.mark.parametrize(
    ("layer", "soil", "status"),
    [
        # Vs30 is at most 30 / (25 / 150) = 180 m/s.
        ({"thickness": 25, "vs": 150}, "S2", "fail"),
        # At most 1800 m/s, which rules out no profile.
        ({"thickness": 2.5, "vs": 150}, "S0", "not_applicable"),
        ({"thickness": 1, "n60": 60}, "S0", "not_applicable"),
    ],
)
def test_shallow_layers_bound_the_declared_profile(edition, layer, soil, status):
    _, findings = checked(edition, site={"layers": [layer]}, declared={"soil": soil})
    assert findings["soil.profile"]["status"] == status


@pytest.mark.parametrize("edition", MIXED_USE_ARTICLES)
def test_a_use_over_15_percent_of_the_roofed_area_sets_the_category(edition):
    uses = [{"use": "housing"}, {"use": "cinema", "area": 400}]
    values, findings = checked(edition, uses=uses, roofed_area=1800, declared={"category": "C"})
    assert (values["category"], findings["declared.category"]["status"]) == ("B", "fail")


@pytest.mark.parametrize(("edition", "article"), MIXED_USE_ARTICLES.items())
@pytest.mark.parametrize(("category", "asked"), [("C", True), ("B", False)])
def test_a_higher_use_of_unknown_area_is_asked_about(edition, article, category, asked):
    uses = [{"use": "housing"}, {"use": "cinema"}]
    _, findings = checked(edition, uses=uses, declared={"category": category})
    finding = findings["declared.category"]
    assert finding["status"] == "review"
    assert (finding["article"] == article, "15 %" in finding["message"]) == (asked, asked)


@pytest.mark.parametrize(
    ("walls", "said"), [({"wall_density": 0.02}, "2 %"), ({"wall_thickness": 0.08}, "0,08 m")]
)
def test_thin_walls_fail_on_the_one_figure_given(walls, said):
    direction = {"system": "rc_limited_ductility"} | walls
    _, findings = checked("e030-2026", structure={"x": direction, "y": direction})
    finding = findings["system.emdl_walls"]
    assert finding["status"] == "fail"
    assert said in finding["message"]
    assert "?" not in finding["message"]


@pytest.mark.parametrize("edition", ["e030-2003", *SOIL_TESTED])
def test_thin_structural_walls_are_asked_about_without_a_wall_share(edition):
    direction = {"system": "rc_walls", "wall_thickness": 0.1}
    _, findings = checked(edition, structure={"x": direction, "y": direction})
    assert "extremos confinados" in findings["system.classification"]["message"]
