"""The options that several commands share."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer


class Language(StrEnum):
    es = "es"
    en = "en"


class Engine(StrEnum):
    builtin = "builtin"
    durable = "durable"


EditionOption = Annotated[
    str | None,
    typer.Option(
        "--edition", metavar="ID", help="Edición de la norma, como e030-2018. Prevalece sobre la del archivo."
    ),
]
LangOption = Annotated[Language, typer.Option("--lang", help="Idioma de lo que escribe el comando.")]
EngineOption = Annotated[Engine, typer.Option("--engine", help="Motor de reglas.")]
RulesOption = Annotated[
    Path | None,
    typer.Option(
        "--rules", metavar="CARPETA", exists=True, file_okay=False, help="Carpeta con reglas locales."
    ),
]
