import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.effects import compressor

from ..support import measure
from ..support.sounds import level
from .rig import side_by_side, through


@pytest.mark.parametrize("rate", [44100, 96000])
def test_levels_follow_the_threshold_ratio_knee_and_makeup(engine, rate):
    levels = np.array([-40, -24, -20, -12, 0])
    sound = np.concatenate([measure.sine(1000, 0.3, rate, 10 ** (db / 20)) for db in levels])
    curves = [
        ({"ratio": 1, "knee": 0}, levels),
        ({"ratio": 4, "knee": 0}, [-40, -24, -20, -18, -15]),
        ({"ratio": 2, "knee": 0, "makeup": 6}, [-34, -18, -14, -10, -4]),
        ({"ratio": 50, "knee": 8}, [-40, -24, -20.98, -19.84, -19.6]),
    ]
    settings = [{"threshold": -20} | controls for controls, _ in curves]
    heard = side_by_side(compressor, sound, settings, 1.5, rate=rate, engine=engine)
    for each, (_, wanted) in zip(heard, curves, strict=True):
        ends = each[:, 0].reshape(5, -1)[:, -rate // 20 :]
        assert [measure.db(measure.rms(end) * 2**0.5) for end in ends] == pytest.approx(
            wanted, abs=0.1
        )


def test_attack_and_release_are_time_constants_and_the_sides_move_together(engine):
    left = np.repeat(np.float32([0.01, 1, 0.01]), 24000)
    sound = np.column_stack([left, np.full_like(left, 0.001)])
    controls = {"threshold": -20, "ratio": 2, "knee": 0, "attack": 0.005, "release": 0.2}
    gains = 20 * np.log10(through(compressor, sound, 1.5, engine=engine, **controls) / sound)
    assert gains[:, 0] == pytest.approx(gains[:, 1], abs=1e-3)
    assert gains[[23999, 24240, 47999], 1] == pytest.approx([0, -6.32, -10], abs=0.05)
    assert gains[48000 + 9600 + 240, 1] == pytest.approx(-3.68, abs=0.05)


def test_a_bass_note_is_turned_down_and_not_bent():
    heard = through(compressor, measure.sine(50, 1), 1)[24000:, 0]
    assert measure.partial(heard, 50) < 0.2
    assert measure.db(measure.partial(heard, 150) / measure.partial(heard, 50)) < -50


def keyed(plug_in, engine="auto"):
    """The gain in dB of a quiet sound, before, during and after a second of loud key."""

    def piece():
        @sc.loop
        def drums():
            yield 1
            level(value=1, dur=1)
            yield 10

        drums.mute()
        plug_in(drums, {"threshold": -20, "ratio": 4, "knee": 0, "release": 0.02})

    heard = sc.render(piece, 3, engine=engine).samples[[24000, 72000, 130000], 0]
    return 20 * np.log10(heard / 0.05)


def test_a_key_turns_it_down_by_the_keys_level(engine):
    def plug_in(drums, settings):
        with sc.fx(compressor, key=drums, **settings):
            level(value=0.05)

    assert keyed(plug_in, engine) == pytest.approx([0, -15, 0], abs=0.05)


def test_a_key_can_be_plugged_in_and_out_as_it_plays():
    def plug_in(drums, settings):
        with sc.fx(compressor, **settings | {"threshold": -40}) as unit:
            level(value=0.05)
        sc.sleep(1)
        unit.ctl(key=drums)
        sc.sleep(1)
        unit.ctl(key=None)

    own = -0.75 * (40 + 20 * np.log10(0.05))
    assert keyed(plug_in) == pytest.approx([own, -30, own], abs=0.05)
