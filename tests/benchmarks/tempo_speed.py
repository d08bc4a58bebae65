"""The tempo detector's speed beside essentia's Percival, and on long files.

python -m tests.benchmarks.tempo_speed [PYTHON_WITH_ESSENTIA]

Times are processor time. Percival's is given without and with essentia's own loading, which
resamples to 44.1 kHz; ours always includes reading the file. It needs 700 MB of temporary space.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import soundfile

import supercollider_toolkit as sc

from ..support import grooves, needs

ROUNDS = 3
PERCIVAL = """
import sys, time
from essentia.standard import MonoLoader, PercivalBpmEstimator
start = time.process_time()
sounds = [MonoLoader(filename=name)() for name in sys.argv[1:]]
loaded = time.process_time()
for sound in sounds:
    PercivalBpmEstimator()(sound)
print(time.process_time() - loaded, time.process_time() - start)
"""


def ours(files):
    start = time.process_time()
    for file in files:
        sc.detect_tempo(file)
    return time.process_time() - start


def beside_percival(python):
    files = sorted((needs.data_folder() / "tempo").glob("*.ogg"))
    rounds = []
    for _ in range(ROUNDS):
        theirs = subprocess.run([python, "-c", PERCIVAL, *files], capture_output=True, text=True)
        if theirs.returncode:
            return print(f"Percival did not run: {theirs.stderr.splitlines()[-1]}")
        rounds.append([ours(files), *map(float, theirs.stdout.split())])
    own, bare, whole = (min(column) / len(files) for column in zip(*rounds, strict=True))
    print(f"a file: {own:.3f} s; Percival {bare:.3f} s ({own / bare:.2f}), loaded {whole:.3f} s")


def long_file(minutes, folder):
    bars = grooves.groove("rock", grooves.steady(123.4, 8, 0), 16 * 60 / 123.4).samples
    path = Path(folder, "long.wav")
    with soundfile.SoundFile(path, "w", grooves.RATE, 2, "PCM_16") as file:
        for _ in range(round(minutes * 123.4 / 16)):
            file.write(bars * [1, 0.8])
    command = [sys.executable, "-m", "supercollider_toolkit", "tempo", path, "--json"]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        found = json.load(process.stdout)
        used = os.wait4(process.pid, 0)[2]
    error = found["bpm"] / (16 * 60 * grooves.RATE / len(bars)) - 1
    seconds = used.ru_utime + used.ru_stime
    print(
        f"{minutes} min: {seconds:.1f} s, {used.ru_maxrss / 1e3:.0f} MB, tempo off by {error:.0e}"
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for length in (15, 30, 60):
            long_file(length, scratch)
    beside_percival(sys.argv[1] if sys.argv[1:] else sys.executable)
