"""Our clicks against those of Ableton's LinkHut, both recorded by JACK, while the prompt computes.

python -m tests.benchmarks.link [MINUTES] [PERIOD] [LOOKAHEAD]

The tempo changes every 3 to 5 s, from either side. It needs the right to make a network namespace.
LinkHut's keys change the tempo by 1 bpm, so a third, silent peer makes the jumps. It makes them in
the last 0.2 s before a beat, to show what becomes of a click that has been sent.

When JACK's dummy driver loses time, both programs' clicks move, and LinkHut takes 512 periods to
settle. Those clicks count in the first two rows, and have a row of their own. A dropout is known by
our own measure of the server's time, so a fault in that would count as one. LinkHut leaves out a
click that falls between two of its periods, as its clock or its tempo is adjusted.
"""

import itertools
import sys
import tempfile
import threading
import time
from pathlib import Path

import numpy as np

import supercollider_toolkit as sc
from supercollider_toolkit.runtime.handles import impl

from ..support.band import HUT_PORT, against_the_hut, link_hut, metronome, player, private_network
from ..support.servers import booted, private_jack, recording, wait_until

# A peer's change cannot move a click that comes sooner than this after it.
_SENT_SECONDS = 0.25
_DROPOUT_SECONDS = 0.001
_JUMP = "third peer: a jump of 20 bpm"


class Changes:
    """Changes the tempo in each way in turn, and notes when, in the session's seconds."""

    def __init__(self, session, hut, third):
        self.log, self.dropouts = [], []
        self._session, self._hut, self._third = session, hut, third
        self._luck = np.random.default_rng(0)
        self._output = impl(sc.link())._output
        self._offset = self._output.offset

    def run(self, seconds):
        kinds = {
            "ours: a step on a beat": lambda by: self._on_a_beat(self._third.bpm + 20 * by),
            "LinkHut: one key": lambda by: self._press(by, 1, 0),
            "ours: a step off the beat": lambda by: sc.bpm(sc.bpm() + 20 * by),
            "LinkHut: 5 keys, 10 a second": lambda by: self._press(by, 5, 0.1),
            "ours: a ramp over 4 beats": lambda by: sc.bpm(sc.bpm() + 20 * by, over=4),
            "LinkHut: 10 keys, 30 a second": lambda by: self._press(by, 10, 1 / 30),
            _JUMP: lambda by: self._jump(20 * by),
        }
        clock = self._session.clock
        ends = clock() + seconds
        for kind, change in itertools.cycle(kinds.items()):
            self._wait(self._luck.uniform(3, 5))
            if clock() > ends:
                return
            began = clock()
            change(1 if self._third.bpm < self._luck.uniform(105, 135) else -1)
            self.log.append((kind, began, clock() + (3 if "ours" in kind else _SENT_SECONDS)))

    def _on_a_beat(self, bpm):
        with sc.at(sc.next_beat()):
            sc.bpm(bpm)

    def _press(self, by, times, pause):
        for _ in range(times):
            self._hut.send("e" if by > 0 else "w")
            time.sleep(pause)

    def _jump(self, by):
        session = self._session
        beat = session.tempo.seconds_at(int(session.moment()) + 2)
        time.sleep(max(beat - self._luck.uniform(0, 0.2) - session.clock(), 0))
        self._third.bpm += by

    def _wait(self, seconds):
        for _ in range(round(seconds / 0.25)):
            time.sleep(0.25)
            before, self._offset = self._offset, self._output.offset
            if abs(self._offset - before) > _DROPOUT_SECONDS:
                self.dropouts.append(self._session.clock())
        time.sleep(seconds % 0.25)


def row(name, errors):
    if len(errors):
        errors = 1000 * np.abs(errors)
        print(
            f"{name:34} {len(errors):6} {np.median(errors):7.2f} {errors.max():7.2f} "
            f"{np.sum(errors > 3):9}"
        )


def measure(seconds, period, lookahead, folder):
    with (
        private_network(),
        private_jack("-R", period=period),
        link_hut() as hut,
        booted("system", lookahead=lookahead) as session,
        player(99) as third,
    ):
        band = sc.link()
        wait_until(lambda: band.peers == 2)
        time.sleep(512 * period / 48000)
        changes = Changes(session, hut, third)
        with recording(session, folder, HUT_PORT) as take:
            beats = metronome()
            first = session.tempo.seconds_at(wait_until(lambda: beats[:1])[0])
            (thread := threading.Thread(target=changes.run, args=[seconds], daemon=True)).start()
            while thread.is_alive():
                sum(number * number for number in range(100_000))
            sc.stop()
        late = sc.status().late
    times, errors, same_bar = against_the_hut(take.audio)
    print(f"{len(times)} clicks of {len(beats)}; {np.sum(~same_bar)} on the wrong beat of the bar")
    print(f"{len(changes.log)} changes, {len(changes.dropouts)} dropouts, {late} late bundles")
    return times - times[0] + first, errors, changes


def report(times, errors, changes, period):
    def during(spans):
        return np.array([any(low <= time <= high for low, high in spans) for time in times])

    def after(kind):
        return during([each[1:] for each in changes.log if each[0] == kind])

    # Where LinkHut has left one out, its nearest is that of our click before or after.
    theirs = times - errors
    is_shared = np.abs(np.diff(theirs)) < 1e-3
    is_alone = (np.r_[False, is_shared] | np.r_[is_shared, False]) & (np.abs(errors) > 0.3)
    print(f"{is_alone.sum()} fell where LinkHut left out a click, and are in no row")
    times, errors = times[~is_alone], errors[~is_alone]
    print(f"{'ms from LinkHut':34} clicks  median   worst over 3 ms")
    row("all", errors)
    row("all but the third peer's jumps", errors[~after(_JUMP)])
    lost = during([(at - 1.5, at + 512 * period / 48000) for at in changes.dropouts])
    row("around a dropout", errors[lost])
    row("between changes", errors[~lost & ~during([each[1:] for each in changes.log])])
    for kind in sorted({each[0] for each in changes.log}):
        row(kind, errors[~lost & after(kind)])
    print(f"Ours came {1000 * np.median(errors):+.2f} ms after its own, at the median")


if __name__ == "__main__":
    minutes, period, lookahead = map(
        float, sys.argv[1:] + ["10", "256", "0.2"][len(sys.argv) - 1 :]
    )
    with tempfile.TemporaryDirectory() as folder:
        report(*measure(60 * minutes, int(period), lookahead, Path(folder)), period)
