"""The one place that touches durable-rules, kept within the use that does not crash it.

One host, built once from JSON, with its timers off; one lock and one live session; `assert_fact` only, each
fact a single string attribute; no arithmetic and no joins between storeys.
"""

import contextlib
import copy
import threading
from collections.abc import Callable, Mapping
from typing import Any

from durable.engine import Host, MessageNotHandledException

_SESSION = "dictamen"
# Deleting a session in which nothing has fired frees uninitialised memory, so each opens by firing this.
_OPEN = "session_opened"
_OPENING = {_OPEN: {"all": [{"m": {_OPEN: "true"}}], "run": _OPEN}}


class Chainer(Host):  # type: ignore[misc]
    def __init__(self, definitions: Mapping[str, Any]) -> None:
        self._lock = threading.Lock()
        self._derived: dict[str, str] = {}
        super().__init__({name: copy.deepcopy(rules | _OPENING) for name, rules in definitions.items()})

    def chain(self, ruleset: str, facts: Mapping[str, str]) -> dict[str, str]:
        """What follows from the facts."""
        with self._lock:
            self._derived = {}
            try:
                for attribute, value in {_OPEN: "true", **facts}.items():
                    with contextlib.suppress(MessageNotHandledException):
                        self.assert_fact(ruleset, {"sid": _SESSION, attribute: value})
            finally:
                self.delete_state(ruleset, _SESSION)
            return self._derived

    def get_action(self, action_name: str) -> Callable[[Any], None]:
        attribute, _, value = action_name.partition("=")

        def derive(closure: Any) -> None:
            if attribute != _OPEN and attribute not in self._derived:
                self._derived[attribute] = value
                with contextlib.suppress(MessageNotHandledException):
                    closure.assert_fact({"sid": _SESSION, attribute: value})

        return derive

    def _run(self) -> None:
        """No timers: their threads race with ours inside the C engine."""
