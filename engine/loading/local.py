"""What a local folder may hold: rules that only add to the code, of a bounded size, with no silent slips."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from engine.loading.errors import Source, problem
from engine.loading.files import decimal_comma
from engine.loading.shelf import installed
from engine.loading.written import expressions
from facts import Problem
from facts.model import Text
from facts.problems import field_name, quoted

MOST_FILES = 100
MOST_BYTES = 500_000
MOST_RULES = 500
MOST_CELLS = 4000  # in all its tables, with `a | b` counted as two
LONGEST_LABEL = 200  # characters of a title, a citation or anything else that each finding repeats

_LABELS = ("define", "check", "title", "cite", "symbol", "unit", "words", "of")


def faults_of_folder(folder: Path, paths: list[Path]) -> Iterator[Problem]:
    """`paths` are the files that would be read. One that looks like rules, and would not be, is a fault."""
    if not 0 < len(paths) <= MOST_FILES or sum(path.lstat().st_size for path in paths) > MOST_BYTES:
        message = Text(
            f"debe ser una carpeta con 1 a {MOST_FILES} archivos .yaml, de hasta {MOST_BYTES} bytes en total",
            f"must be a folder with 1 to {MOST_FILES} .yaml files, of up to {MOST_BYTES} bytes in all",
        )
        yield Problem(message, file=str(folder))
    for path in sorted(folder.iterdir()) if folder.is_dir() else []:
        if path not in paths and re.search(r"\.ya?ml(\.txt)?$", path.name, re.IGNORECASE):
            message = Text(
                "con ese nombre no se leería: póngale otro que termine en .yaml",
                "it would not be read under that name: give it another that ends in .yaml",
            )
            yield Problem(message, file=str(path))


def faults_of_rules(sources: list[Source]) -> Iterator[Problem]:
    """Of rules that the schema accepts."""
    cells = 0
    for source in sources:
        if ("define" not in source and "check" not in source) or "report" in source:
            es = "una carpeta local solo agrega reglas: no puede cambiar las de la norma ni sus valores"
            en = "a local folder only adds rules: it cannot change the code's, or its values"
            yield problem(source, es, en)
            continue
        yield from (problem(source, *fault, key) for key, fault in _faults(source))
        if table := source.get("table"):
            cells += _keys(table["rows"]) * _keys(table.get("columns", [""]))
            if cells > MOST_CELLS:
                es, en = (
                    f"las tablas pasan de {MOST_CELLS} celdas",
                    f"the tables have over {MOST_CELLS} cells",
                )
                yield problem(source, es, en, "table")


def _faults(source: Source) -> Iterator[tuple[str, Text]]:
    if "source" not in source["cite"]:
        yield (
            "cite",
            Text("falta «source»: la norma local que se cita", "'source', the local instrument, is missing"),
        )
    known = ", ".join(installed())
    for id in (id for id in source.get("editions", []) if id not in installed()):
        yield "editions", Text(f"{quoted(id)} no es ninguna de: {known}", f"{quoted(id)} is none of: {known}")
    if "table" in source and "of" in source:
        yield "of", Text("una tabla local no lleva argumentos", "a local table takes no arguments")
    for key in (key for key in _LABELS if _longest(source.get(key)) > LONGEST_LABEL):
        yield key, Text(f"pasa de {LONGEST_LABEL} caracteres", f"is over {LONGEST_LABEL} characters")
    for path, written in expressions(source):
        if found := re.search(r"\b\d+,\d+", str(written)):  # max(S, 1,3) would be read as three arguments
            yield field_name(path), decimal_comma(found[0])


def _keys(headings: Any) -> int:
    return sum(str(heading).count("|") + 1 for heading in headings)


def _longest(part: Any) -> int:
    if isinstance(part, dict | list):
        return max(map(_longest, [*part, *part.values()] if isinstance(part, dict) else part), default=0)
    return len(str(part))
