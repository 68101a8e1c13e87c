"""A description as the body of a request: JSON, YAML, a workbook, or an upload of any of them."""

from typing import Any

from fastapi import Request
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import UploadFile

import facts
from api.http.problems import HttpProblem, language
from facts.model.base import Text
from facts.model.building import Building

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

_EXAMPLE = {
    "name": "Vivienda de dos pisos",
    "site": {"district": "La Molina", "vs30": 450},
    "use": "housing",
    "structure": {"x": {"system": "masonry"}, "y": {"system": "masonry"}},
    "storeys": [{"height": 2.8, "weight": 120}, {"height": 2.8, "weight": 90}],
}
_BUILDING = {"schema": {"$ref": "#/components/schemas/Building"}, "example": _EXAMPLE}
_FILE = {"type": "string", "format": "binary"}
_UPLOAD = {"type": "object", "properties": {"file": _FILE}, "required": ["file"]}

OPENAPI_DESCRIPTION_BODY: dict[str, Any] = {
    "requestBody": {
        "required": True,
        "description": "La descripción del edificio.",
        "content": {
            "application/json": _BUILDING,
            "application/yaml": _BUILDING,
            XLSX: {"schema": _FILE},
            "multipart/form-data": {"schema": _UPLOAD},
        },
    }
}

_ONE_FILE = Text("Adjunte un solo archivo con la descripción.", "Attach one file with the description.")


async def read_description(request: Request) -> Building:
    """The format comes from the content, since clients such as curl mislabel a body."""
    if request.headers.get("content-type", "").lower().startswith("multipart/form-data"):
        data, name = await _read_upload(request)
    else:
        data, name = await request.body(), ""
    return await run_in_threadpool(facts.loads, data, name)


async def _read_upload(request: Request) -> tuple[bytes, str]:
    async with request.form() as form:
        files = [value for _, value in form.multi_items() if isinstance(value, UploadFile)]
        if len(files) != 1:
            error = {"field": "file", "message": _ONE_FILE.say(language(request))}
            raise HttpProblem(422, _ONE_FILE, errors=[error])
        return await files[0].read(), files[0].filename or ""
