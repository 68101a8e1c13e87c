"""However the tables were saved, the description is that of the clean files."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import facts
from facts.etabs import grids
from tests.facts.etabs.exports import (
    CASES,
    DRIFTS,
    EVERYTHING,
    FORCES,
    MASSES,
    cells,
    figures,
    imported,
    refused,
    said,
    sheets,
    xls,
    xlsx,
)

ALL = "\n".join(EVERYTHING)


def spanish(text, separator=";"):
    return text.replace(",", separator).replace(".", ",")


def aligned(table):
    title, *lines = table.splitlines()
    return "\n".join([title, *("".join(cell.rjust(16) for cell in line.split(",")) for line in lines), ""])


def untitled(text):
    return re.sub("TABLE:.*\n", "", text)


SAVED = {
    "one file": lambda: ALL,
    "no titles": lambda: untitled(ALL),
    "bom and crlf": lambda: ALL.replace("\n", "\r\n").encode("utf-8-sig"),
    "unicode text": lambda: spanish(ALL, "\t").encode("utf-16"),
    "windows-1252": lambda: ("sep=;\nMemoria de cálculo\n\n" + spanish(ALL)).encode("cp1252"),
    "quoted decimal commas": lambda: re.sub(r"([0-9]+)\.([0-9E-]+)", r'"\1,\2"', ALL),
    "empty rows": lambda: ALL.replace("\n", "\n,,,\n  \n"),
    "spaces": lambda: ALL.replace(",", " , "),
    "headings in capitals": lambda: re.sub("(?m)^(Story|Tower|Case|Output).*", lambda m: m[0].upper(), ALL),
    "columns reversed": lambda: "\n".join(",".join(line.split(",")[::-1]) for line in ALL.splitlines()),
    "totals": lambda: ALL.replace("Base,9000,9000,0", "Total,325500,325500,0"),
    "aligned text": lambda: "\n".join(map(aligned, EVERYTHING)),
    "xlsx": lambda: xlsx(sheets(*EVERYTHING)),
    "xls": lambda: xls(sheets(*EVERYTHING)),
    "stacked in a sheet": lambda: xlsx({"Notas": [["Revisor 1"]], "Hoja1": [[None, *r] for r in cells(ALL)]}),
    "numbers as text": lambda: xlsx({"Hoja1": [line.split(";") for line in spanish(ALL).splitlines()]}),
}


@pytest.mark.parametrize("way", SAVED)
def test_saved(way):
    assert figures(SAVED[way](), **CASES) == figures(*EVERYTHING, **CASES)


def test_tables_side_by_side_among_the_users_cells():
    left = cells("Story,Output Case,Direction,Drift\nP1,SX,X,0.002")
    right = cells("Story,Output Case,Direction,Drift,Drift\nP1,SY,Y,0.003,0.018")
    rows = [["nota", *one, 0.007, None, *other] for one, other in zip(left, right, strict=True)]
    storey = imported(xlsx({"Hoja1": rows}), **CASES).building.storeys[0]
    assert (storey.x.drift_max, storey.y.drift_max) == (0.002, 0.003)


def test_an_unknown_table_ends_the_one_above():
    piers = "Story,Pier,Output Case,Case Type,Location,P,V2,V3\nPiso 1,M1,SX,LinRespSpec,Bottom,0,999,999\n"
    assert figures(FORCES + piers, **CASES) == figures(FORCES, **CASES)


def test_what_is_passed_over_is_said():
    building, account = imported(MASSES + ",334500,,\n", "Memoria descriptiva")
    assert len(building.storeys) == 3
    assert "from row 8 on" in said(account.cautions)
    assert "«tabla2» holds no known table" in said(account.cautions)


def test_csis_text_format():
    text = (
        'File modelo.s2k was saved\n\nTABLE:  "BASE REACTIONS"\n'
        '   OutputCase="Sismo X"   CaseType=LinRespSpec   StepType=Max   GlobalFX=120,5 _\n'
        "        GlobalFY=3,25\n\n"
        'TABLE:  "MODAL PARTICIPATING MASS RATIOS"\n'
        "   OutputCase=MODAL   StepType=Mode   StepNum=1   Period=1,105   UX=0,91   UY=1,2E-05\n\n"
        "END TABLE DATA\n"
    )
    analysis = figures(text, into={"storeys": [{"name": "1"}]}, case_x="Sismo X", units="tonf,m")["analysis"]
    assert analysis["x"] == {"base_shear": 120.5}
    assert analysis["modes"] == [{"period": 1.105, "ux": 0.91, "uy": 1.2e-5}]


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Drift", "4.2 ‰"),
        ("Drift", "0,42 %"),
        ("Drift", "4200e-6"),
        ("Deriva (%)", "0.42"),
        ("Drift ‰", "4,2"),
    ],
)
def test_typed_drifts(heading, cell):
    table = f"Piso;Caso;Dirección;{heading}\nP1;sx;x;{cell}\n"
    assert imported(table, case_x="SX").building.storeys[0].x.drift_max == 0.0042


@pytest.mark.parametrize(
    ("shear", "other", "value"),
    [
        ("1,250", "3,5", 1.25),
        ("1,250", "3.5", 1250),
        ("1.250", "3,5", 1250),
        ("1.250", "3.5", 1.25),
        ("1.250", "3", 1.25),
        ("-1,250.5", "3", 1250.5),
        ("1.250,5", "3", 1250.5),
        ("1\xa0250,5", "3", 1250.5),
        ("9806.65 kN", "3", 1000),
    ],
)
def test_the_rest_of_the_table_settles_a_mark(shear, other, value):
    table = f"Story;Load;P;VX [tonf];VY [tonf]\nP1;SX;{other};{shear};0\n"
    assert imported(table, case_x="SX").building.storeys[0].x.shear == value


@pytest.mark.parametrize(
    ("file", "message"),
    [
        ("Story;Load;VX (kN);VY (kN)\nP1;SX;1,250;0\n", "line 2: Column 3: «1,250» is ambiguous"),
        (DRIFTS.replace(".", ","), "line 4: The row has more cells than the heading"),
        (DRIFTS.replace("0.0011", "n/a"), "line 8: Column 7: «n/a» is not a number"),
        (DRIFTS.replace("0.0011", "NaN"), "«NaN» is not a number"),
        (DRIFTS.replace("0.0011", "1e999"), "too large"),
        (DRIFTS.replace("Piso 2,SX", ",SX"), "line 8: Column 1: The row has figures, but does not say"),
        (DRIFTS.replace(",X,0.0011", ",,0.0011"), "line 8: Column 6: «» is neither X nor Y"),
        (DRIFTS.replace("Azotea,SX", '"Azotea,SX', 1), "line 5: A quotation mark is left open"),
        (xlsx(sheets(DRIFTS.replace("0.0011", ""))), "Story Drifts!G8: The cell is empty"),
        (xlsx(sheets(DRIFTS))[:900], "The workbook is damaged"),
        (xls(sheets(DRIFTS))[:900], "The workbook is damaged"),
        (b"", "no known table"),
        (b"\x89PNG\0\1\2\3 and more of a picture", "not text"),
    ],
    ids=lambda value: value[-20:] if isinstance(value, str) else "bytes",
)
def test_what_cannot_be_read_names_file_place_and_cause(file, message):
    text = refused(file, case_x="SX")
    assert text.startswith("tabla1")
    assert message in text


def test_a_far_cell_is_refused_before_it_takes_the_memory():
    rows = [*cells(DRIFTS), *[[]] * 600, {"XFD": 1}]
    assert "over the limit of 8 000 000 cells" in refused(xlsx({"Hoja1": rows}), **CASES)


@pytest.mark.parametrize("limit", ["FILE_BYTES", "UNPACKED_BYTES"])
def test_size_limits(monkeypatch, limit):
    monkeypatch.setattr(grids, limit, 1000)
    assert "over the limit" in refused(xlsx(sheets(DRIFTS)), **CASES)


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.integers(0, len(ALL)), st.integers(0, 40), st.text(',;\n"-.0eXY\t %', max_size=3))
def test_damage_gives_a_description_or_a_refusal(at, length, noise):
    try:
        lines = imported(ALL[:at] + noise + ALL[at + length :], **CASES).account.describe()
    except facts.InputError as error:
        lines = error.describe()
    assert lines


def test_a_table_that_lacks_a_column_or_its_rows_says_so():
    assert "looks like Story Drifts was not read: it lacks the column «case»" in refused(
        "Story,Direction,Drift\nP1,X,0.001\n"
    )
    headings = "".join(DRIFTS.splitlines(keepends=True)[:3])
    cautions = said(imported(MASSES + FORCES.replace("VY", "V2") + headings).account.cautions)
    assert "looks like Story Forces" in cautions
    assert "Story Drifts (tabla1) has no rows" in cautions


def test_keywords_in_other_letters():
    table = FORCES.replace("LinRespSpec", "ＬｉｎＲｅｓｐＳｐｅｃ").replace("Story,", "\x1b[1mStory\x1b[0m,")
    assert figures(table, **CASES) == figures(FORCES, **CASES)


def test_too_many_storeys():
    assert "300 storeys" in refused("Story,UX,UY\n" + "".join(f"P{n},1,1\n" for n in range(301)))
