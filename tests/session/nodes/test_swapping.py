import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug

from ...support import measure
from ...support.sounds import level


def values_at(piece, *times, engine="auto"):
    audio = sc.render(piece, max(times) + 0.1, engine=engine)
    return pytest.approx([audio.samples[round(at * 48000), 0] for at in times], abs=2e-3)


def test_a_held_synth_crossfades_to_the_new_graph_with_its_values(engine):
    def piece():
        @sc.defsynth
        def drone(freq=100, amp=0.1):
            return ug.SinOsc.ar(freq) * amp

        held = drone(freq=220)
        held.ctl(amp=0.4)
        sc.sleep(1.003)

        @sc.defsynth
        def drone(freq=100, amp=0.1, ratio=2):
            return ug.SinOsc.ar(freq * ratio, 1) * amp

        sc.sleep(1)
        held.ctl(ratio=3)
        sc.sleep(1)
        held.release()

    audio = sc.render(piece, engine=engine)
    for start, wanted in ((0.2, 220), (1.3, 440), (2.3, 660)):
        heard = measure.part(audio, start, start + 0.5)
        assert measure.frequency(heard) == pytest.approx(wanted, abs=0.5)
        assert measure.rms(heard) == pytest.approx(0.4 / 2**0.5, rel=0.01)
    across = measure.part(audio, 0.9, 1.4)
    assert measure.roughness(across) < 1.1 * measure.roughness(measure.sine(440, 1, level=0.4))
    assert min(measure.rms(part) for part in np.split(across, 25)) > 0.18
    assert audio.seconds == pytest.approx(3.02, abs=0.02)


def test_ramps_buses_and_effects_stay_on_it():
    def piece():
        both = sc.defsynth(lambda a=0, b=0: a + b, name="both")
        knob = sc.control_bus(0.1)
        with sc.fx(sc.defeffect(lambda signal: signal / 2)):
            both(b=knob).ctl(a=0.4, over=4)
        sc.sleep(1)
        sc.defsynth(lambda a=0, b=0: -a - b, name="both")
        sc.sleep(1)
        knob.set(0.2)

    assert values_at(piece, 0.5, 1.5, 3, 4.5) == [0.075, -0.125, -0.25, -0.3]


def test_values_are_fitted_to_the_new_controls():
    def piece():
        sc.defsynth(lambda a=0, gone=0: a + gone, name="one")(a=0.9).ctl(gone=0.1, over=2)
        sc.sleep(1)
        narrow = sc.Control(0, 0, 0.5)
        sc.defsynth(lambda a=narrow, new=0.25: a + new, name="one")

    assert values_at(piece, 1.5, 2.5) == [0.75, 0.75]


def test_what_has_ended_or_is_dying_away_is_not_struck_again():
    def define(sign):
        @sc.defsynth
        def bell(seconds=1):
            return sign * ug.Line.kr(1, 0, seconds, done_action=2)

        @sc.defsynth
        def key(gate=1):
            ug.Line.kr(0, 0, 0.5, done_action=2)
            return sign * gate

        return bell, key

    def piece():
        bell, key = define(1)
        bell(seconds=0.5), bell(seconds=4), key()
        sc.sleep(1)
        define(-1)

    assert values_at(piece, 1.3, 2) == [1 - 1.3 / 4, 0.5]


def test_notes_to_come_and_the_old_name_get_the_new_sound():
    def piece():
        first = sc.defsynth(lambda: 0.25, name="same")
        with sc.at(1):
            first(dur=0.5)
        sc.defsynth(lambda: 0.5, name="same")
        sc.sleep(2)
        first()

    assert values_at(piece, 1.25, 2.25) == [0.5, 0.5]


def test_siblings_from_one_function_and_nameless_ones_keep_their_own_sounds():
    def make(value):
        @sc.defsynth
        def sibling():
            return value

        return sibling

    def piece():
        for each in [make(0.1), make(0.2)]:
            each()
        sc.defsynth(lambda: 0.3)()
        sc.defsynth(lambda: 0.01)

    assert values_at(piece, 0.5) == [0.6]


def test_a_running_effect_crossfades_too_and_still_frees_itself(engine):
    def piece():
        with sc.fx(sc.defeffect(lambda signal, by=1: signal * by, name="trim"), by=0.5) as unit:
            level(value=0.8, dur=3)
        sc.sleep(1)
        sc.defeffect(lambda signal, by=1, more=0: signal * (more - by), name="trim")
        sc.sleep(1)
        unit.ctl(more=1)

    assert values_at(piece, 0.5, 1.5, 2.5, engine=engine) == [0.4, -0.4, 0.4]
    audio = sc.render(piece, engine=engine)
    assert np.abs(np.diff(measure.part(audio, 0.9, 1.4))).max() < 3e-4
    assert audio.seconds == pytest.approx(3.02, abs=0.02)


def test_the_same_definition_again_changes_nothing():
    def piece(again):
        sc.defsynth(lambda: ug.SinOsc.ar(101), name="steady")()
        sc.sleep(0.5)
        if again:
            sc.defsynth(lambda: ug.SinOsc.ar(101), name="steady")

    once, twice = (sc.render(lambda again=again: piece(again), 1) for again in (False, True))
    assert np.array_equal(once.samples, twice.samples)


def test_a_group_knows_a_control_that_a_new_version_has_added():
    def piece():
        @sc.defsynth
        def drone(gate=1):
            return ug.DC.ar(0.1)

        with sc.group() as drones:
            drone()

        @sc.defsynth
        def drone(more=0, gate=1):
            return ug.K2A.ar(0.1 + more)

        sc.sleep(0.3)
        drones.ctl(more=0.2)

    assert values_at(piece, 0.2, 0.4) == [0.1, 0.3]
