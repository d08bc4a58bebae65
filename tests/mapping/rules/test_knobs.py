import numpy as np
import pytest
from pytest import approx

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.errors import ControlError, UsageError
from supercollider_toolkit.instruments import granulator
from supercollider_toolkit.spectral import Curve, resynth

from ...support import measure
from ...support.gestures import bend, cc, in_turn, meter, on, organ, press, readings


def turned(messages, control="level", channel=0, knob=3, then=lambda synth: None, **options):
    def piece():
        sc.midi.open("any").knob(knob, synth := meter(), control, **options)
        then(synth)

    audio = sc.render(piece, 0.2 * len(messages) + 0.2, midi=in_turn(*messages))
    return readings(audio, len(messages), channel=channel)


def test_a_knob_goes_through_the_controls_range_and_reaches_both_ends():
    assert turned([cc(3, 127), cc(3, 0), cc(3, 100), cc(4, 5)]) == approx(
        [1, 0, 100 / 127, 100 / 127]
    )


def test_it_goes_through_the_controls_curve():
    values = turned([cc(3, 0), cc(3, 20), cc(3, 127)], "ratio", channel=1)
    assert values == approx([0.01, 0.01 * 100 ** (20 / 127), 1])


def test_a_range_and_a_curve_of_the_users_and_a_reversed_one():
    values = turned([cc(3, 0), cc(3, 100), cc(3, 127)], low=0.8, high=0.2, curve="exp")
    assert values == approx([0.8, 0.8 * 0.25 ** (100 / 127), 0.2])


def test_it_has_a_detent_at_the_default():
    assert turned([cc(3, value) for value in (30, 31, 32, 33)]) == approx(
        [30 / 127, 0.25, 0.25, 33 / 127]
    )


@pytest.mark.parametrize("bpm", [30, 240])
def test_a_jump_is_smoothed_and_settles_in_time_at_any_tempo(bpm, engine):
    def piece():
        sc.bpm(bpm)
        sc.midi.open().knob(3, meter(level=0), "level")

    level = sc.render(piece, 0.5, midi=[(0.2, cc(3, 127))], engine=engine).samples[:, 0]
    assert not level[: 9600 - 64].any()
    assert np.abs(np.diff(level)).max() < 1 / 1500
    assert level[9600 + 2400 :] == approx(1)


def test_a_burst_ends_on_its_last_value():
    burst = [(0.1 + index / 3000, cc(3, index * 37 % 128)) for index in range(600)] + [
        (0.3, cc(3, 99))
    ]
    audio = sc.render(lambda: sc.midi.open().knob(3, meter(), "level"), 0.5, midi=burst)
    assert measure.part(audio, 0.36) == approx(99 / 127)


def test_it_listens_on_every_channel_unless_given_one():
    assert turned([cc(3, 127, 5), cc(3, 0, 16)]) == approx([1, 0])

    def piece():
        sc.midi.open().knob(3, meter(), "level", channel=16)

    assert readings(sc.render(piece, 0.6, midi=in_turn(cc(3, 127, 5), cc(3, 0, 16))), 2) == approx(
        [0.25, 0]
    )


def test_soft_takeover_waits_for_the_knob_to_meet_the_value_and_again_after_a_ctl():
    def later(synth):
        sc.sleep(0.9)
        synth.ctl(level=0.9)

    values = turned([cc(3, each) for each in (127, 90, 20, 64, 70, 120)], takeover=True, then=later)
    assert values == approx([0.25, 0.25, 20 / 127, 0.9, 0.9, 120 / 127])


@pytest.mark.parametrize(
    ("relative", "up", "down"), [(True, 10, 118), ("offset", 74, 54), ("sign", 10, 74)]
)
def test_an_encoder_goes_on_from_the_value_and_stops_on_the_detent(relative, up, down):
    values = turned(
        [cc(3, each) for each in (up, up, down, down, down, down, down, down, up)],
        relative=relative,
    )
    assert values == approx(
        [0.25 + steps / 127 for steps in (10, 20, 10, 0, -10, -20, -30)] + [0, 10 / 127], abs=1e-6
    )


def test_fourteen_bits():
    pairs = [
        [cc(3, coarse), cc(35, fine)] for coarse, fine in ((100, 1), (100, 2), (127, 127), (0, 0))
    ]
    assert turned(pairs, bits=14) == approx([12801 / 16383, 12802 / 16383, 1, 0], abs=1e-6)


def test_the_wheel_and_pressure_are_knobs_too():
    assert turned([bend(-1), bend(0), bend(1)], knob="bend") == approx([0, 0.5, 1])
    assert turned([press(127), press(0)], knob="pressure") == approx([1, 0])


def test_mapping_a_knob_again_replaces_the_old_mapping():
    def piece():
        controller, synth = sc.midi.open(), meter()
        controller.knob(3, synth, "level", channel=1)
        sc.sleep(0.3)
        controller.knob(3, synth, "ratio")
        assert len(controller.mappings) == 1
        sc.sleep(0.2)
        controller.mappings[0].remove()

    audio = sc.render(piece, 0.8, midi=in_turn(cc(3, 0), cc(3, 127), cc(3, 0)))
    assert readings(audio, 3) == approx([0, 0, 0])
    assert readings(audio, 3, channel=1) == approx([0.1, 1, 1])


def test_learn_takes_the_next_knob_and_the_next_learn_another():
    def piece():
        controller, synth = sc.midi.open(), meter()
        first = controller.learn(synth, "level")
        controller.learn(synth, "ratio")
        assert first.is_learning
        sc.sleep(1)
        assert repr(first) == "<Mapping cc 21 on channel 1: meter level, 0 to 1>"

    messages = [[on(60), cc(0, 3)], cc(21, 127), cc(21, 0), cc(22, 127), cc(23, 5)]
    audio = sc.render(piece, 1.2, midi=in_turn(*messages))
    assert readings(audio, 5) == approx([0.25, 1, 0, 0, 0])
    assert readings(audio, 5, channel=1) == approx([0.1, 0.1, 0.1, 1, 1])


def test_a_mapping_survives_a_hot_swap_and_keeps_to_the_new_range():
    def piece():
        @sc.defsynth
        def swapped(level=sc.Control(0, 0, 1), gate=1):
            return ug.K2A.ar(level)

        sc.midi.open().knob(3, swapped(), "level")
        sc.sleep(0.5)

        @sc.defsynth
        def swapped(level=sc.Control(0, 0, 0.5), gate=1):
            return ug.K2A.ar(-level)

    audio = sc.render(piece, 1.6, midi=in_turn(cc(3, 50), cc(3, 20), cc(3, 127), step=0.4))
    assert readings(audio, 3, step=0.4) == approx([-50 / 127, -20 / 127, -0.5], abs=1e-5)


def test_a_knob_on_an_instrument_reaches_its_notes_from_anywhere_unless_they_say():
    def piece():
        early = meter()
        sc.midi.open().knob(3, meter, "level")
        sc.sleep(0.4)
        early.kill()
        meter(dur=0.2)
        sc.sleep(0.2)
        meter(level=0.5)

    audio = sc.render(piece, 0.8, midi=in_turn(cc(3, 127), cc(3, 100), cc(3, 0)))
    assert readings(audio, 3) == approx([1, 100 / 127, 0.5])


@sc.defeffect
def gain(signal, by=sc.Control(1, 0, 2)):
    return signal * by


def _effect(controller):
    with sc.fx(gain) as unit:
        meter()
    controller.knob(3, unit, "by")


def _loop(controller):
    @sc.loop
    def held():
        meter(dur=4)
        yield 4

    controller.knob(3, held, "amp")


def _group(controller):
    with sc.group() as both:
        meter(), meter(level=0)
    controller.knob(3, both, "level", high=0.25)


def _bus(controller):
    meter(level=(bus := sc.control_bus(0.1)))
    controller.knob(3, bus, high=0.5)


def _lfo(controller):
    meter(level=(wobble := sc.lfo(0, 0.1, 100, "square")))
    controller.knob(3, wobble, "high", 0, 0.5)


@pytest.mark.parametrize("set_up", [_effect, _loop, _group, _bus, _lfo])
def test_other_things_that_a_knob_turns(set_up):
    audio = sc.render(lambda: set_up(sc.midi.open()), 0.6, midi=in_turn(cc(3, 127), cc(3, 0)))
    assert readings(audio, 2) == approx([0.5, 0], abs=1e-3)


def test_a_knob_outlives_its_synth():
    def piece():
        sc.midi.open().knob(3, meter(dur=0.1), "level")

    assert not measure.part(sc.render(piece, 0.5, midi=in_turn(cc(3, 127))), 0.15).any()


def test_a_knob_can_go_by_notes():
    def piece():
        sc.midi.open().knob(3, organ(), "note", "c3", "c5")

    audio = sc.render(piece, 0.6, midi=[(0, cc(3, 127))])
    assert measure.frequency(measure.part(audio, 0.1)) == approx(523.25, rel=1e-3)


@pytest.mark.parametrize(("value", "rate"), [(32, 0.5), (64, 1), (96, 1.5)])
def test_the_papers_layout_gives_the_granulator_a_rate_of_the_value_over_64(value, rate):
    ramp = sc.Audio(np.linspace(0, 1, 4 * 48000), 48000)

    def piece():
        sc.midi.open("mpd218").layout(granulator(ramp, rate=0.1))

    audio = sc.render(piece, 2, midi=[(0, cc(3, value))])
    first, second = (measure.part(audio, at, at + 0.2).mean() for at in (0.7, 1.7))
    assert 4 * (second - first) == approx(rate, rel=0.03)


@pytest.mark.parametrize(
    ("call", "error", "text"),
    [
        (
            lambda c, s: c.knob(3, s, "levl"),
            ControlError,
            "meter has no control 'levl'. Did you mean 'level'",
        ),
        (lambda c, s: c.knob(128, s, "level"), UsageError, "cc must be from 0 to 127"),
        (lambda c, s: c.knob(3, s, "level", channel=0), UsageError, "channel must be from 1 to 16"),
        (lambda c, s: c.knob(3, s, "level", high=2), ControlError, "level=2 is outside 0 to 1"),
        (lambda c, s: c.knob(3, s, "level", curve="exp"), UsageError, "cannot reach 0"),
        (lambda c, s: c.knob(3, s, "gate"), ControlError, "gate has no range"),
        (lambda c, s: c.knob(3, s), ControlError, "Name the control to map. Choose from: level"),
        (lambda c, s: c.knob(3, 7, "level"), UsageError, "A knob cannot turn 7"),
        (lambda c, s: c.knob(40, s, "level", bits=14), UsageError, "from 0 to 31"),
        (lambda c, s: c.knob("knob 7", s, "level"), UsageError, "has no knob 'knob 7'"),
        (lambda c, s: c.pad(36, s), UsageError, "without calling it"),
        (lambda c, s: c.pad(36, meter, mode="latch"), UsageError, "trigger, hold, toggle"),
        (lambda c, s: c.pad(36, meter, levl=1), ControlError, "Did you mean 'level'"),
        (lambda c, s: c.keys(organ, note=60), ControlError, "The keys give the pitch"),
        (lambda c, s: c.on("note", print), UsageError, "Did you mean 'note_on'"),
    ],
)
def test_a_mistake_is_named(call, error, text):
    with pytest.raises(error, match=text):
        sc.render(lambda: call(sc.midi.open("MPD218"), meter()), 0.1)


def test_a_knob_turns_a_point_of_a_curve():
    def piece():
        controller, curve = sc.midi.open(), Curve([(1000, 0)])
        with sc.fx(resynth, curve=curve):
            organ()
        controller.knob(3, curve, "level_0", -20, 0)

    audio = sc.render(piece, 1, midi=[(0.5, cc(3, 0))])
    before, after = (measure.rms(measure.part(audio, at, at + 0.2)) for at in (0.2, 0.8))
    assert after / before == approx(0.1, rel=0.02)


@pytest.mark.parametrize(
    ("make", "control"),
    [(meter, "level"), (sc.control_bus, None), (lambda: sc.lfo(0, 1), "low")],
    ids=["synth", "bus", "lfo"],
)
def test_a_knob_refuses_what_belongs_to_another_session(make, control):
    def piece():
        controller = sc.midi.open()
        controller.knob(2, meter(), "level")
        controller.knob(1, kept[0], control, 0, 1)

    kept = []
    sc.render(lambda: kept.append(make()), 0.1)
    with pytest.raises(UsageError, match="belongs to another session than"):
        sc.render(piece, 0.1, midi=in_turn(cc(1, 5)))
