import numpy as np
import pytest
from scipy.signal import hilbert

from supercollider_toolkit.effects import chorus, flanger, phaser, ring_mod

from ..support import measure
from .rig import impulse, noise, side_by_side, through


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


def spectrum(response):
    """Of the answer to `impulse`, at each hertz."""
    return np.fft.rfft(response[64:].astype(float), 48000)


def test_a_phaser_is_four_allpass_stages_with_feedback_round_them(engine):
    settings = [{"cutoff": hz, "feedback": each} for hz in (200, 4000) for each in (0, 0.3, 0.9)]
    heard = side_by_side(
        phaser, impulse(100, 100), [each | {"depth": 0} for each in settings], 1, engine=engine
    )
    hz = np.arange(20, 20000)
    for response, setting in zip(heard, settings, strict=True):
        s = 1j * np.tan(np.pi * hz / 48000) / np.tan(np.pi * setting["cutoff"] / 48000)
        stages, feedback = ((1 - s) / (1 + s)) ** 4, setting["feedback"]
        wanted = (1 + stages) / (1 - feedback * stages) * np.sqrt((1 - feedback) / 2)
        assert np.abs(spectrum(response[:, 1])[hz] / 100 - wanted).max() < 0.02, setting


def test_a_phasers_notch_sweeps_as_fast_and_far_as_asked():
    # The upper notch lies 1 + √2 times above the centre, and here goes an octave to either side.
    centre = 400 * (1 + np.sqrt(2))
    tone = measure.sine(centre * np.sqrt(2), 2.1)
    heard = through(phaser, tone, 2.1, cutoff=400, depth=0.5, feedback=0, spread=1)
    level = np.abs(hilbert(heard, axis=0))
    for side, passes in ((0, (1 / 6, 5 / 6)), (1, (7 / 6, 11 / 6))):
        for seconds in passes:
            first = round((seconds - 0.15) * 48000)
            near = level[first : first + 14400, side]
            assert near.argmin() / 48000 == pytest.approx(0.15, abs=0.01)
            assert near.min() < 0.005


def test_a_flanger_is_a_comb_of_2_ms_with_the_feedback_asked_for(engine):
    settings = [{"feedback": each, "depth": 0, "mix": 1} for each in (0, 0.5, -0.9)]
    heard = side_by_side(flanger, impulse(), settings, 0.1, engine=engine)
    for response, feedback in zip(heard, (0, 0.5, -0.9), strict=True):
        wanted = np.zeros(2000)
        wanted[160::96] = np.sqrt(1 - feedback**2) * feedback ** np.arange(20)
        assert response[:2000, 0] == pytest.approx(wanted, abs=1e-3)


def test_a_flangers_delay_sweeps_from_half_a_millisecond_to_eight():
    clicks = np.zeros(96000, np.float32)
    clicks[2400::2400] = 1
    heard = through(flanger, clicks, 2, feedback=0, depth=1, spread=1, mix=1)
    late = heard[2400:].reshape(-1, 2400, 2).argmax(axis=1) / 48000
    seconds = (np.arange(1, 40) / 20)[:, None] + late
    wanted = 0.002 * 4 ** (np.sin(2 * np.pi * 0.25 * seconds) * [1, -1])
    assert late == pytest.approx(wanted, abs=4e-5)


@pytest.mark.parametrize("effect", [flanger, phaser])
def test_pink_noise_stays_about_as_loud_at_any_feedback(effect):
    white = np.fft.rfft(noise(2), axis=0)
    hz = np.arange(len(white))[:, None] / 2
    pink = np.fft.irfft(white * (hz > 40) * 30 / np.sqrt(hz + 1), axis=0).astype(np.float32)
    settings = [{"feedback": each} for each in (0, 0.5, 0.9)]
    for heard in side_by_side(effect, pink, settings, 2):
        assert abs(measure.db(measure.rms(heard) / measure.rms(pink))) < 2


def test_a_ring_modulator_leaves_only_the_sum_and_the_difference(engine):
    heard = through(ring_mod, measure.sine(1000, 0.5), 0.5, engine=engine, note="a3")[:, 0]
    levels = [measure.partial(heard, hz) for hz in (780, 1220, 1000, 220, 560, 1440)]
    assert levels == pytest.approx([0.25, 0.25, 0, 0, 0, 0], abs=1e-4)
