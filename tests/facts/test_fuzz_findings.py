"""Small inputs that once took much time or memory, and the limits that keep an accepted description cheap."""

import json

import pytest

import engine
import facts
from benchmarks import limit_inputs as made
from facts import limits
from tests.facts.etabs.exports import refused
from tests.facts.helpers import problem, problems

LISTS = dict(made.lists())


@pytest.mark.parametrize("path", LISTS, ids=".".join)
def test_each_list_has_a_limit(path):
    found = problems(made.too_long(path, LISTS[path]))[0]
    assert found.field == ".".join(path)
    assert found.message.en.startswith("It is over the limit of")


def test_the_lists_fit_in_the_total():
    assert sum(limits.list_length(path[-1]) for path in LISTS) < limits.ENTRIES


def test_a_list_has_the_same_limit_by_name_and_by_path():
    assert limits.list_length("analysis.modes") == limits.list_length("modes") == 1000


@pytest.mark.parametrize("edition", ["e030-2026", "sv-marn-draft"])
def test_the_largest_description_gives_a_report_of_bounded_size(edition):
    """A PDF takes about a third of a megabyte of memory for each finding."""
    report = engine.check(facts.parse(made.largest()), edition)
    assert report["verdict"] == "fails"
    assert len(report["findings"]) < 1500
    assert len(json.dumps(report)) < 8_000_000


def test_the_name_of_an_entry_is_shorter_than_other_texts():
    assert facts.parse({"name": "a" * 121, "storeys": [{"name": "a" * 120}]}).name == "a" * 121
    found = problem({"storeys": [{"name": "a" * 121}]})
    assert (found.field, found.message.en) == ("storeys[0].name", "It is over the limit of 120 characters.")


@pytest.mark.parametrize(
    "make",
    [
        lambda: made.repeated_text(1000),
        lambda: f"a: &a\n  ? {'k' * 100_000}\n  : 1\nstoreys:\n" + "- *a\n" * 50,
        lambda: {"storeys": [{}], "sources": [{"field": "name", "file": "a" * 4000}] * 1000},
    ],
)
def test_a_text_counts_each_time_that_it_is_repeated(make):
    assert "4 000 000 characters in all texts" in problem(make()).message.en


def test_a_workbook_is_refused_before_a_flood_of_empty_cells_is_built():
    flood = made.workbook(b"<row>%b</row>" % (b"<c/>" * 4_000_000))
    assert "300 000 elements" in problem(flood, "a.xlsx").message.en


@pytest.mark.parametrize(
    "rows",
    [
        b'<row r="1"><c r="XFD600"><v>1</v></c></row>',
        b"<row r='600'><c r='XFD600'><v>1</v></c></row>",
        b'<row r="600"><c r="xfd600"><v>1</v></c></row>',
        b'<row r="1"><c r="XFD1"><v>1</v></c></row>' + b"<row><c><v>1</v></c></row>" * 600,
        b"<row>" + b"<c><v>1</v></c>" * 16_000 + b"</row>" + b"<row><c><v>1</v></c></row>" * 600,
    ],
    ids=["outside its row", "single quotes", "lower case", "rows without a place", "cells without a place"],
)
def test_an_export_is_measured_however_its_cells_are_placed(rows):
    """600 rows of 16 000 columns or more are over 9 million cells."""
    assert "000 000 cells" in refused(made.workbook(rows))
