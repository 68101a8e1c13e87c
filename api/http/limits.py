"""How large a request may be, and how many a client may make on the open routes."""

import math
import time
from collections import Counter
from collections.abc import Callable

from fastapi import Request
from starlette.datastructures import Headers
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from api.http.problems import HttpProblem
from facts.model.base import Text


class SizeLimit:
    """Middleware that stops reading a body at the limit, whatever length the client announced."""

    def __init__(self, app: ASGIApp, megabytes: float) -> None:
        self.app = app
        self.limit = megabytes * 1_000_000
        size = f"{megabytes:g} MB"
        self.refusal = Text(
            f"La solicitud supera el límite de {size.replace('.', ',')}.",
            f"The request is over the limit of {size}.",
        )

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        length = Headers(scope=scope).get("content-length", "")
        announced = float(length) if length.isdecimal() else 0
        received = 0

        async def receive_within_limit() -> Message:
            nonlocal received
            if announced <= self.limit:
                message = await receive()
                received += len(message.get("body", b""))
                if received <= self.limit:
                    return message
            raise HttpProblem(413, self.refusal)

        await self.app(scope, receive_within_limit, send)


class RateLimit:
    """Counts each client's requests in the current minute, and forgets them when it ends."""

    def __init__(self, per_minute: int, clock: Callable[[], float] = time.monotonic) -> None:
        self.per_minute = per_minute
        self.clock = clock
        self.minute_ends = -math.inf
        self.counts: Counter[str] = Counter()

    def admit(self, client: str) -> None:
        if not self.per_minute:
            return
        now = self.clock()
        if now >= self.minute_ends:
            self.minute_ends = now + 60
            self.counts.clear()
        self.counts[client] += 1
        if self.counts[client] > self.per_minute:
            wait = math.ceil(self.minute_ends - now)
            refusal = Text(
                f"Se admiten {self.per_minute} solicitudes por minuto. Vuelva a intentarlo en {wait} s.",
                f"The limit is {self.per_minute} requests a minute. Try again in {wait} s.",
            )
            raise HttpProblem(429, refusal, headers={"Retry-After": str(wait)})


async def throttle(request: Request) -> None:
    """The dependency of whatever needs no key: `APIRouter(dependencies=[Depends(throttle)])`."""
    request.app.state.rate_limit.admit(request.client.host if request.client else "")
