"""Matplotlib's side of the plots: their look, and SVG that a strict content security policy lets through."""

import io
import logging
import re
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from xml.etree import ElementTree

import matplotlib.style
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator

from engine import wording
from facts.model import Lang

INK, GREY, RED = "#1b2430", "#566171", "#b3261e"

_SVG, _XLINK = "http://www.w3.org/2000/svg", "{http://www.w3.org/1999/xlink}href"
_LOOK: dict[str, Any] = {
    "axes.edgecolor": GREY,
    "axes.grid": True,
    "axes.labelcolor": INK,
    "axes.spines.right": False,
    "axes.spines.top": False,
    "font.size": 10,
    "grid.color": "#e2e6eb",
    "legend.frameon": False,
    "lines.linewidth": 1.6,
    "svg.fonttype": "none",  # text stays text, in the type of the page
    "svg.hashsalt": "dictamen",  # the same report gives the same bytes
    "text.color": INK,
    "text.parse_math": False,  # a storey may be called $1$
    "xtick.color": GREY,
    "ytick.color": GREY,
}
_ONE_AT_A_TIME = threading.Lock()  # matplotlib's settings are global

logging.getLogger("matplotlib.font_manager").setLevel(logging.ERROR)


@contextmanager
def drawing() -> Iterator[None]:
    with _ONE_AT_A_TIME, matplotlib.style.context(_LOOK, after_reset=True), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")  # the reader's fonts draw the text, not matplotlib's
        yield


def new_axes(lang: Lang, across: str = "", up: str = "") -> Axes:
    axes = Figure(figsize=(4.4, 3.5)).add_axes((0.2, 0.14, 0.75, 0.72))
    axes.set(xlabel=across, ylabel=up)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(MaxNLocator(5, steps=[1, 2, 5, 10]))
        axis.set_major_formatter(FuncFormatter(lambda value, _: wording.number(round(float(value), 9), lang)))
    return axes


def as_svg(axes: Axes, prefix: str) -> str:
    """The plot with its legend, with attributes in place of styles, and every id starting with `prefix`."""
    if labels := axes.get_legend_handles_labels()[1]:
        columns = len(labels) if sum(len(label) + 6 for label in labels) <= 38 else 2
        axes.legend(
            loc="lower left", bbox_to_anchor=(0, 1), ncols=columns, borderaxespad=0, columnspacing=1.2
        )
    file = io.StringIO()
    axes.figure.canvas.print_figure(file, format="svg")
    root = ElementTree.fromstring(file.getvalue())
    for element in list(root.iter()):
        element.tag = element.tag.removeprefix(f"{{{_SVG}}}")
        element[:] = [child for child in element if not child.tag.endswith(("}style", "}metadata"))]
        element.attrib = _attributes(element, prefix)
    root.attrib = {"xmlns": _SVG, "viewBox": root.attrib["viewBox"], "stroke-linejoin": "round"}
    return ElementTree.tostring(root, encoding="unicode")


def _attributes(element: ElementTree.Element, prefix: str) -> dict[str, str]:
    attributes = dict(element.attrib)
    for name, value in re.findall(r"([\w-]+):\s*([^;]+)", attributes.pop("style", "")):
        if name == "font":  # older matplotlib: "10px 'DejaVu Sans'"
            attributes["font-size"] = value.split()[0]
        elif name not in ("font-family", "white-space"):
            attributes[name] = value
    if "id" in attributes:
        attributes["id"] = prefix + attributes["id"]
    if _XLINK in attributes:
        attributes["href"] = attributes.pop(_XLINK).replace("#", f"#{prefix}")
    if "clip-path" in attributes:
        attributes["clip-path"] = attributes["clip-path"].replace("#", f"#{prefix}")
    return attributes
