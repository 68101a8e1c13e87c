"""The load cases of an export: what each seems to be for, and which ones the user means."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

from facts.etabs.account import listed
from facts.etabs.export import Export
from facts.etabs.layouts import WITH_CASES
from facts.etabs.names import key_of
from facts.etabs.table import without_envelope
from facts.model import Text
from facts.problems import quoted, refusal
from facts.spelling import fold, nearest

Axis = Literal["x", "y"]
CaseKind = Literal["spectrum", "static", "combination", "history", "modal", "unknown"]

AXES: tuple[Axis, ...] = ("x", "y")

_KINDS: dict[CaseKind, tuple[str, Text]] = {
    "spectrum": ("spec", Text("espectral", "response spectrum")),
    "static": ("^lin(ear)? ?static", Text("estático", "static")),
    "combination": ("comb", Text("combinación", "combination")),
    "history": ("hist", Text("tiempo-historia", "time history")),
    "modal": ("eigen|ritz|modal", Text("modal", "modal")),
    "unknown": ("", Text("", "")),
}
# A lone X or Y, or one that ends a usual stem: SEx, EQXP, SDINXX, SismoY, RSX1.
_STEM = "sismo|sis|deriva|drift|esp|espectro|spec|din|dyn|est|dinamico|estatico|rsa?|eq?|q|s[edr]?|d"
_AXIS = re.compile(
    rf"(?<![a-z])(?!dyn(?![a-z]))(?:{_STEM}){{0,3}}([xy])\1?(?:[pn]e?|e|pos|neg|din|est|dinamico|estatico)?(?![a-z])"
)
_NOT_SEISMIC = re.compile(r"\b(dead|live|peso|muerta|viva|c[mv]\b|wind|viento|w[xy]|tor)")
_FOR_DRIFTS = re.compile("deriv|drift|despl")
_SCALED = re.compile("disen|design|escal|scale")
_MODE = re.compile(r"modal ?[0-9]*")


@dataclass(frozen=True)
class Case:
    name: str
    kind: CaseKind
    direction: Axis | None  # as its name suggests
    suggested: tuple[str, ...] = ()  # the options that it is a likely value of, such as `case_x`

    @property
    def kind_label(self) -> Text:
        return _KINDS[self.kind][1]

    @property
    def seems_scaled(self) -> bool:
        return self.kind == "combination" or bool(_SCALED.search(fold(self.name)))

    @property
    def seems_for_drifts(self) -> bool:
        return bool(_FOR_DRIFTS.search(fold(self.name)))

    @property
    def seems_seismic(self) -> bool:
        return not _NOT_SEISMIC.search(fold(self.name))


def list_cases(export: Export) -> list[Case]:
    """The cases that can be chosen, in the export's order, with the likely ones marked."""
    cases = [case for case in _cases(export).values() if case.kind != "modal"]
    roles: dict[str, list[str]] = {}
    for axis in AXES:
        along = [case for case in cases if case.direction == axis and case.seems_seismic]
        for_drifts = [case for case in along if case.seems_for_drifts]
        for case in _likeliest([case for case in along if case not in for_drifts]):
            roles.setdefault(case.name, []).append(f"case_{axis}")
        for case in for_drifts:
            roles.setdefault(case.name, []).append(f"drift_case_{axis}")
    return [replace(case, suggested=tuple(roles.get(case.name, ()))) for case in cases]


def choose(export: Export, names: Iterable[str], option: str) -> list[Case]:
    """The cases that the user names, one by one or with commas. Raises InputError."""
    cases = _cases(export)
    chosen = {}
    for text in names:
        for name in [text] if _key(text) in cases else filter(str.strip, text.split(",")):
            case = cases.get(_key(name))
            if case is None or case.kind == "modal":
                usable = {fold(each.name): each.name for each in cases.values() if each.kind != "modal"}
                near = [usable[each] for each in nearest(name, usable, limit=3)]
                known = listed([*near, *(each.name for each in list_cases(export))], 20) or "—"
                raise refusal(
                    f"Las tablas no tienen un caso de carga {quoted(name.strip())}. Tienen: {known}.",
                    f"The tables have no load case {quoted(name.strip())}. They have: {known}.",
                    field=option,
                )
            chosen[case.name] = case
    return list(chosen.values())


def _key(name: str) -> str:
    return key_of(without_envelope(" ".join(name.split())))


def _cases(export: Export) -> dict[str, Case]:
    cases: dict[str, Case] = {}
    for table in export.of(*WITH_CASES):
        for key, (row, *_) in table.cases.items():
            if key not in cases or cases[key].kind == "unknown":
                name = without_envelope(table.text(row, "case"))
                written = fold(table.text(row, "casetype"))
                kind = next(kind for kind, (pattern, _) in _KINDS.items() if re.search(pattern, written))
                if fold(table.text(row, "steptype")) == "mode" or _MODE.fullmatch(name.lower()):
                    kind = "modal"
                axes = set(_AXIS.findall(fold(name)))
                cases[key] = Case(name, kind, axes.pop() if len(axes) == 1 else None)
    return cases


def _likeliest(cases: list[Case]) -> list[Case]:
    """The plainest case of the best kind, with those that differ from it only in their eccentricity."""

    def rank(case: Case) -> tuple[bool, int]:
        return case.seems_scaled, list(_KINDS).index(case.kind)

    best = min(cases, key=lambda case: (rank(case), len(case.name)), default=None)
    return [case for case in cases if best and rank(case) == rank(best) and _family(case) == _family(best)]


def _family(case: Case) -> str:
    return re.sub(r"(?:[ _]*(?:[-+]|exc?|ecc|e|pos|neg|[pn]e?|[0-9]\b))+$", "", case.name.lower())
