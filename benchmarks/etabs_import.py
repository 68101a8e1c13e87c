"""Time and peak memory of `dictamen import` on a 60-storey export, as its rows double.

python -m benchmarks.etabs_import
"""

import csv
import json
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import openpyxl

STOREYS = 60
SIZES = (25_000, 50_000, 100_000, 200_000)
TARGET_ROWS, TARGET_SECONDS, TARGET_MB = 100_000, 5, 500
RUNS = 3

# The command in a process of its own, which then reports its processor time and peak memory (Linux).
_MEASURED = """
import atexit, re, sys, time
from api.cli import main
peak = lambda: re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1]
atexit.register(lambda: print(time.process_time(), peak(), file=sys.stderr))
main()
"""


def tables(rows: int) -> dict[str, list[list[object]]]:
    """Story Drifts and Story Forces, with as many combinations as make up the rows."""
    cases = ["SX", "SY", *(f"COMB{number}" for number in range(-(-rows // (4 * STOREYS)) - 2))]

    def results() -> Iterator[tuple[list[object], int, float]]:
        for level in range(STOREYS, 0, -1):
            for number, case in enumerate(cases):
                yield [f"Piso {level}", case, "LinRespSpec", "Max"], level, 1 + number / 997

    head: list[object] = ["Story", "Output Case", "Case Type", "Step Type"]
    drifts = [[*head, "Direction", "Drift", "Label", "X", "Y", "Z"], [None] * 7 + ["m"] * 3]
    forces = [
        [*head, "Location", "P", "VX", "VY", "T", "MX", "MY"],
        [None] * 5 + ["tonf"] * 3 + ["tonf-m"] * 3,
    ]
    for key, level, factor in results():
        drifts += [
            [*key, axis, round(level * factor * 2e-5, 6), 14, 27.834, 6.446, level * 3] for axis in "XY"
        ]
        actions = [round((61 - level) * factor * size, 4) for size in (500, 20, 20, 90, 700, 800)]
        forces += [[*key, location, *actions] for location in ("Top", "Bottom")]
    return {"Story Drifts": drifts, "Story Forces": forces}


def save(rows: int, folder: Path) -> dict[str, list[Path]]:
    files: dict[str, list[Path]] = {"xlsx": [folder / "export.xlsx"], "csv": []}
    book = openpyxl.Workbook(write_only=True)
    for title, lines in tables(rows).items():
        sheet = book.create_sheet(title)
        for line in [[f"TABLE:  {title}"], *lines]:
            sheet.append(line)
        files["csv"].append(folder / f"{title}.csv")
        with files["csv"][-1].open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows(lines)
    book.save(files["xlsx"][0])
    return files


def measure(files: list[Path]) -> tuple[float, float, float]:
    """Seconds on the clock, seconds of processor, and peak MB."""
    options = ["--case-x", "SX", "--case-y", "SY", "--drifts", "elastic", "--format", "json"]
    start = time.perf_counter()
    run = subprocess.run(
        [sys.executable, "-c", _MEASURED, "import", *files, *options], capture_output=True, check=True
    )
    seconds = time.perf_counter() - start
    building = json.loads(run.stdout)
    assert building["storeys"][STOREYS - 1]["x"]["drift_max"] == 0.0012
    assert building["analysis"]["x"]["base_shear"] == 1200
    processor, kilobytes = map(float, run.stderr.split()[-2:])
    return seconds, processor, kilobytes / 1024


def main() -> int:
    missed = False
    print("   rows  format  clock s  processor s  peak MB")
    for rows in SIZES:
        with tempfile.TemporaryDirectory() as folder:
            for format, files in save(rows, Path(folder)).items():
                seconds, processor, megabytes = min(measure(files) for _ in range(RUNS))
                print(
                    f"{rows:7}  {format:6}  {seconds:7.2f}  {processor:11.2f}  {megabytes:7.0f}", flush=True
                )
                missed |= rows == TARGET_ROWS and (seconds > TARGET_SECONDS or megabytes > TARGET_MB)
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
