import numpy as np
import pytest

import supercollider_toolkit as sc

from ...support import measure

NOISE = np.random.default_rng(0).uniform(-0.5, 0.5, (48000, 2)).astype(np.float32)


@pytest.mark.parametrize("sample_rate", [8000, 44100, 96000])
@pytest.mark.parametrize("rate", [1, -1])
def test_at_rate_1_the_search_finds_the_sample_itself(sample_rate, rate, engine):
    result = sc.stretch(sc.Audio(NOISE, sample_rate), rate, method="wsola", engine=engine).samples
    assert np.abs(result - NOISE[::rate])[500:-500].max() < 1e-5


@pytest.mark.parametrize("hz", [61, 443, 2500])
@pytest.mark.parametrize(("rate", "pitch"), [(0.3, 0), (3, 0), (-0.7, 7), (1.5, -5)])
def test_grains_join_in_phase_so_a_tone_keeps_its_pitch_and_level(hz, rate, pitch):
    """Plain overlap-add at this hop would move it by up to 15 Hz, and make it throb."""
    result = sc.stretch(sc.Audio(measure.sine(hz, 4), 48000), rate, pitch=pitch, method="wsola")
    middle = measure.part(result, 0.2, result.seconds - 0.2)
    assert measure.cents(measure.frequency(middle), hz * 2 ** (pitch / 12)) < 2
    peaks = np.abs(middle[: len(middle) // 600 * 600]).reshape(-1, 600).max(axis=1)
    assert peaks.min() > 0.48


@pytest.mark.parametrize("rate", [0.5, 2])
def test_the_grains_stay_near_the_playhead(rate):
    burst = np.zeros(48000 * 4)
    burst[144_000:153_600] = NOISE[:9600, 0]
    power = sc.stretch(sc.Audio(burst, 48000), rate, method="wsola").samples[:, 0] ** 2
    middle = np.average(np.arange(len(power)), weights=power) / 48000
    assert middle * rate == pytest.approx(3.1, abs=0.015)
