"""`dictamen explain`."""

from typing import Annotated

import typer

import engine
import facts
from api import batch, output
from api.options import EditionOption, Engine, EngineOption, LangOption, Language, RulesOption
from api.render.tree import explanation
from api.terminal import screen

app = typer.Typer()


@app.command()
def explain(
    file: Annotated[str, typer.Argument(metavar="ARCHIVO", help="La descripción del edificio.")],
    name: Annotated[
        str,
        typer.Argument(
            metavar="REGLA-O-VALOR", help="Como drift.limit o V; para una dirección, drift.limit:x o x.V."
        ),
    ],
    depth: Annotated[
        int | None, typer.Option(metavar="N", min=0, help="Niveles que se muestran. Si falta, todos.")
    ] = None,
    edition: EditionOption = None,
    lang: LangOption = Language.es,
    rule_engine: EngineOption = Engine.builtin,
    rules: RulesOption = None,
) -> None:
    """Muestra de dónde sale un hallazgo o un valor, hasta los datos."""
    try:
        report = engine.check(
            facts.load(file), edition, lang=lang.value, rules=rules, engine=rule_engine.value, detail=True
        )
    except facts.InputError as error:
        raise batch.of_file(error, file) from None
    colour, width = screen()
    output.write_stream([explanation(report, name, depth=depth, colour=colour, width=width).encode()], None)
