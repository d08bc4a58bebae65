"""A numpy array works wherever a list does."""

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.effects import autotune
from supercollider_toolkit.instruments import hat, kick, kit, strum
from supercollider_toolkit.spectral import Bank, Curve, resynth
from supercollider_toolkit.testing import assert_onsets

from .support import measure
from .support.gestures import cc, in_turn, meter, off, on, organ
from .support.sounds import click, tone

SOUND = sc.Audio(measure.sine(220, 0.5), 48000)


def graph(body):
    return lambda make: sc.defsynth(lambda: body(make) * 0.1)(dur=0.2)


def with_several(make):
    @sc.defsynth
    def partials(levels=make([0.1, 0.2]), more=sc.Control(make([0, 0]), 0, 1)):  # noqa: B008
        return ug.Mix(ug.SinOsc.ar([200, 300]) * levels) + ug.K2A.ar(more[1])

    synth = partials(more=make([0.1, 0.2]))
    sc.sleep(0.2)
    synth.ctl(levels=make([0.3, 0.1]))
    partials(levels=sc.control_bus(make([0.2, 0.1])))


def swung(make):
    sc.loop(lambda: sc.sleep(sc.play(click, "x*4", 1)), swing=make([0.3, 0.25]))


def improvising(make):
    sc.improvise.Improviser(make([60, 62, 64, 60, 67]), instrument=tone).play()


def filtered(curve):
    with resynth(curve=curve):
        sc.sample(SOUND)()


def between(make):
    bank = Bank([Curve([(100, 0), (1000, -20)]), Curve([(100, -20), (1000, 0)])])
    filtered(bank.interpolate(make([0, 1]), make([0.25, 0.75])))


def tuned(make):
    with autotune(scale=make([0, 3, 7])):
        sc.sample(SOUND)()


def keys(**options):
    return lambda make: sc.midi.open().keys(
        organ, **{name: make(value) for name, value in options.items()}
    )


def pads(make):
    sc.midi.open().pads(59, make([kick, hat]))


PIECES = {
    "a control of play": lambda make: sc.play(click, "x*4", 1, amp=make([0.1, 0.2, 0.3, 0.4])),
    "a kit's control": lambda make: sc.play(kit, "bd hh", 1, amp=make([0.1, 0.4])),
    "a sample's control": lambda make: sc.play(sc.sample(SOUND), "x x", 1, rate=make([1, 2])),
    "steps within steps": lambda make: sc.play(click, "x*4", 1, amp=make([[0.1, 0.2], [0.3, 1]])),
    "notes": lambda make: sc.play(tone, make([60, 64, 67]), 1),
    "notes' names": lambda make: sc.play(tone, make(["c4", "e4"]), 1),
    "notes as a control": lambda make: sc.play(tone, "x x", 1, note=make([60, 67])),
    "hits": lambda make: sc.play(click, make([True, False, True]), 1),
    "sounds": lambda make: sc.play(make([kick, hat]), make([1, 0]), 1),
    "a kit's sounds": lambda make: sc.play({"bd": make([kick, hat])}, "bd:1 bd", 1),
    "rhythm": lambda make: sc.play(tone, sc.pattern("c4 e4").rhythm(make([1, 0, 1])), 1),
    "transpose": lambda make: sc.play(tone, sc.pattern("c4 e4").transpose(make([0, 5])), 1),
    "alternate": lambda make: sc.play(tone, sc.alternate(make([60, 62]), make([64])), 1),
    "a scale's steps": lambda make: sc.play(tone, sc.scale(60, make([0, 3, 7])), 1),
    "a strum": lambda make: strum(make([60, 63, 67]), dur=0.3),
    "a tuning": lambda make: tone(freq=sc.tuning(make([1.25, 1.5, 2])).hz(62), dur=0.2),
    "swing": swung,
    "several values": with_several,
    "an improviser": improvising,
    "a curve": lambda make: filtered(Curve(make([(100, 0), (1000, -20)]))),
    "a curve's points": lambda make: filtered(make([(100, 0), (1000, -20)])),
    "presets and weights": between,
    "a scale to correct to": tuned,
    "a keyboard's range": keys(notes=[48, 72]),
    "a keyboard's tuning": keys(tuning=[key + 0.5 for key in range(128)]),
    "pads": pads,
    "a knob's span": lambda make: sc.osc.listen().map("/a", meter(), "level", span=make([0, 9])),
    "channels": graph(lambda make: ug.SinOsc.ar(make([200, 300]))),
    "a signal times them": graph(lambda make: ug.SinOsc.ar(200) * make([1, 0.5])),
    "they times a signal": graph(lambda make: make([1, 0.5]) * ug.SinOsc.ar(200)),
    "they plus two signals": graph(lambda make: make([1, 0.5]) + ug.SinOsc.ar([200, 300])),
    "a signal's method": graph(lambda make: ug.SinOsc.ar(200).max(make([0, 0.5]))),
    "an envelope": graph(
        lambda make: ug.EnvGen.ar(ug.Envelope(make([0, 1, 0]), make([0.1, 1]), make([2, -4])))
    ),
    "a bank": graph(lambda make: ug.DynKlank.ar(ug.Impulse.ar(0), make([400, 900]))),
    "a sequence": graph(lambda make: ug.Duty.ar(0.05, 0, ug.Dseq(make([1, 2, 3]), 9))),
    "a mix": graph(lambda make: ug.K2A.ar(ug.Mix(make([1, 2])))),
}


@pytest.mark.parametrize("piece", PIECES.values(), ids=PIECES)
def test_a_piece_sounds_the_same_with_arrays(piece):
    gestures = in_turn([on(60), cc(1, 9)], off(60))
    listed, arrayed = (
        sc.render(lambda make=make: piece(make), 1, midi=gestures, strict=True).samples
        for make in (list, np.array)
    )
    assert np.abs(listed).max() > 1e-3
    assert np.array_equal(listed, arrayed)


def test_play_spreads_an_array_over_the_cycle():
    audio = sc.render(lambda: sc.play(click, "x*4", 1, amp=np.linspace(0.1, 0.4, 4)), 1)
    assert audio.samples[::12000, 0] == pytest.approx([0.1, 0.2, 0.3, 0.4])
    assert_onsets(audio, np.arange(4) / 4)


def test_an_array_for_a_control_that_takes_several_values_is_still_one_value():
    @sc.defsynth
    def pair(levels=(0, 0)):
        ug.Line.kr(0, 0, 0.01, done_action=2)
        return ug.Impulse.ar(0) * levels

    audio = sc.render(lambda: sc.play({"a": pair}, "a a", 1, levels=np.array([0.1, 0.3])))
    assert audio.samples[::24000].ravel() == pytest.approx([0.1, 0.3] * 2)


def test_a_function_of_the_users_still_gets_the_whole_array():
    got = []
    sc.render(lambda: sc.play(lambda table: got.append(table), "x", table=np.arange(3)), 0.1)
    assert np.array_equal(got, [[0, 1, 2]])


@pytest.mark.parametrize(
    "job",
    [
        lambda make: sc.stretch(SOUND, make([(0, 1), (0.4, 0.5)])).samples,
        lambda make: sc.intonation(make([60.2, 62.1]), make([60, 62])),
        lambda make: sc.trace_correction(make([(0, 60.2), (0.2, 62.1)])).corrected,
        lambda make: Curve([(100, 0), (1000, -20)]).levels(make([200, 400])),
        lambda make: len(sc.improvise.Oracle(make([1, 2, 1])).transitions(0)),
    ],
)
def test_a_function_gives_the_same_for_arrays(job):
    np.testing.assert_equal(job(np.array), job(list))


def test_a_chord_as_one_note_gets_the_same_advice():
    with pytest.raises(sc.errors.ControlError, match="For a chord"):
        sc.render(lambda: tone(note=np.array([60, 64])))
