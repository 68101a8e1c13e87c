"""The codes' printed tables, typed from the legal texts and held against the rules cell by cell."""

import pytest

from engine.loading.shelf import installed
from tests.rules import further


@pytest.mark.parametrize(
    ("edition", "table"),
    [
        pytest.param(id, table, id=f"{id}-{table['table']}-{table['rule']}")
        for id in installed()
        for table in further.tables(id)
    ],
)
def test_printed_table(edition, table):
    assert further.faults(edition, table) == []


def test_a_wrong_cell_is_told_with_its_headings():
    table = {"rule": "Z", "examples": [{"given": {"zone": 4}, "value": 0.4}]}
    assert further.faults("e030-2026", table) == ["{'zone': 4}: value is 0.45, not 0.4"]
