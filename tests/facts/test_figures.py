from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from facts.figures import convert, read_figure
from facts.problems import Misread


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("2,8", None, 2.8),
        ("0,250", None, 0.25),
        (",5", None, 0.5),
        ("010", None, 10),
        ("−3", None, -3),
        ("467e-6", None, 0.000467),
        ("4,670E-04", None, 0.000467),
        ("4,67 × 10^-4", None, 0.000467),
        ("1\xa0250,5", None, 1250.5),
        ("1,250.5", None, 1250.5),
        ("1.250,5", None, 1250.5),
        ("1,250,000", None, 1250000),
        ("1.250.000", None, 1250000),
        ("1'250,000", None, 1250000),
        ("1234,567", None, 1234.567),
        ("8 cm", "m", 0.08),
        ("80MM", "m", 0.08),
        ("1800 m²", "m2", 1800),
        ("55 %", "share", 0.55),
        ("4.2 ‰", "ratio", 0.0042),
        ("4.2 ‰", "percent", 0.42),
        ("0,7 %", "per_mille", 7),
        ("1/250", "ratio", 0.004),
        ("100 tonf", "kN", 980.665),
        ("2500 kgf", "tonf", 2.5),
        ("3 tonf/cm", "tonf/m", 300),
        ("2 tonf-m", "kgf*m", 2000),
        ("1 kg/cm2", "kPa", 98.0665),
        ("30°", "degrees", 30),
        ("30º", "degrees", 30),
        ("2 h", "minutes", 120),
    ],
)
def test_figures(text, unit, value):
    assert convert(read_figure(text), unit) == value


@pytest.mark.parametrize(
    "text",
    [
        "",
        "2 8",
        "1,2,3",
        "1.2.3",
        "12,34.5",
        "1:30",
        "0x1F",
        "nan",
        ".inf",
        "10²",
        "3-4",
        ">50",
        "2,8 a 3",
        "3 kg",
        "5 %",
    ],
)
def test_what_is_not_one_length(text):
    with pytest.raises(Misread):
        convert(read_figure(text), "m")


@pytest.mark.parametrize(("text", "advice"), [("1,250", "1250 o 1,25"), ("164,331 kN", "164331 o 164,3310")])
def test_a_comma_with_two_readings(text, advice):
    with pytest.raises(Misread) as caught:
        read_figure(text)
    assert "miles o decimales" in caught.value.message.es
    assert advice in caught.value.message.es


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.text("0123456789.,' _-+eE×^/%‰cm²", max_size=12))
def test_any_text_gives_a_number_or_a_reason(text):
    with suppress(Misread):
        assert isinstance(convert(read_figure(text), "m"), float)
