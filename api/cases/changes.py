"""What differs between two descriptions, and whether a finding rests on any of it."""

import re
from collections.abc import Iterable, Iterator
from itertools import zip_longest
from typing import Any

from engine.report import Finding, Report

_NOT_THE_BUILDING = ("answers", "sources", "edition", "filed_on")


def differences(before: dict[str, Any], after: dict[str, Any]) -> list[tuple[str, Any, Any]]:
    """Field, value before and value after. None is an absent field."""
    old, new = ({k: v for k, v in each.items() if k not in _NOT_THE_BUILDING} for each in (before, after))
    return list(_walk("", old, new))


def _walk(path: str, before: Any, after: Any) -> Iterator[tuple[str, Any, Any]]:
    if before == after:
        return
    kinds = {type(value) for value in (before, after) if value is not None}
    if kinds == {dict} and (before or after):
        before, after = before or {}, after or {}
        for key in {**before, **after}:
            yield from _walk(f"{path}.{key}" if path else key, before.get(key), after.get(key))
    elif kinds == {list} and any(isinstance(entry, dict) for entry in [*(before or []), *(after or [])]):
        for place, (old, new) in enumerate(zip_longest(before or [], after or [])):
            yield from _walk(f"{path}[{place}]", old, new)
    else:
        yield path, before, after


def inputs_of(finding: Finding, report: Report) -> set[str]:
    """The fields that a finding's trace leads down to, such as `storeys[].{x,y}.stiffness`."""
    fields, seen, waiting = set(finding["missing"]), set(), list(finding["trace"]["uses"])
    while waiting:
        key = waiting.pop()
        if key not in seen and (node := report["trace"].get(key)):
            seen.add(key)
            waiting += node.get("uses", [])
            if "field" in node:
                fields.add(node["field"])
    return fields


def touches(changed: Iterable[str], fields: Iterable[str]) -> bool:
    """Whether a changed field is one of `fields`, lies within one, or holds one."""
    wanted = [_steps(field) for field in fields]
    return any(
        all(one & other for one, other in zip(steps, field, strict=False))
        for steps in map(_steps, changed)
        for field in wanted
    )


def _steps(field: str) -> list[set[str]]:
    """The names that each step of a path may be. A change in any entry of a list counts."""
    return [set(step.strip("{}").split(",")) for step in re.sub(r"\[\d*\]", "", field).split(".")]
