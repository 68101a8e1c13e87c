"""The example descriptions that come with the product."""

from pathlib import Path

_PACKAGED = Path(__file__).parent / "examples"
_FOLDER = _PACKAGED if _PACKAGED.is_dir() else Path(__file__).parents[1] / "examples"


def names() -> list[str]:
    return sorted(file.stem for file in _FOLDER.glob("*.yaml"))


def path(name: str) -> Path:
    """The file of an example. Any name that `names` does not list is a KeyError."""
    if name not in names():
        raise KeyError(name)
    return _FOLDER / f"{name}.yaml"
