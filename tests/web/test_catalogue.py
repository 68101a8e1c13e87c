"""The rule catalogue."""

import re

import pytest
from playwright.sync_api import expect

import engine


@pytest.mark.parametrize(
    ("query", "found", "left_out"),
    [
        ("TORSION", "Torsión", "Factor de suelo"),
        ("art. 51", "Deriva de entrepiso", "Torsión"),
        ("tabla 4", "Factor de suelo", "Deriva"),
    ],
)
def test_rules_are_found_by_word_article_or_table(page, query, found, left_out):
    page.goto("/normas")
    page.get_by_role("link", name="Norma E.030 Diseño Sismorresistente (2026)", exact=True).click()
    page.get_by_role("searchbox").fill(query)
    with page.expect_navigation():
        page.keyboard.press("Enter")
    expect(page.get_by_role("main")).to_contain_text(found)
    expect(page.get_by_role("main")).not_to_contain_text(left_out)


def test_coverage_leads_to_a_rule_and_its_formula_to_a_table(page):
    page.goto("/normas/e030-2026/cobertura")
    page.get_by_role("link", name="Deriva de entrepiso", exact=True).first.click()
    expect(page.locator(".pairs")).to_contain_text("art. 51, tabla 14")
    page.locator(".formula").get_by_role("link", name="Límite de deriva").first.click()
    expect(page).to_have_url(re.compile("/drift_limit$"))


def test_a_draft_says_that_it_is_not_law(client):
    for address in ("", "/cobertura", "/drift.limit"):
        assert "No es norma" in client.get(f"/normas/e030-2025-draft{address}").text


@pytest.mark.parametrize("edition", ["e030-2026", "sv-marn-draft"])
def test_every_rule_has_a_page(client, edition):
    addresses = set(re.findall(f'href="(/normas/{edition}/[^"]+)"', client.get(f"/normas/{edition}").text))
    assert len(addresses) == len(engine.catalogue(edition)) + 1  # and the coverage
    assert [address for address in addresses if client.get(address).status_code != 200] == []


@pytest.mark.parametrize(
    "address", ["/normas/e030-1977", "/normas/e030-2026/nada", "/revision/ejemplos/nada"]
)
def test_what_does_not_exist_is_a_page(client, address):
    response = client.get(address)
    assert (response.status_code, "<h1>No existe</h1>" in response.text) == (404, True)
