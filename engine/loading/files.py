"""Reads a file of rules. Whoever wrote it, it is only ever data of a bounded size."""

import json
from pathlib import Path
from typing import Any

import yaml

from engine.loading.errors import RuleError, Source
from facts import Problem
from facts.decoding import decode
from facts.model import Text

LARGEST = 500_000  # bytes
DEEPEST = 20

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def read_rules(path: Path) -> list[Source]:
    data, lines = read_yaml(path)
    if data is None:
        return []
    if not isinstance(data, list) or not all(isinstance(entry, dict) for entry in data):
        raise _refusal(path, 1, "debe ser una lista de reglas", "must be a list of rules")
    return [{**entry, "at": [str(path), line]} for entry, line in zip(data, lines, strict=True)]


def read_yaml(path: Path) -> tuple[Any, list[int]]:
    """Its content as JSON data and, if that is a list, the line on which each entry starts."""
    if path.is_symlink() or not path.is_file():
        raise _refusal(path, None, "no es un archivo común", "is not a plain file")
    try:
        if path.stat().st_size > LARGEST:
            raise _refusal(path, None, f"pasa de {LARGEST} bytes", f"is over {LARGEST} bytes")
        text = decode(path.read_bytes())
        lines = _scan(path, text)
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
    open_: list[list[Any] | None] = []  # for each open mapping, its keys and values so far
    for event in yaml.parse(text, _Loader):
        line = event.start_mark.line + 1
        if isinstance(event, yaml.CollectionEndEvent):
            open_.pop()
        if not isinstance(event, yaml.NodeEvent):
            continue
        if isinstance(event, yaml.AliasEvent) or getattr(event, "tag", None):
            raise _refusal(
                path,
                line,
                "no se admiten alias ni etiquetas de YAML",
                "YAML aliases and tags are not allowed",
            )
        if len(open_) == 1:
            lines.append(line)
        if open_ and (seen := open_[-1]) is not None:
            key = getattr(event, "value", None)
            if len(seen) % 2 == 0 and key in seen[::2]:
                raise _refusal(path, line, f"la clave «{key}» está repetida", f"the key '{key}' is repeated")
            if len(seen) > 2000:
                raise _refusal(path, line, "hay demasiadas claves", "there are too many keys")
            seen.append(key)
        if isinstance(event, yaml.CollectionStartEvent):
            open_.append([] if isinstance(event, yaml.MappingStartEvent) else None)
            if len(open_) > DEEPEST:
                raise _refusal(path, line, "hay demasiados niveles", "is nested too deeply")
    return lines


def _refusal(path: Path, line: int | None, es: str, en: str) -> RuleError:
    return RuleError([Problem(Text(es, en), file=str(path), line=line)])
