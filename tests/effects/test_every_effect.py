import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import effects

from ..support import measure
from ..support.corners import corners
from .rig import needed_by, noise, side_by_side, through

pytestmark = pytest.mark.parametrize(
    "effect", [getattr(effects, name) for name in effects.__all__], ids=effects.__all__
)


def test_with_no_mix_it_is_the_dry_sound_exactly_after_its_latency(effect, engine):
    sound = noise(0.1)
    late = np.pad(sound, ((round(effect.latency(48000) * 48000), 0), (0, 0)))[: len(sound)]
    assert np.array_equal(through(effect, sound, 0.1, mix=0, engine=engine), late)


def test_it_falls_silent_and_frees_itself(effect, engine):
    @sc.defsynth
    def census():
        return sc.ugens.NumRunningSynths.kr()

    def piece():
        census(out=2)
        with sc.fx(effect, **({"beats": 0.1} if effect is effects.delay else needed_by(effect))):
            sc.sample(noise(0.1) + 0.1)()

    heard = sc.render(piece, 5, channels=4, engine=engine).samples
    assert heard[2400, 2] > 2
    assert heard[-1, 2] == 1
    freed = np.flatnonzero(heard[:, 2] > 1)[-1]
    assert measure.peak_db(heard[freed - 4800 :, :2]) < -90


def test_every_corner_is_bounded(effect, engine):
    fixed = {"makeup": 0, "key": (-1, -1)} if effect is effects.compressor else {}
    # Boosts add up, and its own tests hold them to the textbook's.
    fixed |= {"low": 6, "mid": -36, "high": 6} if effect is effects.eq else {}
    settings = corners(effect, 16, mix=1, **fixed)
    heard = side_by_side(effect, noise(0.5, 44100), settings, 0.6, rate=44100, engine=engine)
    for sound, corner in zip(heard, settings, strict=True):
        assert np.abs(sound).max() < 2.5, corner
        assert abs(sound[:22050].mean()) < 0.01, corner


def test_throwing_any_control_from_end_to_end_makes_no_click(effect):
    unmoved = ("out", "pan", "bpm", "scale", "key", "ir")
    names = [name for name in effect.controls if name not in unmoved]
    # Steps are what the crusher is for.
    fixed = {"bits": 16, "sample_rate": 96000} if effect is effects.crusher else {}
    fixed |= {"beats": 0.11} if effect is effects.delay else {}
    names = [name for name in names if name not in fixed]

    def throw(unit):
        for name in names:
            control = effect.controls[name]
            for value in (control.high, control.low, control.default):
                sc.sleep(0.1503)
                unit.ctl(**{name: value})

    seconds = 0.46 * len(names) + 0.2
    level = 0.002 if effect is effects.distortion else 0.2
    sound = measure.sine(101, seconds + 0.1, level=level)
    sound[:4800] *= np.hanning(9600)[:4800]
    heard = through(effect, sound, seconds, then=throw, **fixed)[:, 0]
    above = 14000 if effect is effects.ring_mod else 8000  # which moves the tone up to 5 kHz
    assert measure.peak_db(measure.band(heard, above, None)) - measure.peak_db(heard) < -60
