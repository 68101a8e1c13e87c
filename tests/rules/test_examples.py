"""The examples that stand beside the rules, run under every edition that has or inherits them."""

import pytest

from engine.examples import failures
from engine.loading.compiler import rulebook
from engine.loading.shelf import installed


@pytest.mark.parametrize("edition", installed())
def test_examples_give_what_they_expect(edition):
    book = rulebook(installed()[edition])
    rules = [*book.definitions.values(), *book.checks.values()]
    assert [fault.describe("en") for rule in rules for fault in failures(book, rule)] == []


@pytest.mark.parametrize("edition", installed())
def test_every_check_has_an_example_of_each_status_that_it_can_give(edition):
    lacking = {}
    for name, check in rulebook(installed()[edition]).checks.items():
        shown = {example["status"] for example in check.source.get("examples", [])}
        if unshown := {outcome.status for outcome in check.outcomes} - shown:
            lacking[name] = sorted(unshown)
    assert lacking == {}
