"""The one way in which the server runs a check."""

import engine
from api.http.settings import Settings
from engine.report import Report
from facts.model.base import Lang
from facts.model.building import Building


def run_check(
    building: Building, edition: str | None = None, *, lang: Lang = "es", detail: bool = False
) -> Report:
    """`engine.check` with the engine and the rule folder that the server was started with."""
    settings = Settings.from_environment()
    return engine.check(
        building, edition, lang=lang, rules=settings.rules, engine=settings.engine, detail=detail
    )
