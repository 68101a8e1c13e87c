import pytest

from tests.facts.etabs.exports import (
    CASES,
    DRIFTS,
    FORCES,
    MASSES,
    STOREYS,
    cells,
    imported,
    refused,
    said,
    xlsx,
)


def by_elevation(*levels):
    rows = "".join(f"{name},SX,X,0.001,{z}\n" for name, z in levels)
    building, account = imported("Story,Output Case,Direction,Drift,Z\n,,,,m\n" + rows, case_x="SX")
    return [(storey.name, storey.height) for storey in building.storeys], said(account.cautions)


def masses(*names):
    return "Story,UX,UY\n,kg,kg\n" + "".join(f"{name},1000,1000\n" for name in names)


def test_heights_come_from_elevations():
    storeys, cautions = by_elevation(("C", 9.5), ("B", 7), ("A", 4))
    assert storeys == [("A", 4), ("B", 3), ("C", 2.5)]
    assert "takes the base to be at elevation 0" in cautions


def test_elevations_order_a_sorted_table():
    assert by_elevation(("A", 4), ("C", 9.5), ("B", 7))[0] == [("A", 4), ("B", 3), ("C", 2.5)]


@pytest.mark.parametrize("lowest", [6, 0, -3])
def test_the_lowest_height_is_unknown_when_the_base_cannot_be_at_zero(lowest):
    storeys, cautions = by_elevation(("B", lowest + 3), ("A", lowest))
    assert storeys == [("A", None), ("B", 3)]
    assert "its height was not derived" in cautions


def test_elevations_of_a_cut_table_give_no_heights():
    storeys, cautions = by_elevation(("R", 90), ("B", 99), ("A", 4))
    assert storeys == [("A", None), ("B", None), ("R", None)]
    assert "not those of consecutive storeys" in cautions


def test_story_data_of_2016_with_a_renamed_base():
    table = (
        "Name,Height,Elevation,Master Story\n,mm,mm,\nTecho,2800,4300,Yes\nP1,3000,1500,No\nNFZ,0,-1500,No\n"
    )
    building, _ = imported(table, masses("Techo", "P1", "NFZ"))
    assert [(s.name, s.height, s.weight) for s in building.storeys] == [("P1", 3, 1), ("Techo", 2.8, 1)]


def test_a_renamed_base_has_only_a_mass():
    building, _ = imported(MASSES.replace("Base", "N+0.00"), FORCES, **CASES)
    assert building.storey_names() == ["Piso 1", "Piso 2", "Azotea"]


@pytest.mark.parametrize(
    ("rows", "bottom_up"),
    [
        ("Base A B", "A B"),
        ("P1 P2 Techo", "P1 P2 Techo"),
        ("Story1 Story10 Story2", "Story1 Story2 Story10"),
        ("Techo S1 S2 S3", "S3 S2 S1 Techo"),
        ("3 2 1 -1 -2", "-2 -1 1 2 3"),
    ],
)
def test_order_without_elevations(rows, bottom_up):
    assert imported(masses(*rows.split())).building.storey_names() == bottom_up.split()


def test_a_storey_that_the_first_case_lacks_keeps_its_place():
    table = "Story,Load,Direction,Drift\nC,W,X,1e-4\nA,W,X,1e-4\nC,SX,X,1e-3\nB,SX,X,1e-3\nA,SX,X,1e-3\n"
    assert imported(table, case_x="SX").building.storey_names() == ["A", "B", "C"]


def test_names_that_excel_made_dates_or_numbers():
    book = xlsx({"Hoja1": cells(masses("4", "2026-03-02", "2026-01-02"))})
    assert imported(book, masses("4", "02-mar", "1-2")).building.storey_names() == ["1-2", "2-3", "4"]


def test_diaphragm_masses_are_added_up_and_only_stand_in():
    table = "Story,Diaphragm,Mass X,Mass Y\n,,kg,kg\nPiso 1,D1,3000,3000\nPiso 1,D2,2000,2000\n"
    building, account = imported(table)
    assert building.storeys[0].weight == 5
    assert "may fall short" in said(account.cautions)
    assert imported(table, MASSES).building.storeys[0].weight == 125


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ((DRIFTS, masses("L2", "L1", "Base")), "not those of the other tables"),
        ((DRIFTS, MASSES, MASSES.replace("120000", "130000")), "already has another value in tabla2, row 5"),
        ((DRIFTS, STOREYS.replace("T1,Azotea", "T2,Azotea")), "several towers"),
    ],
)
def test_one_model_at_a_time(files, cause):
    assert cause in refused(*files, **CASES)
