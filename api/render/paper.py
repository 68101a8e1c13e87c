"""Papers in A4, typeset by typst. What they say reaches typst as JSON, and never as its markup."""

from functools import cache
from pathlib import Path

import typst
from pydantic_core import to_json

from api.render.plots import plots_of
from api.render.traces import Working, workings
from api.render.view import View, view_of
from engine.report import Report

_TEMPLATES = Path(__file__).with_name("templates")


def paper(report: Report) -> bytes:
    view = view_of(report)
    roots = [value.key for value in view.values] + [key for entry in view.failures for key in entry.uses]
    nodes = [
        node for node in workings(report, roots).values() if node.key in roots and _shows_work(node, view)
    ]
    return typeset(_TEMPLATES / "report.typ", {"view": view, "plots": plots_of(report), "workings": nodes})


def _shows_work(node: Working, view: View) -> bool:
    """Whether it has a figure, and more to say than the figure itself."""
    is_blank = node.figure in (view.words["unknown"], view.words["yes"].lower(), view.words["no"].lower())
    return not is_blank and any(step.rpartition(": ")[2] not in node.figure for step in node.steps)


def typeset(template: Path, data: object) -> bytes:
    """A PDF from a template, which may import "sheet.typ" for the page set-up and for `data`."""
    files = {"main.typ": template.read_bytes(), "sheet.typ": (_TEMPLATES / "sheet.typ").read_bytes()}
    inputs = {"data": to_json(data).decode()}
    pdf: bytes = typst.compile(files, font_paths=_fonts(), sys_inputs=inputs)  # type: ignore[call-overload]
    return pdf


@cache
def _fonts() -> typst.Fonts:
    """Only those that typst carries, so that a paper looks the same from every machine."""
    return typst.Fonts(include_system_fonts=False)
