"""The rule catalogue."""

from urllib.parse import quote


def rule_address(edition: str, rule: str) -> str:
    return f"/normas/{quote(edition)}/{quote(rule)}"
