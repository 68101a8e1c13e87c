"""Descriptions with known verdicts, and the command line run as users run it."""

import os
import subprocess
import sys
from pathlib import Path

from api import samples

ROOT = Path(__file__).parents[2]

COMPLIES = samples.path("complete")
FAILS = samples.path("la-molina")
INCOMPLETE = "storeys:\n- {height: 3}\n"
REFUSED = "storeys:\n- {height: -3}\n"


def command(*args):
    return [sys.executable, "-m", "api", *map(str, args)]


def in_new_process(*args, **environment):
    return subprocess.run(command(*args), capture_output=True, cwd=ROOT, env={**os.environ, **environment})
