"""A long set in which all sorts of things go wrong. It needs scsynth, jackd and jack_rec.

    python -m tests.benchmarks.long_set [--minutes 30]

A piece is played as `sctk live` plays it, and recorded. In each round, of three minutes or a third
of the set, it is edited well and badly, a SynthDef is swapped, a synth and an effect blow up, the
controller is unplugged, and the server is killed. After each of these the controller is played.

jack_rec hears four outputs: the music on two, the loops' marks on the third and the controller on
the fourth. A mark's height is the number of its sixteenth, so a missing one shows even where JACK
has lost time, and its sign changes with each edit that takes over.

Half an hour needs 2 GB of disk. On a busy machine set PERIOD=2048. It exits 1 on a miss.
"""

import argparse
import io
import logging
import os
import signal
import sys
import tempfile
import time
from collections import Counter
from contextlib import ExitStack, contextmanager, redirect_stdout, suppress
from pathlib import Path

import numpy as np
import psutil

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.errors import log
from supercollider_toolkit.notebook.reloading.reloader import Reloader

from ..support.gestures import cc, off, on
from ..support.needs import program
from ..support.servers import SHORT_TIMEOUT, booted, private_jack, running, wait_until
from .bridge import Partner, controller_process
from .live_set import PERIOD, RATE

CHANNELS, MARKS, CONTROLLER = 4, 2, 3
SIXTEENTH, NUMBERS = 0.125, 64
LONGEST_GAP = 3
ROUND_SECONDS = 180
HITS = 4
# The witness's file lags behind the sound by less than this.
LAG_SECONDS = 1.5
# By how much the median of the last third may exceed that of the middle third.
GROWTH = {"MB": 8, "MB in children": 8, "threads": 1, "descriptors": 1, "files": 1, "files' MB": 1}

PIECE = """
import random

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.effects import chorus, delay, reverb
from supercollider_toolkit.instruments import bass, clap, keys, kit, pluck, stretcher

{opening}
sc.bpm(120)
song = sc.sample({song!r})


@sc.defsynth
def mark(height=0):
    ug.Line.kr(0, 0, 0.005, done_action=2)
    ug.OffsetOut.ar(2, ug.Impulse.ar(0) * height)


@sc.defsynth
def hit(amp=1):
    ug.Line.kr(0, 0, 0.005, done_action=2)
    ug.OffsetOut.ar(3, ug.Impulse.ar(0) * 0.5)


@sc.defsynth
def gauge(level=sc.Control(0, 0, 0.2)):
    ug.Out.ar(3, ug.K2A.ar(level))


@sc.defsynth
def drone(cutoff=sc.Control(800, 200, 4000, "exp"), gate=1):
    envelope = ug.EnvGen.kr(ug.Envelope.asr(0.1, 0.04, 0.1), gate, done_action=2)
    return ug.LPF.ar(ug.{wave}.ar({hz}), cutoff) * envelope


def mark_a_bar(own):
    for sixteenth in range(own, 16, 4):
        beat = sc.now() + sixteenth / 4
        with sc.at(beat):
            mark(height={sign} * (10 + round(beat * 4) % 64) / 100)


hum, needle = drone(), gauge()
sweep = sc.lfo(300, 2000, beats=8)
with sc.fx(chorus):
    bed = stretcher(song, rate=0.5, loop=1, amp=0.2)

controller = sc.midi.open("Bench")
controller.knob(1, needle, "level")
controller.knob(2, hum, "cutoff")
controller.pad(36, hit)
controller.pad(37, clap)


@sc.loop(quant="bar")
def drums():
    mark_a_bar(0)
    sc.play(kit, "hh*8", amp="0.1 0.05")
    yield sc.play(kit, {drums!r}, amp=0.3)


@sc.loop(quant="bar")
def low():
    mark_a_bar(1)
    yield sc.play(bass, "<a1 f1> [~ e2] a1 c2", {cutoff}=sweep, amp=0.15)


@sc.loop(quant="bar")
def melody():
    mark_a_bar(2)
    with sc.fx(delay, feedback={feedback}):
        for _ in range(8):
            pluck(note=random.choice(sc.scale("a4", "minor_pentatonic")), amp=0.1)
            yield 1 / 2


@sc.loop(quant="bar")
def chords():
    {first_line}
    mark_a_bar(3)
    with sc.fx(reverb, decay=2):
        yield sc.play(keys, "[a3,c4,e4] ~ <[g3,b3] [f3,a3]> ~", amp=0.05)
"""
# What the log is expected to say, as often as the event that causes it.
EXPECTED = {
    "was not run": "syntax_error",
    "what was playing plays on": "failing_file",
    "ZeroDivisionError": "failing_loop",
    "cutof": "misspelt_control",
    "runaway blew up": "synth_blows_up",
    "overload blew up": "effect_blows_up",
    "is unplugged": "replug",
    "is plugged in": "replug",
    "Starting it again": "kill",
}


@sc.defsynth
def runaway():
    return ug.SinOsc.ar(200) * ug.Select.kr(ug.Line.kr(0, 1.5, 0.3), [0.01, 1e9])


@sc.defeffect
def overload(signal):
    return signal * ug.Select.kr(ug.Trig1.kr(ug.T2K.kr(abs(signal[0])) > 0.04, 0.01), [1, 1e9])


@sc.defsynth
def spike():
    ug.Line.kr(0, 0, 0.2, done_action=2)
    return ug.TDelay.ar(ug.Impulse.ar(0), 0.1) * 0.1


class Witness:
    """What jack_rec has written."""

    def __init__(self, path):
        self.path = path

    @property
    def seconds(self):
        return self.path.stat().st_size / (2 * CHANNELS * RATE) if self.path.exists() else 0

    def blocks(self):
        """Each block's first second, and its samples."""
        with self.path.open("rb") as file:
            file.seek(file.read(200).index(b"data") + 8)
            second = 0
            while len(data := file.read(2 * CHANNELS * RATE * 10)) >= 2 * CHANNELS * RATE:
                whole = len(data) // (2 * CHANNELS * RATE) * CHANNELS * RATE
                yield second, np.frombuffer(data, "<i2", whole).reshape(-1, CHANNELS) / 32768
                second += whole // CHANNELS // RATE


@contextmanager
def witnessing(folder):
    """Every server that starts meanwhile connects itself to it."""
    witness = Witness(folder / "witness.wav")
    command = [program("jack_rec"), "-f", str(witness.path), "-d", "40000", "-B", "2000000"]
    inputs = [f"jackrec:input{number + 1}" for number in range(CHANNELS)]
    os.environ["SC_JACK_DEFAULT_OUTPUTS"] = ",".join(inputs)
    with running([*command, *["system:capture_1"] * CHANNELS]):
        wait_until(lambda: witness.seconds > 0.1)
        yield witness


class Messages(logging.Handler):
    def __init__(self):
        super().__init__()
        self.texts = []

    def emit(self, record):
        self.texts.append(self.format(record))

    def count(self, words):
        return sum(words in text for text in self.texts)


class Performer:
    """Does the things that happen in a round, and notes what the witness should have heard."""

    def __init__(self, folder, session, witness, messages):
        self._session, self._witness, self._messages = session, witness, messages
        self.path, self._song = folder / "piece.py", folder / "song.wav"
        self.done = Counter()
        # The witness's seconds of each kill, and of each gesture's end with its knob's value.
        self.kills, self.gestures = [], []
        self._plugged = ExitStack()
        self._device = self._plugged.enter_context(Partner(controller_process))
        seconds = np.arange(12 * RATE) / RATE
        notes = sum(np.sin(2 * np.pi * hz * seconds) for hz in (220, 262, 330))
        sc.Audio(0.2 * notes * np.exp(-4 * (seconds % 0.5)), RATE).save(self._song)
        self._save()

    def close(self):
        self._plugged.close()

    def round(self):
        return [
            *(self.edit, self.syntax_error, self.hot_swap, self.synth_blows_up, self.failing_loop),
            *(self.replug, self.edit, self.kill, self.misspelt_control, self.effect_blows_up),
            *(self.hot_swap, self.failing_file),
        ]

    def do(self, event):
        self.done[event.__name__] += 1
        event()

    def edit(self):
        self._save()

    def hot_swap(self):
        self._save()

    def syntax_error(self):
        self._save(opening="def (")

    def failing_file(self):
        self._save(opening="import no_such_module")

    def failing_loop(self):
        self._save(first_line="1 / 0")

    def misspelt_control(self):
        self._save(cutoff="cutof")

    def synth_blows_up(self):
        runaway()

    def effect_blows_up(self):
        with sc.fx(overload):
            spike()

    def replug(self):
        self._plugged.close()
        self._wait_for("is unplugged", self.done["replug"])
        self._device = self._plugged.enter_context(Partner(controller_process))
        self._wait_for("is plugged in", self.done["replug"])

    def kill(self):
        session, dead = self._session, self._session.pid
        self.kills.append(self._witness.seconds)
        os.kill(dead, signal.SIGKILL)
        wait_until(lambda: session.closed or (session.pid != dead and session.access.is_up))

    def play_the_controller(self):
        """Both knobs go all the way, and end somewhere new. Both pads are hit."""
        last = 20 + 37 * len(self.gestures) % 100
        values = [*range(0, 128, 4), 127, *range(124, last, -4), last]
        timed = [(0.01 * at, cc(knob, value)) for at, value in enumerate(values) for knob in (1, 2)]
        for index in range(HITS):
            timed += [(0.7 + 0.15 * index, on(pad, 80)) for pad in (36, 37)]
            timed += [(0.75 + 0.15 * index, off(pad)) for pad in (36, 37)]
        self._device.ask(timed)
        self.gestures.append((self._witness.seconds, 0.2 * last / 127))

    def _wait_for(self, words, count):
        with suppress(AssertionError):  # the count of messages will show it
            wait_until(lambda: self._messages.count(words) >= count, 10)

    def _save(self, **mistake):
        edits, swaps = self.done["edit"], self.done["hot_swap"]
        parts = {
            "opening": "",
            "first_line": "",
            "cutoff": "cutoff",
            "song": str(self._song),
            "sign": (-1) ** edits,
            "drums": ("bd sn bd sn", "bd [~ bd] sn ~", "bd*2 sn ~ [sn sn]")[edits % 3],
            "feedback": 0.3 + edits / 1000,
            "wave": ("Saw", "Pulse")[swaps % 2],
            "hz": 110 + swaps / 100,
        }
        self.path.write_text(PIECE.format(**parts | mistake))


def usage(temporary):
    """Of this process and the product's children, which the witness and the controller are not."""
    own, figures = psutil.Process(), Counter()
    for process in [own, *own.children(recursive=True)]:
        with suppress(psutil.NoSuchProcess):
            line = " ".join(process.cmdline())
            if not any(word in line for word in ("jackd", "jack_rec", "multiprocessing")):
                kind = "MB" if process is own else "MB in children"
                figures[kind] += process.memory_info().rss / 1e6
                figures["threads"] += process.num_threads()
                figures["descriptors"] += process.num_fds()
    for path in temporary.rglob("*"):
        with suppress(FileNotFoundError):
            figures["files' MB"] += path.stat().st_size / 1e6
            figures["files"] += 1
    return figures


def perform(folder, seconds, witness, messages):
    """Returns the performer, the usage after each event, and the recording's length."""
    temporary, usages = folder / "temporary", []
    temporary.mkdir()
    tempfile.tempdir = os.environ["TMPDIR"] = str(temporary)
    rounds = max(3, round(seconds / ROUND_SECONDS))
    with ExitStack() as stack:
        session = stack.enter_context(booted("system", outputs=CHANNELS))
        performer = Performer(folder, session, witness, messages)
        stack.callback(performer.close)
        stack.callback(sc.quit)
        stack.enter_context(redirect_stdout(io.StringIO()))
        reloader = Reloader(performer.path, {"__name__": "__main__"})
        stack.callback(reloader.close)
        reloader.start()
        gig = sc.record(folder / "set.wav")
        time.sleep(4)  # the loops start on a bar line
        events, began = performer.round() * rounds, time.monotonic()
        performer.began = witness.seconds
        for index, event in enumerate(events, 1):
            performer.do(event)
            time.sleep(1.5)
            performer.play_the_controller()
            time.sleep(max(began + seconds * index / len(events) - time.monotonic(), 2))
            usages.append(usage(temporary))
        performer.ended = witness.seconds
        played = time.monotonic() - began
        time.sleep(LAG_SECONDS + 1)
        gig.stop()
    return performer, usages, played, gig.seconds, list(temporary.iterdir())


def listen(witness):
    """The marks' seconds and heights, the pad's seconds, and each hundredth's knob and peak."""
    marks, heights, hits, knob, peaks = [], [], [], [], []
    for second, block in witness.blocks():
        frames = np.flatnonzero(np.abs(block[:, MARKS]) > 0.05)
        marks.append(second + frames / RATE)
        heights.append(block[frames, MARKS])
        hits.append(second + np.flatnonzero(block[:, CONTROLLER] > 0.4) / RATE)
        hundredths = block.reshape(-1, RATE // 100, CHANNELS)
        knob.append(hundredths[:, :, CONTROLLER].min(axis=1))
        peaks.append(np.abs(hundredths[:, :, :MARKS]).max(axis=(1, 2)))
    return [np.concatenate(each) for each in (marks, heights, hits, knob, peaks)]


def outside_restarts(gaps, kills):
    """Of gaps, each a second and a length, those that no kill accounts for. Each does for one."""
    left = list(gaps)
    for kill in kills:
        if near := [gap for gap in left if abs(gap[0] - kill) < LAG_SECONDS]:
            left.remove(max(near, key=lambda gap: gap[1]))
    return left


def check_beats(performer, marks, heights):
    inside = (performer.began < marks) & (marks < performer.ended)
    marks, heights = marks[inside], heights[inside]
    numbers = (np.abs(heights) * 100).round().astype(int) - 10
    apart = np.diff([performer.began, *marks, performer.ended])
    steps = np.diff(numbers) % NUMBERS
    steps += NUMBERS * np.maximum(np.round((apart[1:-1] / SIXTEENTH - steps) / NUMBERS), 0).astype(
        int
    )
    gaps = [(marks[at], steps[at] * SIXTEENTH) for at in np.flatnonzero(steps != 1)]
    missed = outside_restarts(gaps, performer.kills)
    longest = max([apart.max(), *(length for _, length in gaps)])
    signs = np.sign(heights[numbers % 4 == 0])
    edits = np.count_nonzero(np.diff(signs)) + (signs[0] < 0)
    print(
        f"beats: {len(marks):,} sixteenths heard. Breaks outside a restart: {len(missed)}"
        f"{''.join(f', {length:.2f} s at {at:.1f} s' for at, length in missed[:10])}.\n"
        f"  In {len(performer.kills)} restarts: "
        f"{[round(float(gap[1]), 2) for gap in gaps if gap not in missed]} s; "
        f"the longest gap is {longest:.2f} s.\n"
        f"  {edits} of {performer.done['edit']} edits were heard to take over"
    )
    return not missed and longest <= LONGEST_GAP and edits == performer.done["edit"]


def check_music(performer, peaks):
    first, last = round(performer.began * 100), round(performer.ended * 100)
    sounding = [first, *(first + np.flatnonzero(peaks[first:last] > 1e-3)), last]
    lengths = np.diff(sounding) / 100
    gaps = [(sounding[at] / 100, lengths[at]) for at in np.flatnonzero(lengths > 0.05)]
    others = outside_restarts(gaps, performer.kills)
    print(
        f"music: silent for {lengths.max():.2f} s at most, and {len(others)} times outside a "
        f"restart. Its peak is {peaks.max():.2f}"
    )
    return lengths.max() <= LONGEST_GAP and not others and peaks.max() < 1


def check_controller(performer, hits, knob):
    wanted = HITS * len(performer.gestures)
    found = sum(
        abs(knob[round((at + LAG_SECONDS) * 100)] - value) < 0.002
        for at, value in performer.gestures
    )
    print(
        f"controller: {len(hits)} of {wanted} pad hits heard, and the knob's last value after "
        f"{found} of {len(performer.gestures)} turns"
    )
    return len(hits) == wanted and found == len(performer.gestures)


def check_usage(usages, left_behind):
    print("usage: the medians of the set's thirds")
    is_level = True
    for name, allowed in GROWTH.items():
        figures = [each[name] for each in usages]
        first, middle, last = (np.median(part) for part in np.array_split(figures, 3))
        is_level &= last - middle <= allowed
        print(f"  {name:15}{first:8.1f}{middle:8.1f}{last:8.1f}   at most {max(figures):.1f}")
    print(f"  {len(left_behind)} temporary files were left at the end")
    return is_level and not left_behind


def check_log(performer, messages):
    missing = [
        words for words, event in EXPECTED.items() if messages.count(words) < performer.done[event]
    ]
    others = Counter(text for text in messages.texts if not any(each in text for each in EXPECTED))
    restarts = messages.count("Starting it again")
    print(f"log: {restarts} restarts; said too seldom: {missing}; {others.total()} other messages")
    for text, count in others.most_common(10):
        print(f"  {count} times: {text}")
    return not missing and restarts == len(performer.kills) and "Traceback" not in str(others)


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--minutes", type=float, default=30)
    seconds, messages = 60 * parser.parse_args().minutes, Messages()
    log.addHandler(messages)
    jack = private_jack("-R", *SHORT_TIMEOUT, period=PERIOD)
    with tempfile.TemporaryDirectory() as name, jack:
        with witnessing(Path(name)) as witness:
            performer, usages, played, recorded, left = perform(
                Path(name), seconds, witness, messages
            )
        marks, heights, hits, knob, peaks = listen(witness)
    heard = performer.ended - performer.began
    print(f"{played:.0f} s were played, and JACK carried {heard:.0f} s. {dict(performer.done)}")
    print(f"recording: {recorded:.0f} s, with the lead-in")
    results = [
        recorded >= heard,
        check_beats(performer, marks, heights),
        check_music(performer, peaks),
        check_controller(performer, hits, knob),
        check_usage(usages, left),
        check_log(performer, messages),
    ]
    print("passed" if all(results) else "MISSED")
    sys.exit(0 if all(results) else 1)


if __name__ == "__main__":
    main()
