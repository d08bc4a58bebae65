"""Small instruments whose output is easy to measure."""

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug


@sc.defsynth
def click(amp=0.5):
    ug.Line.kr(0, 0, 0.01, done_action=2)
    return ug.Impulse.ar(0) * amp


@sc.defsynth
def level(value=sc.Control(0.25, -1, 1), ratio=sc.Control(1, 0.01, 1, "exp")):
    """A constant, so that the output is the controls' history."""
    return value * ratio


@sc.defsynth
def tone(freq=sc.Control(440, 20, 20000, "exp", unit="Hz"), amp=0.25, gate=1):
    envelope = ug.EnvGen.ar(ug.Envelope.asr(0.005, 1, 0.05), gate, done_action=2)
    return ug.SinOsc.ar(freq) * envelope * amp


@sc.defsynth
def halve(source=0):
    return ug.In.ar(source, 2) * 0.5
