"""What the workbook says to the person who fills it in."""

from math import inf

from facts.model.shape import Shape
from facts.problems import figure
from facts.workbook import marks

INSTRUCTIONS = (
    "Llene las celdas amarillas de cada hoja. Solo los pisos son obligatorios.",
    "Una celda vacía es un dato que no se conoce: nada cumple por falta de datos.",
    f"Si algo no existe en el edificio (juntas, esquinas entrantes…), dígalo con «{marks.NONE}».",
    "Puede escribir la unidad con el número: 8 cm, 55 %, 4,2 ‰.",
    "Puede insertar filas en las tablas. No cambie las claves, en gris: con ellas se lee el libro.",
    "Guarde como .xlsx y verifique con: dictamen check ARCHIVO.xlsx",
)
EXAMPLE_WARNING = "Este libro trae un edificio inventado como ejemplo. Reemplace o borre todos sus datos."

_SYMBOLS = {"m2": "m²", "degrees": "grados", "minutes": "min", "percent": "%", "share": "0 a 1"}
_DRIFTS = {"ratio": "fracción", "percent": "%", "per_mille": "‰"}


def unit(shape: Shape, units: dict[str, str]) -> str:
    """Says "or the chosen one" where the user can change the unit, so that the heading stays true."""
    name: str = shape.about.unit or ""
    if name == "drift":
        return f"{_DRIFTS[units['drift']]}, o la unidad elegida"
    if "force" in name:
        symbol = name.replace("force", units["force"]).replace("m2", "m²").replace("*", "·")
        return f"{symbol}, o la unidad elegida"
    return _SYMBOLS.get(name, name)


def help_line(shape: Shape) -> str:
    if shape.name == "format":
        return "No lo cambie."
    return " ".join(part for part in (shape.about.help and shape.about.help.es, _how_to_type(shape)) if part)


def _how_to_type(shape: Shape) -> str:
    if shape.section:
        return f"«{marks.NONE}», o llene su tabla." if shape.many else f"«{marks.EMPTY}», o vacío."
    if shape.many:
        none = "" if shape.or_one else f" Si no hay, escriba «{marks.NONE}»."
        return f"Separe varios con punto y coma.{none}"
    if shape.about.unit == "share":
        return "Como 0,25 o 25 %."
    if shape.kind in ("number", "integer"):
        noun = "Número" if shape.kind == "number" else "Número entero"
        if shape.least == -inf:
            return f"{noun}."
        least = figure(shape.least).es
        if any(hasattr(note, "gt") for note in shape.info.metadata):
            return f"{noun} mayor que {least}."
        return (
            f"{noun} de {least} a {figure(shape.most).es}."
            if shape.most <= 100
            else f"{noun}, {least} o más."
        )
    hints = {"boolean": "Sí o no.", "choice": "Elija de la lista.", "date": "Día/mes/año."}
    return hints.get(shape.kind, "" if shape.about.help else "Texto.")
