"""A live set under strain. It needs scsynth and jackd, and a machine with nothing else to do.

    python -m tests.benchmarks.live_set [dense] [long] [restart] [take]

JACK's dummy driver stands in for the sound card, with real-time priority if it may. It drops out
whenever the machine stands still for a period, so on a busy virtual machine set PERIOD=2048.
It exits 1 if a target is missed.
"""

import gc
import os
import signal
import sys
import tempfile
import time
import tracemalloc
from pathlib import Path

import numpy as np
import psutil

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.effects import delay, reverb

from ..support.servers import (
    SHORT_TIMEOUT,
    OtherClient,
    booted,
    private_jack,
    recording,
    wait_until,
)

RATE = 48000
PERIOD = int(os.environ.get("PERIOD", 256))


@sc.defsynth
def tick(amp=0.5):
    ug.Line.kr(0, 0, 0.002, done_action=2)
    return ug.Impulse.ar(0) * amp


def ticking(count, step, **controls):
    """A loop that stops by itself. Returns a list that holds how many notes it has played."""
    played = [0]

    @sc.loop
    def ticks():
        for _ in range(count):
            tick(**controls)
            played[0] += 1
            yield step
        ticks.stop()

    return played


def onsets(audio, channel=0):
    return np.flatnonzero(audio.samples[:, channel] > 0.01) / audio.sample_rate


def dense(folder):
    """1,000 notes a second for a minute, each a step of a loop, while this thread computes."""
    notes = 60_000
    with booted("system") as session:
        with recording(session, folder) as take:
            played, sums = ticking(notes, 0.001, amp=0.02), 0
            while played[0] < notes and not session.closed:
                sums += sum(number * number for number in range(10_000)) > 0
        late = sc.status().late
    # Notes that a dropout has pushed onto one frame add up there.
    heard = onsets(take.audio)
    counts = (take.audio.samples[(heard * RATE).round().astype(int), 0] / 0.02).round()
    heard = np.repeat(heard, counts.astype(int))
    off_the_grid = heard - np.arange(len(heard)) / 1000
    off_the_grid = 1000 * np.abs(off_the_grid - np.median(off_the_grid))
    jitter = 1000 * np.abs(np.diff(heard) - 0.001)
    print(
        f"dense: {len(heard):,} of {notes:,} notes heard, {late} late, beside {sums:,} sums.\n"
        f"  From one note to the next: {jitter.std():.4f} ms RMS, {jitter.max():.3f} ms at worst, "
        f"{np.sum(jitter > 0.1)} over 0.1 ms.\n"
        f"  From one grid over the minute: {np.median(off_the_grid):.3f} ms median, "
        f"{np.percentile(off_the_grid, 99):.3f} ms p99, {off_the_grid.max():.3f} ms at worst"
    )
    return len(heard) == notes and late == 0 and jitter.max() < 0.1


def long(folder):
    """100,000 notes, with new effects, an LFO and a sample for every 500."""

    def play(passes):
        done = []

        @sc.loop
        def busy():
            done.append(None)
            wobble = sc.lfo(0.01, 0.02, 1 + len(done))
            with sc.fx(reverb, decay=0.5, mix=len(done) / 1000), sc.fx(delay, beats=0.05):
                sc.sample(np.full(100, 0.01))()
                for _ in range(499):
                    tick(amp=wobble)
                    yield 0.0005
            if len(done) == passes:
                busy.stop()

        sc.wait()

    def settled(synths):
        wait_until(lambda: gc.collect() >= 0 and witness.counts()["synths"] == synths, 120)
        for _ in range(4):  # what is given back waits for a look-ahead
            gc.collect()
            time.sleep(0.4)
        ours = (
            session.resources.audio_buses,
            session.resources.control_buses,
            session.resources.buffers,
        )
        return witness.counts() | {
            "buses and buffers": sum(len(each.taken()) for each in ours),
            "filled buffers": len(witness.filled_buffers(session.resources.buffers.numbers)),
        }

    with booted("system") as session:
        witness = OtherClient(session.port)
        idle = witness.counts()["synths"]
        tracemalloc.start()
        play(10)
        before, process = settled(idle), psutil.Process()
        heap, resident = tracemalloc.get_traced_memory()[0], process.memory_info().rss
        play(200)
        after = settled(idle)
        heap, resident = (
            tracemalloc.get_traced_memory()[0] - heap,
            process.memory_info().rss - resident,
        )
        tracemalloc.stop()
        started = session.resources.node_ids.take() - 1000
    print(
        f"long: before {before},\n  after  {after}; {started:,} nodes in all.\n"
        f"  Python's heap grew by {heap / 1000:.0f} kB, and the process by {resident / 1e6:.1f} MB"
    )
    return before == after and heap < 500_000


def restart(folder):
    step = 0.05
    with booted("system") as session, sc.record(folder / "restart.wav") as gig:
        ticking(10_000, step)
        for _ in range(3):
            time.sleep(4)
            os.kill(session.pid, signal.SIGKILL)
        time.sleep(4)
    heard = onsets(sc.Audio.load(gig.path))
    gaps = np.diff(heard)
    gaps = gaps[gaps > 1.5 * step]
    off = 1000 * np.abs((gaps + step / 2) % step - step / 2)
    print(f"restart: silent for {gaps.round(2)} s, and then {off.round(2)} ms off the beat")
    return len(gaps) == 3 and gaps.max() < 3


def take(folder):
    """Against what JACK carried, which is not our own recording."""
    with (
        booted("system") as session,
        recording(session, folder) as live,
        sc.record(folder / "set.wav") as gig,
    ):
        ticking(400, 0.125, pan=-1)
        sc.bpm(140, over=20)
        for _ in range(100):
            time.sleep(0.2 + np.random.uniform(0, 0.1))
            tick(pan=1)
        sc.wait()
        sc.sleep(0.5)
    again = sc.render(gig.take, sample_rate=96000)
    scheduled, by_hand = (onsets(again, side) - onsets(live.audio, side) for side in (0, 1))
    start = np.median(scheduled)
    scheduled, by_hand = 1000 * np.abs(scheduled - start), 1000 * np.abs(by_hand - start)
    print(
        f"take: at 96 kHz, {len(scheduled)} scheduled notes are within {scheduled.max():.3f} ms, "
        f"and {len(by_hand)} played at once within {by_hand.max():.3f} ms"
    )
    return scheduled.max() < 1 and by_hand.max() < 1000 * PERIOD / RATE


def main():
    jobs = {job.__name__: job for job in (dense, long, restart, take)}
    results = []
    for name in sys.argv[1:] or jobs:
        stolen = getattr(psutil.cpu_times(), "steal", 0)
        jack = private_jack("-R", *SHORT_TIMEOUT, period=PERIOD)
        with tempfile.TemporaryDirectory() as folder, jack:
            results.append(jobs[name](Path(folder)))
        if stolen := getattr(psutil.cpu_times(), "steal", 0) - stolen:
            print(f"  The machine's host took {stolen:.1f} s from it meanwhile")
    sys.exit(0 if all(results) else 1)


if __name__ == "__main__":
    main()
