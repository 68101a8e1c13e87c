import io
import zipfile

import openpyxl
import pytest

import facts
from facts import limits
from tests.facts.helpers import problem, problems


def zipped(parts):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return file.getvalue()


def wide_workbook():
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in range(1, 200):
        book.active.cell(row, 16384, 1)
    book.save(file)
    return file.getvalue()


def aliases():
    levels = [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]" for n in range(1, 12)]
    return "\n".join(["a0: &a0 x", *levels])


@pytest.mark.parametrize(
    ("make", "counted"),
    [
        (lambda: b" " * (limits.FILE_BYTES + 1), "10 MB por archivo"),
        (lambda: "a: " + "[" * 100_000, "20 niveles"),
        (lambda: '{"a": ' + "[" * 100_000, "20 niveles"),
        (lambda: '{"a": [' + "1," * 200_001, "200 000 valores"),
        (aliases, "los alias"),
        (lambda: {"storeys": [{}] * 301}, "300 elementos"),
        (lambda: {"storeys": [{}], "joints": [{}] * 101}, "100 elementos"),
        (lambda: {"storeys": [{}], "name": "a" * 4001}, "4000 caracteres"),
        (lambda: zipped({"a": b" " * (limits.UNPACKED_WORKBOOK_BYTES + 1)}), "20 MB de libro"),
        (lambda: zipped({str(number): "" for number in range(1001)}), "1000 partes"),
        (wide_workbook, "celdas"),
    ],
)
def test_past_a_limit(make, counted):
    message = problem(make(), "").message.es
    assert message.startswith("Supera el límite")
    assert counted in message


def test_at_the_limits():
    building = facts.parse({"storeys": [{}] * 300, "name": "a" * 4000})
    assert len(facts.loads(facts.dumps(building, "yaml")).storeys) == 300


def test_a_flood_of_errors_is_cut_short():
    found = problems({"storeys": [{"height": -1}] * 300})
    assert len(found) == 201
    assert "más errores" in found[-1].message.es
