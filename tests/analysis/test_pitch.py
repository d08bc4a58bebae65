import numpy as np
import pytest

from supercollider_toolkit.analysis.pitch import pitch_marks

from ..support import measure, scenes


@pytest.mark.parametrize("hz", [45, 110, 333, 1200])
def test_there_is_one_mark_in_each_period(hz):
    marks, track = pitch_marks(scenes.vowel(hz, 2), 48000)
    assert np.diff(marks[(marks > 0.3) & (marks < 1.7)]) == pytest.approx(1 / hz, rel=0.003)
    assert track.is_voiced.all()


def test_marks_keep_to_the_pulses_through_a_glide_with_no_fundamental():
    hz = np.geomspace(100, 250, 96000)
    marks, _ = pitch_marks(scenes.vowel(hz, 2, lowest=3), 48000)
    cycles = np.interp(marks[20:-20], np.arange(96000) / 48000, np.cumsum(hz) / 48000)
    assert np.diff(cycles) == pytest.approx(1, abs=0.01)
    # The vowel rings for a millisecond or two after each pulse.
    assert np.all((cycles + 0.05) % 1 < 0.35)


def test_noise_and_silence_are_unvoiced():
    noise = np.float32(np.random.default_rng(0).normal(0, 0.1, 48000))
    _, track = pitch_marks(np.r_[noise, measure.sine(200, 1), 0 * noise], 48000)
    assert track.times[track.is_voiced][[0, -1]] == pytest.approx([1, 2], abs=0.03)
