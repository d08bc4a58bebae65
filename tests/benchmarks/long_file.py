"""`sctk stretch` on an hour of stereo, beside a minute of it. It needs 8 GB of temporary space.

python -m tests.benchmarks.long_file

The input is the scorer's chord and its mix, over and over. The first and the last of them in the
result are scored.
"""

import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import numpy as np
import psutil
import soundfile

from . import stretch_score as scorer

SPEED = 0.8
CHORD, PARTIALS = scorer.chord(1, 0)
ROUND = np.r_[CHORD, scorer.mix(1, 0)]


def stretch(folder, minutes):
    """Seconds taken, and the peak memory of the client and the engine together."""
    source, result = folder / "in.wav", folder / "out.wav"
    with soundfile.SoundFile(source, "w", scorer.SR, 2, "PCM_16") as file:
        for _ in range(minutes * 60 * scorer.SR // len(ROUND)):
            file.write(np.c_[ROUND, scorer.right_of(ROUND)])
    command = ["-m", "supercollider_toolkit", "stretch", source, result, "--rate", str(SPEED), "-y"]
    start, peak = time.perf_counter(), 0
    with subprocess.Popen([sys.executable, *command]) as process:
        client = psutil.Process(process.pid)
        while process.poll() is None:
            with suppress(psutil.Error):
                family = [client, *client.children()]
                peak = max(peak, sum(member.memory_info().rss for member in family))
            time.sleep(0.05)
    assert soundfile.info(result).frames == round(minutes * 60 * scorer.SR / SPEED)
    return time.perf_counter() - start, peak


def judge(path, is_last):
    frames = round(len(ROUND) / SPEED)
    chord, mix = np.split(soundfile.read(path, frames, -frames * is_last)[0][:, 0], 2)
    ideal, hits = scorer.drums(SPEED, 0)
    _, timing = scorer.attack_error(np.diff(mix, 4), np.diff(ideal, 4), hits)
    tonal, mixed = scorer.tonal_error(chord, PARTIALS), scorer.mix_error(mix, SPEED, 0)
    return f"tonal {tonal:.1f}, mix {mixed:.1f}, timing {timing:.1f} ms"


if __name__ == "__main__":
    for length in (1, 60):
        with tempfile.TemporaryDirectory() as scratch:
            taken, memory = stretch(Path(scratch), length)
            first, last = (judge(Path(scratch, "out.wav"), is_last) for is_last in (False, True))
        print(f"{length} min: {taken:.1f} s, {memory / 1e6:.0f} MB; first {first}; last {last}")
