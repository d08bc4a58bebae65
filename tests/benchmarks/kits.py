"""Opening a folder of samples, and playing files that are not loaded. It needs scsynth and jackd.

    python -m tests.benchmarks.kits [open] [cold] [many] [cost]

Set PERIOD=1024 on a busy machine. It exits 1 if a note is late, unless its file is OGG or MP3.
"""

import os
import sys
import tempfile
import time
from itertools import islice
from pathlib import Path

import numpy as np
import psutil
import soundfile

import supercollider_toolkit as sc

from ..support.servers import booted, private_jack, recording
from ..support.sounds import click

RATE = 48000
PERIOD = int(os.environ.get("PERIOD", 256))
# For each name: its files' kind and seconds, how many steps are played, and the files on each.
COLD = {
    "hits": ("wav", 0.5, 16, 1),
    "eight_at_once": ("wav", 0.5, 4, 8),
    "loops": ("flac", 9, 4, 1),
    "songs": ("wav", 170, 2, 1),
    "long_songs": ("flac", 600, 1, 1),
    "ogg": ("ogg", 170, 1, 1),
    "mp3": ("mp3", 170, 1, 1),
}


def write(folder, kind, seconds, count):
    """Stereo files of faint noise that begin with a click."""
    folder.mkdir(parents=True)
    noise = np.random.default_rng(0).uniform(-5e-4, 5e-4, (min(RATE, round(seconds * RATE)), 2))
    for number in range(count):
        with soundfile.SoundFile(folder / f"{number}.{kind}", "w", RATE, 2) as file:
            file.write(noise + 0.1 * (np.arange(len(noise)) < 48)[:, None])
            for _ in range(int(seconds) - 1):
                file.write(noise)


def errors_of(session, folder, sounds, together, step, is_busy):
    """In ms, for the notes that were heard: the files', and those of another loop's clicks."""
    # A loop cannot see into an iterator, and so loads none of them as it is defined.
    steps, coming = len(sounds) // together, iter(sounds)
    with recording(session, folder) as take:

        @sc.loop
        def other():
            click(pan=1)
            yield step

        @sc.loop(times=1)
        def files():
            yield 1
            for _ in range(steps):
                for sound in islice(coming, together):
                    sound(pan=-1, dur=0.1, amp=1 / together)
                yield step

        until = time.monotonic() + steps * step + 2.5
        while time.monotonic() < until:
            sum(range(2000)) if is_busy else time.sleep(0.05)
        sc.stop()
    loud = [np.flatnonzero(np.abs(each) > 0.006) for each in take.audio.samples.T]
    left, right = (each[np.diff(each, prepend=-RATE) > 300] / RATE for each in loud)
    # Each against the nearest click, as the dummy driver's clock drifts.
    own = [min(each - right, key=abs) for each in left]
    return 1000 * np.abs(own), 1000 * np.abs(np.diff(right) - step)


def opening(folder):
    for name in range(200):
        write(folder / "kit" / f"name{name}", "wav", 0.01, 10)
    jobs = {"sc.samples": sc.samples, "Path.rglob": lambda path: sorted(path.rglob("*.wav"))}
    for name, job in jobs.items():
        times = []
        for _ in range(5):
            began = time.perf_counter()
            job(folder / "kit")
            times.append(time.perf_counter() - began)
        print(f"{name} on 2,000 files: {1000 * min(times):.0f} ms")
    return True


def cold(folder):
    is_met = True
    for name, (kind, seconds, steps, together) in COLD.items():
        for is_busy in (False, True):
            write(folder / f"{name}{is_busy}" / name, kind, seconds, steps * together)
            with booted("system") as session:
                sounds = sc.samples(folder / f"{name}{is_busy}")[name]
                own, other = errors_of(session, folder, sounds, together, 0.5, is_busy)
            print(
                f"{name}, {'busy' if is_busy else 'idle'} prompt: {(own < 1).sum()} of {steps} "
                f"on time; the other loop is within {other.max():.2f} ms"
            )
            is_met &= other.max() < 1 and (kind in ("ogg", "mp3") or (own < 1).sum() == steps)
    return is_met


def many(folder):
    write(folder / "kit" / "hits", "wav", 0.5, 3000)
    with booted("system") as session:
        sounds = sc.samples(folder / "kit")["hits"]
        own, other = errors_of(session, folder, sounds, 2, 0.04, False)
        buffers = len(session.resources.buffers.taken())
        megabytes = [psutil.Process(pid).memory_info().rss >> 20 for pid in (None, session.pid)]
    print(
        f"3,000 files, 50 a second: {(own < 1).sum()} of 1,500 steps on time; the other loop is "
        f"within {other.max():.2f} ms; {buffers} buffers; MB in Python and scsynth: {megabytes}"
    )
    return (own < 1).sum() == len(own) == 1500


def cost(folder):
    noise = sc.sample(np.random.default_rng(0).uniform(-0.01, 0.01, (RATE, 2)))

    def seconds(**controls):
        began = os.times().children_user
        sc.render(lambda: [noise(loop=1, **controls) for _ in range(50)], 20, engine="system")
        return os.times().children_user - began

    plain, region = np.min([(seconds(), seconds(end=0.9)) for _ in range(3)], axis=0)
    print(f"A stereo voice with an end costs the server {region / plain:.2f} times a plain one")
    return True


def main():
    parts = {"open": opening, "cold": cold, "many": many, "cost": cost}
    results = []
    with private_jack(period=PERIOD):
        for name in sys.argv[1:] or parts:
            with tempfile.TemporaryDirectory() as folder:
                results.append(parts[name](Path(folder)))
    return not all(results)


if __name__ == "__main__":
    sys.exit(main())
