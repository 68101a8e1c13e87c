"""A workbook after a person has worked on it."""

import io
from datetime import datetime
from pathlib import Path

import openpyxl
import pytest

import facts
from facts.workbook.writing import write
from tests.facts.helpers import problem, problems

DATA = {
    "use": "school",
    "units": {"drift": "percent"},
    "storeys": [{"name": "A", "height": 3}, {"name": "B", "height": 3}],
    "transfers": [],
    "joints": [{"gap": 0.08}],
}


class Book:
    def __init__(self, data=None):
        self.book = openpyxl.load_workbook(io.BytesIO(data or facts.dumps(facts.parse(DATA), "xlsx")))

    def key(self, key):
        return next(
            cell for sheet in self.book for row in sheet.iter_rows() for cell in row if cell.value == key
        )

    def cell(self, key, entry=0):
        """The cell in which a field is typed."""
        mark = self.key(key)
        return mark.offset(1 + entry, 0) if "[]" in key else mark.parent.cell(mark.row, 2)

    def saved(self):
        file = io.BytesIO()
        self.book.save(file)
        return file.getvalue()

    def read(self):
        return facts.loads(self.saved())

    def texts(self):
        return {cell.value for sheet in self.book for row in sheet.iter_rows() for cell in row}


def address(cell):
    return f"{cell.parent.title}!{cell.coordinate}"


@pytest.fixture
def book():
    return Book()


def test_errors_name_sheet_and_cell(book):
    typed = {"use": "colegi", "storeys[].height": -1, "joints[].gap": "1,250"}
    for key, value in typed.items():
        book.cell(key).value = value
    found = {each.field: each.cell for each in problems(book.saved())}
    assert found == {key.replace("[]", "[0]"): address(book.cell(key)) for key in typed}


def test_none_against_unknown(book):
    assert (book.read().transfers, book.read().discontinuities) == ([], None)
    book.key("joints[]").offset(0, -1).value = "No hay"
    assert "pero la tabla tiene datos" in problem(book.saved()).message.es


def test_labels_sheets_and_positions_do_not_matter(book):
    book.key("Altura de entrepiso (m)").value = "h"
    storeys = book.book["Pisos"]
    storeys.insert_rows(book.cell("storeys[].name", 1).row, 2)
    storeys.insert_cols(2)
    storeys.cell(book.cell("storeys[].name").row, 2, "my own working")
    for number, sheet in enumerate(book.book):
        sheet.insert_rows(1, 3)
        sheet.insert_cols(1)
        sheet.title = f"Hoja{number}"
    book.book.create_sheet("Notas", 0)["A1"] = "Revisar"
    assert book.read() == facts.parse(DATA)


def test_a_label_of_another_release_keeps_its_meaning(book):
    for sheet in book.book:
        for cell in [cell for row in sheet.iter_rows() for cell in row if cell.value == "colegio"]:
            cell.value = "casa de estudios"
    assert book.read().use == "school"


def test_the_first_release_s_workbook_still_opens():
    """Saved by LibreOffice. Never regenerate it: it stands for the copies that users keep."""
    stored = Path(__file__).with_name("format-1.xlsx")
    assert facts.load(stored) == facts.load(stored.with_suffix(".yaml"))


@pytest.mark.parametrize(
    ("key", "stored", "number_format", "value"),
    [
        ("storeys[].x.drift_max", 0.0042, "0.00%", 0.42),  # the description's drifts are in per cent
        ("site.layers[].water_content", 0.4, "0%", 40),
        ("plan.opening_ratio", 0.55, "0%", 0.55),
        ("joints[].gap", 8, '0" cm"', 0.08),
        ("joints[].gap", 0.5, "#,##0.00_ ;[Red]-#,##0.00", 0.5),
    ],
)
def test_a_number_is_what_its_cell_shows(book, key, stored, number_format, value):
    book.cell(key).value, book.cell(key).number_format = stored, number_format
    found = facts.dump(book.read())
    for step in key.split("."):
        found = found[step[:-2]][0] if step.endswith("[]") else found[step]
    assert found == value


def test_a_unit_that_the_user_wrote_in_a_heading(book):
    book.key("Ancho de la junta (m)").value = "Ancho de la junta (cm)"
    book.cell("joints[].gap").value = 8
    book.cell("structure.x.wall_thickness").value = "12,5"
    book.cell("structure.x.wall_thickness").offset(0, 1).value = "cm"
    assert (book.read().joints[0].gap, book.read().structure.x.wall_thickness) == (0.08, 0.125)


def test_a_merged_cell_holds_for_each_of_its_storeys(book):
    first, second = book.cell("storeys[].kind"), book.cell("storeys[].kind", 1)
    first.value, book.cell("storeys[].height", 2).value = "sótano", 3
    first.parent.merge_cells(f"{first.coordinate}:{second.coordinate}")
    assert [storey.kind for storey in book.read().storeys] == ["basement", "basement", "normal"]


@pytest.mark.parametrize(
    ("key", "entry", "value", "cause"),
    [
        ("storeys[].weight", 0, "=100*3", "no tiene un resultado"),
        ("storeys[].weight", 0, "#N/A", "muestra el error"),
        ("storeys[].name", 0, datetime(2026, 2, 1), "fecha"),
        ("storeys[].name", 2, "Fuente: ETABS", "una nota o un total"),
        ("storeys[].height", -1, None, "le falta su clave, storeys[].height"),
        ("storeys[].height", -1, "storeys[].hieght", "¿Quiso decir «height»?"),
        ("storeys[].weight", -1, "storeys[].weight.x", "No existe la clave"),
    ],
)
def test_what_would_be_misread_is_refused(book, key, entry, value, cause):
    cell = book.cell(key, entry)
    cell.value = value
    found = problem(book.saved())
    assert cause in found.message.es
    assert found.cell == address(cell)


def test_a_copied_sheet_and_lost_keys_are_refused(book):
    book.book.copy_worksheet(book.book["Pisos"])
    book.key("use").value = None
    book.book["Tablas"].delete_rows(book.key("joints[].gap").row)
    messages = " ".join(each.message.es for each in problems(book.saved()))
    for cause in ("tabla está repetida", "no tiene clave", "fila de claves"):
        assert cause in messages


def test_another_workbook_points_to_the_right_command(book):
    book.book = openpyxl.Workbook()
    book.book.active.append(["Story", "Drift"])
    assert "dictamen import" in problem(book.saved()).message.es


def test_text_is_never_a_formula():
    cell = Book(facts.dumps(facts.parse({**DATA, "name": "=1+1"}), "xlsx")).cell("name")
    assert (cell.value, cell.data_type, cell.quotePrefix) == ("=1+1", "s", True)


def test_words_have_a_drop_down_list(book):
    cell = book.cell("storeys[].kind", 20)
    [rule] = [rule for rule in cell.parent.data_validations.dataValidation if cell.coordinate in rule]
    sheet, cells = rule.formula1.split("!")
    assert [row[0].value for row in book.book[sheet][cells]] == [
        "normal",
        "sótano",
        "semisótano",
        "caseta de azotea",
    ]


def test_el_salvador_s_fields_appear_only_where_they_matter():
    assert not {"site.sds", "rc_smf"} & Book(write({})).texts()
    assert {"site.sds", "rc_smf"} <= Book(write({"edition": "sv-marn-draft"})).texts()
    assert {"site.sds", "site.sd1"} & Book(write({"site": {"sds": 1.2}})).texts() == {"site.sds"}
