"""Time, ramps, groups and buses, measured on renders."""

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.errors import ControlError, UsageError

from ...support import measure
from ...support.sounds import click, halve, level, tone


def values_at(piece, *times):
    audio = sc.render(piece, max(times) + 0.01)
    return pytest.approx([audio.samples[round(time * 48000), 0] for time in times], abs=0.005)


def test_tempo_sleep_and_at():
    def piece():
        with sc.at(5):  # written first, and timed by the tempo that holds when it comes
            click()
            sc.sleep(1)
            click()
        sc.sleep(1)
        click()
        assert (sc.now(), sc.bpm()) == (1, 60)
        sc.bpm(120)
        sc.sleep(1)
        click()

    assert (np.flatnonzero(sc.render(piece).samples[:, 0]) / 48000).tolist() == [1, 1.5, 3, 3.5]


def test_ramps_take_beats_and_follow_the_controls_curve():
    def straight():
        sc.bpm(120)
        level(value=0).ctl(value=1, over=2)

    assert values_at(straight, 0.25, 0.5, 1, 2) == [0.25, 0.5, 1, 1]
    assert values_at(lambda: level(value=1).ctl(ratio=0.01, over=2), 1, 2.1) == [0.1, 0.01]


def test_a_new_value_or_ramp_takes_over_from_a_ramp():
    def piece():
        steady = level(value=0)
        with sc.at(3):
            steady.ctl(value=-0.5)
        with sc.at(1):
            steady.ctl(value=0, over=4)
        steady.ctl(value=1, over=2)

    assert values_at(piece, 1, 2, 2.9, 3.1, 6) == [0.5, 0.375, 0.2625, -0.5, -0.5]


def test_a_call_before_the_start_waits_for_it():
    def piece():
        with sc.at(1):
            late, never = level(), level()
        late.ctl(value=0.5)
        never.kill()

    assert values_at(piece, 0.5, 1.5) == [0, 0.5]


def test_release_closes_the_gate_or_fades_and_kill_cuts(engine):
    @sc.defsynth
    def gateless():
        return ug.SinOsc.ar(100) * 0.5

    for instrument, seconds in ((tone, 1.0525), (gateless, 1.025)):
        audio = sc.render(lambda each=instrument: each(dur=1.0025), engine=engine)
        assert audio.seconds == pytest.approx(seconds, abs=0.005)
        assert measure.roughness(measure.part(audio, 0.5)) < 0.002

    def cut():
        steady = level()
        sc.sleep(1)
        steady.kill()

    assert values_at(cut, 0.999, 1.001) == [0.25, 0]


@pytest.mark.parametrize("start", [0, 0.0007])
def test_a_synth_released_as_it_starts_still_ends(start):
    def piece():
        sc.sleep(start)
        tone(dur=0)
        tone().release()
        tone().ctl(gate=0)

    audio = sc.render(piece)
    assert audio.seconds < 0.07
    assert audio.samples.any()


def test_stop_fades_all_and_drops_what_was_scheduled():
    def piece():
        level().ctl(value=1, over=10)
        with sc.at(2):
            level()
            sc.stop()
        sc.sleep(1)
        sc.stop()
        sc.stop()
        level(value=0.125)
        with sc.at(2.5):
            level(value=0.5)

    assert values_at(piece, 0.999, 1.01, 2.2, 2.6) == [0.325, 0.125, 0.125, 0.625]


def test_a_group_controls_its_members_and_no_others():
    def piece():
        level(value=0.5)
        with sc.group() as outer:
            level(value=0.1)
            tone(amp=0)
            with sc.group():
                level(value=0.1)
        with pytest.raises(ControlError, match="Did you mean 'value'"):
            outer.ctl(valeu=1)
        for beat, change in enumerate(
            (lambda: outer.ctl(value=0.2), lambda: outer.ctl(value=0, over=0.8), outer.kill), 1
        ):
            with sc.at(beat):
                change()
        with sc.at(4), outer:
            level(value=0.25)
        with sc.at(5):
            outer.release()

    assert values_at(piece, 0.5, 1.5, 2.4, 3.5, 4.5, 5.5) == [0.7, 0.9, 0.7, 0.5, 0.75, 0.5]


@pytest.mark.parametrize("reader_first", [True, False])
def test_what_reads_a_bus_hears_what_writes_to_it(reader_first):
    def piece():
        link = sc.bus()
        starts = [lambda: halve(source=link), lambda: level(value=0.5, out=link)]
        for start in starts if reader_first else reversed(starts):
            start()

    assert values_at(piece, 0.1) == [0.25]


def test_a_control_follows_a_control_bus_until_it_is_set():
    @sc.defsynth
    def slope(out=0):
        ug.Out.kr(out, ug.Line.kr(0, 1, 4))

    def piece():
        held, moving = sc.control_bus(0.5), sc.control_bus()
        slope(out=moving)
        steady = level(value=held)
        for change in (lambda: held.set(-0.5), lambda: steady.ctl(value=moving)):
            sc.sleep(1)
            change()
        sc.sleep(1)
        steady.ctl(value=0.1)

    assert values_at(piece, 0.5, 1.5, 2.5, 3.5) == [0.5, -0.5, 0.625, 0.1]


def test_a_bus_that_does_not_suit_is_refused():
    def freed():
        link = sc.bus()
        link.free()
        level(out=link)

    for piece, message in (
        (lambda: level(out=sc.bus(1)), "writes 2 channels, and the bus has 1"),
        (lambda: level(out=sc.control_bus()), "cannot write to a bus of control rate"),
        (lambda: level().ctl(value=sc.control_bus(), over=1), "value cannot ramp"),
        (freed, "has been freed"),
    ):
        with pytest.raises(UsageError, match=message):
            sc.render(piece, 0.1)


def test_a_ramp_follows_the_beats_through_a_change_of_tempo():
    def piece():
        level(value=0).ctl(value=1, over=4)
        sc.sleep(2)
        sc.bpm(120)

    assert values_at(piece, 1, 2, 2.5, 3.1) == [0.25, 0.5, 0.75, 1]


def test_a_ramp_sets_out_from_the_value_on_a_bus():
    def piece():
        steady = level(value=sc.control_bus(0.2))
        for target in (1, 0):
            sc.sleep(1)
            steady.ctl(value=target, over=2)

    assert values_at(piece, 1.5, 2, 3, 4.1) == [0.4, 0.6, 0.3, 0]


def test_a_scheduled_change_reaches_a_synth_that_joins_the_group_later():
    def piece():
        later = sc.group()
        with sc.at(1):
            later.ctl(value=0.1)
        with later:
            level()

    assert values_at(piece, 0.5, 1.5) == [0.25, 0.1]
