import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.errors import UsageError
from supercollider_toolkit.instruments import granulator, sampler
from supercollider_toolkit.runtime.handles import impl
from supercollider_toolkit.session.sounds import sample_data

from ...support import measure


def drumming(times, seconds):
    sound, random = np.zeros(round(seconds * 48000)), np.random.default_rng(0)
    for time in times:
        hit = sound[round(time * 48000) :][:14400]
        hit += random.uniform(-0.5, 0.5, len(hit)) * np.exp(-np.arange(len(hit)) / 1500)
    return sound.astype(np.float32)


def in_a_row(slices):
    def piece():
        for each in slices:
            each()
            sc.sleep(each.seconds)

    return sc.render(piece, sum(each.seconds for each in slices)).samples[:, 0]


def test_equal_slices_hold_every_frame_and_leave_their_attacks_whole():
    sound = drumming([0, 0.25, 0.5, 0.75], 1)
    slices = sc.sample(sound).slices(4)
    assert [each.frames for each in slices] == [12000] * 4
    heard = in_a_row(slices[::-1]).reshape(4, -1)
    assert np.abs(heard[::-1] - sound.reshape(4, -1)).max() < 1e-3
    assert sum(each.frames for each in sc.sample(sound).slices(7)) == 48000


def test_cuts_through_a_held_tone_do_not_click():
    slices = sc.sample(measure.sine(97, 1)).slices(9)
    heard = in_a_row([slices[index] for index in (3, 1, 8, 2, 2, 5)])
    assert measure.rms(heard) > 0.33
    assert measure.roughness(np.pad(heard, 2)) < 0.001


@pytest.mark.parametrize("first", [0, 0.004, 0.3])
def test_slices_at_the_onsets_each_begin_just_before_a_hit(first):
    times = [first, 0.5, 0.61, 1, 1.37, 1.9]
    sound = drumming(times, 2)
    slices = sc.sample(sound).slices()
    starts = 2 - np.cumsum([each.seconds for each in slices][::-1])[::-1]
    assert starts == pytest.approx(np.array(times) - 0.002, abs=0.0021)
    heard = np.pad(in_a_row(slices), (round(starts[0] * 48000), 0))
    for time in times:
        attack = slice(round(time * 48000), round(time * 48000) + 480)
        assert measure.error_db(heard[attack], sound[attack]) < -50


def test_a_long_file_is_sliced_without_being_loaded(monkeypatch, tmp_path):
    monkeypatch.setattr(sample_data, "_MOST_FRAMES_WHOLE", 200_000)
    # The second and third lie where one stretch of the analysis hands over to the next.
    times = [1, 512 * 1024 / 48000, 2 * 512 * 1024 / 48000 - 0.001, 23]
    sc.Audio(drumming(times, 24), 48000).save(tmp_path / "long.wav")
    slices = sc.sample(tmp_path / "long.wav").slices()
    assert [each.seconds for each in slices] == pytest.approx(np.diff([*times, 24]), abs=0.003)
    assert [impl(each).is_paged for each in slices] == [True, True, False, False]
    assert measure.hit_times(in_a_row(slices[1:3])) == pytest.approx([0.002, 10.924], abs=0.002)


def test_any_instrument_plays_a_slice():
    two_notes = np.concatenate([measure.sine(220, 0.5), measure.sine(330, 0.5)])
    second = sc.sample(two_notes).slices(2)[1]
    for piece in (lambda: sampler(second, note=72), lambda: granulator(second, pitch=12)):
        assert measure.frequency(sc.render(piece).samples[:, 0]) == pytest.approx(660, rel=0.03)


@pytest.mark.parametrize("sound", [np.zeros(9600), [0.5], measure.sine(220, 1)])
def test_a_sound_with_no_hits_is_one_slice(sound):
    assert [each.frames for each in sc.sample(sound).slices()] == [len(sound)]


@pytest.mark.parametrize("count", [0, 2.5, 101, "eight"])
def test_an_impossible_count_is_refused(count):
    with pytest.raises(UsageError, match="count"):
        sc.sample(np.zeros(100)).slices(count)
