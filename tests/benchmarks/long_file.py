"""`sctk stretch` on an hour of stereo, beside a minute of it. It needs 8 GB of temporary space.

python -m tests.benchmarks.long_file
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

from .. import measure

RATE = 44100
SPEED = 0.8
HOP = 69 * 64  # the default 0.1 s, in whole blocks


def stretch(folder, minutes):
    """Seconds taken, peak memory of the client and the engine together, and the error in place."""
    source, result = folder / "in.wav", folder / "out.wav"
    chance = np.random.default_rng(0)
    with soundfile.SoundFile(source, "w", RATE, 2, "PCM_16") as file:
        for _ in range(minutes):
            file.write(chance.uniform(-0.3, 0.3, (RATE * 60, 2)))
    command = ["-m", "supercollider_toolkit", "stretch", source, result, "--rate", str(SPEED), "-y"]
    start, peak = time.perf_counter(), 0
    with subprocess.Popen([sys.executable, *command, "--method", "ola"]) as process:
        client = psutil.Process(process.pid)
        while process.poll() is None:
            with suppress(psutil.Error):
                family = [client, *client.children()]
                peak = max(peak, sum(member.memory_info().rss for member in family))
            time.sleep(0.05)
    seconds = time.perf_counter() - start

    # A second before the end, a grain is at its peak, and is a plain piece of the input.
    frames = soundfile.info(result).frames
    assert frames == round(minutes * 60 * RATE / SPEED)
    middle = (frames - RATE) // HOP * HOP + 0.1 * RATE
    piece = soundfile.read(result, 400, round(middle) - 200)[0][:, 0]
    ending = soundfile.read(source, start=-5 * RATE)[0][:, 0]
    place = minutes * 60 - 5 + measure.place_in(ending, piece, RATE) + 200 / RATE
    return seconds, peak, place - middle * SPEED / RATE


if __name__ == "__main__":
    for length in (1, 60):
        with tempfile.TemporaryDirectory() as scratch:
            taken, memory, error = stretch(Path(scratch), length)
        print(
            f"{length} min: {taken:.1f} s, {memory / 1e6:.0f} MB, {error * 1000:+.2f} ms at the end"
        )
