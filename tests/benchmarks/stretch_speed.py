"""A minute of stereo, file to file, beside the peers; then eight voices live.

python -m tests.benchmarks.stretch_speed

It needs SCTK_TEST_DATA. Each job is a new process, so that its start-up counts. The jobs take
turns, and the best round of each counts.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import psutil
import soundfile

import supercollider_toolkit as sc
from supercollider_toolkit.studio.stretching import METHODS

from ..support.servers import JACK_ENVIRONMENT, booted, quick_jack
from . import peers

RATES = (0.5, 0.8, 1.5)
ROUNDS = 3
SONG = Path(os.environ.get("SCTK_TEST_DATA", ""), "audio/song.flac")


def job(name, source, result, rate):
    if name in METHODS:
        command = ["-m", "supercollider_toolkit", "stretch", source, result, "-y", "--method", name]
        subprocess.run([sys.executable, *command, "--rate", str(rate)], check=True)
    elif peers.PEERS[name] in (peers.rubber_band, peers.soundtouch):  # programs already
        peers.PEERS[name](source, result, rate)
    else:
        command = [peers.__file__, name, source, result, str(rate)]
        subprocess.run([sys.executable, *command], check=True)


def file_to_file(folder):
    source, result = folder / "in.wav", folder / "out.wav"
    samples, sample_rate = soundfile.read(SONG)
    soundfile.write(source, 0.5 * np.tile(samples, (6, 1)), sample_rate, "PCM_16")
    best = {}
    for _ in range(ROUNDS):
        for name in [*METHODS, *peers.PEERS]:
            for rate in RATES:
                start = time.perf_counter()
                job(name, source, result, rate)
                best[name, rate] = min(time.perf_counter() - start, best.get((name, rate), 1e9))
    print(f"| | {' | '.join(f'rate {rate}' for rate in RATES)} |\n{'|---' * (len(RATES) + 1)}|")
    for name in [*METHODS, *peers.PEERS]:
        cells = (
            f"{best[name, rate]:.1f} s, {best['Rubber Band R3', rate] / best[name, rate]:.1f}"
            for rate in RATES
        )
        print(f"| {name} | {' | '.join(cells)} |")


def eight_voices():
    os.environ.update(JACK_ENVIRONMENT)
    with quick_jack(), booted("system") as session:
        server, song = psutil.Process(session.pid), sc.sample(SONG)
        for instrument in METHODS.values():
            for voice in range(8):
                instrument(song, rate=0.3 + voice / 5, pitch=voice - 3, loop=1, amp=0.1)
            sc.sleep(1)
            load = server.cpu_percent(10)
            print(f"Eight voices of {instrument.name}: {load:.0f} % of a core")
            sc.stop()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        file_to_file(Path(scratch))
    eight_voices()
