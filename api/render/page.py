"""The report as HTML: a partial for the web application's pages, and one self-contained file."""

import re
from collections.abc import Callable
from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from api.render.plots import plots_of
from api.render.traces import workings
from api.render.view import view_of
from engine.report import Report

TEMPLATES = Path(__file__).with_name("templates")
STYLESHEET = TEMPLATES / "report.css"

Link = Callable[[str], str | None]


def report_body(
    report: Report, *, rule_url: Link | None = None, field_url: Link | None = None, prefix: str = ""
) -> Markup:
    """The report as one `<article>`, with no script and no style of its own. It needs `STYLESHEET`.

    `rule_url` gives the address of a rule, and `field_url` that of a missing field's path, or None for
    no link. `prefix` starts every id, for a page that shows several reports.
    """
    view = view_of(report)
    roots = [value.key for value in view.values] + [key for entry in view.entries for key in entry.uses]
    roots += [column.key for column in view.by_storey] + [near.rule for near in view.near_misses]
    body = templates().get_template("report.html")
    return Markup(
        body.render(
            view=view,
            said=view.words,
            nodes=workings(report, roots),
            plots=plots_of(report, prefix),
            rule_url=rule_url or _no_link,
            field_url=field_url or _no_link,
            anchor=lambda kind, name="": f"{prefix}{kind}-{_as_id(str(name))}".rstrip("-"),
        )
    )


def page(report: Report) -> str:
    view = view_of(report)
    stylesheet = Markup(STYLESHEET.read_text(encoding="utf-8"))
    return templates().get_template("page.html").render(view=view, body=report_body(report), css=stylesheet)


@cache
def templates() -> Environment:
    return Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def _no_link(name: str) -> None:
    return None


def _as_id(name: str) -> str:
    """Different names give different ids, which need no quoting in an address."""
    return re.sub(r"[^A-Za-z0-9_.:]", lambda found: f"-{ord(found[0]):x}_", name)
