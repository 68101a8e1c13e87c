"""What fuzzing the expressions found: a function given the wrong lists is refused as its rule loads."""

import itertools
import json

import pytest

from engine import RuleError
from engine.checking import report
from engine.language.functions import FUNCTIONS
from engine.loading.compiler import compile_rules
from engine.run import Run
from tests.engine import toy

SHAPES = ["roofed_area", "plan.length", "storey.weight", "storey.stiffness", "joint.gap"]
OF_THE_LANGUAGE = sorted(name for name in FUNCTIONS if not name.startswith("shear_building"))


@pytest.mark.parametrize("expression", ["reaching(roofed_area, joint.gap)", "among(joint.gap, plan.length)"])
def test_a_function_over_the_wrong_lists_does_not_load(expression):
    with pytest.raises(RuleError, match="no recorre ninguna lista"):
        toy.book(f"- {{define: it, value: 'sum({expression})'}}")


@pytest.mark.parametrize("function", OF_THE_LANGUAGE)
def test_whatever_loads_can_be_reported(function):
    sides = {"x": {"stiffness": 900}, "y": {}}
    buildings = [
        toy.building(roofed_area=9, storeys=[{"weight": 9, **sides}] * 3, joints=[{"gap": 0.1}] * 4),
        toy.building(joints=[]),
    ]
    counted = toy.sources("[]")
    rule = {"cite": {"article": "1"}, "title": toy.TEXT, "at": ["toy.yaml", 1], "message": toy.TEXT}
    for arguments in [*zip(SHAPES), *itertools.product(SHAPES, repeat=2)]:
        for each in ("storey", "joint"):
            call = f"{function}({', '.join(arguments)})"
            check = {**rule, "check": "it.holds", "each": [each], "require": f"{call} > 0"}
            try:
                book = compile_rules(toy.EDITION, [*counted, check])
            except RuleError:
                continue
            for building in buildings:
                found = report(Run(book, building), detail=True)["findings"]
                assert {finding["rule"] for finding in found} == {"it.holds"}
                json.dumps(found, allow_nan=False)
