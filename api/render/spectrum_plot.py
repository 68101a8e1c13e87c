"""A design spectrum as a picture; given records, their spectra against the one that they must reach."""

import io

from matplotlib.axes import Axes

from api.render.spectrum import language, spectrum_words
from api.render.svg import GREY, INK, RED, as_svg, drawing, new_axes
from engine.spectrum import Spectrum

_STYLES = {"x": ("#1d4f91", "-"), "y": ("#a85a00", "--"), "vertical": (GREY, ":")}
_LONGEST_SHOWN = 5.0  # s; the table goes further


def spectrum_svg(spectrum: Spectrum) -> bytes:
    with drawing():
        svg = as_svg(_drawn(spectrum), "")
    return svg.replace("<svg ", '<svg font-family="sans-serif" ', 1).encode()


def spectrum_png(spectrum: Spectrum) -> bytes:
    file = io.BytesIO()
    with drawing():
        axes = _drawn(spectrum)
        axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=3, borderaxespad=0)
        axes.figure.canvas.print_figure(file, format="png", dpi=200, metadata={"Software": None})
    return file.getvalue()


def _drawn(spectrum: Spectrum) -> Axes:
    said = spectrum_words(spectrum)
    axes = new_axes(language(spectrum), f"{said['period']} (s)", "Sa (g)")
    axes.figure.set_size_inches(7.5, 5)  # type: ignore[union-attr]
    axes.set_position((0.1, 0.11, 0.86, 0.72))
    axes.figure.suptitle(spectrum["edition_title"], x=0.1, horizontalalignment="left")
    if scaling := spectrum["scaling"]:
        periods = scaling["periods"]
        for number, each in enumerate(scaling["sets"]):
            label = None if number else said["records"]
            axes.plot(periods, each["spectrum"], color=GREY, linewidth=0.6, alpha=0.6, label=label)
        axes.plot(periods, scaling["mean"], color=INK, label=said["mean"])
        axes.plot(periods, scaling["target"], color=RED, linestyle="--", label=said["target"])
        axes.set_xlim(periods[0], periods[-1])
    else:
        for side, curve in spectrum["accelerations"].items():
            colour, dashes = _STYLES[side]
            axes.plot(spectrum["periods"], curve, color=colour, linestyle=dashes, label=said[side])
        axes.set_xlim(0, _LONGEST_SHOWN)
    axes.set_ylim(0, 1.08 * axes.dataLim.y1)
    return axes
