import numpy as np
import pytest
import soundfile

import supercollider_toolkit as sc
from supercollider_toolkit.audio.clip import open_source
from supercollider_toolkit.errors import ControlError
from supercollider_toolkit.instruments import granulator
from supercollider_toolkit.runtime.handles import impl

from ...support import measure

NOISE = np.random.default_rng(0).uniform(-0.5, 0.5, (48000 * 3, 2)).astype(np.float32)


def heard(sound, seconds, **controls):
    return sc.render(lambda: granulator(sound, **controls), seconds)


@pytest.mark.parametrize("preset", granulator.presets)
def test_at_rate_1_every_preset_gives_the_sample_back(preset, engine):
    audio = sc.render(lambda: granulator(NOISE, preset=preset), engine=engine)
    assert audio.seconds == pytest.approx(3, abs=0.005)
    assert np.abs(audio.samples[:143_000] - NOISE[:143_000]).max() < 1e-3


def test_a_negative_rate_is_the_sample_backwards():
    assert np.abs(heard(NOISE, 2.9, rate=-1).samples - NOISE[::-1][:139_200])[480:].max() < 1e-3


def test_it_is_overlap_add_of_hann_grains():
    """Against the textbook sum, up to a slowly moving gain."""
    grain, hop, rate = 9600, 4800, 0.5
    expected = np.zeros(48000 * 3)
    for start in range(hop, 96_000, hop):
        centre = round((start + grain / 2) * rate)
        window = 0.5 - 0.5 * np.cos(2 * np.pi * np.arange(grain) / grain)
        expected[start : start + grain] += NOISE[centre - grain // 2 :][:grain, 0] * window
    found = heard(NOISE, 2, rate=rate).samples[:, 0]
    assert np.corrcoef(found[24_000:90_000], expected[24_000:90_000])[0, 1] > 0.995


@pytest.mark.parametrize(
    ("controls", "period"),
    [
        ({"preset": "orchestra"}, 0.1),
        ({"preset": "electro"}, 0.12),
        ({"preset": "violin"}, 0.1287),
        ({"preset": "orchestra", "grain": 0.08}, 0.04),
        # The trigger is still held when the next grain is due, so every second one is passed over.
        ({"preset": "metal"}, 0.1104),
        ({"preset": "rnb"}, 0.168),
    ],
)
def test_frozen_it_repeats_at_the_grains_period(controls, period):
    frozen = measure.part(heard(NOISE, 3, rate=0, position=0.5, **controls), 1.5)
    match = np.fft.irfft(np.abs(np.fft.rfft(frozen, 1 << 18)) ** 2)
    assert (100 + np.argmax(match[100:24000])) / 48000 == pytest.approx(period, abs=0.001)


@pytest.mark.parametrize("rate", [0.25, 0.5, 2, -0.7])
def test_an_event_falls_where_the_rate_puts_it(rate):
    burst = np.zeros(48000 * 4)
    burst[48000:52800] = NOISE[:4800, 0]
    power = sc.stretch(sc.Audio(burst, 48000), rate, method="ola", grain=0.05).samples[:, 0] ** 2
    middle = np.average(np.arange(len(power)), weights=power) / 48000
    assert middle == pytest.approx((1.05 if rate > 0 else 2.95) / abs(rate), abs=0.015)


@pytest.mark.parametrize("pitch", [-24, -5, 0, 7, 24])
def test_pitch_is_apart_from_rate(pitch):
    audio = heard(measure.sine(1000, 4), 3, rate=0.7, pitch=pitch, grain=0.8)
    # Overlap-add can move a steady partial by up to half the rate of the grains.
    assert measure.frequency(audio.samples[:, 0]) == pytest.approx(
        1000 * 2 ** (pitch / 12), abs=1.3
    )


@pytest.mark.parametrize("spacing", [0.125, 0.25, 0.35, 0.39, 0.5, 0.75, 1])
def test_the_level_holds_at_any_overlap(spacing):
    sounds = [NOISE, np.full(96_000, 0.3), *(measure.sine(hz, 2) for hz in (440, 443, 450, 455))]
    for sound in sounds:
        for rate in (1, 0.5, 0):
            audio = heard(sound, 6, rate=rate, spacing=spacing, loop=1, position=0.2)
            change = measure.db(measure.rms(measure.part(audio, 1)) / measure.rms(sound))
            assert abs(change) < 1.5, (rate, sound[:3])


@pytest.mark.parametrize("spacing", [0.125, 0.4, 0.5])
def test_the_level_holds_as_the_grains_fall_back_into_phase(spacing):
    def piece():
        grains = granulator(measure.sine(443, 10), rate=0.5, spacing=spacing)
        sc.sleep(4)
        grains.ctl(rate=1)

    after = measure.part(sc.render(piece, 6), 4).reshape(-1, 2400)
    assert max(measure.db(measure.rms(each) / 0.5**1.5) for each in after) < 2.5


def test_jitter_scatters_the_grains_within_its_range():
    clock = np.arange(48000 * 4) / 48000 / 4
    for jitter, spread in ((0, 0), (0.4, 0.8)):
        audio = heard(clock, 10, rate=0, position=0.5, grain=0.02, jitter=jitter)
        assert np.ptp(measure.part(audio, 1)) * 4 == pytest.approx(spread, abs=0.08)


CHANGES = {
    "rate": [4, -4, 0, 0.3, -1],
    "pitch": [12, -24, 0],
    "position": [0.123, 0.9, 0, 1, 0.5],
    "grain": [1, 0.05, 0.5, 0.03],
    "spacing": [0.125, 1, 0.3, 0.9],
    "trigger": [0.5, 0],
    "jitter": [0.5, 0],
    "amp": [0, 1],
}


@pytest.mark.parametrize("control", CHANGES)
def test_no_control_clicks_however_it_jumps(control):
    def piece():
        grains = granulator(measure.sine(100, 1.0), rate=0.8, loop=1, position=0.3025, spacing=0.4)
        for value in CHANGES[control] * 4:
            sc.sleep(0.137)
            grains.ctl(**{control: value})
        sc.sleep(0.3)
        grains.release()

    # A cut in this sine would measure up to 0.5.
    assert measure.roughness(np.pad(sc.render(piece).samples[:, 0], 2)) < 0.01


@pytest.mark.parametrize("rate", [0.5, 1.7, -0.5])
def test_without_loop_nothing_wraps_around_and_the_ends_are_smooth(rate):
    halves = np.repeat([0.5, 0, 0, -0.5], 24000)
    audio = sc.render(lambda: granulator(halves, rate=rate))
    assert audio.seconds == pytest.approx(2 / abs(rate), abs=0.005)
    signed = audio.samples[:, 0] * np.sign(rate)
    middle = len(signed) // 2
    assert signed[:middle].min() >= 0
    assert signed[middle:].max() <= 0
    assert np.abs(np.diff(np.pad(signed[-480:], (0, 1)))).max() < 0.01


def test_with_loop_it_goes_round():
    audio = heard(NOISE[:30_011], 3, loop=1)
    assert np.abs(audio.samples - np.tile(NOISE[:30_011], (5, 1))[:144_000]).max() < 1e-3


def test_a_ramp_of_position_scrubs_from_where_the_playhead_is():
    def piece():
        grains = granulator(np.arange(480_000) / 480_000, grain=0.02)
        sc.sleep(2)
        grains.ctl(rate=0)
        grains.ctl(position=0.8, over=1)

    audio = sc.render(piece, 4)
    found = [audio.samples[round(time * 48000), 0] for time in (2, 2.5, 3.5)]
    assert found == pytest.approx([0.2, 0.5, 0.8], abs=0.015)


def test_it_is_still_exact_at_the_end_of_an_hour(tmp_path):
    """Past 2**24 frames, where a float32 can no longer count them."""
    rate, seconds = 8000, 3600
    chance = np.random.default_rng(1)
    with soundfile.SoundFile(tmp_path / "hour.wav", "w", rate, 1, "PCM_16") as file:
        for _ in range(seconds // 60):
            file.write(chance.uniform(-0.5, 0.5, rate * 60))
    hour = open_source(tmp_path / "hour.wav")
    assert impl(sc.sample(tmp_path / "hour.wav")).is_paged

    same = sc.stretch(tmp_path / "hour.wav", 1, method="ola").samples
    assert np.abs(same - hour.read(0, hour.frames))[:-200].max() < 1e-3

    faster = sc.stretch(tmp_path / "hour.wav", 3.3, method="ola", grain=0.208)
    assert len(faster.samples) == round(hour.frames / 3.3)
    ending = hour.read(hour.frames - 10 * rate, 10 * rate)[:, 0]
    hop = 832
    middle = (len(faster.samples) - rate) // hop * hop
    place = seconds - 10 + measure.place_in(ending, faster.samples[middle - 50 :][:100, 0], rate)
    assert place + 50 / rate == pytest.approx(middle * 3.3 / rate, abs=0.001)


def test_a_wrong_preset_gets_the_nearest():
    with pytest.raises(ControlError, match=r"no preset 'orchestre'\. Did you mean 'orchestra'"):
        heard(NOISE, 1, preset="orchestre")
