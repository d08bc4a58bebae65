"""Melodies whose notes are known, and the share of them that a cutter gets right."""

import random

import numpy as np

import supercollider_toolkit as sc
from supercollider_toolkit.analysis.segmentation import Cutter
from supercollider_toolkit.instruments import pluck, voice

# Frère Jacques, and Beethoven's Ode to Joy.
JACQUES = [60, 62, 64, 60] * 2 + [64, 65, 67] * 2 + [67, 69, 67, 65, 64, 60] * 2 + [60, 55, 60] * 2
_JOY = [64, 64, 65, 67, 67, 65, 64, 62, 60, 60, 62, 64]
_MIDDLE = [62, 62, 64, 60, 62, 64, 65, 64, 60, 62, 64, 65, 64, 62, 60, 62, 55]
JOY = [*_JOY, 64, 62, 62, *_JOY, 62, 60, 60, *_MIDDLE, *_JOY, 62, 60, 60]

# The instrument, the part of its step that a note is held for, the middle note, and controls.
MANNERS = {
    "pluck, damped": (pluck, 0.9, 60, {}),
    "pluck, ringing": (pluck, None, 60, {}),
    "pluck, low": (pluck, 0.9, 45, {}),
    "pluck, high": (pluck, 1, 79, {}),
    "voice, detached": (voice, 0.6, 57, {}),
    "voice, joined": (voice, 0.9, 57, {}),
    "voice, vibrato": (voice, 0.8, 64, {"vibrato": 40, "vowel": "o"}),
    "voice, low": (voice, 0.8, 48, {"vowel": "e"}),
    "voice, slurred": (voice, "slur", 60, {}),
}


def melody(manner, seed, count=40, sample_rate=48000):
    """The sound, and each note's second and pitch. Only a slur never repeats a note."""
    instrument, legato, middle, controls = MANNERS[manner]
    luck, notes, note, time = random.Random(seed), [], middle, 0.2
    leaps = [-12, -7, -5, -4, -3, -2, -2, -1, 1, 2, 2, 3, 4, 5, 7, 12] + [0] * (legato != "slur")
    for _ in range(count):
        note += luck.choice([leap for leap in leaps if abs(note + leap - middle) <= 9])
        notes.append((time, note, luck.choice([0.2, 0.25, 0.3, 0.4, 0.6])))
        time += notes[-1][2]

    def piece():
        sc.sleep(notes[0][0])
        held = instrument(note=notes[0][1], dur=time - 0.2) if legato == "slur" else None
        for _, note, step in notes:
            if held:
                held.ctl(note=note)
            else:
                instrument(note=note, dur=legato and step * legato, **controls)
            sc.sleep(step)

    audio = sc.render(piece, time + 0.5, sample_rate=sample_rate, seed=seed)
    return audio, [(time, note) for time, note, _ in notes]


def cut(audio, block_seconds=0.1):
    cutter = Cutter(audio.sample_rate, audio.channels, 1e-3)
    size = round(block_seconds * audio.sample_rate)
    blocks = (audio.samples[at : at + size] for at in range(0, len(audio.samples), size))
    return [each for block in blocks for each in cutter.feed(block)] + cutter.finish()


def score(cuts, notes, sample_rate=48000):
    """How many notes are cut within 20 ms and have their pitch."""
    times = np.array([each.frame for each in cuts]) / sample_rate
    nearest = [int(np.argmin(abs(times - time))) for time, _ in notes]
    return sum(
        abs(times[index] - time) <= 0.02 and round(cuts[index].pitch or 0) == note
        for index, (time, note) in zip(nearest, notes, strict=True)
    )
