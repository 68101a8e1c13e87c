"""The validated rules of an edition, or of a local folder laid over one."""

import contextlib
import hashlib
import json
import os
from pathlib import Path

import platformdirs

import rules
from engine.loading.errors import RuleError, Source, name_of, problem
from engine.loading.files import read_rules
from engine.loading.inheritance import inherit
from engine.loading.shelf import MANIFEST, Edition, installed
from facts import InputError, Problem
from facts.model import Text

MOST_LOCAL_FILES = 100
MOST_LOCAL_RULES = 500

# Files of an edition's folder that hold no rules.
_NOT_RULES = (MANIFEST, "coverage.yaml", "comparison.yaml")


def rule_files(folder: Path) -> list[Path]:
    return sorted(
        path
        for path in folder.iterdir()
        if path.suffix.lower() in (".yaml", ".yml") and path.name not in _NOT_RULES
    )


def edition_sources(edition: Edition) -> list[Source]:
    """Reading and validating take a second, so the outcome is kept on disk under a hash of all that made it."""
    kept = _cache_folder() / f"{edition.id}-{_fingerprint(edition)}.json"
    with contextlib.suppress(OSError, ValueError):
        checksum, _, text = kept.read_bytes().partition(b"\n")
        if checksum.decode() == hashlib.sha256(text).hexdigest():
            return json.loads(text)  # type: ignore[no-any-return]
    sources = _resolved(edition)
    with contextlib.suppress(OSError):
        kept.parent.mkdir(parents=True, exist_ok=True)
        for outdated in kept.parent.glob(f"{edition.id}-{'?' * 16}.json"):
            outdated.unlink(missing_ok=True)
        text = json.dumps(sources).encode()
        draft = kept.with_suffix(f".{os.getpid()}.tmp")
        draft.write_bytes(hashlib.sha256(text).hexdigest().encode() + b"\n" + text)
        draft.replace(kept)
    return sources


def _cache_folder() -> Path:
    return Path(os.environ.get("DICTAMEN_CACHE") or platformdirs.user_cache_path("dictamen", appauthor=False))


def _fingerprint(edition: Edition) -> str:
    digest = hashlib.sha256(str(edition.folder).encode())
    if edition.extends:
        digest.update(_fingerprint(installed()[edition.extends]).encode())
        paths = []
    else:
        paths = [
            Path(rules.__file__).parent / "rule.schema.json",
            *sorted(Path(__file__).parent.glob("*.py")),
        ]
    for path in paths + rule_files(edition.folder):
        digest.update(path.name.encode() + path.read_bytes())
    return digest.hexdigest()[:16]


def _resolved(edition: Edition) -> list[Source]:
    own = _validated([path.resolve() for path in rule_files(edition.folder)])
    parent = edition_sources(installed()[edition.extends]) if edition.extends else []
    sources = inherit(parent, own, str(edition.folder / MANIFEST))
    amended = {entry["amend"] for entry in own if "amend" in entry}
    _refuse(_invalid([source for source in sources if name_of(source) in amended]))
    return sources


def local_sources(folder: Path) -> list[Source]:
    """A municipality's rules. They only add checks, so they can tighten the code and never loosen it."""
    paths = rule_files(folder) if folder.is_dir() else []
    if not 0 < len(paths) <= MOST_LOCAL_FILES:
        message = Text(
            f"debe ser una carpeta con 1 a {MOST_LOCAL_FILES} archivos .yaml de reglas",
            f"must be a folder with 1 to {MOST_LOCAL_FILES} .yaml files of rules",
        )
        raise RuleError([Problem(message, file=str(folder))])
    sources = _validated(paths, MOST_LOCAL_RULES)
    problems = []
    for source in sources:
        if ("define" not in source and "check" not in source) or "report" in source:
            es = "una carpeta local solo agrega reglas: no puede cambiar las de la norma ni sus valores"
            problems.append(
                problem(
                    source, es, "a local folder only adds rules: it cannot change the code's, or its values"
                )
            )
        elif "source" not in source["cite"]:
            es, en = (
                "falta «source»: la norma local que se cita",
                "'source' is missing: the local instrument cited",
            )
            problems.append(problem(source, es, en, "cite"))
    _refuse(problems)
    return sources


def _validated(paths: list[Path], most: int | None = None) -> list[Source]:
    sources: list[Source] = []
    problems: list[Problem] = []
    for path in paths:
        try:
            sources += read_rules(path)
        except InputError as error:
            problems += [Problem(each.message, file=str(path), line=each.line) for each in error.problems]
        if most and len(sources) > most:
            raise RuleError(
                [Problem(Text(f"hay más de {most} reglas", f"there are over {most} rules"), file=str(path))]
            )
    _refuse(problems + _invalid(sources))
    return sources


def _invalid(sources: list[Source]) -> list[Problem]:
    from engine.loading.validation import invalid  # jsonschema is slow to import

    return invalid(sources)


def _refuse(problems: list[Problem]) -> None:
    if problems:
        raise RuleError(problems)
