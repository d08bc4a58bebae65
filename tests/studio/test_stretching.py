import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.errors import UsageError
from supercollider_toolkit.instruments import psola, stretcher, vocoder, wsola

from ..support import measure, scenes


@pytest.mark.parametrize("name", ["song", "speech", "strings", "trumpet", "guitar", "percussion"])
@pytest.mark.parametrize("rate", [0.5, 1.5])
@pytest.mark.parametrize("method", ["ola", "wsola", "pv", "auto"])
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
        ({"seconds": 10}, "needs a rate of 6, and 4 is the most. The shortest is 15 s"),
        ({"seconds": 0}, "seconds must be"),
        ({"seconds": 100, "rate": 2}, "give only one"),
        ({"rate": [(2, 1), (1, 2)]}, "must rise, and 1 follows 2"),
        ({"rate": [(1, 1), (2, 0)]}, "stands still from 2 s"),
        ({"rate": [(1, -1)]}, "A curve's rate must be from 0 to 4"),
        ({"rate": [1, 2]}, "list of .second of the source, rate. points"),
        ({"method": "olaa"}, "Did you mean 'ola'"),
    ],
)
def test_what_is_past_the_limits_is_refused(arguments, message):
    with pytest.raises(UsageError, match=message):
        sc.stretch(sc.Audio(np.zeros(8000 * 60), 8000), **arguments)


@pytest.mark.parametrize("instrument", [vocoder, wsola, stretcher, psola])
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


@pytest.mark.parametrize("rate", [8000, 44100, 384_000])
@pytest.mark.parametrize("method", ["wsola", "pv", "psola", "auto"])
def test_awkward_sounds_give_finite_sensible_output(rate, method):
    square = np.sign(measure.sine(100, 1, rate))
    for sound in (np.zeros(rate), np.full(rate, -0.5), square, square[: rate // 100]):
        result = sc.stretch(sc.Audio(sound, rate), 0.5, method=method).samples
        assert len(result) == 2 * len(sound)
        assert 0.4 * measure.rms(sound) <= measure.rms(result) <= 1.1 * measure.rms(sound)


@pytest.mark.parametrize(
    ("curve", "seconds", "wanted", "length"),
    [
        # From 1 to 0.5 over 1.5 s of the source takes 2 s, and 0.875 s of it take the first.
        ([(1, 1), (2.5, 0.5)], None, [0.5, 1, 2, 3, 4], 6),
        ([(1, 1), (2.5, 0.5)], 3, [0.25, 0.5, 1, 1.5, 2], 3),
        ([(1, 2), (1, 0.5)], None, [0.25, 0.5, 2.25, 3.5, 4.5], 6.5),
        (1, 5, [0.625, 1.25, 2.34375, 3.125, 3.75], 5),
    ],
)
def test_hits_fall_where_a_curve_or_a_length_puts_them(curve, seconds, wanted, length):
    drums = sc.Audio(scenes.hits([0.5, 1, 1.875, 2.5, 3], 4), 48000)
    result = sc.stretch(drums, curve, seconds=seconds).samples[:, 0]
    assert len(result) == length * 48000
    assert measure.hit_times(result) == pytest.approx(wanted, abs=0.004)


@pytest.mark.parametrize("method", ["auto", "wsola"])
def test_a_curve_may_go_on_past_the_sources_end(method):
    result = sc.stretch(sc.Audio(scenes.rising(3), 48000), [(0, 1), (8, 3)], method=method)
    assert len(result.samples) == 2 * 48000
    assert measure.frequency(measure.part(result, 1.75, 1.85)) == pytest.approx(661, abs=5)


def test_treble_that_is_shifted_past_the_top_does_not_fold_back():
    sound = sc.Audio(measure.sine(1000, 1) + measure.sine(15000, 1), 48000)
    middle = measure.part(sc.stretch(sound, pitch=12), 0.2, 0.8)
    spectrum = np.abs(np.fft.rfft(middle * np.hanning(len(middle)), 48000))
    assert measure.db(spectrum[2100:].max() / spectrum[2000]) < -60


@pytest.mark.parametrize("rate", [0.3, -0.8, 2])
def test_a_sound_that_is_cut_at_both_ends_keeps_its_shape_to_them(rate):
    square = np.sign(measure.sine(100, 1) + 1e-3)
    result = sc.stretch(sc.Audio(square, 48000), rate).samples[300:, 0]
    assert np.abs(result).max() < 2  # with its phases upset, it reaches 3.5
    assert np.mean(np.abs(np.abs(result) - 1) < 0.15) > 0.95
