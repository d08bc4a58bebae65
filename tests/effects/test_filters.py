import numpy as np
import pytest
from scipy.signal import bilinear, freqz

import supercollider_toolkit as sc
from supercollider_toolkit.effects import bandpass, highpass, lowpass

from ..support import measure
from .rig import impulse, noise, side_by_side, through

FILTERS = [lowpass, highpass, bandpass]


def analogue_response(effect, cutoff, q, hz, rate):
    w = 2 * rate * np.tan(np.pi * cutoff / rate)
    numerator = {lowpass: [w * w], highpass: [1, 0, 0], bandpass: [w / q, 0]}[effect]
    return np.abs(freqz(*bilinear(numerator, [1, w / q, w * w], rate), hz, fs=rate)[1])


@pytest.mark.parametrize("effect", FILTERS)
@pytest.mark.parametrize("rate", [44100, 96000])
def test_the_response_is_the_analogue_filters(effect, rate, engine):
    settings = [{"cutoff": hz, "resonance": each} for hz in (20, 1000, 18000) for each in (0, 1)]
    # Strong, or a low filter's faint ringing would count as silence and be cut short.
    heard = side_by_side(effect, impulse(1000, 1000), settings, 2, rate=rate, engine=engine)
    for response, setting in zip(heard, settings, strict=True):
        cutoff, q = setting["cutoff"], 0.7071 * 16 ** setting["resonance"]
        hz = np.array([each for each in cutoff * 2.0 ** np.arange(-3, 4) if each < 20000])
        measured = np.abs(np.fft.rfft(response[:, 1].astype(float) / 1000))[(2 * hz).astype(int)]
        wanted = analogue_response(effect, cutoff, q, hz, rate)
        assert 20 * np.log10(measured / wanted) == pytest.approx(0, abs=0.1), setting


@pytest.mark.parametrize("effect", FILTERS)
@pytest.mark.parametrize(("rate", "resonance"), [(22050, 1), (44100, 0), (96000, 0), (96000, 1)])
def test_wild_sweeps_make_no_bang(effect, rate, resonance):
    def thrash(unit):
        for index, wait in enumerate([0.002] * 40 + [0.011] * 20 + [0.04] * 10 + [0.3] * 4):
            unit.ctl(cutoff=(20000, 20)[index % 2])
            sc.sleep(wait)

    sound = noise(2, rate, 0.05) + measure.sine(50, 2, rate, 0.3)[:, None]
    heard = through(effect, sound, 2, rate=rate, then=thrash, cutoff=20, resonance=resonance)
    # Held still on the low note, full resonance would raise it eleven times.
    assert np.abs(heard).max() < (4 if resonance else 1.6) * np.abs(sound).max()
