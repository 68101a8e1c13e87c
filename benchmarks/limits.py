"""Time and peak memory of the real commands and routes, just inside each limit and just past it. Linux only.

python -m benchmarks.limits [largest descriptions workbooks tables records rules server]
"""

import json
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from resource import RLIMIT_DATA, prlimit

import httpx

import facts
from api.cases.uploads import MOST_BLOCKS
from api.http.settings import Settings
from benchmarks import limit_inputs as made
from benchmarks.cases_support import Server, scratch_database
from engine.language import parser
from engine.loading import local
from engine.spectrum import MOST_RECORDS
from facts import limits, records
from facts.etabs import grids

MOST_SECONDS, MOST_BYTES = 60, 2 * 2**30  # of processor and of data, for each process
HOUSE = made.EXAMPLES / "complete.yaml"
REFUSED, CHECKED = {2}, {0, 1, 3}

# The command under the caps; it ends by telling its processor time and peak memory.
_CAPPED = f"""
import atexit, re, resource, sys, time
resource.setrlimit(resource.RLIMIT_CPU, ({MOST_SECONDS}, {MOST_SECONDS}))
resource.setrlimit(resource.RLIMIT_DATA, ({MOST_BYTES}, {MOST_BYTES}))
peak = lambda: re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1]
atexit.register(lambda: print("used", time.process_time(), peak(), file=sys.stderr))
from api.cli import main
main()
"""


def told(label, holds, seconds, megabytes, status, message):
    mark = "ok" if holds else "WRONG"
    print(f"{mark:5} {label:44} {seconds:5.1f} s {megabytes:5.0f} MB {status:4}  {message[:110]}", flush=True)
    return holds


def run(label, expected, content, *arguments, name="input", says=""):
    """Runs `dictamen` in a folder where the file `name` has that content; by default, to check it."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, name).write_bytes(
            content if isinstance(content, bytes) else json.dumps(content).encode()
        )
        command = [sys.executable, "-c", _CAPPED, *map(str, arguments or ("check", name, "-o", "out.json"))]
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=600, check=False)
    message, _, used = done.stderr.rpartition("used ")
    seconds, kilobytes = map(float, used.split()) if message or used[:1].isdigit() else (MOST_SECONDS, 0)
    holds = done.returncode in expected and says in message and "Traceback" not in message
    return told(label, holds, seconds, kilobytes / 1024, done.returncode, " ".join(message.split()))


def past(label, content, *arguments, says="Supera el límite", **options):
    return run(f"past: {label}", REFUSED, content, *arguments, says=says, **options)


def largest():
    building = facts.parse(made.largest())
    for format in ("json", "html", "pdf", "txt"):
        yield run(f"largest, to {format}", CHECKED, made.largest(), "check", "input", "-o", f"out.{format}")
    for format in ("yaml", "xlsx"):
        yield run(f"largest, from {format}", CHECKED, facts.dumps(building, format))
    abroad = "check", "input", "--edition", "sv-marn-draft", "-o", "out.pdf"
    yield run("largest, El Salvador, to pdf", CHECKED, made.largest(), *abroad)
    yield run("largest, compare", CHECKED, made.largest(), "compare", "input")
    yield run("largest, explain", CHECKED, made.largest(), "explain", "input", "drift.limit")


def descriptions():
    yield run("file size", CHECKED, (made.ONE_STOREY + b"#").ljust(limits.FILE_BYTES, b"#"))
    yield past("file size", b"#" * (limits.FILE_BYTES + 1))
    yield run("values, all wrong", REFUSED, b"joints:\n" + b"- 1\n" * (limits.VALUES - 2))
    yield past("values, YAML", b"joints:\n" + b"- 1\n" * limits.VALUES)
    yield past("values, JSON", {"joints": [1] * (limits.VALUES + 2)})
    yield past("aliases", made.alias_bomb())
    yield past("nesting, YAML", b"a: " + b"[" * limits.NESTING)
    yield past("nesting, JSON", b'{"a": ' + b"[" * 100_000)
    yield past("text", {"storeys": [{}], "name": "a" * (limits.TEXT_LENGTH + 1)})
    yield past("name", {"storeys": [{"name": "a" * (limits.NAME_LENGTH + 1)}]})
    times = limits.ALL_TEXT // limits.TEXT_LENGTH
    yield run("all text", CHECKED, made.repeated_text(times - 10))
    yield past("all text", made.repeated_text(times))
    for path, shape in made.lists():
        yield past(".".join(path), made.too_long(path, shape))


def workbooks():
    """Those inside the limits are read to the end, and then refused for holding no description."""
    size, rows = limits.UNPACKED_WORKBOOK_BYTES, limits.WORKBOOK_CELLS // 16_385
    elements = limits.WORKBOOK_ELEMENTS
    yield run("unpacked size", REFUSED, made.workbook(b" " * (size - 50_000)))
    yield past("unpacked size", made.workbook(b" " * size))
    yield run(
        "elements, in one row", REFUSED, made.workbook(b"<row>%b</row>" % (b"<c/>" * (elements - 1000)))
    )
    yield run("elements, all formats", REFUSED, made.workbook(formats=elements - 1000))
    yield past("elements", made.workbook(b"<row>%b</row>" % (b"<c/>" * elements)))
    yield run("cells", REFUSED, made.far_cells(range(1, rows + 1)))
    yield past("cells", made.far_cells(range(1, rows + 2)))
    yield past("parts", made.workbook(parts=limits.WORKBOOK_PARTS))


def tables():
    command = (
        "import",
        "input",
        "--case-x",
        "C0",
        "--drifts",
        "elastic",
        "--units",
        "tonf,m",
        "-o",
        "out.json",
    )
    yield run("cells", {0}, made.drifts_table(grids.CELLS), *command)
    yield past("cells, text", made.drifts_table(grids.CELLS + 20), *command)
    yield past("cells, workbook", made.far_cells([grids.CELLS // 16_384 + 1]), *command)
    yield past("file size", b" " * (grids.FILE_BYTES + 1), *command)
    yield past("unpacked size", made.workbook(b" " * grids.UNPACKED_BYTES), *command)


def ground_motions():
    def command(count):
        return "spectrum", HOUSE, "--record-unit", "g", "--records", *["input"] * count

    yield run("samples, two records", CHECKED, made.record(records.MOST_SAMPLES), *command(2))
    yield past("samples", made.record(records.MOST_SAMPLES + 1), *command(2))
    yield past("file size", b" " * (limits.FILE_BYTES + 1), *command(2))
    yield past("records", made.record(100), *command(MOST_RECORDS + 2), says=str(MOST_RECORDS))


def rules():
    command, name = ("check", HOUSE, "--rules", ".", "-o", "out.json"), "local.yaml"
    yield run("rules", CHECKED, made.local_rules(local.MOST_RULES), *command, name=name)
    for label, content, limit in [
        ("rules", made.local_rules(local.MOST_RULES + 1), local.MOST_RULES),
        ("folder size", b"#" * (local.MOST_BYTES + 1), local.MOST_BYTES),
        ("expression", made.local_rules(1, "1 + " * (parser.LONGEST // 4) + "1 > 0"), parser.LONGEST),
        ("nested expression", made.local_rules(1, "-" * (parser.DEEPEST + 1) + "1 > 0"), "anidada"),
        ("aliases", made.alias_bomb(), "alias"),
    ]:
        yield past(label, content, *command, name=name, says=str(limit))


def server():
    """The memory is the server's peak so far."""
    per_minute, body = 20, json.dumps(made.largest()).encode()
    with (
        scratch_database() as database,
        Server(DICTAMEN_REQUESTS_PER_MINUTE=str(per_minute), DICTAMEN_DATABASE_URL=database) as served,
        httpx.Client(base_url=served.url, trust_env=False, timeout=300) as client,
    ):
        process = Path(f"/proc/{served.process.pid}")
        prlimit(served.process.pid, RLIMIT_DATA, (MOST_BYTES, MOST_BYTES))

        def processor():
            fields = (process / "stat").read_text().rpartition(")")[2].split()
            return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

        def post(label, expected, path, content):
            start = processor()
            answer = client.post(path, content=content, headers={"Content-Type": "application/json"})
            peak = int(re.search(r"VmHWM:\s*(\d+)", (process / "status").read_text())[1]) / 1024
            status, size = answer.status_code, f"{len(answer.content) / 1e6:.1f} MB sent"
            message = (
                size if answer.is_success else str(answer.json().get("errors") or answer.json()["detail"])
            )
            return told(label, status == expected, processor() - start, peak, status, message)

        yield post("past: request size", 413, "/v1/check", b" " * int(Settings().max_request_mb * 1e6 + 1))
        yield post("past: file size", 422, "/v1/check", b" " * (limits.FILE_BYTES + 1))
        yield post("largest", 200, "/v1/check", body)
        yield post("largest, El Salvador", 200, "/v1/check?edition=sv-marn-draft", body)
        key = subprocess.run(
            [
                sys.executable,
                "-m",
                "api",
                "key",
                "create",
                "--municipality=M",
                "--role=intake",
                "--name=Mesa",
            ],
            env=served.environment,
            capture_output=True,
            text=True,
            check=True,
        )
        client.headers["Authorization"] = f"Bearer {key.stdout.strip()}"
        for count, expected in [(MOST_BLOCKS + 1, 422), (MOST_BLOCKS, 201)]:
            case = client.post("/v1/cases", json={"number": count, "modality": "C", "filed_on": "2026-09-14"})
            blocks = json.dumps({"blocks": [facts.dump(facts.load(HOUSE))] * count}).encode()
            label = f"{'past: ' * (expected == 422)}blocks of a submission"
            yield post(label, expected, f"/v1/cases/{case.json()['id']}/submissions", blocks)
        for _ in range(2 * per_minute):  # one minute may end on the way
            if client.get("/v1/editions").status_code == 429:
                break
        yield post("past: requests a minute", 429, "/v1/check", body)


GROUPS = {
    "largest": largest,
    "descriptions": descriptions,
    "workbooks": workbooks,
    "tables": tables,
    "records": ground_motions,
    "rules": rules,
    "server": server,
}


def main():
    if not set(sys.argv[1:]) <= GROUPS.keys():
        return __doc__
    os.environ["OPENBLAS_NUM_THREADS"] = "1"  # idle threads would count as processor time
    held = []
    for name in sys.argv[1:] or GROUPS:
        print(f"{name}: processor time, peak memory, exit or HTTP status, message", flush=True)
        held += GROUPS[name]()
    return int(not all(held))


if __name__ == "__main__":
    sys.exit(main())
