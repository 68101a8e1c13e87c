"""`dictamen recheck`."""

import json
from enum import StrEnum
from typing import Annotated

import typer

from api.cases import console
from api.terminal import complain

app = typer.Typer()


class Format(StrEnum):
    text = "text"
    jsonl = "jsonl"


@app.command()
def recheck(format: Annotated[Format, typer.Option(help="El formato de salida.")] = Format.text) -> None:
    """Lista los expedientes cuyos hallazgos cambiarían con las reglas instaladas.

    Sale con 1 si hay alguno. No modifica nada.
    """
    from api.cases.recheck import differences

    changed = set()
    for each in differences(console.existing_store()):
        changed.add(each.case_id)
        if format is Format.jsonl:
            print(json.dumps(each._asdict()))
            continue
        where = f"presentación {each.round}, bloque {each.block}"
        console.print_rows([(each.municipality, each.number, each.state, where, _arrow(*each.verdict))])
        console.print_rows(("", error) for error in each.errors)
        for finding, fields in each.findings.items():
            console.print_rows(
                [("", finding, *(f"{name}: {_arrow(*pair)}" for name, pair in fields.items()))]
            )
    complain([f"Expedientes que cambiarían: {len(changed)}."])
    if changed:
        raise typer.Exit(1)


def _arrow(stored: object, now: object) -> str:
    return " → ".join("-" if value is None else str(value) for value in (stored, now))
