"""The words that people use for a description's own: labels, synonyms, yes and no."""

from functools import cache

from facts.model.base import Choices, Section, Text
from facts.model.shape import shapes
from facts.problems import Misread, quoted
from facts.spelling import fold, nearest

# Only what has one meaning. «Clínica», «almacén», «comercio» and «muros» have two, with different
# categories or factors, so they get a suggestion and not a guess.
_SYNONYMS = {
    "housing": "viviendas, vivienda multifamiliar, vivienda unifamiliar, multifamiliar, unifamiliar, "
    "residencial, departamentos, casa, residential",
    "office": "oficina",
    "hotel": "hoteles, hostal, hospedaje",
    "restaurant": "restaurantes",
    "warehouse": "depósitos",
    "industry": "industrial, instalación industrial",
    "theatre": "theater",
    "shopping_centre": "shopping center, mall",
    "bus_terminal": "terminal terrestre, terrapuerto",
    "prison": "penal, cárcel",
    "hospital": "hospitales",
    "health_post": "posta, posta médica, puesto de salud, centro de salud",
    "school": "escuela, institución educativa, centro educativo",
    "institute": "instituto",
    "fire_station": "bomberos, cuartel de bomberos, compañía de bomberos",
    "police": "policía",
    "municipal_hall": "municipalidad, palacio municipal",
    "temporary": "temporal, provisional",
    "other": "otra, otros, otras",
    "rc_frames": "pórticos, pórtico, aporticado, sistema aporticado, pórticos de concreto",
    "rc_dual": "dual, sistema dual, dual de concreto",
    "rc_walls": "muros estructurales, de muros estructurales, placas",
    "rc_limited_ductility": "EMDL, MDL, ductilidad limitada",
    "masonry": "albañilería, albañilería confinada, albañilería armada, masonry",
    "timber": "wood",
    "earth": "adobe, tapial, tierra reforzada",
    "steel_smf": "SMF",
    "steel_imf": "IMF",
    "steel_omf": "OMF",
    "steel_scbf": "SCBF",
    "steel_ocbf": "OCBF",
    "steel_ebf": "EBF",
    "none": "no, false, ninguno, no hay, no tiene",
    "isolation": "aisladores, aislamiento sísmico",
    "dampers": "amortiguadores, disipación",
    "normal": "típico",
    "rooftop": "caseta",
    "static": "análisis estático",
    "modal": "dinámico modal espectral, análisis modal espectral, espectral",
    "elastic": "elástica, elástico, elásticos",
    "amplified": "amplificada, amplificados, inelástica, inelásticas",
    "boundary": "límite de propiedad",
    "mass": "masa, peso",
    "torsion": "torsional, irregularidad torsional",
    "tonf": "t, tn, ton, tnf, tf, toneladas",
    "kgf": "kg",
    "percent": "%, porcentaje",
    "per_mille": "‰",
    "x": "XX",
    "y": "YY",
}
_ANSWERS = {
    **dict.fromkeys(("si", "s", "yes", "y", "true", "verdadero", "on", "1"), True),
    **dict.fromkeys(("no", "n", "false", "falso", "off", "0"), False),
}
_NONE = {"nohay", "ninguno", "ninguna", "notiene", "no", "none"}
_UNKNOWN = {
    "-",
    "--",
    "–",
    "—",
    "?",
    "nd",
    "sd",
    "na",
    "sindato",
    "sindatos",
    "desconocido",
    "unknown",
    "null",
}


def squeeze(word: str) -> str:
    """A word without case, accents or spaces; a bare sign such as "%" stays as it is."""
    word = word.strip()[:200]
    return fold(word).replace(" ", "") or word


def says_none(value: object) -> bool:
    return isinstance(value, str) and ";" not in value and squeeze(value) in _NONE


def says_unknown(value: object) -> bool:
    return isinstance(value, str) and ";" not in value and squeeze(value) in _UNKNOWN


def read_answer(value: object) -> bool:
    text = f"{value:g}" if isinstance(value, float) else str(value)
    answer = None if "-" in text else _ANSWERS.get(squeeze(text))
    if answer is None:
        raise Misread(
            f"Debe ser «sí» o «no», y dice {quoted(value)}.", f"It must be yes or no, not {quoted(value)}."
        )
    return answer


def find_word(text: str, choices: Choices) -> str | None:
    return text if text in choices.labels else _words(choices).get(squeeze(text))


def read_word(text: str, choices: Choices) -> str:
    if word := find_word(text, choices):
        return word
    words, typed = _words(choices), squeeze(text)
    close = [name for name in words if len(typed) > 3 and typed in name] + nearest(typed, words, 3, cutoff=70)
    offered = list(dict.fromkeys(words[name] for name in close))[:5] if len(choices.labels) > 8 else []
    es, en = (
        ", ".join(_with_label(word, choices.labels[word][lang]) for word in offered or choices.labels)
        for lang in (0, 1)
    )
    raise Misread(
        f"{quoted(text)} no es un valor admitido. " + (f"¿Quiso decir {es}?" if offered else f"Use: {es}."),
        f"{quoted(text)} is not an accepted value. " + (f"Did you mean {en}?" if offered else f"Use: {en}."),
    )


def find_field(key: str, section: type[Section]) -> str | None:
    return key if key in shapes(section) else _fields(section).get(squeeze(key))


def unknown_field(key: str, section: type[Section]) -> Text:
    """The complaint about a key, with the known key that it most likely stands for."""
    fields = shapes(section)
    known = {fold(label): name for name, shape in fields.items() for label in (*shape.about.label, name)}
    inner = [
        f"{name}{'[]' if shape.many else ''}.{found}"
        for name, shape in fields.items()
        if shape.section and (found := find_field(key, shape.section))
    ]
    starting = [name for label, name in known.items() if len(key) > 3 and label.startswith(fold(key))]
    close = [known[label] for label in nearest(key, known, cutoff=80)] or inner or starting
    close = close or [known[label] for label in nearest(key, known)]
    es, en = f"No existe el campo {quoted(key)}.", f"There is no field {quoted(key)}."
    if close:
        return Text(f"{es} ¿Quiso decir «{close[0]}»?", f"{en} Did you mean «{close[0]}»?")
    return Text(f"{es} Aquí van: {', '.join(fields)}.", f"{en} These go here: {', '.join(fields)}.")


def _with_label(word: str, label: str) -> str:
    return word if squeeze(word) == squeeze(label) else f"{word} ({label})"


@cache
def _words(choices: Choices) -> dict[str, str]:
    words = choices.labels
    synonyms = [(name, word) for word in words for name in _SYNONYMS.get(word, "").split(", ") if name]
    labels = [(label, word) for word, text in words.items() for label in text]
    return _unmistakable(synonyms) | _unmistakable(labels) | _unmistakable([(word, word) for word in words])


@cache
def _fields(section: type[Section]) -> dict[str, str]:
    return _unmistakable([(name, name) for name in shapes(section)])


def _unmistakable(pairs: list[tuple[str, str]]) -> dict[str, str]:
    meanings: dict[str, set[str]] = {}
    for spelling, word in pairs:
        meanings.setdefault(squeeze(spelling), set()).add(word)
    return {spelling: words.pop() for spelling, words in meanings.items() if len(words) == 1}
