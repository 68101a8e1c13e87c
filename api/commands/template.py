"""`dictamen template`."""

from pathlib import Path
from typing import Annotated

import typer

import engine
import facts
from api import samples
from api.options import LangOption, Language
from facts.model import Text
from facts.model.building import Units
from facts.problems import printable, quoted, refusal
from facts.writing import format_of, save

app = typer.Typer()

_WRITTEN = Text(
    "Se creó {0}. Llénelo y verifíquelo con: dictamen check {0}",
    "Wrote {0}. Fill it in, then run: dictamen check {0}",
)


@app.command()
def template(
    out: Annotated[
        Path, typer.Option("--output", "-o", metavar="ARCHIVO", help="El libro por crear.")
    ] = Path("plantilla.xlsx"),
    blank: Annotated[bool, typer.Option("--blank", help="Sin los datos del ejemplo.")] = False,
    edition: Annotated[
        str | None,
        typer.Option(
            "--edition", metavar="ID", help="Edición de la norma; la de El Salvador añade sus campos."
        ),
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Reemplaza el archivo si ya existe.")] = False,
    lang: LangOption = Language.es,
) -> None:
    """Crea el libro de Excel en el que se describe un edificio, con un ejemplo."""
    if format_of(out) != "xlsx":
        raise refusal("El nombre debe terminar en .xlsx.", "The name must end in .xlsx.", file=str(out))
    save(workbook(edition, blank=blank), out, replace=force)
    print(printable(_WRITTEN.say(lang.value).format(f'"{out}"' if " " in str(out) else out)))


def workbook(edition: str | None = None, *, blank: bool = False) -> bytes:
    """The template. The example stands in Peru, so another country's template is always blank."""
    from facts.workbook.writing import write

    countries = {each["id"]: each["country"] for each in engine.editions()}
    if edition and edition not in countries:
        raise refusal(
            f"No existe la edición {quoted(edition)}. Use: {', '.join(countries)}.",
            f"There is no edition {quoted(edition)}. Use: {', '.join(countries)}.",
        )
    data = facts.dump(facts.load(samples.path("complete")))
    if blank or (edition and countries[edition] != countries.get(data.get("edition", "e030-2026"))):
        data = {"format": data["format"], "units": Units().model_dump()}
    if edition:
        data["edition"] = edition
    return write(data, editions=list(countries), example="storeys" in data)
