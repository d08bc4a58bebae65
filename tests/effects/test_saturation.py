import numpy as np
import pytest

from supercollider_toolkit.effects import distortion

from ..support import measure
from .rig import side_by_side, through

DRIVES = [{"drive": drive} for drive in (0, 12, 24, 40, 60)]


@pytest.mark.parametrize("level", [0.05, 0.7])
def test_more_drive_is_more_harmonics_at_the_same_loudness(level, engine):
    sound = measure.sine(110, 1, level=level)
    heard = [each[24000:, 0] for each in side_by_side(distortion, sound, DRIVES, 1, engine=engine)]
    for each in heard:
        assert abs(measure.db(measure.rms(each) / measure.rms(sound))) < 1.5
    thirds = [measure.partial(each, 330) / measure.partial(each, 110) for each in heard]
    assert thirds == sorted(thirds)
    assert thirds[0] < 0.05
    assert thirds[-1] == pytest.approx(1 / 3, abs=0.01)  # a square wave's


def test_it_aliases_far_less_than_its_plain_curve():
    def aliasing(samples):
        power = np.abs(np.fft.rfft(samples[24000:] * np.blackman(24000)))[:4000] ** 2
        is_harmonic = np.abs((np.arange(4000) * 2 + 20) % 1370 - 20) < 20
        return 10 * np.log10(power[~is_harmonic].sum() / power.sum())

    sound = measure.sine(1370, 1, level=0.3)
    plain = 63.1 * sound / np.hypot(63.1 * sound, 1)
    assert aliasing(through(distortion, sound, 1, drive=36)[:, 0]) < aliasing(plain) - 15


def test_a_lopsided_wave_leaves_no_dc():
    pulses = np.tile(np.float32([0.4] * 40 + [-0.1] * 160), 240)
    assert abs(through(distortion, pulses, 1, drive=50)[24000:].mean()) < 1e-4
