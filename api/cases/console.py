"""What the commands that administer cases share."""

from collections.abc import Iterable, Mapping
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from facts.model.base import Lang, Text
from facts.problems import printable

if TYPE_CHECKING:
    from api.cases.forms import Holder
    from api.cases.store import Store


class Role(StrEnum):
    reviewer = "reviewer"
    intake = "intake"
    admin = "admin"


MunicipalityOption = Annotated[
    str, typer.Option("--municipality", help="La municipalidad; se crea si es nueva.")
]
RoleOption = Annotated[Role, typer.Option("--role", help="Revisor, mesa de partes o administrador.")]
NameOption = Annotated[str, typer.Option("--name", help="La persona o el sistema. Firma los dictámenes.")]
ColegiaturaOption = Annotated[str | None, typer.Option("--colegiatura", help="El número de colegiatura.")]

CURRENT = Text("vigente", "current")
_COUNTS = Text("Expedientes: {cases}; entradas del registro: {log}.", "Cases: {cases}; log entries: {log}.")


def holder(municipality: str, role: Role, name: str, colegiatura: str | None) -> "Holder":
    from pydantic import ValidationError

    from api.cases.errors import invalid
    from api.cases.forms import Holder

    try:
        return Holder(municipality=municipality, role=role.value, name=name, colegiatura=colegiatura)
    except ValidationError as error:
        field = str(error.errors()[0]["loc"][0])
        es, en = "debe ser un texto breve, de una línea", "must be a short text, on one line"
        raise invalid(field, f"--{field} {es}.", f"--{field} {en}.") from None


def existing_store() -> "Store":
    """So that a mistyped address is an error, and not a new, empty database that passes every check."""
    from api.cases.errors import Refused
    from api.cases.store import configured

    store = configured()
    if not store.exists():
        raise Refused(404, f"{store.file}: no hay base de datos.", f"{store.file}: there is no database.")
    return store


def print_copied(done: Text, rows: Mapping[str, int], lang: Lang) -> None:
    """`rows` counts those of each table of a backup."""
    print(done.say(lang), _COUNTS.say(lang).format_map(rows))


def print_rows(rows: Iterable[Iterable[object]]) -> None:
    for row in rows:
        print("\t".join(printable("-" if cell is None else str(cell)) for cell in row))
