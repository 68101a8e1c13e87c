"""YAML, built from the parser's events so that nothing is guessed: `no`, `010101` and `1:30` stay as is."""

import re
import sys
from typing import Any

import yaml

from facts import limits
from facts.document import Bare, Document, free_key
from facts.model.base import Text
from facts.problems import InputError, Path, Problem, quoted, refusal

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = {"", "~", "null", "Null", "NULL"}
_TAGS = {None, "!"} | {
    f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "null", "timestamp", "map", "seq")
}
_LINE_START = re.compile(r"^(?=.*\xa0)[ \xa0-]*(?:\w+:\xa0)?", re.MULTILINE)
_BEFORE_COMMA = re.compile(r"[-+]?[0-9][0-9., ]*")


def read(text: str) -> Document:
    if "\xa0" in text:  # pasted from a web page or a word processor
        text = _LINE_START.sub(lambda start: start[0].replace("\xa0", " "), text)

    def lines() -> dict[Path, int]:
        found: dict[Path, int] = {}
        _Builder(text, found).document()
        return found

    try:
        return Document(_Builder(text).document(), lines)
    except yaml.YAMLError as error:
        raise _syntax(text, error) from None


def write(data: dict[str, Any]) -> bytes:
    text = yaml.dump(
        data, Dumper=_Dumper, allow_unicode=True, sort_keys=False, default_flow_style=None, width=sys.maxsize
    )
    return text.encode()


class _Builder:
    def __init__(self, text: str, lines: dict[Path, int] | None = None) -> None:
        self.parser: Any = _Loader(text)
        self.lines = lines
        self.anchors: dict[str, tuple[Any, int, int]] = {}  # the value, and its count and characters
        self.count = self.characters = 0

    def document(self) -> object:
        data = None
        while not isinstance(event := self.parser.get_event(), yaml.StreamEndEvent):
            if isinstance(event, yaml.DocumentStartEvent):
                value = self.value(self.parser.get_event(), ())
                if data is not None and value is not None:
                    raise _at(
                        event,
                        "Hay más de una descripción (separadas por «---»). Use un archivo para cada bloque.",
                        "There is more than one description (parted by '---'). Use a file for each block.",
                    )
                data = value if data is None else data
        return data

    def value(self, event: Any, path: Path) -> Any:
        count, characters = self.count, self.characters
        self.count += 1
        value: Any
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                name = quoted(f"*{event.anchor}")
                raise _at(
                    event,
                    f"El alias {name} no está definido antes.",
                    f"The alias {name} is not defined above.",
                )
            value, size, length = self.anchors[event.anchor]
            self.count += size
            self.characters += length
        elif event.tag not in _TAGS:
            raise _at(
                event,
                f"No se admite la etiqueta {quoted(event.tag)}.",
                f"The tag {quoted(event.tag)} is not accepted.",
            )
        elif isinstance(event, yaml.ScalarEvent):
            value = event.value if event.style else None if event.value in _NULLS else Bare(event.value)
            self.characters += len(event.value)
        elif len(path) >= limits.NESTING:
            raise _at(event, *limits.TOO_DEEP)
        elif isinstance(event, yaml.MappingStartEvent):
            value = self.mapping(path, bool(event.flow_style))
        else:
            value = self.sequence(path, event.flow_style)
        if self.count > limits.VALUES:
            counted = Text(
                "valores, contando los que repiten los alias", "values, counting those that aliases repeat"
            )
            raise _at(event, *limits.exceeded(limits.VALUES, *counted))
        if self.characters > limits.ALL_TEXT:
            raise _at(event, *limits.TOO_MUCH_TEXT)
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self.anchors[event.anchor] = value, self.count - count, self.characters - characters
        return value

    def mapping(self, path: Path, flow: bool) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        key, last = "", None
        while not isinstance(event := self.parser.get_event(), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise _at(event, "Aquí debe ir el nombre de un campo.", "The name of a field must go here.")
            self.characters += len(event.value)
            following = self.parser.get_event()
            if (
                flow
                and getattr(following, "value", None) == ""
                and _split(last, event)
                and len(mapping[key]) < 80
            ):
                mapping[key] = Bare(f"{mapping[key]},{event.value}")  # {height: 2,8}
                last = event
                continue
            key, last = free_key(event.value, mapping), following
            if self.lines is not None:
                self.lines[(*path, key)] = _line(event)
            value = self.value(following, (*path, key))
            bases = value if isinstance(value, list) else [value]
            if key == "<<" and not merged and all(isinstance(base, dict) for base in bases):
                merged = {name: each for base in reversed(bases) for name, each in base.items()}
            else:
                mapping[key] = value
        return merged | mapping if merged else mapping

    def sequence(self, path: Path, flow: bool) -> list[Any]:
        entries: list[Any] = []
        last = None
        while not isinstance(event := self.parser.get_event(), yaml.SequenceEndEvent):
            if flow and _split(last, event) and "." not in entries[-1] + event.value:
                pair = quoted(f"{entries[-1]},{event.value}")
                raise _at(
                    event,
                    f"Entre corchetes, {pair} puede ser un número o dos. "
                    "Use punto decimal y un espacio tras cada coma.",
                    f"In brackets, {pair} may be one number or two. "
                    "Use decimal points and a space after each comma.",
                )
            if self.lines is not None:
                self.lines[(*path, len(entries))] = _line(event)
            entries.append(self.value(event, (*path, len(entries))))
            last = event
        return entries


def _split(left: Any, right: Any) -> bool:
    """Whether two values are digits on either side of a comma, which YAML takes for a separator."""
    return (
        isinstance(left, yaml.ScalarEvent)
        and isinstance(right, yaml.ScalarEvent)
        and not (left.style or right.style)
        and right.value[:1].isdigit()
        and getattr(right.start_mark, "index", 0) - getattr(left.end_mark, "index", 0) == 1
        and _BEFORE_COMMA.fullmatch(left.value) is not None
    )


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _at(event: Any, es: str, en: str) -> InputError:
    return refusal(es, en, line=_line(event))


def _syntax(text: str, error: yaml.YAMLError) -> InputError:
    if not isinstance(error, yaml.MarkedYAMLError) or not error.problem_mark:
        found = yaml.reader.Reader.NON_PRINTABLE.search(text)
        line = text.count("\n", 0, found.start()) + 1 if found else None
        return refusal(
            "Hay un carácter de control invisible.", "There is an invisible control character.", line=line
        )
    if "nesting depth" in (error.problem or ""):  # the parser's own limit, met as it looks ahead
        return refusal(*limits.TOO_DEEP, line=error.problem_mark.line + 1)
    context, mark = error.context or "", error.problem_mark
    if error.context_mark and any(word in context for word in ("flow", "quoted", "simple key")):
        mark = error.context_mark
    source = "".join(text.split("\n")[error.problem_mark.line :][:1])
    if "\t" in source[: len(source) - len(source.lstrip(" \t-"))]:
        cause = Text("la sangría lleva tabulaciones; use espacios", "it is indented with tabs; use spaces")
    elif "quoted" in context:
        cause = Text(
            "unas comillas no se cierran, o encierran una «\\»", "a quote is not closed, or holds a '\\'"
        )
    elif "flow" in context:
        cause = Text(
            "falta una coma, o cerrar una llave o un corchete", "a comma or a closing bracket is missing"
        )
    elif "simple key" in context:
        cause = Text(
            "tras el nombre del campo van dos puntos y un espacio",
            "a colon and a space must follow the field",
        )
    else:
        cause = Text(
            "revise la sangría, y ponga entre comillas el texto que lleve «:» o empiece con un signo",
            "check the indentation, and quote any text that holds ':' or starts with a sign",
        )
    message = Text(f"El YAML está mal escrito: {cause.es}.", f"The YAML is malformed: {cause.en}.")
    return InputError([Problem(message, line=mark.line + 1)])


class _Dumper(yaml.SafeDumper):
    """Quotes whatever another program might take for a number, and writes 300 for 300.0."""

    def represent_text(self, text: str) -> yaml.ScalarNode:
        risky = text[:1].isdigit() or not text.isprintable()
        return self.represent_scalar("tag:yaml.org,2002:str", text, style='"' if risky else None)

    def represent_figure(self, figure: float) -> yaml.ScalarNode:
        whole = figure.is_integer() and abs(figure) < 1e15
        return self.represent_int(int(figure)) if whole else self.represent_float(figure)


_Dumper.add_representer(str, _Dumper.represent_text)
_Dumper.add_representer(float, _Dumper.represent_figure)
