"""A real server on loopback and real Chromium. A console error or a policy violation fails the test."""

import os
import shutil
import socket
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

import httpx
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

ROOT = Path(__file__).parents[2]
LAPTOP = {"width": 1366, "height": 768}
BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")
OFFLINE = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
]
REPORT_VIOLATIONS = """document.addEventListener("securitypolicyviolation",
    event => console.error(`CSP: ${event.violatedDirective} ${event.blockedURI}`))"""

expect.set_options(timeout=30_000)  # a busy machine is no failure


@dataclass(frozen=True)
class Server:
    url: str
    database_url: str
    environment: dict  # for `dictamen` commands that work on the same database
    log: Path


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("server")
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    database = f"sqlite:///{(folder / 'dictamen.db').as_posix()}"
    running = Server(
        f"http://127.0.0.1:{port}", database, os.environ | {"DICTAMEN_DATABASE_URL": database}, folder / "log"
    )
    command = [sys.executable, "-m", "api", "serve", "--port", str(port)]
    with running.log.open("wb") as log:
        process = subprocess.Popen(command, cwd=ROOT, env=running.environment, stdout=log, stderr=log)
    try:
        _wait_for(running, process)
        yield running
    finally:
        process.terminate()
        process.wait()


def _wait_for(server, process):
    deadline = time.monotonic() + 120
    while process.poll() is None and time.monotonic() < deadline:
        try:
            httpx.get(f"{server.url}/health", trust_env=False)
            return
        except httpx.TransportError:
            time.sleep(0.2)
    pytest.fail(f"The server did not start:\n{server.log.read_text(errors='replace')}")


@pytest.fixture
def client(server):
    """The same server without a browser."""
    with httpx.Client(base_url=server.url, trust_env=False, timeout=60) as client:
        yield client


# For each module, not the session: Playwright holds an event loop that other tests must not find running.
@pytest.fixture(scope="module")
def browser():
    path = os.environ.get("DICTAMEN_CHROMIUM") or next(filter(None, map(shutil.which, BROWSERS)), None)
    if not path:
        pytest.skip("Chromium is not on PATH. Install it, or set DICTAMEN_CHROMIUM to its executable.")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=OFFLINE)
        yield browser
        browser.close()


@pytest.fixture
def new_page(browser, server):
    """Opens a page with cookies of its own. Takes Playwright's context options, such as `viewport`."""
    contexts, faults = [], []

    def on_console(message):
        # Chromium also logs a page that was rightly refused, such as a form with errors.
        refused = "status of 4" in message.text and "/estatico/" not in message.location["url"]
        if message.type == "error" and not refused:
            faults.append(f"{message.text} ({message.location['url']})")

    def open_page(**options):
        context = browser.new_context(**{"base_url": server.url, "viewport": LAPTOP, **options})
        contexts.append(context)
        context.add_init_script(REPORT_VIOLATIONS)
        context.on("console", on_console)
        context.on("weberror", lambda error: faults.append(str(error.error)))
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def page(new_page):
    return new_page()


@pytest.fixture(scope="session")
def accessible():
    """`accessible(page)` fails on any serious or critical violation that axe finds."""
    axe = Axe()

    def check(page):
        # Preloading would fetch the stylesheets again, from script.
        found = axe.run(page, options={"resultTypes": ["violations"], "preload": False}).response
        serious = [
            (violation["id"], [node["html"] for node in violation["nodes"][:3]])
            for violation in found["violations"]
            if violation["impact"] in ("serious", "critical")
        ]
        assert serious == [], page.url

    return check
