import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from benchmarks.cases_support import Server

ROOT = Path(__file__).parents[3]


@pytest.mark.skipif(not all(map(shutil.which, ("bash", "curl", "jq"))), reason="needs bash, curl and jq")
def test_the_integration_guide_runs_as_written_and_prints_what_it_says():
    guide = (ROOT / "docs" / "integration.md").read_text("utf-8")
    commands, printed = (
        "".join(re.findall(f"```{kind}\n(.*?)```", guide, re.DOTALL)) for kind in ("sh", "text")
    )
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    with Server() as server:
        script = commands.replace("http://127.0.0.1:8000", server.url)
        done = subprocess.run(
            ["bash", "-euo", "pipefail", "-c", script],
            cwd=ROOT,
            env={**os.environ, "PATH": path, "no_proxy": "127.0.0.1"},
            capture_output=True,
            encoding="utf-8",
            timeout=300,
        )
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout == printed
    assert printed.endswith("conforme\n")
