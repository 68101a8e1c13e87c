"""`dictamen backup`."""

from pathlib import Path
from typing import Annotated

import typer

from api.cases import console
from api.options import LangOption, Language
from facts.model.base import Text

app = typer.Typer()

_DONE = Text("Copia creada.", "Backup made.")


@app.command()
def backup(
    file: Annotated[Path, typer.Argument(help="El archivo .zip que se crea.")], lang: LangOption = Language.es
) -> None:
    """Copia los expedientes a un archivo, sin detener el servidor."""
    from api.cases.backup import back_up

    console.print_copied(_DONE, back_up(console.existing_store(), file), lang.value)
