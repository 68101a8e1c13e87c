"""The editions that are installed, and which of them a building falls under."""

from dataclasses import dataclass
from datetime import date
from functools import cache
from pathlib import Path
from typing import Any

import rules
from engine.loading.files import read_yaml
from facts import Building
from facts.model import Text
from facts.problems import quoted, refusal

MANIFEST = "edition.yaml"


@dataclass(frozen=True, eq=False)
class Edition:
    id: str
    folder: Path
    title: Text
    norm: str  # how citations name it
    instrument: str
    country: str
    article_word: Text
    documents: dict[str, Text]  # where a reviewer looks for answers; the first is the default
    levels: str  # the condition that picks the storeys which the report's `values` run over
    extends: str | None = None
    enacted: bool = False
    default: bool = False
    in_force_from: str | None = None
    notice: Text | None = None


@cache
def installed() -> dict[str, Edition]:
    paths = sorted(Path(rules.__file__).parent.glob(f"*/{MANIFEST}"))
    manifests = {path.parent.name: {**read_yaml(path.resolve())[0], "folder": path.parent} for path in paths}
    return {name: _edition(name, manifests) for name in manifests}


def _edition(name: str, manifests: dict[str, dict[str, Any]]) -> Edition:
    manifest = dict(manifests[name])
    ancestor = manifest
    while ancestor.get("extends"):
        ancestor = manifests[ancestor["extends"]]
        manifest = {
            key: ancestor[key] for key in ("documents", "levels", "country") if key in ancestor
        } | manifest
    texts: dict[str, Text] = {
        key: Text(**manifest[key]) for key in ("title", "article_word", "notice") if key in manifest
    }
    documents = {key: Text(**label) for key, label in manifest["documents"].items()}
    manifest.update(texts, id=name, documents=documents)
    return Edition(**manifest)


def edition_for(building: Building | None, name: str | None = None) -> Edition:
    """The one named, or the description's own, or the one in force on its filing date, or the default."""
    editions = installed()
    name = name or (building.edition if building else None)
    if name:
        if name.strip().lower() not in editions:
            known = ", ".join(editions)
            raise refusal(
                f"No existe la edición {quoted(name)}. Las ediciones son: {known}.",
                f"There is no edition {quoted(name)}. The editions are: {known}.",
                field="edition",
            )
        return editions[name.strip().lower()]
    default = next(edition for edition in editions.values() if edition.default)
    if not building or not building.filed_on:
        return default
    starts = {
        date.fromisoformat(edition.in_force_from) if edition.in_force_from else date.min: edition
        for edition in editions.values()
        if edition.enacted and edition.country == default.country
    }
    return starts[max(start for start in starts if start <= building.filed_on)]
