import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import effects
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.errors import ControlError, GraphError, UsageError

from ..effects.rig import needed_by, noise, through
from ..support import measure


@sc.defeffect(latency=lambda frames, sample_rate: frames / sample_rate)
def late(signal, frames=100, gain=1):
    seconds = (frames + 0.5) / ug.SampleRate.ir()
    return ug.DelayN.ar(signal, seconds, seconds) * gain


@pytest.mark.parametrize(
    ("channels", "frames", "rate"), [(1, 1, 8000), (2, 9999, 44100), (5, 70000, 96000)]
)
def test_the_result_has_the_sources_shape_and_no_latency(channels, frames, rate, engine):
    sound = np.random.default_rng(0).uniform(-1, 1, (frames, channels)).astype(np.float32)
    result = sc.process(sc.Audio(sound, rate), late, frames=333, gain=-1, mix=0.25, engine=engine)
    assert result.sample_rate == rate
    assert result.samples.shape == sound.shape
    assert np.abs(result.samples - sound / 2).max() < 1e-6


@pytest.mark.parametrize("name", effects.__all__)
def test_each_built_in_sounds_as_it_does_in_a_piece(name):
    effect, sound = getattr(effects, name), noise(0.3)
    frames = round(effect.latency() * 48000)
    in_a_piece = through(effect, sound, 0.3 + effect.latency())[frames:]
    processed = sc.process(sc.Audio(sound, 48000), effect, **needed_by(effect))
    assert measure.error_db(processed.samples, in_a_piece) < -100


def test_an_effect_states_its_latency():
    assert effects.reverb.latency() == 0
    assert late.latency(44100, frames=441) == 0.01
    assert sc.fx(late, frames=480).latency == 0.01
    assert sc.defeffect(lambda signal: signal, latency=0.25).latency() == 0.25


def test_wrong_arguments_are_named():
    sound = sc.Audio(noise(0.1), 48000)
    with pytest.raises(UsageError, match="process needs an effect"):
        sc.process(sound, sc.instruments.kick)
    with pytest.raises(ControlError, match="out cannot be set"):
        sc.process(sound, late, out=2)
    with pytest.raises(GraphError, match="latency needs 'size'"):
        sc.defeffect(lambda signal: signal, latency=lambda size: size)
    with pytest.raises(UsageError, match="latency must be from 0 to 10"):
        sc.defeffect(lambda signal: signal, latency=1024)
