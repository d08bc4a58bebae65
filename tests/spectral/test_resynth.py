import numpy as np
import pytest
from scipy import signal

import supercollider_toolkit as sc
from supercollider_toolkit.errors import ControlError, UsageError
from supercollider_toolkit.spectral import Curve, resynth
from supercollider_toolkit.spectral.windows import window_samples

from ..effects.rig import noise, side_by_side, through
from ..support import measure
from .rig import RATE, WINDOWS, level_db, played, response_of, steady, swell_db, wet

MIDDLE = slice(12000, -12000)


def test_neutral_settings_give_the_input_back_with_every_window_and_size(engine):
    settings = [{"window": window} for window in WINDOWS]
    settings += [{"size": size} for size in (256, 512, 2048, 4096, 8192)]
    settings += [{"overlap": 0.5, "window": window} for window in ("hann", "blackman_harris")]
    settings += [{"mix": 0.5}, {"mix": 0, "size": 256}]
    sound = noise(0.4)
    heard = side_by_side(resynth, sound, settings, 0.7, engine=engine)
    for each, controls in zip(heard, settings, strict=True):
        late = round(resynth.latency(**controls) * RATE)
        assert measure.error_db(each[late:][: len(sound)], sound) < -100, controls


def test_the_window_can_be_switched_as_it_runs():
    def switch(unit):
        for window in [*WINDOWS] * 3:
            sc.sleep(0.017)
            unit.ctl(window=window)

    sound = noise(0.5)
    assert measure.error_db(through(resynth, sound, 0.532, then=switch)[1536:], sound) < -100


@pytest.mark.parametrize(("choice", "name"), list(enumerate(WINDOWS.values())))
def test_the_windows_are_the_textbooks(choice, name):
    wanted = signal.get_window(name, 1024) if name else 1 - np.linspace(-1, 1, 1025)[:-1] ** 2
    assert window_samples(choice, 1024) == pytest.approx(wanted, abs=2e-3)


def test_a_full_scale_sine_reads_0_db_with_every_window():
    tone = measure.sine(3000, 0.6, level=0.1)
    settings = [{"window": w, "low_threshold": db} for w in WINDOWS for db in (-20.2, -19.8)]
    levels = [level_db(x[MIDDLE, 0], 3000, 0.1) for x in side_by_side(resynth, tone, settings, 0.6)]
    assert min(levels[::2]) > -5
    assert max(levels[1::2]) < -100


@pytest.mark.parametrize("rate", [44100, 48000])
@pytest.mark.parametrize("mode", ["bands", "linear", "log"])
def test_a_curve_is_followed(mode, rate):
    places, levels = [300, 1000, 4000, 12000], [0, -12, 6, -30]
    hz, heard = response_of(2, rate, curve=Curve(zip(places, levels, strict=True), mode))
    wanted = {
        "bands": np.select([hz < place for place in places[1:]], levels[:-1], levels[-1]),
        "linear": np.interp(hz, places, levels),
        "log": np.interp(np.log(hz + 1e-9), np.log(places), levels),
    }[mode]
    # A step takes the width of the window, some three bins to either side.
    clear = np.abs(hz[:, None] - places).min(axis=1) > (mode == "bands") * 3 * rate / 1024
    assert np.abs(heard - wanted)[clear].max() < 0.5


def test_points_by_bin_follow_the_size_and_the_sample_rate():
    curve = Curve([(0, 0), (100, -40), (200, 0)], "bands", unit="bin")
    hz, heard = response_of(1, 44100, curve=curve, size=2048)
    assert hz[heard < -6][[0, -1]] / (44100 / 2048) == pytest.approx([100, 199], abs=0.6)


def hiss_left(heard, hz=1000):
    """In dB, with the tone fitted and taken out."""
    turns = 2 * np.pi * hz * np.arange(len(heard)) / RATE
    tone = np.column_stack([np.sin(turns), np.cos(turns)])
    return measure.db(measure.rms(heard - tone @ np.linalg.lstsq(tone, heard, rcond=None)[0]))


@pytest.mark.parametrize("hiss", [0.01, 0.001])
def test_a_threshold_takes_the_hiss_off_a_tone(hiss):
    sound = measure.sine(1000, 1.5) + noise(1.5, level=hiss)[:, 0]
    heard = wet(sound, low_threshold=-55)[MIDDLE]
    assert hiss_left(sound[MIDDLE]) - hiss_left(heard) > 12
    assert level_db(heard, 1000) == pytest.approx(0, abs=0.1)


def test_coloured_noise_is_learnt():
    rumble = signal.lfilter([0.003], [1, -0.97], noise(2, level=1)[:, 0])
    sound = rumble + np.r_[np.zeros(RATE // 2), measure.sine(8000, 1.5, level=0.003)]
    learnt = Curve.from_noise(sc.Audio(sound, RATE), 0, 0.5)
    heard = wet(sound, low_curve=learnt)[RATE:-4800]
    assert hiss_left(sound[RATE:], 8000) - hiss_left(heard, 8000) > 20
    # The tone is weaker than the rumble, so no flat threshold could have kept it.
    assert level_db(heard, 8000, 0.003) == pytest.approx(0, abs=1)


@pytest.mark.parametrize(
    ("controls", "loud", "quiet"),
    [
        ({"low_threshold": -40}, 1, 0),
        ({"low_threshold": -40, "low_gain": 0.25}, 1, 0.25),
        ({"low_threshold": -40, "low_gain": 4}, 1, 4),
        ({"high_threshold": -20}, 0, 1),
        ({"high_threshold": -20, "high_gain": 0.5}, 0.5, 1),
        ({"high_threshold": -20, "high_gain": 2, "low_threshold": -40, "low_gain": 3}, 2, 3),
        ({"low_threshold": -30, "low_curve": Curve([(1500, 30), (3000, -60)])}, 0, 1),
        ({"high_curve": Curve([(1500, 0), (3000, -70)])}, 1, 0),
    ],
)
def test_the_thresholds_suppress_attenuate_and_reinforce(controls, loud, quiet):
    heard = wet(measure.sine(1000, 0.7) + measure.sine(5000, 0.7, level=0.002), **controls)[MIDDLE]
    gains = measure.partial(heard, 1000) / 0.5, measure.partial(heard, 5000) / 0.002
    assert gains == pytest.approx((loud, quiet), abs=0.02)


def test_a_moved_sine_lands_where_it_should_at_a_steady_level(engine):
    cases = [({"pitch": step}, 1234 * 2 ** (step / 12)) for step in (-24, -12, -0.3, 7, 24)]
    cases += [({"shift": hz}, 1234 + hz) for hz in (-777, 1, 23.4, 5000)]
    cases += [({"warp": 0.5, "pivot": 500}, 500 * (1234 / 500) ** 1.5)]
    cases += [({"warp": -0.5, "pitch": 12, "shift": 50}, 2000 * 1.234**0.5 + 50)]
    cases += [({"pitch": -12, "size": size}, 617) for size in (256, 512, 8192)]
    cases += [({"pitch": -24, "window": "blackman_harris"}, 308.5)]
    tone = measure.sine(1234, 1.3)
    heard = side_by_side(resynth, tone, [each for each, _ in cases], 1.2, engine=engine)
    for sound, (controls, hz) in zip(heard, cases, strict=True):
        sound = sound[24000:, 0]
        assert measure.frequency(sound) == pytest.approx(hz, abs=0.1), controls
        assert level_db(sound, hz) == pytest.approx(0, abs=0.3), controls
        assert swell_db(sound) < 0.3, controls


def test_a_chord_in_noise_keeps_its_levels_and_its_places_when_transposed():
    notes = {700: (0.2, 0.2), 1110: (0.2, 0.05), 1730: (0, 0.1), 2900: (0.05, -0.05)}
    sound = sum(measure.sine(hz, 1, level=1)[:, None] * sides for hz, sides in notes.items())
    heard = wet(sound + noise(1, level=0.003), pitch=-7)[MIDDLE]
    for hz, (left, right) in notes.items():
        mixes = (heard[:, 0], heard[:, 1], heard.sum(axis=1))
        found = [measure.partial(each, hz * 2 ** (-7 / 12)) for each in mixes]
        assert found == pytest.approx(np.abs([left, right, left + right]), rel=0.03, abs=0.001)


def test_what_is_moved_past_either_end_is_dropped():
    sound = measure.sine(1000, 0.7) + measure.sine(20000, 0.7)
    for controls in ({"shift": -3000}, {"pitch": 12}):
        assert measure.rms(wet(sound, **controls)[MIDDLE]) == pytest.approx(0.354, rel=0.03)


def test_after_a_transposition_it_comes_back_into_phase_with_the_dry_sound():
    def there_and_back(unit):
        unit.ctl(pitch=3.3)
        sc.sleep(0.31)
        unit.ctl(pitch=0)

    heard, dry = played(there_and_back, 1.6), played(lambda unit: None, 1.6, mix=0)
    assert measure.error_db(heard[-9600:], dry[-9600:]) < -60


def test_everything_works_at_once():
    sound = sum(measure.sine(hz, 1, level=x) for hz, x in ((600, 0.5), (2000, 0.05), (5000, 1e-3)))
    voice = sc.Audio(noise(1, level=0.25)[:, 0], RATE)
    heard = wet(
        sound,
        low_threshold=-50,
        high_threshold=-15,
        high_gain=0.1,
        pitch=12,
        shift=100,
        curve=Curve([(0, 0), (3000, -20)], "bands"),
        envelope=voice,
        smoothing=8000,
    )[MIDDLE]
    # Noise's log spectrum lies 2.5 dB under its mean power.
    levels = [level_db(heard, hz, 0.05) + 2.5 for hz in (1300, 4100, 10100)]
    assert levels[:2] == pytest.approx([0, -20], abs=1)
    assert levels[2] < -80


def test_it_recovers_from_a_side_input_that_is_not_a_number(engine):
    @sc.defsynth
    def broken():
        return sc.ugens.WhiteNoise.ar(0.43) / (sc.ugens.Line.ar(0, 1, 0.2) > 0.5)

    def piece():
        with sc.fx(resynth, pitch=12, envelope=broken(out=sc.bus()), smoothing=8000):
            steady(1000)

    heard = sc.render(piece, 0.8, engine=engine).samples[14400:, 0]
    assert level_db(heard, 2000) == pytest.approx(-2.5, abs=1)


def test_any_values_at_any_pace_leave_numbers_and_no_trace(engine):
    luck = np.random.default_rng(0)
    moved = {
        name: control
        for name, control in resynth.controls.items()
        if np.isfinite(control.high) and control.rate == "control"
    }

    def throw(unit):
        for _ in range(100):
            unit.ctl(
                **{
                    k: luck.choice([c.low, c.high, luck.uniform(c.low, c.high)])
                    for k, c in moved.items()
                }
            )
            sc.sleep(0.005)
        unit.ctl(envelope=None, **{name: control.default for name, control in moved.items()})

    sound = noise(2)
    heard = through(resynth, sound, 2, engine=engine, then=throw, envelope=sc.Audio(sound, RATE))
    assert measure.error_db(heard[-9600:], sound[-9600 - 1536 : -1536]) < -60


def test_it_frees_itself():
    assert len(through(resynth, noise(0.1), pitch=5)) < 0.2 * RATE


@pytest.mark.parametrize(
    ("controls", "message"),
    [
        ({"size": 1000}, "size must be one of 256, 512, .*not 1000"),
        ({"overlap": 75}, "overlap must be one of 0.5, 0.75"),
        ({"window": "hanning"}, "Did you mean 'hann'"),
        ({"curve": 3}, "curve takes a Curve"),
        ({"curve": "100:0,200"}, "'200' where a point"),
        ({"envelope": 0.5}, "envelope takes a sound file"),
        ({"low_treshold": -50}, "Did you mean 'low_threshold'"),
    ],
)
def test_a_wrong_control_is_named(controls, message):
    with pytest.raises(ControlError, match=message):
        sc.fx(resynth, **controls)


def test_the_size_cannot_change_as_it_plays():
    with pytest.raises(ControlError, match="cannot change its size"):
        played(lambda unit: unit.ctl(size=2048), 0.1)


def test_too_little_noise_is_not_learnt():
    short = sc.Audio(noise(0.5), RATE)
    with pytest.raises(UsageError, match="too little to learn from"):
        Curve.from_noise(short, 0.48)
    with pytest.raises(UsageError, match=r"has no noise from 0.2 s to 1.2 s"):
        Curve.from_noise(short, 0.2, 1)


def test_it_is_found_with_the_other_effects():
    assert sc.find("denoise")["resynth"] is resynth
