"""Sound through an effect, offline."""

import numpy as np

import supercollider_toolkit as sc


def noise(seconds, rate=48000, level=0.1):
    return np.random.default_rng(0).normal(0, level, (round(seconds * rate), 2)).astype(np.float32)


def impulse(left=1, right=1):
    """On frame 64, clear of the block in which the effect starts."""
    return np.pad(np.float32([[left, right]]), ((64, 63), (0, 0)))


def needed_by(effect):
    """The controls that it cannot do without."""
    room = (
        np.random.default_rng(1).normal(0, 0.1, (4800, 2)) * np.exp(-np.arange(4800) / 500)[:, None]
    )
    return {"ir": room} if effect is sc.effects.convolution else {}


def through(effect, sound, seconds=None, *, rate=48000, engine="auto", then=None, **controls):
    """`then` is given the effect, to play its controls. With no length, it must free itself."""

    def piece():
        with sc.fx(effect, **needed_by(effect) | controls) as unit:
            sc.sample(sound, rate)()
        if then:
            then(unit)

    return sc.render(piece, seconds, sample_rate=rate, engine=engine).samples


def side_by_side(effect, sound, settings, seconds, *, rate=48000, engine="auto"):
    """One render, with a pair of channels for each of the settings."""

    def piece():
        played = sc.sample(sound, rate)
        for index, controls in enumerate(settings):
            with sc.fx(effect, **needed_by(effect) | controls, out=2 * index):
                played()

    audio = sc.render(piece, seconds, sample_rate=rate, channels=2 * len(settings), engine=engine)
    return np.split(audio.samples, len(settings), axis=1)
