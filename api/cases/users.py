"""People who log in: their passwords, their logins, and the limit on guessing. All in the database."""

import re
import secrets
import unicodedata
from datetime import timedelta
from functools import cache
from typing import Any, NamedTuple

from argon2 import PasswordHasher
from argon2.exceptions import VerificationError
from sqlalchemy import Connection, Row, delete, func, insert, select, update

from api.cases import clock, log, tables
from api.cases.access import Actor, actor_of, holders, operator, sha256
from api.cases.errors import Refused, invalid
from api.cases.forms import Holder
from api.cases.store import Store

SHORTEST_PASSWORD = 12
LOGIN_LASTS = timedelta(hours=10)
ATTEMPT_WINDOW = timedelta(minutes=15)
MOST_FAILURES = {"username_digest": 5, "address_digest": 50}  # an office may share one address

_users, _logins, _attempts = tables.users, tables.logins, tables.login_attempts
_hasher = PasswordHasher()


class Login(NamedTuple):
    actor: Actor
    token: str  # for the cookie
    csrf: str  # for the forms


def create(store: Store, username: str, password: str, holder: Holder) -> None:
    name, hashed = _plain(username), _hash(password)
    if not name:
        raise invalid(
            "username",
            "El usuario tiene de 1 a 100 letras sin tilde, cifras o signos . _ - @",
            "A username is 1 to 100 unaccented letters, digits or the signs . _ - @",
        )
    with store.writing() as db:
        actor = operator(db, holder.municipality)
        known = {"id": tables.new_id(), "username": name, **holder.model_dump(exclude={"municipality"})}
        log.append(db, actor, "user.created", known)
        if _find(db, name):
            raise invalid("username", "Ese usuario ya existe.", "That user exists already.", 409)
        row = {"municipality_id": actor.municipality_id, "created_at": clock.now(), "password": hashed}
        db.execute(insert(_users), {**known, **row})


def disable(store: Store, username: str) -> None:
    _change(store, username, "user.disabled", ended_at=clock.now())


def set_password(store: Store, username: str, password: str) -> None:
    """Also enables a disabled user, and forgets failed attempts."""
    _change(store, username, "user.password_set", password=_hash(password), ended_at=None)


def _change(store: Store, username: str, act: str, **values: Any) -> None:
    with store.writing() as db:
        user = _find(db, username)
        if user is None:
            raise Refused(404, "No existe ese usuario.", "There is no such user.")
        log.append(db, Actor("operator", user.municipality_id), act, {"id": user.id})
        db.execute(update(_users).where(_users.c.id == user.id).values(values))
        db.execute(delete(_logins).where(_logins.c.user_id == user.id))
        db.execute(delete(_attempts).where(_attempts.c.username_digest == sha256(user.username)))


def listing(store: Store) -> list[Row[Any]]:
    with store.reading() as db:
        return list(db.execute(holders(_users).order_by(_users.c.username)))


def log_in(store: Store, username: str, password: str, address: str) -> Login:
    """Refused with 401, alike for a wrong name and a wrong password, or with 429 after too many failures."""
    wrong = Refused(401, "Usuario o contraseña incorrectos.", "Wrong username or password.")
    if not store.exists():
        raise wrong
    _count_attempt(store, username, address)
    with store.reading() as db:
        user = _find(db, username)
    try:
        _hasher.verify(user.password if user else _decoy(), _encoded(password))
    except VerificationError:
        raise wrong from None
    if user is None or user.ended_at:
        raise wrong
    login = Login(actor_of("user", user), secrets.token_urlsafe(32), secrets.token_urlsafe(32))
    with log.transaction(store, login.actor) as db:
        if _find(db, username) != user:  # disabled, or given another password, meanwhile
            raise wrong
        db.execute(delete(_attempts).where(_attempts.c.username_digest == sha256(user.username)))
        db.execute(delete(_logins).where(_logins.c.user_id == user.id, _logins.c.expires_at < clock.now()))
        row = {"user_id": user.id, "csrf": login.csrf, "expires_at": clock.now() + LOGIN_LASTS}
        db.execute(insert(_logins), {"digest": sha256(login.token), **row})
        log.append(db, login.actor, "user.logged_in", {})
    return login


def resume(store: Store, token: str) -> Login | None:
    """The login that a cookie's token stands for, while it lasts."""
    if not store.exists():
        return None
    live = holders(_users).add_columns(_logins.c.csrf).join(_logins, _logins.c.user_id == _users.c.id)
    live = live.where(_logins.c.digest == sha256(token), _logins.c.expires_at > clock.now())
    with store.reading() as db:
        row = db.execute(live.where(_users.c.ended_at.is_(None))).first()
    return Login(actor_of("user", row), token, row.csrf) if row else None


def log_out(store: Store, token: str) -> None:
    if store.exists():
        with store.writing() as db:
            db.execute(delete(_logins).where(_logins.c.digest == sha256(token)))


def _count_attempt(store: Store, username: str, address: str) -> None:
    """An attempt is a failure until it succeeds, so that attempts made at once count each other."""
    attempt = {"username_digest": sha256(_plain(username)), "address_digest": sha256(address)}
    attempt_id = tables.new_id()
    with store.writing() as db:
        db.execute(delete(_attempts).where(_attempts.c.at < clock.now() - ATTEMPT_WINDOW))
        db.execute(insert(_attempts), {"id": attempt_id, "at": clock.now(), **attempt})
    with store.writing() as db:
        if all(
            db.execute(select(func.count()).where(_attempts.c[column] == value)).scalar_one()
            <= MOST_FAILURES[column]
            for column, value in attempt.items()
        ):
            return
        db.execute(delete(_attempts).where(_attempts.c.id == attempt_id))  # waiting is always enough
    minutes = ATTEMPT_WINDOW.seconds // 60
    raise Refused(
        429, f"Demasiados intentos. Espere {minutes} minutos.", f"Too many attempts. Wait {minutes} minutes."
    )


def _find(db: Connection, username: str) -> Row[Any] | None:
    return db.execute(holders(_users).where(_users.c.username == _plain(username))).first()


def _plain(username: str) -> str:
    name = username.strip().lower()
    return name if re.fullmatch(r"[a-z0-9._@-]{1,100}", name) else ""


def _hash(password: str) -> str:
    if len(password) < SHORTEST_PASSWORD:
        raise invalid(
            "password",
            f"La contraseña debe tener al menos {SHORTEST_PASSWORD} caracteres.",
            f"The password must have at least {SHORTEST_PASSWORD} characters.",
        )
    return _hasher.hash(_encoded(password))


def _encoded(password: str) -> bytes:
    """A terminal and a browser may spell the same ñ differently."""
    return unicodedata.normalize("NFKC", password).encode(errors="surrogatepass")


@cache
def _decoy() -> str:
    """Verified for an unknown user, so that the answer takes as long."""
    return _hasher.hash(secrets.token_bytes(16))
