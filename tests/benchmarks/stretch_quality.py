"""The scorer's figures for each stretch method and each peer. It needs SCTK_TEST_DATA.

python -m tests.benchmarks.stretch_quality [SEED] [--ours]
"""

import argparse
import os
import warnings
from pathlib import Path

import supercollider_toolkit as sc
from supercollider_toolkit.errors import ToolkitWarning
from supercollider_toolkit.studio.stretching import METHODS

from .peers import PEERS
from .stretch_score import score

COLUMNS = ["tonal", "voice", "attack", "mix", "stereo", "real", "timing_ms"]


def ours(method):
    return lambda source, result, rate: sc.stretch(source, rate, method=method).save(result)


if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("seed", type=int, nargs="?", default=0)
    parser.add_argument("--ours", action="store_true", help="leave out the peers")
    options = parser.parse_args()
    warnings.simplefilter("error", ToolkitWarning)
    real = sorted(Path(os.environ["SCTK_TEST_DATA"], "audio").glob("*.flac"))
    rows = {f"`{method}`": ours(method) for method in METHODS} | ({} if options.ours else PEERS)
    print(f"| | {' | '.join(COLUMNS)} |\n{'|---' * (len(COLUMNS) + 1)}|")
    for name, stretch in rows.items():
        row = score(stretch, real, options.seed)
        print(f"| {name} | {' | '.join(str(row[column]) for column in COLUMNS)} |", flush=True)
