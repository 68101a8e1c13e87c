import json

import pytest

import engine
import facts
from engine.loading.compiler import rulebook
from engine.loading.shelf import installed


def entry(rule, edition="e030-2026", lang="es"):
    [found] = engine.catalogue(edition, lang=lang, rule=rule)
    return found


@pytest.mark.parametrize("lang", ["es", "en"])
@pytest.mark.parametrize("edition", installed())
def test_every_rule_is_told_in_plain_data(edition, lang):
    entries = engine.catalogue(edition, lang=lang)
    book = rulebook(installed()[edition])
    assert sorted(each["rule"] for each in entries) == sorted([*book.definitions, *book.checks])
    assert json.loads(json.dumps(entries, allow_nan=False)) == entries
    for each in entries:
        assert each["article"] in each["citation"]
        assert each["clauses"] if each["kind"] == "check" else each["cases"] or each["grid"], each["rule"]
        assert not each["local"]


@pytest.mark.parametrize(
    ("edition", "article"),
    [("e030-2003", "15 a"), ("e030-2016", "5.2"), ("e030-2018", "32"), ("e030-2026", "51")],
)
def test_a_rule_cites_each_editions_own_article(edition, article):
    assert entry("drift.limit", edition)["article"] == article


def test_a_table_is_laid_out_with_labels():
    grid = entry("tabulated_S", "e030-2018")["grid"]
    assert (grid["by"], grid["columns"]) == (["Zona sísmica", "Perfil de suelo"], ["S0", "S1", "S2", "S3"])
    assert grid["rows"][0] == {"heading": "4", "cells": ["0,8", "1", "1,05", "1,1"]}
    assert entry("S_soft_end")["grid"]["rows"][0]["cells"][-1] == "—"
    assert {"heading": "timber", "cells": ["7"]} in entry("R0_of", lang="en")["grid"]["rows"]


def test_a_value_tells_its_cases_and_its_stand_in():
    cases = entry("rank_of_vs30")["cases"]
    assert cases[0] == {"role": "case", "condition": "Vs30 ≥ 800", "value": "0"}
    assert cases[-1] == {"role": "case", "condition": None, "value": "4"}
    zone_factor = entry("Z")
    assert [case["role"] for case in zone_factor["cases"]] == ["otherwise"]
    assert "proyectista" in zone_factor["assumes"]
    assert entry("layers_vs30")["cases"][0]["role"] == "only"


def test_a_check_tells_its_clauses_in_order():
    transfer = entry("transfer.limit")
    assert [(clause["role"], clause["status"]) for clause in transfer["clauses"]] == [
        ("applies", "not_applicable"),
        ("require", "fail"),
        ("require", "fail"),
        ("require", "fail"),
        ("unless", "pass"),
    ]
    assert transfer["clauses"][0]["condition"] == "[Zona sísmica] ≥ 2"
    assert transfer["formula"].count("≤ 0,25") == 3
    assert "{" not in transfer["message"] + transfer["remedy"]


def test_an_exception_has_its_own_citation():
    exceptions = [clause for clause in entry("system.allowed")["clauses"] if clause["role"] == "unless"]
    assert (exceptions[0]["citation"], exceptions[0]["status"]) == ("E.030 (2026), art. 21.2", "pass")
    assert all(clause["document"] for clause in exceptions if clause["status"] == "review")


def test_what_a_rule_uses_and_what_uses_it():
    uses = {use["name"]: use for use in entry("drift.limit")["uses"]}
    assert uses["drift_limit"]["kind"] == "value"
    assert uses["storey.drift_max"]["field"] == "storeys[].{x,y}.drift_max"
    assert "drift.limit" in entry("drift_limit")["used_by"]
    assert entry("amplification")["uses"] == []  # its T, TP and TL are its arguments


def test_examples_are_worded():
    assert entry("Z")["examples"][0] == {
        "name": None,
        "given": [{"name": "zone", "title": "Zona sísmica", "value": "4"}],
        "value": "0,45",
        "status": None,
        "blocking": False,
    }


def test_a_findings_id_names_its_rule():
    assert entry("drift.limit:x")["rule"] == "drift.limit"


@pytest.mark.parametrize(
    ("typed", "meant"),
    [("drift.limt", "drift.limit"), ("deriva", "drift.limit"), ("tp", "TP"), ("JUNTA", "separation.gap")],
)
def test_an_unknown_rule_gets_suggestions(typed, meant):
    with pytest.raises(facts.InputError) as error:
        entry(typed)
    assert meant in str(error.value).partition("¿Quiso decir ")[2].rstrip("?").split(", ")
