"""The permit procedure: its figures, from `rules/procedure.yaml`, and its states."""

from functools import cache
from importlib.resources import files
from typing import Literal

import yaml
from pydantic import BaseModel, ConfigDict

from api.cases.errors import Refused
from facts.model import Text

Modality = Literal["A", "B", "C", "D"]
Outcome = Literal["conforme", "no_conforme", "conforme_con_observaciones"]
State = Literal[
    "open", "in_review", "correcting", "conforme", "conforme_con_observaciones",
    "lapsed", "rejected", "closed",
]  # fmt: skip

# State, step, next state. Any other step is illegal.
TRANSITIONS: dict[State, dict[str, State]] = {
    "open": {"submit": "in_review", "extend": "open", "close": "closed"},
    "in_review": {
        "submit": "in_review",
        "review": "in_review",
        "lift": "in_review",
        "extend": "in_review",
        "conforme": "conforme",
        "conforme_con_observaciones": "conforme_con_observaciones",
        "no_conforme": "correcting",
        "close": "closed",
    },
    "correcting": {
        "submit": "in_review",
        "notify": "correcting",
        "lapse": "lapsed",
        "reject": "rejected",
        "close": "closed",
    },
    "conforme_con_observaciones": {"lift": "conforme_con_observaciones", "clear": "conforme"},
    "lapsed": {"revive": "correcting"},  # the desk's own dates show that the term had not run out
    "conforme": {},
    "rejected": {},
    "closed": {},
}

STATES: dict[State, Text] = {
    "open": Text("a la espera del proyecto", "awaiting the project"),
    "in_review": Text("en revisión", "in review"),
    "correcting": Text("en subsanación", "being corrected"),
    "conforme": Text("Conforme", "Conforme"),
    "conforme_con_observaciones": Text("Conforme con Observaciones", "Conforme con Observaciones"),
    "lapsed": Text("improcedente por falta de subsanación", "ended for want of a correction"),
    "rejected": Text("improcedente tras la última revisión", "ended by the last refusal"),
    "closed": Text("archivado", "closed"),
}


def after(state: State, step: str) -> State:
    if step not in TRANSITIONS[state]:
        raise Refused(
            409,
            f"El estado del expediente no admite este acto: {STATES[state].es}.",
            f"The state of the case does not allow this act: {STATES[state].en}.",
        )
    return TRANSITIONS[state][step]


class Figure(BaseModel):
    value: int
    article: str


class Figures(BaseModel):
    model_config = ConfigDict(extra="forbid")

    norm: str
    days_to_decide: dict[Modality, list[Figure]]
    days_of_extension: dict[Modality, Figure]
    days_to_correct: Figure
    refusals_to_end: Figure
    months_valid: Figure
    months_valid_integral: Figure
    days_of_warning: int

    def cite(self, *cited: Figure) -> str:
        noun = "arts." if len(cited) > 1 else "art."
        return f"{self.norm}, {noun} {', '.join(figure.article for figure in cited)}"


@cache
def figures() -> Figures:
    return Figures.model_validate(yaml.safe_load((files("rules") / "procedure.yaml").read_bytes()))
