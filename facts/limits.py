"""How large a description may be. Each limit is far above real use; past one, the input is refused."""

from facts.model.base import Text

FILE_BYTES = 10 * 2**20
UNPACKED_WORKBOOK_BYTES = 20 * 2**20
WORKBOOK_PARTS = 1_000  # files inside the zip
WORKBOOK_CELLS = 2_000_000  # empty ones and empty rows included
WORKBOOK_ELEMENTS = 300_000  # of XML, in all parts; a filled cell takes two or three
NESTING = 20
VALUES = 200_000  # of a YAML or JSON file, counting each alias as all that it repeats
TEXT_LENGTH = 4_000
NAME_LENGTH = 120  # of a storey, a joint or another entry: findings and traces repeat it many times
ALL_TEXT = 4_000_000  # characters; an alias or a workbook can repeat a text at no cost in bytes
PROBLEMS = 200  # reported for one input

# Some rules are quadratic in a list's length, the modal model is cubic in storeys, and some checks give a
# finding for each entry. `python -m benchmarks.limits` checks a description with every list full.
_LIST_LENGTH = 100
_LIST_LENGTHS = {
    "storeys": 300,
    "modes": 1_000,
    "layers": 200,
    "discontinuities": 500,
    "transfers": 200,
    "footings": 250,
    "piles": 250,
    "shear_walls": 500,
    "combinations": 500,
    "answers": 500,
    "sources": 12_000,
}
ENTRIES = 20_000  # more than all the lists of a description can hold together


def list_length(field: str) -> int:
    """Of a list, given its name or its path."""
    return _LIST_LENGTHS.get(field.rpartition(".")[2], _LIST_LENGTH)


def exceeded(limit: int, es: str, en: str) -> Text:
    """The refusal for a limit, given what it counts."""
    figure = f"{limit:,}".replace(",", " ") if limit > 9999 else str(limit)
    return Text(f"Supera el límite de {figure} {es}.", f"It is over the limit of {figure} {en}.")


TOO_DEEP = exceeded(NESTING, "niveles de anidamiento", "levels of nesting")
TOO_MUCH_TEXT = exceeded(ALL_TEXT, "caracteres entre todos los textos", "characters in all texts")
