"""What every stretching instrument does under a player's hands."""

import numpy as np
import pytest
from scipy.signal import butter, sosfilt

import supercollider_toolkit as sc
from supercollider_toolkit.instruments import granulator, player, psola, stretcher, vocoder, wsola

from ..support import measure, scenes

IN_TUNE = [stretcher, vocoder, psola, wsola]


def tone(hz, seconds):
    """It begins and ends in the middle of a cycle."""
    harmonics = (measure.sine(hz * k, seconds + 1, level=0.3 / k) for k in range(1, 6))
    return sum(harmonics)[48030:]


def click_db(samples):
    """The peak of all that lies far above the tone."""
    treble = sosfilt(butter(8, 6000, "high", fs=48000, output="sos"), samples)
    return measure.db(np.abs(treble[2000:]).max())


def played(instrument, sound, changes, seconds, **controls):
    def piece():
        voice = instrument(sound, **controls)
        for at, change in changes.items():
            with sc.at(at):
                voice.ctl(**change)

    return sc.render(piece, seconds)


@pytest.mark.parametrize("instrument", IN_TUNE)
@pytest.mark.parametrize(("first", "then"), [(0, 12), (0, -12), (12, 0), (0, -5)])
def test_a_change_of_pitch_is_as_true_as_a_start_there(instrument, first, then):
    heard = played(instrument, tone(220, 4), {1: {"pitch": then}}, 3, rate=0.8, pitch=first)
    fresh = played(instrument, tone(220, 4), {}, 3, rate=0.8, pitch=then)
    after, wanted = measure.part(heard, 1.5), measure.part(fresh, 1.5)
    hz, note = measure.frequency(after), 220 * 2 ** (then / 12)
    assert measure.cents(hz / round(hz / note), note) < 2
    assert measure.rms(after) == pytest.approx(measure.rms(wanted), 0.03)


@pytest.mark.parametrize("instrument", [*IN_TUNE, granulator, player])
@pytest.mark.parametrize("rate", [1, 0.6, -1.3])
def test_a_loop_whose_ends_do_not_match_makes_no_click(instrument, rate):
    heard = played(instrument, tone(203.7, 0.503), {}, 2.5, rate=rate, loop=1, position=0.3)
    assert click_db(heard.samples[:, 0]) < -55


@pytest.mark.parametrize("instrument", [stretcher, player])
def test_a_loop_whose_ends_match_is_left_whole(instrument):
    for sound in (measure.sine(200, 0.5), scenes.hits([0, 0.25], 0.5)):
        heard = played(instrument, sound, {}, 1.5, loop=1).samples[:, 0]
        assert measure.error_db(heard, np.tile(sound, 3)) < -70


@pytest.mark.parametrize("instrument", IN_TUNE)
@pytest.mark.parametrize("position", [0, 1])
def test_a_freeze_on_the_samples_edge_is_clean(instrument, position):
    frozen = measure.part(
        played(instrument, tone(203.7, 1), {}, 1.5, rate=0, position=position), 0.5
    )
    assert click_db(frozen) < -70
    assert measure.rms(frozen) == pytest.approx(measure.rms(tone(203.7, 1)), 0.1)


@pytest.mark.parametrize("instrument", [stretcher, vocoder])
@pytest.mark.parametrize("change", [{"loop": 1}, {"rate": -1}])
def test_looping_or_turning_back_just_before_the_end_leaves_no_hole(instrument, change):
    heard = measure.part(played(instrument, measure.sine(200, 1), {0.97: change}, 1.5), 0.9)
    assert np.abs(heard).reshape(-1, 480).max(axis=1).min() > 0.25


@pytest.mark.parametrize(("first", "last"), [(0.05, 0.95), (0.95, 0.05)])
def test_a_scrub_meets_each_hit_either_way(first, last):
    drums = scenes.hits([0.5, 1, 1.5], 2)
    heard = played(
        stretcher, drums, {0.2: {"position": last, "over": 1.8}}, 2.2, rate=0, position=first
    )
    assert measure.hit_times(heard.samples[:, 0]) == pytest.approx([0.6, 1.1, 1.6], abs=0.06)


def test_a_roll_on_one_position_plays_each_hit():
    times = [0.2 + 0.058 * count for count in range(8)]
    heard = played(stretcher, scenes.hits([1], 2), {at: {"position": 0.5} for at in times}, 1)
    assert measure.hit_times(heard.samples[:, 0]) == pytest.approx(times, abs=2e-3)
