import jsonschema
import pytest
import yaml

import facts
from tests.facts.helpers import everything

FORMATS = ["yaml", "json", "xlsx"]
TEXTS = [
    *("=1+1", "+A1", "@x", "#N/A", "01", "1.10", "null", "~", "no hay", "-", "a: b # c", "<b>&amp;"),
    *("joints[]", "storeys[].name", "_x0041_", "_x001B_", "Total", "Ñandú 🏢"),
    *("dos\nlíneas", "a\r\nb", "\x1b[31mrojo", "a\x85b\u2028c"),
]


def through(format, building):
    return facts.loads(facts.dumps(building, format))


@pytest.mark.parametrize("format", FORMATS)
def test_every_field_survives(format):
    building = facts.parse(everything())
    assert facts.dump(building) == everything()
    assert through(format, building) == building


@pytest.mark.parametrize("format", FORMATS)
def test_any_text_survives(format):
    data = {"name": "joints[]", "storeys": [{"name": text} for text in TEXTS]}
    assert through(format, facts.parse(data)).storey_names() == TEXTS


@pytest.mark.parametrize("format", FORMATS)
def test_none_unknown_and_empty_stay_apart(format):
    building = facts.parse(
        {
            "filed_on": "1890-01-01",
            "storeys": [{"x": {}}, {"weight": 164.331}, {"y": {"shear": 0}}],
            "structure": {"x": {"system": ["rc_dual"]}, "y": {"system": "rc_dual"}},
            "plan": {"length": {}, "reentrant_corners": []},
            "joints": [{}, {"gap": 1e-7}, {}],
            "instrumentation": {},
            "declared": {"irregularities": []},
            "answers": [],
            "sources": [],
        }
    )
    assert through(format, building) == building


def test_other_programs_read_the_yaml_alike():
    building = facts.parse(everything())
    assert yaml.safe_load(facts.dumps(building, "yaml")) == facts.dump(building)


def test_the_schema_takes_what_is_dumped_and_no_unknown_key():
    validator = jsonschema.Draft202012Validator(facts.schema())
    assert validator.is_valid(everything())
    assert not validator.is_valid({"storeys": [{"wieght": 1}]})
