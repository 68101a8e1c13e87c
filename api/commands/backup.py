"""`dictamen backup`."""

from pathlib import Path
from typing import Annotated

import typer

from api.cases import console

app = typer.Typer()


@app.command()
def backup(file: Annotated[Path, typer.Argument(help="El archivo .zip que se crea.")]) -> None:
    """Copia los expedientes a un archivo, sin detener el servidor."""
    from api.cases.backup import back_up

    rows = back_up(console.existing_store(), file)
    print(f"Copia creada. Expedientes: {rows['cases']}; entradas del registro: {rows['log']}.")
