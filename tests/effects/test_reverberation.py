import numpy as np
import pytest

from supercollider_toolkit.effects import reverb

from ..support import measure
from .rig import impulse, noise, side_by_side, through


@pytest.mark.parametrize("rate", [44100, 48000, 96000])
def test_decay_is_the_time_to_fall_60_db(engine, rate):
    settings = [{"decay": s, "damping": d, "mix": 1} for s, d in ((0.5, 0), (2, 0.3), (4, 1))]
    heard = side_by_side(reverb, impulse(), settings, 4, rate=rate, engine=engine)
    for tail, setting in zip(heard, settings, strict=True):
        middle = np.hypot(*measure.band(tail, 800, 1250, rate).T)
        assert measure.decay_time(middle, rate) == pytest.approx(setting["decay"], rel=0.06)


def test_damping_shortens_the_treble_and_not_the_bass():
    settings = [{"damping": damping, "mix": 1} for damping in (0, 0.3, 1)]
    tails = [each[:, 0] for each in side_by_side(reverb, impulse(), settings, 3)]
    treble = [measure.decay_time(measure.band(tail, 5500, 6500)) for tail in tails]
    assert np.divide(treble, 2) == pytest.approx([1, 1 / 2, 1 / 3], abs=0.1)
    for tail in tails:
        assert 1.85 < measure.decay_time(measure.band(tail, 100, 400)) < 2.4


@pytest.mark.parametrize("predelay", [0.01, 0.25])
def test_nothing_comes_before_the_predelay(predelay, engine):
    heard = through(reverb, impulse(), 0.3, predelay=predelay, mix=1, engine=engine)
    assert np.flatnonzero(np.abs(heard[:, 0]) > 1e-4)[0] - 64 == round(predelay * 48000)


def test_the_tail_is_as_dense_wide_and_colourless_as_noise():
    tail = through(reverb, impulse(), 1.5, decay=3, damping=0, predelay=0, mix=1)
    level = tail * 1000 ** (np.arange(len(tail))[:, None] / 48000 / 3)
    # In Gaussian noise, 31.7 % of the samples lie beyond one standard deviation.
    for moment in level[3840:48000, 0].reshape(-1, 960):
        assert np.mean(np.abs(moment) > moment.std()) > 0.26
    late = measure.band(level, 200, 4000)[9600:]
    assert abs(np.corrcoef(late.T)[0, 1]) < 0.1
    assert abs(measure.db(measure.rms(late[:, 0]) / measure.rms(late[:, 1]))) < 0.5
    # Its spectrum in decibels has a deviation of 5.57. Modes that stand apart would have more.
    spectrum = np.abs(np.fft.rfft(late[:48000, 0] * np.hanning(48000)))[300:3500]
    assert np.std(20 * np.log10(spectrum)) < 6.2
    likeness = np.fft.irfft(np.abs(np.fft.rfft(late[:, 0], 1 << 18)) ** 2)
    assert np.abs(likeness[96:24000]).max() < 0.1 * likeness[0]


def test_a_held_sound_is_as_loud_in_any_hall():
    sound = measure.band(noise(4), 200, 1500).astype(np.float32)
    settings = [{"decay": decay, "mix": 1} for decay in (0.3, 2, 10)]
    for heard in side_by_side(reverb, sound, settings, 4):
        assert abs(measure.db(measure.rms(heard[-48000:]) / measure.rms(sound))) < 2
