"""docs/writing-rules.md is the reference of the whole notation, and its rules work as written."""

import json
import re
from pathlib import Path

import pytest

from engine.language.parser import FUNCTIONS
from engine.local import try_folder
from engine.run import AXES
from tests.engine.local_folders import write

ROOT = Path(__file__).parents[2]
PAGE = (ROOT / "docs" / "writing-rules.md").read_text(encoding="utf8")


def test_every_key_function_and_list_is_told():
    schema = json.loads((ROOT / "rules" / "rule.schema.json").read_text(encoding="utf8"))
    keys = {key for part in schema["$defs"].values() for key in part.get("properties", ())}
    told = set(re.findall(r"\w+", " ".join(re.findall(r"`([^`\n]+)`", PAGE))))
    assert {*keys, *FUNCTIONS, *AXES} - told == set()


@pytest.mark.parametrize("rules", re.findall(r"```yaml\n(.*?)```", PAGE, re.DOTALL), ids=["check", "table"])
def test_the_rules_on_the_page_hold(tmp_path, rules):
    trial = try_folder(write(tmp_path, rules))
    assert trial.editions
    assert trial.failures == trial.untested == []
