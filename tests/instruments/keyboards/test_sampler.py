import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.errors import ControlError
from supercollider_toolkit.instruments import sampler
from supercollider_toolkit.session.sounds import sample_data

from ...support import measure

A440 = sc.Audio(measure.sine(440, 1, 44100), 44100)


@pytest.fixture
def paged(monkeypatch):
    monkeypatch.setattr(sample_data, "_MOST_FRAMES_WHOLE", 1000)


@pytest.mark.parametrize(("note", "hz"), [(69, 440), ("e5", 659.26), ("a2", 110), ("a7", 3520)])
def test_a_note_has_its_pitch_and_ends_with_the_sample(engine, note, hz):
    audio = sc.render(lambda: sampler(A440, root=69, note=note), engine=engine)
    assert measure.cents(measure.frequency(audio.samples[:, 1]), hz) < 1
    assert audio.seconds == pytest.approx(440 / hz, abs=0.005)


def test_at_its_root_it_is_the_sample_forwards_or_backwards(engine):
    sound = np.random.default_rng(0).uniform(-0.5, 0.5, (4800, 2)).astype(np.float32)
    forwards, backwards = (
        sc.render(lambda way=way: sampler(sound, reverse=way), 0.1, engine=engine).samples
        for way in (0, 1)
    )
    assert measure.error_db(forwards[1:4400], sound[1:4400]) < -80
    assert measure.error_db(backwards[400:4400], sound[::-1][400:4400]) < -80


def test_a_loop_is_held_until_released_and_has_its_envelope(engine):
    audio = sc.render(
        lambda: sampler(A440, root=69, note=76, loop=1, attack=0.2, release=0.5, dur=2),
        engine=engine,
    )
    assert np.abs(measure.part(audio, 0.098, 0.102)).max() == pytest.approx(0.25, abs=0.02)
    assert np.abs(measure.part(audio, 1.9, 2)).max() == pytest.approx(0.5, abs=0.01)
    assert measure.decay_time(measure.part(audio, 2)) == pytest.approx(0.5, rel=0.05)
    assert measure.roughness(audio.samples[:, 0]) < 0.005


def test_a_sample_that_is_entered_or_ends_in_mid_cycle_does_not_click():
    audio = sc.render(lambda: sampler(measure.sine(100, 0.5025), position=0.005), 1)
    assert measure.roughness(np.pad(audio.samples[:, 0], 2)) < 0.005


@pytest.mark.usefixtures("paged")
def test_a_long_sample_is_paged_at_the_notes_speed():
    sweep = np.sin(2 * np.pi * np.cumsum(np.linspace(100, 200, 100 * 8000)) / 8000) / 2
    audio = sc.render(lambda: sampler(sc.Audio(sweep, 8000), note=84, reverse=1), sample_rate=16000)
    assert audio.seconds == pytest.approx(25, abs=0.01)
    for second in range(1, 25, 3):
        heard = measure.frequency(measure.part(audio, second - 0.1, second + 0.1), 16000)
        assert heard == pytest.approx(4 * (200 - 4 * second), abs=1)


@pytest.mark.usefixtures("paged")
def test_what_it_cannot_play_is_refused():
    with pytest.raises(ControlError, match="too long to be played 8 times as fast"):
        sc.render(lambda: sampler(A440, note=96), 1)
    with pytest.raises(ControlError, match="cannot take the audio input"):
        sc.render(lambda: sampler(sc.audio_input()), 1, input=A440)
