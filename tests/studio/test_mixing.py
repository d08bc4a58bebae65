import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.errors import ToolkitWarning, UsageError

from ..benchmarks.mix_quality import ten_pairs, worst_distance
from ..support import grooves, measure
from ..support.grooves import RATE, click_times, distances


def track(bpm, seconds=20, **options):
    return grooves.clicks(grooves.steady(bpm, seconds), seconds, **options)


def on_side(audio, side):
    return sc.Audio(audio.samples * np.eye(2)[side], audio.sample_rate)


def sides(first, second, **options):
    """The times of each track's clicks in a mix."""
    mix = sc.mix([on_side(first, 0), on_side(second, 1)], **options)
    return [click_times(channel, level=0.02) for channel in mix.samples.T]


def with_tone(audio, hz):
    tone = measure.sine(hz, audio.seconds, audio.sample_rate, 0.02)
    return sc.Audio(audio.samples[:, 0] + tone, audio.sample_rate)


def check_train(mix, first, last):
    gaps = np.diff(click_times(mix.samples[:, 0]))
    assert [gaps[0], gaps[-1]] == pytest.approx([60 / first, 60 / last], abs=1e-4)
    assert np.abs(np.diff(gaps)).max() < 0.01  # which a doubled or a lost click would break


@pytest.mark.parametrize("tempos", [(112, 127), (127, 112)])
def test_click_tracks_make_one_beat_train(tempos, engine):
    check_train(sc.mix([track(bpm) for bpm in tempos], engine=engine), *tempos)


@pytest.mark.parametrize("method", ["psola", "wsola"])
def test_other_methods_do_too(method):
    check_train(sc.mix([track(112), track(127)], method=method), 112, 127)


def test_three_tracks_do_too():
    check_train(sc.mix([track(112), track(127, 30), track(104)]), 112, 104)


def test_the_true_beats_of_recordings_meet():
    found = [worst_distance(*pair) for pair in ten_pairs()]
    assert sum(distance < 0.015 for distance in found) >= 8, found


def test_the_pitch_holds_and_the_rest_is_untouched():
    first, second = with_tone(track(112, 30), 440), with_tone(track(127), 660)
    mix = sc.mix([first, second], crossfade=4, ramp=10, match_loudness=False)
    assert (
        np.abs(mix.samples - np.resize(first.samples, mix.samples.shape))[: 12 * RATE].max() < 1e-5
    )
    assert np.abs(mix.samples[-12 * RATE :] - second.samples[-12 * RATE :]).max() < 1e-5
    tone = measure.band(mix.samples[:, 0], 300, 600, RATE)
    assert measure.cents(measure.frequency(tone[20 * RATE : 23 * RATE], RATE), 440) < 1
    # No dip where the stretcher takes over.
    levels = [measure.partial(part, 440, RATE) for part in tone[RATE : 22 * RATE].reshape(-1, 4410)]
    assert levels == pytest.approx([0.02] * len(levels), rel=0.1)


@pytest.mark.parametrize("tempos", [(70, 150), (170, 80)])
def test_very_different_tempos_meet_at_half_or_double_time(tempos):
    going, coming = sides(*(track(bpm) for bpm in tempos))
    factor = 2 if tempos[0] < tempos[1] else 0.5
    assert going[-1] - going[-2] == pytest.approx(factor * 60 / tempos[1], abs=0.001)
    sparse, dense = (going, coming) if factor == 2 else (coming, going)
    shared = sparse[(sparse > coming[0]) & (sparse < going[-1])]
    assert len(shared) > 4
    assert distances(shared, dense).max() < 0.002


def test_drifting_players_stay_locked():
    first = grooves.clicks(grooves.drifting(lambda t: 110 + 4 * np.sin(t / 2), 25), 25)
    second = grooves.clicks(grooves.drifting(lambda t: 118 + t / 2, 25), 25)
    going, coming = sides(first, second)
    shared = going[going > coming[0] - 0.1]
    assert len(shared) > 8
    assert distances(shared, coming).max() < 0.004


def test_bar_meets_bar():
    def marked(bpm, seconds, first, hz):
        beats = grooves.steady(bpm, seconds, first)
        pips = grooves.clicks(beats[::4], seconds, hz=hz).samples
        music = measure.band(grooves.groove("rock", beats, seconds).samples, None, 8000, RATE)
        return sc.Audio(music + measure.band(pips, hz - 1000, hz + 1000, RATE), RATE)

    mix = sc.mix([marked(112, 24.7, 0.25, 14000), marked(120, 24, 0.9, 19000)]).samples[:, 0]
    going, coming = (
        click_times(measure.band(mix, hz - 1000, hz + 1000, RATE), level=0.02)
        for hz in (14000, 19000)
    )
    assert distances(going[going > coming[0] - 0.1], coming).max() < 0.015


def test_a_given_tempo_overrides_detection():
    going, _ = sides(track(120), track(120), bpms=[80, None])
    assert going[-1] - going[-2] == pytest.approx(0.5 / 0.75, abs=0.001)


def test_rates_channels_and_loudness_are_matched():
    first, quiet = track(112, rate=22050), track(127, rate=48000, level=0.04)
    mix = sc.mix([first, sc.Audio(quiet.samples * [1, 1], 48000)])
    assert (mix.sample_rate, mix.channels) == (48000, 2)
    assert np.array_equal(*mix.samples.T)
    gaps = np.diff(click_times(mix.samples[:, 0], 48000))
    assert np.abs(np.diff(gaps)).max() < 0.01
    opening, close = measure.part(mix, 0, 4 * 60 / 112), measure.part(mix, -1 - 4 * 60 / 127, -1)
    assert abs(measure.db(measure.rms(opening) / measure.rms(close))) < 1


def test_matching_loudness_clips_nothing():
    loud = sc.Audio(track(112).samples[:, 0] + measure.sine(200, 20, RATE, 0.2), RATE)
    assert 0.9 < np.abs(sc.mix([loud, track(127)], bpms=[112, 127]).samples).max() < 1.02


@pytest.mark.parametrize("seconds", [3, 0.5])
def test_with_no_beat_it_makes_a_plain_hann_crossfade_and_says_so(seconds):
    first, second = (on_side(sc.Audio(np.full(6 * RATE, 0.5), RATE), side) for side in (0, 1))
    with pytest.warns(ToolkitWarning, match="No usable beat was found in Track 1 or Track 2"):
        mix = sc.mix([first, second], crossfade=seconds)
    assert mix.seconds == pytest.approx(12 - seconds)
    share = np.sin(np.pi / 2 * ((np.arange(len(mix.samples)) / RATE - 6) / seconds + 1).clip(0, 1))
    assert np.abs(mix.samples - 0.5 * np.c_[1 - share**2, share**2]).max() < 0.01


def test_a_crossfade_of_nothing_is_a_cut_on_the_beat():
    check_train(sc.mix([track(112), track(127)], crossfade=0), 112, 127)


def test_a_crossfade_that_is_too_long_is_shortened_with_a_warning():
    with pytest.warns(ToolkitWarning, match="have room for a crossfade of .* not 60 s"):
        assert sc.mix([track(112, 8), track(127, 8)], crossfade=60).seconds < 9


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"sources": "one.flac"}, "two or more tracks"),
        ({"bpms": [120]}, "give 2 tempos, not 1"),
        ({"bpms": [120, 0]}, "from 20 to 480"),
        ({"crossfade": -1}, "crossfade must be 0 or more"),
        ({"method": "psla"}, "Did you mean 'psola'"),
    ],
)
def test_wrong_arguments_are_refused(options, message):
    with pytest.raises(UsageError, match=message):
        sc.mix(**{"sources": [track(120, 1)] * 2} | options)
