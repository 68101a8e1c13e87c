"""The form's data and layout, without a browser."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import engine
import facts
from api import samples
from api.web.form.draft import CARRIED, NONE, Draft
from api.web.form.layout import Layout
from api.web.form.paste import Paste
from facts.model import Building
from facts.model.shape import shapes
from facts.problems import Misread


def every_field(section=Building, prefix=""):
    """Each path that holds something, with one entry in each list."""
    for name, shape in shapes(section).items():
        path = prefix + name
        if path not in CARRIED and (shape.many or not shape.section):
            yield path, shape
        if path not in CARRIED and shape.section:
            yield from every_field(shape.section, f"{path}[0]." if shape.many else f"{path}.")


def pasted(text, storeys=({},), under="", order=None, replace=False):
    draft = Draft.of(facts.parse({"storeys": list(storeys)}), "es")
    paste = Paste.read(text, under.split())
    paste.order = order or paste.order
    paste.apply(draft, replace=replace)
    return [
        {key: value for key, value in each.items() if value != "normal"}
        for each in facts.dump(draft.building())["storeys"]
    ]


def test_every_field_of_the_description_has_one_control():
    fields = dict(every_field())
    draft = Draft(sizes={path: 1 for path, shape in fields.items() if shape.many and shape.section})
    layout = Layout(draft, "es", fields)
    blocks = [*layout.short, layout.storeys, *layout.storey_folds, *layout.folds]
    assert sorted(each.name for block in blocks for each in block.controls()) == sorted(
        fields.keys() - {"storeys"}
    )


@pytest.mark.parametrize("edition", [edition["id"] for edition in engine.editions()])
def test_every_field_that_a_report_lacks_is_shown_under_its_edition(edition):
    for data in [{"storeys": [{}, {}]}, facts.dump(facts.load(samples.path("la-molina")))]:
        building = facts.parse(data | {"edition": edition})
        layout = Layout(Draft.of(building, "es"), "es")
        lacking = {path for finding in engine.check(building)["findings"] for path in finding["missing"]}
        assert lacking
        assert [
            path for path in lacking if not layout.find(path).name.startswith(path.replace("[]", "[0]"))
        ] == []


def test_another_country_s_field_is_left_out_unless_it_holds_something():
    assert "site.sds" not in Layout(Draft(), "es").controls
    assert "rc_smf" not in Layout(Draft(), "es").controls["structure.x.system"].options
    assert "site.sds" in Layout(Draft({"site.sds": ["1,2"]}), "es").controls


def test_absent_none_and_no_stay_apart():
    draft = Draft(
        {"joints": [NONE], "light_roof": ["no"], "small_rural": [""], "declared.irregularities": [NONE]}
    )
    building = draft.building()
    assert (building.joints, building.transfers) == ([], None)
    assert (building.light_roof, building.small_rural) == (False, None)
    assert building.declared.irregularities == []


def test_none_and_some_together_are_refused():
    with pytest.raises(facts.InputError) as refused:
        Draft(
            {"joints": [NONE], "declared.irregularities": [NONE, "mass"]}, {"storeys": 1, "joints": 1}
        ).building()
    assert [problem.field for problem in refused.value.problems] == ["joints", "declared.irregularities"]


@settings(derandomize=True, deadline=None)
@given(
    st.floats(1e-300, 1e13) | st.integers(1000, 999_999).map(lambda n: n / 1000),
    st.sampled_from(["es", "en"]),
)
def test_a_figure_reads_back_exactly(weight, lang):
    building = facts.parse({"storeys": [{"weight": weight}]})
    assert Draft.of(building, lang).building() == building


def test_a_heading_s_unit_is_applied():
    assert pasted("Altura [mm]\tPeso (kN)\tDeriva (X) ‰\n2800\t980,665\t4,2") == [
        {"height": 2.8, "weight": 100, "x": {"drift_max": 0.0042}}
    ]


def test_a_unit_that_is_not_understood_is_an_error_and_not_ignored():
    with pytest.raises(facts.InputError, match="kips"):
        pasted("Piso\tPeso (kips)\n1\t200")


def test_three_decimals_stay_ambiguous_unless_the_sheet_shows_its_mark():
    assert pasted("2,85\t1,250", under="height weight") == [{"height": 2.85, "weight": 1.25}]
    for text in ("3\t1,250", "2.85\t1,250"):
        with pytest.raises(facts.InputError, match="ambiguo"):
            pasted(text, under="height weight")


def test_rows_find_their_storeys_by_name():
    storeys = [{"name": "Piso 1", "height": 4}, {"name": "Piso 2"}, {"name": "Azotea"}]
    assert pasted("Nivel\tPeso\nAZOTEA\t50\npiso 1\t90", storeys, order="up") == [
        {"name": "Piso 1", "height": 4, "weight": 90},
        {"name": "Piso 2"},
        {"name": "Azotea", "weight": 50},
    ]


def test_a_blank_cell_keeps_its_storey_s_place():
    storeys = [{"height": 3}] * 3
    assert [each.get("weight") for each in pasted("10\n\n30\n", storeys, "weight", "up")] == [10, None, 30]


def test_rows_that_do_not_match_the_storeys_replace_them_only_when_told_to():
    storeys = [{"height": 3}] * 3
    with pytest.raises(Misread):
        pasted("10\n20", storeys, "weight", "up")
    assert pasted("10\n20", storeys, "weight", "down", replace=True) == [{"weight": 20}, {"weight": 10}]
