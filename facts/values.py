"""One typed value, read as the kind of thing that its field holds."""

import csv
import re
import unicodedata
from datetime import date, time, timedelta
from decimal import Decimal
from numbers import Real
from typing import Any

from facts import limits
from facts.dates import read_date
from facts.document import Bare
from facts.figures import Figure, convert, read_figure, two_readings
from facts.model.base import Text
from facts.model.shape import Shape
from facts.problems import Misread, Path, quoted, refusal
from facts.vocabulary import find_word, read_answer, read_word

_PADDING = " \t\r\n\xa0\u2007\u2009\u202f\u200b\u200e\u200f\u2060\u3000\ufeff"
_UNSTORABLE = re.compile("[\0\ud800-\udfff]")
_EDITION = re.compile(r"(?:e[ .-]?030\W*)?(20[0-9]{2}(?:-draft)?)\)?", re.IGNORECASE)
_CUSTOMARY_UNITS = {"Z": "g", "plasticity_index": "percent"}  # pure numbers that people type with a unit


class Values:
    """Reads the values of one description, whose units and way of writing decimals they share."""

    def __init__(self) -> None:
        self.force = "tonf"
        self.drift = "ratio"
        self._characters = 0
        self._marks: set[str] = set()
        self._doubtful: list[tuple[Path, str]] = []

    def read(self, value: object, shape: Shape, path: Path) -> Any:
        """Raises Misread, or InputError once the description has too much text."""
        if isinstance(value, str):
            self._count(value, shape, path)
            if shape.choices and value in shape.choices.labels:
                return str(value)
        elif isinstance(value, date | time | timedelta):
            if shape.kind != "date":
                raise Misread(
                    f"Hay una fecha u hora ({value}) donde no corresponde. "
                    "Excel convierte así «1-2» o «2.8»: "
                    "dé formato de texto a la celda y escríbalo de nuevo.",
                    f"There is a date or time ({value}) where none belongs. "
                    "Excel turns '1-2' or '2.8' into one: "
                    "format the cell as text and type it again.",
                )
        elif not isinstance(value, Real | Decimal | Figure):
            raise Misread("Aquí va un solo valor.", "A single value goes here.")
        elif isinstance(value, int) and abs(value) > 10**100:
            raise Misread("El número es demasiado grande.", "The number is too large.")
        if shape.kind in ("number", "integer"):
            return self._number(value, shape, path)
        if shape.kind == "boolean":
            return read_answer(value)
        if shape.kind == "date":
            return read_date(value)
        if shape.choices:
            return read_word(str(value), shape.choices)
        return _text(value, shape.name)

    def doubts(self) -> list[tuple[Path, Text]]:
        """Figures such as `1.250`, where the rest of the file does not show that the point is decimal."""
        return [
            (path, two_readings(text).message)
            for path, text in self._doubtful
            if "," in self._marks or not ("." in self._marks or isinstance(text, Bare))
        ]

    def _count(self, text: str, shape: Shape, path: Path) -> None:
        self._characters += len(text)
        names_entry = shape.name == "name" and len(path) > 1 and isinstance(path[-2], int)
        if len(text) > (most := limits.NAME_LENGTH if names_entry else limits.TEXT_LENGTH):
            raise Misread(*limits.exceeded(most, "caracteres", "characters"))
        if self._characters > limits.ALL_TEXT:
            raise refusal(*limits.TOO_MUCH_TEXT)

    def _number(self, value: Any, shape: Shape, path: Path) -> float:
        if isinstance(value, bool):
            raise Misread(
                "Debe ser un número, no un «sí» o un «no».", "It must be a number, not a yes or a no."
            )
        if isinstance(value, str):
            figure = read_figure(value)
            number = convert(figure, self._unit(shape))
            self._marks.add(figure.mark)
            if figure.doubtful and number * 1000 <= self._most(shape):
                self._doubtful.append((path, value))
        else:
            number = convert(value, self._unit(shape)) if isinstance(value, Figure) else float(value)
        if shape.kind == "number":
            return number
        if not number.is_integer():
            raise Misread(
                f"Debe ser un número entero, y dice {quoted(value)}.",
                f"It must be a whole number, not {quoted(value)}.",
            )
        return int(number)

    def _unit(self, shape: Shape) -> str | None:
        if shape.about.unit is None:
            return "ratio" if shape.name.endswith("_ratio") else _CUSTOMARY_UNITS.get(shape.name)
        return self.drift if shape.about.unit == "drift" else shape.about.unit.replace("force", self.force)

    def _most(self, shape: Shape) -> float:
        return 100 if shape.about.unit == "drift" else shape.most


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip(_PADDING))


def split(text: str, shape: Shape) -> list[str]:
    """The entries of a list typed in one line or cell, parted by semicolons or, for words, by commas."""
    if len(text) > limits.TEXT_LENGTH * 10:
        raise Misread(*limits.exceeded(limits.TEXT_LENGTH * 10, "caracteres", "characters"))
    if shape.choices:
        parts = re.split("[;\n]", text)
        whole = shape.choices
        entries = [each for part in parts for each in ([part] if find_word(part, whole) else part.split(","))]
    else:
        rows = csv.reader(
            text.replace("\0", "").splitlines(keepends=True), delimiter=";", skipinitialspace=True
        )
        entries = [entry for row in rows for entry in row]
    return [entry.strip() for entry in entries if not is_blank(entry)]


def _text(value: object, field: str) -> str:
    if isinstance(value, bool):
        raise Misread("Debe ser un texto, no un «sí» o un «no».", "It must be text, not a yes or a no.")
    text = str(value).removesuffix(".0") if isinstance(value, float) else str(value).strip(_PADDING)
    if _UNSTORABLE.search(text):
        raise Misread("El texto tiene un carácter inválido.", "The text has an invalid character.")
    if field == "ubigeo":
        return _ubigeo(text)
    if field == "edition":
        found = _EDITION.fullmatch(text)
        return f"e030-{found[1].lower()}" if found else text.lower() if text.isupper() else text
    return unicodedata.normalize("NFC", text.replace("\xa0", " "))


def _ubigeo(text: str) -> str:
    digits = re.sub(r"\.0+$|[\s'\"“”‘’-]", "", text)
    if not re.fullmatch("[1-9][0-9]{4}|[0-9]{6}", digits):
        raise Misread(
            f"El ubigeo tiene seis dígitos, como 150122, y dice {quoted(text)}.",
            f"A ubigeo has six digits, such as 150122, not {quoted(text)}.",
        )
    return digits.zfill(6)  # Excel drops the leading zero
