import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.errors import UsageError
from supercollider_toolkit.instruments import granulator, player, vocoder, wsola
from supercollider_toolkit.session.sounds import sample_data

from ...support import measure


def noise(frames, channels=2):
    return np.random.default_rng(0).uniform(-0.5, 0.5, (frames, channels)).astype(np.float32)


@pytest.fixture
def paged(monkeypatch):
    monkeypatch.setattr(sample_data, "_MOST_FRAMES_WHOLE", 1000)


@pytest.mark.parametrize(("frames", "channels"), [(1, 2), (100, 2), (4800, 2), (1000, 8)])
def test_a_sample_plays_bit_for_bit_from_its_exact_frame(engine, frames, channels):
    sound = noise(frames, channels)

    def piece():
        with sc.at(1001 / 48000):
            sc.sample(sound)()

    audio = sc.render(piece, 0.2, channels=channels, engine=engine)
    assert np.array_equal(audio.samples, np.pad(sound, ((1001, 9600 - 1001 - frames), (0, 0))))


def test_backwards_looping_and_from_the_middle(engine):
    sound = noise(1000)

    def heard(**controls):
        return sc.render(lambda: sc.sample(sound)(**controls), 0.05, engine=engine).samples

    assert np.array_equal(heard(rate=-1), np.pad(sound[::-1], ((0, 1400), (0, 0))))
    assert np.array_equal(heard(loop=1), np.tile(sound, (3, 1))[:2400])
    assert np.array_equal(heard(position=0.75), np.pad(sound[750:], ((0, 2150), (0, 0))))


def test_a_file_keeps_its_pitch_and_length_at_another_rate(tmp_path):
    sc.Audio(measure.sine(440, 1, 22050), 22050).save(tmp_path / "a.flac")
    outside = sc.sample(tmp_path / "a.flac")
    assert sc.sample(str(tmp_path / "a.flac")) is outside
    audio = sc.render(outside)
    assert audio.seconds == pytest.approx(1, abs=0.005)
    assert measure.frequency(audio.samples[:, 1]) == pytest.approx(440, abs=0.1)


def test_jumps_make_no_click_however_fast_they_come():
    def piece():
        tape = sc.sample(measure.sine(100, 10))(position=0.5)
        for index in range(200):
            sc.sleep((0.001, 0.004, 0.03)[index % 3])
            tape.ctl(position=index * 0.618 % 0.9)

    audio = sc.render(piece, 2.5)
    assert measure.roughness(audio.samples[:, 0]) < 0.01
    assert measure.rms(audio.samples) > 0.25


def test_the_same_position_twice_is_two_jumps():
    def piece():
        tape = sc.sample(np.arange(48000) / 48000)()
        for _ in range(2):
            sc.sleep(0.4)
            tape.ctl(position=0)

    assert sc.render(piece, 1).samples[-1, 0] == pytest.approx(0.2, abs=0.003)


def test_an_ordinary_control_gets_the_buffers_number(paged):
    @sc.defsynth
    def length(buffer=0):
        return ug.BufFrames.kr(buffer)

    assert sc.render(lambda: length(buffer=sc.sample(noise(5000))), 0.01).samples[-1, 0] == 5000


def jumps_and_turns(instrument, sound):
    voice = instrument(sound, rate=4, loop=1)
    other = instrument(sound, rate=-3, position=0.5, amp=0.5)
    for change in ({"position": 0.93}, {"rate": -4, "over": 6}, {"position": 0.3, "over": 3}):
        sc.sleep(10)
        voice.ctl(**change)
    other.ctl(rate=0)


@pytest.mark.parametrize("instrument", [player, granulator, vocoder, wsola])
def test_paging_does_not_change_the_sound(instrument, engine, monkeypatch):
    sound = sc.Audio(measure.sine(3.3, 200, 8000) + measure.sine(0.01, 200, 8000), 8000)

    def heard():
        piece = lambda: jumps_and_turns(instrument, sound)  # noqa: E731
        return sc.render(piece, 50, sample_rate=8000, channels=1, engine=engine).samples

    whole = heard()
    monkeypatch.setattr(sample_data, "_MOST_FRAMES_WHOLE", 1000)
    assert np.abs(heard() - whole).max() < 0.005


@pytest.mark.parametrize("control", ["rate", "position"])
def test_paging_offline_allows_for_a_control_that_follows_a_bus(paged, control):
    def piece():
        knob = sc.control_bus({"rate": 4, "position": 0.7}[control])
        sc.sample(np.full(8000 * 200, 0.5), 8000)(**{control: knob})

    assert sc.render(piece, 40, sample_rate=8000).samples.min() == pytest.approx(0.5)


def test_what_cannot_be_a_sample_is_refused():
    for source, message in (
        ([], "empty"),
        ([0, np.nan], "NaN"),
        (np.zeros((10, 9)), "9 channels"),
        (np.zeros((2, 1000)), "Transpose"),
        (None, "real numbers"),
    ):
        with pytest.raises(UsageError, match=message):
            sc.sample(source)
