"""A form as it was filled in, with what is wrong with it, so that it can be shown again whole."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from api.cases.errors import Refused
from api.cases.forms import FIRST_DAY, LAST_DAY
from facts.model import Lang, Text

Model = TypeVar("Model", bound=BaseModel)

_NOT_A_DAY = Text(
    f"Escriba una fecha entre {FIRST_DAY.year} y {LAST_DAY.year}.",
    f"Give a date between {FIRST_DAY.year} and {LAST_DAY.year}.",
)
# Pydantic's complaints, by their type or its first word.
_CAUSES = {
    "missing": Text("Complete este campo.", "Fill in this field."),
    "literal": Text("Elija una de las opciones.", "Choose one of the options."),
    "string_too_long": Text(
        "Use como máximo {max_length} caracteres.", "Use {max_length} characters at most."
    ),
    "string_pattern_mismatch": Text(
        "Tiene caracteres invisibles, como tabulaciones. Escríbalo de nuevo.",
        "It has invisible characters, such as tabs. Type it again.",
    ),
    "date": _NOT_A_DAY,
    "greater": _NOT_A_DAY,
    "less": _NOT_A_DAY,
}
_INVALID = Text("Este valor no es válido.", "This value is not valid.")
_NEWER_ROUND = Text(
    "Llegó otra presentación mientras usted trabajaba, y no se guardó nada. Revísela antes de continuar.",
    "Another round came in while you were working, and nothing was saved. Look at it before going on.",
)


@dataclass
class Form:
    lang: Lang
    values: dict[str, str]
    errors: dict[str, list[str]] = field(default_factory=dict)  # by field; "" is the form as a whole
    labels: dict[str, str] = field(default_factory=dict)
    status: int = 200

    def get(self, name: str) -> str:
        return self.values.get(name, "")

    def text(self, name: str) -> str:
        return self.get(name).replace("\r\n", "\n").strip()

    def label(self, name: str, text: str) -> str:
        """Notes a field's label as it is printed, for the list of errors to name the field by."""
        self.labels[name] = text
        return text

    def fault(self, name: str, message: Text, status: int = 422) -> None:
        self.errors.setdefault(name, []).append(message.say(self.lang))
        self.status = status

    def read(self, model: type[Model], **given: Any) -> Model:
        """The model from the fields of its names, but for those `given`. A blank field is an absent one."""
        typed = {name: self.text(name) or None for name in model.model_fields}
        return model.model_validate({k: v for k, v in (typed | given).items() if v is not None})

    def seen_round(self) -> int:
        """The round that the page showed. No act is done on a round that the reviewer has not seen."""
        seen = self.get("round")
        if not (seen.isdecimal() and len(seen) < 9 and int(seen)):
            raise Refused(400, "El formulario llegó incompleto.", "The form came incomplete.")
        return int(seen)

    @contextmanager
    def noting_faults(self, names: Mapping[str, str] | None = None) -> Iterator[None]:
        """Puts what the person can correct at its field. `names` maps the service's fields to the form's."""
        names = {"item": "", "Idempotency-Key": "", **(names or {})}
        try:
            yield
        except ValidationError as error:
            for each in error.errors():
                name, kind = str(each["loc"][0]) if each["loc"] else "", each["type"]
                cause = _CAUSES.get(kind) or _CAUSES.get(kind.split("_")[0], _INVALID)
                self.fault(
                    names.get(name, name),
                    Text(*(s.format_map(each.get("ctx", {})) for s in (cause.es, cause.en))),
                )
        except Refused as refusal:
            if refusal.status not in (401, 409, 422, 429):
                raise
            name = (refusal.reasons[0].field or "") if refusal.reasons else ""
            if name == "round":
                self.fault("", _NEWER_ROUND, refusal.status)
            else:
                self.fault(names.get(name, name), refusal.detail, refusal.status)
