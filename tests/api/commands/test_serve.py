import os
import socket
import subprocess
import time

import httpx
import pytest

from tests.api.ways_in import FAILS, ROOT, command, in_new_process


@pytest.fixture
def taken():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        yield listener


@pytest.fixture
def client(taken, tmp_path):
    """Of a server with two workers and a limit of 0.01 MB."""
    port = taken.getsockname()[1]
    taken.close()
    settings = {
        "DICTAMEN_DATABASE_URL": f"sqlite:///{tmp_path / 'cases.db'}",
        "DICTAMEN_MAX_REQUEST_MB": "0.01",
    }
    server = subprocess.Popen(
        command("serve", "--port", port, "--workers", 2), cwd=ROOT, env={**os.environ, **settings}
    )
    try:
        with httpx.Client(base_url=f"http://127.0.0.1:{port}", trust_env=False, timeout=60) as client:
            while server.poll() is None and not answers(client):
                time.sleep(0.2)
            yield client
    finally:
        server.terminate()
        server.wait()


def answers(client):
    try:
        return client.get("/health").is_success
    except httpx.ConnectError:
        return False


def test_workers_check_a_building_and_have_the_settings(client):
    assert client.post("/v1/check", content=FAILS.read_bytes()).json()["verdict"] == "fails"
    assert client.post("/v1/check", content=iter([b"#" * 6000] * 2)).status_code == 413


def test_a_port_in_use_is_explained(taken):
    run = in_new_process("serve", "--port", taken.getsockname()[1])
    assert run.returncode == 2
    assert "está en uso" in run.stderr.decode()
    assert (
        "is in use"
        in in_new_process("serve", "--port", taken.getsockname()[1], "--lang", "en").stderr.decode()
    )


def test_a_bad_setting_stops_the_server_at_its_start(taken):
    run = in_new_process("serve", "--port", taken.getsockname()[1], DICTAMEN_REQUESTS_PER_MINUTE="muchas")
    assert run.returncode == 2
    assert run.stderr.decode().startswith("DICTAMEN_REQUESTS_PER_MINUTE: valor no válido")
