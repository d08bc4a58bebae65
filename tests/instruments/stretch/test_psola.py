import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.instruments import psola

from ...support import measure, scenes


def stray_power_db(samples, hz):
    """Of all that lies more than 5 Hz from a harmonic."""
    power = np.abs(np.fft.rfft(samples * np.blackman(len(samples)))) ** 2
    away = np.abs((np.fft.rfftfreq(len(samples), 1 / 48000) / hz + 0.5) % 1 - 0.5) * hz
    return measure.db(power[away > 5].sum() / power.sum()) / 2


def period_hz(samples, near):
    """From the strongest harmonic."""
    strongest = measure.frequency(samples)
    return strongest / round(strongest / near)


@pytest.mark.parametrize(("rate", "pitch"), [(0.3, 0), (1.5, 5), (1, -7), (-0.7, 12), (1, -24)])
def test_the_pitch_moves_and_the_formants_stay(rate, pitch, engine):
    vowel = scenes.vowel(131, 2)
    result = sc.stretch(sc.Audio(vowel, 48000), rate, pitch=pitch, method="psola", engine=engine)
    middle, wanted = measure.part(result, 0.15, result.seconds - 0.15), 131 * 2 ** (pitch / 12)
    assert measure.cents(period_hz(middle, wanted), wanted) < 1
    assert stray_power_db(middle, wanted) < -35
    assert measure.spectrum_centre(middle) == pytest.approx(measure.spectrum_centre(vowel), 0.07)
    assert abs(measure.db(measure.rms(middle) / measure.rms(vowel))) < 2.5


def test_it_reaches_pitches_with_several_grains_in_a_block():
    result = sc.stretch(sc.Audio(scenes.vowel(600, 2), 48000), pitch=24, method="psola")
    assert stray_power_db(measure.part(result, 0.2, 1.8), 2400) < -35


def test_a_real_voice_is_shifted_by_its_interval(data):
    speech = sc.Audio.load(data / "audio/speech.flac")
    higher = sc.stretch(speech, pitch=4, method="psola").samples[:, 0]

    def pitches(samples):
        frames = samples[: len(samples) // 2048 * 2048].reshape(-1, 2048)
        match = np.fft.irfft(np.abs(np.fft.rfft(frames, 4096)) ** 2)
        best = 100 + match[:, 100:400].argmax(axis=1)
        return np.where(match[np.arange(len(best)), best] > 0.7 * match[:, 0], 44100 / best, np.nan)

    intervals = 12 * np.log2(pitches(higher) / pitches(speech.samples[:, 0]))
    intervals = intervals[np.isfinite(intervals)]
    assert len(intervals) > 40
    assert np.mean(np.abs(intervals - 4) < 0.5) > 0.85
    centres = [measure.spectrum_centre(each, 44100) for each in (higher, speech.samples[:, 0])]
    assert centres[0] == pytest.approx(centres[1], 0.12)


def test_slowed_noise_gets_no_pitch():
    noise = np.random.default_rng(0).normal(0, 0.1, 48000)
    result = sc.stretch(sc.Audio(noise, 48000), 0.25, method="psola").samples[:, 0]
    match = np.fft.irfft(np.abs(np.fft.rfft(result)) ** 2)
    assert match[20:2000].max() < 0.05 * match[0]


def test_a_voice_in_opposite_phase_holds_across_pages_and_sample_rates():
    vowel = scenes.vowel(150, 10, 44100)
    sound = sc.Audio(np.c_[vowel, -vowel], 44100)
    heard = sc.render(lambda: psola(sound, position=0.7, pitch=12), 2)
    assert stray_power_db(measure.part(heard, 0.1), 300) < -35
