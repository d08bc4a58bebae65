"""Strudel itself, as a witness for patterns."""

import json
import subprocess
from pathlib import Path

from . import needs


def ask(jobs):
    """The answers to the jobs that strudel.mjs describes."""
    command = [needs.program("node"), Path(__file__).with_suffix(".mjs"), needs.strudel_folder()]
    ran = subprocess.run(command, input=json.dumps(jobs), capture_output=True, text=True)
    assert ran.returncode == 0, ran.stderr
    return json.loads(ran.stdout)
