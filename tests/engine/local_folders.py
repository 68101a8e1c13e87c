"""Local rules for tests: written from a few keys, or made up at random from the whole notation."""

import random

import yaml

from engine.language.functions import FUNCTIONS
from engine.loading.compiler import rulebook
from engine.loading.shelf import installed
from engine.run import given_types

CITE = {"source": "Ordenanza ficticia 1", "article": "1"}


def text(words):
    return {"es": words, "en": words}


def value(name, body=None, **keys):
    return (
        {"define": name, "cite": CITE, "title": text(name)} | ({} if body is None else {"value": body}) | keys
    )


def check(name="local.a", require="hn <= 15", **keys):
    return {
        "check": name,
        "cite": CITE,
        "title": text(name),
        "require": require,
        "message": text("No."),
    } | keys


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data):
        return True


def write(folder, content):
    """A list of rules, or the text of a file."""
    folder.mkdir(parents=True, exist_ok=True)
    written = content if isinstance(content, str) else yaml.dump(content, Dumper=_Dumper, sort_keys=False)
    (folder / "reglas.yaml").write_text(written, encoding="utf8")
    return folder


class Scribbler:
    """Seeded rules over an edition's own names. Most compile; all do their best to be lenient or strange."""

    def __init__(self, seed, edition):
        self.dice = random.Random(seed)
        book = rulebook(installed()[edition])
        types = {name: type for name, (_, type) in given_types().items()}
        types |= {name: rule.type for name, rule in book.definitions.items() if not rule.takes_arguments}
        self.types = dict(sorted(types.items()))
        self.over = None

    def name(self, kind):
        names = [
            name for name, type in self.types.items() if type.kind == kind and type.over in (None, self.over)
        ]
        return self.dice.choice([name for name in names if self.types[name].over] * 4 + names)

    def number(self, depth=2):
        pick = self.dice.choice
        if depth == 0:
            return pick(
                [self.name("number")] * 5 + ["0", "1", "0.5", "1e15", "1e-300", "None", "(1e15 ** 20)"]
            )
        a, b = self.number(depth - 1), self.number(self.dice.randrange(depth))
        return pick([
            a, f"({a} + {b})", f"({a} - {b})", f"({a} * {b})", f"({a} / {b})", f"({a} ** {b})",
            f"first({a}, {b})", f"({a} if {self.truth(depth - 1)} else {b})",
            f"{pick(sorted(FUNCTIONS))}({pick([a, f'{a}, {b}'])})",
        ])  # fmt: skip

    def truth(self, depth=2):
        pick = self.dice.choice
        if depth == 0:
            return self.name("truth")
        word, a = self.name("word"), self.truth(depth - 1)
        return pick([
            f"{self.number(depth - 1)} {pick(['<', '<=', '>', '==', '!='])} {self.number(depth - 1)}",
            f"{self.number(depth - 1)} >= {self.number(0)}", f"known({self.number(depth - 1)})", f"not {a}",
            f"({a} {pick(['and', 'or'])} {self.truth(depth - 1)})",
            f"{word} == '{pick(list(self.types[word].words))}'",
        ])  # fmt: skip

    def rules(self, number):
        """A value and a check that uses it."""
        pick = self.dice.choice
        self.over = pick([None, None, "storey", "storey", "joint", "misaligned", "mode"])
        own = value(f"v{number}", self.number(), each=["direction", self.over] if self.over else "direction")
        excuse = {"when": self.truth(), "status": pick(["pass", "not_applicable"]), "message": text("Vale.")}
        question = {"when": self.truth(), "ask": text(f"¿{{v{number}}}?"), "blocking": pick([True, False])}
        options = {
            "when": self.truth(),
            "each": pick(["direction", self.over or "direction"]),
            "instead": [excuse],
            "unless": [excuse],
            "review": [question],
            "needs": f"v{number}",
            "cure": [
                {
                    "set": pick(["declared.R", "declared.S", "storey.height", "joint.gap"]),
                    "to": self.number(1),
                }
            ],
            "storeys": pick(["roof", "soft_storey_at", self.truth(1)]),
            "evidence": self.name("set"),
        }
        keys = {key: part for key, part in options.items() if self.dice.random() < 0.25}
        keys |= {"provided": f"v{number}", pick(["at_most", "at_least", "required"]): self.number(1)}
        keys |= {
            "remedy": text(f"{{cure}} {{provided}} {{required}} {{storeys}} {{item}} {{{self.name('word')}}}")
        }
        return [own, check(f"local.c{number}", self.truth(), **keys)]
