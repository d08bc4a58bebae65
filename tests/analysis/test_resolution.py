import numpy as np

from supercollider_toolkit.analysis.resolution import LONG, SHORT, USUAL, frame_seconds
from supercollider_toolkit.audio.frames import ArrayFrames

from .. import scenes


def test_a_chord_gets_a_long_frame_a_voice_a_short_one_and_both_the_usual():
    chord = scenes.chord([98, 131, 165, 196, 262], 3)
    voice = scenes.vowel(200 * 2 ** (np.sin(np.arange(144000) / 1400) / 24), 3)
    sounds = (chord, voice, np.r_[chord, voice], 0 * chord)
    chosen = [frame_seconds(ArrayFrames(sound[:, None], 48000)) for sound in sounds]
    assert chosen == [LONG, SHORT, USUAL, USUAL]
