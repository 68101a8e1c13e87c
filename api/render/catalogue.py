"""The catalogue and the coverage table, for a terminal; the latter also as the page in the docs."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from api.render.lines import Lines
from engine.catalogue import Entry
from engine.coverage import Covered
from engine.describing import Case, Clause, Grid
from facts.model import Lang, Text
from facts.problems import printable

COVERAGE_COMMAND = "dictamen rules coverage --all --format markdown --lang en -o docs/coverage.md"

WORDS = {
    "check": Text("Verificaciones", "Checks"),
    "value": Text("Valores", "Values"),
    "hint": Text("Para ver una regla: dictamen rules REGLA", "To see one rule: dictamen rules RULE"),
    "local": Text("Regla local", "Local rule"),
    "each": Text("Se evalúa por", "Runs over"),
    "arguments": Text("Argumentos", "Arguments"),
    "how": Text("Cómo se decide", "How it is decided"),
    "formula": Text("Cómo se obtiene", "How it is worked out"),
    "applies": Text("Se aplica si", "Applies if"),
    "instead": Text("Antes de calcular, si", "Before any arithmetic, if"),
    "needs": Text("Debe conocerse", "Must be known"),
    "require": Text("Exige", "Requires"),
    "unless": Text("Excepción, si", "Exception, if"),
    "review": Text("Además, si", "Also, if"),
    "ask": Text("En lo demás, pregunta", "Otherwise, it asks"),
    "under": Text("Rige otro artículo si", "Another article holds if"),
    "only": Text("Solo si", "Only if"),
    "case": Text("Si", "If"),
    "else": Text("En los demás casos", "In any other case"),
    "otherwise": Text("A falta de datos", "Failing the data"),
    "assumes": Text("Supuesto", "Assumption"),
    "document": Text("Dónde mirar", "Where to look"),
    "message": Text("Observación, si no cumple", "Objection, if it fails"),
    "remedy": Text("Cómo subsanar", "Remedy"),
    "reading": Text("Interpretación de Dictamen", "Dictamen's reading"),
    "uses": Text("Usa", "Uses"),
    "used_by": Text("La usan", "Used by"),
    "examples": Text("Ejemplos", "Examples"),
    "nothing": Text("sin datos", "nothing given"),
    "blocking": Text("impide la conformidad", "blocks the verdict"),
}
_STATUSES = {
    "pass": Text("cumple", "pass"),
    "fail": Text("no cumple", "fail"),
    "missing": Text("faltan datos", "missing"),
    "review": Text("por revisar", "review"),
    "not_applicable": Text("no aplica", "not applicable"),
}
_KINDS = {
    "computed": Text("calculado", "computed"),
    "review": Text("pregunta", "review"),
    "informative": Text("informativo", "informative"),
    "unaccounted": Text("SIN CUBRIR", "UNACCOUNTED"),
}

_PAGE = Text(
    "# Cobertura\n\nCada artículo de cada edición, con las reglas que lo cubren. **calculado**: las reglas "
    "lo calculan o lo verifican con los datos, y pueden dejar una pregunta. **pregunta**: lo decide el "
    "revisor. **informativo**: no hay qué verificar, por la razón indicada. Ningún ingeniero colegiado ha "
    "revisado las reglas.\n\nEsta página se genera a partir de las reglas:",
    "# Coverage\n\nEach article of each edition, with the rules that account for it. **computed**: rules "
    "work it out or check it on the description, and may leave a question too. **review**: the reviewer is "
    "asked, where the article applies. **informative**: there is nothing to check, for the reason given. "
    "`dictamen rules RULE` explains a rule. No licensed engineer has reviewed the rules.\n\n"
    "This page is generated from the rules and each edition's `coverage.yaml`:",
)
_HEADINGS = Text("Artículo|Asunto|Tipo|Reglas, o razón", "Article|Subject|Kind|Rules, or reason")


def listing(entries: Sequence[Entry], title: str, lang: Lang, out: Lines) -> None:
    out.add(title, tone="heading")
    for kind in ("check", "value"):
        own = [entry for entry in entries if entry["kind"] == kind]
        out.heading(f"{WORDS[kind].say(lang)} ({len(own)})")
        for entry in own:
            cited = entry["citation"] if entry["local"] else entry["article"]
            out.add(f"{entry['title']} ({cited})", f"{printable(entry['rule']):<35} ")
    out.gap()
    out.add(WORDS["hint"].say(lang))


def explanation(entry: Entry, lang: Lang, out: Lines) -> None:
    said = {key: text.say(lang) for key, text in WORDS.items()}
    out.add(f"{entry['rule']}: {entry['title']}", tone="heading")
    out.add(entry["citation"] + (f" ({said['local']})" if entry["local"] else ""))
    for key, names in (("each", entry["each"]), ("arguments", entry["arguments"])):
        out.add(", ".join(names), f"{said[key]}: ")

    out.heading(said["how" if entry["kind"] == "check" else "formula"])
    for clause in entry["clauses"]:
        _clause(clause, said, lang, out)
    several = sum(case["role"] == "case" for case in entry["cases"]) > 1
    for role in ("only", "case", "otherwise"):
        for case in (case for case in entry["cases"] if case["role"] == role):
            out.add(_case(case, said, several), "• ")
        if role == "case" and entry["grid"]:
            _grid(entry["grid"], out)
    out.add(entry["assumes"] or "", f"{said['assumes']}: ")

    for key, text in (
        ("message", entry["message"]),
        ("remedy", entry["remedy"]),
        ("reading", entry["reading"]),
    ):
        if text:
            out.heading(said[key])
            out.add(text)
    if entry["uses"]:
        out.heading(said["uses"])
    for use in entry["uses"]:
        field = f" ({use['field']})" if use["field"] not in (None, use["name"]) else ""
        out.add(use["title"] + field, f"{use['name']:<35} ")
    if entry["used_by"]:
        out.heading(said["used_by"])
        out.add(", ".join(entry["used_by"]))
    if entry["examples"]:
        out.heading(said["examples"])
    for number, example in enumerate(entry["examples"], 1):
        given = (
            " | ".join(f"{each['title']}: {each['value']}" for each in example["given"]) or said["nothing"]
        )
        out.add(f"{example['name']}. {given}" if example["name"] else given, f"{number:>2}. ")
        result = example["value"] or _status(example["status"], example["blocking"], lang)
        out.add(result, "    → ", tone=example["status"])


def _status(status: str | None, blocking: bool, lang: Lang) -> str:
    return (_STATUSES[status].say(lang) if status else "") + (f", {WORDS['blocking'].say(lang)}" * blocking)


def _clause(clause: Clause, said: Mapping[str, str], lang: Lang, out: Lines) -> None:
    out.add(f"{said[clause['role']]}: {clause['condition'] or ''}", "• ")
    if clause["role"] in ("applies", "needs", "require"):
        return
    status = _status(clause["status"], clause["blocking"], lang)
    out.add("; ".join(filter(None, [status, clause["citation"]])), "  → ", tone=clause["status"])
    out.add(clause["message"] or "", "    ")
    for key, text in (("document", clause["document"]), ("remedy", clause["remedy"])):
        out.add(f"{said[key]}: {text}" if text else "", "    ")


def _case(case: Case, said: Mapping[str, str], several: bool) -> str:
    if case["role"] != "case":
        return f"{said[case['role']]}: {case['condition'] or case['value']}"
    if case["condition"]:
        return f"{said['case']} {case['condition']} → {case['value']}"
    return f"{said['else']} → {case['value']}" if several else str(case["value"])


def _grid(grid: Grid, out: Lines) -> None:
    """In columns where they fit the screen, and else a paragraph for each cell."""
    table = [
        [" \\ ".join(grid["by"]), *grid["columns"]],
        *([row["heading"], *row["cells"]] for row in grid["rows"]),
    ]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    if sum(widths) + 3 * len(widths) <= out.width:
        table.insert(1, ["─" * width for width in widths])
        for row in table:
            out.lines.append(printable(" │ ".join(map(str.ljust, row, widths)).rstrip()))
        return
    out.add(" \\ ".join(grid["by"]) + ":")
    for heading, *cells in table[1:]:
        out.add(heading, "• ")
        for column, cell in zip(grid["columns"], cells, strict=True):
            out.add(f"{column}: {cell}" if len(grid["by"]) > 1 else cell, "  → ")


def coverage_text(rows: Sequence[Covered], title: str, lang: Lang, out: Lines) -> None:
    out.heading(title)
    for row in rows:
        article, subject = (
            ("", f"{row['article']}: {row['title']}") if row["local"] else (row["article"], row["title"])
        )
        detail = ", ".join(row["rules"]) or row["reason"]
        out.add(
            f"{subject}: {detail}" if detail else subject,
            f"{article:<13} {_KINDS[row['kind']].say(lang):<12} ",
        )
    out.gap()
    out.add(_counts(rows, lang))


def coverage_page(tables: Mapping[str, Sequence[Covered]], lang: Lang) -> Iterator[str]:
    """Lines of Markdown, from each edition's title and rows."""
    yield from (_PAGE.say(lang), "", "```", COVERAGE_COMMAND, "```")
    for title, rows in tables.items():
        yield from ("", f"## {title}", "", _counts(rows, lang), "")
        yield f"| {_HEADINGS.say(lang).replace('|', ' | ')} |"
        yield "| --- " * 4 + "|"
        for row in rows:
            detail = ", ".join(f"`{name}`" for name in row["rules"]) or row["reason"] or ""
            cells = (row["article"], row["title"], _KINDS[row["kind"]].say(lang), detail)
            yield f"| {' | '.join(map(_markdown, cells))} |"


def _markdown(text: str) -> str:
    return printable(" ".join(text.split())).replace("|", "\\|").replace("<", "&lt;").replace("[", "\\[")


def _counts(rows: Sequence[Covered], lang: Lang) -> str:
    counts: Counter[str] = Counter(row["kind"] for row in rows)
    return ", ".join(f"{_KINDS[kind].say(lang)}: {counts[kind]}" for kind in _KINDS if counts[kind])
