import numpy as np
import pytest
from pytest import approx

import supercollider_toolkit as sc
from supercollider_toolkit.instruments import pluck, voice

from ...support import measure
from ...support.gestures import bend, cc, off, on, organ, press


def note_of(audio, start, stop):
    samples = measure.band(measure.part(audio, start, stop), 100, 400)
    return 69 + 12 * np.log2(measure.frequency(samples) / 440)


@pytest.mark.parametrize(("correct", "note"), [(None, 61.32), (True, 61), ({"scale": "major"}, 62)])
def test_a_ribbon_is_drawn_into_tune_and_a_saved_one_too(correct, note, tmp_path):
    def piece():
        controller = sc.midi.open()
        controller.knob("bend", organ(), "note", "c3", "c5", correct=correct)
        controller.save(tmp_path / "m.toml")

    for each in (piece, lambda: sc.midi.open().load(tmp_path / "m.toml")):
        audio = sc.render(each, 1.5, midi=[(0.1, bend(0.11))])
        assert note_of(audio, 0.16, 0.24) == approx(61.32, abs=0.03)
        assert note_of(audio, 0.8, 1.5) == approx(note, abs=0.01)


@pytest.mark.parametrize("instrument", [voice, organ])
def test_an_mpe_key_is_drawn_into_tune(instrument):
    messages = [
        (0, on(60, channel=2)),
        (0, press(90, 2)),
        (0.1, bend(1.3 / 48, 2)),
        (1.5, off(60, 2)),
    ]
    plain, corrected = (
        sc.render(lambda c=c: sc.midi.open().keys(instrument, mpe=True, correct=c), midi=messages)
        for c in (None, "A")
    )
    assert note_of(plain, 0.8, 1.4) == approx(61.3, abs=0.02)
    assert note_of(corrected, 0.8, 1.4) == approx(61, abs=0.02)


def test_an_mpe_keys_pressure_is_the_voices_effort():
    messages = [(0, on(60, channel=2)), (0.5, press(40, 2)), (1, press(120, 2))]
    audio = sc.render(lambda: sc.midi.open().keys(voice, mpe=True), 1.5, midi=messages)
    none, soft, loud = (measure.rms(measure.part(audio, at + 0.2, at + 0.5)) for at in (0, 0.5, 1))
    assert none < 1e-4 < soft < loud / 2


def test_a_pad_lets_a_string_ring_and_a_knob_reaches_what_is_read_as_it_is_plucked():
    def piece():
        controller = sc.midi.open()
        controller.pad(36, pluck, noise=0)
        controller.knob(3, pluck, "brightness")

    def by_hand():
        with sc.at(0.2):
            pluck(noise=0, brightness=1)

    audio = sc.render(piece, 1, midi=[(0, cc(3, 127)), (0.2, on(36)), (0.25, off(36))])
    assert measure.error_db(audio.samples, sc.render(by_hand, 1).samples) < -60
