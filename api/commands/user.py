"""`dictamen user`: the people who log in."""

import sys
from getpass import getpass
from typing import Annotated

import typer

from api.cases import console
from api.cases.errors import invalid
from api.options import LangOption, Language
from facts.model.base import Lang, Text

app = typer.Typer()
Username = Annotated[str, typer.Argument(help="El nombre de usuario.")]

_WAS_CREATED = Text("Usuario creado.", "User created.")
_WAS_CHANGED = Text("Contraseña cambiada.", "Password changed.")
_WAS_DISABLED = Text("Usuario deshabilitado.", "User disabled.")
_DISABLED = Text("deshabilitado", "disabled")
_PASSWORD, _AGAIN = Text("Contraseña: ", "Password: "), Text("Repítala: ", "Again: ")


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
    lang: LangOption = Language.es,
) -> None:
    """Crea un usuario. Pide la contraseña, o la lee de la entrada estándar."""
    from api.cases import store, users

    holder = console.holder(municipality, role, name, colegiatura)
    users.create(store.configured(), username, _ask_password(lang.value), holder)
    print(_WAS_CREATED.say(lang.value))


@app.command()
def password(username: Username, lang: LangOption = Language.es) -> None:
    """Cambia la contraseña, cierra las sesiones del usuario y lo habilita."""
    from api.cases import users

    users.set_password(console.existing_store(), username, _ask_password(lang.value))
    print(_WAS_CHANGED.say(lang.value))


@app.command()
def disable(username: Username, lang: LangOption = Language.es) -> None:
    """Deshabilita un usuario y cierra sus sesiones."""
    from api.cases import users

    users.disable(console.existing_store(), username)
    print(_WAS_DISABLED.say(lang.value))


@app.command("list")
def list_(lang: LangOption = Language.es) -> None:
    """Lista los usuarios: usuario, municipalidad, rol, nombre, colegiatura y estado."""
    from api.cases import users

    console.print_rows(
        (
            u.username,
            u.municipality,
            u.role,
            u.name,
            u.colegiatura,
            (_DISABLED if u.ended_at else console.CURRENT).say(lang.value),
        )
        for u in users.listing(console.existing_store())
    )


def _ask_password(lang: Lang) -> str:
    if not sys.stdin.isatty():
        from facts.decoding import decode

        return decode(sys.stdin.buffer.read()).partition("\n")[0]
    chosen = getpass(_PASSWORD.say(lang))
    if chosen != getpass(_AGAIN.say(lang)):
        raise invalid("password", "Las contraseñas no coinciden.", "The passwords differ.")
    return chosen
