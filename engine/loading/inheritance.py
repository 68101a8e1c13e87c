"""One edition on top of another. Logic is inherited; a citation never is."""

from engine.loading.errors import RuleError, Source, name_of, problem
from facts import Problem

_BODIES = ("value", "any", "all", "cases", "table")
_CLAUSE_LISTS = ("instead", "unless", "review", "under")


def listed(names: str | list[str] | None) -> list[str]:
    return [names] if isinstance(names, str) else names or []


def inherit(parent: list[Source], own: list[Source], manifest: str) -> list[Source]:
    """An edition's rules, in its own order. It must keep, amend, replace or repeal each of its parent's."""
    inherited = {name_of(rule): rule for rule in parent}
    settled: dict[str, Source | None] = {}
    problems: list[Problem] = []
    for entry in own:
        marks = listed(entry.get("keep") or entry.get("amend") or entry.get("repeal"))
        for name in marks or [name_of(entry)]:
            if name in settled:
                problems.append(problem(entry, f"«{name}» está repetida", f"'{name}' is repeated"))
            elif not marks:
                settled[name] = entry
            elif name not in inherited:
                problems.append(problem(entry, f"no se hereda «{name}»", f"'{name}' is not inherited"))
            else:
                settled[name] = None if "repeal" in entry else _recited(inherited[name], entry, problems)
    if unmarked := ", ".join(name for name in inherited if name not in settled):
        es, en = (
            f"falta keep, amend o repeal para: {unmarked}",
            f"keep, amend or repeal is missing for: {unmarked}",
        )
        problems.append(problem({"at": [manifest, None]}, es, en))
    if problems:
        raise RuleError(problems)
    return [rule for rule in settled.values() if rule]


def _recited(rule: Source, entry: Source, problems: list[Problem]) -> Source:
    changes = {key: value for key, value in entry.items() if key not in ("keep", "amend", "clauses")}
    replaced = _BODIES if any(key in changes for key in _BODIES) else ()
    merged = {key: value for key, value in rule.items() if key not in replaced} | changes
    repealed = [name for name, cite in entry.get("clauses", {}).items() if cite is None]
    for key in _CLAUSE_LISTS:
        if key in rule and key not in changes:
            merged[key] = [dict(clause) for clause in rule[key] if clause.get("id") not in repealed]
            for clause in (clause for clause in merged[key] if "cite" in clause):
                clause["cite"] = entry.get("clauses", {}).get(clause["id"])
                if not clause["cite"]:
                    es, en = f"falta la cita de «{clause['id']}»", f"'{clause['id']}' lacks its citation"
                    problems.append(problem(entry, es, en, "clauses"))
    return {key: value for key, value in merged.items() if value is not None and value != []}
