"""A comparison of editions as HTML: a partial for the web application, and one self-contained file."""

from markupsafe import Markup

from api.render.comparison import view_of
from api.render.page import STYLESHEET, templates
from engine.comparison import Comparison


def comparison_body(comparison: Comparison) -> Markup:
    """One `<article>`, with no script and no style of its own. It needs the report's `STYLESHEET`."""
    view = view_of(comparison)
    return Markup(templates().get_template("comparison.html").render(view=view, said=view.words))


def comparison_page(comparison: Comparison) -> str:
    return (
        templates()
        .get_template("comparison_page.html")
        .render(
            view=view_of(comparison),
            body=comparison_body(comparison),
            css=Markup(STYLESHEET.read_text(encoding="utf-8")),
        )
    )
