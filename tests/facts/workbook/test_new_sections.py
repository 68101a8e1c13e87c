"""Any section that the models gain appears in the workbook by itself."""

import io

import openpyxl
import pytest

import facts
from facts.model import Building, Section
from facts.model.base import fact
from tests.facts.helpers import problem


class Point(Section):
    period: float | None = fact("Período", "Period", "s")


class Component(Section):
    factors: list[float] | None = fact("Factores", "Factors")
    points: list[Point] | None = fact("Puntos", "Points")


class Record(Section):
    notes: list[str] | None = fact("Notas", "Notes")
    x: Component | None = fact("Dirección X", "Direction X")


class Larger(Building):
    trial_records: list[Record] | None = fact("Registros", "Records")


RECORDS = [
    {"notes": ['a; "b"', "c"], "x": {"factors": [1.125, 0.5, 1250], "points": [{"period": 1}, {}]}},
    {},
    {"notes": ["no hay"], "x": {"factors": [], "points": []}},
    {"x": {"factors": [2.375], "points": [{"period": 2}]}},
]


@pytest.fixture
def building(monkeypatch):
    for module in ("reading", "tidying", "bounds", "workbook.layout", "workbook.keys"):
        monkeypatch.setattr(f"facts.{module}.Building", Larger)
    return Larger(storeys=[{}], trial_records=RECORDS)


@pytest.mark.parametrize("format", ["yaml", "json", "xlsx"])
def test_lists_inside_entries_survive(building, format):
    assert facts.loads(facts.dumps(building, format)) == building


def test_a_row_of_an_entry_that_does_not_exist(building):
    book, file = openpyxl.load_workbook(io.BytesIO(facts.dumps(building, "xlsx"))), io.BytesIO()
    links = [cell for row in book["Tablas"].iter_rows() for cell in row if cell.value == "trial_records[]#"]
    links[-1].offset(1, 0).value = 9
    book.save(file)
    assert problem(file.getvalue()).cell == f"Tablas!{links[-1].offset(1, 0).coordinate}"
