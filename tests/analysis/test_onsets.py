import numpy as np
import pytest

from supercollider_toolkit.analysis.onsets import Spectrogram, find_onsets

from ..support import scenes


def onsets(sound, rate=48000):
    return find_onsets(Spectrogram(np.atleast_2d(sound), rate)) / rate


@pytest.mark.parametrize("rate", [16000, 44100, 96000])
@pytest.mark.parametrize("level", [1, 0.003])
def test_hits_under_a_chord_are_found_to_a_third_of_a_millisecond(rate, level):
    times = [0.2, 0.5013, 0.5777, 0.9, 1.3331]
    sound = 0.3 * scenes.hits(times, 1.6, rate) + scenes.chord([110, 165, 277, 880], 1.6, rate)
    assert onsets(level * sound, rate) == pytest.approx(times, abs=3e-4)


def test_a_hit_is_found_in_channels_that_cancel():
    sound = scenes.hits([0.5], 1)
    assert onsets([sound, -sound]) == pytest.approx([0.5], abs=3e-4)


def test_steady_sounds_have_none():
    vibrato = 220 * 2 ** (np.sin(2 * np.pi * 6 * np.arange(96000) / 48000) / 12)
    noise = np.random.default_rng(0).normal(0, 0.1, 480000)
    for sound in (scenes.vowel(vibrato, 2), scenes.vowel(45, 2), noise, np.zeros(48000)):
        assert len(onsets(np.float32(sound))) == 0
