"""Descriptions for the tests of the readers."""

import pytest

import facts
from facts.model import Building
from facts.model.shape import shapes

ONE_STOREY = "storeys: [{height: 3}]\n"


def read(text, name="a.yaml"):
    return facts.loads(text.encode() if isinstance(text, str) else text, name)


def problems(source, name="a.yaml"):
    """What is wrong with a text, a file's bytes or plain data."""
    with pytest.raises(facts.InputError) as caught:
        read(source, name) if isinstance(source, str | bytes) else facts.parse(source)
    return caught.value.problems


def problem(source, name="a.yaml"):
    [only] = problems(source, name)
    return only


def everything():
    """A description with every field of the models filled, whatever fields they have."""
    data = _filled(Building)
    del data["uses"]
    data |= {"format": 1, "edition": "e030-2026"}
    data["site"] |= {"ubigeo": "080101", "district": "Cusco", "province": "Cusco", "department": "Cusco"}
    data["storeys"][0]["kind"] = "normal"
    return data


def _filled(section):
    return {name: [_one(shape)] if shape.many else _one(shape) for name, shape in shapes(section).items()}


def _one(shape):
    if shape.section:
        return _filled(shape.section)
    if shape.choices:
        return list(shape.choices.labels)[-1]
    if shape.kind in ("number", "integer"):
        return min(max(shape.least, 0) + (1 if shape.kind == "integer" else 0.1 + 0.2), shape.most)
    return {"boolean": False, "date": "2026-09-14", "text": "Año 1"}[shape.kind]
