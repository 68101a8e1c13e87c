"""Why an act is refused."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from facts.model import Lang, Text


class Reason(NamedTuple):
    message: Text
    field: str | None = None  # of the form
    item: str | None = None  # of the round


class Refused(Exception):
    """An act that may not be done. `status` is the HTTP status that says why."""

    def __init__(self, status: int, es: str, en: str, reasons: Sequence[Reason] = ()) -> None:
        super().__init__(en)
        self.status = status
        self.detail = Text(es, en)
        self.reasons = reasons

    def describe(self, lang: Lang) -> list[str]:
        further = [reason.message.say(lang) for reason in self.reasons if reason.message != self.detail]
        return [self.detail.say(lang), *further]

    def as_dicts(self, lang: Lang) -> list[dict[str, Any]]:
        return [
            {"field": field, "message": message.say(lang), **({"item": item} if item else {})}
            for message, field, item in self.reasons
        ]


def invalid(field: str, es: str, en: str, status: int = 422) -> Refused:
    return Refused(status, es, en, [Reason(Text(es, en), field)])
