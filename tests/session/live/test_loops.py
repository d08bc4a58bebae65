"""Loops on a real scsynth. Beats are told by their levels, because JACK's clock loses time."""

import gc
import json
import os
import signal
import subprocess
import sys
import threading
import time
from pathlib import Path

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.runtime.handles import impl

from ...support.servers import OtherClient, booted, recording, running, synths_playing, wait_until
from ...support.sounds import click, level
from ..sounds.test_effect import echo, gain


def numbered(step=0.125, **controls):
    """Each click's level is its number, in thousandths. Those in a dropout are heard as a sum."""
    start = []

    @sc.loop(quant=step)
    def counting():
        start.append(sc.now())
        click(amp=(round((sc.now() - start[0]) / step) + 1) / 1000, **controls)
        yield step

    return counting, start


def numbers(audio, channel=0):
    heard = audio.samples[:, channel]
    return (heard[heard > 5e-4] * 1000).round().astype(int).tolist()


def test_stuck_and_slow_bodies_hold_up_no_other_loop(roomy, tmp_path, caplog):
    never = threading.Event()
    with recording(roomy, tmp_path) as take:
        counting, steps = numbered()

        @sc.loop(quant=0)
        def spinning():
            while True:
                pass
            yield 1

        @sc.loop(quant=0)
        def blocked():
            never.wait()
            yield 1

        wait_until(lambda: caplog.text.count("never yields") == 2)
        assert list(sc.loops()) == ["counting"]
        so_far = len(steps)
        wait_until(lambda: len(steps) > so_far + 10)
        counting.stop()
    never.set()
    total = round(take.audio.samples[:, 0].sum() * 1000)
    assert total in [sum(range(last + 1)) for last in range(so_far + 1, len(steps) + 1)]
    assert "never.wait()" in caplog.text


def test_loops_that_are_defined_together_start_together_however_long_that_takes(roomy):
    starts = {}

    def define(name):
        @sc.loop(name=name, quant=0.05)
        def body():
            starts.setdefault(name, sc.now())
            yield 1

    with roomy.preparing():  # as a load is
        define("first")
        time.sleep(0.4)
        define("second")
    wait_until(lambda: len(starts) == 2)
    assert starts["first"] == starts["second"]


def test_a_script_stops_its_loop_on_the_same_beat_as_offline(jack, tmp_path):
    def piece():
        sc.sleep(sc.next_beat(0.125) - sc.now())
        counting, _ = numbered()
        sc.sleep(1)
        counting.stop()
        sc.wait()

    with booted("system", lookahead=2) as session, recording(session, tmp_path) as take:
        piece()
    assert numbers(sc.render(piece)) == list(range(1, 9))
    assert take.audio.samples[:, 0].sum() * 1000 == pytest.approx(sum(range(1, 9)), abs=0.01)


SUSPENDED = """
import sys
import supercollider_toolkit as sc
from supercollider_toolkit.runtime.handles import impl
from tests.support.sounds import click

sc.connect("127.0.0.1", int(sys.argv[1]), lookahead=0.5)
looped, scheduled = [], []

@sc.loop(quant=1 / 8)
def pulse():
    looped.append(click(amp=0.001, pan=-1))
    yield 1 / 8

start = sc.next_beat() + 1
for tick in range(800):
    with sc.at(start + tick / 8):
        scheduled.append(click(amp=0.001, pan=1))
for line in sys.stdin:
    if line == "end\\n":
        sc.stop()
        sc.quit()
    print([[max(impl(each).started_at, -1) for each in notes] for notes in (looped, scheduled)])
"""


def test_after_a_suspend_a_loop_picks_up_on_its_beat_and_fires_nothing_it_missed(roomy, tmp_path):
    command = [sys.executable, "-u", "-c", SUSPENDED, str(roomy.port)]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True, "bufsize": 1}
    with (
        recording(roomy, tmp_path) as take,
        running(command, cwd=Path(__file__).parents[3], **pipes) as client,
    ):

        def sent(word=""):
            """The seconds for which the loop's notes, and the scheduled ones, have been sent."""
            client.stdin.write(f"{word}\n")
            both = json.loads(client.stdout.readline())
            return [np.array([second for second in notes if second >= 0]) for notes in both]

        wait_until(lambda: len(sent()[1]) > 8)
        os.kill(client.pid, signal.SIGSTOP)
        time.sleep(3)
        os.kill(client.pid, signal.SIGCONT)
        resumed = len(sent()[0])
        wait_until(lambda: len(sent()[0]) > resumed + 24)
        both = sent("end")
    for channel, seconds in enumerate(both):
        assert seconds * 8 == pytest.approx(np.round(seconds * 8)), "each was on its own beat"
        assert np.diff(seconds).max() >= 2
        heard = round(take.audio.samples[:, channel].sum() * 1000)
        assert len(seconds) - 8 <= heard <= len(seconds), "the stop catches those sent ahead"


def test_a_redefined_synth_is_swapped_on_the_server(roomy, tmp_path):
    with recording(roomy, tmp_path) as take:
        held = sc.defsynth(lambda value=0: ug.Lag.kr(value, 0), name="steady")(value=0.5)
        sc.status()
        sc.defsynth(lambda value=0: value / 2, name="steady")
        wait_until(lambda: synths_playing() == 1)
        take.wait(1.5)
        held.ctl(value=0.2)
    heard = np.trim_zeros(take.audio.samples[:, 0])[200:]
    assert (heard[0], heard[-1]) == pytest.approx((0.5, 0.1))
    swap = heard[: np.argmax(heard < 0.2) - 64]
    assert np.sum(np.abs(swap - 0.25) < 1e-4) > 4800
    assert np.sum((swap > 0.26) & (swap < 0.49)) > 500, "it is a crossfade"


def test_loops_effects_and_signals_give_everything_back(live, caplog):
    witness = OtherClient(live.port)
    level(dur=0)
    wait_until(lambda: synths_playing() == 0)
    before = witness.counts()
    passes = []

    @sc.loop(quant=0)
    def busy():
        passes.append(None)
        with sc.fx(echo, beats=0.05), sc.fx(gain, by=len(passes) / 100), sc.group():
            level(value=sc.lfo(0, 0.1, len(passes)), dur=0.05)
            sc.play(click, "x*4", beats=0.02)
        yield 0.02

    wait_until(lambda: len(passes) > 60)
    busy.stop()
    del busy

    def is_all_back():
        gc.collect()
        counts = witness.counts()
        taken = live.resources.audio_buses.taken() + live.resources.control_buses.taken()
        # The group in which signals run stays.
        return (counts["synths"], counts["groups"] - 1, taken) == (
            before["synths"],
            before["groups"],
            [],
        )

    wait_until(is_all_back)
    witness.close()
    assert not caplog.text


def test_an_unmute_at_the_prompt_does_not_overtake_a_mute_on_its_way(roomy, tmp_path):
    @sc.loop(quant=0)
    def held():
        level()
        yield 1000

    wait_until(lambda: impl(held).runs[0].has_begun)
    with recording(roomy, tmp_path) as take:
        due = roomy.clock() + roomy.timeline.lookahead
        with sc.at(roomy.tempo.beat_at(due)):
            held.mute()
        wait_until(lambda: roomy.timeline.horizon > due - 0.01)
        held.unmute()
        wait_until(lambda: roomy.clock() > due)
    assert take.audio.samples[-1, 0] == pytest.approx(0.25)
