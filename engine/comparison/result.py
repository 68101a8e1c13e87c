"""A comparison, as plain JSON data. Its texts are in the language asked for."""

from typing import Any

from typing_extensions import TypedDict

from engine.report import Report, Status, Verdict

COMPARISON_FORMAT = 1


class Point(TypedDict):
    """A finding in brief; its report has the rest under the same `id`."""

    id: str
    rule: str
    title: str
    direction: str | None
    item: str | None
    status: Status
    citation: str
    message: str
    remedy: str | None
    estimated: bool  # it rests on results that were rescaled from the own edition
    own_status: Status | None  # under the own edition; None if that has no such check


class Column(TypedDict):
    """An edition or, where the soil's class under it is not known, one class that it could be."""

    edition: str
    name: str  # "E.030 (2026)"
    notice: str | None
    own: bool
    soil: str | None  # the class that this column supposes
    verdict: Verdict
    headlines: list[Point]  # design shear and drift, whatever their outcome
    failures: list[Point]  # the other checks that fail
    undecided: list[Point]  # the others that lack data or wait on a deciding question


class Cell(TypedDict):
    value: Any
    text: str  # the value as it is printed, without its unit
    article: str
    citation: str
    estimated: bool
    differs: bool  # from the own edition's
    change: float | None  # per cent of the own edition's figure
    causes: list[str]  # the rows that it is worked out from, and that differ too


class Row(TypedDict):
    name: str
    title: str
    unit: str | None
    direction: str | None  # None: it has none, or both are alike
    cells: list[Cell | None]  # one for each column; None where the edition has no such value


class Comparison(TypedDict):
    format: int
    lang: str
    name: str | None
    block: str | None
    own_edition: str
    reports: dict[str, Report]  # of the editions asked for
    by_soil: dict[str, dict[str, Report]]  # edition, then supposed class
    columns: list[Column]  # the own edition is always the first
    rows: list[Row]
