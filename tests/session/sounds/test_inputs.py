import gc

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.errors import ControlError, RenderError, UsageError
from supercollider_toolkit.instruments import granulator, player, psola, stretcher, vocoder, wsola

from ...support import measure, scenes
from ...support.servers import loop_back, recording, synths_playing, wait_until
from ...support.sounds import tone

RISING = sc.Audio(scenes.rising(12), 48000)


def place(heard, at):
    """The second of the input that is heard at this one."""
    return (measure.frequency(measure.part(heard, at - 0.1, at + 0.1)) - 400) / 100


def played(instrument, changes, length, **ring):
    def piece():
        voice = instrument(sc.audio_input(**ring))
        for at, change in changes.items():
            with sc.at(at):
                voice.ctl(**change)

    return sc.render(piece, length, input=RISING)


@pytest.mark.parametrize("instrument", [stretcher, vocoder, wsola, granulator, player])
def test_at_rate_1_it_is_the_input_after_the_delay(instrument, engine):
    noise = np.random.default_rng(0).uniform(-0.5, 0.5, (5 * 48000, 2))
    piece = lambda: instrument(sc.audio_input(1, delay=0.3))  # noqa: E731
    heard = sc.render(piece, 5, input=sc.Audio(noise, 48000), engine=engine).samples
    assert measure.error_db(heard[48000:], noise[48000 - 14400 : -14400]) < -50


@pytest.mark.parametrize("instrument", [stretcher, wsola])
def test_it_slows_down_and_then_catches_up_with_the_present(instrument):
    heard = played(instrument, {2: {"rate": 0.5}, 6: {"rate": 3}}, 12)
    places = [place(heard, at) for at in (1.5, 4, 5.5, 6.4, 9, 11)]
    assert places == pytest.approx([1.25, 2.75, 3.5, 4.95, 8.75, 10.75], abs=0.08)
    assert measure.roughness(measure.part(heard, 0.5)) < 0.03


def test_a_freeze_outlasts_the_ring_and_position_0_is_the_present_again():
    heard = played(stretcher, {2: {"rate": 0}, 9: {"rate": 1, "position": 0}}, 12, seconds=1)
    assert [place(heard, at) for at in range(3, 9)] == pytest.approx([1.75] * 6, abs=0.03)
    assert measure.rms(measure.part(heard, 8, 9)) == pytest.approx(0.4 / 2**0.5, 0.1)
    assert place(heard, 11) == pytest.approx(10.75, abs=0.03)


def test_a_whole_ring_behind_it_jumps_to_the_present():
    heard = played(stretcher, {1: {"rate": 0.5}}, 8, seconds=2)
    assert [place(heard, at) for at in (4.5, 6)] == pytest.approx([2.5, 5.25], abs=0.05)


def test_position_reaches_back_and_it_can_play_backwards():
    heard = played(stretcher, {6: {"position": 0.5}, 8: {"rate": -1}}, 10, seconds=8)
    assert [place(heard, at) for at in (7, 9)] == pytest.approx([2.75, 2.75], abs=0.05)


def test_a_render_ends_without_waiting_for_the_recorder():
    assert sc.render(lambda: stretcher(sc.audio_input(), dur=1), input=RISING).seconds < 12.1
    with pytest.raises(RenderError, match="on the input"):
        sc.render(lambda: stretcher(sc.audio_input()), input=RISING)


def test_what_cannot_be_done_with_the_input_is_refused():
    for piece, error, message in (
        (lambda: psola(sc.audio_input()), ControlError, "must analyse"),
        (lambda: stretcher(sc.audio_input(), beats=4), ControlError, "no length"),
        (lambda: sc.audio_input(channels=2), UsageError, "needs 2 of the audio inputs, and there"),
        (lambda: sc.audio_input(500), UsageError, "last 173 s can be kept"),
    ):
        with pytest.raises(error, match=message):
            sc.render(piece, 1, input=RISING)
    with pytest.raises(UsageError, match="Give the render an input"):
        sc.render(sc.audio_input, 1)


def test_live_it_freezes_what_came_in_and_records_again_after_a_stop(live, tmp_path):
    loop_back(live)
    heard = sc.audio_input(channels=1)
    for hz in (330, 550):
        source = tone(freq=hz, pan=-1)
        voice = stretcher(heard, pan=1)
        with recording(live, tmp_path) as take:
            take.wait(1)
            voice.ctl(rate=0)
        (tmp_path / "take.wav").unlink()
        source.kill()
        sc.status()
        with recording(live, tmp_path) as take:
            sc.sleep(0.5)
        assert measure.frequency(take.audio.samples[:, 1]) == pytest.approx(hz, abs=1)
        assert measure.rms(take.audio.samples[:, 1]) == pytest.approx(0.25 / 2**0.5, 0.2)
        (tmp_path / "take.wav").unlink()
        sc.stop()
        wait_until(lambda: synths_playing() == 0)


def test_the_recorder_ends_when_nothing_refers_to_it(live):
    heard = sc.audio_input()
    assert synths_playing() == 1
    del heard
    gc.collect()
    wait_until(lambda: synths_playing() == 0)


def test_after_a_long_freeze_it_goes_on_from_the_present():
    heard = played(stretcher, {2: {"rate": 0}, 7: {"rate": 1}}, 9, seconds=2)
    assert place(heard, 8) == pytest.approx(7.75, abs=0.03)


def test_a_ramp_of_position_sets_out_from_where_it_has_fallen_to():
    heard = played(stretcher, {1: {"rate": 0.5}, 5: {"rate": 1}, 6: {"position": 0, "over": 4}}, 9)
    assert place(heard, 8) == pytest.approx(6.75, abs=0.15)
