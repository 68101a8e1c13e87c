"""Inheritance between editions, the choice of one, and the cache of validated rules."""

import pytest

import engine
import facts
from engine.loading.inheritance import inherit
from engine.loading.shelf import installed
from engine.loading.sources import edition_sources
from tests.engine.toy import building

AT = {"at": ["child.yaml", 1]}
CLAUSE = {"id": "roof", "when": "light_roof", "cite": {"article": "2.1"}}
PARENT = [
    {"define": "a", "cite": {"article": "1", "table": "9"}, "value": 1, "unit": "m"},
    {"check": "b.c", "cite": {"article": "2"}, "require": "a > 0", "unless": [CLAUSE]},
]
KEEP_A = {"keep": "a", "cite": {"article": "7"}, **AT}
REPEAL = {"repeal": "b.c", **AT}


def test_logic_is_inherited_and_a_citation_never_is():
    keep = {"keep": "b.c", "cite": {"article": "8"}, "clauses": {"roof": {"article": "8.1"}}, **AT}
    value, check = inherit(PARENT, [KEEP_A, keep], "edition.yaml")
    assert (value["value"], value["cite"]) == (1, {"article": "7"})
    assert check["unless"] == [{**CLAUSE, "cite": {"article": "8.1"}}]
    assert PARENT[1]["unless"][0]["cite"] == {"article": "2.1"}


def test_an_amendment_replaces_the_keys_that_it_gives():
    amend = {"amend": "a", "cite": {"article": "7"}, "cases": [{"then": 2}], "unit": None, **AT}
    assert inherit(PARENT, [amend, REPEAL], "edition.yaml") == [
        {"define": "a", "cite": {"article": "7"}, "cases": [{"then": 2}], **AT}
    ]


@pytest.mark.parametrize(
    ("own", "said"),
    [
        ([KEEP_A], "keep, amend or repeal is missing for: b.c"),
        ([KEEP_A, {"keep": "b.c", "cite": {"article": "8"}, **AT}], "'roof' lacks its citation"),
        ([KEEP_A, REPEAL, {"repeal": "z", **AT}], "'z' is not inherited"),
        ([KEEP_A, KEEP_A, REPEAL], "'a' is repeated"),
    ],
)
def test_an_edition_must_account_for_what_it_inherits(own, said):
    with pytest.raises(engine.RuleError) as refusal:
        inherit(PARENT, own, "edition.yaml")
    assert said in refusal.value.describe("en")[0]


@pytest.mark.parametrize(
    ("filed_on", "edition"),
    [
        (None, "e030-2026"),
        ("2016-01-24", "e030-2003"),
        ("2016-01-25", "e030-2016"),
        ("2018-10-23", "e030-2016"),
        ("2018-10-24", "e030-2018"),
        ("2026-05-03", "e030-2018"),  # never the draft
        ("2026-05-04", "e030-2026"),
    ],
)
def test_the_filing_date_picks_the_edition(filed_on, edition):
    assert engine.check(building(filed_on=filed_on))["edition"] == edition


def test_a_named_edition_outranks_the_date_and_the_caller_outranks_both():
    described = building(edition="e030-2016", filed_on="2026-09-01")
    assert engine.check(described)["edition"] == "e030-2016"
    assert engine.check(described, "e030-2003")["edition"] == "e030-2003"
    with pytest.raises(facts.InputError, match="e030-2018"):
        engine.check(described, "e030-2019")


def test_a_draft_says_on_its_face_that_it_is_not_law():
    assert "No es norma" in engine.check(building(), "e030-2025-draft")["notice"]
    assert engine.check(building(), "e030-2018")["notice"] is None


def test_an_answer_to_no_rule_is_refused_with_the_nearest_name():
    answer = {"rule": "analysis.partition", "answer": True, "by": "Revisor 1", "role": "reviewer"}
    with pytest.raises(facts.InputError, match=r"answers\[0\].rule.*analysis.partitions"):
        engine.check(building(answers=[answer]))


def test_a_damaged_cache_is_never_used(tmp_path, monkeypatch):
    monkeypatch.setenv("DICTAMEN_CACHE", str(tmp_path))
    edition = installed()["e030-2026"]
    fresh = edition_sources(edition)
    (kept,) = tmp_path.iterdir()
    assert edition_sources(edition) == fresh
    kept.write_bytes(kept.read_bytes().replace(b"0.007", b"0.009"))
    assert edition_sources(edition) == fresh
