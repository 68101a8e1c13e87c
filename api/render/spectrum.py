"""A design spectrum as text, as CSV, and as the two columns that ETABS loads."""

import csv
import io
from collections.abc import Sequence
from typing import cast

from api.render.figures import figure
from api.render.lines import Lines
from api.render.words import Words, words
from api.terminal import WIDTH
from engine.spectrum import Scaling, Spectrum
from facts.model import Lang, Text

_WORDS = {
    "spectrum": Text("Espectro de diseño", "Design spectrum"),
    "x": Text("X", "X"),
    "y": Text("Y", "Y"),
    "vertical": Text("Vertical", "Vertical"),
    "in_g": Text("Aceleraciones en g", "Accelerations in g"),
    "target": Text("Diseño, R = 1", "Design, R = 1"),
    "mean": Text("Promedio", "Mean"),
    "records": Text("Registros", "Records"),
    "set": Text(
        "{files}: factor {scale}; aceleración máxima {peaks}", "{files}: factor {scale}; peak {peaks}"
    ),
    "factor": Text("Factor adicional que basta: {}.", "Further factor that is enough: {}."),
    "etabs": Text(
        "Dirección {}: período (s) y aceleración en g, ya dividida entre R. En ETABS, use g como factor de "
        "escala del caso de carga (9,81 m/s² o 9806,65 mm/s²).",
        "Direction {}: period (s) and acceleration in g, already divided by R. In ETABS, use g as the load "
        "case's scale factor (9.81 m/s² or 9806.65 mm/s²).",
    ),
    "other_side": Text(
        "El espectro en Y es distinto: pídalo con --direction y.",
        "The spectrum in Y differs: ask for it with --direction y.",
    ),
}
_SCALING_ROWS = 20


def language(spectrum: Spectrum) -> Lang:
    return cast(Lang, spectrum["lang"])


def spectrum_words(spectrum: Spectrum) -> Words:
    lang = language(spectrum)
    return words(lang) | {key: text.say(lang) for key, text in _WORDS.items()}


def spectrum_text(spectrum: Spectrum, *, colour: bool = False, width: int = WIDTH) -> str:
    said, lang, out = spectrum_words(spectrum), language(spectrum), Lines(colour, width)
    out.add(f"{said['spectrum'].upper()}: {spectrum['name'] or said['unnamed']}", tone="heading")
    out.add(spectrum["edition_title"])
    out.add(spectrum["notice"] or "", tone="notice")
    if spectrum["scaling"]:
        _scaling(spectrum["scaling"], said, lang, out)
    out.heading(said["values"].upper())
    for each in spectrum["parameters"]:
        out.add(f"{each['name']} = {figure(each['value'], each['unit'], lang)}. {each['citation']}", "  ")
    if spectrum["assumptions"]:
        out.heading(said["assumptions"].upper())
    for text in spectrum["assumptions"]:
        out.add(text, "  - ")
    out.heading(said["in_g"])
    for side, citation in spectrum["citations"].items():
        out.add(citation, f"  {said[side]}: ")
    curves = {said[side]: curve for side, curve in spectrum["accelerations"].items()}
    _table({"T (s)": spectrum["periods"], **curves}, lang, out)
    return str(out)


def _scaling(scaling: Scaling, said: Words, lang: Lang, out: Lines) -> None:
    out.heading(scaling["finding"]["title"].upper())
    for number, line in enumerate(_outcome(scaling, said, lang)):
        out.add(line, tone=None if number else scaling["finding"]["status"])
    out.gap()
    for number, each in enumerate(scaling["sets"], 1):
        scale, peaks = figure(each["scale"], None, lang), figure(each["peaks"], "g", lang)
        out.add(
            said["set"].format(files=" + ".join(each["files"]), scale=scale, peaks=peaks), f"{number:>3}. "
        )
    # Some of the periods, always with the ends and the one where the records are lowest.
    periods, target, mean = scaling["periods"], scaling["target"], scaling["mean"]
    lowest = min(range(len(periods)), key=lambda at: mean[at] / target[at])
    shown = sorted({*range(0, len(periods), -(-len(periods) // _SCALING_ROWS)), lowest, len(periods) - 1})
    columns = {"T (s)": periods, f"{said['target']} (g)": target, f"{said['mean']} (g)": mean}
    _table({heading: [column[at] for at in shown] for heading, column in columns.items()}, lang, out)


def _outcome(scaling: Scaling, said: Words, lang: Lang) -> list[str]:
    finding = scaling["finding"]
    lines = [f"{said[finding['status']].upper()}. {finding['citation']}", finding["message"]]
    lines.append(finding["remedy"] or said["factor"].format(figure(scaling["factor"], None, lang)))
    return [*lines, f"{said['reading']}: {finding['reading']}"] if "reading" in finding else lines


def _table(columns: dict[str, list[float]], lang: Lang, out: Lines) -> None:
    out.gap()
    widths = [max(len(heading) + 2, 10) for heading in columns]
    rows = [[f"{cell:.4f}" for cell in row] for row in zip(*columns.values(), strict=True)]
    rows = [[cell.replace(".", ",") for cell in row] for row in rows] if lang == "es" else rows
    out.lines += ["".join(map(str.rjust, row, widths)) for row in [list(columns), *rows]]


def spectrum_csv(spectrum: Spectrum) -> str:
    """With decimal points. Given records, their spectra and the one that they must reach."""
    columns = {"period_s": spectrum["periods"]}
    columns |= {f"{side}_g": curve for side, curve in spectrum["accelerations"].items()}
    if scaling := spectrum["scaling"]:
        columns = {"period_s": scaling["periods"], "target_g": scaling["target"], "mean_g": scaling["mean"]}
        columns |= {f"set_{number}_g": each["spectrum"] for number, each in enumerate(scaling["sets"], 1)}
    return _delimited([list(columns), *_rows(*columns.values())], ",")


def spectrum_etabs(spectrum: Spectrum, direction: str) -> str:
    """Figures alone: ETABS reads a function file with no header lines unless it is told otherwise."""
    return _delimited(_rows(spectrum["periods"], spectrum["accelerations"][direction]), "\t")


def _rows(*columns: Sequence[float]) -> list[list[str]]:
    return [[f"{cell:.6f}" for cell in row] for row in zip(*columns, strict=True)]


def _delimited(rows: list[list[str]], delimiter: str) -> str:
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter).writerows(rows)
    return file.getvalue()


def notes(spectrum: Spectrum, etabs: str | None) -> list[str]:
    """What a file of bare figures, or a plot, cannot say. `etabs` is the direction written for ETABS."""
    said, curves = spectrum_words(spectrum), spectrum["accelerations"]
    lines = [spectrum["notice"] or "", *(f"{said['assumption']}: {text}" for text in spectrum["assumptions"])]
    if etabs:
        lines.append(said["etabs"].format(said[etabs]))
        lines.append(said["other_side"] if curves.get("y", curves[etabs]) != curves[etabs] else "")
    if spectrum["scaling"]:
        lines += _outcome(spectrum["scaling"], said, language(spectrum))
    return list(filter(None, lines))
