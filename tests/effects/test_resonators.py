import numpy as np
import pytest

from supercollider_toolkit.effects import resonator

from ..support import measure
from ..support.pitches import hertz, tuning_and_decay
from .rig import impulse, noise, side_by_side, through


def test_a_click_sets_it_ringing_in_tune_for_its_decay(engine):
    notes = range(28, 97, 17)
    settings = [{"note": note, "decay": 1.5, "mix": 1} for note in notes]
    heard = side_by_side(resonator, impulse(0.5, 0), settings, 0.8, engine=engine)
    for note, sound in zip(notes, heard, strict=True):
        cents, decay = tuning_and_decay(sound[:, 0], hertz(note), 48000)
        assert abs(cents) < 1
        assert decay == pytest.approx(1.5, rel=0.1)
        assert not sound[:, 1].any()


def test_it_goes_on_listening_and_prefers_its_own_harmonics():
    late = through(resonator, noise(2), 2, freq=300, decay=0.5, mix=1)[48000:, 0]
    power = np.abs(np.fft.rfft(late)) ** 2
    on, between = (
        sum(power[hz - 20 : hz + 20].sum() for hz in each) for each in ((300, 600), (450, 750))
    )
    assert on > 100 * between
    assert measure.rms(late) > 0.02
