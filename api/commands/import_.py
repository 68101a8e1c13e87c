"""`dictamen import`."""

import glob
import os
from collections.abc import Iterator
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer
from pydantic_core import to_json

import facts
from api.options import LangOption, Language
from api.output import write_stream
from api.terminal import BAD_INPUT, complain
from facts import etabs
from facts.etabs.grids import FILE_BYTES
from facts.model import Lang, Text
from facts.problems import printable, refusal
from facts.writing import format_of

app = typer.Typer()

_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".csv", ".tsv", ".txt", ".s2k")
_CASES = Text("Casos de carga:", "Load cases:")
_LIKELY = Text(
    "Por sus nombres, los más probables son estos; confírmelos con la memoria de cálculo:",
    "By their names, these are the likeliest; confirm them against the design report:",
)
_CHOOSE = Text(
    "Repita la orden con --case-x y --case-y, y con --drifts elastic o --drifts amplified.",
    "Run the command again with --case-x and --case-y, and with --drifts elastic or --drifts amplified.",
)


class Drifts(StrEnum):
    elastic = "elastic"
    amplified = "amplified"


class Format(StrEnum):
    yaml = "yaml"
    json = "json"


def _cases(help: str) -> Any:
    return typer.Option(metavar="CASO", help=help)


@app.command()
def import_(
    files: Annotated[
        list[str],
        typer.Argument(metavar="ARCHIVO...", help="Tablas en xlsx, xls, CSV o texto, o su carpeta."),
    ],
    case_x: Annotated[
        list[str] | None, _cases("El sismo en X, sin escalar. Varios, con comas o repitiendo la opción.")
    ] = None,
    case_y: Annotated[list[str] | None, _cases("El sismo en Y, sin escalar.")] = None,
    drift_case_x: Annotated[list[str] | None, _cases("El caso de las derivas en X, si es otro.")] = None,
    drift_case_y: Annotated[list[str] | None, _cases("El caso de las derivas en Y, si es otro.")] = None,
    drifts: Annotated[
        Drifts | None, typer.Option(help="Si las derivas son elásticas o ya amplificadas.")
    ] = None,
    units: Annotated[
        str | None, typer.Option(metavar="FUERZA,LONGITUD", help="Para las tablas sin unidades: tonf,m.")
    ] = None,
    into: Annotated[
        str | None,
        typer.Option(metavar="ARCHIVO", help="La descripción a la que se agregan. No se modifica."),
    ] = None,
    format: Annotated[Format | None, typer.Option(help="Por omisión, el de --output, o yaml.")] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="SALIDA", help="Un archivo .yaml, .json o .xlsx.")
    ] = None,
    lang: LangOption = Language.es,
) -> None:
    """Lee tablas de ETABS o SAP2000 y escribe la descripción. Sin --case-x, lista los casos."""
    paths = [Path(file) for argument in files for file in _expand(argument, output, into)]
    if output and output.exists() and any(path.exists() and path.samefile(output) for path in paths):
        raise refusal(
            "La salida es una de las tablas. Elija otro nombre.",
            "The output is one of the tables. Choose another name.",
            file=str(output),
        )
    by_name = format_of(output) if output else None
    if format and by_name not in (None, format):
        raise refusal(
            f"El nombre no corresponde a --format {format}.",
            f"The name does not fit --format {format}.",
            file=str(output),
        )
    export = etabs.read_tables(_contents(paths))
    if not (case_x or case_y or drift_case_x or drift_case_y) and (cases := etabs.list_cases(export)):
        if output or into:  # a description was expected, and there is none
            complain(_listing(cases, lang.value))
            raise typer.Exit(BAD_INPUT)
        text = "\n".join(map(printable, _listing(cases, lang.value))).encode()
        write_stream([to_json({"cases": cases}, indent=2) if format == "json" else text, b"\n"], None)
        return
    options = etabs.Options(
        case_x=case_x or (),
        case_y=case_y or (),
        drift_case_x=drift_case_x or (),
        drift_case_y=drift_case_y or (),
        drifts=drifts.value if drifts else None,
        units=units,
    )
    building, account = etabs.import_tables(export, options, facts.load(into) if into else None)
    write_stream([facts.dumps(building, by_name or (format or Format.yaml).value)], output)
    complain(account.describe(lang.value))


def _expand(argument: str, *others: str | Path | None) -> list[str]:
    """The tables that a folder or wildcard stands for: Windows's shells expand neither."""
    if os.path.isdir(argument):  # noqa: PTH112 (Path.is_dir raises on a name that is too long)
        pattern = f"{glob.escape(argument)}{os.sep}*"
    elif "*" in argument or "?" in argument:
        pattern = argument.replace("[", "[[]")
    else:
        return [argument]
    descriptions = {Path(other).resolve() for other in others if other}
    found = [Path(file) for file in sorted(glob.glob(pattern))]  # noqa: PTH207 (the pattern may be absolute)
    return [
        str(path)
        for path in found
        if path.suffix.lower() in _SUFFIXES and path.name[:2] != "~$" and path.resolve() not in descriptions
    ] or [argument]


def _contents(paths: list[Path]) -> Iterator[tuple[str, bytes]]:
    """Sources name a file without its folder, unless that would confuse two."""
    names = [path.name for path in paths]
    for path in paths:
        with path.open("rb") as file:
            name = path.name if names.count(path.name) == 1 else path.as_posix()
            yield os.fsencode(name).decode(errors="replace"), file.read(FILE_BYTES + 1)


def _listing(cases: list[etabs.Case], lang: Lang) -> Iterator[str]:
    yield _CASES.say(lang)
    width = max(len(case.name) for case in cases)
    for case in cases:
        axis = (case.direction or "").upper()
        yield f"  {case.name:{width}}  {case.kind_label.say(lang):18} {axis}".rstrip()
    flags = sorted((option.replace("_", "-"), case.name) for case in cases for option in case.suggested)
    if flags:
        yield _LIKELY.say(lang)
        yield "  " + " ".join(f'--{option} "{name}"' for option, name in flags)
    yield _CHOOSE.say(lang)
