"""What the benchmarks and tests of cases set up on loopback: a database, a server and a webhook receiver."""

import os
import secrets
import socket
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any, Self

import httpx
from sqlalchemy import URL

from api.cases.store import Store


@contextmanager
def scratch_database() -> Iterator[str]:
    """The URL of an empty database: a schema of DICTAMEN_TEST_DATABASE_URL, or else a SQLite file."""
    if not (postgres := os.environ.get("DICTAMEN_TEST_DATABASE_URL")):
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
            yield URL.create("sqlite", database=str(Path(folder, "cases.sqlite3"))).render_as_string()
        return
    owner, schema = Store(postgres), f"test_{secrets.token_hex(8)}"
    with owner.engine.begin() as db:
        db.exec_driver_sql(f"CREATE SCHEMA {schema}")
    try:
        yield owner.url.update_query_dict({"options": f"-csearch_path={schema}"}).render_as_string(False)
    finally:
        with owner.engine.begin() as db:
            db.exec_driver_sql(f"DROP SCHEMA {schema} CASCADE")
        owner.engine.dispose()


class Server:
    """`dictamen serve` in a process of its own."""

    def __init__(self, *flags: str, **environment: str) -> None:
        self.flags = flags
        self.environment = {**os.environ, **environment}
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = probe.getsockname()[1]
        self.url = f"http://127.0.0.1:{self.port}"

    def start(self) -> Self:
        command = [sys.executable, "-m", "api", "serve", "--port", str(self.port), *self.flags]
        self.process = subprocess.Popen(command, env=self.environment, stdout=subprocess.DEVNULL)
        give_up = time.monotonic() + 120
        with httpx.Client(trust_env=False) as client:
            while self.process.poll() is None and time.monotonic() < give_up:
                try:
                    client.get(f"{self.url}/health")
                    return self
                except httpx.TransportError:
                    time.sleep(0.05)
        self.kill()
        raise RuntimeError("The server did not start.")

    def kill(self, *_: object) -> None:
        self.process.kill()
        self.process.wait()

    __enter__, __exit__ = start, kill


class Receiver(ThreadingHTTPServer):
    """Keeps the requests that it gets, and answers them with `status`."""

    def __init__(self) -> None:
        super().__init__(("127.0.0.1", 0), _Handler)
        self.host = f"127.0.0.1:{self.server_port}"
        self.url = f"http://{self.host}/events"
        self.status = 204
        self.requests: list[tuple[str, dict[str, str], bytes]] = []

    def __enter__(self) -> Self:
        threading.Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self.shutdown()
        self.server_close()

    def handle_error(self, *_: Any) -> None:
        """A sender that was killed."""


class _Handler(BaseHTTPRequestHandler):
    server: Receiver

    def do_POST(self) -> None:
        length = int(self.headers.get("content-length", 0))
        if len(body := self.rfile.read(length)) == length:
            self.server.requests.append((self.path, dict(self.headers), body))
        self.send_response(self.server.status)
        self.send_header("Location", "/elsewhere")
        self.end_headers()

    do_GET = do_POST

    def log_message(self, *_: Any) -> None:
        pass
