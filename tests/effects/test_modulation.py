import numpy as np
import pytest
from scipy.signal import hilbert

from supercollider_toolkit.effects import chorus

from ..support import measure
from .rig import noise, through


def test_the_sides_waver_in_opposite_ways_as_fast_and_far_as_asked(engine):
    heard = through(chorus, measure.sine(1000, 1.2), 1.2, engine=engine, mix=1)
    phases = np.unwrap(np.angle(hilbert(heard, axis=0)), axis=0)[4800:52801:480]
    left, right = (np.diff(phases, axis=0) * 100 / (2 * np.pi) - 1000).T
    seconds = 0.105 + np.arange(100) / 100
    wanted = 1000 * 0.002 * 2 * np.pi * 0.6 * np.cos(2 * np.pi * 0.6 * seconds)
    assert right == pytest.approx(wanted, abs=0.2)
    assert left == pytest.approx(-wanted, abs=0.2)


def test_it_widens_a_mono_sound_at_the_same_loudness():
    sound = measure.band(noise(2)[:, 0], None, 5000).astype(np.float32)
    heard = through(chorus, sound, 2)
    assert abs(measure.db(measure.rms(heard) / measure.rms(sound))) < 0.3
    assert np.corrcoef(heard.T)[0, 1] == pytest.approx(0.5, abs=0.05)
