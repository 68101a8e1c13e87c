"""`dictamen restore`."""

from pathlib import Path
from typing import Annotated

import typer

app = typer.Typer()


@app.command()
def restore(file: Annotated[Path, typer.Argument(help="Un archivo de «dictamen backup».")]) -> None:
    """Restaura una copia de los expedientes en una base de datos vacía."""
    from api.cases import backup, store

    rows = backup.restore(store.configured(), file)
    print(f"Copia restaurada. Expedientes: {rows['cases']}; entradas del registro: {rows['log']}.")
