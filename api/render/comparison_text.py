"""A comparison of editions as text."""

import textwrap
from itertools import zip_longest

from api.render.comparison import ComparisonView, view_of
from api.render.lines import Lines
from api.terminal import WIDTH
from engine.comparison import Comparison

_LEAST_LABEL, _MOST_LABEL = 20, 44


def comparison_text(comparison: Comparison, *, colour: bool = False, width: int = WIDTH) -> str:
    view, out = view_of(comparison), Lines(colour, width)
    said = view.words
    out.add(f"{said['comparison'].upper()}: {view.title}", tone="heading")
    out.gap()
    for answer in view.answers:
        tag = f" [{said['estimate']}]" if answer.estimated else ""
        out.add(f"{answer.name}: {said[answer.verdict].upper()}{tag}", tone=answer.verdict)
        out.add(answer.text, "    ")
        out.add(answer.notice, "    ")
    out.gap()
    out.add(said["how"])
    out.heading(said["parameters"].upper())
    out.add(said["table_hint"])
    _table(view, out)
    for side in view.sides:
        out.heading(f"{side.heading}: {said[side.verdict].upper()}")
        for remark in side.remarks:
            tags = f" [{', '.join(remark.tags)}]" if remark.tags else ""
            out.add(
                f"{said[remark.status]}: {remark.title}{tags}. {remark.citation}", "  ", tone=remark.status
            )
            out.add(remark.message, " " * 6)
        out.add(side.undecided, f"  {said['undecided']}: ", " " * 6)
    out.gap()
    out.add(f"{said['who_decides']} {said['unreviewed']}")
    return str(out)


def _table(view: ComparisonView, out: Lines) -> None:
    """In as many parts as the width calls for, each led by the own edition. It holds no user's text."""
    said = view.words
    head = [[*textwrap.wrap(side.name, 12), *textwrap.wrap(side.note, 12)] for side in view.sides]
    rows = [("", head)]
    for line in view.lines:
        cells = [
            [each.text, f"{each.change} §{each.article}".strip() * bool(each.article)]
            for each in line.figures
        ]
        rows.append((line.label, cells))
    rows.append((said["verdict"], [[said[side.verdict]] for side in view.sides]))
    widths = [2 + max(len(text) for _, cells in rows for text in cells[at]) for at in range(len(view.sides))]

    parts = [[0]]
    for at in range(1, len(widths)):
        if (
            len(parts[-1]) > 1
            and sum(widths[each] for each in parts[-1]) + widths[at] > out.width - _LEAST_LABEL
        ):
            parts.append([0])
        parts[-1].append(at)
    for part in parts:
        out.gap()
        used = sum(widths[at] for at in part)
        room = min(max(out.width - used, _LEAST_LABEL), _MOST_LABEL)
        for number, (label, cells) in enumerate(rows):
            if number in (1, len(rows) - 1):
                out.lines.append("─" * (room + used))
            labels = textwrap.wrap(label, room, subsequent_indent="  ")
            for text, *shown in zip_longest(labels, *(cells[at] for at in part), fillvalue=""):
                figures = "".join(each.rjust(widths[at]) for each, at in zip(shown, part, strict=True))
                if written := (text.ljust(room) + figures).rstrip():
                    out.lines.append(written)
