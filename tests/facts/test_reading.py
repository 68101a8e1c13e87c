import json
import pickle

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import facts
from tests.facts.helpers import ONE_STOREY, everything, problem, problems

BAD = """\
use: housing
uses: [{use: office, area: 100}]
site: {vs30: .nan}
structure:
  x: {wall_shear_share: 30}
storeys:
- name: A
  wieght: 300
  dead: -5
- name: A
  height: true
  live: 1
  live: 2
  x: {drift_max: 0.4}
transfers:
- storey: C
"""
EXPECTED = [
    ("uses", 2, "no ambos", "not both"),
    ("site.vs30", 3, "no es un número", "not a number"),
    ("structure.x.wall_shear_share", 5, "0,3 o «30 %»", "0.3 or '30 %'"),
    ("storeys[0].wieght", 8, "¿Quiso decir «weight»?", "Did you mean «weight»?"),
    ("storeys[0].dead", 9, "mayor que 0, y es -5", "greater than 0, and is -5"),
    ("storeys[1].name", 10, "repetido", "repeated"),
    ("storeys[1].height", 11, "no es un número", "not a number"),
    ("storeys[1].live", 13, "repetido", "repeated"),
    ("storeys[1].x.drift_max", 14, "supera 0,1", "over 0.1"),
    ("transfers[0].storey", 16, "No existe el piso «C»", "no storey «C»"),
]


def test_every_error_comes_at_once_with_its_field_and_line():
    found = problems(BAD)
    assert [(each.file, each.field, each.line) for each in found] == [
        ("a.yaml", *row[:2]) for row in EXPECTED
    ]
    for each, (_, _, es, en) in zip(found, EXPECTED, strict=True):
        assert es in each.message.es
        assert en in each.message.en


def test_how_an_error_is_shown():
    error = pickle.loads(pickle.dumps(facts.InputError(problems(ONE_STOREY + '"\\e[2J": 1'))))
    assert error.describe("en")[0].startswith("a.yaml, line 2: \\x1b[2J: There is no field «\\x1b[2J».")
    assert list(error.as_dicts("es")[0]) == ["file", "field", "line", "cell", "message"]


@pytest.mark.parametrize(
    ("key", "meant"), [("altura", "height"), ("peso sismico", "weight"), ("drift_max", "x.drift_max")]
)
def test_an_unknown_key_gets_the_likely_one(key, meant):
    assert f"«{meant}»?" in problem({"storeys": [{key: 1}]}).message.es


@pytest.mark.parametrize("value", [True, float("nan"), float("inf"), 10**400, {}, b"3"])
def test_what_is_not_a_height(value):
    assert problem({"storeys": [{"height": value}]}).field == "storeys[0].height"


def test_keys_that_differ_only_in_case_are_repeated():
    assert "repetido" in problem({"storeys": [{"Height": 3, "height": 4}]}).message.es


def test_a_bad_value_causes_no_other_error():
    data = {
        "units": {"drift": "x"},
        "storeys": [{"name": [1], "x": {"drift_max": 3}}],
        "transfers": [{"storey": "A"}],
    }
    assert [each.field for each in problems(data)] == ["units.drift", "storeys[0].name"]


def test_a_newer_format_is_the_only_complaint():
    assert "Actualice" in problem("format: 2\nfloors: []").message.es


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "vacía"),
        (b"Story,Drift\nStory1,0.002", "dictamen import"),
        (b"%PDF-1.7", "No es la descripción"),
        (b"\xd0\xcf\x11\xe0", ".xlsx"),
        (b"PK\x03\x04 cut short", "dañado"),
        (b"name: A", "Falta «Pisos»"),
        (b"storeys: []", "al menos 1"),
    ],
)
def test_files_that_are_not_descriptions(data, cause):
    found = problem(data, "f")
    assert cause in found.message.es
    assert found.file == "f"


def test_files_that_cannot_be_opened(tmp_path):
    for path, cause in ((tmp_path / "no.yaml", "No existe"), (tmp_path, "carpeta")):
        with pytest.raises(facts.InputError, match=cause):
            facts.load(path)


JUNK = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=8),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(["x", "name", "?"]), inner),
    max_leaves=4,
)


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.randoms(use_true_random=False), JUNK)
def test_junk_anywhere_is_read_or_refused_on_a_line(random, junk):
    data = holder = everything()
    while True:
        key = random.choice(list(holder) if isinstance(holder, dict) else range(len(holder)))
        if not (holder[key] and isinstance(holder[key], dict | list)) or random.random() < 0.2:
            break
        holder = holder[key]
    holder[key] = junk
    try:
        building = facts.loads(json.dumps(data, indent=1).encode())
    except facts.InputError as error:
        found = error.problems
        assert all(each.field and each.line for each in found)
    else:
        assert facts.parse(facts.dump(building)) == building
