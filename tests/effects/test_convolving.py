import re
import threading

import numpy as np
import pytest
import soundfile
from scipy.signal import fftconvolve

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.effects import convolution
from supercollider_toolkit.errors import ControlError

from ..support import measure
from ..support.servers import recording, wait_until
from .rig import impulse, noise, through


def room(seconds, channels=2, rate=48000):
    frames = max(round(seconds * rate), 1)
    hiss = np.random.default_rng(1).normal(0, 0.02, (frames, channels))
    return (hiss * np.exp(-3 * np.arange(frames) / frames)[:, None]).astype(np.float32)


@pytest.mark.parametrize(
    ("frames", "channels"), [(1, 1), (64, 2), (65, 1), (1984, 2), (1985, 2), (240_000, 2)]
)
def test_it_is_scipys_convolution_with_no_latency_to_the_end_of_the_tail(frames, channels, engine):
    sound, ir = noise(0.2), room(frames / 48000, channels)
    heard = through(convolution, sound, engine=engine, ir=ir, normalize=0)
    wanted = fftconvolve(sound.astype(float), np.broadcast_to(ir, (frames, 2)), axes=0)
    assert len(wanted) <= len(heard) < len(wanted) + 24000
    assert measure.error_db(heard[: len(wanted)], wanted) < -110


def test_an_echo_after_a_long_silence_is_waited_for():
    ir = np.zeros(96001)
    ir[[0, -1]] = 1, 0.5
    heard = through(convolution, impulse(), ir=ir, normalize=0)
    assert heard[[64, 96064], 0] == pytest.approx([1, 0.5], abs=1e-5)


def test_it_takes_a_file_a_sample_an_audio_and_a_list(tmp_path):
    ir, sound = room(0.05), sc.Audio(noise(0.1), 48000)
    soundfile.write(path := tmp_path / "hall, big.wav", ir, 48000, "FLOAT")
    wanted = fftconvolve(sound.samples, ir, axes=0)[:4800]
    for given in (path, str(path), sc.sample(path), sc.Audio(ir, 48000), ir.tolist()):
        heard = sc.process(sound, convolution, ir=given, normalize=0, mix=0.25).samples
        assert measure.error_db(heard, 0.25 * wanted + 0.75 * sound.samples) < -110


@pytest.mark.parametrize(("own", "rate"), [(44100, 48000), (96000, 44100)])
def test_at_another_sample_rate_it_has_the_same_gain_and_phase(own, rate):
    ir = np.pad(room(0.2, 1, own)[:, 0], (own // 100, 0))
    heard = through(convolution, impulse(), 1, rate=rate, ir=sc.Audio(ir, own), normalize=0)
    measured, wanted = np.fft.rfft(heard[64:, 0], rate), np.fft.rfft(ir, own)
    assert measure.db(np.abs(measured[:16000] - wanted[:16000]).max() / abs(wanted).mean()) < -50


def test_normalized_a_room_and_a_speaker_leave_pink_noise_as_loud():
    white = np.fft.rfft(noise(2), axis=0)
    hz = np.arange(len(white))[:, None] / 2
    pink = np.fft.irfft(white * (hz > 40) * 30 / np.sqrt(hz + 1), axis=0).astype(np.float32)
    speaker = measure.band(np.eye(1, 2000)[0], 80, 4000) * 0.01
    for ir in (50 * room(0.3), speaker, [0, 0.1]):
        heard = through(convolution, pink, 2, ir=ir)
        assert abs(measure.db(measure.rms(heard[24000:]) / measure.rms(pink))) < 1


def test_a_loop_that_gives_it_again_keeps_one_effect_running():
    @sc.defsynth
    def census():
        return ug.NumRunningSynths.kr()

    def piece():
        census(out=2)

        @sc.loop
        def taps():
            with sc.fx(convolution, ir=room(2)):
                sc.sample(impulse(), 48000)()
            yield 0.1

    assert sc.render(piece, 1, channels=4).samples[2400:, 2].max() <= 4


@pytest.mark.parametrize(
    ("ir", "said"),
    [
        (None, "needs an impulse response"),
        (3, "takes a sound file"),
        (np.zeros(10), "is silent"),
        (np.ones((10, 4)), "one or two channels"),
        (sc.Audio(np.ones(480_000), 8000), "at most 59 s"),
    ],
    ids=["none", "number", "silent", "wide", "long"],
)
def test_what_is_no_impulse_response_is_refused(ir, said):
    with pytest.raises(ControlError, match=said):
        through(convolution, impulse(), ir=ir)


def test_its_response_cannot_change_as_it_plays():
    with pytest.raises(ControlError, match="cannot change its ir"):
        through(convolution, impulse(), ir=[1], then=lambda unit: unit.ctl(ir=[0, 1]))


@sc.defsynth
def click():
    return ug.Impulse.ar(0) * 0.4 + ug.Line.kr(0, 0, 0.01, done_action=2)


@pytest.mark.parametrize("is_made_ahead", [False, True])
def test_live_no_note_waits_for_a_long_response(is_made_ahead, roomy, tmp_path, monkeypatch):
    ir = np.zeros((6 * 44100, 2), np.float32)
    ir[441], ir[-1] = 1, 1e-4
    soundfile.write(path := tmp_path / "ir.wav", ir, 44100, "FLOAT")
    ahead = is_made_ahead and convolution(ir=path, normalize=0)
    # Whatever the machine's speed, it cannot be loaded until some notes have been heard.
    may_load, load = threading.Event(), roomy.resources.load_buffer
    monkeypatch.setattr(roomy.resources, "load_buffer", lambda *x: may_load.wait(30) and load(*x))

    with recording(roomy, tmp_path) as take:

        @sc.loop(quant=1)
        def taps():
            click(pan=1)
            with ahead or sc.fx(convolution, ir=path, normalize=0):
                click(pan=-1)
            yield 0.1

        take.wait(2.5)
        may_load.set()
        wait_until(lambda: "convolution" in re.findall(r"convolution\w*", str(sc.tree())))
        take.wait(0.3)
    wet, dry = (onsets(take.audio.samples[:, side]) for side in (0, 1))
    assert np.diff(dry) == pytest.approx(0.1, abs=0.001)
    assert wet[:3] - dry[:3] == pytest.approx(0.01 * is_made_ahead, abs=0.001)
    assert wet[wet > dry[-2]][0] - dry[-2] == pytest.approx(0.01, abs=0.001)


def onsets(samples):
    loud = np.flatnonzero(samples > 0.15)
    return loud[np.diff(loud, prepend=-48000) > 2400] / 48000


def test_a_pattern_plays_through_it(tmp_path):
    soundfile.write(path := tmp_path / "an echo.wav", np.eye(1, 4801, 4800)[0], 48000, "FLOAT")
    line = sc.pattern("x x").fx(convolution, ir=str(path), mix="1 0")
    heard = sc.render(lambda: sc.play(click, line, beats=1))
    assert onsets(heard.samples[:, 0]) == pytest.approx([0.1, 0.5], abs=1e-4)
