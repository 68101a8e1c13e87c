"""The mutation run must neither miss a change nor claim a catch that the tests would not make."""

import pytest

from benchmarks.mutants import Mutant, mutants
from benchmarks.mutation import bench, explanations
from engine.loading.errors import name_of
from engine.loading.shelf import installed


def entry(rule, edition="e030-2026"):
    return next(each for each in bench(edition).entries if name_of(each) == rule)


def changes(rule, edition="e030-2026"):
    return [mutant.change for mutant in mutants(entry(rule, edition), bench(edition).book)]


def fate(rule, **keys):
    return bench("e030-2026").trial(entry(rule), Mutant("", entry(rule) | keys, False)).fate


def test_figures_move_by_2_per_cent_and_counts_by_one():
    assert {"hn <= 30 → hn <= 30.6", "hn <= 30 → hn <= 29.4", "hn <= 30 → hn < 30"} <= {
        *changes("static_allowed")
    }
    assert "storey_count > 20 → storey_count > 21" in changes("roof_station_required")


def test_cells_words_members_and_dates_change():
    assert "[4] 0.45 → 0.459" in changes("Z")
    assert {"[school] dropped", '[temporary] "D" → "C"'} <= {*changes("use_category")}
    assert "date('2026-05-04') → date('2026-05-05')" in changes("edition.applicable")


def test_fates():
    assert fate("C_over_R", value="max(C / R, 0.12)") == "caught"
    assert fate("C_over_R", value="max(0.11, C / R)") == "survived"
    assert fate("C_over_R", value="max(C / R, nothing)") == "invalid"
    assert fate("falls_short", value=f"not ({entry('falls_short')['value']})") == "caught"  # by its callers


@pytest.mark.parametrize("edition", installed())
def test_every_explained_survivor_is_a_mutant_of_todays_rules(edition):
    assert [each for each in explanations(edition) if each[1] not in changes(each[0], edition)] == []
