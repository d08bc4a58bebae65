"""Sing or play a few notes, and pause. They are answered a fifth higher, on a wavetable.

python docs/examples/call_and_response.py

It is for playing live: a render cannot hear the server's replies.
"""

import numpy as np

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug

READINGS_A_SECOND = 50
# A note is one pitch for so many readings, and a phrase ends with so many of silence.
SHORTEST_NOTE, PAUSE = 5, 25
FIFTH = 7

phase = 2 * np.pi * np.arange(1024) / 1024
reed = sc.wavetable(sum(np.sin(n * phase) / n for n in (1, 3, 5)))


@sc.defsynth
def ear():
    heard = ug.SoundIn.ar(0)
    freq, has_freq = ug.Pitch.kr(heard, ampThreshold=0.02)
    note = freq.cpsmidi().round(1) * has_freq  # 0 where there is no pitch
    ug.SendReply.kr(ug.Impulse.kr(READINGS_A_SECOND), "/note", note)


@sc.defsynth
def horn(freq=440, amp=0.2, gate=1):
    level = ug.Env.asr(0.02, 1, 0.05).kr(doneAction=2, gate=gate)
    return ug.Osc.ar(reed, freq) * level * amp


runs = []  # each pitch that has been heard, and for how many readings
answering = []


@ear().on("/note")
def listen(note):
    if answering:  # or it would answer its own sound from the speakers
        return
    if runs and runs[-1][0] == note:
        runs[-1][1] += 1
    else:
        runs.append([note, 1])
    if runs[-1] != [0, PAUSE]:
        return
    answering.extend(run for run in runs[:-1] if run[1] >= SHORTEST_NOTE)
    runs.clear()
    while answering and answering[0][0] == 0:  # the silence before the phrase
        del answering[0]
    for pitch, readings in answering:
        beats = readings / READINGS_A_SECOND  # at 60 bpm, a beat is a second
        if pitch:
            horn(note=pitch + FIFTH, dur=0.9 * beats)
        yield beats
    if answering:
        yield 0.5
        answering.clear()


sc.wait()
