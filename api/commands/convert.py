"""`dictamen convert`."""

from pathlib import Path
from typing import Annotated

import typer

import facts
from api.options import LangOption, Language
from api.output import write_stream
from facts.problems import refusal
from facts.writing import format_of, save

app = typer.Typer()


@app.command()
def convert(
    source: Annotated[
        str, typer.Argument(metavar="ENTRADA", help="La descripción: libro de Excel, YAML o JSON.")
    ],
    target: Annotated[
        str,
        typer.Argument(metavar="SALIDA", help="Un archivo .xlsx, .yaml o .json. Con «-», muestra el YAML."),
    ],
    force: Annotated[bool, typer.Option("--force", help="Reemplaza la salida si ya existe.")] = False,
    lang: LangOption = Language.es,
) -> None:
    """Convierte una descripción entre libro de Excel, YAML y JSON, sin perder datos."""
    format = "yaml" if target == "-" else format_of(Path(target))
    if format is None:
        raise refusal(
            "La salida debe terminar en .xlsx, .yaml o .json.",
            "The output must end in .xlsx, .yaml or .json.",
            file=target,
        )
    content = facts.dumps(facts.load(source), format)
    if target == "-":
        write_stream([content], None)
    else:
        save(content, Path(target), replace=force)
