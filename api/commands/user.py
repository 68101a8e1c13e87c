"""`dictamen user`: the people who log in."""

import sys
from getpass import getpass
from typing import Annotated

import typer

from api.cases import console
from api.cases.errors import invalid

app = typer.Typer()
Username = Annotated[str, typer.Argument(help="El nombre de usuario.")]


@app.callback()
def user() -> None:
    """Administra las personas que ingresan a los expedientes con contraseña."""


@app.command()
def create(
    username: Username,
    municipality: console.MunicipalityOption,
    role: console.RoleOption,
    name: console.NameOption,
    colegiatura: console.ColegiaturaOption = None,
) -> None:
    """Crea un usuario. Pide la contraseña, o la lee de la entrada estándar."""
    from api.cases import store, users

    holder = console.holder(municipality, role, name, colegiatura)
    users.create(store.configured(), username, _ask_password(), holder)
    print("Usuario creado.")


@app.command()
def password(username: Username) -> None:
    """Cambia la contraseña, cierra las sesiones del usuario y lo habilita."""
    from api.cases import users

    users.set_password(console.existing_store(), username, _ask_password())
    print("Contraseña cambiada.")


@app.command()
def disable(username: Username) -> None:
    """Deshabilita un usuario y cierra sus sesiones."""
    from api.cases import users

    users.disable(console.existing_store(), username)
    print("Usuario deshabilitado.")


@app.command("list")
def list_() -> None:
    """Lista los usuarios: usuario, municipalidad, rol, nombre, colegiatura y estado."""
    from api.cases import users

    console.print_rows(
        (
            u.username,
            u.municipality,
            u.role,
            u.name,
            u.colegiatura,
            "deshabilitado" if u.ended_at else "vigente",
        )
        for u in users.listing(console.existing_store())
    )


def _ask_password() -> str:
    if not sys.stdin.isatty():
        from facts.decoding import decode

        return decode(sys.stdin.buffer.read()).partition("\n")[0]
    chosen = getpass("Contraseña: ")
    if chosen != getpass("Repítala: "):
        raise invalid("password", "Las contraseñas no coinciden.", "The passwords differ.")
    return chosen
