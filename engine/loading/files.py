"""Reads a file of rules. Whoever wrote it, it is only ever data of a bounded size."""

import json
import re
from pathlib import Path
from typing import Any

import yaml

from engine.loading.errors import RuleError, Source
from facts import Problem
from facts.decoding import decode
from facts.model import Text
from facts.problems import quoted

LARGEST = 500_000  # bytes
DEEPEST = 20
LONGEST_TEXT = 4000  # characters
MOST_ENTRIES = 2000  # of a list or a mapping

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def read_rules(path: Path, wary: bool = False) -> list[Source]:
    data, lines = read_yaml(path, wary)
    if data is None:
        return []
    if not isinstance(data, list) or not all(isinstance(entry, dict) for entry in data):
        raise _refusal(path, 1, "debe ser una lista de reglas", "must be a list of rules")
    return [{**entry, "at": [str(path), line]} for entry, line in zip(data, lines, strict=True)]


def read_yaml(path: Path, wary: bool = False) -> tuple[Any, list[int]]:
    """Its content as JSON data and, if that is a list, the line on which each entry starts.

    `wary` refuses figures that YAML reads otherwise than an engineer means them.
    """
    if path.is_symlink() or not path.is_file():
        raise _refusal(path, None, "no es un archivo común", "is not a plain file")
    try:
        if path.stat().st_size > LARGEST:
            raise _refusal(path, None, f"pasa de {LARGEST} bytes", f"is over {LARGEST} bytes")
        text = decode(path.read_bytes())
        lines = _scan(path, text)
        if wary:
            _refuse_misreadings(path, text)
        return json.loads(json.dumps(yaml.load(text, _Loader), default=str, allow_nan=False)), lines
    except OSError as error:
        raise _refusal(
            path, None, f"no se puede leer ({error.strerror})", f"cannot be read ({error.strerror})"
        ) from None
    except (yaml.YAMLError, ValueError, TypeError) as error:
        mark, cause = getattr(error, "problem_mark", None), getattr(error, "problem", None) or error
        raise _refusal(
            path, mark and mark.line + 1, f"no es YAML válido ({cause})", f"is not valid YAML ({cause})"
        ) from None


def _scan(path: Path, text: str) -> list[int]:
    """Refuses what loading would hide or choke on: repeated keys, aliases, tags and deep nesting."""
    lines = []
    open_: list[tuple[bool, list[Any]]] = []  # each open collection: whether a mapping, and its nodes so far
    for event in yaml.parse(text, _Loader):
        line = _start(event)[0]
        if isinstance(event, yaml.CollectionEndEvent):
            open_.pop()
        if not isinstance(event, yaml.NodeEvent):
            continue
        value = getattr(event, "value", "")
        if isinstance(event, yaml.AliasEvent) or getattr(event, "tag", None) or value == "<<":
            raise _refusal(
                path,
                line,
                "no se admiten alias ni etiquetas de YAML",
                "YAML aliases and tags are not allowed",
            )
        if len(open_) == 1:
            lines.append(line)
        if len(value) > LONGEST_TEXT:
            es, en = (
                f"un texto pasa de {LONGEST_TEXT} caracteres",
                f"a text is over {LONGEST_TEXT} characters",
            )
            raise _refusal(path, line, es, en)
        if open_:
            mapping, seen = open_[-1]
            if mapping and len(seen) % 2 == 0 and value in seen[::2]:
                key = quoted(value)
                raise _refusal(path, line, f"la clave {key} está repetida", f"the key {key} is repeated")
            if len(seen) >= MOST_ENTRIES * (1 + mapping):
                raise _refusal(
                    path, line, f"hay más de {MOST_ENTRIES} entradas", f"has over {MOST_ENTRIES} entries"
                )
            seen.append(value)
        if isinstance(event, yaml.CollectionStartEvent):
            open_.append((isinstance(event, yaml.MappingStartEvent), []))
            if len(open_) > DEEPEST:
                raise _refusal(path, line, "hay demasiados niveles", "is nested too deeply")
    return lines


def _refuse_misreadings(path: Path, text: str) -> None:
    """To YAML, `060101` is octal, and `{4: 0,45}` has the keys 4 and 45."""
    last: tuple[str, Any] | None = None
    for event in yaml.parse(text, _Loader):
        if not isinstance(event, yaml.ScalarEvent) or event.style:
            last = None
            continue
        line, column = _start(event)
        if re.fullmatch(r"0[0-9]+", event.value):
            raise _refusal(
                path,
                line,
                f"escriba {quoted(event.value)} sin el cero inicial o, si es un texto, entre comillas",
                f"write {quoted(event.value)} without its leading zero or, if it is a text, in quotes",
            )
        adjoins = last and (last[1].line + 1, last[1].column + 1) == (line, column)
        if last and adjoins and last[0][-1:].isdigit() and event.value[:1].isdigit():
            raise _refusal(path, line, *decimal_comma(f"{last[0]},{event.value}"))
        last = event.value, event.end_mark


def _start(event: Any) -> tuple[int, int]:
    return event.start_mark.line + 1, event.start_mark.column


def decimal_comma(written: str) -> Text:
    return Text(
        f"{quoted(written)}: use punto decimal o, si son dos números, deje un espacio tras la coma",
        f"{quoted(written)}: use a decimal point or, if they are two numbers, leave a space after the comma",
    )


def _refusal(path: Path, line: int | None, es: str, en: str) -> RuleError:
    return RuleError([Problem(Text(es, en), file=str(path), line=line)])
