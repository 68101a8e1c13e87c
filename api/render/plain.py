"""The report as text."""

from api.render.lines import Lines
from api.render.view import Entry, Margin, View, view_of
from engine.report import Report

_INDENT = " " * 4


def plain_text(report: Report, file: str | None, colour: bool, width: int) -> str:
    view, out = view_of(report), Lines(colour, width)
    if file:
        out.heading(file, "═")
    for section in (_verdict, _failures, _gaps, _checklist, _near_misses, _values, _assumptions, _foot):
        section(view, out)
    return str(out)


def named(entry: Entry | Margin) -> str:
    return f"{entry.title} ({entry.where})" if entry.where else entry.title


def compared(entry: Entry) -> str:
    return " · ".join(f"{label}: {text}" for label, text in entry.figures)


def _verdict(view: View, out: Lines) -> None:
    said = view.words
    out.add(f"{said[view.verdict].upper()}: {view.title}", tone=view.verdict)
    out.add(view.notice, tone="notice")
    out.add(view.meaning)
    out.gap()
    for label, text in view.particulars:
        out.add(text, f"{label}: ")
    tally = " · ".join(f"{said[status].lower()}\u00a0{count}" for status, count in view.tally)
    out.add(tally, f"{said['findings']}: ")


def _failures(view: View, out: Lines) -> None:
    said = view.words
    if view.failures:
        out.heading(said["failures"].upper())
    for number, entry in enumerate(view.failures, 1):
        out.gap()
        out.add(named(entry), f"{number:>2}. ", tone="fail")
        out.add(f"{entry.citation} [{entry.rule}]", _INDENT)
        out.add(entry.message, _INDENT)
        out.add(compared(entry), _INDENT)
        _grounds(entry, view, out, _INDENT)
        out.add(entry.remedy, f"{_INDENT}{said['remedy']}: ", _INDENT + "  ")


def _grounds(entry: Entry, view: View, out: Lines, indent: str) -> None:
    for step in entry.steps:
        out.add(step, f"{indent}  > ")
    out.add(entry.assumed, f"{indent}{view.words['assumes']}: ")
    out.add(entry.answered, indent)


def _gaps(view: View, out: Lines) -> None:
    if view.gaps:
        out.heading(view.words["gaps"].upper())
        out.add(view.words["gaps_intro"])
    for gap in view.gaps:
        out.gap()
        for entry in gap.entries:
            out.add(f"{named(entry)}. {entry.citation}", "  ", _INDENT, tone="missing")
            out.add(entry.message, _INDENT)
        for field in gap.fields:
            out.add(f"{field.label} [{field.path}]", f"{_INDENT}- ")


def _checklist(view: View, out: Lines) -> None:
    said = view.words
    if view.checklist:
        out.heading(said["checklist"].upper())
        out.add(said["checklist_intro"])
    indent = " " * 7
    for group in view.checklist:
        out.gap()
        out.add(group.document, tone="heading")
        for entry in group.entries:
            box = {None: "  ", True: said["yes"][:2], False: said["no"]}[entry.answer].lower()
            mark = f"{said['blocking'].upper()}. " if entry.blocking else ""
            line = f"{mark}{named(entry)}. {entry.citation} [{entry.rule}]"
            out.add(line, f"  [{box}] ", tone="missing" if entry.blocking else None)
            out.add(entry.message, indent)
            out.add(compared(entry) if entry.contrasts else "", indent)
            out.add("; ".join(field.label for field in entry.fields), f"{indent}{said['or_give']}: ", indent)
            out.add(entry.answered, indent)


def _near_misses(view: View, out: Lines) -> None:
    if view.near_misses:
        out.heading(view.words["near_misses"].upper())
    for near in view.near_misses:
        out.add(f"{named(near)}. {near.citation}", "  - ")
        figures = {"provided": near.provided, "limit": near.required, "margin": near.margin}
        out.add(" · ".join(f"{view.words[word]}: {text}" for word, text in figures.items()), _INDENT)


def _values(view: View, out: Lines) -> None:
    if not view.values:
        return
    out.heading(view.words["values"].upper())
    labels = [f"{value.title} ({value.symbol})" if value.symbol else value.title for value in view.values]
    column = min(max(map(len, labels)), out.width // 2) + 2
    for label, value in zip(labels, view.values, strict=True):
        figure = f"{value.figure} ({view.words['assumed']})" if value.assumed else value.figure
        out.add(figure, f"  {label} ".ljust(column + 2, ".") + " ")


def _assumptions(view: View, out: Lines) -> None:
    if view.assumptions:
        out.heading(view.words["assumptions"].upper())
    for number, text in enumerate(view.assumptions, 1):
        out.add(text, f"{number:>3}. ")


def _foot(view: View, out: Lines) -> None:
    said = view.words
    out.gap()
    out.add(said["explain_hint"])
    out.add(f"{said['who_decides']} {said['unreviewed']}")
    out.add(f"Dictamen {view.version}")
    for name, digest in (("input_hash", view.input_hash), ("rules_hash", view.rules_hash)):
        out.add(digest, f"{said[name]}: ")
