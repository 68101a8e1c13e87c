"""Further examples, on both sides of the rules' limits, worked out from the legal texts."""

import pytest

from engine.loading.shelf import installed
from tests.rules import further


@pytest.mark.parametrize(
    ("edition", "entry"),
    [
        pytest.param(id, entry, id=f"{id}-{entry['rule']}")
        for id in installed()
        for entry in further.limits(id)
    ],
)
def test_limit(edition, entry):
    assert further.faults(edition, entry) == []


def test_every_file_is_named_after_an_edition():
    assert {path.name.split(".")[0] for path in further.HERE.glob("*/*.yaml")} <= set(installed())
