import pytest

from tests.facts.helpers import problem, problems


def test_lines_and_repeated_keys():
    text = """{
\t"name": "a [b] \\" {",
\t"declared": {"irregularities": ["mass",
\t\t"other"]},
\t"storeys": [{}, {"height": 3,
\t\t"height": 4},
\t\t{"Weight": NaN,
\t\t "live": true}]
}"""
    assert [(each.field, each.line) for each in problems(text, "a.json")] == [
        ("declared.irregularities[1]", 4),
        ("storeys[1].height", 6),
        ("storeys[2].weight", 7),
        ("storeys[2].live", 8),
    ]


@pytest.mark.parametrize(
    ("rest", "cause"),
    [
        ('"a": 2,8}', "coma decimal"),
        ('"a": 1,}', "sobra una coma"),
        ('"a": [', "antes de tiempo"),
        ("// a\n}", "// a"),
    ],
)
def test_malformed(rest, cause):
    found = problem('{"name": "A",\n' + rest, "a.json")
    assert cause in found.message.es
    assert found.line == 2
