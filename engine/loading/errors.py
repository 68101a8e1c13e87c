"""What is wrong with a folder of rules."""

from typing import Any

from facts import InputError, Problem
from facts.model import Text

Source = dict[str, Any]  # a rule as its file has it, and `at`: that file and the line


class RuleError(InputError):
    """A folder of rules that cannot be used, with everything that is wrong with it."""


def name_of(source: Source) -> str:
    name = next((source[key] for key in ("define", "check", "amend", "keep", "repeal") if key in source), "")
    return ", ".join(map(str, name)) if isinstance(name, list) else str(name)


def problem(source: Source, es: str, en: str, key: str = "") -> Problem:
    file, line = source["at"]
    return Problem(
        Text(es, en), field=", ".join(filter(None, [name_of(source), key])) or None, file=file, line=line
    )
