import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.instruments import vocoder

from ...benchmarks.stretch_quality import ours
from ...benchmarks.stretch_score import score, tonal_error
from ...support import measure

NOISE = np.random.default_rng(0).uniform(-0.5, 0.5, (48000, 2)).astype(np.float32)


@pytest.mark.parametrize("size", [1024, 3000, 16384])
def test_at_rate_1_the_sample_comes_back_to_80_db(size, engine):
    result = sc.stretch(sc.Audio(NOISE, 48000), method="pv", size=size, engine=engine).samples
    assert measure.error_db(result, NOISE) < -80


def test_as_an_instrument_it_starts_at_once_and_ends_with_the_sample():
    samples = sc.render(lambda: vocoder(NOISE, size=1024, rate=-1)).samples
    assert np.abs(samples[300:48000] - NOISE[::-1][300:]).max() < 1e-3
    assert len(samples) < 48000 + 600


@pytest.mark.parametrize(("rate", "pitch"), [(0.3, 0), (4, 0), (-0.7, 7), (1, -24), (1.5, 24)])
@pytest.mark.parametrize("method", ["pv", "auto"])
def test_pitch_is_right_to_a_cent_at_the_sources_level(rate, pitch, method):
    tone = sc.Audio(measure.sine(443, 4), 48000)
    result = sc.stretch(tone, rate, pitch=pitch, method=method)
    middle = measure.part(result, 0.2, result.seconds - 0.2)
    assert len(result.samples) == round(4 * 48000 / abs(rate))
    assert measure.cents(measure.frequency(middle), 443 * 2 ** (pitch / 12)) < 1
    assert abs(measure.db(measure.rms(middle) / measure.rms(tone.samples))) < 0.2


@pytest.mark.parametrize("hz", [31, 8700, 8900, 15000])
def test_so_it_is_at_the_ends_of_the_spectrum_and_where_its_two_kinds_of_locking_meet(hz):
    result = sc.stretch(sc.Audio(measure.sine(hz, 2, 48000), 48000), 0.45, method="pv")
    middle = measure.part(result, 0.3, 4.1)
    assert measure.cents(measure.frequency(middle), hz) < 2
    assert measure.rms(middle) == pytest.approx(0.5**1.5, 0.02)


def test_a_frozen_chord_holds_its_partials_and_nothing_else():
    partials = [110, 165, 220, 277, 330, 554]
    chord = sc.Audio(sum(measure.sine(hz, 2, 44100, 0.1) for hz in partials), 44100)
    frozen = sc.render(lambda: vocoder(chord, rate=0, position=0.5), 6, sample_rate=44100)
    assert tonal_error(frozen.samples[:, 0], partials) < -50
    assert abs(measure.db(measure.rms(measure.part(frozen, 4)) / measure.rms(chord.samples))) < 0.5


def test_the_channels_keep_their_relation():
    left = sum(measure.sine(hz, 2, level=0.2) for hz in (300, 710, 1900))
    result = sc.stretch(sc.Audio(np.c_[left, 0.6 * np.roll(left, 11)], 48000), 0.6, method="pv")
    left, right = (measure.part(result, 0.5, 2.5, channel) for channel in (0, 1))
    assert measure.db(measure.rms(right[11:] - 0.6 * left[:-11]) / measure.rms(right)) < -60


def test_it_is_ahead_of_librosa_in_each_column():
    librosa = {
        "tonal": -25.4,
        "voice": -11.2,
        "attack": -2.8,
        "mix": -4.9,
        "stereo": -7.7,
        "timing_ms": 22.3,
    }
    row = score(ours("pv"), [], seed=0)
    assert {name: row[name] for name in librosa if row[name] >= librosa[name]} == {}
