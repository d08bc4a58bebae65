import numpy as np
import pytest
import soxr

import supercollider_toolkit as sc
from supercollider_toolkit.errors import UsageError

from ..benchmarks.tempo_quality import pieces, scores
from ..support import grooves, measure
from ..support.grooves import RATE, distances


def test_the_recordings_reach_the_wanted_scores():
    reached = scores(pieces())
    for name, wanted in {"acc1": 82, "acc2": 97, "precise": 90, "on_beat": 85}.items():
        assert reached[name] >= wanted, reached


@pytest.mark.parametrize("bpm", [45, 60, 87.5, 127.37, 174, 200, 232])
def test_a_metronome_has_its_own_tempo_and_beats(bpm):
    beats = grooves.steady(bpm, 20, first=0)
    found = sc.detect_tempo(grooves.clicks(beats, 20))
    assert found.bpm == pytest.approx(bpm, rel=1e-4)
    assert found.beats == pytest.approx(beats, abs=0.001)
    assert found.is_steady
    assert found.confidence > 0.9


@pytest.mark.parametrize("style", grooves.STYLES)
def test_beats_and_bars_are_found_in_a_groove_that_is_cut_off_the_bar(style):
    beats, cut = grooves.steady(117.3, 22), 1.0
    whole = grooves.groove(style, beats, 22, seed=3)
    found = sc.detect_tempo(sc.Audio(whole.samples[round(cut * RATE) :], RATE))
    length = 3 if style == "waltz" else 4
    assert found.bpm == pytest.approx(117.3, rel=2e-4)
    assert distances(found.beats[:-1] + cut, beats).max() < 0.005
    assert found.beats_per_bar == length
    assert distances(found.downbeats[:-1] + cut, beats[::length]).max() < 0.005


@pytest.mark.parametrize(
    "bpm_at",
    [lambda t: 100 + t / 2, lambda t: 120 + 5 * np.sin(t / 3), lambda t: 112 + 15 * (t > 20)],
    ids=["speeding up", "wavering", "a sudden change"],
)
def test_the_beats_follow_a_player_who_drifts(bpm_at):
    beats = grooves.drifting(bpm_at, 45)
    found = sc.detect_tempo(grooves.groove("rock", beats, 45, looseness=0.005))
    assert not found.is_steady
    assert distances(beats, found.beats).max() < 0.025
    assert len(found.beats) == pytest.approx(len(beats), abs=1)


def test_a_grid_holds_through_a_break_and_leaves_out_the_silent_ends():
    beats = grooves.steady(123.4, 90, first=7)
    found = sc.detect_tempo(grooves.clicks(beats[(beats < 35) | (beats > 50)], 100))
    assert found.beats == pytest.approx(beats, abs=0.001)


@pytest.mark.parametrize(("bpm", "before", "after"), [(120, 30, 30), (60, 0, 30), (200, 0, 70)])
def test_long_silences_cost_neither_the_tempo_nor_the_confidence(bpm, before, after):
    beats = before + grooves.steady(bpm, 12, first=0.1)
    found = sc.detect_tempo(grooves.clicks(beats, before + 12 + after))
    assert found.bpm == pytest.approx(bpm, rel=1e-4)
    assert found.beats == pytest.approx(beats, abs=0.001)
    assert found.confidence > 0.9


def saw(hz):
    return sum(measure.sine(hz * n, 12, RATE, 0.2 / n) for n in range(1, 30))


@pytest.mark.parametrize(
    "samples",
    [
        lambda: np.zeros(10 * RATE),
        lambda: measure.sine(220, 12, RATE) + measure.sine(222, 12, RATE),
        lambda: saw(41.2),
        lambda: saw(110) + saw(110.7),
        lambda: np.random.default_rng(0).normal(0, 0.1, 12 * RATE),
        lambda: grooves.clicks(np.random.default_rng(0).uniform(0, 19, 50), 20).samples,
        lambda: grooves.clicks([3], 8).samples,
        lambda: [0.5],
    ],
    ids=["silence", "beating", "low", "detuned", "noise", "random", "one click", "one frame"],
)
def test_a_sound_with_no_beat_has_no_tempo(samples):
    found = sc.detect_tempo(sc.Audio(samples(), RATE))
    assert (found.bpm, len(found.beats), found.confidence) == (None, 0, 0)


def test_speech_has_no_tempo(data):
    assert sc.detect_tempo(data / "audio/speech.flac").bpm is None


@pytest.mark.parametrize(
    ("rate", "gains"), [(8000, [1]), (96000, [0.001]), (22051, [1, -1]), (48000, [0, 0, 0, 1])]
)
def test_the_rate_the_level_and_the_channels_do_not_matter(rate, gains):
    beats = grooves.steady(104, 12)
    mono = soxr.resample(grooves.groove("rock", beats, 12).samples, RATE, rate)
    found = sc.detect_tempo(sc.Audio(mono * gains, rate))
    assert found.bpm == pytest.approx(104, rel=5e-4)
    assert distances(beats, found.beats).max() < 0.005


def test_a_range_settles_half_or_double_time():
    groove = grooves.groove("hip_hop", grooves.steady(90, 15), 15)
    found = [sc.detect_tempo(groove, bpm_range=each).bpm for each in ((70, 140), (140, 220))]
    assert found == pytest.approx([90, 180], rel=1e-3)


@pytest.mark.parametrize(
    ("wrong", "message"),
    [(120, "two tempos"), ((140, 70), "must be below"), ((0, 70), "from 20 to 480")],
)
def test_a_wrong_range_is_refused(wrong, message):
    with pytest.raises(UsageError, match=message):
        sc.detect_tempo(sc.Audio([0], RATE), bpm_range=wrong)


def test_the_onset_function_peaks_at_each_click_and_nowhere_else():
    times = np.array([0.5, 17.2, 39.99, 40.3, 80.01])  # a long sound is read 40 s at a time
    onsets = sc.onset_function(grooves.clicks(times, 81))
    assert onsets.times[-1] == pytest.approx(81, abs=0.01)
    peaks = onsets.times[onsets.values > 0.2 * onsets.values.max()]
    assert distances(peaks, times).max() < 0.015
    assert distances(times, peaks).max() < 0.015


def test_the_plot_has_the_onsets_and_the_beats():
    beats = grooves.steady(100, 10)
    found = sc.detect_tempo(grooves.clicks(beats, 10))
    (axes,) = found.plot().axes
    assert np.array_equal(axes.lines[0].get_ydata(), found.onsets.values)
    drawn = [segment[0, 0] for segment in axes.collections[0].get_segments()]
    assert drawn == pytest.approx(beats, abs=0.001)
