import pytest
from pydantic import ValidationError

import facts
from facts import Building
from tests.facts.helpers import problem


def kinds(*names):
    return {"storeys": [{"kind": name} for name in names]}


def named(*names):
    return {"storeys": [{"name": name} for name in names]}


def drift(unit, value):
    return {"units": {"drift": unit}, "storeys": [{"y": {"drift_cm": value}}]}


def modes(*masses):
    return {"analysis": {"modes": [{"uy": mass} for mass in masses]}}


@pytest.mark.parametrize(
    ("data", "field"),
    [
        (kinds("normal", "basement"), "storeys[1].kind"),
        (kinds("normal", "rooftop", "normal"), "storeys[1].kind"),
        (kinds("normal", "semi_basement"), "storeys[1].kind"),
        (kinds("basement", "rooftop"), "storeys"),
        (named("Azotea", "Story3", "Story2", "Story1"), "storeys"),
        (named("A", "A"), "storeys[1].name"),
        (named("2", None), "storeys[1].name"),
        ({"joints": [{"name": "N"}, {"name": "N"}]}, "joints[1].name"),
        ({"discontinuities": [{"storey": "2"}]}, "discontinuities[0].storey"),
        (drift("ratio", 0.1001), "storeys[0].y.drift_cm"),
        (drift("percent", 10.01), "storeys[0].y.drift_cm"),
        (drift("per_mille", 100.1), "storeys[0].y.drift_cm"),
        ({"use": "office", "uses": [{"use": "office"}]}, "uses"),
        ({"uses": []}, "uses"),
        ({"structure": {"y": {"system": []}}}, "structure.y.system"),
        (modes(0.8, 0.92, 0.97), "analysis.modes"),
        ({"roofed_area": 900, "project_roofed_area": 899}, "project_roofed_area"),
        ({"site": {"district": "Miraflores"}}, "site.district"),
    ],
)
def test_refused_in_a_file_and_in_python(data, field):
    data = {"storeys": [{}], **data}
    assert problem(data).field == field
    with pytest.raises(ValidationError) as caught:
        Building(**data)
    assert f"{field}: " in str(caught.value)


@pytest.mark.parametrize(
    "data",
    [
        kinds("basement", "semi_basement", "normal", "rooftop", "rooftop"),
        named("Sótano 2", "Sótano 1", "Piso 1"),
        named("-2", "-1", "1"),
        {"transfers": [{"storey": "1"}]},
        drift("ratio", 0.1),
        drift("percent", 10),
        drift("per_mille", 100),
        modes(0.85, 0.1, 0.06),
        {"roofed_area": 900, "project_roofed_area": 900},
    ],
)
def test_accepted_at_the_edge(data):
    data = {"storeys": [{}], **data}
    assert facts.parse(data) == Building(**data)
