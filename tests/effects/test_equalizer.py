import numpy as np
import pytest
from scipy.signal import bilinear, freqz

import supercollider_toolkit as sc
from supercollider_toolkit.effects import eq

from ..support import measure
from ..support.corners import corners
from .rig import impulse, noise, side_by_side, through


def cookbook_db(setting, hz, rate):
    """The analogue prototypes of Robert Bristow-Johnson's Audio EQ Cookbook."""
    total = 1
    for band in ("low", "mid", "high"):
        a, q = 10 ** (setting[band] / 40), setting["q"]
        slope = np.sqrt(2 * a)
        above, below = {
            "low": (a * np.array([1, slope, a]), [a, slope, 1]),
            "mid": ([1, a / q, 1], [1, 1 / (a * q), 1]),
            "high": (a * np.array([a, slope, 1]), [1, slope, a]),
        }[band]
        unit_rate = 0.5 / np.tan(np.pi * setting[f"{band}_freq"] / rate)
        total *= freqz(*bilinear(above, below, unit_rate), hz, fs=rate)[1]
    return 20 * np.log10(np.abs(total))


def test_at_its_defaults_it_changes_nothing(engine):
    assert np.array_equal(through(eq, noise(0.1), 0.1, engine=engine), noise(0.1))


@pytest.mark.parametrize("rate", [44100, 96000])
def test_the_response_is_the_cookbooks(rate, engine):
    usual = {name: eq.controls[name].default for name in corners(eq)[0]}
    settings = [usual | {"low": 6, "mid": -4, "high": 3}, *corners(eq, 15)]
    heard = side_by_side(eq, impulse(1000, 1000), settings, 2, rate=rate, engine=engine)
    hz = np.geomspace(30, 19000, 40).round()
    for response, setting in zip(heard, settings, strict=True):
        measured = np.abs(np.fft.rfft(response[:, 0].astype(float) / 1000))[2 * hz.astype(int)]
        wanted = cookbook_db(setting, hz, rate)
        heard_db = 20 * np.log10(measured)
        assert heard_db[wanted > -60] == pytest.approx(wanted[wanted > -60], abs=0.1), setting


@pytest.mark.parametrize("gain", [-36, 18])
@pytest.mark.parametrize("band", ["low", "mid", "high"])
def test_wild_sweeps_make_no_bang(band, gain):
    control = eq.controls[f"{band}_freq"]

    def thrash(unit):
        for index, wait in enumerate([0.002] * 40 + [0.011] * 20 + [0.04] * 10 + [0.2] * 2):
            unit.ctl(**{f"{band}_freq": (control.high, control.low)[index % 2]})
            sc.sleep(wait)

    sound = noise(1.2, level=0.05) + measure.sine(50, 1.2, level=0.3)[:, None]
    heard = through(eq, sound, 1.2, then=thrash, **{band: gain})
    assert np.abs(heard).max() < 1.6 * max(10 ** (gain / 20), 1) * np.abs(sound).max()
