"""Writes real rules in zen-engine's expression language, one expression for each value and direction."""

import json

from engine.language import values
from engine.language.functions import Call, Known, OfKnown
from engine.language.lists import Neighbour
from engine.language.nodes import Constant, Name, Node, Wrapper
from engine.language.operators import Arithmetic, Choice, Comparison, First, Logic, Not
from engine.language.reductions import Reduction
from engine.language.tables import Table
from engine.rulebook import Rulebook

SIGNS = {"−": "-", "×": "*", "≥": ">=", "≤": "<=", "=": "==", "≠": "!=", "∈": "in", "∉": "not in"}
FOLDS = {
    "any": "some({}, #)",
    "all": "all({}, #)",
    "count": "count({}, #)",
    "sum": "sum({})",
    "max": "max({})",
    "min": "min({})",
}


class Untranslatable(Exception):
    """It uses something that is not written here; the value is then given to both engines as an input."""


def key(name: str, type: values.Type, side: str) -> str:
    return name.replace(".", "__") + (f"_{side}" if type.directional else "")


class Translator:
    """`translated` are the rules that zen-engine works out; any other name is one of its inputs."""

    def __init__(self, book: Rulebook, translated: list[str]) -> None:
        self.book, self.translated = book, translated
        self.expressions: dict[str, str] = {}
        self.inputs: set[str] = set()

    def define(self, name: str) -> None:
        rule = self.book.definitions[name]
        for side in "xy" if rule.type.directional else "x":
            if key(name, rule.type, side) not in self.expressions:
                self.expressions[key(name, rule.type, side)] = self._over(rule.body, rule.type.over, side)

    def _over(self, node: Node, over: str | None, side: str) -> str:
        text = self._text(node, side, "#")
        return f"map(positions.{over}, {text})" if over else text

    def _text(self, node: Node, side: str, at: str) -> str:
        def part(child: Node) -> str:
            return self._text(child, side, at)

        match node:
            case Constant():
                infinite = abs(node.value) == float("inf")
                return json.dumps(
                    node.value / abs(node.value) * 1e9 if infinite else values.decode(node.value, node.type)
                )
            case Name():
                if node.name in self.translated:
                    self.define(node.name)
                else:
                    self.inputs.add(node.name)
                prefix = "$." if node.name in self.translated else ""
                return prefix + key(node.name, node.type, side) + (f"[{at}]" if node.type.over else "")
            case Wrapper():
                return part(node.inner)
            case Arithmetic() | Comparison():
                text = f"({part(node.left)} {SIGNS.get(node.sign, node.sign)} {part(node.right)})"
                return (
                    f"({self._exists(node, node.reach, at)} and {text})"
                    if node.reach and node.type.kind == "truth"
                    else text
                )
            case Logic():
                return f"({(' or ' if node.decisive else ' and ').join(map(part, node.children))})"
            case Not():
                return f"(not {part(node.operand)})"
            case Choice():
                return f"({part(node.condition)} ? {part(node.yes)} : {part(node.no)})"
            case First():
                return f"({' ?? '.join(map(part, node.children))})"
            case Known():
                return f"({part(node.of)} != null)"
            case Neighbour():
                text = self._text(
                    node.of, side, f"{at} + {node.offset}" if node.offset > 0 else f"{at} - {-node.offset}"
                )
                return (
                    f"({self._exists(node, [node.offset], at)} and {text})"
                    if node.type.kind == "truth"
                    else text
                )
            case Call() if node.title.en in ("max", "min"):
                listed = f"[{', '.join(map(part, node.children))}]"
                if isinstance(node, OfKnown):
                    listed = f"filter({listed}, # != null)"
                return f"{node.title.en}({listed})"
            case Table():
                text = "null"
                for cell, value in node.cells.items():
                    tests = (
                        f"{part(by)} == {json.dumps(values.decode(k, by.type))}"
                        for by, k in zip(node.children, cell, strict=True)
                    )
                    text = f"{' and '.join(tests)} ? {json.dumps(values.decode(value, node.type))} : {text}"
                return f"({text})"
            case Reduction() if not node.type.over:
                return self._folded(node, side)
        raise Untranslatable

    def _exists(self, node: Node, offsets, at: str) -> str:
        below, above = max(0, -min(offsets)), max(0, *offsets)
        return f"({at} >= {below} and {at} + {above} < len(positions.{node.type.over}))"

    def _folded(self, node: Reduction, side: str) -> str:
        """As an expression of its own, since closures do not nest."""
        name = f"fold{id(node)}_{side if node.type.directional else ''}"
        if name not in self.expressions:
            whole = node.entries.type
            sides = "xy" if whole.directional and not node.type.directional else side
            entries = ", ".join(self._over(node.entries, whole.over, each) for each in sides)
            self.expressions[name] = FOLDS[node.title.en].format(f"flatten([{entries}])")
        return f"$.{name}"

    def graph(self) -> str:
        """One expression node: the quickest form for zen-engine, which it traces by expression."""
        expressions = [{"id": name, "key": name, "value": text} for name, text in self.expressions.items()]
        nodes = [
            {"id": "in", "name": "in", "type": "inputNode"},
            {
                "id": "rules",
                "name": "rules",
                "type": "expressionNode",
                "content": {"expressions": expressions},
            },
            {"id": "out", "name": "out", "type": "outputNode"},
        ]
        edges = [{"id": a + b, "sourceId": a, "targetId": b} for a, b in (("in", "rules"), ("rules", "out"))]
        return json.dumps({"nodes": nodes, "edges": edges})
