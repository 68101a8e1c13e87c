"""From a description to plain data and files."""

import json
from typing import Any, Literal

from facts.model import Building

Format = Literal["yaml", "json", "xlsx"]


def dump(building: Building) -> dict[str, Any]:
    """Plain JSON data, with absent fields left out."""
    return building.model_dump(mode="json", exclude_none=True)


def dumps(building: Building, format: Format = "yaml") -> bytes:
    """The bytes of a file that `loads` reads back as the same description."""
    if format == "json":
        return (json.dumps(dump(building), ensure_ascii=False, indent=2) + "\n").encode()
    import yaml

    return yaml.safe_dump(dump(building), allow_unicode=True, sort_keys=False).encode()


def schema() -> dict[str, Any]:
    """The JSON Schema of a description."""
    return Building.model_json_schema()
