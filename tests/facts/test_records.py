import pytest

from facts import InputError
from facts.records import loads

HEAD = "PEER NGA STRONG MOTION DATABASE RECORD\nMade up, 1/1/2000, Station, 90\n"
IN_G = "ACCELERATION TIME SERIES IN UNITS OF G\n"
VALUES = "  .1000000E-01 -.2000000E-01-.3000000E+00\n  .4000000E-02\n"


@pytest.mark.parametrize("size", ["NPTS=    4, DT=   .0050 SEC,\n", "   4    0.00500    NPTS, DT\n"])
def test_an_at2_file_states_its_own_step_and_unit(size):
    record = loads((HEAD + IN_G + size + VALUES).encode(), "a/b.AT2", "cm/s2")
    assert (record.name, record.step, record.peak) == ("b.AT2", 0.005, 0.3)
    assert record.accelerations.tolist() == [0.01, -0.02, -0.3, 0.004]


@pytest.mark.parametrize(
    "text",
    [
        "0 0\n0.02 98.0665\n0.04 -490.3325\n",
        "Estación 2\r\nt (s)\ta\r\n0,00\t0\r\n0,02\t98,0665\r\n0,04\t-490,3325\r\n\r\n",
        "t,a\n0,0\n0.02,98.0665\n0.04, -4.903325e2\n",
        "5,00;0\n5,02;98,0665\n5,04;-490,3325",
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_two_columns_as_people_save_them(text, encoding):
    record = loads(text.encode(encoding), "r.txt", "cm/s2")
    assert record.step == pytest.approx(0.02)
    assert record.accelerations == pytest.approx([0, 0.1, -0.5])


@pytest.mark.parametrize(("unit", "peak"), [("g", 4.903325), ("m/s2", 0.5), ("cm/s2", 0.005)])
def test_units(unit, peak):
    assert loads(b"0 0\n0.01 4.903325\n", unit=unit).peak == pytest.approx(peak)


@pytest.mark.parametrize(
    ("text", "unit", "line", "cause"),
    [
        ("0 0\n0.01 0.2\n", None, None, "unit of the accelerations is missing"),
        ("0 0\n0.01 250\n", "g", None, "check the unit"),
        ("0 0\n0.01 1e999\n", "g", None, "check the unit"),
        ("0 0\n0.01 0\n", "g", None, "no motion"),
        ("1 0\n2 0.1\n", "g", None, "time step"),
        ("0 0\n0 0.1\n", "g", None, "time step"),
        ("0 0\n0.01 0.1\n0.02 0.1\n0.04 0.1\n0.05 0\n", "g", 4, "equal steps"),
        ("0 0\n0.01 0.1\n0.02 nan\n", "g", 3, "Two numbers"),
        ("0 0 0\n0.01 0.1 0.2\n", "g", None, "not a record"),
        ("0,00\n0,12\n0,25\n", "g", None, "time step"),  # one column, with decimal commas
        ("", "g", None, "not a record"),
        (HEAD + IN_G + "NPTS= 5, DT= .005 SEC\n" + VALUES, None, 4, "announces 5"),
        (HEAD + IN_G + "NPTS= 3, DT= .005 SEC\n" + VALUES, None, 4, "announces 3"),
        (HEAD + IN_G + "NPTS= 2, DT= .005 SEC\n0.1 x\n", None, 5, "not a number"),
        (HEAD + "VELOCITY TIME SERIES IN UNITS OF CM/S\nNPTS= 4, DT= .005\n" + VALUES, "g", 3, "VT2"),
    ],
)
def test_a_fault_names_its_file_line_and_cause(text, unit, line, cause):
    with pytest.raises(InputError) as refused:
        loads(text.encode(), "r.txt", unit)
    [problem] = refused.value.problems
    assert (problem.file, problem.line) == ("r.txt", line)
    assert cause in problem.message.en
