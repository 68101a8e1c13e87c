"""`dictamen restore`."""

from pathlib import Path
from typing import Annotated

import typer

from api.cases import console
from api.options import LangOption, Language
from facts.model.base import Text

app = typer.Typer()

_DONE = Text("Copia restaurada.", "Backup restored.")


@app.command()
def restore(
    file: Annotated[Path, typer.Argument(help="Un archivo de «dictamen backup».")],
    lang: LangOption = Language.es,
) -> None:
    """Restaura una copia de los expedientes en una base de datos vacía."""
    from api.cases import backup, store

    console.print_copied(_DONE, backup.restore(store.configured(), file), lang.value)
