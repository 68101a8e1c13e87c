"""The validated rules of an edition, or of a local folder laid over one."""

import contextlib
import hashlib
import json
import os
from pathlib import Path

import platformdirs

import rules
from engine.loading import local
from engine.loading.errors import RuleError, Source, name_of
from engine.loading.files import read_rules
from engine.loading.inheritance import inherit
from engine.loading.shelf import MANIFEST, Edition, installed
from facts import InputError, Problem
from facts.model import Text

# Files of an edition's folder that hold no rules.
_NOT_RULES = (MANIFEST, "coverage.yaml", "comparison.yaml")


def rule_files(folder: Path) -> list[Path]:
    return sorted(
        path
        for path in folder.iterdir()
        if path.suffix.lower() in (".yaml", ".yml") and path.name not in _NOT_RULES
    )


def edition_sources(edition: Edition) -> list[Source]:
    """Validating takes a second, so the outcome is kept on disk under a hash of all that made it."""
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
    own = _read([path.resolve() for path in rule_files(edition.folder)])
    _refuse(_invalid(own))
    parent = edition_sources(installed()[edition.extends]) if edition.extends else []
    sources = inherit(parent, own, str(edition.folder / MANIFEST))
    amended = {entry["amend"] for entry in own if "amend" in entry}
    _refuse(_invalid([source for source in sources if name_of(source) in amended]))
    return sources


def local_sources(folder: Path) -> list[Source]:
    """A municipality's rules. They only add checks, so they can tighten the code and never loosen it."""
    paths = rule_files(folder) if folder.is_dir() else []
    _refuse(list(local.faults_of_folder(folder, paths)))
    sources = _read(paths, wary=True)
    if not 0 < len(sources) <= local.MOST_RULES:
        message = Text(
            f"debe tener de 1 a {local.MOST_RULES} reglas", f"must hold 1 to {local.MOST_RULES} rules"
        )
        _refuse([Problem(message, file=str(folder))])
    _refuse(_invalid(sources))
    _refuse(list(local.faults_of_rules(sources)))
    return sources


def _read(paths: list[Path], wary: bool = False) -> list[Source]:
    sources: list[Source] = []
    problems: list[Problem] = []
    for path in paths:
        try:
            sources += read_rules(path, wary)
        except InputError as error:
            problems += [Problem(each.message, file=str(path), line=each.line) for each in error.problems]
    _refuse(problems)
    return sources


def _invalid(sources: list[Source]) -> list[Problem]:
    from engine.loading.validation import invalid  # jsonschema is slow to import

    return invalid(sources)


def _refuse(problems: list[Problem]) -> None:
    if problems:
        raise RuleError(problems)
