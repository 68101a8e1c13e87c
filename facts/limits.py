"""How large a description may be. Each limit is far above real use; past one, the input is refused."""

from facts.model.base import Text

FILE_BYTES = 10 * 2**20
UNPACKED_WORKBOOK_BYTES = 20 * 2**20
WORKBOOK_PARTS = 1_000  # files inside the zip
WORKBOOK_CELLS = 2_000_000  # empty ones and empty rows included
NESTING = 20
VALUES = 400_000  # of a YAML or JSON file, counting each alias as all that it repeats
ENTRIES = 60_000  # of all lists together
TEXT_LENGTH = 4_000
PROBLEMS = 200  # reported for one input

_LIST_LENGTH = 5_000
_LIST_LENGTHS = {"storeys": 1_000, "sources": 40_000}


def list_length(field: str) -> int:
    return _LIST_LENGTHS.get(field, _LIST_LENGTH)


def exceeded(limit: int, es: str, en: str) -> Text:
    """The refusal for a limit, given what it counts."""
    figure = f"{limit:,}".replace(",", " ") if limit > 9999 else str(limit)
    return Text(f"Supera el límite de {figure} {es}.", f"It is over the limit of {figure} {en}.")


TOO_DEEP = exceeded(NESTING, "niveles de anidamiento", "levels of nesting")
