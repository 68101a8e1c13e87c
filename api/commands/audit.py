"""`dictamen audit`: the hash-chained log."""

from typing import Annotated

import typer

from api.cases import console
from api.options import LangOption, Language
from facts.model.base import Text

app = typer.Typer()

_INTACT, _ALTERED = Text("íntegro", "intact"), Text("ALTERADO", "ALTERED")
_ABSENT = Text("Ninguna entrada tiene este hash", "No entry has this hash")


@app.callback()
def audit() -> None:
    """Comprueba el registro de actos de los expedientes."""


@app.command()
def verify(
    expect: Annotated[
        list[str] | None, typer.Option(help="Un hash anotado antes, o el de un Acta, que debe seguir allí.")
    ] = None,
    lang: LangOption = Language.es,
) -> None:
    """Comprueba el registro, y lo guardado contra él. Sale con 1 si algo fue alterado.

    Muestra, por municipalidad, su estado, el número de entradas y el hash de la última.
    """
    from api.cases import audit

    store = console.existing_store()
    chains = audit.verify(store)
    for chain in chains:
        state = (_ALTERED if chain.faults else _INTACT).say(lang.value)
        console.print_rows([(chain.municipality, state, chain.length, chain.head)])
        console.print_rows(("", fault.say(lang.value)) for fault in chain.faults)
    absent = [digest for digest in expect or [] if not audit.holds(store, digest.lower())]
    console.print_rows((_ABSENT.say(lang.value), digest) for digest in absent)
    if absent or any(chain.faults for chain in chains):
        raise typer.Exit(1)
