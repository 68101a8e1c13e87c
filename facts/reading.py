"""From a file to a description."""

import json
import os
from pathlib import Path

import yaml
from pydantic import ValidationError

from facts import places
from facts.decoding import decode
from facts.model import Building, Text
from facts.problems import InputError, Problem, field_name, refusal


def load(path: str | os.PathLike[str]) -> Building:
    try:
        data = Path(path).read_bytes()
    except OSError as error:
        raise refusal("No se puede leer.", "It cannot be read.", file=str(path)) from error
    return loads(data, str(path))


def loads(data: bytes, name: str = "") -> Building:
    text = decode(data)
    try:
        plain = json.loads(text) if name.endswith(".json") else yaml.load(text, yaml.CSafeLoader)
    except (ValueError, yaml.YAMLError) as error:
        raise refusal(str(error), str(error), file=name) from error
    return parse(plain, name)


def parse(data: object, name: str = "") -> Building:
    try:
        building = Building.model_validate(data)
    except ValidationError as error:
        raise InputError(
            [Problem(Text(e["msg"], e["msg"]), field_name(e["loc"]), name or None) for e in error.errors()]
        ) from None
    places.locate(building.site)
    return building
