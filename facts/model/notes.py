"""What is said about the facts: who answered a question, and where a figure was imported from."""

from typing import Annotated

from facts.model.base import Choices, Section, fact

Role = Annotated[str, Choices(designer=("proyectista", "designer"), reviewer=("revisor", "reviewer"))]


class Answer(Section):
    rule: str = fact(
        "Pregunta",
        "Question",
        help=(
            "La regla, como figura en el informe; con «:x» o «:y» para una sola dirección.",
            "The rule, as the report names it; with ':x' or ':y' for one direction only.",
        ),
        default=...,
    )
    answer: bool = fact("Respuesta", "Answer", help=("Sí: conforme.", "Yes: it conforms."), default=...)
    by: str = fact("Quién responde", "Who answers", default=..., min_length=1)
    role: Role = fact("En calidad de", "Acting as", default=...)
    note: str | None = fact("Sustento", "Grounds")


class Source(Section):
    field: str = fact(
        "Campo", "Field", help=("Por ejemplo, storeys[0].x.shear", "Such as storeys[0].x.shear"), default=...
    )
    file: str = fact("Archivo", "File", default=...)
    table: str | None = fact("Tabla", "Table")
    row: int | None = fact("Fila", "Row", ge=1)
