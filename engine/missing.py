"""What keeps a check from being decided."""

import numpy as np

from engine.deciding import Decision
from engine.language.nodes import NO_GAPS, Gap
from engine.rulebook import Check
from engine.run import Run
from facts.columns import DIRECTIONS, columns
from facts.model import Lang, Text

_MISSING = Text("Para decidirlo falta: {}.", "To decide it, these are needed: {}.")
_UNCOVERED = Text(
    "La norma no da, para este caso, {}. ¿El proyecto lo sustenta por otra vía?",
    "For this case the code does not give {}. Does the project justify it in another way?",
)
_A_FIGURE = Text("un valor con el cual verificarlo", "a figure to check it with")


def gaps_of(check: Check, run: Run, undecided: list[Decision]) -> frozenset[Gap]:
    gaps = NO_GAPS
    for outcome in check.outcomes:
        if outcome.condition and (doubted := [each.cell for each in undecided if outcome in each.doubts]):
            where = np.zeros((2, run.size(check.type.over) if check.type.over else 1), bool)
            where[tuple(zip(*doubted, strict=True))] = True
            gaps |= outcome.condition.gaps(run, where)
    return gaps


def describe_gaps(gaps: frozenset[Gap], run: Run, lang: Lang) -> tuple[list[str], str]:
    """The absent fields, in the description's order, and a message: a question, if there are none."""
    absent: dict[str, list[tuple[int, int]]] = {}
    for name, cell in gaps:
        if cell:
            absent.setdefault(name, []).append(cell)
    if not absent:
        titles = sorted(f"«{run.book.definitions[gap.name].title.say(lang)}»" for gap in gaps)
        return [], _UNCOVERED.say(lang).format(", ".join(titles) or _A_FIGURE.say(lang))
    fields = sorted(absent.keys() - columns().keys())  # values that an example gives as unknown
    labels = list(fields)
    for column in (column for name, column in columns().items() if name in absent):
        lacks_list = column.over is not None and run.entries(column.over.name) is None
        labels.append(_in_a_sentence((column.absent_label() if lacks_list else column.label).say(lang)))
        for side in (0, 1):
            entries = sorted(entry for its_side, entry in absent[column.name] if its_side == side)
            if column.over and len(entries) == run.size(column.over.name) > 1:
                fields.append(column.path(DIRECTIONS[side]))
            else:
                fields += [run.field(column, (side, entry)) for entry in entries]
    return list(dict.fromkeys(fields)), _MISSING.say(lang).format("; ".join(dict.fromkeys(labels)))


def _in_a_sentence(label: str) -> str:
    """In lower case, unless it starts with a symbol such as "Vs30" or "R"."""
    is_symbol = label[1:2].isupper() or not label.split()[0].isalpha() or len(label.split()[0]) < 3
    return label if is_symbol else label[0].lower() + label[1:]
