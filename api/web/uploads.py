"""Tells, among dropped files, the description from the ETABS tables."""

import facts
from api.web.sent import File
from facts import Building, etabs, limits
from facts.model import Text
from facts.problems import refusal

_DESCRIPTIONS = (".yaml", ".yml", ".json")
_TABLES = (".csv", ".tsv", ".s2k")
_NEITHER = Text(
    "No se pudo leer como plantilla de Excel, como descripción en YAML o JSON ni como tablas de ETABS.",
    "It could not be read as the Excel template, as a description in YAML or JSON, or as ETABS tables.",
)
_NO_PDF = Text(
    "Dictamen no lee memorias ni planos en PDF. Pase sus datos al formulario o a la plantilla de Excel.",
    "Dictamen reads no reports or drawings in PDF. Put their data in the form or in the Excel template.",
)
_NOR_TABLES = Text(
    "Ese es el límite de una descripción. El archivo tampoco se pudo leer como tablas de ETABS.",
    "That is the limit of a description. Nor could the file be read as ETABS tables.",
)
_OVER_A_LIMIT = limits.exceeded(0, "", "").en.partition("0")[0]  # how the refusal for any limit starts


def sort_out(files: list[File]) -> tuple[Building | None, list[File]]:
    """The description, if one came, and the files of tables. Raises InputError."""
    if not files:
        raise refusal("Elija un archivo.", "Choose a file.")
    read = [(file, _description(file)) for file in files]
    described = {name: building for (name, _), building in read if building}
    if sum(building is not None for _, building in read) > 1:
        raise refusal(
            "Hay varias descripciones. Se revisa un bloque a la vez: elija una.",
            "There are several descriptions. One block is checked at a time: choose one.",
            file=", ".join(described),
        )
    tables = [file for file, building in read if building is None]
    try:
        if tables:
            etabs.read_tables(tables)
    except facts.InputError as error:
        raise facts.InputError(
            [facts.Problem(_NEITHER, file=error.problems[0].file), *error.problems]
        ) from None
    return next(iter(described.values()), None), tables


def _description(file: File) -> Building | None:
    """None for a file that makes no attempt at being one."""
    name, data = file
    if data.startswith(b"%PDF"):
        raise facts.InputError([facts.Problem(_NO_PDF, file=name)])
    if name.lower().endswith(_TABLES):
        return None
    try:
        return facts.loads(data, name)
    except facts.InputError as error:
        is_workbook = any(each.cell or (each.field and data.startswith(b"PK")) for each in error.problems)
        if is_workbook or name.lower().endswith(_DESCRIPTIONS):
            raise
        if exceeded := _limits_among(error):
            _refuse_unless_tables(file, exceeded)
        return None


def _refuse_unless_tables(file: File, exceeded: list[facts.Problem]) -> None:
    """An export of ETABS may be far larger than a description."""
    try:
        etabs.read_tables([file])
    except facts.InputError as error:
        raise facts.InputError([*exceeded, facts.Problem(_NOR_TABLES), *_limits_among(error)]) from None


def _limits_among(error: facts.InputError) -> list[facts.Problem]:
    return [problem for problem in error.problems if problem.message.en.startswith(_OVER_A_LIMIT)]
