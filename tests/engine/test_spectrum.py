import numpy as np
import pytest

import engine
import facts
from api import samples
from engine.spectrum import spectrum
from facts.records import Record
from tests.buildings import EDITIONS

GALLERY = facts.load(samples.path("cajamarca"))  # T = 0.377 and 0.327 s
OFFICES = facts.load(samples.path("complete"))  # Z = 0.45, Vs30 = 500 m/s, R = 7 and 6
# A sudden constant acceleration has the same pseudo-acceleration at every period.
OVERSHOOT = 1 + np.exp(-np.pi * 0.05 / np.sqrt(1 - 0.05**2))


def at(found, side, *periods):
    return [found["accelerations"][side][found["periods"].index(period)] for period in periods]


def steady(size, count):
    return [Record(f"{number}.txt", 0.02, np.full(100, size)) for number in range(count)]


def test_2018_has_the_short_period_branch_in_the_vertical_alone():
    found, unit = spectrum(GALLERY), 0.35 * 1.3 * 1.2
    factors = np.array([2.5, 2.5, 2.5 / 1.6, 2.5 * 1.6 / 16])
    assert at(found, "x", 0, 1, 1.6, 4) == pytest.approx(unit * factors / 6.3)
    assert at(found, "vertical", 0, 0.1, 0.2, 4) == pytest.approx(
        2 / 3 * unit * np.array([1, 1.75, 2.5, 0.25]) / 5.4
    )
    assert found["citations"]["vertical"] == "E.030 (2018), art. 29.2.2"


def test_2026_has_it_in_both_and_its_corners_are_among_the_periods():
    found, unit = spectrum(OFFICES), 0.45 * 1.025
    factors = np.array([1, 2.5, 2.5, 2.5 * 0.45 / 2.375])
    assert at(found, "x", 0, 0.09, 0.45, 2.375) == pytest.approx(unit * factors / 7)
    assert at(found, "vertical", 0, 0.09, 0.45, 2.375) == pytest.approx(2 / 3 * unit * factors / 6)


@pytest.mark.parametrize(
    ("edition", "unit", "tail"), [("e030-2016", 0.546 / 5.4, 0.25), ("e030-2003", 0.728 / 4.5, 0.5625)]
)
def test_the_older_editions_have_it_in_neither(edition, unit, tail):
    found = spectrum(GALLERY, edition)
    assert at(found, "vertical", 0, 4) == pytest.approx([2 / 3 * unit * 2.5, 2 / 3 * unit * tail])
    assert "E.030 (2018)" in found["notice"]


def test_what_the_spectrum_lacks_is_named():
    with pytest.raises(facts.InputError, match=r"site\.vs30"):
        spectrum(facts.parse({"site": {"ubigeo": "060101"}, "use": "office", "storeys": [{"height": 3}]}))


def test_records_that_fall_short_are_told_the_factor_and_pass_with_it():
    needed = 0.35 * 1.3 * 1.2 * 2.5 / (0.2 * OVERSHOOT * np.sqrt(2))  # 2.602
    scaling = spectrum(GALLERY, records=steady(0.2, 6))["scaling"]
    finding = scaling["finding"]
    assert (finding["status"], finding["article"], scaling["factor"]) == ("fail", "30.1.3", 2.61)
    assert finding["provided"] == pytest.approx(1 / needed, rel=3e-3)
    assert "2,61" in finding["remedy"]
    assert [scaling["periods"][0], scaling["periods"][-1]] == pytest.approx([0.2 * 0.327, 1.5 * 0.377])
    for scale, status in ((2.61, "pass"), (2.6, "fail")):
        assert (
            spectrum(GALLERY, records=steady(0.2, 6), scales=[scale])["scaling"]["finding"]["status"]
            == status
        )


def test_the_pairs_are_combined_by_srss_and_then_averaged_each_with_its_factor():
    records = [*steady(0.3, 1), *steady(0.4, 1), *steady(0.06, 1), *steady(0.08, 1)]
    scaling = spectrum(GALLERY, records=records, scales=[1, 3])["scaling"]
    assert scaling["mean"] == pytest.approx(
        [(0.5 + 3 * 0.1) / 2 * OVERSHOOT] * len(scaling["mean"]), rel=3e-3
    )


@pytest.mark.parametrize(
    ("edition", "files", "article"),
    [
        ("e030-2026", 14, "47.5"),
        ("e030-2025-draft", 14, "47.4"),
        ("e030-2016", 6, "4.7.1"),
        ("e030-2003", 5, "18 c"),
    ],
)
def test_too_few_records_never_pass(edition, files, article):
    enough, few = (spectrum(OFFICES, edition, records=steady(1, count)) for count in (files, files - 2))
    assert (enough["scaling"]["finding"]["status"], enough["scaling"]["finding"]["article"]) == (
        "pass",
        article,
    )
    assert few["scaling"]["finding"]["status"] == "review"


def test_2003_holds_the_weakest_peak_against_the_sites():
    scaling = spectrum(GALLERY, "e030-2003", records=steady(0.56, 4) + steady(0.28, 1))["scaling"]
    assert (scaling["finding"]["status"], scaling["factor"]) == ("fail", 2)


@pytest.mark.parametrize(
    ("files", "scales"), [(3, []), (6, [1, 2]), (2, [0]), (2, [float("nan")]), (202, [])]
)
def test_odd_components_and_stray_factors_are_refused(files, scales):
    with pytest.raises(facts.InputError):
        spectrum(GALLERY, records=steady(0.2, files), scales=scales)


@pytest.mark.parametrize("edition", EDITIONS)
def test_an_ordinary_check_asks_only_where_there_is_a_time_history(edition):
    with_one = facts.parse(facts.dump(OFFICES) | {"time_history": {"record_sets": 7}})
    for building, status in ((OFFICES, "not_applicable"), (with_one, "review")):
        report = engine.check(building, edition)
        assert [each["status"] for each in report["findings"] if each["rule"] == "time_history.scaling"] == [
            status
        ]
        assert "vertical_spectrum" not in report["trace"]
