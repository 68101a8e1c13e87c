"""From a file to a description, or to everything that is wrong with it."""

import os
import pathlib
import re
from collections.abc import Mapping
from dataclasses import replace

from pydantic import ValidationError

from facts import bounds, limits
from facts.consistency import inconsistencies
from facts.decoding import decode
from facts.document import Document, as_typed
from facts.formats import json
from facts.model import Building, Text
from facts.model.base import CHECKED_APART
from facts.problems import Fault, InputError, Problem, field_name, printable, refusal
from facts.tidying import Tidying
from facts.values import is_blank

_FORMAT = Building.model_fields["format"].default


def load(path: str | os.PathLike[str]) -> Building:
    """The description in a YAML, JSON or xlsx file. Raises InputError."""
    name = os.fspath(path)
    try:
        with pathlib.Path(name).open("rb") as file:
            data = file.read(limits.FILE_BYTES + 1)
    except (OSError, ValueError) as error:
        raise InputError([Problem(_unreadable(name, error), file=name)]) from None
    return loads(data, name)


def loads(data: bytes, name: str = "") -> Building:
    """The description in a file's bytes; its content and name tell the format. Raises InputError."""
    try:
        return _build(_document(data, name))
    except InputError as error:
        raise _in_file(error, name) from None


def parse(data: object, name: str = "") -> Building:
    """The description in plain data, with the checks and tolerance of a file. Raises InputError."""
    try:
        return _build(Document(data.model_dump() if isinstance(data, Building) else data))
    except InputError as error:
        raise _in_file(error, name) from None


def _document(data: bytes, name: str) -> Document:
    if len(data) > limits.FILE_BYTES:
        raise InputError(
            [Problem(limits.exceeded(limits.FILE_BYTES // 2**20, "MB por archivo", "MB for a file"))]
        )
    if data.startswith(b"PK\x03\x04"):
        from facts.workbook.reading import read

        return read(data)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise refusal(
            "Es un archivo de Office antiguo (.xls) o con contraseña. Guárdelo como .xlsx, sin contraseña.",
            "It is an old Office file (.xls), or has a password. Save it as .xlsx, with no password.",
        )
    if data.startswith(b"%PDF"):
        raise _not_a_description()
    text = decode(data)
    if text.startswith("```"):  # copied with its Markdown fence
        text = re.sub("(?m)^```[a-z]*$", "", text)
    if re.match(r"\s*([{\[]|/[/*])", text):
        try:
            return json.read(text)
        except InputError:  # it may yet be YAML between braces
            if name.lower().endswith(".json") or (
                re.match(r'\s*\{\s*"', text) and not name.lower().endswith("ml")
            ):
                raise
    from facts.formats import yaml

    return yaml.read(text)


def _build(document: Document) -> Building:
    if is_blank(document.data):
        raise refusal("La descripción está vacía.", "The description is empty.")
    if not isinstance(document.data, Mapping):
        raise _not_a_description()
    tidying = Tidying(document.data)
    version = tidying.data.get("format")
    if isinstance(version, int) and version > _FORMAT:  # its other fields are not ours to judge
        newer = Text(
            f"El formato {version} es de una versión más reciente; esta lee el {_FORMAT}. "
            "Actualice Dictamen.",
            f"Format {version} is from a later release; this one reads {_FORMAT}. Update Dictamen.",
        )
        raise InputError(_placed([(("format",), newer)], document, tidying))
    faults, building = tidying.faults, None
    try:
        building = Building.model_validate(tidying.data, context=CHECKED_APART)
    except ValidationError as error:
        faults += bounds.explain(error, tidying.data)
    faults += inconsistencies(tidying.data)
    if building is None or faults or document.problems:
        raise InputError(_first(document.problems + _placed(faults, document, tidying)))
    return building


def _placed(faults: list[Fault], document: Document, tidying: Tidying) -> list[Problem]:
    """Each fault with its line or cell; one about an absent field takes those of what holds it."""
    positions = document.positions()
    problems = []
    for path, message in faults[: limits.PROBLEMS + 1]:
        typed = tidying.as_typed(path)
        holders = (typed[:depth] for depth in range(len(typed), 0, -1))
        position = next((positions[holder] for holder in holders if holder in positions), None)
        line, cell = (position, None) if isinstance(position, int) else (None, position)
        field = field_name(step if isinstance(step, int) else as_typed(step) for step in path)
        problems.append(Problem(message, printable(field) or None, line=line, cell=cell))
    return sorted(problems, key=lambda problem: problem.line or 0)


def _first(problems: list[Problem]) -> list[Problem]:
    if len(problems) <= limits.PROBLEMS:
        return problems
    more = Text("Hay más errores; corrija primero estos.", "There are more errors; correct these first.")
    return [*problems[: limits.PROBLEMS], Problem(more)]


def _in_file(error: InputError, name: str) -> InputError:
    return InputError([replace(problem, file=name or None) for problem in error.problems])


def _not_a_description() -> InputError:
    return refusal(
        "No es la descripción de un edificio: se espera el libro de «dictamen template», o YAML o JSON con "
        "campos como «storeys». Las tablas de ETABS se leen con «dictamen import».",
        "It is not a building description: the workbook of 'dictamen template' is expected, or YAML or JSON "
        "with fields such as 'storeys'. ETABS tables are read with 'dictamen import'.",
    )


def _unreadable(name: str, error: Exception) -> Text:
    if isinstance(error, FileNotFoundError):
        return Text("No existe el archivo.", "There is no such file.")
    if os.path.isdir(name):  # noqa: PTH112 (unlike Path.is_dir, it never raises)
        return Text("Es una carpeta, no un archivo.", "It is a folder, not a file.")
    if isinstance(error, PermissionError):
        return Text(
            "No hay permiso para leer el archivo, o lo tiene abierto otro programa.",
            "There is no permission to read the file, or another program has it open.",
        )
    return Text(f"No se puede leer el archivo ({error}).", f"The file cannot be read ({error}).")
