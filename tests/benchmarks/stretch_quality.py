"""The scorer's figures for each stretch method, as a table. It needs SCTK_TEST_DATA.

python -m tests.benchmarks.stretch_quality [SEED]
"""

import os
import sys
import warnings
from pathlib import Path

import supercollider_toolkit as sc

from .stretch_score import score

METHODS = {
    "`ola`": {"method": "ola"},
    "`wsola`": {"method": "wsola"},
    "`pv`": {"method": "pv"},
    "`pv`, `size=2048`": {"method": "pv", "size": 2048},
}
COLUMNS = ["tonal", "voice", "attack", "mix", "stereo", "real", "timing_ms"]


def scores(settings, recordings=(), seed=0):
    return score(
        lambda source, result, rate: sc.stretch(source, rate, **settings).save(result),
        recordings,
        seed,
    )


if __name__ == "__main__":
    warnings.simplefilter("error")
    real = sorted(Path(os.environ["SCTK_TEST_DATA"], "audio").glob("*.flac"))
    print(f"| Method | {' | '.join(COLUMNS)} |\n{'|---' * (len(COLUMNS) + 1)}|")
    for name, method in METHODS.items():
        row = scores(method, real, int(sys.argv[1]) if sys.argv[1:] else 0)
        print(f"| {name} | {' | '.join(str(row[column]) for column in COLUMNS)} |")
