"""A break that is rendered into a folder, and then chopped, spliced and reversed by patterns."""

from pathlib import Path
from tempfile import TemporaryDirectory

import supercollider_toolkit as sc
from supercollider_toolkit.effects import compressor, delay
from supercollider_toolkit.instruments import bass, keys, kit

RECORDED_AT, TEMPO = 136, 160


def one_bar():
    sc.bpm(RECORDED_AT)
    with compressor(threshold=-20, ratio=4, makeup=3):
        sc.play(kit, "bd bd sn [~ sn] [~ sn] [bd bd] sn [~ sn]", amp="[0.45 0.2]*8")
        sc.play(kit, "hh hh hh hh hh oh hh hh", amp=0.18, cut=1)


def stab():
    for note in ("c4", "eb4", "g4", "bb4"):
        keys(note=note, dur=0.9, amp=0.1)


folder = TemporaryDirectory()
sc.render(one_bar, 4 * 60 / RECORDED_AT).save(Path(folder.name, "break.wav"))
sc.render(stab, 1.2).save(Path(folder.name, "stab.wav"))
sounds = sc.samples(folder.name)
sc.bpm(TEMPO)

whole = sc.pattern("break")
# Each plays for four bars.
SECTIONS = [
    whole.loop_at(1).chop(8),
    whole.splice(8, "0 1 2 <3 0> <4 2> 5 6 <7 [6 6]>"),
    whole.splice(8, "0 [0 1] 2 0 [5 5] 2 <6 [2 2 2]> 7").last_of(4, lambda p: p.ctl(reverse=1)),
    whole.loop_at(1).chop(16).jux(lambda p: p.iter(4)),
    whole.splice(8, "0 1 2 [3 | 0] [4 | 2] 5 6 7").sometimes_by(0.25, lambda p: p.ply(2)),
]


@sc.loop(quant="bar", times=4 * len(SECTIONS))
def drums():
    yield sc.play(sounds, SECTIONS[sc.tick() // 4], amp=0.8)


@sc.loop(quant="bar", times=4 * len(SECTIONS))
def tune():
    stabs = sc.pattern("<[~ stab ~ [~ stab]] [stab ~]>").ctl(pitch="<0 0 5 -2>", reverse="<0 1>")
    with delay(beats=0.75, mix=0.25):
        sc.play(sounds, stabs, cut=2, amp=0.6)
    yield sc.play(bass, "<c2 c2 f1 bb1>", legato=0.7, cutoff=300, amp=0.12)


sc.wait()
folder.cleanup()
