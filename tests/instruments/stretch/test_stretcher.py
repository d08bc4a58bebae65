import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.instruments import stretcher
from supercollider_toolkit.session.sounds import sample_data

from ...benchmarks import stretch_score
from ...benchmarks.stretch_quality import ours
from ...support import measure, scenes

TIMES = np.array([0, 0.31, 0.5, 1.02, 1.3, 1.77])
BAND = scenes.hits(TIMES, 2) + scenes.chord([110, 165, 277], 2)


@pytest.mark.parametrize("name", ["song", "speech", "percussion"])
def test_at_rate_1_a_recording_comes_back_to_80_db(name, data, engine):
    original = sc.Audio.load(data / f"audio/{name}.flac")
    assert measure.error_db(sc.stretch(original, engine=engine).samples, original.samples) < -80


def test_as_an_instrument_it_starts_on_its_frame_and_ends_with_the_sample(engine):
    def piece():
        sc.sleep(1001 / 48000)
        stretcher(BAND)

    heard = sc.render(piece, engine=engine).samples[1001:, 0]
    assert measure.error_db(heard[: len(BAND)], BAND) < -80
    assert len(heard) < len(BAND) + 600


@pytest.mark.parametrize("rate", [0.1, 0.5, 1.37, 3])
def test_each_hit_comes_once_on_time_and_keeps_its_shape(rate, engine):
    drums = scenes.hits(TIMES, 2)
    result = sc.stretch(sc.Audio(drums, 48000), rate, engine=engine).samples[:, 0]
    assert measure.hit_times(result) == pytest.approx(TIMES / rate, abs=3e-4)
    for start in np.round(TIMES[1:] / rate * 48000).astype(int):
        before, hit = result[start - 2000 : start - 200], result[start - 200 : start + 1000]
        assert np.correlate(hit, drums[:600]).max() == pytest.approx(
            drums[:600] @ drums[:600], 0.02
        )
        assert measure.db(measure.rms(before) / measure.rms(hit)) < -40


def test_backwards_the_hits_swell_to_their_places():
    result = sc.stretch(sc.Audio(BAND, 48000), -0.5).samples[::-1, 0]
    assert measure.hit_times(result) == pytest.approx(2 * TIMES, abs=1e-3)


@pytest.mark.parametrize("times", [[0], TIMES])
def test_hits_keep_time_in_a_loop_at_another_sample_rate_and_pitch(times):
    loop = sc.Audio(scenes.hits(times, 2, 44100), 44100)
    heard = sc.render(lambda: stretcher(loop, rate=0.8, pitch=-3, loop=1), 7.45)
    wanted = [(2 * lap + time) / 0.8 for lap in range(3) for time in times]
    assert measure.hit_times(heard.samples[:, 0]) == pytest.approx(wanted, abs=5e-4)


def test_a_jump_is_heard_at_once_with_its_hit_and_its_notes():
    sound = np.r_[measure.sine(300, 1), measure.sine(500, 1) + scenes.hits([0], 1)]

    def piece():
        voice = stretcher(sound, rate=0.3, position=0.1)
        for _ in range(3):
            sc.sleep(0.5)
            voice.ctl(position=0.5)

    heard = sc.render(piece, 2)
    assert measure.hit_times(heard.samples[:, 0]) == pytest.approx([0.5, 1, 1.5], abs=2e-3)
    assert measure.frequency(measure.part(heard, 0.51, 0.55)) == pytest.approx(500, abs=5)
    levels = [measure.rms(measure.part(heard, at, at + 0.02)) for at in np.arange(0.52, 0.98, 0.02)]
    assert levels == pytest.approx([0.5**1.5] * len(levels), rel=0.1)


def test_back_at_rate_1_it_comes_to_be_the_sample_again():
    sound = np.tile(BAND[:48000], 12)

    def piece():
        voice = stretcher(sound, rate=0.5)
        sc.sleep(2)
        voice.ctl(rate=1)

    heard = sc.render(piece, 12).samples[:, 0]
    assert measure.error_db(heard[-96000:], sound[-144000:-48000]) < -40


@pytest.mark.parametrize("is_long", [False, True])
def test_pages_neither_lose_a_hit_nor_play_it_twice(is_long, monkeypatch, caplog):
    if is_long:
        monkeypatch.setattr(sample_data, "_MOST_FRAMES_WHOLE", 1000)
    times = np.array([1, 12.99, 15.999, 19.001, 32, 48.002, 69.9])
    sound = sc.Audio(scenes.hits(times, 70, 16000) + scenes.chord([220], 70, 16000), 16000)
    heard = sc.render(lambda: stretcher(sound, rate=4, loop=1), 30, sample_rate=16000)
    wanted = np.r_[times, 70 + times[:-1]] / 4
    assert measure.hit_times(heard.samples[:, 0], 16000) == pytest.approx(wanted, abs=5e-4)
    assert not caplog.text


def test_a_chord_and_a_voice_in_one_recording_are_both_kept():
    chord, partials = stretch_score.chord(1, 7)
    both = sc.Audio(np.r_[chord, stretch_score.voice(1, 7)], 44100)
    held, sung = np.split(sc.stretch(both, 0.8).samples[:, 0], 2)
    assert stretch_score.tonal_error(held, partials) < -40
    assert stretch_score.spectrogram_error(sung, stretch_score.voice(0.8, 7), 2048) < -26


def test_it_is_ahead_of_the_best_peer_in_each_column():
    """The limits are the peers' best in docs/figures.md, less the lead that we claim."""
    limits = {
        "tonal": -40,
        "voice": -29,
        "attack": -12,
        "mix": -14,
        "stereo": -50.5,
        "timing_ms": 2.5,
    }
    row = stretch_score.score(ours("auto"), [], seed=11)
    assert {name: row[name] for name, limit in limits.items() if row[name] > limit} == {}
