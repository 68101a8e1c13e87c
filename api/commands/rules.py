"""`dictamen rules`: the catalogue, the coverage table, the trial of a local folder, and the export."""

import json
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

import engine
from api import output
from api.options import LangOption, Language, RulesOption
from api.render import catalogue as render
from api.render.lines import Lines
from api.terminal import screen
from engine.coverage import coverage as coverage_of
from engine.loading.shelf import edition_for
from engine.local import try_folder
from facts.model import Text

FAILED = 1

_TRIED = Text("{}: reglas, {}; ejemplos, {}.", "{}: rules, {}; examples, {}.")
_WARNING = Text("Aviso: ", "Warning: ")
_HOLD = Text(
    "Las reglas son válidas y sus ejemplos se cumplen.", "The rules are valid and their examples hold."
)
_DO_NOT_HOLD = Text("Hay ejemplos que no se cumplen.", "Some examples do not hold.")


class Format(StrEnum):
    text = "text"
    json = "json"


class CoverageFormat(StrEnum):
    text = "text"
    json = "json"
    markdown = "markdown"


class Target(StrEnum):
    durable = "durable"


class _Rules(TyperGroup):
    """With no subcommand, `show` is meant."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        if not args or args[0] not in (*self.commands, *ctx.help_option_names):
            args = ["show", *args]
        return super().parse_args(ctx, args)


app = typer.Typer(cls=_Rules)

EditionOption = Annotated[
    str | None,
    typer.Option(
        "--edition", metavar="ID", help="Edición de la norma, como e030-2018. Si falta, la vigente."
    ),
]
OutOption = Annotated[Path | None, typer.Option("--output", "-o", metavar="ARCHIVO", help="Dónde escribir.")]


@app.callback()
def rules() -> None:
    """Lista y explica las reglas, y prueba las de una municipalidad.

    «dictamen rules» lista las de una edición, y «dictamen rules drift.limit» explica una.
    Sus opciones están en «dictamen rules show --help».
    """


@app.command()
def show(
    rule: Annotated[str | None, typer.Argument(metavar="[REGLA]", help="Como drift.limit o S.")] = None,
    edition: EditionOption = None,
    format: Annotated[Format, typer.Option("--format", help="Formato del resultado.")] = Format.text,
    lang: LangOption = Language.es,
    rules: RulesOption = None,
) -> None:
    """Lista las reglas de una edición, o explica una. La palabra «show» puede omitirse."""
    entries = engine.catalogue(edition, lang=lang.value, rules=rules, rule=rule)
    out = Lines(*screen())
    if format == Format.json:
        _write(_json(entries))
        return
    if rule is None:
        render.listing(entries, edition_for(None, edition).title.say(lang.value), lang.value, out)
    else:
        render.explanation(entries[0], lang.value, out)
    _write(str(out))


@app.command()
def coverage(
    edition: EditionOption = None,
    every: Annotated[bool, typer.Option("--all", help="Todas las ediciones.")] = False,
    format: Annotated[
        CoverageFormat, typer.Option("--format", help="Formato del resultado.")
    ] = CoverageFormat.text,
    lang: LangOption = Language.es,
    rules: RulesOption = None,
    out: OutOption = None,
) -> None:
    """Muestra, artículo por artículo, qué reglas cubren la norma."""
    ids = [each["id"] for each in engine.editions()] if every else [edition]
    tables = {
        edition_for(None, id).title.say(lang.value): coverage_of(id, lang=lang.value, rules=rules)
        for id in ids
    }
    if format == CoverageFormat.json:
        _write(_json([row for rows in tables.values() for row in rows]), out)
    elif format == CoverageFormat.markdown:
        _write("\n".join(render.coverage_page(tables, lang.value)) + "\n", out)
    else:
        colour, width = screen()
        lines = Lines(colour and out is None, width)
        for title, rows in tables.items():
            render.coverage_text(rows, title, lang.value, lines)
        _write(str(lines), out)


@app.command("test")
def try_(
    folder: Annotated[Path, typer.Argument(metavar="CARPETA", help="Carpeta con reglas locales.")],
    edition: Annotated[
        str | None,
        typer.Option("--edition", metavar="ID", help="Solo con esta edición. Si falta, con cada una."),
    ] = None,
    lang: LangOption = Language.es,
) -> None:
    """Valida una carpeta de reglas locales y corre sus ejemplos.

    Termina con 0 si todo se cumple, 1 si falla un ejemplo y 2 si las reglas no son válidas.
    """
    trial = try_folder(folder, edition)
    lines = [_TRIED.say(lang.value).format(id, *counts) for id, counts in trial.editions.items()]
    lines += [_WARNING.say(lang.value) + each.describe(lang.value) for each in trial.untested]
    lines += [each.describe(lang.value) for each in trial.failures]
    lines.append((_DO_NOT_HOLD if trial.failures else _HOLD).say(lang.value))
    _write("\n".join(lines) + "\n")
    raise typer.Exit(FAILED if trial.failures else 0)


@app.command()
def export(
    to: Annotated[Target, typer.Option("--to", help="El motor de destino.")],
    edition: EditionOption = None,
    out: OutOption = None,
) -> None:
    """Escribe, en JSON, las reglas categóricas para otro motor."""
    from engine import durable

    _write(_json(durable.export(edition)), out)


def _json(data: object) -> str:
    return json.dumps(data, ensure_ascii=False, indent=2) + "\n"


def _write(text: str, out: Path | None = None) -> None:
    output.write_stream([text.encode(errors="replace")], out)
