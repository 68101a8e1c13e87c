"""Peru's districts and their seismic zones, by ubigeo or by name. Sources are in docs/places.md."""

import re
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from facts.problems import InputError, quoted, refusal
from facts.spelling import fold, nearest

if TYPE_CHECKING:
    from facts.model.site import Place

__all__ = ["District", "locate", "search"]

_CONFIDENCE = ("disputed", "single-source", "inherited", "confirmed")  # weakest first
_TITLE = re.compile(r"^(distrito|provincia( constitucional)?|departamento|region) (del? )?")
_OTHER_SPELLINGS = {"cuzco": "cusco", "nazca": "nasca", "lima metropolitana": "lima", "el callao": "callao"}


@dataclass(frozen=True)
class District:
    """A district. Namesakes in the same zones come as one, with their codes and regions joined by " / "."""

    ubigeo: str
    department: str
    province: str
    district: str
    zone_2003: int | None
    zone_2016: int | None
    zone_2026: int | None
    confidence: str

    @property
    def label(self) -> str:
        regions = [
            f"{province}, {department}"
            for province, department in zip(
                self.province.split(" / "), self.department.split(" / "), strict=True
            )
        ]
        return f"{self.district} ({' o '.join(regions)}{': misma zona' if len(regions) > 1 else ''})"


def locate(site: "Place | None") -> District | None:
    """The district that a site names, or None if it names none. Raises InputError if it cannot be told."""
    if site is None:
        return None
    return find(site.ubigeo, site.district, site.province, site.department)


@lru_cache(maxsize=4096)
def find(
    ubigeo: str | None, district: str | None, province: str | None, department: str | None
) -> District | None:
    if ubigeo:
        return _by_ubigeo(ubigeo, {"district": district, "province": province, "department": department})
    if not district:
        return None
    found = [_district(code) for code in _names().get(_plain(district), ())]
    if not found:
        raise _unknown(district, province, department)
    for level, name in (("department", department), ("province", province)):
        within = [each for each in found if not name or _is_called(each, level, name)]
        if not within:
            raise refusal(
                f"No hay un distrito {quoted(district)} en {quoted(name)}. Con ese nombre: {_list(found)}.",
                f"There is no district {quoted(district)} in {quoted(name)}. By that name: {_list(found)}.",
                field=f"site.{level}",
            )
        found = within
    if len({(each.zone_2003, each.zone_2016, each.zone_2026) for each in found}) > 1:
        raise refusal(
            f"Hay {len(found)} distritos llamados {quoted(district)}, en zonas sísmicas distintas: "
            f"{_list(found)}. Indique la provincia o el ubigeo.",
            f"{len(found)} districts are called {quoted(district)}, in different seismic zones: "
            f"{_list(found)}. Give the province or the ubigeo.",
            field="site.district",
        )
    return replace(
        found[0],
        ubigeo=" / ".join(each.ubigeo for each in found),
        province=" / ".join(each.province for each in found),
        department=" / ".join(each.department for each in found),
        confidence=min((each.confidence for each in found), key=_CONFIDENCE.index),
    )


def search(query: str, limit: int = 10) -> list[District]:
    """Districts by the start of their ubigeo, or by words of their name and regions; best first."""
    text = _plain(query[:200])
    if not text or limit < 1:
        return []
    if text.isdigit():
        codes = [code for code in _rows() if code.startswith(text) or code == text.zfill(6)]
    else:
        codes = _containing(text) or [
            code for name in nearest(text, _names(), limit, cutoff=70) for code in _names()[name]
        ]
    return [_district(code) for code in list(dict.fromkeys(codes))[:limit]]


def _containing(text: str) -> list[str]:
    words = [f" {word}" for word in text.split()]
    ranked = [
        (
            name != text,
            not f"{text} ".startswith(f"{name} "),
            not name.startswith(text),
            text not in name,
            code,
        )
        for name, code, whole in _full_names()
        if all(word in whole for word in words)
    ]
    return [rank[-1] for rank in sorted(ranked)]


def _by_ubigeo(ubigeo: str, names: dict[str, str | None]) -> District:
    if ubigeo not in _rows():
        raise refusal(
            f"Ningún distrito tiene el ubigeo {quoted(ubigeo)}. Use el código del INEI, no el del RENIEC.",
            f"No district has the ubigeo {quoted(ubigeo)}. Use INEI's code, not RENIEC's.",
            field="site.ubigeo",
        )
    found = _district(ubigeo)
    for level, name in names.items():
        if name and not _is_called(found, level, name):
            raise refusal(
                f"El ubigeo {ubigeo} es de {found.label}, no de {quoted(name)}. Corrija uno de los dos.",
                f"The ubigeo {ubigeo} is that of {found.label}, not of {quoted(name)}. Correct one of them.",
                field=f"site.{level}",
            )
    return found


def _unknown(district: str, province: str | None, department: str | None) -> InputError:
    text = _plain(district)
    names = nearest(text, _names(), limit=8, cutoff=75) + [
        name for name in _names() if f" {text} " in f" {name} "
    ]
    close = [_district(code) for code in dict.fromkeys(code for name in names for code in _names()[name])]
    close.sort(
        key=lambda each: (
            not _is_called(each, "province", province or ""),
            not _is_called(each, "department", department or ""),
        )
    )
    hints = _list(close[:5])
    return refusal(
        f"No existe el distrito {quoted(district)}." + (f" ¿Quiso decir {hints}?" if close else ""),
        f"There is no district {quoted(district)}." + (f" Did you mean {hints}?" if close else ""),
        field="site.district",
    )


def _list(districts: list[District]) -> str:
    return "; ".join(f"{each.label}, ubigeo {each.ubigeo}" for each in districts)


def _is_called(district: District, level: str, name: str) -> bool:
    known = _spellings(district.ubigeo) if level == "district" else [_plain(getattr(district, level))]
    return _plain(name) in known


def _plain(name: str) -> str:
    text = _TITLE.sub("", fold(name))
    return _OTHER_SPELLINGS.get(text, text)


@cache
def _rows() -> dict[str, str]:
    """Each line of the table by its ubigeo, left unsplit: most runs need only one."""
    lines = Path(__file__).with_name("districts.csv").read_text(encoding="utf-8").splitlines()
    return {line[:6]: line for line in lines[1:]}


def _district(ubigeo: str) -> District:
    _, department, province, name, *zones, confidence, _ = _rows()[ubigeo].split(",")
    old, middle, new = (int(zone) if zone else None for zone in zones)
    return District(ubigeo, department, province, name, old, middle, new, confidence)


def _spellings(ubigeo: str) -> list[str]:
    cells = _rows()[ubigeo].split(",")
    return list(dict.fromkeys(_plain(name) for name in (cells[3], *cells[-1].split("|")) if name))


@cache
def _names() -> dict[str, list[str]]:
    index: dict[str, list[str]] = {}
    for ubigeo in _rows():
        for name in _spellings(ubigeo):
            index.setdefault(name, []).append(ubigeo)
    return index


@cache
def _full_names() -> list[tuple[str, str, str]]:
    return [
        (name, code, f" {name} {fold(_district(code).province)} {fold(_district(code).department)}")
        for name, codes in _names().items()
        for code in codes
    ]
