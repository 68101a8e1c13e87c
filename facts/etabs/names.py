"""The names of storeys and cases, as Excel and its users leave them."""

import re
import unicodedata
from datetime import date
from functools import lru_cache

INVISIBLE = re.compile("\x1b\\[[0-9;]*m|[\x00-\x08\x0e-\x1f\x7f-\x9f\u200b-\u200f\u202a-\u202e\ufeff]")
_MONTHS = "jan ene,feb,mar,apr abr,may,jun,jul,aug ago,sep set,oct,nov,dec dic"
_MONTH = {name: number for number, names in enumerate(_MONTHS.split(","), 1) for name in names.split()}
_SAVED_DATE = re.compile(rf"([0-9]{{1,2}})-({'|'.join(_MONTH)})\.?", re.IGNORECASE)


@lru_cache(maxsize=4096, typed=True)
def text_of(cell: object) -> str:
    """A cell as text. Excel makes a number of `3` and a date of `1-2`; the API writes `None` for nothing."""
    if isinstance(cell, date):
        return _undated(cell.day, cell.month)
    if isinstance(cell, float):
        return f"{cell:.15g}"
    text = " ".join(unicodedata.normalize("NFC", INVISIBLE.sub("", str(cell))).split())
    if found := _SAVED_DATE.fullmatch(text):
        return _undated(int(found[1]), _MONTH[found[2].lower()])
    return "" if text == "None" else text


@lru_cache(maxsize=4096)
def key_of(name: str) -> str:
    """What two spellings of one name share. Signs stay: `SX+` is not `SX-`."""
    return unicodedata.normalize("NFKC", name).casefold().replace(" ", "").rstrip(".")


def _undated(day: int, month: int) -> str:
    return f"{min(day, month)}-{max(day, month)}"
