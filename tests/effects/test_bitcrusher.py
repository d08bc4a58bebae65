import numpy as np
import pytest

from supercollider_toolkit.effects import crusher

from ..support import measure
from .rig import noise, side_by_side, through


def test_the_noise_is_that_of_so_many_bits(engine):
    sound = measure.band(noise(0.5, level=0.3), 2000, None).astype(np.float32)
    settings = [{"bits": bits, "sample_rate": 96000} for bits in (3, 5.5, 7)]
    heard = side_by_side(crusher, sound, settings, 0.5, engine=engine)
    for each, setting in zip(heard, settings, strict=True):
        step = 2 / 2 ** setting["bits"]
        assert measure.rms(each - sound) == pytest.approx(step / 12**0.5, rel=0.03)


@pytest.mark.parametrize("rate", [44100, 96000])
def test_a_tone_is_mirrored_about_the_new_sample_rate(engine, rate):
    sound = measure.sine(1000, 0.5, rate)
    heard = through(crusher, sound, 0.5, rate=rate, engine=engine, bits=16, sample_rate=3700)
    for hz in (1000, 2700, 4700):
        held = 0.5 * abs(np.sinc(hz / 3700))
        assert measure.partial(heard[:, 0], hz, rate) == pytest.approx(held, rel=0.04)
