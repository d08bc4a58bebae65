import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.effects import delay

from ..support import measure
from .rig import impulse, through


def echoes(samples):
    frames = np.flatnonzero(np.abs(samples) > 1e-4)
    return list(frames - 64), samples[frames]


@pytest.mark.parametrize("rate", [44100, 48000, 96000])
def test_echoes_land_on_the_beats_frame_and_fall_by_the_feedback(engine, rate):
    def piece():
        sc.bpm(150)
        with sc.fx(delay, beats=0.75, feedback=0.5, damping=0, mix=1):
            sc.sample(impulse(0.5, 0.25), rate)()

    heard = sc.render(piece, 1.6, sample_rate=rate, engine=engine).samples
    for side, level in enumerate((0.5, 0.25)):
        frames, levels = echoes(heard[:, side])
        assert frames == [round(0.3 * rate) * count for count in range(1, 6)]
        assert levels == pytest.approx(level * 0.5 ** np.arange(5), rel=1e-4)


def test_ping_pong_takes_the_sides_in_turn():
    heard = through(delay, impulse(), 0.45, beats=0.1, damping=0, ping_pong=1, mix=1)
    assert echoes(heard[:, 0])[0] == [4800, 14400]
    assert echoes(heard[:, 1])[0] == [9600, 19200]


@pytest.mark.parametrize("rate", [44100, 96000])
def test_damping_takes_more_treble_from_each_echo(rate):
    heard = through(delay, impulse(), 0.4, rate=rate, beats=0.1, feedback=0.5, damping=1, mix=1)
    for count, echo in enumerate(heard[:, 0].reshape(4, -1)[1:], 1):
        spectrum = np.abs(np.fft.rfft(echo)) / 0.5 ** (count - 1)
        assert spectrum[0] == pytest.approx(1, abs=0.01)
        assert measure.db(spectrum[53]) == pytest.approx(-3 * count, abs=0.2)


def test_it_follows_the_tempo_with_no_click_and_no_bend(engine):
    def piece():
        with sc.fx(delay, beats=0.25, feedback=0, damping=0, mix=1):
            sc.sample(measure.sine(203, 1.6) * np.hanning(76800))()
            with sc.at(0.5):
                sc.sample(impulse())(pan=1)
        for bpm in (70, 95, 131, 64, 100, 240, 120):
            sc.sleep(0.1 if bpm == 70 else 0.03)
            sc.bpm(bpm)
        sc.sleep(0.3)
        for bpm in (90, 77, 150):
            sc.sleep(0.4)
            sc.bpm(bpm)

    left, right = sc.render(piece, 2, engine=engine).samples.T
    assert measure.roughness(left) < 0.001
    assert measure.rms(measure.band(left, 600, None)) < 0.001 * measure.rms(left)
    clicked = 0.1 + sum(0.03 * 60 / bpm for bpm in (70, 95, 131, 64, 100, 240)) + 0.22 / 2
    assert np.argmax(right - left) - 64 == pytest.approx(48000 * (clicked + 0.125), abs=1)


def test_a_time_that_is_too_long_is_halved_and_the_effect_waits_for_it():
    def piece():
        sc.bpm(30)
        with sc.fx(delay, beats=4, feedback=0, damping=0, mix=1):
            sc.sample(impulse())()

    assert echoes(sc.render(piece).samples[:, 0])[0] == [4 * 48000]


def test_a_drone_cannot_pile_up_without_bound():
    heard = through(delay, measure.sine(128, 3), 3, beats=1 / 64, feedback=0.98, damping=0, mix=1)
    assert 1.5 < np.abs(heard).max() < 2.6
