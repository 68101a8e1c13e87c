"""Comparing words whatever their case, accents or punctuation."""

import re
import unicodedata
from collections.abc import Iterable

_MARKS = re.compile("[\u0300-\u036f\u00ad\u200b-\u200f\u2060\ufeff]")
_GAPS = re.compile(r"[\W_]+")


def fold(text: str) -> str:
    """`" Albañilería_Confinada "` as `"albanileria confinada"`."""
    if not text.isascii():
        text = _MARKS.sub("", unicodedata.normalize("NFKD", text))
    return _GAPS.sub(" ", text.casefold()).strip()


def nearest(text: str, known: Iterable[str], limit: int = 1, cutoff: int = 60) -> list[str]:
    """The known (folded) words that look most like `text`, best first."""
    from rapidfuzz import fuzz, process

    found = process.extract(
        fold(text[:200]), list(known), scorer=fuzz.ratio, limit=limit, score_cutoff=cutoff
    )
    return [word for word, *_ in found]
