"""`dictamen spectrum`."""

import glob
import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer
from pydantic_core import to_json

import facts
from api import batch, output
from api.options import EditionOption, LangOption, Language
from api.render.spectrum import notes, spectrum_csv, spectrum_etabs, spectrum_text
from api.terminal import WIDTH, complain, screen
from engine.spectrum import Spectrum
from engine.spectrum import spectrum as design_spectrum
from facts import records

app = typer.Typer()

_EXIT_STATUS = {"pass": 0, "fail": 1}
_UNDECIDED = 3


class Format(StrEnum):
    text = "text"
    json = "json"
    csv = "csv"
    etabs = "etabs"
    svg = "svg"
    png = "png"


class Direction(StrEnum):
    x = "x"
    y = "y"
    vertical = "vertical"


class Unit(StrEnum):
    g = "g"
    metres = "m/s2"
    centimetres = "cm/s2"


@app.command()
def spectrum(
    file: Annotated[str, typer.Argument(metavar="ARCHIVO", help="La descripción del edificio.")],
    record_files: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[REGISTRO...]",
            help="Con --records: archivos AT2 o de dos columnas, las dos componentes de cada par seguidas.",
        ),
    ] = None,
    edition: EditionOption = None,
    format: Annotated[
        Format | None, typer.Option("--format", help="Formato. Si falta, el de la extensión de -o, o text.")
    ] = None,
    direction: Annotated[
        Direction | None,
        typer.Option("--direction", help="Una sola dirección. Si falta, todas; en etabs, x."),
    ] = None,
    with_records: Annotated[
        bool, typer.Option("--records", help="Verifica el escalamiento de los registros que siguen.")
    ] = False,
    record_unit: Annotated[
        Unit | None, typer.Option("--record-unit", help="Unidad de los registros de dos columnas.")
    ] = None,
    scale: Annotated[
        list[float] | None,
        typer.Option(
            "--scale", metavar="FACTOR", help="Factor de los registros: uno, o repetido para cada par."
        ),
    ] = None,
    lang: LangOption = Language.es,
    out: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="SALIDA", help="Archivo de salida.")
    ] = None,
) -> None:
    """Da el espectro de diseño, y verifica el escalamiento de registros.

    Código de salida: 0 correcto, 1 los registros no alcanzan, 2 datos con errores, 3 faltan registros.
    """
    format = format or Format.__members__.get(out.suffix[1:].lower() if out else "", Format.text)
    paths = [path for pattern in record_files or () for path in _matches(pattern)]
    if with_records != bool(paths) or (not paths and (scale or record_unit)):
        raise typer.BadParameter(
            "los registros se dan así: --records UNO.AT2 OTRO.AT2", param_hint="--records"
        )
    if format == "png" and out is None and sys.stdout.isatty():
        raise typer.BadParameter("un PNG necesita un archivo, como -o espectro.png.", param_hint="-o")
    building, components = facts.load(file), [records.load(path, record_unit) for path in paths]
    if out and out.exists() and any(map(out.samefile, [file, *paths])):
        raise typer.BadParameter(f"{out} es uno de los archivos de datos.", param_hint="-o")
    try:
        found = design_spectrum(building, edition, lang=lang.value, records=components, scales=scale or ())
    except facts.InputError as error:
        raise batch.of_file(error, file) from None
    if direction:
        found = _only(found, direction.value)
    side = direction.value if direction else "x"
    output.write_stream([_written(found, format, side, out is None)], out)
    if format not in ("text", "json"):
        complain(notes(found, side if format == "etabs" else None))
    if found["scaling"]:
        raise typer.Exit(_EXIT_STATUS.get(found["scaling"]["finding"]["status"], _UNDECIDED))


def _matches(pattern: str) -> list[str]:
    """Windows leaves wildcards to the program."""
    return [pattern] if Path(pattern).exists() else sorted(glob.glob(pattern)) or [pattern]  # noqa: PTH207


def _only(found: Spectrum, side: str) -> Spectrum:
    if side not in found["accelerations"]:
        raise typer.BadParameter(f"{found['edition']} no tiene ese espectro.", param_hint="--direction")
    return found | {
        "accelerations": {side: found["accelerations"][side]},
        "citations": {side: found["citations"][side]},
    }


def _written(found: Spectrum, format: Format, side: str, on_screen: bool) -> bytes:
    if format == "json":
        return to_json(found, indent=2, inf_nan_mode="null") + b"\n"
    if format == "csv":
        return spectrum_csv(found).encode()
    if format == "etabs":
        return spectrum_etabs(found, side).encode()
    if format == "text":
        colour, width = screen() if on_screen else (False, WIDTH)
        return spectrum_text(found, colour=colour, width=width).encode()
    from api.render.spectrum_plot import spectrum_png, spectrum_svg

    return spectrum_svg(found) if format == "svg" else spectrum_png(found)
