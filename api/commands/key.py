"""`dictamen key`: the keys of the case routes."""

import sys
from typing import Annotated

import typer

from api.cases import console
from api.options import LangOption, Language
from api.terminal import complain
from facts.model.base import Text

app = typer.Typer()

_KEEP_IT = Text(
    "Guarde esta clave: no se puede volver a mostrar.", "Keep this key: it cannot be shown again."
)
_REVOKED = Text("revocada", "revoked")
_WAS_REVOKED = Text("Clave revocada.", "Key revoked.")


@app.callback()
def key() -> None:
    """Crea, lista y revoca las claves de acceso a los expedientes."""


@app.command()
def create(
    municipality: console.MunicipalityOption,
    role: console.RoleOption,
    name: console.NameOption,
    colegiatura: console.ColegiaturaOption = None,
    lang: LangOption = Language.es,
) -> None:
    """Crea una clave y la muestra, una sola vez."""
    from api.cases import keys, store

    secret = keys.create(store.configured(), console.holder(municipality, role, name, colegiatura))
    if sys.stdout.isatty():
        complain([_KEEP_IT.say(lang.value)])
    print(secret)


@app.command("list")
def list_(lang: LangOption = Language.es) -> None:
    """Lista las claves: identificador, municipalidad, rol, nombre, colegiatura y estado."""
    from api.cases import keys

    console.print_rows(
        (
            key.id,
            key.municipality,
            key.role,
            key.name,
            key.colegiatura,
            (_REVOKED if key.ended_at else console.CURRENT).say(lang.value),
        )
        for key in keys.listing(console.existing_store())
    )


@app.command()
def revoke(
    key: Annotated[str, typer.Argument(help="El identificador, o la clave misma.")],
    lang: LangOption = Language.es,
) -> None:
    """Revoca una clave, con efecto inmediato."""
    from api.cases import keys

    keys.revoke(console.existing_store(), key)
    print(_WAS_REVOKED.say(lang.value))
