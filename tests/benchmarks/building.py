"""Building and compiling a graph of 400 UGens, beside sclang in the same run.

    python -m tests.benchmarks.building

The two sides take turns, and the best round of each counts. It exits 1 if a target is missed.
"""

import re
import sys
import tempfile
from pathlib import Path

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug

from ..support.sclang import run_sclang
from .core import best_of, timed

MOST = 1.5
VOICES = 43

IN_SCLANG = """
var times = 20.collect { { SynthDef("voices", { |freq = 110, cutoff = 900, amp = 0.1, gate = 1|
    var sum = Mix.fill(%d, { |i|
        var drift = LFNoise1.kr(0.1 * (i + 1)).range(0.99, 1.01);
        var tone = RLPF.ar(Saw.ar(freq * (i + 2) * drift), cutoff, 0.3).tanh;
        Pan2.ar(tone, i / 43 - 0.5)
    });
    Out.ar(0, sum * Env.adsr.kr(2, gate) * amp)
}).asBytes }.bench(false) };
("best:" + times.minItem).postln;
"""


def voices(freq=110, cutoff=900, amp=0.1, gate=1):
    def voice(i):
        drift = ug.LFNoise1.kr(0.1 * (i + 1)).range(0.99, 1.01)
        tone = ug.RLPF.ar(ug.Saw.ar(freq * (i + 2) * drift), cutoff, 0.3).tanh()
        return ug.Pan2.ar(tone, i / 43 - 0.5)

    return ug.Mix.fill(VOICES, voice) * ug.Env.adsr().kr(2, gate) * amp


def with_its_own_output(freq=110, cutoff=900, amp=0.1, gate=1):
    ug.Out.ar(0, voices(freq, cutoff, amp, gate))


def in_sclang():
    with tempfile.TemporaryDirectory() as folder:
        return float(re.search(r"best: (\S+)", run_sclang(IN_SCLANG % VOICES, Path(folder)))[1])


def here(function):
    return lambda: min(timed(lambda: sc.defsynth(function).compile()) for _ in range(20))


def main():
    functions = (voices, with_its_own_output)
    theirs, *ours = best_of(in_sclang, *map(here, functions), rounds=3)
    for function, seconds in zip(functions, ours, strict=True):
        count = len(sc.defsynth(function)._impl.definition.graph().units)
        print(
            f"{function.__name__}, {count} UGens: {seconds * 1000:.3g} ms; "
            f"sclang: {theirs * 1000:.3g} ms; ratio {seconds / theirs:.2f} (at most {MOST})"
        )
    return max(ours) / theirs > MOST


if __name__ == "__main__":
    sys.exit(main())
