"""Cues, and each event's effects, on a real scsynth."""

import gc

import supercollider_toolkit as sc
from supercollider_toolkit.effects import lowpass
from supercollider_toolkit.patterns import rand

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
    wait_until(gc.get_freeze_count)
    sc.stop()
    wait_until(lambda: not gc.get_freeze_count())
