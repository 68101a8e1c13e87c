"""Every article of every edition is accounted for, and no rule cites one that its edition lacks."""

from pathlib import Path

import pytest

from api.cli import main
from api.render.catalogue import COVERAGE_COMMAND
from engine.catalogue import rules_of
from engine.coverage import articles, citings, coverage, within
from engine.loading.compiler import rulebook
from engine.loading.shelf import installed


def run(last):
    return [str(number) for number in range(1, last + 1)]


def sections(lasts):
    return [f"{chapter}.{number}" for chapter, last in lasts.items() for number in run(last)]


def annexes(*numbers):
    return [f"Anexo {number}" for number in numbers]


# The articles that each text prints.
ARTICLES = {
    "e030-2003": run(29) + annexes(1, 2, 3),
    "e030-2016": sections({1: 6, 2: 5, 3: 9, 4: 7, 5: 5, 6: 8, 7: 4, 8: 2, 9: 4}) + annexes(1),
    "e030-2018": run(53) + annexes("I", "II"),
    "e030-2025-draft": run(75) + annexes("I", "II", "III"),
    "e030-2026": run(74) + annexes("I", "II", "III", "IV"),
    "sv-marn-draft": sections({1: 4, 2: 2, 3: 3, 4: 6, 5: 9, 6: 4, 7: 13, 8: 7, 9: 8}) + annexes(1.1, 1.2),
}

each_edition = pytest.mark.parametrize("edition", installed())


def listed(edition):
    return [entry["article"] for entry in articles(installed()[edition])]


def related(article, others):
    return any(within(article, other) or within(other, article) for other in others)


@each_edition
def test_every_article_of_the_text_is_listed_once(edition):
    assert [article for article in ARTICLES[edition] if not related(article, listed(edition))] == []
    assert len(set(listed(edition))) == len(listed(edition))


@pytest.mark.parametrize("edition", [id for id in installed() if id.startswith("e030")])
def test_nothing_is_listed_that_the_text_lacks_and_no_numeral_is_skipped(edition):
    entries = listed(edition)
    assert [entry for entry in entries if not related(entry, ARTICLES[edition])] == []
    numerals = [
        entry.rsplit(".", 1) for entry in entries if "." in entry and entry.replace(".", "").isdigit()
    ]
    earlier = [f"{whole}.{int(last) - 1}" for whole, last in numerals if last != "1"]
    assert [numeral for numeral in earlier if not related(numeral, entries)] == []


@each_edition
def test_every_article_is_accounted_for(edition):
    assert [row["article"] for row in coverage(edition) if row["kind"] == "unaccounted"] == []


@each_edition
def test_entries_are_well_formed_and_name_rules_that_exist(edition):
    rules = rules_of(rulebook(installed()[edition]))
    for entry in articles(installed()[edition]):
        assert entry.keys() <= {"article", "title", "informative", "rules"}, entry
        assert isinstance(entry["article"], str), entry
        for text in (entry["title"], entry.get("informative", entry["title"])):
            assert text.keys() == {"es", "en"}, entry
            assert all(text.values()), entry
        assert set(entry.get("rules", [])) <= rules.keys(), entry


@each_edition
def test_no_rule_cites_an_article_that_the_edition_lacks(edition):
    cited = [citing for rule in rules_of(rulebook(installed()[edition])).values() for citing in citings(rule)]
    entries = listed(edition)
    assert [citing[:2] for citing in cited if not related(citing.article, entries)] == []


def test_a_subdivision_is_within_its_article():
    assert all(within(article, "28.4") for article in ("28.4", "28.4.1", "28.4 b"))
    assert not any(within(article, "28.4") for article in ("28", "28.41", "128.4"))
    assert within("Anexo 2, 3.1", "Anexo 2")
    assert not within("Anexo II", "Anexo I")


def test_kinds_and_what_leaves_an_article_unaccounted(monkeypatch):
    title = {"es": "Asunto", "en": "Subject"}
    entries = [
        {"article": "51", "title": title},
        {"article": "21.2", "title": title},  # cited by an exception of system.allowed
        {"article": "8", "title": title},  # cited by a question of it, as "21.1 y 8"
        {"article": "99", "title": title, "informative": {"es": "Define.", "en": "It defines."}},
        {"article": "98", "title": title, "rules": ["drift.limit"]},
        {"article": "97", "title": title, "rules": ["no.such_rule"]},
        {"article": "51.9", "title": title},  # citing the whole does not account for a part
    ]
    monkeypatch.setattr("engine.coverage.articles", lambda edition: entries)
    rows = coverage("e030-2026", lang="en")
    kinds = ["computed", "computed", "review", "informative", "computed", "unaccounted", "unaccounted"]
    assert [row["kind"] for row in rows] == kinds
    assert "system.allowed" in rows[1]["rules"]
    assert (rows[3]["reason"], rows[4]["rules"]) == ("It defines.", ["drift.limit"])


def test_the_page_in_the_docs_is_current(tmp_path):
    *args, page = COVERAGE_COMMAND.split()[1:]
    with pytest.raises(SystemExit):
        main([*args, str(tmp_path / "page.md")])
    kept = (Path(__file__).parents[2] / page).read_text(encoding="utf8")
    current = kept == (tmp_path / "page.md").read_text(encoding="utf8")
    assert current, f"Run: {COVERAGE_COMMAND}"
