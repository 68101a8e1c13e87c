"""A report for people: as text, as one HTML file, or as a PDF. Each loads its libraries when called."""

from api.terminal import WIDTH
from engine.report import Report


def text(report: Report, *, file: str | None = None, colour: bool = False, width: int = WIDTH) -> str:
    from api.render.plain import plain_text

    return plain_text(report, file, colour, width)


def html(report: Report) -> str:
    from api.render.page import page

    return page(report)


def pdf(report: Report) -> bytes:
    from api.render.paper import paper

    return paper(report)
