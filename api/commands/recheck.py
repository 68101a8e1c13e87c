"""`dictamen recheck`."""

import json
from enum import StrEnum
from typing import Annotated

import typer

from api.cases import console
from api.options import LangOption, Language
from api.terminal import complain
from facts.model.base import Text

app = typer.Typer()

_WHERE = Text("presentación {}, bloque {}", "round {}, block {}")
_COUNT = Text("Expedientes que cambiarían: {}.", "Cases that would change: {}.")


class Format(StrEnum):
    text = "text"
    jsonl = "jsonl"


@app.command()
def recheck(
    format: Annotated[Format, typer.Option(help="El formato de salida.")] = Format.text,
    lang: LangOption = Language.es,
) -> None:
    """Lista los expedientes cuyos hallazgos cambiarían con las reglas instaladas.

    Sale con 1 si hay alguno. No modifica nada.
    """
    from api.cases.recheck import differences

    changed = set()
    for each in differences(console.existing_store(), lang.value):
        changed.add(each.case_id)
        if format is Format.jsonl:
            print(json.dumps(each._asdict()))
            continue
        where = _WHERE.say(lang.value).format(each.round, each.block)
        console.print_rows([(each.municipality, each.number, each.state, where, _arrow(*each.verdict))])
        console.print_rows(("", error) for error in each.errors)
        for finding, fields in each.findings.items():
            console.print_rows(
                [("", finding, *(f"{name}: {_arrow(*pair)}" for name, pair in fields.items()))]
            )
    complain([_COUNT.say(lang.value).format(len(changed))])
    if changed:
        raise typer.Exit(1)


def _arrow(stored: object, now: object) -> str:
    return " → ".join("-" if value is None else str(value) for value in (stored, now))
