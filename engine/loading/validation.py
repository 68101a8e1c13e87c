"""Holds rules against their JSON Schema, and says what is wrong in an engineer's words."""

import difflib
import itertools
import json
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import Any

import jsonschema

import rules
from engine.loading.errors import Source, problem
from facts import Problem
from facts.problems import field_name

MOST_PROBLEMS = 50

_TYPES = {
    "string": "un texto", "number": "un número", "boolean": "true o false", "array": "una lista",
    "object": "un bloque de claves", "null": "null",
}  # fmt: skip


@cache
def _validator() -> Any:
    schema = json.loads((Path(rules.__file__).parent / "rule.schema.json").read_text(encoding="utf8"))
    kind: Any = jsonschema.validators.extend(jsonschema.Draft202012Validator, {"uniqueItems": _unique})  # type: ignore[no-untyped-call]
    return kind({"$defs": schema["$defs"], **schema["items"]})


def _unique(validator: Any, wanted: bool, given: Any, schema: Any) -> Iterator[jsonschema.ValidationError]:
    """The library's own takes quadratic time on a list of mappings."""
    if isinstance(given, list) and len(set(map(repr, given))) < len(given):
        yield jsonschema.ValidationError("repeats an entry")


def invalid(sources: Iterable[Source]) -> list[Problem]:
    return list(dict.fromkeys(itertools.islice(_problems(sources), MOST_PROBLEMS)))


def _problems(sources: Iterable[Source]) -> Iterator[Problem]:
    for source in sources:
        for error in _validator().iter_errors({key: value for key, value in source.items() if key != "at"}):
            yield from (problem(source, es, en, field_name(error.absolute_path)) for es, en in _causes(error))


def _causes(error: jsonschema.ValidationError) -> Iterator[tuple[str, str]]:
    wanted: Any = error.validator_value
    given: Any = error.instance
    schema: Any = error.schema
    match error.validator:
        case "additionalProperties":
            for key in given:
                if key not in schema["properties"]:
                    es, en = did_you_mean(key, schema["properties"])
                    yield f"no existe la clave «{key}»{es}", f"there is no key '{key}'{en}"
        case "required":
            yield from ((f"falta «{key}»", f"'{key}' is missing") for key in wanted if key not in given)
        case "dependentRequired":
            for key, others in wanted.items():
                yield from (
                    (f"«{key}» necesita «{o}»", f"'{key}' needs '{o}'")
                    for o in others
                    if key in given and o not in given
                )
        case "oneOf" | "anyOf" if all("required" in option for option in wanted):
            keys = ", ".join(option["required"][0] for option in wanted)
            only = error.validator == "oneOf"
            yield (
                f"debe tener {'una sola' if only else 'alguna'} de: {keys}",
                f"must have {'just one' if only else 'one'} of: {keys}",
            )
        case "type" if wanted == "string" and isinstance(given, int | float):
            yield (
                "escríbalo entre comillas: YAML lee 20.10 como 20.1",
                "put it in quotes: YAML reads 20.10 as 20.1",
            )
        case "type" if wanted == "object" and "es" in schema.get("properties", {}):
            yield (
                "debe llevar los dos idiomas: {es: ..., en: ...}",
                "must have both languages: {es: ..., en: ...}",
            )
        case "type":
            types = [wanted] if isinstance(wanted, str) else wanted
            yield f"debe ser {' o '.join(_TYPES[name] for name in types)}", f"must be {' or '.join(types)}"
        case "enum":
            yield f"debe ser uno de: {', '.join(wanted)}", f"must be one of: {', '.join(wanted)}"
        case "pattern":
            yield (
                "un valor se llama como «altura_total», y una verificación como «local.altura», sin tildes",
                "a value is named like 'total_height', and a check like 'local.height', without accents",
            )
        case "uniqueItems":
            yield "repite un nombre", "repeats a name"
        case "minLength" | "minItems" | "minProperties":
            yield "no puede quedar vacío", "must not be empty"
        case "oneOf" if option := next(
            (each for each in error.context or () if each.validator != "type"), None
        ):
            yield from _causes(option)
        case _:
            yield "no tiene la forma esperada", "is not of the expected form"


def did_you_mean(name: str, known: Iterable[str]) -> tuple[str, str]:
    near = difflib.get_close_matches(name[:100], list(known), 1)
    return (f"; ¿quiso decir «{near[0]}»?", f"; did you mean '{near[0]}'?") if near else ("", "")
