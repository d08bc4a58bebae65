"""A breakbeat that is rendered, sliced and shuffled, under an acid line, and slowed to a halt."""

import supercollider_toolkit as sc
from supercollider_toolkit.effects import compressor, crusher, delay, distortion
from supercollider_toolkit.instruments import bass, kit, stretcher

TEMPO = 138


def one_bar():
    sc.bpm(TEMPO)
    with compressor(threshold=-20, ratio=4, makeup=3), crusher(bits=10, sample_rate=22000):
        sc.play(kit, "[bd ~ bd ~] [sn ~ ~ sn] [~ sn bd bd] [sn ~ ~ sn]", amp="[0.5 0.2 0.45 0.2]*4")
        sc.play(kit, "hh hh hh hh hh oh hh hh", amp=0.2)


breakbeat = sc.sample(sc.render(one_bar, 4 * 60 / TEMPO))
slices = breakbeat.slices(8)
stretcher.prepare(breakbeat)
sc.bpm(TEMPO)


@sc.loop(quant="bar")
def drums():  # pyright: ignore[reportRedeclaration]
    yield sc.play(slices, "0 1 2 3 4 5 <6 2> <7 [2 2]>")


@sc.loop(quant="bar")
def acid():
    line = sc.pattern("1 1 8 1 ~ 3 1 <7 5> 1 ~ 8 1 <4 3> 1 ~ <7 10>").in_key("a1", "minor")
    sweep = sc.lfo(200, 1800, beats=32, curve="exp")
    with delay(beats=0.75, mix=0.2), distortion(drive=14):
        yield sc.play(bass, line, legato=0.6, cutoff=sweep, resonance=0.8, decay=0.15, amp=0.13)


sc.sleep(sc.next_bar() + 16 - sc.now())


@sc.loop
def drums():  # noqa: F811
    yield sc.play(slices, "0 [0 | 5] 2 [1 | 3] <4 0> [5 | [2 2]] 6 [7 | [6 6 6]]")


sc.sleep(24)
drums.stop()
stretcher(breakbeat, beats=4, dur=11.9)
sc.bpm(50, over=12)
sc.sleep(12)
acid.stop()
