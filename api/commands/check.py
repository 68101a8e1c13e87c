"""`dictamen check`."""

import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

import engine
from api import batch, output
from api.options import EditionOption, Engine, EngineOption, LangOption, Language, RulesOption
from api.terminal import BAD_INPUT, WIDTH, complain, screen
from facts.model import Text

app = typer.Typer()

# In their order of precedence over several files.
EXIT_STATUS: dict[batch.Result, int] = {"refused": BAD_INPUT, "fails": 1, "incomplete": 3, "complies": 0}

_CHECKING = Text("Verificando", "Checking")
_TALLY = Text(
    "Archivos: {total}. Cumplen: {complies}. No cumplen: {fails}. Incompletos: {incomplete}. "
    "Con errores: {refused}.",
    "Files: {total}. Comply: {complies}. Fail: {fails}. Incomplete: {incomplete}. With errors: {refused}.",
)


class Format(StrEnum):
    text = "text"
    json = "json"
    jsonl = "jsonl"
    html = "html"
    pdf = "pdf"


@app.command()
def check(
    arguments: Annotated[
        list[str],
        typer.Argument(
            metavar="ARCHIVO...", help="Descripciones (YAML, JSON o Excel), carpetas o comodines."
        ),
    ],
    edition: EditionOption = None,
    format: Annotated[
        Format | None,
        typer.Option("--format", help="Formato del informe. Si falta, el de la extensión de -o, o text."),
    ] = None,
    lang: LangOption = Language.es,
    out: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", metavar="SALIDA", help="Archivo de salida; carpeta, para varios html o pdf."
        ),
    ] = None,
    rule_engine: EngineOption = Engine.builtin,
    rules: RulesOption = None,
) -> None:
    """Verifica uno o más edificios y emite su informe.

    Código de salida: 0 cumple, 1 no cumple, 2 datos con errores, 3 incompleto.
    """
    files = [file for argument in arguments for file in batch.expand(argument)]
    many = len(arguments) > 1 or files != arguments
    kind: batch.Format = (format or _format_of(out)).value
    colour, width = screen() if out is None else (False, WIDTH)
    named = many or kind == "jsonl"
    job = batch.Job(kind, edition, lang.value, rules, rule_engine.value, named, colour, width)
    into_folder = _goes_into_folder(out, kind, files, many)
    if rules or (edition and many):
        engine.catalogue(edition, rules=rules)  # a fault that every file would share is told once

    results: Counter[batch.Result] = Counter()
    outcomes = output.with_progress(batch.check_all(files, job), len(files), _CHECKING.say(job.lang))
    outcomes = _counted(outcomes, results)
    if out and into_folder:
        output.write_folder(outcomes, out, kind)
    else:
        output.write_stream(output.joined((outcome.body for outcome in outcomes), kind, many), out)
    if many and (kind == "text" or sys.stderr.isatty()):
        counts = {str(result): results[result] for result in EXIT_STATUS}
        complain(["", _TALLY.say(job.lang).format(total=len(files), **counts)])
    raise typer.Exit(next(status for result, status in EXIT_STATUS.items() if results[result]))


def _counted(outcomes: Iterable[batch.Outcome], results: Counter[batch.Result]) -> Iterator[batch.Outcome]:
    for outcome in outcomes:
        results[outcome.result] += 1
        complain(outcome.complaints)
        yield outcome


def _format_of(out: Path | None) -> Format:
    return Format.__members__.get(out.suffix[1:].lower() if out else "", Format.text)


def _goes_into_folder(out: Path | None, format: batch.Format, files: list[str], many: bool) -> bool:
    """Whether `-o` names a folder. Refuses one that cannot hold the result, or that would lose an input."""
    paper = format in batch.PAPER
    if out is None:
        if paper and len(files) > 1:
            raise typer.BadParameter(f"varios informes {format} necesitan una carpeta.", param_hint="-o")
        if format == "pdf" and sys.stdout.isatty():
            raise typer.BadParameter("un PDF necesita un archivo, como -o informe.pdf.", param_hint="-o")
        return False
    if any(_same_file(out, file) for file in files):
        raise typer.BadParameter(f"{out} es uno de los archivos por verificar.", param_hint="-o")
    is_paper = out.suffix[1:].lower() in batch.PAPER and not out.is_dir()
    if paper and len(files) > 1 and (is_paper or out.is_file()):
        raise typer.BadParameter(f"varios informes {format} necesitan una carpeta.", param_hint="-o")
    return paper and (out.is_dir() or (many and not is_paper))


def _same_file(out: Path, file: str) -> bool:
    with suppress(OSError, ValueError):
        return out.samefile(file)
    return False
