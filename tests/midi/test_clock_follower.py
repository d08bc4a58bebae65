import mido
import numpy as np
import pytest
from pytest import approx

import supercollider_toolkit as sc
from supercollider_toolkit.midi.clock_ticks import Ticks

from ..support.gestures import click

TICK, START, STOP, CONTINUE = map(mido.Message, ("clock", "start", "stop", "continue"))


def jittered(times, seed=0):
    shaken = times + np.random.default_rng(seed).uniform(-0.002, 0.002, len(times))
    return [(at, TICK) for at in shaken]


def followed(messages, seconds, **options):
    """The times of a loop's beats, their levels, and the tempo at each."""
    tempos = []

    def piece():
        sc.midi.open().follow_clock(**options)

        @sc.loop
        def bar():
            for level in (0.8, 0.2, 0.2, 0.2):
                tempos.append(sc.bpm())
                click(amp=level)
                yield 1

    samples = sc.render(piece, seconds, midi=messages, sample_rate=24000, channels=1).samples[:, 0]
    hits = np.flatnonzero(samples)
    return hits / 24000, samples[hits], np.array(tempos)


@pytest.mark.parametrize("seed", range(3))
def test_a_jittery_clock_gives_a_steady_tempo_and_a_beat_that_does_not_drift(seed):
    ticks = 0.3 + np.arange(24 * 240) / 48
    hits, levels, tempos = followed([(0.29, START), *jittered(ticks, seed)], 120, delay=0)
    hits, levels, tempos = hits[1:], levels[1:], tempos[1:]  # the first was before the start
    assert np.abs(tempos[8:] - 120).max() < 0.1
    assert np.abs(hits - ticks[::24])[4:].max() < 0.0015
    assert np.abs(hits - ticks[::24])[40:].max() < 0.0005
    assert np.flatnonzero(levels > 0.5).tolist() == list(range(0, 240, 4))


def test_it_follows_a_step_a_ramp_and_a_stall():
    bpm = np.concatenate(
        [
            np.full(24 * 20, 120),
            np.full(24 * 20, 140),
            np.linspace(140, 100, 24 * 40),
            np.full(24 * 30, 100),
        ]
    )
    ticks = 0.3 + np.concatenate([[0], np.cumsum(60 / bpm / 24)])[:-1]
    held_up = ticks.copy()
    held_up[24 * 10 : 24 * 10 + 3] = ticks[24 * 10 + 2]
    hits, _, tempos = followed([(0.29, START), *jittered(held_up)], ticks[-1])
    errors = np.abs(hits[1:] - ticks[::24])
    assert errors[5:20].max() < 0.003
    assert errors.max() < 0.04
    assert errors[28:40].max() < 0.002
    assert errors[44:80].max() < 0.01
    assert tempos[-10:] == approx(100, abs=0.1)


def test_stop_stops_the_loops_and_continue_brings_them_back_on_the_songs_bar_line():
    ticks = 0.3 + np.arange(24 * 30) / 48
    position = mido.Message("songpos", pos=4 * 6)
    transport = [(0.29, START), (3.4, STOP), (5, position), (5.29, CONTINUE)]
    hits, levels, _ = followed([*transport, *((at, TICK) for at in ticks)], 9)
    assert hits[4:] == approx([1.8, 2.3, 2.8, 3.3, 6.3, 6.8, 7.3, 7.8, 8.3, 8.8], abs=0.002)
    assert (levels[8:] > 0.5).tolist() == [True, False, False, False, True, False]


def test_with_no_start_it_takes_the_tempo_and_keeps_its_own_place():
    hits, _, _ = followed(jittered(0.1 + np.arange(24 * 100) * 60 / 133 / 24), 44)
    assert hits[-1] - hits[-81] == approx(80 * 60 / 133, abs=0.002)


def test_without_transport_the_loops_play_on_and_are_eased_onto_the_beat():
    ticks = 0.3 + np.arange(24 * 20) / 48
    hits, _, _ = followed(
        [(0.29, START), (8, STOP), *((at, TICK) for at in ticks)], 10, transport=False
    )
    assert hits[-6:] == approx(np.arange(7.3, 10, 0.5), abs=0.002)


@pytest.mark.parametrize("held", [5, 10, 20])
def test_the_heap_of_ticks_behind_a_stall_moves_neither_tempo_nor_beat(held):
    ticks = 0.3 + np.arange(24 * 60) / 48
    messages = jittered(ticks)
    for first in range(24 * 10, 24 * 50, 24 * 6 + 1):  # at each place between two steerings
        messages[first : first + held] = [(ticks[first + held] - 0.003, TICK)] * held
        messages[first] = (ticks[first + held - 1], TICK)  # it is let go in two goes
    hits, _, tempos = followed([(0.29, START), *messages], 30)
    assert np.abs(tempos[9:] - 120).max() < 0.2
    assert np.abs(hits[1:] - ticks[::24])[8:].max() < 0.002


def test_a_sound_cards_period_on_top_of_the_jitter_is_not_taken_for_a_change():
    period, ticks, tempos = 256 / 48000, Ticks(), []
    for count, (at, _) in enumerate(jittered(np.arange(48 * 300) / 48, seed=1)):
        ticks.add(np.ceil(at / period) * period)
        if count % 6 == 5 and not ticks.held_up:
            tempos.append(60 / 24 / ticks.line().period)
    assert np.abs(np.array(tempos[64:]) - 120).max() < 0.05
