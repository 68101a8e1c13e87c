"""What callers send."""

import re
from datetime import date
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, StrictBool, StringConstraints

from api.cases.access import Role
from api.cases.procedure import Modality, Outcome, State

FIRST_DAY, LAST_DAY = date(1990, 1, 1), date(2098, 12, 31)  # within the years of the national holidays


def _written_day(value: Any) -> Any:
    """pydantic would read a number as seconds since 1970."""
    is_day = isinstance(value, date) or (isinstance(value, str) and re.fullmatch(r"\d{4}-\d\d-\d\d", value))
    return value if is_day else ""


def _digits(value: Any) -> Any:
    return str(value) if type(value) is int else value


def _text(longest: int, pattern: str = r"^[^\x00-\x1f\x7f-\x9f]*$") -> StringConstraints:
    return StringConstraints(strip_whitespace=True, min_length=1, max_length=longest, pattern=pattern)


Day = Annotated[date, Field(ge=FIRST_DAY, le=LAST_DAY), BeforeValidator(_written_day)]
Line = Annotated[str, _text(200)]
Code = Annotated[str, _text(60), BeforeValidator(_digits)]
Paragraph = Annotated[str, _text(4000, r"^[^\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]*$")]
ItemId = Annotated[str, StringConstraints(min_length=1, max_length=2000)]

EventType = Literal[
    "case.opened", "case.submitted", "case.attached", "case.answered", "case.observed", "case.lifted",
    "case.set_aside", "case.reinstated", "case.decided", "case.cleared", "case.notified", "case.extended",
    "case.lapsed", "case.rejected", "case.closed",
]  # fmt: skip


class Upload(NamedTuple):
    name: str
    content: bytes


class Form(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class NewCase(Form):
    number: Code = Field(description="The municipality's file number.", examples=["EXP-2026-0142"])
    modality: Modality
    filed_on: Day = Field(examples=["2026-06-01"])
    edition: Code | None = Field(None, description="If absent, the edition in force on `filed_on`.")
    title: Line | None = None
    heritage: StrictBool = Field(False, description="Cultural heritage: silence does not approve.")
    integral: StrictBool = Field(False, description="A proyecto integral: Conforme lasts ten years.")


class Grounds(Form):
    reason: Paragraph


class Notice(Form):
    notified_on: Day = Field(description="The day on which the applicant received the No Conforme.")


class OnRound(Form):
    round: int | None = Field(
        None, ge=1, description="The round that the reviewer saw: 409 if another has come in since."
    )


class Answer(Form):
    item: ItemId
    answer: StrictBool = Field(description="True: it conforms. False makes the item an observation.")
    note: Paragraph | None = None


class Answers(OnRound):
    answers: list[Answer] = Field(max_length=5000)


class OnItem(OnRound):
    item: ItemId
    reason: Paragraph


class Observation(Form):
    text: Paragraph
    kind: Literal["technical", "drawing"] = "technical"
    norm: Line | None = Field(None, description="If absent, the case's edition.")
    article: Code | None = Field(None, description="Required, except for a fault of drawing.")
    block: Line | None = None
    field: Line | None = Field(None, description="The field or section of the description that it is about.")


class NewObservation(Observation, OnRound):
    pass


class NewDecision(OnRound):
    outcome: Outcome
    name: Line | None = Field(None, description="Who signs. If absent, the holder of the key.")
    colegiatura: Code | None = None
    decided_on: Day | None = Field(None, description="If absent, today.")
    note: Paragraph | None = None
    observations: list[Observation] = Field([], max_length=200, description="Added before deciding.")


class Paging(BaseModel):
    limit: int = Field(50, ge=1, le=200)
    offset: int = Field(0, ge=0, le=10**9)


class Filters(Paging):
    state: list[State] = []
    modality: Modality | None = None
    number: Code | None = None
    q: Line | None = Field(None, description="Words of the number or the title.")
    filed_from: Day | None = None
    filed_to: Day | None = None
    near_silence: bool = Field(False, description="Only cases near approval by silence, or past it.")
    sort: Literal["deadline", "newest"] = "deadline"


class Holiday(Form):
    day: Day
    name: Line


class NewWebhook(Form):
    url: Annotated[str, _text(2000)]
    events: list[EventType] = Field([], max_length=50, description="If empty, all of them.")


class Holder(Form):
    """Whom a key or a user stands for."""

    municipality: Line
    role: Role
    name: Line
    colegiatura: Code | None = None
