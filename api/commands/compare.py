"""`dictamen compare`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer
from pydantic_core import to_json

import facts
from api import batch, output
from api.options import LangOption, Language, RulesOption
from api.terminal import WIDTH, screen
from engine import comparison

app = typer.Typer()


class Format(StrEnum):
    text = "text"
    json = "json"
    html = "html"


@app.command()
def compare(
    file: Annotated[str, typer.Argument(metavar="ARCHIVO", help="La descripción del edificio.")],
    editions: Annotated[
        str | None,
        typer.Option(
            metavar="ID,ID", help="Ediciones, como e030-2018,e030-2026. Si falta, todas las de E.030."
        ),
    ] = None,
    format: Annotated[
        Format | None, typer.Option("--format", help="Formato. Si falta, el de la extensión de -o, o text.")
    ] = None,
    lang: LangOption = Language.es,
    out: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="SALIDA", help="Archivo de salida.")
    ] = None,
    rules: RulesOption = None,
) -> None:
    """Verifica un edificio con varias ediciones de la norma, lado a lado.

    Código de salida: 0 con cualquier veredicto, 2 datos con errores.
    """
    try:
        building = facts.load(file)
        if out and out.exists() and out.samefile(file):
            raise typer.BadParameter(f"{out} es el archivo por comparar.", param_hint="-o")
        compared = comparison.compare(building, (editions or "").split(","), lang=lang.value, rules=rules)
    except facts.InputError as error:
        raise batch.of_file(error, file) from None
    format = format or Format.__members__.get(out.suffix[1:].lower() if out else "", Format.text)
    output.write_stream([_written(compared, format, out is None)], out)


def _written(compared: comparison.Comparison, format: Format, on_screen: bool) -> bytes:
    if format == "json":
        return to_json(compared, indent=2, inf_nan_mode="null") + b"\n"
    if format == "html":
        from api.render.comparison_page import comparison_page

        return comparison_page(compared).encode()
    from api.render.comparison_text import comparison_text

    colour, width = screen() if on_screen else (False, WIDTH)
    return comparison_text(compared, colour=colour, width=width).encode()
