"""From a description to plain data and files."""

from pathlib import Path
from typing import Any, Literal

from facts.formats import json
from facts.model import Building
from facts.problems import refusal

Format = Literal["yaml", "json", "xlsx"]

_SUFFIXES: dict[str, Format] = {".yaml": "yaml", ".yml": "yaml", ".json": "json", ".xlsx": "xlsx"}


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


def format_of(path: Path) -> Format | None:
    return _SUFFIXES.get(path.suffix.lower())


def save(content: bytes, path: Path, *, replace: bool) -> None:
    """Writes a file, but not over someone's work unless told to."""
    if not replace and path.is_file() and path.stat().st_size:
        raise refusal(
            "Ya existe. Elija otro nombre, o reemplácelo con --force.",
            "It already exists. Choose another name, or replace it with --force.",
            file=str(path),
        )
    path.write_bytes(content)


def schema() -> dict[str, Any]:
    """The JSON Schema of a description as `dump` writes it. The readers accept more spellings than this."""
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **Building.model_json_schema()}
