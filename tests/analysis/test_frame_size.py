import numpy as np

from supercollider_toolkit.analysis.frame_size import LONG, SHORT, USUAL, frame_seconds
from supercollider_toolkit.audio.frames import ArrayFrames

from ..support import scenes


def test_a_chord_gets_a_long_frame_a_voice_or_noise_a_short_one_and_a_blend_the_usual():
    chord = scenes.chord([98, 131, 165, 196, 262], 3)
    voice = scenes.vowel(200 * 2 ** (np.sin(np.arange(144000) / 1400) / 24), 3)
    noise = np.float32(np.random.default_rng(0).normal(0, 0.1, 144000))
    sounds = (chord, voice, noise, np.r_[chord, voice], 0 * chord)
    chosen = [frame_seconds(ArrayFrames(sound[:, None], 48000)) for sound in sounds]
    assert chosen == [LONG, SHORT, SHORT, USUAL, USUAL]
