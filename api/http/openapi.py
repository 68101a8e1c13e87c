"""Completes the OpenAPI document with what FastAPI cannot see: descriptions and problem documents."""

from functools import cache
from typing import Any

from fastapi import FastAPI
from pydantic import TypeAdapter

from api.http.problems import ProblemDocument, documented
from facts.model.building import Building


def install(app: FastAPI) -> None:
    generate = app.openapi

    @cache
    def complete() -> dict[str, Any]:
        document = generate()
        schemas = document.setdefault("components", {}).setdefault("schemas", {})
        for model in (Building, ProblemDocument):
            _add_schema(schemas, model)
        # FastAPI describes its own format of validation error, which this service never sends.
        for path in document["paths"].values():
            for operation in path.values():
                if "HTTPValidationError" in str(operation["responses"].get("422")):
                    operation["responses"]["422"] = documented(422)[422]
        schemas.pop("HTTPValidationError", None)
        schemas.pop("ValidationError", None)
        return document

    app.openapi = complete  # type: ignore[method-assign]


def _add_schema(schemas: dict[str, Any], model: type) -> None:
    """The model under its name, and its parts under `Model.Part`, where no route's model can clash."""
    name = model.__name__
    schema = TypeAdapter[Any](model).json_schema(ref_template=f"#/components/schemas/{name}.{{model}}")
    schemas.update({f"{name}.{part}": inner for part, inner in schema.pop("$defs", {}).items()})
    schemas[name] = schema
