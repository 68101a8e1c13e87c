"""Who acts, and what each role may do."""

import hashlib
import unicodedata
from dataclasses import dataclass
from typing import Any, Literal

from sqlalchemy import Connection, Row, Select, Table, select
from sqlalchemy.dialects import postgresql, sqlite

from api.cases import tables
from api.cases.errors import Refused

Role = Literal["intake", "reviewer", "admin"]
Power = Literal["read", "receive", "review", "close", "configure"]

POWERS: dict[Role, set[Power]] = {
    "intake": {"read", "receive"},
    "reviewer": {"read", "receive", "review", "close"},
    "admin": {"read", "receive", "close", "configure"},
}


@dataclass(frozen=True)
class Actor:
    kind: Literal["key", "user", "operator", "system"]
    municipality_id: str
    municipality: str = ""
    id: str | None = None
    role: Role | None = None
    name: str = "Dictamen"
    colegiatura: str | None = None

    def may(self, power: Power) -> bool:
        return self.role is not None and power in POWERS[self.role]

    def require(self, power: Power) -> None:
        if not self.may(power):
            roles = ", ".join(role for role, powers in POWERS.items() if power in powers)
            raise Refused(403, f"Este acto es del rol: {roles}.", f"This act belongs to the role: {roles}.")


def holders(table: Table) -> Select[Any]:
    """Keys or users, with the name of their municipality."""
    query: Select[Any] = select(table, tables.municipalities.c.name.label("municipality"))
    return query.join_from(table, tables.municipalities)


def actor_of(kind: Literal["key", "user"], row: Row[Any]) -> Actor:
    return Actor(kind, row.municipality_id, row.municipality, row.id, row.role, row.name, row.colegiatura)


def operator(db: Connection, municipality: str) -> Actor:
    """Whoever runs a command on the server, acting for a municipality, which is created if it is new."""
    table, folded = tables.municipalities, fold(municipality)
    insert = sqlite.insert(table) if db.dialect.name == "sqlite" else postgresql.insert(table)
    new = {
        "id": tables.new_id(),
        "name": municipality,
        "folded_name": folded,
        "log_length": 0,
        "log_head": "",
    }
    db.execute(insert.values(new).on_conflict_do_nothing())
    row = db.execute(select(table).where(table.c.folded_name == folded)).one()
    return Actor("operator", row.id, row.name)


def fold(words: str) -> str:
    """Without case, accents or extra spaces."""
    letters = unicodedata.normalize("NFKD", words.casefold())
    return " ".join("".join(letter for letter in letters if not unicodedata.combining(letter)).split())


def sha256(content: bytes | str) -> str:
    data = content.encode(errors="surrogatepass") if isinstance(content, str) else content
    return hashlib.sha256(data).hexdigest()
