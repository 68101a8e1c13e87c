"""The models' own objections (bounds, required fields), put in the user's words."""

from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from facts.model import Building, Section, Text
from facts.model.shape import Shape, shapes
from facts.problems import INVALID, Fault, Path, figure

_COMPARISONS = {
    "greater_than": ("gt", "mayor que", "greater than"),
    "greater_than_equal": ("ge", "como mínimo", "at least"),
    "less_than": ("lt", "menor que", "less than"),
    "less_than_equal": ("le", "como máximo", "at most"),
}


def explain(error: ValidationError, data: dict[str, Any]) -> list[Fault]:
    """The faults that tidying has not already noted. Each refused value of `data` becomes INVALID."""
    faults: dict[Path, Text] = {}
    for detail in error.errors(include_url=False):
        path, shape = _field(detail["loc"])
        holder: Any = data
        for step in path[:-1]:
            holder = holder if holder is INVALID else holder[step]
        if detail["input"] is INVALID or holder is INVALID or _is_other_branch(detail, shape):
            continue
        faults.setdefault(path, _message(detail, shape))
        if path and detail["type"] != "value_error":
            holder[path[-1]] = INVALID
    return list(faults.items())


def _field(location: Path) -> tuple[Path, Shape | None]:
    """The path without the names that pydantic gives to the branches of a union, and its field."""
    path: list[str | int] = []
    section: type[Section] | None = Building
    shape = None
    for step in location:
        if isinstance(step, int):
            path.append(step)
        elif section and step in shapes(section):
            shape = shapes(section)[step]
            section = shape.section
            path.append(step)
    return tuple(path), shape


def _is_other_branch(detail: ErrorDetails, shape: Shape | None) -> bool:
    """Whether this only says that a list is not a single entry, or the reverse, where either will do."""
    as_one = isinstance(detail["input"], list) and detail["type"] not in ("too_short", "too_long")
    return bool(shape and shape.or_one and (as_one or detail["type"] == "list_type"))


def _message(detail: ErrorDetails, shape: Shape | None) -> Text:
    kind, value, context = detail["type"], detail["input"], detail.get("ctx", {})
    label = shape.about.label if shape else Text("Descripción", "Description")
    if kind in _COMPARISONS and shape:
        bound, es, en = _COMPARISONS[kind]
        limit, given = figure(context[bound]), figure(value)
        hint = _unit_hint(shape, value) if bound in ("lt", "le") else Text("", "")
        return Text(
            f"«{label.es}» debe ser {es} {limit.es}, y es {given.es}.{hint.es}",
            f"«{label.en}» must be {en} {limit.en}, and is {given.en}.{hint.en}",
        )
    if kind in ("missing", "string_too_short"):
        return Text(f"Falta «{label.es}», que es obligatorio.", f"«{label.en}» is required, and is absent.")
    if kind == "too_short":
        least = context["min_length"]
        return Text(
            f"«{label.es}» debe tener al menos {least} elemento{'s' * (least > 1)}.",
            f"«{label.en}» must have at least {least} {'entries' if least > 1 else 'entry'}.",
        )
    if kind in ("too_long", "string_too_long"):
        most = context["max_length"]
        return Text(
            f"«{label.es}» supera el largo máximo, {most}.",
            f"«{label.en}» is over its greatest length, {most}.",
        )
    if kind in ("finite_number", "float_type"):
        return Text(f"«{label.es}» debe ser un número finito.", f"«{label.en}» must be a finite number.")
    if kind == "literal_error":
        expected = str(context["expected"])
        return Text(
            f"«{label.es}» debe ser {expected.replace(' or ', ' o ')}.", f"«{label.en}» must be {expected}."
        )
    if kind == "value_error":  # a model's own validator, which may give its reason as a Text
        reason = next(iter(context["error"].args), "")
        return reason if isinstance(reason, Text) else Text(str(reason), str(reason))
    return Text(f"«{label.es}» no tiene un valor válido.", f"«{label.en}» is not valid: {detail['msg']}.")


def _unit_hint(shape: Shape, value: float) -> Text:
    unit = shape.about.unit
    if unit == "share" and value <= 100:
        given, share = figure(value), figure(value / 100)
        return Text(
            f" Es una fracción: escriba {share.es} o «{given.es} %».",
            f" It is a fraction: write {share.en} or '{given.en} %'.",
        )
    if unit in ("m", "m2", "m/s", "s", "kPa", "MPa", "g"):
        return Text(f" Va en {unit}.", f" Its unit is {unit}.")
    return Text("", "")
