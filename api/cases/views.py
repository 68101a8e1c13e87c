"""What callers get back."""

from datetime import date, datetime
from typing import Any, Literal

from pydantic import BaseModel, Field

from api.cases.access import Role
from api.cases.procedure import Modality, Outcome, State

Verdict = Literal["complies", "fails", "incomplete"]


class Author(BaseModel):
    kind: Literal["key", "user", "operator", "system"]
    id: str | None
    name: str
    role: Role | None


class Event(BaseModel):
    seq: int = Field(description="Its place in the municipality's log.")
    type: str
    timestamp: datetime
    case_id: str | None
    by: Author
    data: dict[str, Any]


class Deadline(BaseModel):
    to: Literal["decide", "correct"]
    due_on: date
    days_left: int = Field(description="Working days after today; negative once it has passed.")
    silence: Literal["near", "passed"] | None = Field(description="Approval by silence.")
    citation: str


class CaseSummary(BaseModel):
    id: str
    number: str
    title: str | None
    modality: Modality
    filed_on: date
    edition: str
    heritage: bool
    integral: bool
    opened_at: datetime
    state: State
    round: int = Field(description="The latest round; 0 before the first.")
    verdict: Verdict | None = Field(description="The program's verdict on the latest round.")
    deadline: Deadline | None


class CaseList(BaseModel):
    total: int
    cases: list[CaseSummary]


class File(BaseModel):
    id: str
    name: str
    size: int
    sha256: str
    round: int
    submitted: bool = Field(description="The description itself, as it came, rather than an attachment.")


class Block(BaseModel):
    block: str = Field(description="Its name; or its place, from 1, if it has none of its own.")
    name: str | None
    place: str | None
    verdict: Verdict
    counts: dict[str, int]
    version: str
    rules_hash: str
    input_hash: str
    description_sha256: str
    report_sha256: str
    overridden: list[str] = Field(description="Fields of the description in which the case's value was used.")


class Mark(BaseModel):
    """Someone's word on an item."""

    by: str
    note: str | None = None
    answer: bool | None = None
    round: int | None = None


class Item(BaseModel):
    """Something in a round that a reviewer must look at."""

    id: str
    kind: Literal["failure", "missing", "question", "technical", "drawing"]
    status: Literal["standing", "unanswered", "conforms", "set_aside", "lifted"]
    block: str | None = None
    finding: str | None = Field(None, description="The `id` of its finding in the block's report.")
    rule: str | None = None
    direction: str | None = None
    storeys: list[str] = []
    title: str
    text: str
    provided: Any = None
    required: Any = None
    unit: str | None = None
    remedy: str | None = None
    norm: str | None
    article: str | None
    citation: str | None
    document: str | None = None
    fields: list[str] = Field([], description="Those that are missing, or that an observation is about.")
    mark: Mark | None = Field(None, description="The reviewer's answer or reason.")
    earlier_mark: Mark | None = Field(None, description="The last one of an earlier round. Settles nothing.")
    designer_mark: Mark | None = Field(None, description="An answer in the description. Settles nothing.")
    history: Literal["new", "open"] | None = None
    let_by: bool = Field(False, description="New, on something unchanged and let by before (art. 10.2).")


class NumberedObservation(Item):
    number: int


class Change(BaseModel):
    block: str
    field: str | None = Field(description="Null when a whole block came or went.")
    before: Any
    after: Any


class Comparison(BaseModel):
    round: int = Field(description="The last decided round; if there is none, the one before.")
    changes: list[Change]
    cured: list[Item]
    set_aside: list[str]
    open: list[str]
    new: list[str]


Flag = Literal["no_colegiatura", "after_deadline", "let_by_before", "unanswered_questions"]


class Decision(BaseModel):
    round: int
    outcome: Outcome
    decided_on: date
    name: str
    colegiatura: str | None
    note: str | None
    observations: list[NumberedObservation]
    set_aside: list[Item]
    valid_until: date | None
    flags: list[Flag]


class Decided(Decision):
    state: State
    deadline: Deadline | None


class Submission(BaseModel):
    round: int
    received_on: date
    verdict: Verdict = Field(description="The worst among its blocks.")
    blocks: list[Block]
    absent_blocks: list[str] = Field(description="Blocks of earlier rounds that this one lacks.")
    files: list[File]
    decision: Decision | None = None


class Round(Submission):
    items: list[Item]
    comparison: Comparison | None


class Submitted(Round):
    case_id: str
    state: State
    replayed: bool = Field(description="The `Idempotency-Key` had been seen: nothing new was stored.")
    report: dict[str, Any] = Field(description="Of the first block with the round's verdict.")


class Case(CaseSummary):
    municipality: str
    refusals: int
    steps: list[str] = Field(description="What its state allows next.")
    submissions: list[Submission]
    attachments: list[File]


class Acta(BaseModel):
    """What the Acta de Verificación y Dictamen says. Without a `decision` it is a draft."""

    municipality: str
    case: CaseSummary
    edition_title: str
    notice: str | None
    round: int
    received_on: date
    blocks: list[Block]
    files: list[File]
    observations: list[NumberedObservation]
    set_aside: list[Item]
    unanswered: int
    extension: str | None = Field(description="Why the term was extended, if it was.")
    decision: Decision | None
    log_seq: int = Field(description="The log entry of the decision; in a draft, of the submission.")
    log_hash: str


class Webhook(BaseModel):
    id: str
    url: str
    events: list[str]
    created_at: datetime
    pending: int = 0
    dead: int = 0


class CreatedWebhook(Webhook):
    secret: str = Field(description="Shown only here.")


class Delivery(BaseModel):
    id: str = Field(description="Sent as `webhook-id`.")
    seq: int
    state: Literal["pending", "delivered", "dead"]
    attempts: int
    next_attempt_at: datetime
    last_error: str | None
