"""JSON, keeping repeated keys and the digits of figures as typed."""

import json
import re
from collections.abc import Iterator
from typing import Any

from facts import limits
from facts.document import Bare, Document, free_key
from facts.problems import InputError, Path, quoted, refusal

_TOKEN = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"|[{}\[\]]|[^\s,:{}\[\]"]+')
_CLOSING_ZERO = re.compile(r"\.[0-9]+0\s*[,}]")  # 1.10 may be a storey's name, which a float would change


def read(text: str) -> Document:
    if text.count(",") > limits.VALUES:
        raise refusal(*limits.exceeded(limits.VALUES, "valores", "values"))
    decoder = _DIGIT_KEEPER if _CLOSING_ZERO.search(text) else _DECODER
    try:
        return Document(decoder.decode(text), lambda: _lines(text))
    except json.JSONDecodeError as error:
        raise _syntax(text, error) from None
    except RecursionError:
        raise refusal(*limits.TOO_DEEP) from None
    except ValueError:
        raise refusal("Hay un número con demasiadas cifras.", "A number has too many digits.") from None


def write(data: dict[str, Any]) -> bytes:
    return (json.dumps(data, ensure_ascii=False, indent=2) + "\n").encode()


def _mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    mapping = dict(pairs)
    if len(mapping) < len(pairs):
        mapping = {}
        for key, value in pairs:
            mapping[free_key(key, mapping)] = value
    return mapping


_DECODER = json.JSONDecoder(object_pairs_hook=_mapping, strict=False)
_DIGIT_KEEPER = json.JSONDecoder(object_pairs_hook=_mapping, parse_float=Bare, strict=False)


def _syntax(text: str, error: json.JSONDecodeError) -> InputError:
    before, rest = text[: error.pos].rstrip()[-2:], text[error.pos :].strip()
    if not rest or error.msg.startswith("Unterminated"):
        es, en = (
            "termina antes de tiempo; falta cerrar comillas o llaves",
            "it ends early; a quote or brace is open",
        )
    elif re.fullmatch("[0-9],[0-9]", before + rest[0]):
        es, en = (
            "un número con coma decimal debe ir entre comillas",
            "a number with a decimal comma needs quotes",
        )
    elif re.match(r",\s*[}\]]", before[-1:] + rest[:40]) or "trailing comma" in error.msg:
        es, en = "sobra una coma antes de cerrar", "there is a comma too many before the close"
    else:
        near = quoted(rest[:30].partition("\n")[0])
        es, en = (
            f"revise comas, comillas y llaves antes de {near}",
            f"check commas, quotes and braces before {near}",
        )
    return refusal(f"El JSON está mal escrito: {es}.", f"The JSON is malformed: {en}.", line=error.lineno)


def _lines(text: str) -> dict[Path, int]:
    """The line of each value of a valid document."""
    lines: dict[Path, int] = {}
    path: list[str | int] = []
    members: list[dict[str, None] | None] = []  # the keys so far of each open object; None for an array
    awaits_key = False
    for token, line in _tokens(text):
        if len(path) > limits.NESTING:
            break
        if token in ("}", "]"):
            del path[-1], members[-1]
        elif awaits_key and (keys := members[-1]) is not None:
            path[-1] = key = free_key(_DECODER.decode(token), keys)
            keys[key] = None
            lines[tuple(path)] = line
            awaits_key = False
            continue
        else:
            if members and members[-1] is None:
                path[-1] = int(path[-1]) + 1
                lines[tuple(path)] = line
            if token in ("{", "["):
                path.append(-1)
                members.append({} if token == "{" else None)
        awaits_key = bool(members) and members[-1] is not None
    return lines


def _tokens(text: str) -> Iterator[tuple[str, int]]:
    line, counted = 1, 0
    for token in _TOKEN.finditer(text):
        line += text.count("\n", counted, token.start())
        counted = token.start()
        yield token[0], line
