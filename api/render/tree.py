"""One trace as a tree, from a finding or a value down to the input fields."""

from collections.abc import Iterator

from api.render.figures import DIRECTIONS, language
from api.render.lines import Lines
from api.render.plain import compared, named
from api.render.traces import Working, workings
from api.render.view import Entry, assumptions, entries
from api.render.words import Words, words
from api.terminal import WIDTH
from engine.report import Finding, Report
from facts import InputError
from facts.problems import quoted, refusal
from facts.spelling import fold, nearest

_A_SCREENFUL = 60


def explanation(
    report: Report, name: str, *, depth: int | None = None, colour: bool = False, width: int = WIDTH
) -> str:
    """The trace of a rule (`drift.limit`), a finding (`drift.limit:x`) or a value (`V`, `x.V`)."""
    out, said = Lines(colour, width), words(language(report))
    key, direction = _resolve(report, name)
    findings = _findings(report, key, direction)
    roots = [used for finding in findings for used in finding["trace"]["uses"]] if findings else [key]
    directions = {finding["direction"] for finding in findings}
    direction = directions.pop() if len(directions) == 1 and not direction else direction
    tree = _Tree(workings(report, roots, direction), roots, 1 if findings else 0, depth, out, said)
    for entry in entries(report, findings):
        out.gap()
        tree.finding(entry, list(assumptions(report)))
    if not findings:
        tree.node(key, 0, "", "")
    if depth is None and len(out.lines) > _A_SCREENFUL:
        out.gap()
        out.add(said["depth_hint"])
    return str(out)


class _Tree:
    """Opens each node once, where it is nearest to the root; elsewhere it has one line."""

    def __init__(
        self,
        nodes: dict[str, Working],
        roots: list[str],
        first: int,
        depth: int | None,
        out: Lines,
        said: Words,
    ) -> None:
        self.nodes, self.depth, self.out, self.said = nodes, depth, out, said
        self.opened: set[str] = set()
        self.levels = {key: first for key in roots if key in nodes}
        waiting = list(self.levels)
        for key in waiting:  # grows as it goes
            for used in nodes[key].uses:
                if used not in self.levels:
                    self.levels[used] = self.levels[key] + 1
                    waiting.append(used)

    def finding(self, entry: Entry, assumed: list[str]) -> None:
        said = self.said
        self.out.add(f"{said[entry.status].upper()}: {named(entry)} [{entry.rule}]", tone=entry.status)
        details = [
            entry.citation,
            entry.message,
            compared(entry),
            *(f"> {step}" for step in entry.steps),
            *(f"{said['lacks']}: {field.label} [{field.path}]" for field in entry.fields),
            *(self._labelled("assumption", assumed[number - 1]) for number in entry.assumes),
            self._labelled("reading", entry.reading),
            self._labelled("remedy", entry.remedy),
            entry.answered,
        ]
        self._below(details, [key for key in entry.uses if key in self.nodes], 0, "")

    def node(self, key: str, level: int, lead: str, rail: str) -> None:
        node, said = self.nodes[key], self.said
        line = f"{node.title} [{node.field or key}]" + (f" = {node.figure}" if node.figure else "")
        line += f" ({said['assumed']})" if node.assumed else ""
        details = list(self._details(node, level))
        if key in self.opened or level > self.levels[key]:
            pointer = said["see_above" if key in self.opened else "see_below"]
            self.out.add(f"{line} ({pointer})" if details or node.uses else line, lead, rail)
            return
        self.opened.add(key)
        self.out.add(line, lead, rail, tone="heading")
        self._below(details, node.uses, level, rail)

    def _below(self, details: list[str], uses: list[str], level: int, rail: str) -> None:
        uses = uses if self.depth is None or level < self.depth else []
        margin = rail + ("│ " if uses else "  ")
        for detail in details:
            self.out.add(detail, margin, margin + "  ")
        for key in uses:
            branch, below = ("└─ ", "   ") if key == uses[-1] else ("├─ ", "│  ")
            self.node(key, level + 1, rail + branch, rail + below)

    def _details(self, node: Working, level: int) -> Iterator[str]:
        """Below the root, the arithmetic stands for the formula."""
        lines = [node.citation, self._labelled("formula", "" if level and node.steps else node.formula)]
        lines += [f"> {step}" for step in node.steps]
        if node.table and len(node.steps) < len(node.table) - 1:
            (entry, *columns), *rows = node.table
            for number, column in enumerate(columns, 1):
                cells = "; ".join(f"{row[0]}:\u00a0{row[number]}" for row in rows)
                lines.append(f"{column}, {self.said['by']} {entry.lower()}: {cells}")
        lines.append(self._labelled("reading", node.reading))
        lines += [self._labelled("source", source) for source in node.sources]
        return filter(None, lines)

    def _labelled(self, word: str, text: str) -> str:
        return f"{self.said[word]}: {text}" if text else ""


def _findings(report: Report, key: str, direction: str | None) -> list[Finding]:
    return [
        finding
        for finding in report["findings"]
        if key in (finding["id"], finding["rule"]) and direction in (None, finding["direction"] or direction)
    ]


def _resolve(report: Report, name: str) -> tuple[str, str | None]:
    """The rule, finding or node that a name means, and its direction if it names one."""
    findings = report["findings"]
    known = {key: key for key in (*report["trace"], *(f[part] for f in findings for part in ("rule", "id")))}
    readings: list[tuple[str, str | None]] = [(name, None)]
    if name[:1].lower() in DIRECTIONS and name[1:2] == ".":
        readings.append((name[2:], name[0].lower()))
    if name[-1:].lower() in DIRECTIONS and name[-2:-1] in (".", ":"):
        readings.append((name[:-2], name[-1].lower()))
    for key, direction in readings:
        alike = [key] if key in known else [each for each in known if each.casefold() == key.casefold()]
        if len(alike) == 1 and (alike[0] in report["trace"] or _findings(report, alike[0], direction)):
            return alike[0], direction
    raise _unknown(report, name, readings[-1][0])


def _unknown(report: Report, name: str, key: str) -> InputError:
    """Suggests by name and by title, since users know "deriva" and not "drift"."""
    titles = {finding["rule"]: finding["title"] for finding in report["findings"]}
    titles |= {each: node["title"] for each, node in report["trace"].items()}
    wanted, spellings = fold(key), nearest(key, map(fold, titles), limit=3, cutoff=75)
    close = [each for spelling in spellings for each in titles if fold(each) == spelling]
    close += [each for each, title in titles.items() if len(wanted) > 2 and wanted in fold(f"{each} {title}")]
    hints = "; ".join(f"{each} ({titles[each]})" for each in list(dict.fromkeys(close))[:6])
    es = f"¿Quiso decir {hints}?" if hints else "«dictamen rules» muestra sus nombres."
    en = f"Did you mean {hints}?" if hints else '"dictamen rules" lists their names.'
    return refusal(
        f"El informe no tiene ninguna regla ni valor {quoted(name)}. {es}",
        f"The report has no rule or value {quoted(name)}. {en}",
    )
