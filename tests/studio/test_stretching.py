import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.errors import UsageError
from supercollider_toolkit.instruments import vocoder, wsola

from .. import measure


@pytest.mark.parametrize("name", ["song", "speech", "strings", "trumpet", "guitar", "percussion"])
@pytest.mark.parametrize("rate", [0.5, 1.5])
@pytest.mark.parametrize("method", ["ola", "wsola", "pv"])
def test_recordings_keep_their_level(name, rate, method, data):
    original = sc.Audio.load(data / f"audio/{name}.flac")
    result = sc.stretch(original, rate, method=method)
    assert result.samples.shape == (round(len(original.samples) / rate), original.channels)
    assert abs(measure.db(measure.rms(result.samples) / measure.rms(original.samples))) < 1.5


@pytest.mark.parametrize(("rate", "channels"), [(8000, 1), (44100, 3), (192_000, 8)])
def test_each_channel_stays_itself_at_any_sample_rate(rate, channels, engine):
    frequencies = [200 * (channel + 1) for channel in range(channels)]
    original = sc.Audio(np.column_stack([measure.sine(hz, 1, rate) for hz in frequencies]), rate)
    result = sc.stretch(original, 0.8, pitch=12, engine=engine)
    assert (result.sample_rate, result.samples.shape) == (rate, (rate * 1.25, channels))
    found = [measure.frequency(channel, rate) for channel in result.samples.T]
    assert found == pytest.approx([2 * hz for hz in frequencies], abs=6)


@pytest.mark.parametrize("frames", [1, 4, 480, 48000])
def test_silence_and_tiny_sounds_give_sensible_output(frames):
    for value in (0, 0.5):
        result = sc.stretch(sc.Audio(np.full(frames, value), 48000), 0.5).samples
        assert len(result) == 2 * frames
        assert np.abs(result).max() <= value * 1.2
        assert frames < 480 or np.abs(result).max() >= value * 0.9


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"rate": 0}, "rate=0 would hardly move"),
        ({"rate": 5}, "rate must be from -4 to 4"),
        ({"rate": float("nan")}, "rate must be a finite number"),
        ({"rate": 0.001}, "the limit is 12 hours"),
        ({"pitch": 30}, "pitch=30 is outside -24 to 24 semitones"),
        ({"method": "olaa"}, "Did you mean 'ola'"),
    ],
)
def test_what_is_past_the_limits_is_refused(arguments, message):
    with pytest.raises(UsageError, match=message):
        sc.stretch(sc.Audio(np.zeros(8000 * 60), 8000), **arguments)


@pytest.mark.parametrize("instrument", [vocoder, wsola])
def test_sweeping_through_zero_jumping_and_looping_make_no_click(instrument):
    def piece():
        voice = instrument(measure.sine(100, 0.5), rate=2, loop=1, position=0.305)
        voice.ctl(rate=-2, over=2)
        for change in ({"position": 0.77}, {"pitch": 5}, {"rate": 4}, {"amp": 0.2}):
            sc.sleep(0.8)
            voice.ctl(**change)
        voice.release()

    samples = sc.render(piece).samples[:, 0]
    assert measure.roughness(np.pad(samples, 2)) < 0.01
    assert measure.rms(samples) > 0.25


@pytest.mark.parametrize("rate", [8000, 44100, 192_000])
@pytest.mark.parametrize("method", ["wsola", "pv"])
def test_awkward_sounds_give_finite_sensible_output(rate, method):
    square = np.sign(measure.sine(100, 1, rate))
    for sound in (np.zeros(rate), np.full(rate, -0.5), square, square[: rate // 100]):
        result = sc.stretch(sc.Audio(sound, rate), 0.5, method=method).samples
        assert len(result) == 2 * len(sound)
        assert 0.4 * measure.rms(sound) <= measure.rms(result) <= 1.1 * measure.rms(sound)
