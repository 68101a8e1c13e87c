import pytest

import engine
import facts
from api import samples
from engine.comparison import compare
from tests.buildings import EDITIONS, random_building

OLD, NEW = "e030-2018", "e030-2026"


def described(name, **changes):
    return facts.dump(facts.load(samples.path(name))) | changes


def compared(data, *editions, **options):
    return compare(facts.parse(data), editions, **options)


def finding(report, id):
    return next(each for each in report["findings"] if each["id"] == id)


def row(comparison, name, direction=None):
    return next(each for each in comparison["rows"] if (each["name"], each["direction"]) == (name, direction))


@pytest.fixture(scope="module")
def gallery():
    return compared(described("cajamarca"))


@pytest.mark.parametrize(
    ("edition", "site", "factors", "shears"),
    [
        ("e030-2003", (0.4, 1.3, 1.4, 0.9), (5.25, 4.5), (2190.74, 2555.86)),
        ("e030-2016", (0.35, 1.3, 1.2, 1.0), (5.25, 4.5), (1643.05, 1916.89)),
        ("e030-2018", (0.35, 1.3, 1.2, 1.0), (6.3, 5.4), (1369.21, 1597.41)),
    ],
)
def test_one_description_gives_what_the_cajamarca_thesis_does(gallery, edition, site, factors, shears):
    values = gallery["reports"][edition]["values"]
    assert [values[name] for name in ("Z", "U", "S", "TP")] == pytest.approx(site)
    assert [values[side]["R"] for side in "xy"] == pytest.approx(factors)
    assert [values[side]["V"] for side in "xy"] == pytest.approx(shears, abs=0.02)


def test_the_estimates_for_2016_are_what_the_thesis_found_by_running_it_again(gallery):
    x, y = (gallery["reports"]["e030-2016"]["values"][side] for side in "xy")
    assert x["drifts"] == pytest.approx([0.00266, 0.00408, 0.00416, 0.00363, 0.00275], abs=1e-5)
    assert y["drifts"] == pytest.approx([0.00209, 0.00385, 0.00455, 0.00457, 0.00414], abs=1e-5)
    assert [x["estimated"]["base_shear"], y["estimated"]["base_shear"]] == pytest.approx(
        [981.42, 1131.76], 1e-5
    )
    assert x["required_scale"] == pytest.approx(1.5067, abs=1e-4)


@pytest.mark.parametrize(
    ("name", "edition", "figures", "forces"),
    [
        ("la-molina", "e030-2003", (3, "A", 1.2, 4.5, 390.79), [86.28, 152.69, 151.82]),
        ("la-molina", "e030-2016", (4, "A2", 1.05, 5.4, 320.57), [70.78, 125.25, 124.54]),
        ("la-molina-block-1", "e030-2003", (3, "A", 1.2, 6, 242.07), [48.4, 80.03, 113.64]),
        ("la-molina-block-1", "e030-2016", (4, "A2", 1.05, 6, 238.29), [47.64, 78.78, 111.86]),
    ],
)
def test_one_description_gives_what_the_la_molina_thesis_does(name, edition, figures, forces):
    values = compared(described(name), edition)["reports"][edition]["values"]
    found = (values["zone"], values["category"], values["S"], values["x"]["R"], values["x"]["V"])
    assert found == (*figures[:-1], pytest.approx(figures[-1], abs=0.02))
    assert values["x"]["forces"] == pytest.approx(forces, abs=0.02)


def test_the_own_edition_is_checked_as_check_does_and_leads_the_table(gallery):
    assert list(gallery["reports"]) == EDITIONS
    assert gallery["reports"][OLD] == engine.check(facts.load(samples.path("cajamarca")))
    only = compared(described("cajamarca"), "e030-2003")
    assert list(only["reports"]) == ["e030-2003"]
    assert [column["edition"] for column in only["columns"]] == [OLD, "e030-2003"]


def test_a_difference_has_its_per_cent_its_article_and_its_causes(gallery):
    own, of_2003, of_2016, *_ = row(gallery, "V", "x")["cells"]
    assert (own["differs"], own["change"], own["causes"]) == (False, 0, [])
    assert (of_2003["change"], of_2003["article"], of_2003["causes"]) == (60, "17 b", ["Z", "S", "R"])
    assert (of_2016["change"], of_2016["article"], of_2016["causes"]) == (20, "4.5.2", ["R"])
    assert row(gallery, "TL")["cells"][1] is None


def test_estimates_are_marked_and_the_design_shear_is_not_one(gallery):
    report = gallery["by_soil"][NEW]["S4"]
    assert "Estimación" in report["notice"]
    assert "spectrum_ratio" in finding(report, "drift.limit:x")["assumes"]
    assert [cell["estimated"] for cell in row(gallery, "greatest_drift", "x")["cells"]] == [False] + [
        True
    ] * 4
    shear = finding(report, "analysis.minimum_shear:x")
    least = 0.9 * 0.35 * 1.3 * 2.5 * 1.3 / 6.3 * 6319.42
    assert (shear["status"], shear["provided"], shear["required"]) == pytest.approx(
        ("fail", 817.85 * 1.5067, least)
    )


def test_declarations_and_answers_stay_in_their_own_edition():
    data = described("complete")
    data["answers"] = [{"rule": "analysis.partitions", "answer": True, "by": "Revisor 1", "role": "reviewer"}]
    del data["analysis"]["partitions"]
    reports = compared(data)["reports"]
    assert finding(reports.pop(NEW), "analysis.partitions")["status"] == "pass"
    for report in reports.values():
        assert finding(report, "analysis.partitions")["status"] == "review"
        own = [each for each in report["findings"] if each["rule"].startswith(("declared.", "edition."))]
        assert {each["status"] for each in own} == {"not_applicable"}


def on_soil(edition, soil, **site):
    data = described("cajamarca", edition=edition)
    return data | {"declared": data["declared"] | {"soil": soil}, "site": data["site"] | site}


@pytest.mark.parametrize(
    ("own", "soil", "other", "classes"),
    [
        (OLD, "S0", NEW, ["S0"]),
        (OLD, "S1", NEW, ["S0", "S1", "S2"]),
        (OLD, "S2", NEW, ["S2", "S3", "S4"]),
        ("e030-2003", "S3", "e030-2025-draft", ["S4"]),
        (NEW, "S0", OLD, ["S0", "S1"]),
        (NEW, "S1", OLD, ["S1"]),
        (NEW, "S2", "e030-2016", ["S1", "S2"]),
        (NEW, "S3", OLD, ["S2"]),
        (NEW, "S4", OLD, ["S2", "S3"]),
        (NEW, "S0", "e030-2003", ["S1"]),
    ],
)
def test_an_unmeasured_soil_stays_unknown_and_each_class_is_shown(own, soil, other, classes):
    comparison = compared(on_soil(own, soil), other)
    report = comparison["reports"][other]
    assert [report["values"][name] for name in ("soil", "S", "TP")] == [None] * 3
    assert finding(report, "drift.limit:x")["status"] == "missing"
    assert report["verdict"] != "complies"
    assert [each["values"]["soil"] for each in comparison["by_soil"][other].values()] == classes
    assert [column["soil"] for column in comparison["columns"][1:]] == classes


@pytest.mark.parametrize(("own", "other"), [(OLD, NEW), (NEW, OLD)])
def test_whatever_a_measurement_gives_is_among_the_classes_shown(own, other):
    tests = [{"vs30": vs30} for vs30 in (100, 190, 300, 400, 520, 600, 900, 1600)]
    tests += [{"n60": n60} for n60 in (10, 20, 40, 60)] + [{"su": su} for su in (30, 60, 90, 120)]
    for test in tests:
        label, measured = (
            engine.check(facts.parse(on_soil(each, "S0", **test)))["values"]["soil"] for each in (own, other)
        )
        assert measured in compared(on_soil(own, label), other)["by_soil"][other]


@pytest.mark.parametrize(
    ("own", "soil", "site", "other", "expected"),
    [
        (OLD, "S2", {"vs30": 300}, NEW, "S3"),
        (NEW, "S4", {"vs30": 190}, OLD, "S2"),  # soft there, not exceptional here
        (NEW, "S3", {"vs30": 300}, "e030-2003", "S2"),
        (OLD, "S4", {"vs30": 600}, NEW, "S5"),
        (NEW, "S5", {}, "e030-2003", "S4"),
        (NEW, "S3", {}, "e030-2025-draft", "S3"),
    ],
)
def test_measurements_and_exceptional_ground_cross(own, soil, site, other, expected):
    comparison = compared(on_soil(own, soil, **site), other)
    assert (comparison["reports"][other]["values"]["soil"], comparison["by_soil"]) == (expected, {})


def test_a_declared_zone_crosses_only_on_its_own_scale():
    reports = compared(described("cajamarca", site={}), "e030-2003", "e030-2016")["reports"]
    assert [(each["values"]["zone"], each["values"]["Z"]) for each in reports.values()] == [
        (None, None),
        (3, 0.35),
    ]


def test_amplified_drifts_take_the_other_spectrum_at_the_period_and_the_other_share_of_r():
    data = described("la-molina")
    data["analysis"]["x"]["period"], data["site"]["vs30"] = 0.8, 300
    data["storeys"][0]["x"]["drift_max"] = 0.004
    report = compared(data, NEW)["reports"][NEW]
    # S2 of 2016 (S = 1.05, TP = 0.6, all of R) against S3 of 2026 (1.1333, 0.7, 0.85 R).
    ratio = (1.1 + 0.1 / 3) * 0.7 * 0.85 / (1.05 * 0.6)
    assert report["values"]["x"]["drifts"][0] == pytest.approx(0.004 * ratio)
    assert report["trace"]["facing_displacement"]["value"] == [pytest.approx(0.05005 * ratio)]


def test_a_neighbour_is_never_taken_to_move_less():
    assert compared(described("la-molina"), OLD)["reports"][OLD]["trace"]["facing_displacement"]["value"] == [
        0.05005
    ]


def test_what_the_own_edition_lacks_is_asked_for_under_the_others():
    data = described("cajamarca")
    del data["declared"]["x"]
    drift = finding(compared(data, "e030-2016")["reports"]["e030-2016"], "drift.limit:x")
    assert (drift["status"], drift["missing"]) == ("missing", ["declared.x.R"])


def test_a_time_history_drift_passes_only_under_its_own_edition():
    reports = compared(described("complete", time_history={"x": {"drift": 0.005}}), NEW, OLD)["reports"]
    assert [finding(each, "time_history.drift_limit:x")["status"] for each in reports.values()] == [
        "pass",
        "missing",
    ]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seed", range(10))
def test_the_codes_own_figures_do_not_depend_on_the_way_in(seed):
    data = random_building(seed, EDITIONS[seed % 5])
    comparison = compared(data, lang="en")
    for edition, report in comparison["reports"].items():
        direct = engine.check(facts.parse(data), edition)["values"]
        assert [report["values"][name] for name in ("zone", "Z", "U", "P")] == [
            direct[name] for name in ("zone", "Z", "U", "P")
        ]
    assert {len(each["cells"]) for each in comparison["rows"]} == {len(comparison["columns"])}


def test_a_bare_description_is_incomplete_everywhere():
    assert {each["verdict"] for each in compared({"storeys": [{}]})["reports"].values()} == {"incomplete"}


def test_local_rules_hold_under_every_edition(tmp_path):
    (tmp_path / "local.yaml").write_text(
        "- check: local.height\n"
        "  cite: {source: Ordenanza 1, article: '2'}\n"
        "  title: {es: Altura, en: Height}\n"
        "  require: hn <= 10\n"
        "  message: {es: Muy alto., en: Too tall.}\n"
        "  remedy: {es: Bájelo., en: Lower it.}\n",
        encoding="utf-8",
    )
    reports = compared(described("cajamarca"), OLD, "e030-2016", rules=tmp_path)["reports"]
    assert [finding(each, "local.height")["status"] for each in reports.values()] == ["fail", "fail"]


def test_an_unknown_edition_is_refused():
    with pytest.raises(facts.InputError, match="e030-1997"):
        compared(described("cajamarca"), "e030-1997")
