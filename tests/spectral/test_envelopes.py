import numpy as np
import pytest
from scipy import signal

import supercollider_toolkit as sc
from supercollider_toolkit.errors import ControlError
from supercollider_toolkit.spectral import cepstral_envelope, resynth

from ..effects.rig import noise
from ..support import measure
from .rig import RATE, level_db, levels_at, response_of, steady, wet


def vowel(seconds, formant=1500):
    """It repeats with each hop, so that every frame is the same."""
    hz = np.fft.rfftfreq(256, 1 / RATE)
    shape = 1 / (1 + ((hz - formant) / 400) ** 2) + 0.3 / (1 + ((hz - 6000) / 900) ** 2) + 0.003
    period = np.fft.irfft(shape * np.exp(2j * np.pi * np.random.default_rng(1).random(len(hz))))
    return sc.Audio(np.resize(period, round(seconds * RATE)) * 10, RATE)


def envelopes(samples, smoothing, size=1024):
    """In dB, for each frame whose end is a multiple of the hop."""
    window = signal.get_window("hann", size)
    padded = np.pad(samples.astype(float), size - size // 4)
    frames = np.lib.stride_tricks.sliding_window_view(padded, size)[:: size // 4]
    power = np.abs(np.fft.rfft(frames * window)) ** 2 / (window @ window) / 0.25**2
    cepstrum = np.fft.irfft(10 * np.log10(power + 1e-12))
    kept = RATE // smoothing
    cepstrum[:, kept + 1 : size - kept] = 0
    return np.fft.rfft(cepstrum).real, frames


def cross_synthesis(carrier, voice, smoothing, size=1024):
    window, hop = signal.get_window("hann", size), size // 4
    levels, frames = envelopes(voice, smoothing)[0], envelopes(carrier, smoothing)[1]
    sound = np.zeros(len(carrier) + 2 * size)
    for index, frame in enumerate(np.fft.irfft(np.fft.rfft(frames * window) * 10 ** (levels / 20))):
        sound[index * hop :][:size] += frame * window / 1.5
    return sound[size - hop :][: len(carrier)]


def speech(data, seconds):
    import soxr

    audio = sc.Audio.load(data / "audio/speech.flac")
    return soxr.resample(audio.samples[:, 0], audio.sample_rate, RATE)[: round(seconds * RATE)]


def apart_db(heard, wanted):
    ours, theirs = (np.abs(signal.stft(each, nperseg=1024)[2]) for each in (heard, wanted))
    return measure.rms(20 * np.log10(ours / theirs)[:, 2:-2])


@pytest.mark.parametrize("smoothing", [2000, 400, 100])
def test_the_envelope_of_speech_is_numpys_in_every_frame(smoothing, data, engine):
    voice, carrier = speech(data, 2), noise(2)[:, 0]
    heard = wet(carrier, envelope=sc.Audio(voice, RATE), smoothing=smoothing, engine=engine)
    wanted = cross_synthesis(carrier, voice, smoothing)
    assert apart_db(heard, wanted) < 1
    assert measure.error_db(heard, wanted) < -60


def carried(voice):
    """In each octave from 200 Hz, how a saw chord's loudness goes with the voice that it took."""
    turns = 2 * np.pi * np.arange(len(voice)) / RATE
    chord = sum(signal.sawtooth(turns * hz) for hz in (110, 138.6, 164.8)) / 10
    heard = wet(chord, envelope=sc.Audio(voice, RATE))

    def loudness(sound, low):
        return np.sqrt((measure.band(sound, low, 2 * low) ** 2).reshape(-1, 1200).mean(axis=1))

    lows = (200, 400, 800, 1600, 3200)
    return [np.corrcoef(loudness(voice, low), loudness(heard, low))[0, 1] for low in lows]


def test_speech_on_a_saw_chord_carries_the_speechs_band_envelopes(data):
    assert min(carried(speech(data, 10))) > 0.8


@pytest.mark.parametrize(
    ("controls", "formant"),
    [({}, 1500), ({"pitch": 12}, 3000), ({"shift": 700}, 2200), ({"pitch": -12}, 750)],
)
def test_it_is_transposed_and_shifted(controls, formant):
    hz, levels = response_of(envelope=cepstral_envelope(vowel(1), smoothing=700, **controls))
    assert hz[np.argmax(levels)] == pytest.approx(formant, rel=0.05)


def test_little_smoothing_keeps_single_harmonics():
    def ripple(smoothing):
        hz, levels = response_of(envelope=vowel(1), smoothing=smoothing, size=2048)
        return np.interp(1500, hz, levels) - np.interp([1406.25, 1593.75], hz, levels).mean()

    assert ripple(50) > 20
    assert abs(ripple(400)) < 2


def test_a_frozen_envelope_outlasts_its_sound_and_can_still_be_played():
    def piece():
        voice = cepstral_envelope(vowel(0.4))
        with sc.fx(resynth, envelope=voice):
            steady(1500, amp=0.01)
        for controls in ({"freeze": 1}, {"shift": 2000}, {"shift": 0}, {"freeze": 0}):
            sc.sleep(0.3)
            voice.ctl(**controls)

    heard = sc.render(piece, 1.5).samples[:, 0]
    before, frozen, shifted, back, thawed = levels_at(heard, [0.2, 0.55, 0.8, 1.1, 1.4], 1500)
    assert [frozen, back] == pytest.approx([before] * 2, abs=0.1)
    assert shifted < before - 10
    assert thawed < before - 40


def test_frozen_from_the_start_it_holds_the_first_sound():
    late = sc.Audio(np.r_[np.zeros(4800), vowel(0.2).samples[:, 0]], RATE)
    tone = measure.sine(1500, 1, level=0.01)
    frozen, running = wet(tone, envelope=late, freeze=1), wet(tone, envelope=vowel(1))
    assert level_db(frozen[24000:-4800], 1500) == pytest.approx(
        level_db(running[24000:-4800], 1500), abs=0.5
    )


def test_its_depth_fades_it_in_and_none_takes_it_away():
    def piece():
        with sc.fx(resynth, envelope=cepstral_envelope(vowel(1), depth=0)) as unit:
            steady(1500)
        for controls in ({"envelope_depth": 0.5}, {"envelope_depth": 1}, {"envelope": None}):
            sc.sleep(0.2)
            unit.ctl(**controls)

    none, half, full, gone = levels_at(
        sc.render(piece, 0.8).samples[:, 0], [0.15, 0.35, 0.55, 0.75], 1500
    )
    assert abs(full) > 3
    assert [none, half, gone] == pytest.approx([0, full / 2, 0], abs=0.1)


def test_a_wrong_control_is_named():
    with pytest.raises(ControlError, match="Did you mean 'smoothing'"):
        cepstral_envelope(vowel(0.1), smooth=300)
    with pytest.raises(ControlError, match="outside 10 to 8000 Hz"):
        cepstral_envelope(vowel(0.1)).ctl(smoothing=0.5)
