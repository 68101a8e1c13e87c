"""Typer's own words in Spanish. It has no catalogue of messages, so its output is reworded."""

import re
from collections.abc import Callable

_PHRASES: dict[str, str | Callable[[re.Match[str]], str]] = {
    r"^Usage:": "Uso:",
    r"^Arguments:": "Argumentos:",
    r"^Options:": "Opciones:",
    r"^Commands:": "Comandos:",
    r"\[OPTIONS\]": "[OPCIONES]",
    r"COMMAND\s+\[ARGS\]": "COMANDO [ARGUMENTOS]",
    r"\{([A-ZÁÉÍÓÚ_-]+)(?:\.\.\.)?\}": r"\1",
    r"(?<=[A-Z.]) <(?:list\[)?(?:str|path)\]?>": lambda found: " " * len(found[0]),
    r"Show\s+this\s+message\s+and\s+exit\.": "Muestra esta ayuda.",
    r"(\[|;\s+)default:": r"\1por defecto:",
    r"(\[|;\s+)required\]": r"\1obligatorio]",
    r"\[env\s+var:": "[variable:",
    r"Missing command\.": "Falta el comando.",
    r"Missing argument": "Falta el argumento",
    r"Missing option": "Falta la opción",
    r"Choose from:": "Elija entre:",
    r"No such command": "No existe el comando",
    r"No such option:": "No existe la opción",
    r"Did you mean (.*)\?": r"¿Quiso decir \1?",
    r"\(Possible options: (.*)\)": r"(¿quiso decir \1?)",
    r"Invalid value for": "Valor no válido para",
    r"Invalid value:": "Valor no válido:",
    r" \(env var: ": " (variable ",
    r"Option (\S+) requires an argument": r"La opción \1 necesita un valor",
    r"Option (\S+) does not take a value": r"La opción \1 no lleva valor",
    r"Got unexpected extra argument(?:s|\(s\))?": "Sobran argumentos:",
    r"is not one of": "no es ninguno de",
    r"Input should be a valid integer.*": "debe ser un número entero.",
    r"Input should be a valid number.*": "debe ser un número.",
    r"Input should be a valid date.*": "debe ser una fecha AAAA-MM-DD.",
    r"Input should be greater than or equal to (.*)": r"debe ser al menos \1.",
    r"Input should be less than or equal to (.*)": r"debe ser como máximo \1.",
    r"does not match the formats": "no tiene el formato",
    r"\b\w+ ('[^']*') does not exist": r"no existe \1",
    r"\b\w+ ('[^']*') is a directory": r"\1 es una carpeta",
    r"\b\w+ ('[^']*') is a file": r"\1 no es una carpeta",
    r"\b\w+ ('[^']*') is not readable": r"no se puede leer \1",
}


def in_spanish(text: str) -> str:
    for english, spanish in _PHRASES.items():
        text = re.sub(english, spanish, text, flags=re.MULTILINE)
    return text
