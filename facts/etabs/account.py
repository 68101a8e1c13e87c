"""What an import took, what it did not find, and what its user must look at."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from facts.model import Lang, Text


@dataclass(frozen=True)
class Account:
    taken: list[Text] = field(default_factory=list)
    missing: list[Text] = field(default_factory=list)
    cautions: list[Text] = field(default_factory=list)

    def take(self, es: str, en: str) -> None:
        self.taken.append(Text(es, en))

    def caution(self, es: str, en: str) -> None:
        if Text(es, en) not in self.cautions:
            self.cautions.append(Text(es, en))

    def sections(self) -> list[tuple[Text, list[Text]]]:
        """Each heading that has lines, with them."""
        sections = [
            (Text("Se tomó", "Taken"), self.taken),
            (Text("No se encontró", "Not found"), self.missing),
            (Text("Revise", "Check"), self.cautions),
        ]
        return [(heading, lines) for heading, lines in sections if lines]

    def describe(self, lang: Lang = "es") -> list[str]:
        return [
            line
            for heading, lines in self.sections()
            for line in (f"{heading.say(lang)}:", *(f"  - {text.say(lang)}" for text in lines))
        ]


def listed(names: Iterable[str], most: int = 8) -> str:
    distinct = list(dict.fromkeys(names))
    return ", ".join(distinct[:most]) + ("…" if len(distinct) > most else "")
