"""The report, as plain JSON data. Its texts are in the language asked for."""

from typing import Any, Literal, NotRequired

from typing_extensions import TypedDict

Status = Literal["pass", "fail", "missing", "review", "not_applicable"]
Verdict = Literal["complies", "fails", "incomplete"]

REPORT_FORMAT = 1


class Trace(TypedDict):
    """How a finding came about."""

    steps: list[str]  # the comparisons with their numbers: "X, piso 1: 41 200 < 0,7 × 63 000"
    uses: list[str]  # keys of the report's `trace`


class Node(TypedDict):
    """A value or an input field in the report's trace graph."""

    title: str
    value: Any  # under "x" and "y" where it has a direction; a list over the entries of `over`
    over: NotRequired[str]  # "storey", "joint", "mode"...
    unit: NotRequired[str]
    # An input has:
    field: NotRequired[str]  # "storeys[].{x,y}.stiffness"
    sources: NotRequired[list[dict[str, Any]]]  # field, file, table and row of imported figures
    # A value has:
    article: NotRequired[str]
    citation: NotRequired[str]
    formula: NotRequired[str]
    steps: NotRequired[list[str]]
    uses: NotRequired[list[str]]
    reading: NotRequired[str]  # where the law is unclear, how this project reads it
    assumed: NotRequired[bool]  # the report's `assumptions` say what


class Answered(TypedDict):
    answer: bool
    by: str
    role: str
    note: str | None


class Change(TypedDict):
    """A figure that, put in a field of the description, cures a failure."""

    field: str
    value: float


class Finding(TypedDict):
    id: str  # unique in the report: "drift.limit:x"
    rule: str
    title: str
    status: Status
    blocking: bool  # a `review` that keeps the verdict from `complies`
    article: str
    table: str | None
    citation: str  # "E.030 (2018), art. 32, tabla 11"
    direction: str | None
    joint: NotRequired[str]
    item: NotRequired[str]  # the name of the joint, element or other list entry that it is about
    storeys: list[str]
    provided: Any
    required: Any
    unit: str | None
    message: str  # of a `review`: ends in a question to which "yes" means that it conforms
    remedy: str | None
    cure: NotRequired[list[Change]]
    missing: list[str]  # "declared.x.R", "storeys[2].x.drift_max"; "storeys[].x.drift_max" for all of them
    assumes: list[str]  # keys of the report's `assumptions`
    document: NotRequired[str]  # of a `review`: where to look, such as "Planos de estructuras"
    reading: NotRequired[str]
    answered: NotRequired[Answered]
    trace: Trace


class NearMiss(TypedDict):
    """A limit that is met by 5 % or less."""

    rule: str
    title: str
    citation: str
    direction: str | None
    storeys: list[str]
    item: NotRequired[str]
    provided: float
    required: float
    unit: str | None
    margin: float  # as a fraction of the limit


class Report(TypedDict):
    format: int
    version: str  # of the product
    rules_hash: str
    input_hash: str
    lang: str
    name: str | None
    block: str | None
    place: str | None  # "La Molina, Lima, Lima"
    edition: str
    edition_title: str
    notice: str | None  # said on the face of the report: that a draft is not law, say
    force_unit: str
    storeys: list[str]  # every storey's name, bottom up
    verdict: Verdict
    counts: dict[Status, int]
    values: dict[str, Any]
    findings: list[Finding]
    near_misses: list[NearMiss]
    assumptions: dict[str, str]
    trace: dict[str, Node]
