import itertools

import pytest

from engine import RuleError
from engine.wording import number
from tests.engine.toy import book, value

TRUTHS = {True: "1 < 2", False: "2 < 1", None: "roofed_area < 1"}


def heights(*each):
    return {"storeys": [{"height": height} for height in each]}


@pytest.mark.parametrize(("a", "b"), list(itertools.product(TRUTHS, repeat=2)))
def test_logic_is_known_only_where_every_way_to_fill_the_unknowns_agrees(a, b):
    def agreed(function):
        results = {
            function(x, y)
            for x, y in itertools.product(*([t] if t is not None else [True, False] for t in (a, b)))
        }
        return results.pop() if len(results) == 1 else None

    assert value(f"{TRUTHS[a]} and {TRUTHS[b]}") == agreed(lambda x, y: x and y)
    assert value(f"{TRUTHS[a]} or {TRUTHS[b]}") == agreed(lambda x, y: x or y)
    storeys = heights(*({True: 2, False: 4, None: None}[truth] for truth in (a, b)))
    assert value("all(storey.height < 3)", **storeys) == agreed(lambda x, y: x and y)
    assert value("any(storey.height < 3)", **storeys) == agreed(lambda x, y: x or y)


def test_logic_over_arrays():
    storeys = {"storeys": [{"height": h, "weight": w} for h in (2, 4, None) for w in (2, 4, None)]}
    assert value("storey.height < 3 and storey.weight < 3", ["storey"], **storeys) == [
        True, False, None, False, False, False, None, False, None,
    ]  # fmt: skip
    assert value("storey.height < 3 or not storey.weight > 3", ["storey"], **storeys) == [
        True, True, True, True, False, None, True, None, None,
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("560.8 < 0.80 * 701", False),  # floating point alone says true
        ("0.1 + 0.2 <= 0.3", True),
        ("0.1 + 0.2 == 0.3", True),
        ("0.3000001 <= 0.3", False),
        ("1 < 2 < 2", False),
        ("1 / 0", None),
        ("1 / 0 > 0", None),
        ("10 ** 400", None),
        ("1 ** roofed_area", None),
        ("0 * roofed_area", None),
        ("sqrt(-1)", None),
        ("-2 ** 2", -4),
        ("max(1, roofed_area)", None),
        ("max_known(1, roofed_area)", 1),
        ("first(roofed_area, 7)", 7),
        ("3 if roofed_area > 1 else 3", 3),
        ("3 if roofed_area > 1 else 4", None),
        ("interpolate(450, 550, 350, 1.0, 1.1)", 1.05),
        ("interpolate(100, 550, 350, 1.0, 1.1)", 1.1),
        ("date('2026-05-04') > date('2026-05-03')", True),
        ("use in ('school', 'hospital')", None),
    ],
)
def test_expression(expression, expected):
    assert value(expression) == expected


def test_no_storey_above_is_not_unknown():
    assert value("storey.height > above(storey.height)", ["storey"], **heights(4, 3, None)) == [
        True,
        None,
        False,
    ]
    assert value("storey.height > mean_above(storey.height, 3)", ["storey"], **heights(4, 3, 3, 3)) == [
        True,
        False,
        False,
        False,
    ]
    assert value("storey.height > mean_above(storey.height, 3)", ["storey"], **heights(4, 3)) == [
        False,
        False,
    ]


@pytest.mark.parametrize(
    ("expression", "of_none"),
    [
        ("any(joint.gap > 0)", False),
        ("all(joint.gap > 0)", True),
        ("sum(joint.gap)", 0),
        ("count(joint.gap > 0)", 0),
        ("max(joint.gap)", None),
    ],
)
def test_an_empty_list_is_none_and_an_absent_one_is_unknown(expression, of_none):
    assert value(expression, joints=[]) == of_none
    assert value(expression) is None


def test_along_lists():
    storeys = heights(3, 4, 5)
    assert value("sum_up_to(storey.height)", ["storey"], **storeys) == [3, 7, 12]
    assert value("sum_from(storey.height)", ["storey"], **storeys) == [12, 9, 5]
    assert value("sum(storey.height, where=storey.number > 1)", **storeys) == 9
    assert value("at_max(storey.number, storey.height)", **storeys) == 3
    assert value("at_max(storey.number, storey.height)", **heights(3, None, 5)) is None
    joints = [{"height": 3}, {"height": 3.5}, {"height": 20}, {}]
    assert value("reaching(sum_up_to(storey.height), joint.height)", ["joint"], **storeys, joints=joints) == [
        1,
        2,
        None,
        None,
    ]
    transfers = [{"storey": "3"}, {}]
    assert value("at(storey.height, transfer.storey)", ["transfer"], **storeys, transfers=transfers) == [
        5,
        None,
    ]


def test_directions():
    plan = {"plan": {"length": {"x": 30, "y": 10}}}
    assert value("across(plan.length)", ["direction"], **plan) == {"x": 10, "y": 30}
    assert value("max(plan.length)", **plan) == 30
    assert value(
        "along(plan.length, joint.direction)", ["joint"], **plan, joints=[{"direction": "y"}, {}]
    ) == [10, None]


def test_drifts_come_as_ratios_whatever_their_unit():
    storeys = [{"x": {"drift_max": 4.2}, "y": {"drift_max": 0}}]
    got = value("storey.drift_max", ["direction", "storey"], units={"drift": "per_mille"}, storeys=storeys)
    assert got == {"x": [0.0042], "y": [0]}


@pytest.mark.parametrize(
    ("rules", "said"),
    [
        ("[{define: a, value: b}, {define: b, value: a}]", "depends on itself: a → b → a"),
        ("[{define: a, value: storey.heigth}]", "did you mean 'storey.height'"),
        ("[{define: a, value: use == 'scool'}]", "'scool' is none of"),
        ("[{define: a, table: {by: [use], rows: {scool: 1}}}]", "'scool' is none of"),
        ("[{define: a, table: {by: [declared.zone], rows: {'1': 1, 2 | 1: 2}}}]", "is repeated"),
        ("[{define: a, value: storey.height}]", "varies with 'storey'"),
        ("[{define: a, each: storey, value: storey.height + joint.gap}]", "mixes the lists joint and storey"),
        ("[{define: a, value: use + 1}]", "a number is needed"),
        ("[{define: a, value: 1}, {define: a, value: 2}]", "already in use"),
        ("[{define: roofed_area, value: 1}]", "already in use"),
        ("[{check: a.b, require: roofed_area}]", "a condition is needed"),
        ("[{define: a, value: \"__import__('os')\"}]", "there is no '__import__'"),
        ("[{define: a, value: use.__class__}]", "there is no 'use.__class__'"),
        ("[{define: a, value: '[x for x in use]'}]", "may not use that construction"),
        ("[{define: a, value: 'lambda: 1'}]", "may not use that construction"),
        ("[{define: a, value: 1 +}]", "cannot read"),
        ("[{define: a, value: 'sqrt(1, 2)'}]", "does not take those arguments"),
    ],
)
def test_the_compiler_refuses(rules, said):
    with pytest.raises(RuleError) as refusal:
        book(rules)
    assert said in "\n".join(refusal.value.describe("en"))
    assert refusal.value.problems[0].file == "toy.yaml"


@pytest.mark.parametrize(
    ("figure", "spanish"),
    [
        (41200.0, "41\u00a0200"),
        (1369.214, "1\u00a0369,21"),
        (0.0675, "0,0675"),
        (0.00706862, "0,007069"),
        (7.0, "7"),
        (-0.0, "0"),
    ],
)
def test_figures_have_a_decimal_comma_in_spanish(figure, spanish):
    assert number(figure, "es") == spanish
    assert number(figure, "en") == spanish.replace(",", ".")
