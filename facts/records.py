"""Ground-acceleration records: two columns of time and acceleration, or the PEER database's AT2 files."""

import os
import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from facts import limits
from facts.decoding import decode
from facts.problems import InputError, Problem, figure, quoted, refusal

IN_G = {"g": 1.0, "m/s2": 1 / 9.80665, "cm/s2": 1 / 980.665}

MOST_SAMPLES = 200_000
_STEPS = (1e-4, 0.1)  # s
_HIGHEST_PEAK = 10.0  # g; far above anything recorded, so the unit is wrong
_UNEVEN = 0.1  # of a step: what rounding the printed times may do

_NUMBER = r"[-+]?(?:\d{1,40}(?:[.,]\d{0,40})?|[.,]\d{1,40})(?:[EeDd][-+]?\d{1,3})?"
_PAIR = re.compile(rf"({_NUMBER})(?:\s*;\s*|,?\s+)({_NUMBER})")
_COMMA_PAIR = re.compile(r"({0}),({0})".format(_NUMBER.replace("[.,]", r"\.")))
_SIZE = re.compile(
    rf"NPTS\s*=\s*(\d{{1,9}})[\s,]*DT\s*=\s*({_NUMBER})|^\s*(\d{{1,9}})\s+({_NUMBER})\s+NPTS", re.I
)
_PEER_UNITS = re.compile(r"ACCELERATION.{0,60}UNITS OF\s+(G|CM/S(?:EC)?(?:/S(?:EC)?|\^?2))\b", re.I)


@dataclass(frozen=True, eq=False)
class Record:
    """One component."""

    name: str
    step: float  # s
    accelerations: NDArray[np.float64]  # g

    @property
    def peak(self) -> float:
        return float(np.abs(self.accelerations).max())


def load(path: str | os.PathLike[str], unit: str | None = None) -> Record:
    """`unit` is a key of `IN_G`. Two columns need it; an AT2 file states its own. Raises InputError."""
    with Path(path).open("rb") as file:
        return loads(file.read(limits.FILE_BYTES + 1), os.fspath(path), unit)


def loads(data: bytes, name: str = "", unit: str | None = None) -> Record:
    try:
        if len(data) > limits.FILE_BYTES:
            megabytes = limits.FILE_BYTES // 2**20
            raise InputError([Problem(limits.exceeded(megabytes, "MB por archivo", "MB for a file"))])
        lines = decode(data).split("\n")
        size = _SIZE.search(lines[3][:200]) if len(lines) > 3 else None
        step, values, unit = _peer(lines, size) if size else (*_columns(lines), unit)
        return _checked(Path(name).name, step, values, unit)
    except InputError as error:
        raise InputError(
            [Problem(each.message, file=name, line=each.line) for each in error.problems]
        ) from None


def _number(text: str) -> float:
    return float(text.replace(",", ".").lower().replace("d", "e"))


def _peer(lines: list[str], size: re.Match[str]) -> tuple[float, list[float], str]:
    if not (units := _PEER_UNITS.search(lines[2][:200])):
        raise refusal(
            "La cabecera no indica aceleraciones en g o en cm/s². Use el AT2, no el VT2 ni el DT2.",
            "The header does not state accelerations in g or cm/s². Use the AT2, not the VT2 or DT2.",
            line=3,
        )
    values = []
    for position, line in enumerate(lines[4:], 5):
        # Fixed columns let a minus sign touch the figure before it.
        for word in re.sub(r"(?<=\d)-", " -", line).split():
            if not re.fullmatch(_NUMBER, word):
                raise refusal(
                    f"{quoted(word)} no es un número.", f"{quoted(word)} is not a number.", line=position
                )
            values.append(_number(word))
    count, step = int(size[1] or size[3]), _number(size[2] or size[4])
    if len(values) < count or any(values[count:]):
        raise refusal(
            f"La cabecera anuncia {count} valores, y hay {len(values)}.",
            f"The header announces {count} values, and there are {len(values)}.",
            line=4,
        )
    return step, values[:count], "g" if units[1].lower() == "g" else "cm/s2"


def _columns(lines: list[str]) -> tuple[float, list[float]]:
    """Whatever comes before the first pair of numbers is a header."""
    times, values, places = [], [], []
    for position, line in enumerate((line.strip() for line in lines), 1):
        if pair := len(line) < 200 and (_PAIR.fullmatch(line) or _COMMA_PAIR.fullmatch(line)):
            times.append(_number(pair[1]))
            values.append(_number(pair[2]))
            places.append(position)
        elif line and times:
            raise refusal(
                f"Se esperaban dos números, tiempo y aceleración, y dice {quoted(line)}.",
                f"Two numbers were expected, time and acceleration, and it says {quoted(line)}.",
                line=position,
            )
    if len(times) < 2:
        raise refusal(
            "No es un registro: se esperan dos columnas, tiempo (s) y aceleración, o un archivo AT2 de PEER.",
            "It is not a record: two columns are expected, time (s) and acceleration, or a PEER AT2 file.",
        )
    with np.errstate(all="ignore"):
        steps = np.diff(times)
        usual = np.median(steps)
        uneven = np.flatnonzero(~(np.abs(steps - usual) <= _UNEVEN * usual))
    if uneven.size:
        raise refusal(
            "El tiempo debe avanzar a pasos iguales.",
            "Time must advance in equal steps.",
            line=places[uneven[0] + 1],
        )
    return (times[-1] - times[0]) / (len(times) - 1), values


def _checked(name: str, step: float, values: list[float], unit: str | None) -> Record:
    if unit not in IN_G:
        known = ", ".join(IN_G)
        raise refusal(
            f"Falta la unidad de las aceleraciones. Indíquela con --record-unit: {known}.",
            f"The unit of the accelerations is missing. Give it with --record-unit: {known}.",
        )
    if len(values) > MOST_SAMPLES:
        raise InputError([Problem(limits.exceeded(MOST_SAMPLES, "muestras", "samples"))])
    if not 0.999 * _STEPS[0] <= step <= 1.001 * _STEPS[1]:
        given, least, most = map(figure, (step, *_STEPS))
        raise refusal(
            f"El paso de tiempo es {given.es} s, y debe estar entre {least.es} y {most.es} s.",
            f"The time step is {given.en} s, and must be from {least.en} to {most.en} s.",
        )
    if len(values) < 2 or not any(values):
        raise refusal("El registro no tiene movimiento.", "The record holds no motion.")
    record = Record(name, step, np.array(values) * IN_G[unit])
    if record.peak > _HIGHEST_PEAK:
        peak = figure(round(record.peak, 1) if record.peak < 1e300 else record.peak)
        raise refusal(
            f"La aceleración llega a {peak.es} g; revise la unidad.",
            f"The acceleration reaches {peak.en} g; check the unit.",
        )
    return record
