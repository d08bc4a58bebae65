"""Cues, and each event's effects, on a real scsynth."""

import gc
import time

import supercollider_toolkit as sc
from supercollider_toolkit.effects import lowpass
from supercollider_toolkit.patterns import rand
from supercollider_toolkit.runtime.collector import short_collections

from ...support.servers import in_time, recording, synths_playing, wait_until
from ...support.sounds import click
from ..looping.test_syncing import caller, listener
from .test_loops import numbers


def test_a_loop_answers_another_and_wait_returns_when_nobody_is_left_to_cue(roomy, tmp_path):
    with recording(roomy, tmp_path) as take, in_time():
        waiting = listener(quant=0.25)
        caller(0.25, times=4, quant=0.25)
        sc.wait()
    assert numbers(take.audio) == [100, 200, 300, 100]
    assert waiting.is_playing


def test_the_units_of_a_loops_events_give_back_their_buses_and_nodes(live):
    def taken():
        return len(live.resources.audio_buses.taken())

    buses, synths = taken(), synths_playing()
    notes = sc.pattern("x*32").fx(lowpass, cutoff=rand.range(300, 3000))
    sc.loop(lambda: (yield sc.play(click, notes, 0.5)), times=3, quant=0)
    wait_until(lambda: taken() > buses + 32)
    wait_until(lambda: not sc.loops() and (taken(), synths_playing()) == (buses, synths))


def test_the_collector_passes_over_older_objects_only_while_loops_play(live):
    listener()
    wait_until(lambda: gc.get_freeze_count() > 10_000)
    sc.stop()
    wait_until(lambda: gc.get_freeze_count() < 10_000)


def test_what_python_itself_has_frozen_does_not_count_as_the_programs(monkeypatch):
    frozen = gc.get_freeze_count
    monkeypatch.setattr(gc, "get_freeze_count", lambda: 375)  # as in a fresh Python 3.12
    with short_collections():
        assert frozen() > 10_000


def test_a_script_gets_to_a_beat_before_loops_whose_steps_begin_sooner(roomy):
    seen, reached = [], 0
    sc.bpm(120)
    sc.sleep(sc.next_beat() - sc.now())
    sc.loop(lambda: (seen.append(reached), (yield 2)), name="first", times=3)
    for index in range(16):
        sc.loop(lambda: (time.sleep(0.02), (yield 2)), name=str(index))
    for _ in range(2):
        sc.sleep(2)
        reached += 1
    wait_until(lambda: len(seen) == 3)
    assert seen[1:] == [1, 2]
