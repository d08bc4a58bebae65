"""A phrase on a bell-like synth, then the same phrase slowed, frozen and played backwards.

sctk render docs/examples/stretched_phrase.py phrase.wav     to a file
python docs/examples/stretched_phrase.py                     live
"""

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.instruments import granulator

MELODY = [("e4", 1), ("b4", 0.5), ("g4", 0.5), ("a4", 1), ("d5", 0.5), ("f#4", 0.5), ("e4", 2)]


@sc.defsynth
def bell(freq=440, decay=sc.Control(1.6, 0.1, 10, "exp", unit="s"), amp=0.2):
    level = ug.EnvGen.ar(ug.Envelope.percussive(0.003, decay), done_action=2)
    shimmer = ug.SinOsc.ar(freq * 3.5) * ug.XLine.kr(1.2, 0.05, decay)
    return ug.SinOsc.ar([freq * 0.999, freq * 1.001], shimmer) * level * amp


def phrase():
    sc.bpm(120)
    bell(note="e2", decay=4)
    for note, beats in MELODY:
        bell(note=note)
        sc.sleep(beats)


recording = sc.sample(sc.render(phrase))

phrase()
grains = granulator(recording, rate=0.5, preset="violin")
sc.sleep(6)
grains.ctl(rate=0, jitter=0.05, over=2)
sc.sleep(4)
grains.ctl(rate=-0.5, pitch=-12, jitter=0)
sc.sleep(6)
grains.ctl(amp=0, over=1)
sc.sleep(1)
grains.release()
