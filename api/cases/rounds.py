"""A round beside the one before it: what changed, and what is cured, still open or new."""

from api.cases.casefile import CaseFile, StoredBlock
from api.cases.changes import differences, inputs_of, touches
from api.cases.items import absence_id, items_of, standing
from api.cases.views import Change, Comparison, Item, Round

Pairs = dict[str, tuple[StoredBlock, StoredBlock]]  # by the later block's label
_UNNAMED = "1"


def round_of(case: CaseFile, number: int) -> Round:
    submission, items = case.submission(number), items_of(case, number)
    comparison = _compare(case, number, items) if number > 1 else None
    return Round(**dict(submission), items=items, comparison=comparison)


def absent_blocks(case: CaseFile, labels: list[str]) -> list[str]:
    """The blocks of the case that a new round with these labels would leave out."""
    if not case.round:
        return []
    last = case.submission(case.round)
    known = [block.block for block in last.blocks]
    if len(known) == len(labels) == 1 and _UNNAMED in (*known, *labels) and not last.absent_blocks:
        known = []  # a project's only block is still itself when it gains or loses a name
    if last.absent_blocks:
        unexcused = {item.id for item in standing(items_of(case, case.round))}
        known += [label for label in last.absent_blocks if absence_id(label) in unexcused]
    return [label for label in known if label not in labels]


def _compare(case: CaseFile, number: int, items: list[Item]) -> Comparison:
    """Marks `history` and `let_by` on the items, too."""
    decided = [decision for round, decision in case.decisions().items() if round < number]
    base = decided[-1].round if decided else number - 1
    objected: list[Item] = list(decided[-1].observations) if decided else standing(items_of(case, base))
    before, after = case.blocks(base), case.blocks(number)
    pairs = _pair(before, after, case.submission(number).absent_blocks)
    renamed = {old.label: label for label, (old, _) in pairs.items()}
    changes = _changes(before, after, pairs)
    comparison = Comparison(round=base, changes=changes, cured=[], set_aside=[], open=[], new=[])

    now = {_identity(item, {}): item for item in items}
    for old in objected:
        # The findings of a block that is left out go the way of the item which says so.
        item = now.get(_identity(old, renamed)) or (
            now.get((None, absence_id(old.block))) if old.finding else None
        )
        if item is None or item.status in ("conforms", "lifted"):
            comparison.cured.append(old)
        elif item.status == "set_aside":
            comparison.set_aside = list(dict.fromkeys([*comparison.set_aside, item.id]))
        elif item.history is None:
            item.history = "open"
            comparison.open.append(item.id)
    for item in standing(items):
        if item.history is None:
            item.history = "new"
            item.let_by = bool(decided) and _unchanged(item, pairs, changes)
            comparison.new.append(item.id)
    return comparison


def _identity(item: Item, renamed: dict[str, str]) -> tuple[str | None, str]:
    if item.finding and item.block:
        return renamed.get(item.block, item.block), item.finding
    return None, item.id


def _pair(before: list[StoredBlock], after: list[StoredBlock], absent: list[str]) -> Pairs:
    if len(before) == len(after) == 1 and before[0].label not in absent:
        return {after[0].label: (before[0], after[0])}
    return {new.label: (old, new) for new in after for old in before if old.label == new.label}


def _changes(before: list[StoredBlock], after: list[StoredBlock], pairs: Pairs) -> list[Change]:
    kept = [old.label for old, _ in pairs.values()]
    return [
        *(
            Change(block=b.label, field=None, before=b.label, after=None)
            for b in before
            if b.label not in kept
        ),
        *(
            Change(block=b.label, field=None, before=None, after=b.label)
            for b in after
            if b.label not in pairs
        ),
        *(
            Change(block=label, field=field, before=was, after=is_now)
            for label, (old, new) in pairs.items()
            for field, was, is_now in differences(old.description, new.description)
        ),
    ]


def _unchanged(item: Item, pairs: Pairs, changes: list[Change]) -> bool:
    """Whether nothing that the item rests on has changed, as far as the descriptions tell."""
    relevant = [change.field for change in changes if item.block in (None, change.block)]
    changed = [field for field in relevant if field]
    if None in relevant:  # the block itself came or went
        return False
    if item.finding is None or item.block not in pairs:
        return not (touches(changed, item.fields) if item.fields else changed)
    old, new = (block.report for block in pairs[item.block])
    finding = next(each for each in new["findings"] if each["id"] == item.finding)
    earlier = next((each["status"] for each in old["findings"] if each["id"] == item.finding), None)
    if old["rules_hash"] == new["rules_hash"] and earlier != finding["status"]:
        return False  # the same rules give another result only on other facts
    return not touches(changed, {"units", *inputs_of(finding, new)})
