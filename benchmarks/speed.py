"""One check, one command, a batch and a server under load, each against its target. Linux only.

python -m benchmarks.speed [--files 10000] [--seconds 60]
"""

import argparse
import contextlib
import http.client
import json
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path

from pydantic_core import to_json

import engine
import facts
from benchmarks.cases_support import Server

EXAMPLE = Path(__file__).parents[1] / "examples" / "complete.yaml"
COMMAND = [str(Path(sys.executable).with_name("dictamen")), "check"]
CLIENTS = 4


def tower(storeys, variant=0):
    """The complete example drawn out to any height, with no two storeys or variants alike."""
    data = facts.dump(facts.load(EXAMPLE))
    model = data["storeys"][1]

    def scaled(entry, factor):
        return {name: round(value * factor, 7) for name, value in entry.items()}

    data["storeys"] = []
    for level in range(storeys):
        factor = (1 - 0.3 * level / storeys) * (1 + variant * 1e-5)
        sides = {side: scaled(model[side], factor) for side in "xy"}
        data["storeys"].append(
            {"name": str(level + 1), "height": 2.9, "weight": round(410 * factor, 3), **sides}
        )
    return json.dumps(data).encode()


def median_seconds(action, arguments):
    times = []
    for argument in arguments:
        start = time.perf_counter()
        action(argument)
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def json_to_json(storeys, runs):
    def check(body):
        return to_json(engine.check(facts.loads(body, "tower.json")))

    check(tower(storeys))
    return median_seconds(check, [tower(storeys, variant) for variant in range(1, runs)])


def start_to_end(command):
    return median_seconds(
        lambda _: subprocess.run(command, stdout=subprocess.DEVNULL, check=False), range(15)
    )


def family(pid):
    children = [
        int(child)
        for task in Path(f"/proc/{pid}/task").iterdir()
        for child in (task / "children").read_text().split()
    ]
    return [pid, *(member for child in children for member in family(child))]


def usage(pid):
    """Resident megabytes and processor seconds of a process and its children."""
    fields = [Path(f"/proc/{member}/stat").read_text().rpartition(")")[2].split() for member in family(pid)]
    return sum(int(each[21]) for each in fields) * 4096 / 2**20, sum(
        int(each[11]) + int(each[12]) for each in fields
    ) / 100


def watch(pid, is_running):
    samples = []
    while is_running():
        with contextlib.suppress(OSError):  # a process ended between two readings
            samples.append(usage(pid))
        time.sleep(0.25)
    return samples


def memory(samples):
    megabytes = [sample[0] for sample in samples]
    quarter = len(megabytes) // 4
    early = max(megabytes[quarter : 2 * quarter])
    return f"{early:.0f} MB in the second quarter, {max(megabytes):.0f} MB at the peak"


def batch(files):
    with tempfile.TemporaryDirectory() as folder:
        for variant in range(files):
            Path(folder, f"{variant:05}.json").write_bytes(tower(20, variant))
        start = time.perf_counter()
        process = subprocess.Popen([*COMMAND, folder, "--format", "jsonl"], stdout=subprocess.DEVNULL)
        samples = watch(process.pid, lambda: process.poll() is None)
        seconds = time.perf_counter() - start
    assert process.returncode != 2
    cores = max(sample[1] for sample in samples) / seconds
    print(
        f"{files} files: {files / seconds:.0f} a second, {cores:.2f} cores, "
        f"{memory(samples)} (target: under 300)"
    )
    return files / seconds


def load(seconds, batch_rate):
    bodies, statuses = [tower(20, variant) for variant in range(200)], []

    def client(port, until):
        while time.monotonic() < until:
            connection = http.client.HTTPConnection("127.0.0.1", port, timeout=30)
            for body in (
                bodies[:20] if len(statuses) % 2 else bodies[20:40]
            ):  # new connections spread over the workers
                connection.request("POST", "/v1/check", body, {"Content-Type": "application/json"})
                answer = connection.getresponse()
                answer.read()
                statuses.append(answer.status)
            connection.close()

    with Server("--workers", "2", DICTAMEN_REQUESTS_PER_MINUTE="0") as server:
        start = time.monotonic()
        clients = [
            threading.Thread(target=client, args=(server.port, start + seconds)) for _ in range(CLIENTS)
        ]
        for thread in clients:
            thread.start()
        samples = watch(server.process.pid, lambda: any(thread.is_alive() for thread in clients))
        rate = len(statuses) / (time.monotonic() - start)
        server.process.terminate()
        server.process.wait()
    errors = sum(status != 200 for status in statuses)
    print(
        f"HTTP: {rate:.0f} a second, {rate / batch_rate:.0%} of the batch (target: 60 %), "
        f"{errors} errors, {memory(samples)}"
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--files", type=int, default=10_000, help="0 leaves out the batch and the server")
    parser.add_argument("--seconds", type=int, default=60)
    options = parser.parse_args()

    baseline = start_to_end([sys.executable, "-c", "import numpy; from pydantic import BaseModel"])
    twenty, two_hundred = json_to_json(20, 200), json_to_json(200, 30)
    command = start_to_end([*COMMAND, str(EXAMPLE)])
    print(f"Importing numpy and pydantic: {1000 * baseline:.0f} ms")
    print(
        f"20 storeys, JSON to JSON: {1000 * twenty:.1f} ms, 1/{baseline / twenty:.1f} of that (target: 1/25)"
    )
    print(
        f"200 storeys: {1000 * two_hundred:.1f} ms, {two_hundred / twenty:.1f} times 20 storeys (target: 10)"
    )
    print(f"dictamen check: {1000 * command:.0f} ms, {command / baseline:.2f} times the imports (target: 3)")
    if options.files:
        load(options.seconds, batch(options.files))


if __name__ == "__main__":
    main()
