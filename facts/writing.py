"""From a description to plain data and files."""

from typing import Any, Literal

from facts.formats import json
from facts.model import Building

Format = Literal["yaml", "json", "xlsx"]


def dump(building: Building) -> dict[str, Any]:
    """Plain JSON data, with absent fields left out."""
    return building.model_dump(mode="json", exclude_none=True)


def dumps(building: Building, format: Format = "yaml") -> bytes:
    """The bytes of a file that `loads` reads back as the same description."""
    if format == "json":
        return json.write(dump(building))
    if format == "yaml":
        from facts.formats import yaml

        return yaml.write(dump(building))
    if format == "xlsx":
        from facts.workbook.writing import write

        return write(dump(building))
    raise ValueError(f"unknown format {format!r}: use yaml, json or xlsx")


def schema() -> dict[str, Any]:
    """The JSON Schema of a description as `dump` writes it. The readers accept more spellings than this."""
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **Building.model_json_schema()}
