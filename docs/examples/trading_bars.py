"""Six loops that cue each other: one deals out the chords, and two soloists trade bars."""

import random

import supercollider_toolkit as sc
from supercollider_toolkit.effects import delay, lowpass, reverb
from supercollider_toolkit.instruments import bass, keys, kit, lead, pluck
from supercollider_toolkit.patterns import sine

sc.bpm(104)
ROOTS = ["d2", "bb1", "f2", "c2"]


@sc.loop(quant="bar", times=14)
def changes():
    """The only loop that counts bars. The others wait for it, or for each other."""
    sc.cue("chord", sc.tick(ROOTS))
    if sc.look() == 2:
        sc.cue("strings turn", [0, 2, 4, 3])
    if sc.look() % 4 == 3:
        with sc.at(sc.now() + 3):
            sc.cue("fill")
    yield 4


@sc.loop
def low():
    root = yield sc.sync("chord")
    sc.play(bass, sc.pattern(root).struct("x ~ ~ x ~ ~ x ~"), legato=2, cutoff=260, amp=0.17)
    with reverb(decay=3, mix=0.35):
        sc.play(keys, sc.pattern("~ [24,31,38] ~ ~").add(root), legato=2.5, amp=0.06)


@sc.loop
def drums():
    yield sc.sync(changes)  # a loop cues its own name with each pass
    hats = sc.pattern("hh*8").ctl(gain="[1 0.5]*4")
    sc.play(kit, hats.fx(lowpass, cutoff=sine.range(5000, 12000).slow(4)), amp=0.16)
    sc.play(kit, "bd [sn ~ ~ bd] [~ bd] sn", amp=0.28)


@sc.loop(speed=2)
def fill():
    yield sc.sync("fill")
    for level in (0.08, 0.11, 0.15, 0.2):
        kit["sn"](amp=level)
        yield 1 / 2


def varied(phrase):
    """The phrase backwards, with one degree moved."""
    answer = phrase[::-1]
    answer[random.randrange(len(answer))] += random.choice((-1, 1, 2))
    return answer


@sc.loop(times=6)
def strings():
    phrase = yield sc.sync("strings turn")
    line = sc.pattern(phrase).scale("d4", "minor_pentatonic").off(1 / 8, lambda p: p + 12)
    yield sc.play(pluck, line.fx(reverb, mix=0.25), amp=0.16, pan=-0.5)
    sc.cue("horn turn", varied(phrase))


@sc.loop(times=6)
def horn():
    phrase = yield sc.sync("horn turn")
    line = sc.pattern(phrase).scale("d4", "minor_pentatonic").struct("x x ~ x x ~ x ~")
    yield sc.play(lead, line.fx(delay, beats=0.75, mix=0.25), legato=0.7, amp=0.13, pan=0.5)
    sc.cue("strings turn", varied(phrase))


sc.wait()
sc.sleep(4)  # for the tails
