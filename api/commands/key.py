"""`dictamen key`: the keys of the case routes."""

import sys
from typing import Annotated

import typer

from api.cases import console
from api.terminal import complain

app = typer.Typer()


@app.callback()
def key() -> None:
    """Crea, lista y revoca las claves de acceso a los expedientes."""


@app.command()
def create(
    municipality: console.MunicipalityOption,
    role: console.RoleOption,
    name: console.NameOption,
    colegiatura: console.ColegiaturaOption = None,
) -> None:
    """Crea una clave y la muestra, una sola vez."""
    from api.cases import keys, store

    secret = keys.create(store.configured(), console.holder(municipality, role, name, colegiatura))
    if sys.stdout.isatty():
        complain(["Guarde esta clave: no se puede volver a mostrar."])
    print(secret)


@app.command("list")
def list_() -> None:
    """Lista las claves: identificador, municipalidad, rol, nombre, colegiatura y estado."""
    from api.cases import keys

    console.print_rows(
        (
            key.id,
            key.municipality,
            key.role,
            key.name,
            key.colegiatura,
            "revocada" if key.ended_at else "vigente",
        )
        for key in keys.listing(console.existing_store())
    )


@app.command()
def revoke(key: Annotated[str, typer.Argument(help="El identificador, o la clave misma.")]) -> None:
    """Revoca una clave, con efecto inmediato."""
    from api.cases import keys

    keys.revoke(console.existing_store(), key)
    print("Clave revocada.")
