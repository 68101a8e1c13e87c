"""Every error of the service as an RFC 9457 problem document."""

import json
import logging
from collections.abc import Mapping
from http import HTTPStatus
from typing import Any, NotRequired

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect
from typing_extensions import TypedDict

import engine
import facts
from facts.model.base import Lang, Text
from facts.problems import field_name

MEDIA_TYPE = "application/problem+json"

_TITLES = {
    400: Text("Solicitud mal formada", "Bad request"),
    401: Text("Falta identificarse", "Unauthorized"),
    403: Text("Sin permiso", "Forbidden"),
    404: Text("No existe", "Not found"),
    405: Text("Método no permitido", "Method not allowed"),
    409: Text("Conflicto", "Conflict"),
    413: Text("Solicitud demasiado grande", "Content too large"),
    415: Text("Tipo de contenido no admitido", "Unsupported media type"),
    422: Text("Datos no válidos", "Invalid input"),
    429: Text("Demasiadas solicitudes", "Too many requests"),
    500: Text("Error interno", "Internal server error"),
    503: Text("Servicio no disponible", "Service unavailable"),
}
_DETAILS = {
    400: Text("No se pudo leer el cuerpo de la solicitud.", "The body of the request could not be read."),
    404: Text("Esta ruta no existe. Las rutas están en /docs.", "No such route. /docs lists the routes."),
    405: Text("Esta ruta no admite ese método.", "This route does not take that method."),
    422: Text("Corrija los campos indicados en «errors».", "Correct the fields listed in `errors`."),
    500: Text("El error quedó en el registro del servidor.", "The error is in the server's log."),
}
# Pydantic's complaints about a request, by their type, filled from their context.
_CAUSES_IN_SPANISH = {
    "missing": "falta este campo",
    "extra_forbidden": "campo desconocido",
    "json_invalid": "el JSON está mal formado",
    "literal_error": "debe ser {expected}",
    "enum": "debe ser {expected}",
    "string_too_short": "debe tener al menos {min_length} caracteres",
    "string_too_long": "debe tener como máximo {max_length} caracteres",
    "string_pattern_mismatch": "debe seguir el patrón {pattern}",
    "too_short": "debe tener al menos {min_length} elementos",
    "too_long": "debe tener como máximo {max_length} elementos",
    "greater_than": "debe ser mayor que {gt}",
    "greater_than_equal": "debe ser al menos {ge}",
    "less_than": "debe ser menor que {lt}",
    "less_than_equal": "debe ser como máximo {le}",
    "value_error": "{error}",
    "string": "debe ser un texto",
    "int": "debe ser un número entero",
    "float": "debe ser un número",
    "bool": "debe ser true o false",
    "date": "debe ser una fecha AAAA-MM-DD",
    "list": "debe ser una lista",
    "model": "debe ser un objeto JSON",
    "dict": "debe ser un objeto JSON",
}


class FieldError(TypedDict):
    field: str | None
    message: str
    file: NotRequired[str | None]
    line: NotRequired[int | None]
    cell: NotRequired[str | None]
    item: NotRequired[str]  # of a case: what stands in the way of a decision


class ProblemDocument(TypedDict):
    """An error, as in RFC 9457."""

    type: str
    title: str
    status: int
    detail: str
    errors: NotRequired[list[FieldError]]


class HttpProblem(Exception):
    def __init__(
        self,
        status: int,
        detail: Text,
        *,
        errors: list[dict[str, Any]] | None = None,
        headers: Mapping[str, str] | None = None,
    ) -> None:
        super().__init__(detail.en)
        self.status = status
        self.detail = detail
        self.errors = errors
        self.headers = headers


def language(request: Request) -> Lang:
    return "en" if request.query_params.get("lang") == "en" else "es"


def title(status: int) -> Text:
    return _TITLES.get(status) or Text("Error", HTTPStatus(status).phrase)


def documented(*statuses: int) -> dict[int | str, dict[str, Any]]:
    """A route's `responses`, for the problems that it can answer with."""
    content = {MEDIA_TYPE: {"schema": {"$ref": "#/components/schemas/ProblemDocument"}}}
    return {status: {"description": title(status).es, "content": content} for status in statuses}


def as_problem(error: BaseException, lang: Lang) -> HttpProblem:
    if isinstance(error, HttpProblem):
        return error
    if isinstance(error.__cause__, HttpProblem):  # raised while FastAPI was reading the body
        return error.__cause__
    if isinstance(error, engine.RuleError):  # the server's rules are at fault, not the request
        logging.getLogger(__name__).error("%s", error)
        return HttpProblem(500, _DETAILS[500])
    if isinstance(error, facts.InputError):
        return HttpProblem(422, _DETAILS[422], errors=error.as_dicts(lang))
    if isinstance(error, RequestValidationError):
        return HttpProblem(422, _DETAILS[422], errors=[_field_error(each, lang) for each in error.errors()])
    if isinstance(error, HTTPException):
        status = error.status_code
        return HttpProblem(status, _DETAILS.get(status) or title(status), headers=error.headers)
    status = 400 if isinstance(error, ClientDisconnect) else 500
    return HttpProblem(status, _DETAILS[status])


async def respond(request: Request, error: Exception) -> Response:
    lang = language(request)
    problem = as_problem(error, lang)
    document = {
        "type": "about:blank",
        "title": title(problem.status).say(lang),
        "status": problem.status,
        "detail": problem.detail.say(lang),
        **({"errors": problem.errors} if problem.errors else {}),
    }
    # Escaped to ASCII: a message may quote half of a surrogate pair, which UTF-8 cannot hold.
    return Response(json.dumps(document), problem.status, problem.headers, MEDIA_TYPE)


def install(app: FastAPI) -> None:
    kinds = HttpProblem, facts.InputError, RequestValidationError, HTTPException, ClientDisconnect, Exception
    for kind in kinds:
        app.add_exception_handler(kind, respond)


def _field_error(fault: dict[str, Any], lang: Lang) -> dict[str, Any]:
    kind = fault["type"]
    path = () if kind == "json_invalid" else fault["loc"][1:]
    message = fault["msg"]
    if lang == "es":
        cause = _CAUSES_IN_SPANISH.get(kind) or _CAUSES_IN_SPANISH.get(kind.split("_")[0], "valor no válido")
        message = cause.format_map(fault.get("ctx", {})).replace("' or '", "' o '")
    return {"field": field_name(path) or None, "message": message}
