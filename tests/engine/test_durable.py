"""durable-rules against the built-in evaluator."""

import json
import os
import random
import subprocess
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import pytest

import engine
import facts
from engine.durable import chained, export
from engine.durable.productions import RESULT
from tests.buildings import EDITIONS, changed, paths, random_building

Chainer = pytest.importorskip("engine.durable.host", reason="the durable extra is not installed").Chainer

CHAINED = {
    "use_category",
    "category",
    "system.allowed",
    "irregularity.allowed",
    "isolation.required",
    "instrumentation.stations",
}


def sparse(seed, edition):
    """Every other building loses some facts."""
    data, dice = random_building(seed, edition, storeys=3), random.Random(seed)
    for path in reversed(list(paths(data))) if seed % 2 else ():
        if path not in (("storeys",), ("edition",)) and path[-1] != "name" and dice.random() < 0.12:
            data = changed(data, path, None)
    return facts.parse(data)


@pytest.fixture
def chains(monkeypatch):
    """Each ruleset that is run, with what it derives."""
    seen, chain = [], Chainer.chain

    def watched(self, ruleset, given):
        seen.append((ruleset.partition("/")[2], derived := chain(self, ruleset, given)))
        return derived

    monkeypatch.setattr(Chainer, "chain", watched)
    return seen


@pytest.mark.parametrize("edition", EDITIONS)
def test_both_engines_give_the_same_report(edition, chains):
    for seed in range(40):
        building = sparse(seed, edition)
        assert engine.check(building, engine="durable") == engine.check(building), seed
    assert {name for name, derived in chains if RESULT in derived} >= CHAINED


def test_durable_rules_decides_every_categorical_check_of_a_complete_building(chains):
    for seed in range(0, 30, 2):
        engine.check(sparse(seed, "e030-2026"), engine="durable")
    of_checks = [derived for name, derived in chains if "." in name]
    assert len(of_checks) > 90
    assert all(RESULT in derived for derived in of_checks)


def test_a_changed_production_changes_the_report(monkeypatch):
    """Were the built-in answer the one kept, this would go unseen."""
    _, rulesets = chained.loaded()
    text = json.dumps(
        {name: each.definition() for name, each in rulesets.items() if name.startswith("e030-2026")}
    )
    tampered = Chainer(json.loads(text.replace("systems_restricted=true", "systems_restricted=false")))
    school = facts.parse(
        {
            "site": {"ubigeo": "150122"},
            "use": "school",
            "structure": {"x": {"system": "rc_frames"}},
            "storeys": [{}],
        }
    )

    def status():
        return next(
            f["status"]
            for f in engine.check(school, engine="durable")["findings"]
            if f["id"] == "system.allowed:x"
        )

    assert status() == "fail"
    monkeypatch.setattr(chained, "loaded", lambda: (tampered, rulesets))
    assert status() == "pass"


def test_a_session_that_derives_nothing_does_not_crash_on_dirty_memory():
    script = """
from engine.durable.host import Chainer
host = Chainer({"r": {"a": {"all": [{"m": {"k": "1"}}], "run": "j=1"}}})
print(host.chain("r", {"k": "2"}), host.chain("r", {}), host.chain("r", {"k": "1"}))
"""
    dirty = os.environ | {"MALLOC_PERTURB_": "165"}  # glibc fills new memory with this
    done = subprocess.run([sys.executable, "-c", script], env=dirty, capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (0, "{} {} {'j': '1'}\n")


def test_threads_share_the_host():
    buildings = [sparse(seed, "e030-2026") for seed in range(16)]
    with ThreadPoolExecutor(4) as pool:
        reports = list(pool.map(lambda building: engine.check(building, engine="durable"), buildings))
    assert reports == [engine.check(building) for building in buildings]


@pytest.mark.parametrize("edition", [edition["id"] for edition in engine.editions()])
def test_no_fact_matches_more_than_64_rules(edition):
    for ruleset in export(edition)["rulesets"].values():
        patterns = [
            pattern for rule in ruleset.values() for named in rule["all"] for pattern in named.values()
        ]
        matches = Counter(
            fact
            for pattern in patterns
            for option in pattern.get("$or", [pattern])
            for fact in option.items()
        )
        assert max(matches.values()) <= 64


def test_the_export_runs_by_itself_and_chains_from_the_category():
    exported = json.loads(json.dumps(export("e030-2026")))
    derived = Chainer(exported["rulesets"]).chain("restriction", {"importance": "3", "zone": "4"})
    assert derived == {"category": "A2", RESULT: "regular"}  # Tables 7 and 13
    assert exported["legend"]["restriction"]["citation"] == "E.030 (2026), art. 25.1, table 13"


def test_without_the_library_the_error_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "engine.durable.host", None)
    monkeypatch.setattr(chained, "loaded", chained.loaded.__wrapped__)
    with pytest.raises(facts.InputError, match=r'pip install "\.\[durable\]"'):
        engine.check(facts.parse({"storeys": [{}]}), engine="durable")
