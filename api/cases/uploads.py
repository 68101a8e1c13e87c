"""From the files of a submission to its blocks, each checked under the case's edition and date."""

import json
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import date
from typing import Any

import facts
from api.cases import log
from api.cases.access import sha256
from api.cases.casefile import StoredBlock
from api.cases.errors import invalid
from api.cases.forms import Upload
from api.cases.views import Block, Verdict
from api.http.checking import run_check
from engine.report import Report
from facts.decoding import decode
from facts.model import Building, Lang

MOST_BLOCKS = 50
_WORST_FIRST: tuple[Verdict, ...] = ("fails", "incomplete", "complies")


def read_blocks(uploads: Sequence[Upload]) -> list[Building]:
    """Each file is one description, or JSON of the form `{"blocks": [...]}`. All faults are told at once."""
    parts = [(upload, part) for upload in uploads for part in _parts(upload)]
    if not 1 <= len(parts) <= MOST_BLOCKS:
        raise invalid(
            "blocks",
            f"Una presentación tiene de 1 a {MOST_BLOCKS} bloques.",
            f"A submission has 1 to {MOST_BLOCKS} blocks.",
        )
    buildings, problems = [], []
    for upload, (place, content) in parts:
        try:
            buildings.append(facts.loads(content, upload.name))
        except facts.InputError as error:
            problems += [_within(place, problem) for problem in error.problems]
    if problems:
        raise facts.InputError(problems)
    return buildings


def _parts(upload: Upload) -> list[tuple[str, bytes]]:
    """Whatever is not a JSON object with `blocks` is left whole, for the reader to take or refuse."""
    with suppress(ValueError, RecursionError, facts.InputError):
        data = json.loads(decode(upload.content), object_pairs_hook=_Object)
        if isinstance(data, _Object) and "blocks" in data:
            if len(data.items()) > 1 or not isinstance(data["blocks"], list):
                es, en = "Debe ser una lista, y el único campo.", "It must be a list, and the only field."
                raise invalid("blocks", es, en)
            blocks = data["blocks"][: MOST_BLOCKS + 1]
            return [(f"blocks[{place}]", json.dumps(block).encode()) for place, block in enumerate(blocks)]
    return [("", upload.content)]


class _Object(dict[str, Any]):
    """A JSON object that is written back with its repeated keys, for the reader to refuse."""

    def __init__(self, pairs: list[tuple[str, Any]]) -> None:
        super().__init__(pairs)
        self._pairs = pairs

    def items(self) -> Any:
        return self._pairs


def _within(place: str, problem: facts.Problem) -> facts.Problem:
    if not place:
        return problem
    return replace(problem, field=f"{place}.{problem.field}" if problem.field else place, line=None)


def check(
    building: Building, edition: str, filed_on: date, lang: Lang = "es", detail: bool = False
) -> Report:
    """The case's edition and date hold, and answers in a description are only the applicant's words."""
    as_filed = building.model_copy(update={"edition": edition, "filed_on": filed_on, "answers": None})
    return run_check(as_filed, lang=lang, detail=detail)


def check_blocks(
    buildings: Sequence[Building], edition: str, filed_on: date
) -> list[tuple[Block, StoredBlock]]:
    checked = []
    for label, building in zip(_labels(buildings), buildings, strict=True):
        stored = StoredBlock(label, facts.dump(building), check(building, edition, filed_on))
        fixed = {"edition": edition, "filed_on": filed_on}
        summary = {
            **stored.report,
            "block": label,
            "description_sha256": sha256(log.canonical(stored.description)),
            "report_sha256": sha256(log.canonical(stored.report)),
            "overridden": [
                name for name, value in fixed.items() if getattr(building, name) not in (None, value)
            ],
        }
        checked.append((Block.model_validate(summary), stored))
    return checked


def _labels(buildings: Sequence[Building]) -> list[str]:
    labels = [building.block or str(place) for place, building in enumerate(buildings, 1)]
    while len(set(labels)) < len(labels):
        count = Counter(labels)
        labels = [
            f"{label} ({place})" if count[label] > 1 else label for place, label in enumerate(labels, 1)
        ]
    return labels


def worst(verdicts: Sequence[Verdict]) -> Verdict:
    return min(verdicts, key=_WORST_FIRST.index)
